-- Help for the planner.

-- The planner calls this when it opens an index on lexint_prefix(n). That loads the library, which
-- then offers the index to plain queries on n.

CREATE FUNCTION lexint_prefix_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_prefix_support_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_prefix_support(internal) IS 'planner support for prefix indexes';

ALTER FUNCTION lexint_prefix(lexint, integer) SUPPORT lexint_prefix_support;

CREATE FUNCTION lexint_analyze(internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_analyze_wrapper' LANGUAGE c VOLATILE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_analyze(internal) IS 'statistics with a finer histogram';

ALTER TYPE lexint SET (ANALYZE = lexint_analyze);
