-- Keys as text.

CREATE FUNCTION lexint_is_key(key text) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_is_key_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_is_key(text) IS 'whether text is a valid key';

CREATE DOMAIN lexkey AS text COLLATE pg_catalog."C"
    CONSTRAINT lexkey_is_valid CHECK (lexint_is_key(VALUE));
COMMENT ON DOMAIN lexkey IS 'key of a lexint: text that sorts by magnitude';

-- A result keeps its domain's collation only if the function has no text argument.

CREATE FUNCTION lexint_encode(n lexint) RETURNS lexkey
    AS 'MODULE_PATHNAME', 'lexint_encode_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_encode(lexint) IS 'key that sorts by magnitude bytewise';

CREATE FUNCTION lexint_decode(key text) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_decode_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decode(text) IS 'value of a key';

CREATE FUNCTION lexint_encode_portable(n lexint) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_encode_portable_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_encode_portable(lexint) IS
    'key that sorts by magnitude under ordinary collations';

CREATE FUNCTION lexint_decode_portable(key text) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_decode_portable_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decode_portable(text) IS 'value of a portable key';

CREATE FUNCTION lexint_prefix(n lexint, length integer DEFAULT 200) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_prefix_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_prefix(lexint, integer) IS
    'first bytes of the key, which never sort against the value';

CREATE FUNCTION lexint_digest(n lexint) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_digest_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_digest(lexint) IS 'SHA-256 of the decimal text';
