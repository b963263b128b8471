-- GiST and GIN, for indexes that hold a lexint beside other columns. Both store the start of a key.

-- GiST

CREATE FUNCTION lexint_gist_consistent(internal, lexint, smallint, oid, internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gist_consistent_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_consistent(internal, lexint, smallint, oid, internal) IS
    'GiST support';

CREATE FUNCTION lexint_gist_union(internal, internal) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_gist_union_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_union(internal, internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_compress(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gist_compress_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_compress(internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_penalty(internal, internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gist_penalty_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_penalty(internal, internal, internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_picksplit(internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gist_picksplit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_picksplit(internal, internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_same(bytea, bytea, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gist_same_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_same(bytea, bytea, internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_sortsupport(internal) RETURNS void
    AS 'MODULE_PATHNAME', 'lexint_gist_sortsupport_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_sortsupport(internal) IS 'GiST support';

CREATE OPERATOR CLASS lexint_ops DEFAULT FOR TYPE lexint USING gist AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >, OPERATOR 6 <>,
    FUNCTION 1 lexint_gist_consistent(internal, lexint, smallint, oid, internal),
    FUNCTION 2 lexint_gist_union(internal, internal),
    FUNCTION 3 lexint_gist_compress(internal),
    FUNCTION 5 lexint_gist_penalty(internal, internal, internal),
    FUNCTION 6 lexint_gist_picksplit(internal, internal),
    FUNCTION 7 lexint_gist_same(bytea, bytea, internal),
    FUNCTION 11 lexint_gist_sortsupport(internal),
    STORAGE bytea;
COMMENT ON OPERATOR CLASS lexint_ops USING gist IS 'ranges at any size';
COMMENT ON OPERATOR FAMILY lexint_ops USING gist IS 'ranges at any size';

ALTER OPERATOR FAMILY lexint_ops USING gist ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound),
    OPERATOR 6 <> (lexint, lexint_bound);

-- Temporal keys ask which operator is equality. Ours have the numbers that they ask by. Only
-- PostgreSQL 18 and later have a place for this function.

CREATE FUNCTION lexint_gist_strategy(comparison integer) RETURNS smallint
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN CASE WHEN comparison BETWEEN 1 AND 6 THEN comparison ELSE 0 END;
COMMENT ON FUNCTION lexint_gist_strategy(integer) IS 'GiST support';

DO $$ BEGIN
    IF pg_catalog.current_setting('server_version_num')::integer >= 180000 THEN
        ALTER OPERATOR FAMILY lexint_ops USING gist
            ADD FUNCTION 12 ("any", "any") lexint_gist_strategy(integer);
    END IF;
END $$;

-- GIN

CREATE FUNCTION lexint_gin_extract_value(lexint, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gin_extract_value_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_extract_value(lexint, internal) IS 'GIN support';

CREATE FUNCTION lexint_gin_extract_query(lexint, internal, smallint, internal, internal)
    RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gin_extract_query_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_extract_query(lexint, internal, smallint, internal, internal) IS
    'GIN support';

CREATE FUNCTION lexint_gin_consistent(internal, smallint, lexint, integer, internal, internal)
    RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gin_consistent_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_consistent(internal, smallint, lexint, integer, internal, internal) IS
    'GIN support';

CREATE FUNCTION lexint_gin_compare_partial(bytea, bytea, smallint, internal) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_gin_compare_partial_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_compare_partial(bytea, bytea, smallint, internal) IS 'GIN support';

CREATE OPERATOR CLASS lexint_ops DEFAULT FOR TYPE lexint USING gin AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 pg_catalog.byteacmp(bytea, bytea),
    FUNCTION 2 lexint_gin_extract_value(lexint, internal),
    FUNCTION 3 lexint_gin_extract_query(lexint, internal, smallint, internal, internal),
    FUNCTION 4 lexint_gin_consistent(internal, smallint, lexint, integer, internal, internal),
    FUNCTION 5 lexint_gin_compare_partial(bytea, bytea, smallint, internal),
    STORAGE bytea;
COMMENT ON OPERATOR CLASS lexint_ops USING gin IS 'ranges at any size';
COMMENT ON OPERATOR FAMILY lexint_ops USING gin IS 'ranges at any size';

ALTER OPERATOR FAMILY lexint_ops USING gin ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound);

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
    FUNCTION 4 pg_catalog.ginarrayconsistent(
        internal, smallint, anyarray, integer, internal, internal, internal, internal),
    FUNCTION 6 pg_catalog.ginarraytriconsistent(
        internal, smallint, anyarray, integer, internal, internal, internal),
    STORAGE bytea;
COMMENT ON OPERATOR CLASS lexint_array_ops USING gin IS 'elements of any size';
COMMENT ON OPERATOR FAMILY lexint_array_ops USING gin IS 'elements of any size';
