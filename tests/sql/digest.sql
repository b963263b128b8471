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
--> no warning

-- A unique prefix alone takes different values for duplicates.
CREATE TABLE lossy (id int UNIQUE, n lexint);
CREATE UNIQUE INDEX by_prefix ON lossy (lexint_prefix(n));
INSERT INTO lossy VALUES (1, 2::lexint ^ 4423 - 1), (2, 2::lexint ^ 4423 + 1) ON CONFLICT DO NOTHING RETURNING id;  --> 1
--> WARNING unique index "by_prefix" can take different lexint values for duplicates
INSERT INTO lossy VALUES (3, 3) ON CONFLICT (lexint_prefix(n)) DO UPDATE SET id = 0;
--> WARNING (lexint_prefix(n), lexint_digest(n))
WITH added AS (INSERT INTO lossy VALUES (3, 3) ON CONFLICT DO NOTHING) SELECT;  --> WARNING "by_prefix"
INSERT INTO lossy VALUES (4, 4) ON CONFLICT (id) DO NOTHING;  --> no warning
INSERT INTO lossy VALUES (4, 4) ON CONFLICT ON CONSTRAINT lossy_id_key DO NOTHING;  --> no warning
INSERT INTO lossy VALUES (5, 5);  --> no warning
SET lexint.ambiguity = error;
INSERT INTO lossy VALUES (6, 6) ON CONFLICT DO NOTHING;  --> WARNING "by_prefix"
SET lexint.ambiguity = strict;
INSERT INTO lossy VALUES (7, 7) ON CONFLICT DO NOTHING;  --> WARNING "by_prefix"
SET lexint.ambiguity = allow;
INSERT INTO lossy VALUES (8, 8) ON CONFLICT DO NOTHING;  --> no warning
RESET lexint.ambiguity;

-- Other columns help only if they tell such values apart.
CREATE DOMAIN word AS lexint(78);
CREATE FUNCTION digest_of(n lexint) RETURNS bytea IMMUTABLE RETURN sha256(lexint_send(n));
CREATE TABLE t (owner bytea, n lexint, m lexint, short word, digest bytea GENERATED ALWAYS AS (lexint_digest(n)) STORED);
CREATE UNIQUE INDEX ON t (lexint_prefix(n), digest_of(n));
CREATE UNIQUE INDEX ON t (lexint_prefix(n), digest);
CREATE UNIQUE INDEX ON t (lexint_prefix(n, 9), n);
CREATE UNIQUE INDEX ON t (lexint_prefix(short));
CREATE INDEX ON t (lexint_prefix(n));
INSERT INTO t (n) VALUES (1) ON CONFLICT DO NOTHING;  --> no warning
CREATE UNIQUE INDEX i ON t (owner, lexint_digit_count(n), lexint_prefix(n), lexint_prefix(n, 300), lexint_digest(m)) INCLUDE (digest);
INSERT INTO t (n) VALUES (1) ON CONFLICT DO NOTHING;  --> WARNING "i"
DROP INDEX i; CREATE UNIQUE INDEX i ON t (lexint_prefix(short, 40));
INSERT INTO t (n) VALUES (1) ON CONFLICT DO NOTHING;  --> WARNING "i"
CREATE TABLE parts (id int, n lexint) PARTITION BY HASH (id);
CREATE TABLE part PARTITION OF parts FOR VALUES WITH (MODULUS 1, REMAINDER 0);
CREATE UNIQUE INDEX shared ON parts (id, lexint_prefix(n));
INSERT INTO parts VALUES (1, 1) ON CONFLICT (id, lexint_prefix(n)) DO NOTHING;  --> WARNING "shared"
