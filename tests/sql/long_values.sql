-- Paging through values of up to 8,360 digits, under default settings
CREATE UNLOGGED TABLE fib AS SELECT i, lexint_fibonacci(i) AS n FROM generate_series(2, 40000, 4) i ORDER BY md5(i::text);
CREATE UNLOGGED TABLE negative AS SELECT i, -n AS n FROM fib;
CREATE INDEX ON fib (lexint_prefix(n));
CREATE INDEX ON negative (lexint_prefix(n));
ANALYZE fib, negative;
SELECT pages_read('SELECT i FROM fib WHERE n > lexint_fibonacci(20000) ORDER BY n LIMIT 20') < 150;  --> t
SELECT pages_read('SELECT i FROM fib WHERE (n, i) > (lexint_fibonacci(20002), 5) ORDER BY n, i LIMIT 20') < 150;  --> t
SELECT pages_read('SELECT min(n) FROM fib WHERE n > lexint_fibonacci(20000)') < 20;  --> t
SELECT pages_read('SELECT i FROM negative WHERE n < -lexint_fibonacci(20000) ORDER BY n DESC LIMIT 20') < 150;  --> t
SELECT i FROM fib WHERE n > lexint_fibonacci(20000) ORDER BY n LIMIT 1;  --> 20002
SELECT well_estimated('SELECT FROM fib WHERE n BETWEEN lexint_fibonacci(20000) AND lexint_fibonacci(20400)');  --> t
SELECT well_estimated('SELECT FROM fib WHERE n BETWEEN 1e50 AND 1e200');  --> t

-- A small partitioned table, whose rows alone would be cheap to scan and sort
CREATE TABLE halves (i int, n lexint) PARTITION BY HASH (i);
CREATE TABLE half0 PARTITION OF halves FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE half1 PARTITION OF halves FOR VALUES WITH (MODULUS 2, REMAINDER 1);
INSERT INTO halves SELECT * FROM fib WHERE i > 38800;
CREATE INDEX ON halves (lexint_prefix(n));
ANALYZE halves;
EXPLAIN SELECT i FROM halves ORDER BY n LIMIT 20;  --> contains LexintOrder

-- A scan fetches each value once, at three buffers, and none where the lengths decide.
CREATE UNLOGGED TABLE even AS SELECT i, lexint_random(1e2499, 9e2499) AS n FROM generate_series(1, 1000) i;
SELECT pages_read('SELECT max(n) FROM even') < 3100;  --> t
SELECT pages_read('SELECT count(*) FROM even WHERE n < 1e3000') < 20;  --> t

-- Statistics print as numbers. A long value that is common is estimated as a short one is.
CREATE TABLE common AS SELECT CASE WHEN i % 2 = 0 THEN -(7::lexint ^ 5000) ELSE 3::lexint ^ (3000 + i) END AS n FROM generate_series(1, 1000) i;
ANALYZE common;
SELECT most_common_vals, (histogram_bounds::text::text[])[2] FROM pg_stats WHERE tablename = 'common';  --> {-3091719401359769e4210} | 623e1430
SELECT well_estimated('SELECT FROM common WHERE n = -(7::lexint ^ 5000)'), well_estimated('SELECT FROM common WHERE n <= -(7::lexint ^ 5000)');  --> t | t

-- Values that share all that statistics keep are not taken for one value.
CREATE TABLE alike AS SELECT 10::lexint ^ 9000 + i AS n FROM generate_series(1, 500) i;
ANALYZE alike;
SELECT well_estimated('SELECT FROM alike WHERE n = 10::lexint ^ 9000 + 7'), n_distinct FROM pg_stats WHERE tablename = 'alike';  --> t | -1

-- A stored bound with a fraction is longer than its key, and a compressed value has no chunks to look for.
CREATE TABLE operands (x numeric, n lexint, bound lexint_bound, packed lexint);
ALTER TABLE operands ALTER packed SET STORAGE extended;
INSERT INTO operands SELECT x, trunc(x), x, trunc(x) FROM
    (SELECT s * (base + fraction) AS x FROM unnest('{-1, 1}'::int[]) s, unnest(ARRAY[0, 0.5, 1e-3000]) fraction,
        unnest(ARRAY[5, 1e2100, 2e2100, 1e2101, 1e2102, 1e9000, 1e9000 + 1]) base) numbers;
SELECT bool_and((a.n < b.bound, a.n = b.bound, a.bound > b.bound, a.packed < b.n) = (trunc(a.x) < b.x, trunc(a.x) = b.x, a.x > b.x, trunc(a.x) < trunc(b.x)))
FROM operands a, operands b;  --> t

