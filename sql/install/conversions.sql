-- People's text, other bases, bytes and arrays.

CREATE FUNCTION lexint_format(n lexint, separator text DEFAULT ',') RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_format_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_format(lexint, text) IS 'digits in groups of three';

CREATE FUNCTION lexint_parse(string text, separator text DEFAULT ',') RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_parse_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_parse(text, text) IS 'read a number as people write it';

CREATE FUNCTION lexint_to_base(n lexint, base integer) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_base_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_base(lexint, integer) IS 'digits in a base from 2 to 62';

CREATE FUNCTION lexint_from_base(string text, base integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_base_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_base(text, integer) IS 'read digits in a base from 2 to 62';

CREATE FUNCTION to_hex(lexint) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_hex_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION to_hex(lexint) IS 'hexadecimal digits, with a minus sign if negative';

-- Not strict: a null length asks for as few bytes as hold the value.

CREATE FUNCTION lexint_to_bytes(
    n lexint,
    length integer DEFAULT NULL,
    signed boolean DEFAULT false,
    little_endian boolean DEFAULT false
) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_to_bytes_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_bytes(lexint, integer, boolean, boolean) IS 'value as bytes';

CREATE FUNCTION lexint_from_bytes(
    bytes bytea, signed boolean DEFAULT false, little_endian boolean DEFAULT false
) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_bytes_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_bytes(bytea, boolean, boolean) IS 'value of bytes';

CREATE FUNCTION lexint_digits(n lexint, base integer DEFAULT 10) RETURNS integer[]
    AS 'MODULE_PATHNAME', 'lexint_digits_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_digits(lexint, integer) IS 'digits in any base, most significant first';

CREATE FUNCTION lexint_from_digits(digits integer[], base integer DEFAULT 10) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_digits_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_digits(integer[], integer) IS
    'value of digits, most significant first';

CREATE FUNCTION lexint_limbs(n lexint) RETURNS numeric[]
    AS 'MODULE_PATHNAME', 'lexint_limbs_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_limbs(lexint) IS 'digits in base 2^64, most significant first';

CREATE FUNCTION lexint_from_limbs(limbs numeric[]) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_limbs_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_limbs(numeric[]) IS
    'value of digits in base 2^64, most significant first';
