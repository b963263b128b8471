SELECT count(*), bool_and(amvalidate(oid)) FROM pg_opclass WHERE opcintype = 'lexint'::regtype;  --> 8 | t

-- Values of up to a million digits. Some repeat, and some differ only far past any stored prefix.
SELECT setseed(0.1);
CREATE UNLOGGED TABLE t (id serial, n lexint);
INSERT INTO t (n) SELECT lexint_random(-bound, bound) FROM generate_series(0, 2999) i, power(10::lexint, i % 1100) bound;
INSERT INTO t (n) SELECT s * (repeat('3', digits)::lexint + i % 5)
FROM unnest('{1016, 1017, 1018, 1019, 3000, 1000000}'::int[]) digits, generate_series(1, 6) i, unnest('{-1, 1}'::int[]) s;
INSERT INTO t (n) SELECT repeat('3', 2500)::lexint + i FROM generate_series(1, 200) i;
INSERT INTO t (n) VALUES (7::lexint ^ 20000), (NULL);
CREATE TABLE probes AS SELECT n + id % 2 AS p FROM t WHERE id % 100 = 0 OR id BETWEEN 3000 AND 3072 AND id % 3 = 0 OR id > 3270;

CREATE VIEW equal AS SELECT md5(string_agg(ARRAY(SELECT id FROM t WHERE n = p ORDER BY id)::text, '')) FROM probes;
CREATE VIEW ranges AS SELECT md5(string_agg(concat_ws(' ',
    (SELECT sum(id) FROM t WHERE n < p), (SELECT sum(id) FROM t WHERE n <= p),
    (SELECT sum(id) FROM t WHERE n > p), (SELECT sum(id) FROM t WHERE n >= p AND n < (SELECT p + 3))), '')) FROM probes;
CREATE TABLE scanned AS SELECT (TABLE equal) AS equal, (TABLE ranges) AS ranges,
    ARRAY(SELECT id FROM t ORDER BY n DESC, id LIMIT 40) AS top;
SET enable_seqscan = off;

CREATE INDEX ON t (n);  --> ERROR 54000

CREATE INDEX by_hash ON t USING hash (n);
EXPLAIN TABLE equal;  --> contains by_hash
SELECT equal = (TABLE equal) FROM scanned;  --> t
SELECT id FROM t WHERE n = 7::lexint ^ 20000;  --> 3273
DROP INDEX by_hash;

CREATE INDEX by_tree ON t USING spgist (n);
EXPLAIN SELECT * FROM equal, ranges;
--> contains by_tree
--> omits Seq Scan on t
SELECT equal = (TABLE equal), ranges = (TABLE ranges) FROM scanned;  --> t | t
SET enable_bitmapscan = off;
SELECT equal = (TABLE equal), ranges = (TABLE ranges) FROM scanned;  --> t | t
SELECT id, lexint_digit_count(n) FROM t WHERE n = 7::lexint ^ 20000;  --> 3273 | 16902
SELECT id FROM t WHERE n IS NULL;  --> 3274
RESET enable_bitmapscan;

CREATE INDEX by_prefix ON t (lexint_prefix(n));
EXPLAIN SELECT id FROM t ORDER BY lexint_prefix(n), n LIMIT 5;
--> contains Incremental Sort
--> contains Index Scan using by_prefix
SELECT top = ARRAY(SELECT id FROM t ORDER BY lexint_prefix(n) DESC, n DESC, id LIMIT 40) FROM scanned;  --> t
SELECT id FROM t WHERE lexint_prefix(n) = lexint_prefix(7::lexint ^ 20000);  --> 3273

-- An insert needs no more than a prefix of the value.
INSERT INTO t (n) VALUES (repeat('8', 50000000)::lexint);
SELECT lexint_digit_count(n) FROM t WHERE n > 10::lexint ^ 2000000;  --> 50000000

CREATE TABLE once (n lexint, EXCLUDE USING hash (n WITH =));
INSERT INTO once VALUES (7::lexint ^ 200000), (7::lexint ^ 200000 + 1);
INSERT INTO once VALUES (7::lexint ^ 200000);  --> ERROR 23P01
