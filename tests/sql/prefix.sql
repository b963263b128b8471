-- The prefix index among the server's other features. Row i holds the ith value, and every hundred
-- in a row share their prefix.
CREATE TABLE t (id int PRIMARY KEY, n lexint);
INSERT INTO t SELECT i, (1000 + i / 100) * 1e300 + i FROM generate_series(1, 20000) i ORDER BY md5(i::text);
CREATE INDEX by_prefix ON t (lexint_prefix(n));
VACUUM ANALYZE t;
CREATE FUNCTION nth(i int) RETURNS lexint LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN (1000 + i / 100) * 1e300 + i;

-- Costs decide.
EXPLAIN SELECT * FROM t WHERE n BETWEEN nth(150) AND nth(160);  --> contains by_prefix
EXPLAIN SELECT * FROM t WHERE n > 0;  --> contains Seq Scan
CREATE INDEX whole ON t (n);
EXPLAIN SELECT n FROM t ORDER BY n LIMIT 5;  --> omits by_prefix
EXPLAIN SELECT n FROM t WHERE n = nth(7);  --> omits by_prefix
DROP INDEX whole;
EXPLAIN SELECT * FROM t WHERE n = nth(7) OR id = 9000;
--> contains by_prefix
--> contains t_pkey
SELECT sum(id) FROM t WHERE n = nth(7) OR id = 9000;  --> 9007

-- A strict bound stays strict if its key fits the prefix, so that a common value is not read.
CREATE TABLE balances AS SELECT i, CASE WHEN i % 10 = 0 THEN i ELSE 0 END::lexint AS n FROM generate_series(1, 50000) i;
CREATE INDEX ON balances (lexint_prefix(n, 6));
ANALYZE balances;
SELECT min(n), pages_read('SELECT min(n) FROM balances WHERE n > 0') < 20 FROM balances WHERE n > 0;  --> 10 | t
SELECT count(*), pages_read('SELECT * FROM balances WHERE 0 > n') < 20 FROM balances WHERE 0 > n;  --> 0 | t
SELECT count(*) FROM balances WHERE (n, i) > (990, 0) AND (n, i) < (1000, 9999);  --> 2
SELECT count(*) FROM balances WHERE n > 990 AND n < 1020 OR n > 10000 AND n < 10015.5 OR n > 9.5 AND n < 10.5;  --> 4

