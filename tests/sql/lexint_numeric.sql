-- The cases of mixed.sql, with lexint_numeric first in the path.
CREATE EXTENSION lexint_numeric;
CREATE TABLE t (n lexint);
INSERT INTO t VALUES (1500000000000000000), (250000000000000000);
CREATE TABLE pair AS SELECT generate_series(1::lexint, 2) AS n;
CREATE TABLE converted (v numeric(78, 0) CHECK (v / 1e18 <= 1));
CREATE TABLE words (n lexint CHECK (n < 2^256));
SET search_path = lexint_numeric, pg_catalog, public;

SELECT sum(n / 1e18) FROM t;  --> 1.75000000000000000000
SELECT 7::lexint / 2.0, 100.0 * 1::lexint / 3;  --> 3.5000000000000000 | 33.3333333333333333
SELECT 1::lexint::numeric / 3::lexint;  --> 0.33333333333333333333
SELECT sum(n) / 4::numeric FROM generate_series(1::lexint, 4) n;  --> 2.5000000000000000
ALTER TABLE converted ALTER v TYPE lexint(78, 0);
INSERT INTO converted VALUES (1.9e18);  --> ERROR 23514
SELECT n, 5::lexint > 4.5 FROM pair WHERE n > (SELECT avg(n) FROM pair);  --> 2 | t
SELECT n * 0.5, n / 10^18 FROM t LIMIT 1;  --> 750000000000000000.0 | 1.5
INSERT INTO words VALUES (2::lexint ^ 256);  --> ERROR 23514
INSERT INTO words VALUES (5 * 10^22);  --> ERROR 22023: write 5e22
SELECT stddev(n), percentile_cont(0.5) WITHIN GROUP (ORDER BY n), min(floor(n / 2)), to_char(max(n) * 1000, 'FM9G999') FROM pair;
--> 0.70710678118654752440 | 1.5 | 0 | 2,000

SELECT 7::lexint % 2.5, mod(7.5, 2::lexint), 4::lexint ^ 0.5, power(1.5, 2::lexint), pow(4::lexint, 0.5) = 2;
--> 2.0 | 1.5 | 2.0000000000000000 | 2.2500000000000000 | t
SELECT 7::lexint / 2, pg_typeof(7::lexint + 1), pg_typeof(7::lexint + 1e30);  --> 3 | lexint | numeric

SELECT mod(7::lexint, '2.5'), 1999999999999999999::lexint / 1e18;  --> 2.0 | 1.9999999999999999990

-- It serves every role, and only those whose path has it before lexint.
CREATE ROLE analyst;
SET ROLE analyst;
SELECT 7::lexint * 0.5;  --> 3.5
RESET ROLE;
RESET search_path;
SELECT 7::lexint * 0.5;  --> ERROR 22023
SET search_path = lexint_numeric, pg_catalog, public;

-- Whoever may create a schema can install it.
DROP TABLE converted;
DROP EXTENSION lexint_numeric;
DROP SCHEMA lexint_numeric;
DO $$ BEGIN EXECUTE format('GRANT CREATE ON DATABASE %I TO analyst', current_database()); END $$;
SET ROLE analyst;
CREATE EXTENSION lexint_numeric;
SELECT 7::lexint * 0.5;  --> 3.5
