-- Help for the planner.

-- The planner calls this when it opens an index on lexint_prefix(n) or lexint_digest(n). That loads
-- the library, which then offers the index to plain queries on n.

CREATE FUNCTION lexint_prefix_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_prefix_support_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_prefix_support(internal) IS 'planner support for prefix indexes';

ALTER FUNCTION lexint_prefix(lexint, integer) SUPPORT lexint_prefix_support;
ALTER FUNCTION lexint_digest(lexint) SUPPORT lexint_prefix_support;

CREATE FUNCTION lexint_analyze(internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_analyze_wrapper' LANGUAGE c VOLATILE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_analyze(internal) IS 'statistics for values of any length';

ALTER TYPE lexint SET (ANALYZE = lexint_analyze);

-- A comparison costs more where the statistics say that its operand is stored out of line.

CREATE FUNCTION lexint_comparison_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_comparison_support_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_comparison_support(internal) IS
    'planner support for the cost of a comparison';

ALTER FUNCTION lexint_eq(lexint, lexint) SUPPORT lexint_comparison_support;
ALTER FUNCTION lexint_ne(lexint, lexint) SUPPORT lexint_comparison_support;
ALTER FUNCTION lexint_lt(lexint, lexint) SUPPORT lexint_comparison_support;
ALTER FUNCTION lexint_le(lexint, lexint) SUPPORT lexint_comparison_support;
ALTER FUNCTION lexint_gt(lexint, lexint) SUPPORT lexint_comparison_support;
ALTER FUNCTION lexint_ge(lexint, lexint) SUPPORT lexint_comparison_support;
