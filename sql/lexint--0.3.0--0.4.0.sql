-- Updates lexint from 0.3.0 to 0.4.0. Stored values stay as they are. A warning names each index
-- that should be rebuilt.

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

-- Numbers as people write and read them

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

CREATE FUNCTION lexint_factor(
    n lexint,
    bound bigint DEFAULT 1000000,
    OUT factor lexint,
    OUT exponent bigint,
    OUT is_prime boolean
) RETURNS SETOF record
    AS 'MODULE_PATHNAME', 'lexint_factor_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 10;
COMMENT ON FUNCTION lexint_factor(lexint, bigint) IS 'prime factors up to a bound, and the rest';

CREATE FUNCTION lexint_format_factors(n lexint, bound bigint DEFAULT 1000000) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_format_factors_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION lexint_format_factors(lexint, bigint) IS 'factors as an expression';

-- BRIN on a domain. The two minmax classes now store their values as lexint_bound.

-- The operators between a stored lexint_bound and a new or sought value. A valid family also needs
-- its functions declared for lexint_bound.

ALTER OPERATOR FAMILY lexint_minmax_ops USING brin ADD
    OPERATOR 1 < (lexint_bound, lexint),
    OPERATOR 2 <= (lexint_bound, lexint),
    OPERATOR 3 = (lexint_bound, lexint),
    OPERATOR 4 >= (lexint_bound, lexint),
    OPERATOR 5 > (lexint_bound, lexint),
    OPERATOR 1 < (lexint_bound, lexint_bound),
    OPERATOR 2 <= (lexint_bound, lexint_bound),
    OPERATOR 3 = (lexint_bound, lexint_bound),
    OPERATOR 4 >= (lexint_bound, lexint_bound),
    OPERATOR 5 > (lexint_bound, lexint_bound),
    FUNCTION 1 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_opcinfo,
    FUNCTION 2 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_add_value,
    FUNCTION 3 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_consistent,
    FUNCTION 4 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_union;

ALTER OPERATOR FAMILY lexint_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (lexint_bound, lexint),
    OPERATOR 2 <= (lexint_bound, lexint),
    OPERATOR 3 = (lexint_bound, lexint),
    OPERATOR 4 >= (lexint_bound, lexint),
    OPERATOR 5 > (lexint_bound, lexint),
    OPERATOR 1 < (lexint_bound, lexint_bound),
    OPERATOR 2 <= (lexint_bound, lexint_bound),
    OPERATOR 3 = (lexint_bound, lexint_bound),
    OPERATOR 4 >= (lexint_bound, lexint_bound),
    OPERATOR 5 > (lexint_bound, lexint_bound),
    FUNCTION 1 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_multi_opcinfo,
    FUNCTION 2 (lexint_bound, lexint_bound) lexint_brin_multi_add_value,
    FUNCTION 3 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_multi_consistent,
    FUNCTION 4 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_multi_union,
    FUNCTION 5 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_multi_options,
    FUNCTION 11 (lexint_bound, lexint_bound) lexint_brin_distance;

DO $$
DECLARE
    lexint oid := 'lexint'::regtype;
    bound oid := 'lexint_bound'::regtype;
    schema oid := (SELECT typnamespace FROM pg_catalog.pg_type WHERE oid OPERATOR(pg_catalog.=) lexint);
    path text := pg_catalog.current_setting('search_path');
    affected record;
BEGIN
    -- This runs with a superuser's rights, so no function in the extension's schema may be picked.
    SET LOCAL search_path = pg_catalog, pg_temp;

    -- No statement changes a class's STORAGE. This leaves the catalog as a declaration does.
    WITH changed AS (
        UPDATE pg_opclass SET opckeytype = bound
        WHERE opcnamespace = schema AND opcintype = lexint
            AND opcname IN ('lexint_minmax_ops', 'lexint_minmax_multi_ops')
        RETURNING tableoid, oid
    )
    INSERT INTO pg_depend SELECT tableoid, oid, 0, 'pg_type'::regclass, bound, 0, 'n' FROM changed;

    FOR affected IN
        SELECT DISTINCT indexrelid::regclass AS name, CASE amname
            WHEN 'gist' THEN 'cannot tell logical replication which of two long values it means'
            ELSE 'is a BRIN index on a domain, and makes inserts fail' END AS what,
            CASE amname WHEN 'gist' THEN '' ELSE 'CONCURRENTLY ' END AS how
        FROM pg_index
            JOIN pg_class ON pg_class.oid = indexrelid AND relkind = 'i'
            JOIN pg_attribute ON attrelid = indexrelid
            JOIN pg_opclass ON pg_opclass.oid = indclass[attnum - 1] AND opcintype = lexint
            JOIN pg_am ON pg_am.oid = opcmethod
        WHERE amname = 'gist' AND indisunique OR opckeytype = bound AND atttypid NOT IN (lexint, bound)
    LOOP
        RAISE WARNING 'index % %', affected.name, affected.what
            USING HINT = format('Run REINDEX INDEX %s%s.', affected.how, affected.name);
    END LOOP;
    PERFORM set_config('search_path', path, true);
END $$;
