-- Comparisons with numeric agree with numeric's own, and so does the order among the numerics.
CREATE TABLE numbers AS SELECT s * (whole + part) AS x
FROM unnest('{0, 1, 9, 10, 999999999999, 1e12, 9999999999999, 1e78, 1e92, 1e3000}'::numeric[]) whole,
    unnest('{0, 0.00, 0.001, 0.5, 0.50, 0.999, -1, -0.1}'::numeric[]) part, unnest('{-1, 1}'::int[]) s
UNION ALL VALUES ('NaN'::numeric), ('Infinity'), ('-Infinity');
CREATE TABLE integers AS SELECT DISTINCT x AS y, x::lexint AS n FROM numbers WHERE x = trunc(x) AND abs(x) < 'Infinity';
SELECT bool_and((n < x, n <= x, n = x, n <> x, n >= x, n > x, x < n, x <= n, x = n, x <> n, x >= n, x > n)
    = (y < x, y <= x, y = x, y <> x, y >= x, y > x, x < y, x <= y, x = y, x <> y, x >= y, x > y)) FROM integers, numbers;  --> t
SELECT bool_and((a.x::lexint_bound < b.x::lexint_bound, a.x::lexint_bound = b.x::lexint_bound) = (a.x < b.x, a.x = b.x))
FROM numbers a, numbers b;  --> t
SELECT bool_and(x::lexint_bound::text = trim_scale(x)::text AND x::text::lexint_bound = x::lexint_bound) FROM numbers;  --> t
SELECT 10::lexint ^ 200000 > 9e131071, 10::lexint ^ 200000 < 'Infinity'::numeric;  --> t | t

-- A float stands for its own value.
SELECT 9007199254740993::lexint > (SELECT 2^53), 9007199254740992::lexint = (SELECT 2^53), 1e23::lexint > (SELECT 1e23::float8);  --> t | t | t
SELECT 0::lexint < 5e-324::float8, 0::lexint > -5e-324::float8, 0::lexint = '-0'::float8, 16777217::lexint > 16777216::real;  --> t | t | t | t
SELECT 1e400::lexint < 'Infinity'::real, 1e400::lexint < 'NaN'::float8, -1e400::lexint > '-Infinity'::float8;  --> t | t | t
SELECT bool_and((i::lexint < j / 4::float8, i::lexint = j / 4::float8) = (4 * i < j, 4 * i = j))
FROM generate_series(-3, 3) i, generate_series(-13, 13) j;  --> t

SELECT count(*) > 7, bool_and(amvalidate(oid)) FROM pg_opclass WHERE opcname LIKE 'lexint%';  --> t | t

