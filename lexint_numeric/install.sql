-- With this schema first in the search_path, a lexint beside a numeric gives a numeric.
--
-- These operators hide lexint's own, or win over its implicit cast. The planner inlines their bodies.

-- The server uses a schema of this name if there is one. Whoever else owns it, or something in it,
-- could hide any function from the roles that put it first in their path.
DO $$
DECLARE
    path pg_catalog.text := pg_catalog.current_setting('search_path');
    stranger pg_catalog.name;
BEGIN
    -- Until this is settled, nothing in the schema may run.
    SET LOCAL search_path = pg_catalog, pg_temp;
    SELECT min(rolname::text) INTO stranger FROM pg_roles, pg_namespace n
    WHERE nspname = 'lexint_numeric' AND NOT rolsuper AND rolname <> current_user AND pg_roles.oid IN (
        SELECT nspowner
        UNION ALL SELECT proowner FROM pg_proc WHERE pronamespace = n.oid
        UNION ALL SELECT oprowner FROM pg_operator WHERE oprnamespace = n.oid
        UNION ALL SELECT typowner FROM pg_type WHERE typnamespace = n.oid
        UNION ALL SELECT relowner FROM pg_class WHERE relnamespace = n.oid);
    -- A dump, which turns row security off, only brings back what there was.
    IF stranger IS NOT NULL AND current_setting('row_security') = 'off' THEN
        RAISE WARNING 'role "%" owns schema "lexint_numeric" or something in it', stranger
            USING HINT = 'That role can hide any function from users of the schema.';
    ELSIF stranger IS NOT NULL THEN
        RAISE insufficient_privilege USING
            MESSAGE = format('role "%s" owns schema "lexint_numeric" or something in it', stranger),
            DETAIL = 'That role could hide any function from users of the schema.',
            HINT = 'Drop or rename the schema, and create the extension again.';
    END IF;
    PERFORM set_config('search_path', path, true);
END $$;

-- Without this, the schema would silently drop out of other roles' paths.
GRANT USAGE ON SCHEMA lexint_numeric TO PUBLIC;

DO $$
DECLARE
    -- The arguments of format: 1 the function, 2 and 3 its types, 4 the operator, 5 and 6 their comments
    make_function text := 'CREATE FUNCTION %1$I(a %2$I, b %3$I) RETURNS numeric
            LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric %4$s b::numeric;
        COMMENT ON FUNCTION lexint_numeric.%1$I(%2$I, %3$I) IS %5$L;';
    make_operator text := 'CREATE OPERATOR %4$s (LEFTARG = %2$I, RIGHTARG = %3$I, FUNCTION = %1$I);
        COMMENT ON OPERATOR lexint_numeric.%4$s (%2$I, %3$I) IS %6$L;';
    op record;
    alias text;
BEGIN
    FOR op IN
        SELECT * FROM
            -- Only stored definitions use lexint_decimal.
            pg_catalog.unnest(ARRAY['lexint_operand', 'lexint_decimal']) AS operand,
            (VALUES ('+', 'add', 'sum', ARRAY[]::text[]), ('-', 'sub', 'difference', '{}'),
                ('*', 'mul', 'product', '{}'), ('/', 'div', 'quotient', '{}'),
                ('%', 'mod', 'remainder', '{mod}'), ('^', 'pow', 'power', '{power, pow}')
            ) AS operators (sign, word, result, aliases),
            LATERAL (VALUES ('lexint_' || word || '_numeric', 'lexint', operand),
                ('lexint_numeric_' || word, operand, 'lexint')) AS sides (name, a, b)
        -- lexint's own / keeps the fraction.
        WHERE (sign, operand) <> ('/', 'lexint_operand')
    LOOP
        EXECUTE pg_catalog.format(make_function || make_operator, op.name, op.a, op.b, op.sign,
            'implementation of ' || op.sign, op.result || ', as numeric');
        FOREACH alias IN ARRAY op.aliases LOOP
            EXECUTE pg_catalog.format(make_function, alias, op.a, op.b, op.sign, op.result || ', as numeric');
        END LOOP;
    END LOOP;
END $$;
