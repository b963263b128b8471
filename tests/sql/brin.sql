CREATE TABLE t AS SELECT i, CASE WHEN i % 500 = 0 THEN -1e400 ELSE (i - 15000) * 1e30 END::lexint AS n
FROM generate_series(1, 30000) i;
INSERT INTO t VALUES (0, NULL);
SET enable_seqscan = off;

-- How many heap pages a query reads through a bitmap
CREATE FUNCTION pages(condition text) RETURNS int LANGUAGE plpgsql AS $$
DECLARE plan json;
BEGIN
    EXECUTE 'EXPLAIN (ANALYZE, FORMAT json) SELECT * FROM t WHERE ' || condition INTO plan;
    RETURN plan #>> '{0, Plan, Lossy Heap Blocks}';
END $$;

CREATE INDEX by_block ON t USING brin (n) WITH (pages_per_range = 4);
SELECT count(*), pages('n > 14900e30') < 10 FROM t WHERE n > 14900e30;  --> 99 | t
SELECT count(*) FROM t WHERE n <= -1e400;  --> 60
DROP INDEX by_block;

-- Outliers in every range defeat one interval, but not several.
CREATE INDEX by_block ON t USING brin (n lexint_minmax_multi_ops) WITH (pages_per_range = 8);
SELECT count(*), pages('n BETWEEN 1e30 AND 9e30') < 20 FROM t WHERE n BETWEEN 1e30 AND 9e30;  --> 9 | t
SELECT i FROM t WHERE n IS NULL;  --> 0
DROP INDEX by_block;

CREATE INDEX by_block ON t USING brin (n lexint_bloom_ops (n_distinct_per_range = 600)) WITH (pages_per_range = 4);
SELECT i, pages('n = 7e30') < 30 FROM t WHERE n = 7e30;  --> 15007 | t

-- The default class takes any length, in a build, an insert and a vacuum. Long values are still skipped by their starts.
DROP INDEX by_block;
INSERT INTO t VALUES (-1, 7::lexint ^ 29582);
CREATE INDEX by_block ON t USING brin (n) WITH (pages_per_range = 4);
INSERT INTO t SELECT -i, i * 10::lexint ^ 25000 FROM generate_series(2, 2000) i;
VACUUM t;
REINDEX INDEX by_block;
SELECT i, pages('n = 7::lexint ^ 29582') <= 4 FROM t WHERE n = 7::lexint ^ 29582;  --> -1 | t
SELECT i, pages('n = 1500 * 10::lexint ^ 25000') <= 4 FROM t WHERE n = 1500 * 10::lexint ^ 25000;  --> -1500 | t

-- So does an index with the most columns that PostgreSQL allows, and one beside a Bloom filter.
CREATE TABLE wide (n lexint, m lexint) WITH (autovacuum_enabled = off);
DO $$ BEGIN EXECUTE format('CREATE INDEX ON wide USING brin (%s) WITH (pages_per_range = 1)', repeat('n, ', 31) || 'm'); END $$;
CREATE INDEX ON wide USING brin (n, m lexint_bloom_ops) WITH (pages_per_range = 1);
INSERT INTO wide SELECT n, CASE WHEN i % 9 > 0 THEN n END FROM generate_series(-300, 300) i, LATERAL (SELECT i * 3::lexint ^ 20000) s (n);
VACUUM wide;
REINDEX TABLE wide;
SELECT count(*) FROM wide WHERE n > 0 AND m = 7 * 3::lexint ^ 20000;  --> 1

-- A summary must outlive the row whose out-of-line value it holds.
CREATE TABLE long (n lexint);
INSERT INTO long VALUES (repeat('7', 2500)::lexint), (5);
CREATE INDEX ON long USING brin (n lexint_minmax_multi_ops);
DELETE FROM long WHERE n > 5;
VACUUM long;
SELECT count(*) FROM long WHERE n >= repeat('7', 2500)::lexint;  --> 0
INSERT INTO long VALUES (repeat('8', 2500)::lexint);
SELECT count(*) FROM long WHERE n > 5;  --> 1

-- A minmax-multi summary that outgrows its page fails the vacuum, not the insert. These are the ways out.
SELECT setseed(0.2);
CREATE TABLE moduli (n lexint) WITH (autovacuum_enabled = off);
CREATE INDEX several ON moduli USING brin (n lexint_minmax_multi_ops) WITH (pages_per_range = 4);
INSERT INTO moduli VALUES (1);
INSERT INTO moduli SELECT i FROM generate_series(1, 1000) i;
INSERT INTO moduli SELECT lexint_random(0, 2::lexint ^ 2048) FROM generate_series(1, 300);
VACUUM moduli;  --> ERROR 54000: index row
DROP INDEX several;
CREATE INDEX several ON moduli USING brin (n lexint_minmax_multi_ops (values_per_range = 12)) WITH (pages_per_range = 4);
INSERT INTO moduli SELECT lexint_random(0, 2::lexint ^ 2048) FROM generate_series(1, 300);
VACUUM moduli;

CREATE TABLE bounded (n lexint(240));
CREATE INDEX ON bounded USING brin (n lexint_minmax_multi_ops) WITH (pages_per_range = 64);
INSERT INTO bounded SELECT -lexint_random(1e239, 1e240::lexint - 1) FROM generate_series(1, 5000);
VACUUM bounded;
SELECT count(*) FROM bounded WHERE n < 0;  --> 5000
INSERT INTO bounded VALUES (2::lexint ^ 2048);  --> ERROR 22003
