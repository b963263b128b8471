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

-- A summary must outlive the row whose out-of-line value it holds.
CREATE TABLE long (n lexint);
INSERT INTO long VALUES (repeat('7', 2500)::lexint), (5);
CREATE INDEX ON long USING brin (n lexint_minmax_multi_ops);
DELETE FROM long WHERE n > 5;
VACUUM long;
SELECT count(*) FROM long WHERE n >= repeat('7', 2500)::lexint;  --> 0
INSERT INTO long VALUES (repeat('8', 2500)::lexint);
SELECT count(*) FROM long WHERE n > 5;  --> 1

-- A summary that outgrows its page fails the vacuum, not the insert. These are the ways out.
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

CREATE TABLE bounded (n lexint(240), m lexint(4000));
CREATE INDEX ON bounded USING brin (n lexint_minmax_multi_ops) WITH (pages_per_range = 64);
CREATE INDEX ON bounded USING brin (m) WITH (pages_per_range = 64);
INSERT INTO bounded SELECT -lexint_random(1e239, 1e240::lexint - 1), -lexint_random(1e3999, 1e4000::lexint - 1) FROM generate_series(1, 5000);
VACUUM bounded;
SELECT count(*) FROM bounded WHERE n < 0;  --> 5000
INSERT INTO bounded VALUES (2::lexint ^ 2048);  --> ERROR 22003
