-- The same text as for bigint, in groups of 1 to 40 values of every size
SELECT setseed(0.4);
CREATE TABLE t AS SELECT g, i, x, x::lexint AS n FROM (
    SELECT g, i, nullif(lexint_random(-(2::lexint ^ (g % 63)), 2::lexint ^ (g % 63)), 0)::bigint AS x
    FROM generate_series(0, 400) g, generate_series(0, g % 40) i) s;
CREATE VIEW spreads AS SELECT g,
    (stddev(n), stddev_pop(n), stddev_samp(n), variance(n), var_pop(n), var_samp(n))::text AS ours,
    (stddev(x), stddev_pop(x), stddev_samp(x), variance(x), var_pop(x), var_samp(x))::text AS theirs FROM t GROUP BY g;
SELECT count(*), bool_and(ours = theirs) FROM spreads;  --> 401 | t
SELECT bool_and(ours = theirs) FROM (
    SELECT (stddev(n) OVER w, var_pop(n) OVER w)::text AS ours, (stddev(x) OVER w, var_pop(x) OVER w)::text AS theirs
    FROM t WINDOW w AS (ORDER BY g, i ROWS BETWEEN 3 PRECEDING AND 1 PRECEDING)) s;  --> t
SELECT count(*) FROM pg_aggregate WHERE aggminvtransfn = 'lexint_moments_remove'::regproc;  --> 6
SELECT stddev(n), var_pop(n), percentile_cont(0.5) WITHIN GROUP (ORDER BY n) FROM unnest('{NULL}'::lexint[]) n;  --> NULL | NULL | NULL

-- On ARM the server's compiler may fuse the product and the sum of its interpolation, which rounds once
-- less. Ours rounds each step on every processor, as this SQL does.
SELECT count(*) > 300, bool_and(one = wanted AND many = ARRAY[[wanted, NULL], [xs[cardinality(xs)], xs[1]]])
FROM (SELECT array_agg(x::float8 ORDER BY x) AS xs, percentile_cont(0.37) WITHIN GROUP (ORDER BY n) AS one,
        percentile_cont('{{0.37, NULL}, {1, 0}}'::float8[]) WITHIN GROUP (ORDER BY n) AS many
    FROM t WHERE x IS NOT NULL GROUP BY ROLLUP (g)) s,
    CAST(0.37::float8 * (cardinality(xs) - 1) AS float8) place,
    LATERAL (SELECT xs[floor(place) + 1] AS low, xs[ceil(place) + 1] AS high) around,
    CAST(low + (place - floor(place)) * (high - low) AS float8) wanted;  --> t | t
CREATE VIEW server_fuses AS SELECT version() !~ 'x86_64' AND percentile_cont(0.1) WITHIN GROUP (ORDER BY x) <> 0
FROM unnest('{-1, 9}'::bigint[]) x;
SELECT bool_and(ours = theirs) OR (TABLE server_fuses) FROM (SELECT
    (percentile_cont(0.37) WITHIN GROUP (ORDER BY n), percentile_cont(0.5) WITHIN GROUP (ORDER BY n),
        percentile_cont('{{1, NULL}, {0.25, 0}}'::float8[]) WITHIN GROUP (ORDER BY n DESC),
        percentile_cont('{}'::float8[]) WITHIN GROUP (ORDER BY n), percentile_cont(NULL::float8) WITHIN GROUP (ORDER BY n))::text AS ours,
    (percentile_cont(0.37) WITHIN GROUP (ORDER BY x), percentile_cont(0.5) WITHIN GROUP (ORDER BY x),
        percentile_cont('{{1, NULL}, {0.25, 0}}'::float8[]) WITHIN GROUP (ORDER BY x DESC),
        percentile_cont('{}'::float8[]) WITHIN GROUP (ORDER BY x), percentile_cont(NULL::float8) WITHIN GROUP (ORDER BY x))::text AS theirs
    FROM t GROUP BY ROLLUP (g)) s;  --> t
SELECT percentile_cont(1.5) WITHIN GROUP (ORDER BY n) FROM t;  --> ERROR 22003: not between 0 and 1
SELECT percentile_cont('{NaN}'::float8[]) WITHIN GROUP (ORDER BY n) FROM t;  --> ERROR 22003
SET work_mem = '64kB';
SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY n) FROM generate_series(1::lexint, 50000) n;  --> 25000.5
RESET work_mem;

-- Exact sums lose nothing beside a huge mean, and only the result has to fit.
SELECT variance(10::lexint ^ 200000 + i), stddev_pop(10::lexint ^ 200000 * (i % 2) / 10::lexint ^ 70000) = 5e129999 FROM generate_series(1, 4) i;
--> 1.6666666666666667 | t
SELECT bool_and(ours = theirs) FROM (SELECT (stddev(7::lexint ^ (e + i)), variance(7::lexint ^ (e + i)))::text AS ours,
    (stddev((7::lexint ^ (e + i))::numeric), variance((7::lexint ^ (e + i))::numeric))::text AS theirs
    FROM generate_series(500, 700, 10) e, generate_series(1, 7) i GROUP BY e) s;  --> t
SELECT variance(10::lexint ^ 100000 * i) FROM generate_series(1, 2) i;  --> ERROR 22003
SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY n) FROM unnest('{1, 2, 1e400}'::lexint[]) n;  --> 2
SELECT percentile_cont(1) WITHIN GROUP (ORDER BY n) FROM unnest('{1, 2, 1e400}'::lexint[]) n;  --> ERROR 22003

SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET min_parallel_table_scan_size = 0;
EXPLAIN SELECT stddev(n), var_pop(n) FROM t;  --> contains Partial Aggregate
SELECT stddev(n) = stddev(x), var_pop(n) = var_pop(x) FROM t;  --> t | t
