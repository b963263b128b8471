-- The same rows in two schemas. `ours` has lexint columns under every kind of index, and `twin` has
-- numeric columns and no index on them.

SELECT setseed(0.16);
CREATE ROLE member;

-- Both signs of short values, of runs that share a short or a default prefix, and of values that
-- are stored out of line. Zero and NULL are common.
CREATE TABLE pool AS
SELECT s * (base + i) AS value
FROM (VALUES (0, 9), (1e30, 5), (1e250, 5), (2e250, 1)) runs (base, last), generate_series(0, last) i, unnest('{-1, 1}'::int[]) s
UNION ALL SELECT unnest('{0, 0, 0, 0, NULL, NULL, NULL, NULL, 1e2100, -1e2100}'::numeric[])
UNION ALL SELECT unnest(ARRAY[1e2100 + 1, 3e2100, 1e2099, -1e2101, 1e2500, -1e2500, -1e2500 - 2])
UNION ALL SELECT 1e2500 + unnest(ARRAY[1, 2, 5, 1e1200, 1e1200 + 3]);

CREATE TABLE rows AS
SELECT name, id, nullif(floor(random() * 5)::int, 4) AS k,
    list[1 + floor(random() * cardinality(list))] AS n, list[1 + floor(random() * cardinality(list))] AS m
FROM unnest('{a, b, c, d, ranged, listed, scattered, hashed, secured}'::text[]) name, generate_series(1, 90) id,
    (SELECT array_agg(value) AS list FROM pool) pool;

-- Outer rows for correlated subqueries, with a value and an array of each type of number
CREATE TABLE outer_rows AS
SELECT id, nullif(floor(random() * 14)::int - 6, 7) AS i, floor(random() * 24 - 12)::numeric / 2 AS half,
    list[1 + floor(random() * cardinality(list))] AS whole
FROM generate_series(1, 12) id, (SELECT array_agg(value) AS list FROM pool) pool;

DO $$
DECLARE
    side text;
    type text;
    t text;
