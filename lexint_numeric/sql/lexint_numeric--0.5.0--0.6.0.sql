-- Updates lexint_numeric from 0.5.0 to 0.6.0, which adds the operators for lexint_operand. Update lexint first.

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
            pg_catalog.unnest(ARRAY['lexint_operand']) AS operand,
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
