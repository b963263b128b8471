SELECT array_agg(n ORDER BY n) FROM unnest('{-10, -32, -5, 10, 113, 5}'::lexint[]) n;  --> {-32,-10,-5,5,10,113}
SELECT bool_and((a::lexint < b, a::lexint <= b, a::lexint = b, a::lexint <> b, a::lexint >= b, a::lexint > b)
    = (a < b, a <= b, a = b, a <> b, a >= b, a > b))
FROM generate_series(-120, 120) a, generate_series(-120, 120) b;  --> t

CREATE TABLE orders (n lexint PRIMARY KEY);
INSERT INTO orders VALUES (6), (120), (25852016738884976640000);
SELECT array_agg(n ORDER BY n) FROM orders WHERE n BETWEEN 100 AND 25852016738884976640000;  --> {120,25852016738884976640000}
INSERT INTO orders VALUES ('0x06');  --> ERROR 23505

CREATE TABLE t (n lexint, filler int);
INSERT INTO t SELECT generate_series(1, 50000);
CREATE INDEX ON t (n);
VACUUM ANALYZE t;

-- Literals and parameters of every kind reach the index.
EXPLAIN SELECT * FROM t WHERE n = 1;  --> contains Index Cond
EXPLAIN SELECT * FROM t WHERE n = '1';  --> contains Index Cond
EXPLAIN SELECT * FROM t WHERE n = 18446744073709551616;  --> contains Index Cond
EXPLAIN SELECT * FROM t WHERE n = '18446744073709551616';  --> contains Index Cond
EXPLAIN SELECT * FROM t WHERE 1e131071 < n;  --> contains Index Cond
EXPLAIN SELECT * FROM t WHERE n = repeat('9', 200000)::lexint;  --> contains Index Cond
EXPLAIN SELECT * FROM t WHERE NOT (n >= -5);  --> contains Index Cond
EXPLAIN SELECT * FROM t WHERE n BETWEEN 49990 AND 1e30;  --> contains Index Cond: ((n >=
EXPLAIN SELECT * FROM t WHERE n IN (1, 5000000000, 18446744073709551616);  --> contains Index Cond: (n = ANY
EXPLAIN SELECT * FROM t WHERE n IN ('1', '2');
--> contains Index Cond: (n = ANY
--> contains rows=2 width
SET plan_cache_mode = force_generic_plan;
PREPARE by_bigint (bigint) AS SELECT * FROM t WHERE n = $1;
PREPARE by_numeric (numeric, numeric) AS SELECT * FROM t WHERE n BETWEEN $1 AND $2;
PREPARE by_list (bigint[]) AS SELECT * FROM t WHERE n = ANY ($1);
EXPLAIN EXECUTE by_bigint (7);  --> contains Index Cond: (n = ($1)::lexint)
EXPLAIN EXECUTE by_numeric (7, 8);  --> contains Index Cond: ((n >= ($1)::lexint_bound)
EXPLAIN EXECUTE by_list ('{7}');  --> contains Index Cond: (n = ANY (
EXECUTE by_bigint (7);  --> 7 | NULL

SELECT min(n), max(n) FROM t;  --> 1 | 50000
EXPLAIN SELECT min(n), max(n) FROM t;
--> contains Index Only Scan Backward
--> omits Seq Scan

-- Joins
SET enable_nestloop = off;
SET enable_mergejoin = off;
EXPLAIN SELECT * FROM t JOIN orders USING (n);  --> contains Hash Join
SELECT count(*) FROM t JOIN orders USING (n);  --> 2
SET enable_mergejoin = on;
SET enable_hashjoin = off;
EXPLAIN SELECT * FROM t JOIN orders USING (n);  --> contains Merge Join
SELECT count(*) FROM t JOIN orders USING (n);  --> 2

-- Leakproof comparisons pass a security barrier.
CREATE VIEW guarded WITH (security_barrier) AS SELECT * FROM t WHERE filler IS NULL;
EXPLAIN SELECT * FROM guarded WHERE n = 7;  --> contains Index Cond

-- Deduplication
CREATE TABLE repeats AS SELECT (i % 10)::lexint + 1e40 AS n FROM generate_series(1, 20000) i;
CREATE INDEX packed ON repeats (n);
CREATE INDEX unpacked ON repeats (n) WITH (deduplicate_items = off);
SELECT pg_relation_size('packed') * 5 < pg_relation_size('unpacked');  --> t

-- The largest entry
INSERT INTO t VALUES (repeat('7', 2685)::lexint), (-repeat('7', 2684)::lexint);
INSERT INTO t VALUES (repeat('7', 2686)::lexint);  --> ERROR 54000: index row size

-- Values that are too long for the index, by their offset from one number
CREATE TABLE near AS SELECT 2::lexint ^ 9689 + k AS n FROM generate_series(-1000, 1000) k;
CREATE INDEX by_offset ON near ((n - 2::lexint ^ 9689));
EXPLAIN SELECT n FROM near WHERE n - 2::lexint ^ 9689 > 0 ORDER BY n - 2::lexint ^ 9689 LIMIT 20;  --> contains using by_offset