BEGIN
    FOR side, type IN VALUES ('ours', 'lexint'), ('twin', 'numeric') LOOP
        EXECUTE format('CREATE SCHEMA %1$s; SET LOCAL search_path = %1$s, public', side);
        EXECUTE format('CREATE DOMAIN amount AS %1$s;
            CREATE TABLE a (id int, k int, n %1$s, m %1$s);
            CREATE TABLE d (id int, k int, n amount, m %2$s);
            CREATE TABLE hashed1 (m %1$s, n %1$s, k int, id int)', type, replace(type, 'lexint', 'lexint(3000)'));
        CREATE TABLE b (LIKE a);
        CREATE TABLE c (LIKE a);
        CREATE TABLE secured (LIKE a);
        ALTER TABLE secured ENABLE ROW LEVEL SECURITY;
        CREATE POLICY some_rows ON secured USING (id % 3 > 0 AND m IS DISTINCT FROM 2) WITH CHECK (true);
        CREATE TABLE ranged (LIKE a) PARTITION BY RANGE (n);
        CREATE TABLE ranged0 PARTITION OF ranged FOR VALUES FROM (MINVALUE) TO (0);
        CREATE TABLE ranged1 PARTITION OF ranged FOR VALUES FROM (0) TO (1e250 + 2);
        CREATE TABLE ranged2 PARTITION OF ranged FOR VALUES FROM (1e250 + 2) TO (MAXVALUE);
        CREATE TABLE listed (LIKE a) PARTITION BY LIST (n);
        CREATE TABLE listed0 PARTITION OF listed FOR VALUES IN (0, NULL);
        CREATE TABLE listed1 PARTITION OF listed FOR VALUES IN (1, -2, 3, 1e30, -1e250);
        CREATE TABLE listed2 PARTITION OF listed FOR VALUES IN (-1, 2, -3, 4, 1e250 + 1);
        CREATE TABLE listed3 PARTITION OF listed DEFAULT;
        CREATE TABLE scattered (LIKE d) PARTITION BY HASH (n);
        CREATE TABLE scattered0 PARTITION OF scattered FOR VALUES WITH (MODULUS 3, REMAINDER 0);
        CREATE TABLE scattered1 PARTITION OF scattered FOR VALUES WITH (MODULUS 3, REMAINDER 1);
        CREATE TABLE scattered2 PARTITION OF scattered FOR VALUES WITH (MODULUS 3, REMAINDER 2);
        EXECUTE format('CREATE TABLE numbers AS SELECT *, ARRAY[small, -small] AS smalls, ARRAY[plain, 1] AS plains,
                ARRAY[big, NULL, big + 1] AS bigs, ARRAY[whole, plain] AS wholes, ARRAY[own, -own] AS owns,
                ARRAY[checked] AS checkeds, ARRAY[half, whole] AS halfs, ARRAY[single, -single] AS singles, ARRAY[double, 2] AS doubles
            FROM (SELECT id, i::smallint AS small, -i AS plain, (i + 1)::bigint AS big, whole, (-whole)::%s AS own,
                (whole + 1)::amount AS checked, half, half::real AS single, -half::float8 AS double FROM outer_rows) s', type);
        CREATE TABLE hashed (LIKE a) PARTITION BY HASH (id);
        CREATE TABLE hashed0 PARTITION OF hashed FOR VALUES WITH (MODULUS 2, REMAINDER 0);
        ALTER TABLE hashed ATTACH PARTITION hashed1 FOR VALUES WITH (MODULUS 2, REMAINDER 1);
        FOR t IN SELECT DISTINCT name FROM rows LOOP
            EXECUTE format('INSERT INTO %1$s SELECT id, k, n, m FROM rows WHERE name = %1$L
                AND (n IS NOT NULL OR name <> ''ranged'')', t);
        END LOOP;
        EXECUTE format('GRANT USAGE ON SCHEMA %1$s TO member; GRANT ALL ON ALL TABLES IN SCHEMA %1$s TO member', side);
    END LOOP;
END $$;

CREATE FUNCTION twin.lexint_prefix(n numeric) RETURNS bytea LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS 'BEGIN RETURN pg_catalog.lexint_prefix(n::lexint); END';

CREATE INDEX ON ours.a (lexint_prefix(n));
CREATE INDEX ON ours.a (lexint_prefix(m, 12) DESC NULLS LAST, id);
CREATE UNIQUE INDEX ON ours.a (id);
CREATE INDEX ON ours.a (lexint_digest(m));
CREATE INDEX ON ours.b (n);
CREATE INDEX ON ours.b (k, lexint_prefix(m, 3));
CREATE INDEX ON ours.b USING hash (m);
CREATE INDEX ON ours.c USING gist (n);
CREATE INDEX ON ours.c USING gin (m);
CREATE INDEX ON ours.c (lexint_prefix(n, 33)) WHERE k = 1;
CREATE INDEX ON ours.c (lexint_prefix(-m));
CREATE INDEX ON ours.c (n DESC, lexint_prefix(m) DESC) WHERE n BETWEEN -1e40 AND 1e40;
CREATE INDEX ON ours.d (lexint_prefix(n, 1) NULLS FIRST, lexint_digest(n));
CREATE INDEX ON ours.d (lexint_prefix(m, 2600));
CREATE INDEX ON ours.d USING spgist (n);
CREATE INDEX ON ours.d USING brin (m, m lexint_bloom_ops) WITH (pages_per_range = 1);
CREATE INDEX ON ours.d USING brin ((n % 1000) lexint_minmax_multi_ops) WITH (pages_per_range = 1);
CREATE INDEX ON ours.ranged (lexint_prefix(n), lexint_digest(n));
CREATE INDEX ON ours.ranged (k DESC, lexint_prefix(m, 20));
CREATE INDEX ON ours.listed1 (n);
CREATE INDEX ON ours.listed3 (lexint_prefix(n));
CREATE INDEX ON ours.scattered (lexint_prefix(n, 40));
CREATE INDEX ON ours.hashed (lexint_prefix(n, 32));
CREATE INDEX ON ours.hashed1 (lexint_prefix(m));
CREATE INDEX ON ours.secured (lexint_prefix(n), lexint_digest(n) DESC);
CREATE INDEX ON ours.secured (m);
ANALYZE;
