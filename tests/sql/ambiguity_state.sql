-- One statement of a block leaves nothing behind for the next.
CREATE TABLE t (n lexint CHECK (n::numeric <> 9::lexint::numeric));
INSERT INTO t VALUES (5);
SET lexint.ambiguity = error;
DO $$ BEGIN PERFORM 7::lexint::numeric; PERFORM 7e0 * n FROM t; END $$;
DO $$ BEGIN INSERT INTO t VALUES (6); PERFORM 9e0 * n FROM t; END $$;
DO $$ BEGIN
    BEGIN PERFORM 7::lexint::numeric, 1 / 0; EXCEPTION WHEN division_by_zero THEN END;
    PERFORM 7e0 * n FROM t;
END $$;
DO $$ BEGIN PERFORM 7e0 * n FROM t; PERFORM 7::lexint::numeric * n FROM t; END $$;  --> ERROR 22023: cast to numeric

-- A function with a laxer setting leaves the plans of the connection alone.
CREATE FUNCTION planned() RETURNS int IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN RAISE WARNING 'planned'; RETURN 1; END $$;
CREATE FUNCTION lax(n lexint) RETURNS lexint SET lexint.ambiguity = allow LANGUAGE plpgsql AS $$
    BEGIN RETURN n / 2.0 + 1.0 * n + (n * 10^22)::lexint + (n || '.000')::lexint + 8::lexint / 2.0; END $$;
PREPARE watched AS SELECT planned();
EXECUTE watched;  --> WARNING planned
SELECT count(lax(n)) FROM t;  --> 2
EXECUTE watched;  --> no warning
SET lexint.ambiguity = allow;
SET lexint.ambiguity = warning;
EXECUTE watched;  --> no warning

-- A plan that has let a constant pass is made again for a stricter setting.
CREATE FUNCTION refused_later(expression text) RETURNS bool LANGUAGE plpgsql AS $$ BEGIN
    SET LOCAL lexint.ambiguity = allow;
    EXECUTE format('PREPARE reused AS SELECT %s FROM t', expression);
    EXECUTE 'EXECUTE reused';
    SET LOCAL lexint.ambiguity = error;
    BEGIN EXECUTE 'EXECUTE reused'; EXCEPTION WHEN data_exception THEN DEALLOCATE reused; RETURN true; END;
    DEALLOCATE reused;
    RETURN false;
END $$;
SELECT bool_and(refused_later(expression)), refused_later('8::lexint / 2.0') FROM unnest(ARRAY['7::lexint / 2.0',
    '1.0 * 7::lexint', '7::lexint::numeric * n', '(10^23)::lexint', 'ARRAY[10^23]::lexint[]', '1::lexint + 2^64',
    '''12.000''::lexint', '''12.000''::text::lexint']) expression;  --> t | f