CREATE TABLE t AS SELECT i, (i - 5000)::lexint AS n FROM generate_series(1, 10000) i;
CREATE TABLE probes AS SELECT i / 2.0 AS x FROM generate_series(-20, 20) i;
ANALYZE t, probes;
CREATE FUNCTION plan(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    line text;
    lines text := '';
BEGIN
    FOR line IN EXECUTE 'EXPLAIN VERBOSE ' || query LOOP lines := lines || line || E'\n'; END LOOP;
    RETURN lines;
END $$;

-- For each way to pass a numeric: whether an index is given the condition, and the rows found.
SET plan_cache_mode = force_generic_plan;
SET enable_seqscan = off;
CREATE FUNCTION indexed(condition text, argument text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    query text;
    found bigint;
    results text[];
BEGIN
    EXECUTE format('PREPARE probe (%s) AS SELECT count(*) FROM t WHERE %s',
        CASE WHEN argument LIKE '{%' THEN 'numeric[]' ELSE 'numeric' END, condition);
    FOREACH query IN ARRAY ARRAY[format('EXECUTE probe (%L)', argument), 'SELECT count(*) FROM t WHERE ' ||
        replace(condition, '$1', format('%L::numeric%s', argument, CASE WHEN argument LIKE '{%' THEN '[]' END))] LOOP
        EXECUTE query INTO found;
        results := results || CASE WHEN plan(query) LIKE '%Index Cond%' THEN found::text ELSE 'scan' END;
    END LOOP;
    DEALLOCATE probe;
    RETURN CASE WHEN results[1] = results[2] THEN results[1] ELSE results::text END;
END $$;
CREATE VIEW equal AS SELECT indexed('n = $1', '7.0') AS a, indexed('$1 = n', '7.5') AS b, indexed('n = ANY ($1)', '{1, 2.5, -3.0, NaN}') AS c;
CREATE VIEW unequal AS SELECT indexed('n > $1', '4990.5') AS a, indexed('n <= $1', '-4990.5') AS b, indexed('$1 <= n', '4990.5') AS c,
    indexed('n < $1', '-Infinity') AS d, indexed('n < $1', 'NaN') AS e;

CREATE INDEX i ON t (n);
SELECT * FROM equal, unequal;  --> 1 | 0 | 2 | 10 | 9 | 10 | 0 | 10000
SELECT indexed('(n, i) > ($1, 0)', '4990.5');  --> 10
-- A whole constant gives the plan of a lexint constant.
SELECT bool_and(plan(format(query, '7.0')) = plan(format(query, '7::lexint')) AND plan(format(query, '7::float8')) = plan(format(query, '7')))
FROM unnest(ARRAY['SELECT * FROM t WHERE n = %s', 'SELECT * FROM t WHERE %s > n', 'SELECT * FROM t WHERE NOT n <> %s',
    'SELECT * FROM t WHERE n BETWEEN %1$s AND %1$s', 'SELECT * FROM t a JOIN t b USING (n) WHERE a.n = %s']) query;  --> t
SELECT bool_and(plan(format(query, 'numeric')) = plan(format(query, 'lexint'))) FROM unnest(ARRAY[
    'SELECT * FROM t WHERE n = ANY (ARRAY[1e30, 2.0]::%s[])', 'SELECT * FROM t WHERE i = 1 OR n <> ALL (''{1,2,3,4,5,6,7,8,9,NULL}''::%s[])',
    'SELECT * FROM generate_series(1, 3) g, t a, t b WHERE a.i = g AND b.i = g AND b.n = ANY (''{1, 2}''::%s[])']) query;  --> t
-- Elsewhere a long list is hashed all the same, as its cost shows, and so is one with fractions.
SELECT bool_and(split_part(plan(format(query, '0.5', 'numeric')), E'\n', 1) = split_part(plan(format(query, '0', 'lexint')), E'\n', 1))
FROM unnest(ARRAY['SELECT n = ANY (''{%s,1,2,3,4,5,6,7,8,9}''::%s[]) FROM t',
    'SELECT i FROM t GROUP BY i HAVING bool_or(n = ANY (''{%s,1,2,3,4,5,6,7,8,9}''::%s[]))']) query;  --> t
SELECT count(*) FILTER (WHERE n = ANY (list)), count(*) FILTER (WHERE n <> ALL (list))
FROM t, CAST('{0.5, -0.5, 1.0, 2, 3, 4, 5, 6.000001, NaN, Infinity}' AS numeric[]) list;  --> 5 | 9995
-- A list still matches its copies in other clauses, and in an index.
SELECT n = ANY (ARRAY[1, 1e30]), count(*) FROM t GROUP BY ROLLUP (1) HAVING n = ANY (ARRAY[1, 1e30]);  --> t | 1
SELECT n = ANY (ARRAY[1, 1e30]), count(*) FROM t GROUP BY ROLLUP (1) HAVING (n = ANY (ARRAY[1, 1e30])) IS NULL;  --> NULL | 10000
SELECT n = ANY ('{1,2,3,4,5,6,7,8,9}'::numeric[]), count(*) FROM t GROUP BY GROUPING SETS (1, ())
HAVING n = ANY ('{1,2,3,4,5,6,7,8,9}'::numeric[]);  --> t | 9
CREATE INDEX listed ON t ((n + 1 = ANY (ARRAY[1, 1e30])));
EXPLAIN SELECT * FROM t WHERE n + 1 = ANY (ARRAY[1, 1e30]);  --> contains listed
DROP INDEX listed;
SELECT count(*), count(*) FILTER (WHERE n <> ALL ('{1,2,3,4,5,6,7,8,9}'::numeric[])), count(*) FILTER (WHERE 1.5 < ANY (ARRAY[n]))
FROM t WHERE n + 0 = ANY ('{1,2,3,4,5,6,7,8,9,10.0,NULL}'::numeric[]);  --> 10 | 1 | 9
EXPLAIN SELECT * FROM probes JOIN t ON n = x;  --> contains Index Cond
DROP INDEX i;
CREATE INDEX i ON t USING hash (n);
TABLE equal;  --> 1 | 0 | 2
DROP INDEX i;
CREATE INDEX i ON t USING spgist (n);
SELECT * FROM equal, unequal;  --> 1 | 0 | 2 | 10 | 9 | 10 | 0 | 10000
DROP INDEX i;
CREATE INDEX i ON t USING brin (n) WITH (pages_per_range = 1);
SELECT * FROM equal, unequal;  --> 1 | 0 | 2 | 10 | 9 | 10 | 0 | 10000
DROP INDEX i;
CREATE INDEX i ON t USING brin (n lexint_minmax_multi_ops) WITH (pages_per_range = 1);
SELECT * FROM equal, unequal;  --> 1 | 0 | 2 | 10 | 9 | 10 | 0 | 10000
DROP INDEX i;
CREATE INDEX i ON t USING brin (n lexint_bloom_ops) WITH (pages_per_range = 1);
TABLE equal;  --> 1 | 0 | 2
DROP INDEX i;
RESET enable_seqscan;

-- Joins
SET enable_nestloop = off;
SET enable_mergejoin = off;
EXPLAIN SELECT * FROM t JOIN probes ON n = x;  --> contains Hash Join
SELECT count(*), (SELECT count(*) FROM t JOIN probes ON x::float8 = n) FROM t JOIN probes ON n = x;  --> 21 | 21
SET enable_mergejoin = on;
SET enable_hashjoin = off;
EXPLAIN SELECT * FROM t JOIN probes ON n = x;  --> contains Merge Join
SELECT count(*), count(n) FROM t RIGHT JOIN probes ON n = x;  --> 41 | 21
SELECT count(*) FROM t, probes a, probes b WHERE a.x = n AND n = b.x;  --> 21

-- Pruning, by literals, parameters and arrays
CREATE TABLE ranges (n lexint) PARTITION BY RANGE (n);
CREATE TABLE ranges_in PARTITION OF ranges FOR VALUES FROM (0) TO (10);
CREATE TABLE ranges_out PARTITION OF ranges FOR VALUES FROM (10) TO (MAXVALUE);
CREATE TABLE lists (n lexint) PARTITION BY LIST (n);
CREATE TABLE lists_in PARTITION OF lists FOR VALUES IN (7);
CREATE TABLE lists_out PARTITION OF lists FOR VALUES IN (10);
CREATE TABLE hashes (n lexint) PARTITION BY HASH (n);
CREATE TABLE hashes_0 PARTITION OF hashes FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE hashes_1 PARTITION OF hashes FOR VALUES WITH (MODULUS 2, REMAINDER 1);
INSERT INTO ranges VALUES (7), (10);
INSERT INTO lists TABLE ranges;
INSERT INTO hashes TABLE ranges;
CREATE VIEW all_three AS TABLE ranges UNION ALL TABLE lists UNION ALL TABLE hashes;
PREPARE one (numeric) AS SELECT * FROM all_three WHERE n = $1;
PREPARE several (numeric) AS SELECT * FROM all_three WHERE n IN ($1, $1);
SELECT array_agg(cardinality(string_to_array(plan(query), 'Seq Scan')) - 1) FROM unnest(ARRAY['EXECUTE one (7.0)', 'EXECUTE several (7)',
    'SELECT * FROM all_three WHERE n = 7.0', 'SELECT * FROM all_three WHERE n = ANY (''{7.0}''::numeric[])',
    'SELECT * FROM all_three WHERE n < 9.5']) query;  --> {3,3,3,3,4}
EXECUTE one (7.0);
--> 7
--> 7
--> 7
