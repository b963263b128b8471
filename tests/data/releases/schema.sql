-- What a user of any release can have stored. Each VERSION.dump beside this file is
-- `pg_dump --no-owner` of a database in which that release's own build ran
--
--     CREATE EXTENSION lexint SCHEMA public;
--     CREATE EXTENSION lexint_numeric;    -- from 0.2.0 on
--
-- and then this file, through psql. The \restrict lines, which hold a random key, are left out.

SELECT extversion >= '0.2.0' AS has_floats, extversion >= '0.5.0' AS has_digest
FROM pg_extension WHERE extname = 'lexint' \gset

-- Each division by a numeric drops a remainder in some row.
CREATE TABLE amounts (
    id integer PRIMARY KEY,
    n lexint CHECK (n < 1e50),
    x numeric,
    small lexint CHECK (small / 1000.0 <= 1),
    thousands lexint GENERATED ALWAYS AS (n / 1000.0) STORED,
    doubled lexint GENERATED ALWAYS AS (2.0 * n) STORED
);
INSERT INTO amounts VALUES
    (1, 1500000000000000999, 7, 1999), (2, -250000000000000001, 3.0, 0), (3, '1e49', 1e30, -5), (4, 7, 2, NULL);
CREATE UNIQUE INDEX by_quotient ON amounts ((n / 1e3));
CREATE INDEX by_sum ON amounts ((n + 1e30)) WHERE n / 1e18 >= 0;
CREATE VIEW arithmetic AS
SELECT id, thousands, doubled, n / 1e18 AS ether, n / x AS by_column, x / n AS inverse, 100.0 * n / 3 AS percent,
    n::numeric * n / 7 AS square, n + 1.0 - x AS shifted, x - n AS mirrored, pg_typeof(n / x)::text ~ 'lexint' AS is_whole
FROM amounts;

CREATE TABLE powers AS SELECT i, (-7)::lexint ^ (i * i * 29) AS n FROM generate_series(0, 11) i;
CREATE INDEX by_prefix ON powers (lexint_prefix(n));
CREATE INDEX by_tree ON powers USING spgist (n);
CREATE INDEX by_hash ON powers USING hash (n);
CREATE VIEW ranked AS SELECT i, rank() OVER (ORDER BY n), n % 1000003 AS residue, md5(n::text) FROM powers;

\if :has_floats
CREATE INDEX by_gist ON powers USING gist (n);
CREATE INDEX by_gin ON powers USING gin (n);

CREATE DOMAIN capped AS lexint CHECK (VALUE < 10^30 AND VALUE >= -(2^255));
CREATE TABLE limited (
    n capped CHECK (n <= 10^24 AND n <> 2^64 AND n <> 1e20::real AND n <> ALL (ARRAY[2^70, 10^23])),
    is_wide boolean GENERATED ALWAYS AS (n >= 2^64) STORED
);
INSERT INTO limited VALUES (5), (18446744073709551617);
CREATE INDEX above ON limited (n) WHERE n > 2^63;
CREATE VIEW floats AS
SELECT n, is_wide, n > 10^30 AS is_huge, n IN (2^64, 5) AS is_listed, (n, 1) > (2^64, 2) AS is_later, n / 10^1 AS tenth
FROM limited;

CREATE FUNCTION lax(n lexint) RETURNS lexint SET lexint.ambiguity = allow RETURN n / 2.0;
CREATE FUNCTION warned(n lexint) RETURNS lexint SET lexint.ambiguity = warning RETURN n / 2.0;
CREATE FUNCTION careful(n lexint) RETURNS lexint SET lexint.ambiguity = error RETURN n / 2;
CREATE FUNCTION exact(n lexint) RETURNS lexint SET lexint.ambiguity = error RETURN n * 1e1;
CREATE VIEW calls AS SELECT id, lax(n), warned(n), careful(n), exact(n) FROM amounts;

SET search_path = lexint_numeric, pg_catalog, public;
CREATE TABLE public.shares (n lexint CHECK (n / 2.0 <> 3), half numeric GENERATED ALWAYS AS (n / 2.0) STORED);
INSERT INTO shares VALUES (7), (1999999999999999999);
CREATE INDEX by_half ON shares ((n / 2.0));
CREATE VIEW public.fractions AS
SELECT half, n / 1e18 AS ether, 1.0 / n AS inverse, n * 0.5 AS product, 0.5 + n - 0.25 AS sum, n - 0.5 AS difference,
    n % 2.5 AS remainder, mod(7.5, n), round(power(n, 0.5), 3) AS root
FROM shares;
RESET search_path;
\endif

\if :has_digest
CREATE UNIQUE INDEX each_once ON powers (lexint_prefix(n), lexint_digest(n));
\endif

-- Every row of every view, and beside it what the release itself computed.
CREATE FUNCTION results(OUT name name, OUT result text) RETURNS SETOF record LANGUAGE plpgsql AS $$
BEGIN
    FOR name IN SELECT viewname FROM pg_views WHERE schemaname = 'public' LOOP
        RETURN QUERY EXECUTE format('SELECT %L::name, v::text FROM public.%1$I v', name);
    END LOOP;
END $$;
CREATE TABLE released AS SELECT * FROM results() ORDER BY 1, 2;
