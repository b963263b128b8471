-- Exact types cast to lexint implicitly. One set of operators then serves every literal and
-- parameter, and they all reach the index.

CREATE FUNCTION lexint(smallint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_int2_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint(smallint) IS 'convert smallint to lexint';

CREATE CAST (smallint AS lexint) WITH FUNCTION lexint(smallint) AS IMPLICIT;
COMMENT ON CAST (smallint AS lexint) IS 'exact';

CREATE FUNCTION lexint(integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_int4_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint(integer) IS 'convert integer to lexint';

CREATE CAST (integer AS lexint) WITH FUNCTION lexint(integer) AS IMPLICIT;
COMMENT ON CAST (integer AS lexint) IS 'exact';

CREATE FUNCTION lexint(bigint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_int8_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint(bigint) IS 'convert bigint to lexint';

CREATE CAST (bigint AS lexint) WITH FUNCTION lexint(bigint) AS IMPLICIT;
COMMENT ON CAST (bigint AS lexint) IS 'exact';

CREATE FUNCTION lexint(numeric) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_numeric_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(numeric) IS 'convert numeric to lexint';

CREATE CAST (numeric AS lexint) WITH FUNCTION lexint(numeric) AS IMPLICIT;
COMMENT ON CAST (numeric AS lexint) IS 'refuses a fraction';

CREATE FUNCTION lexint(real) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_cast_float4_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(real) IS 'convert real to lexint';

CREATE CAST (real AS lexint) WITH FUNCTION lexint(real) AS ASSIGNMENT;
COMMENT ON CAST (real AS lexint) IS 'refuses a fraction, and a float that may have lost digits';

CREATE FUNCTION lexint(float8) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_cast_float8_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(float8) IS 'convert float8 to lexint';

CREATE CAST (float8 AS lexint) WITH FUNCTION lexint(float8) AS ASSIGNMENT;
COMMENT ON CAST (float8 AS lexint) IS 'refuses a fraction, and a float that may have lost digits';

CREATE FUNCTION lexint_from_float(real) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_float4_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_float(real) IS 'the value that a whole float holds';

CREATE FUNCTION lexint_from_float(float8) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_float8_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_float(float8) IS 'the value that a whole float holds';

CREATE FUNCTION lexint(text) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_text_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(text) IS 'convert text to lexint';

CREATE CAST (text AS lexint) WITH FUNCTION lexint(text);
COMMENT ON CAST (text AS lexint) IS 'reads what text input reads';

CREATE FUNCTION lexint(jsonb) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_jsonb_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(jsonb) IS 'convert jsonb to lexint';

CREATE CAST (jsonb AS lexint) WITH FUNCTION lexint(jsonb);
COMMENT ON CAST (jsonb AS lexint) IS 'reads a string or a whole number';

-- From lexint. These are not named after their types, which would overload built-in names.

CREATE FUNCTION lexint_to_int2(lexint) RETURNS smallint
    AS 'MODULE_PATHNAME', 'lexint_to_int2_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_int2(lexint) IS 'convert lexint to smallint';

CREATE CAST (lexint AS smallint) WITH FUNCTION lexint_to_int2(lexint) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS smallint) IS 'exact, or out of range';

CREATE FUNCTION lexint_to_int4(lexint) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_to_int4_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_int4(lexint) IS 'convert lexint to integer';

CREATE CAST (lexint AS integer) WITH FUNCTION lexint_to_int4(lexint) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS integer) IS 'exact, or out of range';

CREATE FUNCTION lexint_to_int8(lexint) RETURNS bigint
    AS 'MODULE_PATHNAME', 'lexint_to_int8_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_int8(lexint) IS 'convert lexint to bigint';

CREATE CAST (lexint AS bigint) WITH FUNCTION lexint_to_int8(lexint) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS bigint) IS 'exact, or out of range';

CREATE FUNCTION lexint_to_numeric(lexint) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_to_numeric_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_numeric(lexint) IS 'convert lexint to numeric';

CREATE CAST (lexint AS numeric) WITH FUNCTION lexint_to_numeric(lexint) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS numeric) IS 'exact, or out of range';

CREATE FUNCTION lexint_to_float4(lexint, integer, boolean) RETURNS real
    AS 'MODULE_PATHNAME', 'lexint_to_float4_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_float4(lexint, integer, boolean) IS 'convert lexint to real';

CREATE CAST (lexint AS real) WITH FUNCTION lexint_to_float4(lexint, integer, boolean) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS real) IS 'rounds only when written explicitly';

CREATE FUNCTION lexint_to_float8(lexint, integer, boolean) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_to_float8_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_float8(lexint, integer, boolean) IS 'convert lexint to float8';

CREATE CAST (lexint AS float8) WITH FUNCTION lexint_to_float8(lexint, integer, boolean) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS float8) IS 'rounds only when written explicitly';

CREATE FUNCTION lexint_to_text(lexint) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_text_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_text(lexint) IS 'convert lexint to text';

CREATE CAST (lexint AS text) WITH FUNCTION lexint_to_text(lexint) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS text) IS 'decimal digits';

CREATE FUNCTION lexint_to_jsonb(lexint) RETURNS jsonb
    AS 'MODULE_PATHNAME', 'lexint_to_jsonb_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_jsonb(lexint) IS 'convert lexint to jsonb';

CREATE CAST (lexint AS jsonb) WITH FUNCTION lexint_to_jsonb(lexint);
COMMENT ON CAST (lexint AS jsonb) IS 'a string of decimal digits';
