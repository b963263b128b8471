-- Updates lexint from 0.2.0 to 0.3.0. Stored values and indexes stay as they are.

-- Operands

CREATE FUNCTION lexint_bound_to_jsonb(n lexint_bound) RETURNS jsonb
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN lexint_to_jsonb(lexint_from_bound(n));
COMMENT ON FUNCTION lexint_bound_to_jsonb(lexint_bound) IS 'convert a compared value to jsonb';

CREATE CAST (lexint_bound AS jsonb) WITH FUNCTION lexint_bound_to_jsonb(lexint_bound);
COMMENT ON CAST (lexint_bound AS jsonb) IS 'as a lexint';

ALTER FUNCTION lexint_div_decimal(lexint, lexint_decimal) SUPPORT lexint_decimal_support;
ALTER FUNCTION lexint_decimal_div(lexint_decimal, lexint) SUPPORT lexint_decimal_support;

-- Floats

CREATE OR REPLACE FUNCTION lexint_add_float(a lexint, b lexint_float) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_add_float_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_float_add(a lexint_float, b lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_float_add_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_sub_float(a lexint, b lexint_float) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_sub_float_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_float_sub(a lexint_float, b lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_float_sub_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_mul_float(a lexint, b lexint_float) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_mul_float_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_float_mul(a lexint_float, b lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_float_mul_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE FUNCTION cbrt(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_cbrt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cbrt(lexint) IS 'cube root';

CREATE FUNCTION exp(n lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN exp(n::float8);
COMMENT ON FUNCTION exp(lexint) IS 'exponential';

CREATE FUNCTION float8(n lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN n::float8;
COMMENT ON FUNCTION float8(lexint) IS 'nearest float';

CREATE FUNCTION to_timestamp(n lexint) RETURNS timestamptz
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN to_timestamp(n::float8);
COMMENT ON FUNCTION to_timestamp(lexint) IS 'time at seconds since 1970';

CREATE FUNCTION lexint_mul_interval(a lexint, b interval) RETURNS interval
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 * b;
COMMENT ON FUNCTION lexint_mul_interval(lexint, interval) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = interval, FUNCTION = lexint_mul_interval);
COMMENT ON OPERATOR * (lexint, interval) IS 'multiple of an interval';

CREATE FUNCTION lexint_interval_mul(a interval, b lexint) RETURNS interval
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a * b::float8;
COMMENT ON FUNCTION lexint_interval_mul(interval, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = interval, RIGHTARG = lexint, FUNCTION = lexint_interval_mul);
COMMENT ON OPERATOR * (interval, lexint) IS 'multiple of an interval';

CREATE FUNCTION lexint_interval_div(a interval, b lexint) RETURNS interval
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a / b::float8;
COMMENT ON FUNCTION lexint_interval_div(interval, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = interval, RIGHTARG = lexint, FUNCTION = lexint_interval_div);
COMMENT ON OPERATOR / (interval, lexint) IS 'part of an interval';

-- Bases

COMMENT ON FUNCTION lexint_to_base(lexint, integer) IS 'digits in a base from 2 to 62';
COMMENT ON FUNCTION lexint_from_base(text, integer) IS 'read digits in a base from 2 to 62';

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

-- Temporal keys ask which operator is equality. Ours have the numbers that they ask by. Only
-- PostgreSQL 18 and later have a place for this function.

CREATE FUNCTION lexint_gist_strategy(comparison integer) RETURNS smallint
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN CASE WHEN comparison BETWEEN 1 AND 6 THEN comparison ELSE 0 END;
COMMENT ON FUNCTION lexint_gist_strategy(integer) IS 'GiST support';

DO $$ BEGIN
    IF pg_catalog.current_setting('server_version_num')::integer >= 180000 THEN
        ALTER OPERATOR FAMILY lexint_ops USING gist
            ADD FUNCTION 12 ("any", "any") lexint_gist_strategy(integer);
    END IF;
END $$;
