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

-- ATTACH PARTITION and INHERIT compare checks as text, in which equal constants can be cast in
-- different ways. This does nothing for any other statement.

CREATE FUNCTION lexint_match_checks() RETURNS event_trigger
    AS 'MODULE_PATHNAME', 'lexint_match_checks_wrapper' LANGUAGE c STRICT;
COMMENT ON FUNCTION lexint_match_checks() IS 'give a new child its parent''s spelling of an equal check';

CREATE EVENT TRIGGER lexint_match_checks ON ddl_command_start
    WHEN TAG IN ('ALTER TABLE', 'ALTER FOREIGN TABLE') EXECUTE FUNCTION lexint_match_checks();
COMMENT ON EVENT TRIGGER lexint_match_checks IS 'lets equal checks on a lexint match';

-- Also under session_replication_role = replica, which restores and migration tools set.
ALTER EVENT TRIGGER lexint_match_checks ENABLE ALWAYS;
