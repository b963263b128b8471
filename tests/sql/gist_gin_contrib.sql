-- Indexes that hold a numeric through the contrib modules survive its conversion.
CREATE EXTENSION btree_gist;
CREATE EXTENSION btree_gin;
CREATE TABLE t (chain int, n numeric(78, 0), blocks int8range, tags text[],
    EXCLUDE USING gist (chain WITH =, n WITH =, blocks WITH &&));
CREATE INDEX tagged ON t USING gin (chain, n, tags);
INSERT INTO t SELECT i % 2, 1e70 + i / 2, '[1,5)', '{a}' FROM generate_series(0, 2999) i;
ALTER TABLE t ALTER n TYPE lexint(78);
INSERT INTO t VALUES (1, 1e70 + 9, '[4,6)');  --> ERROR 23P01
INSERT INTO t VALUES (2, 1e70 + 9, '[4,6)');
SET enable_seqscan = off;
SELECT count(*) FROM t WHERE chain = 1 AND n < 1e70 + 10 AND tags @> '{a}';  --> 10
