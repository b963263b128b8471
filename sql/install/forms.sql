-- UUIDs, addresses and bit strings as unsigned numbers, with the most significant bit first.

CREATE FUNCTION lexint(uuid) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_uuid_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(uuid) IS 'convert uuid to lexint';

CREATE CAST (uuid AS lexint) WITH FUNCTION lexint(uuid);
COMMENT ON CAST (uuid AS lexint) IS 'its 128 bits, unsigned';

CREATE FUNCTION lexint_to_uuid(lexint) RETURNS uuid
    AS 'MODULE_PATHNAME', 'lexint_to_uuid_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_uuid(lexint) IS 'convert lexint to uuid';

CREATE CAST (lexint AS uuid) WITH FUNCTION lexint_to_uuid(lexint);
COMMENT ON CAST (lexint AS uuid) IS 'exact, or out of range';

CREATE FUNCTION lexint(inet) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_inet_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(inet) IS 'convert inet to lexint';

CREATE CAST (inet AS lexint) WITH FUNCTION lexint(inet);
COMMENT ON CAST (inet AS lexint) IS 'the address, without its netmask';

CREATE CAST (cidr AS lexint) WITH FUNCTION lexint(inet);
COMMENT ON CAST (cidr AS lexint) IS 'the network''s first address';

CREATE FUNCTION lexint_to_inet(n lexint, family integer) RETURNS inet
    AS 'MODULE_PATHNAME', 'lexint_to_inet_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_inet(lexint, integer) IS 'address of family 4 or 6';

CREATE FUNCTION lexint(bit) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_bit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(bit) IS 'convert bit to lexint';

CREATE CAST (bit AS lexint) WITH FUNCTION lexint(bit);
COMMENT ON CAST (bit AS lexint) IS 'unsigned';

CREATE FUNCTION lexint(varbit) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_varbit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(varbit) IS 'convert varbit to lexint';

CREATE CAST (varbit AS lexint) WITH FUNCTION lexint(varbit);
COMMENT ON CAST (varbit AS lexint) IS 'unsigned';

CREATE FUNCTION lexint_to_bit(lexint, integer) RETURNS bit
    AS 'MODULE_PATHNAME', 'lexint_to_bit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_bit(lexint, integer) IS 'convert lexint to bit';

CREATE CAST (lexint AS bit) WITH FUNCTION lexint_to_bit(lexint, integer);
COMMENT ON CAST (lexint AS bit) IS 'the low bits of the two''s complement';
