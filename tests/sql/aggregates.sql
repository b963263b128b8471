SELECT sum(n) FROM unnest(ARRAY[2::lexint ^ 256, -(2::lexint ^ 256), -5]) n;  --> -5
SELECT sum(n), avg(n), lexint_product(n), min(n), max(n) FROM unnest('{-3, NULL, 10, 4}'::lexint[]) n;
--> 11 | 3.6666666666666667 | -120 | -3 | 10
SELECT bit_and(n), bit_or(n), bit_xor(n) FROM unnest('{-4, NULL, 14}'::lexint[]) n;  --> 12 | -2 | -14
SELECT sum(n), avg(n), lexint_product(n), min(n), bit_or(n) FROM unnest('{NULL}'::lexint[]) n;  --> NULL | NULL | NULL | NULL | NULL
SELECT sum(n), avg(n), lexint_product(n), max(n), bit_and(n) FROM unnest('{}'::lexint[]) n;  --> NULL | NULL | NULL | NULL | NULL
SELECT lexint_product(n) = lexint_factorial(20000) FROM generate_series(1, 20000) n;  --> t
SELECT avg(n) = 9e131071 FROM unnest('{9e131071, 9e131071}'::lexint[]) n;  --> t
SELECT avg(1e131072::text::lexint);  --> ERROR 22003

CREATE TABLE t AS SELECT i, x, x::lexint AS n
FROM generate_series(1, 20000) i, nullif((i % 7 - 3) * trunc(10::numeric ^ (i % 90)) + i % 11, 0) x;
SELECT sum(n) = sum(x), avg(n)::text = avg(x)::text, avg(i::lexint)::text = avg(i::bigint)::text FROM t;  --> t | t | t

-- Moving and growing frames
SELECT bool_and(a IS NOT DISTINCT FROM b::lexint AND c IS NOT DISTINCT FROM d) FROM (
    SELECT sum(n) OVER w AS a, sum(x) OVER w AS b, avg(n) OVER w AS c, avg(x) OVER w AS d
    FROM t WINDOW w AS (ORDER BY i ROWS BETWEEN 3 PRECEDING AND 1 PRECEDING)) s;  --> t
SELECT array_agg(p) FROM (SELECT lexint_product(n) OVER (ORDER BY n) AS p FROM generate_series(1, 5) n) s;  --> {1,2,6,24,120}
SELECT count(*) FROM pg_aggregate WHERE aggminvtransfn = 'lexint_sum_remove'::regproc;  --> 2

-- RANGE frames
SELECT bool_and(a = b) FROM (
    SELECT count(*) OVER (ORDER BY n RANGE BETWEEN 1e20 PRECEDING AND 5 FOLLOWING) AS a,
        count(*) OVER (ORDER BY x RANGE BETWEEN 1e20 PRECEDING AND 5 FOLLOWING) AS b FROM t) s;  --> t
SELECT count(*) OVER (ORDER BY n RANGE -1 PRECEDING) FROM t;  --> ERROR 22013

-- The server sees the state's size, so a hash aggregate spills.
SET enable_sort = off;
SET work_mem = '4MB';
EXPLAIN ANALYZE SELECT sum(n + 1e20000) FROM t WHERE i <= 2000 GROUP BY i;  --> contains Disk Usage
RESET enable_sort;

-- Parallel plans
CREATE VIEW totals AS SELECT sum(n), avg(n), lexint_product(i), min(n), max(n), bit_xor(n), sum(n) FILTER (WHERE i = 9) AS one FROM t;
CREATE TABLE serial AS TABLE totals;
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET min_parallel_table_scan_size = 0;
SET parallel_leader_participation = off;
EXPLAIN TABLE totals;  --> contains Partial Aggregate
CREATE TABLE parallel AS TABLE totals;
SELECT serial::text = parallel::text FROM serial, parallel;  --> t
