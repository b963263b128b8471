-- Values that start alike. A sort fetches each a few times, and not for each comparison.
CREATE UNLOGGED TABLE near AS SELECT i, 2::lexint ^ 33000 + i AS n FROM generate_series(1, 3000) i ORDER BY md5(i::text);
ANALYZE near;
SELECT pages_read('SELECT i FROM near ORDER BY n') / 3000 < 12;  --> t
SELECT well_estimated('SELECT FROM near WHERE n > 2::lexint ^ 33000 + 1500'), well_estimated('SELECT FROM near WHERE n <= 2::lexint ^ 33000 + 500'),
    well_estimated('SELECT FROM near WHERE n = 2::lexint ^ 33000 + 500');  --> t | t | t
SELECT pg_column_size(histogram_bounds) < 1100000 FROM pg_stats WHERE tablename = 'near' AND attname = 'n';  --> t

-- It reads a value only about as far as its first difference, and the first value not at all if nothing ties with it.
CREATE UNLOGGED TABLE early AS SELECT i, (1e40 + i)::lexint * 10::lexint ^ 200000 AS n FROM generate_series(1, 100) i ORDER BY md5(i::text);
SELECT pages_read('SELECT i FROM early ORDER BY n') < 100 * 8 + 50;  --> t
CREATE UNLOGGED TABLE apart AS SELECT i, i * 10::lexint ^ 2000000 AS n FROM generate_series(1, 3) i;
SELECT max(sign(n)) FROM apart;  --> 1
SELECT pages_read('SELECT i FROM apart ORDER BY n') < 20;  --> t

-- Each run of an ordered scan is abbreviated from its own first value.
CREATE UNLOGGED TABLE runs AS SELECT i, (i % 3 + 2)::lexint ^ 9000 + i AS n FROM generate_series(1, 1500) i ORDER BY md5(i::text);
CREATE INDEX ON runs (lexint_prefix(n));
ANALYZE runs;
SELECT pages_read('SELECT i FROM runs ORDER BY n') / 1500 < 15;  --> t
SET enable_sort = off;
EXPLAIN SELECT i FROM runs ORDER BY n;  --> contains LexintOrder
SELECT pages_read('SELECT i FROM runs ORDER BY n') / 1500 < 15;  --> t
SELECT ARRAY(SELECT i FROM runs ORDER BY n) = ARRAY(SELECT i FROM runs ORDER BY i % 3, i);  --> t
RESET enable_sort;

-- If all rows tie, the index is of no use under a limit. The plan reads no more than the other would.
CREATE UNLOGGED TABLE one_run AS SELECT i, 2::lexint ^ 8000 + i AS n FROM generate_series(1, 5000) i ORDER BY md5(i::text);
CREATE INDEX ON one_run (lexint_prefix(n));
ANALYZE one_run;
CREATE TABLE counts AS SELECT pages_read('SELECT i FROM one_run ORDER BY n LIMIT 10') AS pages;
SET enable_sort = off;
SELECT pages <= pages_read('SELECT i FROM one_run ORDER BY n LIMIT 10') FROM counts;  --> t
RESET enable_sort; SET enable_indexscan = off;
SELECT pages <= pages_read('SELECT i FROM one_run ORDER BY n LIMIT 10') FROM counts;  --> t
RESET enable_indexscan;

-- Distinct and common values are counted, however late they differ.
CREATE TABLE two AS SELECT 10::lexint ^ 3000 + i % 2 AS n, -(10::lexint ^ 3000) - CASE WHEN i % 10 > 0 THEN 0 ELSE i END AS skewed
FROM generate_series(1, 5000) i;
ANALYZE two;
SELECT n_distinct FROM pg_stats WHERE tablename = 'two' AND attname = 'n';  --> 2
EXPLAIN SELECT FROM two WHERE n = 10::lexint ^ 3000;  --> contains rows=2500 width
EXPLAIN SELECT FROM two WHERE n > 10::lexint ^ 3000;  --> contains rows=2500 width
SELECT well_estimated('SELECT FROM two WHERE skewed = -(10::lexint ^ 3000)'), well_estimated('SELECT FROM two WHERE skewed = -(10::lexint ^ 3000) - 20');  --> t | t
-- These are too long for all to be kept as common values.
CREATE TABLE longer AS SELECT 10::lexint ^ 70000 + i % 2 AS n, 10::lexint ^ 60000 + i % 20 AS many FROM generate_series(1, 200) i;
ANALYZE longer;
SELECT string_agg(n_distinct::text, ' ' ORDER BY attname) FROM pg_stats WHERE tablename = 'longer';  --> 20 2
SELECT well_estimated('SELECT FROM longer WHERE n = 10::lexint ^ 70000'), well_estimated('SELECT FROM longer WHERE n > 5'),
    well_estimated('SELECT FROM longer WHERE many = 10::lexint ^ 60000 + 19'), well_estimated('SELECT FROM longer WHERE many > 10::lexint ^ 60000 + 9');  --> t | t | t | t