-- GIN takes elements of any length.
CREATE TABLE sequences AS SELECT i, ARRAY[i, 1e300 + i % 50, lexint_factorial(2000) + i % 7]::lexint[] AS terms FROM generate_series(1, 700) i;
INSERT INTO sequences VALUES (-1, '{}'), (-2, NULL), (-3, '{NULL, 5}'), (-4, ARRAY[lexint_factorial(2000)]);
CREATE INDEX by_term ON sequences USING gin (terms);
INSERT INTO sequences VALUES (-5, ARRAY[-(10::lexint ^ 200000)]);
CREATE TABLE probes AS SELECT terms AS p FROM sequences WHERE i < 3 AND terms IS NOT NULL UNION ALL VALUES (ARRAY[1e300 + 1]::lexint[]), (ARRAY[lexint_factorial(2000) + 7]);
CREATE VIEW counts AS SELECT p, (SELECT sum(i) FROM sequences WHERE terms @> p) AS a, (SELECT sum(i) FROM sequences WHERE terms <@ p) AS b,
    (SELECT sum(i) FROM sequences WHERE terms && p) AS c, (SELECT sum(i) FROM sequences WHERE terms = p) AS d FROM probes;
SET enable_bitmapscan = off;
CREATE TABLE scanned AS TABLE counts;
RESET enable_bitmapscan; SET enable_seqscan = off;
EXPLAIN TABLE counts;  --> omits Seq Scan on sequences
SELECT count(*) FROM (TABLE counts INTERSECT TABLE scanned) same;  --> 8
SELECT count(*) FROM sequences WHERE terms @> ARRAY[lexint_factorial(2000)];  --> 101
RESET enable_seqscan;

-- Arrays of parameters and outer columns, on partitions
CREATE TABLE parts (n lexint, m lexint) PARTITION BY RANGE (n);
CREATE TABLE low PARTITION OF parts FOR VALUES FROM (0) TO (50);
CREATE TABLE high PARTITION OF parts DEFAULT;
INSERT INTO parts SELECT i, i FROM generate_series(0, 99) i;
SET plan_cache_mode = force_generic_plan;
PREPARE among (numeric[]) AS SELECT sum(n) FROM parts WHERE m = ANY ($1);
EXPLAIN (COSTS OFF) EXECUTE among ('{1}');  --> omits InitPlan
EXECUTE among ('{1, 2.5, 70, NULL}');  --> 71
EXECUTE among (NULL);  --> NULL
PREPARE whole (bigint[]) AS SELECT sum(n) FROM parts WHERE m <> ALL ($1);
EXECUTE whole ('{1, 99}');  --> 4850
PREPARE pruned (bigint, bigint) AS SELECT sum(n) FROM parts WHERE n IN ($1, $2);
EXPLAIN EXECUTE pruned (1, 2);  --> contains Subplans Removed: 1
EXECUTE pruned (2, 60);  --> 62
SELECT array_agg((SELECT sum(n) FROM parts WHERE m = ANY (ARRAY[x, x + 60]))) FROM unnest('{1, 2.5, 3}'::numeric[]) x;  --> {62,NULL,66}
SELECT array_agg((SELECT max(n) FROM low WHERE m = ANY (ARRAY(SELECT x + y FROM generate_series(1, 2) y)))) FROM unnest('{1, 9}'::numeric[]) x;  --> {3,11}
SELECT array_agg((SELECT count(*) FROM parts WHERE n IN (a, a + 1))) FROM unnest('{1, 60, 2}'::bigint[]) a;  --> {2,2,2}
CREATE INDEX ON low (n);
PREPARE greatest_among (numeric[]) AS SELECT max(n), min(n) FROM low WHERE n = ANY ($1);
EXECUTE greatest_among ('{1, 2.5, 7}');  --> 7 | 1

-- A cast that can fail runs only if its arm of an OR does.
SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0;
PREPARE guarded (numeric[], boolean) AS SELECT count(*) FROM fib WHERE NOT $2 OR n = ANY ($1::lexint[]);
EXPLAIN EXECUTE guarded ('{1.5}', false);  --> contains Gather
EXECUTE guarded ('{1.5}', false);  --> 10000
PREPARE skipped (boolean, text[]) AS SELECT n FROM fib WHERE $1 AND n = ANY ($2::numeric[]::lexint[]);
EXPLAIN EXECUTE skipped (false, '{abc}');  --> contains Gather
CREATE TABLE found AS EXECUTE skipped (false, '{abc}');
SELECT count(*) FROM found;  --> 0
PREPARE either (numeric[], boolean) AS SELECT count(*) FROM fib WHERE NOT $2 OR n = ANY ($1);
EXECUTE either ('{1.5, 8}', true);  --> 1
