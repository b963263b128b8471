-- A unique prefix takes different values for duplicates, so ON CONFLICT refuses it.
CREATE VIEW twins AS SELECT 1e300::lexint + i AS n FROM generate_series(1, 2) i;
CREATE TABLE lossy (id int UNIQUE, n lexint);
CREATE UNIQUE INDEX by_prefix ON lossy (lexint_prefix(n));
INSERT INTO lossy (n) TABLE twins ON CONFLICT DO NOTHING;  --> ERROR 42P10: ON CONFLICT cannot use index "by_prefix"
INSERT INTO lossy VALUES (3, 3) ON CONFLICT (lexint_prefix(n)) DO UPDATE SET id = 0;  --> ERROR 42P10: (lexint_prefix(n), lexint_digest(n))
WITH added AS (INSERT INTO lossy VALUES (3, 3) ON CONFLICT DO NOTHING) SELECT;  --> ERROR 42P10
DO $$ BEGIN INSERT INTO lossy VALUES (3, 3) ON CONFLICT DO NOTHING; END $$;  --> ERROR 42P10
EXPLAIN ANALYZE INSERT INTO lossy VALUES (3, 3) ON CONFLICT DO NOTHING;  --> ERROR 42P10
CREATE VIEW front AS TABLE lossy;
INSERT INTO front VALUES (3, 3) ON CONFLICT DO NOTHING RETURNING id;  --> ERROR 42P10
SELECT count(*) FROM lossy;  --> 0

-- Another arbiter is not affected, and without ON CONFLICT the duplicate is an error.
INSERT INTO lossy VALUES (4, 4) ON CONFLICT (id) DO NOTHING;
INSERT INTO lossy VALUES (4, 4) ON CONFLICT ON CONSTRAINT lossy_id_key DO NOTHING;
INSERT INTO lossy (n) TABLE twins;  --> ERROR 23505

CREATE TABLE keyed (n lexint, p bytea GENERATED ALWAYS AS (lexint_prefix(n)) STORED PRIMARY KEY);
INSERT INTO keyed TABLE twins ON CONFLICT DO NOTHING;  --> ERROR 42P10: "keyed_pkey"
INSERT INTO keyed VALUES (1e300 + 1);
INSERT INTO keyed VALUES (1e300 + 2) ON CONFLICT (p) DO UPDATE SET n = excluded.n;  --> ERROR 42P10
SELECT n - 1e300 FROM keyed;  --> 1

CREATE TABLE excluding (n lexint, CONSTRAINT apart EXCLUDE (lexint_prefix(n) WITH =));
INSERT INTO excluding TABLE twins ON CONFLICT DO NOTHING;  --> ERROR 42P10: "apart"
INSERT INTO excluding TABLE twins ON CONFLICT ON CONSTRAINT apart DO NOTHING;  --> ERROR 42P10

-- Other columns help only if they hold the value or its digest.
CREATE DOMAIN word AS lexint(78);
CREATE TABLE t (n lexint, m lexint, short word, id text,
    slug text GENERATED ALWAYS AS (lower(id)) STORED,
    parsed lexint GENERATED ALWAYS AS (id::lexint) STORED,
    start bytea GENERATED ALWAYS AS (lexint_prefix(n)) STORED,
    digest bytea GENERATED ALWAYS AS (lexint_digest(n)) STORED);
CREATE FUNCTION prefix_of(n lexint) RETURNS bytea IMMUTABLE RETURN lexint_prefix(n, 100);
CREATE FUNCTION is_refused(key text) RETURNS boolean LANGUAGE plpgsql AS $$ BEGIN
    EXECUTE 'CREATE UNIQUE INDEX i ON t ' || key;
    INSERT INTO t (n, m, short, id) SELECT n, 1, 1, n FROM twins ON CONFLICT DO NOTHING;
    DROP INDEX i; TRUNCATE t;
    RETURN false;
EXCEPTION WHEN invalid_column_reference THEN
    RETURN true;
END $$;
SELECT array_agg(key) FROM unnest(ARRAY[
    '(lexint_prefix(n), lexint_abbreviate(n))', '(slug, lexint_prefix(n))', '(lexint_prefix(n), md5(n::text))',
    '(lexint_digit_count(n), lexint_prefix(n), lexint_prefix(n, 300), lexint_digest(m)) INCLUDE (digest)',
    '(lexint_prefix(short, 40))', '(encode(lexint_prefix(n), ''hex''))', '(prefix_of(n))', '(start, lexint_digest(m))',
    '(lexint_prefix(id::lexint))', '(lexint_prefix(parsed))', '(lexint_prefix(n), lexint_digest(n % 10))'
]) key WHERE NOT is_refused(key);  --> NULL
SELECT array_agg(key) FROM unnest(ARRAY[
    '(lexint_prefix(n), lexint_digest(n))', '(lexint_prefix(n), digest)', '(start, digest)', '(lexint_prefix(n, 9), n)',
    '(lexint_prefix(short))', '(lexint_prefix(n), encode(lexint_digest(n), ''hex''))', '(lexint_prefix(id::lexint), id)',
    '(lexint_prefix(parsed), lexint_digest(id::lexint))', '(lexint_prefix(-n), digest)', '(slug)'
]) key WHERE is_refused(key);  --> NULL

-- A partition's index, inherited or its own, counts if the partition gets a row.
CREATE TABLE parts (id int, n lexint) PARTITION BY LIST (id);
CREATE TABLE one PARTITION OF parts FOR VALUES IN (1);
CREATE TABLE two PARTITION OF parts FOR VALUES IN (2);
CREATE UNIQUE INDEX own ON two (lexint_prefix(n));
INSERT INTO parts SELECT 1, n FROM twins ON CONFLICT DO NOTHING;
INSERT INTO parts SELECT 2, n FROM twins ON CONFLICT DO NOTHING;  --> ERROR 42P10: "own"
TRUNCATE parts; DROP INDEX own; CREATE UNIQUE INDEX ON parts (id, lexint_prefix(n));
INSERT INTO parts VALUES (1, 1) ON CONFLICT (id, lexint_prefix(n)) DO NOTHING;  --> ERROR 42P10
