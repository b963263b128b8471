-- Updates lexint from 0.2.0 to 0.3.0. Stored values and indexes stay as they are.

-- Operands

CREATE FUNCTION lexint_bound_to_jsonb(n lexint_bound) RETURNS jsonb
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN lexint_to_jsonb(lexint_from_bound(n));
COMMENT ON FUNCTION lexint_bound_to_jsonb(lexint_bound) IS 'convert a compared value to jsonb';

CREATE CAST (lexint_bound AS jsonb) WITH FUNCTION lexint_bound_to_jsonb(lexint_bound);
COMMENT ON CAST (lexint_bound AS jsonb) IS 'as a lexint';

ALTER FUNCTION lexint_div_decimal(lexint, lexint_decimal) SUPPORT lexint_decimal_support;
ALTER FUNCTION lexint_decimal_div(lexint_decimal, lexint) SUPPORT lexint_decimal_support;

-- Temporal keys ask which operator is equality. Ours have the numbers that they ask by. Only
-- PostgreSQL 18 and later have a place for this function.

CREATE FUNCTION lexint_gist_strategy(comparison integer) RETURNS smallint
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN CASE WHEN comparison BETWEEN 1 AND 6 THEN comparison ELSE 0 END;
COMMENT ON FUNCTION lexint_gist_strategy(integer) IS 'GiST support';

DO $$ BEGIN
    IF current_setting('server_version_num')::integer >= 180000 THEN
        ALTER OPERATOR FAMILY lexint_ops USING gist
            ADD FUNCTION 12 ("any", "any") lexint_gist_strategy(integer);
    END IF;
END $$;

-- ATTACH PARTITION and INHERIT compare checks as text, in which equal constants can be cast in
-- different ways. This does nothing for any other statement.

CREATE FUNCTION lexint_match_checks() RETURNS event_trigger
    AS 'MODULE_PATHNAME', 'lexint_match_checks_wrapper' LANGUAGE c STRICT;
COMMENT ON FUNCTION lexint_match_checks() IS 'give a new child its parent''s spelling of an equal check';

CREATE EVENT TRIGGER lexint_match_checks ON ddl_command_start WHEN TAG IN ('ALTER TABLE')
    EXECUTE FUNCTION lexint_match_checks();
COMMENT ON EVENT TRIGGER lexint_match_checks IS 'lets equal checks on a lexint match';

-- Name the definitions that depend on how 0.1.0 read a numeric beside a lexint.

DO $$
DECLARE
    -- In a stored expression: the implicit cast, up to where its argument starts
    cast_call text := format('\{FUNCEXPR :funcid %s [^{]*:funcformat 2 [^{]*', 'lexint(numeric)'::regprocedure::oid);
    division text := format(':opno %s ', '/(lexint, lexint)'::regoperator::oid);
    affected record;
BEGIN
    FOR affected IN
        WITH stored (catalog, id, tree, is_matched) AS (
            SELECT 'pg_class'::regclass::oid, indexrelid, concat(indexprs, indpred), true FROM pg_index
            UNION ALL SELECT 'pg_class'::regclass, partrelid, partexprs::text, true FROM pg_partitioned_table
            UNION ALL SELECT tableoid, oid, conbin::text, false FROM pg_constraint
            UNION ALL SELECT tableoid, oid, adbin::text, false FROM pg_attrdef
            UNION ALL SELECT tableoid, oid, concat(polqual, polwithcheck), false FROM pg_policy
            UNION ALL SELECT tableoid, oid, prosqlbody::text, false FROM pg_proc WHERE prosqlbody IS NOT NULL
            UNION ALL SELECT 'pg_class'::regclass, ev_class, ev_action::text, false FROM pg_rewrite WHERE ev_class >= 16384
        ), names AS (
            SELECT 'lexint' AS name
            UNION SELECT lower(attname) FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
                WHERE 'lexint'::regtype IN (atttypid, typbasetype)
        )
        SELECT catalog, id, 'has a NULLIF of a numeric and a lexint' AS what,
            'It still works. Wherever you write that NULLIF again, cast its first argument to lexint.' AS hint
        FROM stored WHERE tree ~ ('\{NULLIFEXPR [^{]*' || cast_call)
        UNION ALL SELECT tableoid, oid, 'may have a NULLIF of a numeric and a lexint',
            'If it does, cast the first argument to lexint.'
        FROM pg_proc WHERE oid >= 16384 AND prosrc ~* '\mnullif\s*\((?![^,]*lexint\s*,)[^,]*,\s*[^\s\d''-]'
            AND ('lexint'::regtype = ANY (proargtypes) OR EXISTS
                (SELECT FROM names WHERE name = ANY (regexp_split_to_array(lower(prosrc), '\W+'))))
        UNION ALL SELECT catalog, id, 'casts a numeric operand to lexint',
            'It still works. Write that cast in a query that should use it, as in n / 1e18::lexint.'
        FROM stored WHERE is_matched AND tree ~ cast_call AND (tree ~ division OR tree ~ (cast_call || '\{(?!CONST)'))
        UNION ALL SELECT catalog, id, 'casts a numeric operand to lexint',
            'It still works. Write that cast in the same check of a table that you attach as a partition.'
        FROM stored JOIN pg_constraint c ON (c.tableoid, c.oid) = (catalog, id) JOIN pg_class t ON t.oid = conrelid
        WHERE relkind = 'p' AND tree ~ (cast_call || '\{(?!CONST)')
    LOOP
        RAISE WARNING '% %', pg_describe_object(affected.catalog, affected.id, 0), affected.what
            USING HINT = affected.hint;
    END LOOP;
END $$;
