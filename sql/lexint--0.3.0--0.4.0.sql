-- Updates lexint from 0.3.0 to 0.4.0. Stored values and indexes stay as they are.

COMMENT ON FUNCTION lexint_analyze(internal) IS 'statistics for values of any length';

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

-- GIN for arrays. PostgreSQL's own class stores each element whole, and so refuses a long one.

CREATE FUNCTION lexint_gin_array_extract_value(lexint[], internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gin_array_extract_value_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_array_extract_value(lexint[], internal, internal) IS 'GIN support';

CREATE FUNCTION lexint_gin_array_extract_query(
    lexint[], internal, smallint, internal, internal, internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gin_array_extract_query_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_array_extract_query(
    lexint[], internal, smallint, internal, internal, internal, internal) IS 'GIN support';

CREATE OPERATOR CLASS lexint_array_ops DEFAULT FOR TYPE lexint[] USING gin AS
    OPERATOR 1 pg_catalog.&& (anyarray, anyarray),
    OPERATOR 2 pg_catalog.@> (anyarray, anyarray),
    OPERATOR 3 pg_catalog.<@ (anyarray, anyarray),
    OPERATOR 4 pg_catalog.= (anyarray, anyarray),
    FUNCTION 1 pg_catalog.byteacmp(bytea, bytea),
    FUNCTION 2 lexint_gin_array_extract_value(lexint[], internal, internal),
    FUNCTION 3 lexint_gin_array_extract_query(
        lexint[], internal, smallint, internal, internal, internal, internal),
    FUNCTION 4 pg_catalog.ginarrayconsistent,
    FUNCTION 6 pg_catalog.ginarraytriconsistent,
    STORAGE bytea;
COMMENT ON OPERATOR CLASS lexint_array_ops USING gin IS 'elements of any size';
COMMENT ON OPERATOR FAMILY lexint_array_ops USING gin IS 'elements of any size';
