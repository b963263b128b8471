SELECT lexint_digest(n) = sha256(n::text::bytea) AND lexint_digest(n) = sha256(lexint_send(n))
FROM unnest(ARRAY[0, -42, 7::lexint ^ 5000, -(7::lexint ^ 5000)]) n GROUP BY 1;  --> t
SELECT lexint_digest(42);  --> \x73475cb40a568e8da8a045ced110137e159f890ac4da883b6b17dc651b3a8049

-- One index gives order, uniqueness and look-ups, also among values that start alike.
CREATE TABLE near AS SELECT i, 2::lexint ^ 33000 + i AS n FROM generate_series(1, 3000) i ORDER BY md5(i::text);
CREATE UNIQUE INDEX once ON near (lexint_prefix(n), lexint_digest(n));
ANALYZE near;
SELECT i FROM near WHERE n = 2::lexint ^ 33000 + 77;  --> 77
SELECT pages_read('SELECT i FROM near WHERE n = 2::lexint ^ 33000 + 77') < 50;  --> t
SELECT pages_read('SELECT i FROM near WHERE n = 2::numeric ^ 33000 + 77') < 50;  --> t
SELECT pages_read('SELECT i FROM near WHERE n IN (2::lexint ^ 33000 + 77, 2::lexint ^ 33000 + 78, 5)') < 100;  --> t
SELECT pages_read('SELECT b.i FROM near a JOIN near b ON b.n = a.n + 1 WHERE a.i = 5') < 100;  --> t
SELECT pages_read('SELECT i FROM near WHERE n = (SELECT n FROM near WHERE i = 5)') < 100;  --> t
EXPLAIN SELECT i FROM near WHERE n = 5;
--> contains (lexint_digest(n) =
--> contains Filter: (n = '5'::lexint)
SET enable_seqscan = off; SET enable_sort = off;
EXPLAIN SELECT i FROM near WHERE n >= 5 ORDER BY n LIMIT 1;
--> contains LexintOrder
--> omits lexint_digest(n) >
SELECT i FROM near ORDER BY n DESC LIMIT 2 OFFSET 1;
--> 2999
--> 2998
SET plan_cache_mode = force_generic_plan;
PREPARE find (numeric) AS SELECT count(*) FROM near WHERE n = $1;
EXPLAIN EXECUTE find (1);  --> contains lexint_digest(n) =
EXECUTE find (2::numeric ^ 33000 + 1);  --> 1
EXECUTE find (2::numeric ^ 33000 + 1.5);  --> 0
SELECT count(*) FROM near WHERE n = ANY ('{NaN, Infinity, -Infinity, -0.5, NULL}'::numeric[]) OR n = 'NaN'::float8;  --> 0
RESET ALL;

-- A row that is found by its digest is still checked. This index has the digest of 1 for every row.
CREATE TABLE forged AS SELECT i::lexint AS n FROM generate_series(1, 3) i;
CREATE INDEX forgery ON forged (lexint_digest(n ^ 0));
CREATE INDEX honest ON forged (lexint_digest(n));
UPDATE pg_index SET indexprs = (SELECT indexprs FROM pg_index WHERE indexrelid = 'honest'::regclass) WHERE indexrelid = 'forgery'::regclass;
DROP INDEX honest;
SET enable_seqscan = off;
EXPLAIN (ANALYZE) SELECT n FROM forged WHERE n = 1;  --> contains Rows Removed by Filter: 2
SELECT n FROM forged WHERE n = 1;  --> 1
RESET ALL;

INSERT INTO near VALUES (0, 2::lexint ^ 33000 + 1);  --> ERROR 23505
INSERT INTO near VALUES (0, 2::lexint ^ 33000 + 1), (0, 2::lexint ^ 33000)
ON CONFLICT (lexint_prefix(n), lexint_digest(n)) DO UPDATE SET i = -near.i RETURNING i;
--> -1
--> 0
