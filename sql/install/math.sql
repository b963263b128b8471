-- The functions that bigint has through its casts to float8 and numeric.

CREATE FUNCTION round(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION round(lexint) IS 'the value itself';

CREATE FUNCTION floor(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION floor(lexint) IS 'the value itself';

CREATE FUNCTION ceil(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ceil(lexint) IS 'the value itself';

CREATE FUNCTION ceiling(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ceiling(lexint) IS 'the value itself';

CREATE FUNCTION trunc(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trunc(lexint) IS 'the value itself';

CREATE FUNCTION pow(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pow_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION pow(lexint, lexint) IS 'power';

CREATE FUNCTION sqrt(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_float_sqrt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION sqrt(lexint) IS 'square root';

CREATE FUNCTION ln(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_ln_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ln(lexint) IS 'natural logarithm';

CREATE FUNCTION log(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_log10_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION log(lexint) IS 'base 10 logarithm';

CREATE FUNCTION log10(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_log10_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION log10(lexint) IS 'base 10 logarithm';

CREATE FUNCTION width_bucket(lexint, lexint, lexint, integer) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_width_bucket_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION width_bucket(lexint, lexint, lexint, integer) IS
    'bucket in a histogram of equal widths';

CREATE FUNCTION to_char(lexint, text) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_char_wrapper' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION to_char(lexint, text) IS 'formatted text';
