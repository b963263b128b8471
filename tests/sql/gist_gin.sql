-- Values of up to a million digits, with runs that share more than the stored 200 bytes
SELECT setseed(0.6);
CREATE UNLOGGED TABLE t (id serial, n lexint);
INSERT INTO t (n) SELECT lexint_random(-bound, bound) FROM generate_series(0, 4999) i, power(10::lexint, i % 300) bound;
INSERT INTO t (n) SELECT s * (repeat('3', digits)::lexint + i % 5)
FROM unnest('{192, 193, 194, 195, 3000, 1000000}'::int[]) digits, generate_series(1, 6) i, unnest('{-1, 1}'::int[]) s;
INSERT INTO t (n) SELECT repeat('3', 2500)::lexint + i FROM generate_series(1, 200) i UNION ALL SELECT NULL;
CREATE TABLE probes AS SELECT n + id % 2 AS p FROM t WHERE id % 250 = 0 OR id BETWEEN 5000 AND 5072 AND id % 3 = 0;
CREATE VIEW answers AS SELECT md5(string_agg(concat_ws(' ', (SELECT sum(id) FROM t WHERE n = p),
    (SELECT sum(id) FROM t WHERE n < p), (SELECT sum(id) FROM t WHERE n <= p), (SELECT sum(id) FROM t WHERE n > p),
    (SELECT sum(id) FROM t WHERE n >= p AND n < p + 3), (SELECT sum(id) FROM t WHERE n > (p % 1e199)::numeric - 0.5),
    (SELECT sum(id) FROM t WHERE n = (p % 1e199)::numeric)), '')) FROM probes;
CREATE VIEW others AS SELECT sum((SELECT sum(id) FROM t WHERE n <> p)) FROM probes;
CREATE TABLE scanned AS SELECT * FROM answers, others;
SET enable_seqscan = off;

CREATE INDEX i ON t USING gin (n);
EXPLAIN TABLE answers;  --> omits Seq Scan on t
SELECT md5 = (TABLE answers) FROM scanned;  --> t
DROP INDEX i;

-- Built from sorted keys, and then by inserts
CREATE INDEX i ON t USING gist (n);
EXPLAIN SELECT * FROM answers, others;  --> omits Seq Scan on t
SELECT md5 = (TABLE answers), sum = (TABLE others) FROM scanned;  --> t | t
CREATE TABLE copy AS SELECT * FROM t ORDER BY random();
TRUNCATE t;
INSERT INTO t TABLE copy;
SET enable_bitmapscan = off;
SELECT md5 = (TABLE answers), sum = (TABLE others) FROM scanned;  --> t | t
RESET enable_bitmapscan;

-- Inserts keep the tree selective, even among values that differ only in their last digits.
CREATE TABLE serials (n lexint);
CREATE INDEX ON serials USING gist (n);
INSERT INTO serials SELECT 1e77::lexint + i FROM generate_series(1, 30000) i ORDER BY random();
SELECT max(pages_read('SELECT * FROM serials WHERE n = 1e77::lexint + ' || i)) < 9 FROM generate_series(1, 30000, 1000) i;  --> t

-- Beside other columns
CREATE TABLE balances (n lexint, blocks int8range, tags text[], EXCLUDE USING gist (n WITH =, blocks WITH &&));
CREATE INDEX tagged ON balances USING gin (n, tags);
INSERT INTO balances VALUES (7::lexint ^ 9000, '[1,5)', '{a}'), (7::lexint ^ 9000, '[5,9)', '{b}'), (7::lexint ^ 9000 + 1, '[1,9)', '{a}');
INSERT INTO balances VALUES (7::lexint ^ 9000, '[4,6)');  --> ERROR 23P01
EXPLAIN SELECT blocks FROM balances WHERE n = 7::lexint ^ 9000 AND tags @> '{a}';  --> contains Index Cond
SELECT blocks FROM balances WHERE n = 7::lexint ^ 9000 AND tags @> '{a}';  --> [1,5)