-- Row security: the index is used, and a function that leaks sees only permitted rows.
CREATE ROLE reader;
GRANT SELECT ON t TO reader;
ALTER TABLE t ENABLE ROW LEVEL SECURITY;
CREATE POLICY even ON t USING (id % 2 = 0);
CREATE FUNCTION leak(lexint) RETURNS lexint LANGUAGE plpgsql STABLE COST 0.001 AS $$
BEGIN IF $1 % 2 = 1 THEN RAISE 'saw a hidden row'; END IF; RETURN $1; END $$;
SET ROLE reader;
EXPLAIN SELECT id FROM t WHERE n BETWEEN nth(150) AND nth(155);  --> contains Cond: ((lexint_prefix
SELECT ARRAY(SELECT id FROM t WHERE n BETWEEN nth(150) AND nth(155) AND leak(n) > 0 ORDER BY n DESC);  --> {154,152,150}
EXPLAIN SELECT min(n) FROM t;  --> contains by_prefix
SELECT min(n) = nth(2) FROM t;  --> t
RESET ROLE;

-- Locks and updates
EXPLAIN SELECT id FROM t ORDER BY n LIMIT 2 FOR UPDATE;  --> contains by_prefix
SELECT ARRAY(SELECT id FROM t ORDER BY n LIMIT 2 FOR UPDATE);  --> {1,2}
UPDATE t SET id = id WHERE n = nth(77) RETURNING id;  --> 77

-- Cursors
BEGIN;
EXPLAIN DECLARE c SCROLL CURSOR FOR SELECT id FROM t ORDER BY n;  --> contains by_prefix
DECLARE c SCROLL CURSOR FOR SELECT id FROM t ORDER BY n;
FETCH ABSOLUTE 201 FROM c;  --> 201
FETCH BACKWARD 2 FROM c;
--> 200
--> 199
FETCH LAST FROM c;  --> 20000
FETCH FIRST FROM c;  --> 1
DECLARE locking CURSOR FOR SELECT id FROM t WHERE n > nth(500) ORDER BY n FOR UPDATE;
FETCH locking;  --> 501
UPDATE t SET id = -id WHERE CURRENT OF locking RETURNING id;  --> -501
ROLLBACK;

-- Generic plans
SET plan_cache_mode = force_generic_plan;
PREPARE page (lexint, int) AS SELECT ARRAY(SELECT id FROM t WHERE (n, id) > ($1, $2) ORDER BY n, id LIMIT 3);
EXPLAIN EXECUTE page (nth(198), 198);  --> contains Index Cond: (lexint_prefix(n, 200) >= lexint_prefix($1, 200))
EXECUTE page (nth(198), 198);  --> {199,200,201}
PREPARE among (numeric[]) AS SELECT sum(id) FROM t WHERE n = ANY ($1);
EXPLAIN EXECUTE among ('{}');  --> contains by_prefix
EXECUTE among (ARRAY[nth(5)::numeric, nth(900)::numeric, nth(6)::numeric + 0.5, NULL]);  --> 905
RESET plan_cache_mode;

-- Other users of an order
SET enable_sort = off;
SET enable_hashjoin = off;
SET enable_hashagg = off;
SET enable_nestloop = off;
EXPLAIN SELECT count(*) FROM t a JOIN t b USING (n);
--> contains Merge Join
--> omits >  Sort
SELECT count(*), bool_and(a.id = b.id) FROM t a JOIN t b USING (n);  --> 20000 | t
SELECT bool_and(id = place) FROM (SELECT id, rank() OVER (ORDER BY n) AS place FROM t) s;  --> t
SELECT count(*) FROM (SELECT DISTINCT n FROM t) s;  --> 20000
SELECT ARRAY(SELECT id FROM (SELECT id, n FROM t UNION ALL SELECT id, n FROM t) u ORDER BY n DESC LIMIT 3);  --> {20000,20000,19999}
SELECT count(*) FROM t TABLESAMPLE bernoulli (0) WHERE n = nth(7);  --> 0
RESET ALL;

-- An index on an expression's prefix, and a sort key that is only known to equal the value
CREATE TABLE twice AS SELECT id, n, n AS m FROM t;
CREATE INDEX ON twice (lexint_prefix(n));
CREATE INDEX negated ON twice (lexint_prefix(-n));
ANALYZE twice;
EXPLAIN SELECT id FROM twice ORDER BY -n LIMIT 1;  --> contains negated
SELECT id FROM twice ORDER BY -n LIMIT 1;  --> 20000
SET enable_sort = off;
SELECT id FROM twice WHERE n = m ORDER BY m LIMIT 1;  --> 1
RESET enable_sort;

-- Parallel plans
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET min_parallel_table_scan_size = 0;
SET min_parallel_index_scan_size = 0;
SET enable_seqscan = off;
EXPLAIN SELECT sum(id) FROM t WHERE n <= nth(10050);
--> contains Parallel
--> contains by_prefix
SELECT sum(id) FROM t WHERE n <= nth(10050);  --> 50506275
SELECT set_config(name, 'on', false) FROM pg_settings WHERE name IN ('force_parallel_mode', 'debug_parallel_query');
SELECT id FROM t ORDER BY n DESC OFFSET 150 LIMIT 1;  --> 19850
RESET ALL;

-- Another schema
CREATE SCHEMA elsewhere;
ALTER EXTENSION lexint SET SCHEMA elsewhere;
EXPLAIN SELECT id FROM t WHERE n OPERATOR(elsewhere.>) nth(19990) ORDER BY n LIMIT 1;  --> contains Index Cond: (elsewhere.lexint_prefix
SELECT id FROM t WHERE n OPERATOR(elsewhere.>) nth(19990) ORDER BY n LIMIT 1;  --> 19991

-- After the extension is dropped, a function that only has the name is left alone.
DROP EXTENSION lexint CASCADE;
CREATE FUNCTION lexint_prefix(n int, length int DEFAULT 200) RETURNS bytea LANGUAGE plpgsql IMMUTABLE AS $$ BEGIN RETURN int4send(-n); END $$;
CREATE TABLE other AS SELECT generate_series(1, 5000) AS n;
CREATE INDEX ON other (lexint_prefix(n));
ANALYZE other;
SELECT min(n), (SELECT count(*) FROM other WHERE n < 5) FROM other;  --> 1 | 4
CREATE EXTENSION lexint;
DROP TABLE t;
CREATE TABLE t AS SELECT id, -id::lexint AS n FROM generate_series(1, 20000) id;
CREATE INDEX by_prefix ON t (lexint_prefix(n));
EXPLAIN SELECT id FROM t ORDER BY n LIMIT 1;  --> contains by_prefix
SELECT id FROM t ORDER BY n LIMIT 1;  --> 20000
