-- Ranges of integers, discrete as int8range is.

CREATE TYPE lexrange;

CREATE FUNCTION lexint_range_canonical(lexrange) RETURNS lexrange
    AS 'MODULE_PATHNAME', 'lexint_range_canonical_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_range_canonical(lexrange) IS 'the same range as [lower, upper)';

CREATE FUNCTION lexint_range_difference(lexint, lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_range_difference_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_range_difference(lexint, lexint) IS 'distance between two bounds';

CREATE TYPE lexrange AS RANGE (
    SUBTYPE = lexint, CANONICAL = lexint_range_canonical, SUBTYPE_DIFF = lexint_range_difference,
    MULTIRANGE_TYPE_NAME = lexmultirange
);
COMMENT ON TYPE lexrange IS 'range of lexint';
COMMENT ON TYPE lexmultirange IS 'multirange of lexint';

COMMENT ON FUNCTION lexrange(lexint, lexint) IS 'range constructor';
COMMENT ON FUNCTION lexrange(lexint, lexint, text) IS 'range constructor';
COMMENT ON FUNCTION lexmultirange() IS 'multirange constructor';
COMMENT ON FUNCTION lexmultirange(lexrange) IS 'multirange constructor';
COMMENT ON FUNCTION lexmultirange(VARIADIC lexrange[]) IS 'multirange constructor';
COMMENT ON CAST (lexrange AS lexmultirange) IS 'a multirange of one range';
