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
