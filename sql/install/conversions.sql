-- People's text, other bases, bytes and arrays.

CREATE FUNCTION lexint_format(n lexint, separator text DEFAULT ',') RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_format_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_format(lexint, text) IS 'digits in groups of three';

CREATE FUNCTION lexint_parse(string text, separator text DEFAULT ',') RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_parse_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_parse(text, text) IS 'read a number as people write it';

CREATE FUNCTION lexint_eval(expression text) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_eval_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_eval(text) IS 'value of an expression such as 2^127 - 1';

CREATE FUNCTION lexint_or_null(string text) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_or_null_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_or_null(text) IS 'value of text, or null if it is no integer';

CREATE FUNCTION lexint_abbreviate(n lexint, digits integer DEFAULT 10) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_abbreviate_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_abbreviate(lexint, integer) IS 'first and last digits, and the length';

CREATE FUNCTION lexint_scale(n lexint, places integer) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_scale_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_scale(lexint, integer) IS 'exact quotient by a power of ten';

CREATE FUNCTION lexint_unscale(x numeric, places integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_unscale_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_unscale(numeric, integer) IS 'exact product with a power of ten';

CREATE FUNCTION lexint_to_alphabet(n lexint, alphabet text) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_alphabet_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_alphabet(lexint, text) IS 'digits from any alphabet';

CREATE FUNCTION lexint_from_alphabet(string text, alphabet text) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_alphabet_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_alphabet(text, text) IS 'read digits from any alphabet';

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
