-- The ordered scan keeps its own columns to itself.
CREATE TABLE t AS SELECT i AS id, (i / 4)::lexint AS n FROM generate_series(1, 100000) i;
CREATE TABLE u AS SELECT id + 1 AS k, n FROM t;
CREATE TABLE banned AS SELECT -id AS id FROM t;
CREATE INDEX ON u (n);
CREATE INDEX by_prefix ON t (lexint_prefix(n));
ANALYZE t, u, banned;
CREATE VIEW allowed AS SELECT n, id + 1 AS k FROM t WHERE n BETWEEN 1000 AND 1099 AND id NOT IN (SELECT id FROM banned);
EXPLAIN VERBOSE SELECT count(*) FROM u WHERE (n, k) IN (TABLE allowed);  --> contains by_prefix
SELECT count(*) FROM u WHERE (n, k) IN (TABLE allowed);  --> 400
SELECT count(*) FROM u WHERE (n, to_jsonb(k)) IN (SELECT n, to_jsonb(k) FROM allowed);  --> 400
SELECT count(*) FROM u WHERE (n, ARRAY[k]) IN (SELECT n, ARRAY[k] FROM allowed);  --> 400
SET enable_hashagg = off;
SET enable_sort = off;
EXPLAIN SELECT n, lexint_prefix(n), count(*) FROM t WHERE n < 1 GROUP BY ROLLUP (n);  --> contains LexintOrder
SELECT n, lexint_prefix(n), count(*) FROM t WHERE n < 1 GROUP BY ROLLUP (n);
--> 0 | \x222030 | 3
--> NULL | NULL | 3
RESET ALL;

-- Equal short values and NULLs are not read ahead, whatever the settings.
CREATE TABLE common AS SELECT i, (ARRAY[0, i, NULL])[1 + i % 3]::lexint AS n FROM generate_series(1, 90000) i;
CREATE INDEX ON common (lexint_prefix(n));
ANALYZE common;
SELECT pages_read('SELECT i FROM common ORDER BY n LIMIT 5') < 10, pages_read('SELECT i FROM common ORDER BY n DESC LIMIT 5') < 10;  --> t | t
SET enable_incremental_sort = off;
EXPLAIN SELECT i FROM common ORDER BY n LIMIT 5;
--> contains Custom Scan (LexintOrder)
--> contains Index Scan using common_lexint_prefix_idx on common
--> omits Sort
RESET ALL;

-- A run ends with the columns before the prefix.
CREATE TABLE kinds AS SELECT nullif(i % 3, 2)::text AS kind, 1e300::lexint + i AS n FROM generate_series(1, 3000) i;
CREATE INDEX ON kinds (kind, lexint_prefix(n) DESC);
ANALYZE kinds;
SET enable_sort = off;
SET enable_incremental_sort = off;
EXPLAIN ANALYZE SELECT * FROM kinds ORDER BY kind, n DESC LIMIT 1;  --> contains Tied Rows Sorted: 1000
SELECT ARRAY(SELECT n - 1e300 FROM kinds ORDER BY kind DESC, n OFFSET 998 LIMIT 4);  --> {2996,2999,1,4}
RESET ALL;

-- Row security, with OR
CREATE ROLE visitor;
GRANT SELECT ON t TO visitor;
ALTER TABLE t ENABLE ROW LEVEL SECURITY;
CREATE POLICY even ON t USING (id % 2 = 0);
CREATE FUNCTION leak(id int) RETURNS boolean LANGUAGE plpgsql STABLE COST 0.001 AS $$
BEGIN IF id % 2 = 1 THEN RAISE 'saw a hidden row'; END IF; RETURN true; END $$;
SET ROLE visitor;
EXPLAIN SELECT id FROM t WHERE n = 200 OR n = 204;  --> contains by_prefix
SELECT sum(id) FROM t WHERE n = 200 OR n = 204;  --> 3236
EXPLAIN SELECT id FROM t WHERE n = 200 OR n = 204 AND leak(id);  --> contains by_prefix
SELECT sum(id) FROM t WHERE n = 200 OR n = 204 AND leak(id);  --> 3236
RESET ROLE;

-- A list too long for the planner to take apart matches a partial index wherever it stands.
CREATE FUNCTION with_list(statement text) RETURNS SETOF text LANGUAGE plpgsql AS $$
BEGIN
    statement := format(statement, (SELECT format('n = ANY (ARRAY[%s])', string_agg(i || 'e1', ', ')) FROM generate_series(1, 120) i));
    IF statement LIKE 'EXPLAIN%' THEN RETURN QUERY EXECUTE statement; ELSE EXECUTE statement; END IF;
END $$;
DROP INDEX u_n_idx;
SELECT with_list('CREATE INDEX listed ON u (k) WHERE %s');
SELECT with_list('EXPLAIN SELECT k FROM u WHERE %s');  --> contains listed
SELECT with_list('EXPLAIN SELECT k FROM (SELECT k, n FROM u UNION ALL SELECT k + 1, n FROM u) both_ways WHERE %s');
--> contains listed
--> omits Seq Scan
SELECT with_list('CREATE VIEW stored AS SELECT k FROM u WHERE n = ANY (' || quote_literal(ARRAY(SELECT generate_series(10, 1200, 10))) || '::lexint_bound[])');
EXPLAIN TABLE stored;  --> contains listed
-- A list that is an operand must stay equal to its copy among the results.
SET enable_sort = off;
SELECT CASE WHEN n = ANY (ARRAY[0e0, 2e0]) THEN 2 ELSE 0 END, count(*) FROM (TABLE u UNION ALL TABLE u) both_ways
WHERE CASE WHEN n = ANY (ARRAY[0e0, 2e0]) THEN 2 ELSE 0 END = k GROUP BY 1 ORDER BY 1;  --> 2 | 2
RESET enable_sort;
GRANT SELECT ON u TO visitor;
ALTER TABLE u ENABLE ROW LEVEL SECURITY;
SELECT with_list('CREATE POLICY listed ON u USING (%s)');
SET ROLE visitor;
EXPLAIN SELECT k FROM u;  --> contains listed
RESET ROLE;

-- A deep expression is planned as without lexint, even beside a list.
CREATE FUNCTION deep(rest text) RETURNS int LANGUAGE plpgsql AS $$
DECLARE total int;
BEGIN
    EXECUTE format('SELECT id%s FROM t WHERE id%1$s = 4000 %s', repeat(' + id', 3999), rest) INTO total;
    RETURN total;
END $$;
DELETE FROM t WHERE id > 9;
-- From PostgreSQL 19 on, the server itself needs more than its default stack for this.
SELECT set_config('max_stack_depth', '3MB', false) WHERE current_setting('server_version_num')::int >= 190000;
SELECT deep(''), deep('AND n <> ALL (ARRAY[1e30, 0.5])');  --> 4000 | 4000
