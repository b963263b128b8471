-- Installing the extensions must not change how any existing call resolves. This tries every name
-- that they share with pg_catalog, on every mix of these arguments, with and without them.
CREATE EXTENSION lexint_numeric;
CREATE TABLE arguments AS
SELECT 'NULL::' || unnest('{int2, int4, int8, numeric, float4, float8, oid, money, interval, date, text,
    bytea, bit, inet, jsonb, uuid, timestamptz}'::text[]) AS sql
UNION ALL VALUES ('NULL'), ('''1''');

-- One known bad overload shows that the test can fail.
CREATE FUNCTION div(lexint, lexint) RETURNS lexint LANGUAGE sql AS 'SELECT $1 / $2';

CREATE TABLE calls AS
WITH functions AS (
    SELECT DISTINCT theirs.proname, theirs.pronargs FROM pg_proc ours JOIN pg_proc theirs USING (proname)
    WHERE ours.oid >= 16384 AND theirs.oid < 16384
), operators AS (SELECT DISTINCT oprname FROM pg_operator WHERE oid >= 16384)
SELECT format('%s %s', oprname, a.sql) AS call FROM operators, arguments a
UNION SELECT format('%s %s %s', a.sql, oprname, b.sql) FROM operators, arguments a, arguments b
UNION SELECT format('%I(%s)', proname, array_to_string((ARRAY[a.sql, b.sql, c.sql])[:pronargs], ', '))
FROM functions, arguments a, arguments b, arguments c WHERE pronargs < 4
UNION SELECT format('width_bucket(%s, %s, %s, 1)', a.sql, b.sql, c.sql) FROM arguments a, arguments b, arguments c
UNION SELECT format('percentile_cont(%s) WITHIN GROUP (ORDER BY %s)', fraction, sql)
FROM arguments, unnest(ARRAY['0.5', 'ARRAY[0.5]', 'NULL']) fraction;

-- The functions and operators in a call's parse tree, or null if it does not parse.
CREATE FUNCTION resolve(call text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE 'CREATE TEMP VIEW probe AS SELECT ' || call;
    RAISE SQLSTATE 'PROBE' USING MESSAGE = (
        SELECT coalesce(string_agg(used[1], ' '), '') FROM pg_rewrite,
            regexp_matches(ev_action::text, ':((?:funcid|opno|aggfnoid|consttype) \d+)', 'g') used
        WHERE ev_class = 'probe'::regclass);
EXCEPTION
    WHEN SQLSTATE 'PROBE' THEN RETURN SQLERRM;
    WHEN OTHERS THEN RETURN NULL;
END $$;

CREATE TABLE installed AS SELECT call, resolve(call) FROM calls;
SET search_path = lexint_numeric, pg_catalog, public;
INSERT INTO installed SELECT call, resolve(call) FROM calls;
RESET search_path;
DROP EXTENSION lexint CASCADE;
CREATE TABLE compared AS SELECT call, before, resolve AS after
FROM (SELECT call, resolve(call) AS before FROM calls OFFSET 0) bare JOIN installed USING (call);

SELECT count(before) > 1000 FROM compared;  --> t
SELECT array_agg(call) FROM compared WHERE before <> coalesce(after, '') AND call NOT LIKE 'div(%';  --> NULL
SELECT DISTINCT before IS NOT NULL, after FROM compared WHERE call = 'div(NULL::int4, NULL::int4)';  --> t | NULL
