-- From 2^53 on, a float may not be the integer that it looks like.
CREATE TABLE t (n lexint CHECK (n < 2^256), x float8);
INSERT INTO t VALUES (1e30 + 57, 10^30), (2::lexint ^ 256 - 1, 2^256), (1500000000000000000, 1.5e18), (7, 7);
INSERT INTO t VALUES (2::lexint ^ 256);  --> ERROR 23514
CREATE DOMAIN amount AS lexint;
CREATE TABLE amounts (n amount);

-- Casts and assignments
INSERT INTO t VALUES (2^127-1);  --> ERROR 22023: In place of 2^127, which is a float in SQL, write 2::lexint ^ 127.
INSERT INTO amounts VALUES (1), (10^20+39);  --> ERROR 22023: write 1e20.
SELECT (2^53)::lexint;  --> ERROR 22023: It holds 9007199254740992.
SELECT x::lexint FROM t;  --> ERROR 22023: lexint_from_float(x)
SELECT ARRAY(SELECT x FROM t)::lexint[];  --> ERROR 22023: cannot be cast
UPDATE t SET n = n + 2^64;  --> ERROR 22023: cannot be cast
SELECT 1e15::real::lexint;  --> ERROR 22023: It holds 999999986991104.
SELECT (10^15)::lexint, (1 - 2^53)::lexint, 1e10::real::lexint, (5 * 10^22)::numeric::lexint;
--> 1000000000000000 | -9007199254740991 | 10000000000 | 50000000000000000000000
SELECT lexint_from_float(1e23::float8), lexint_from_float(1e15::real);  --> 99999999999999991611392 | 999999986991104
SELECT lexint_from_float(0.5);  --> ERROR 22023: has a fraction
SELECT lexint_from_float('NaN');  --> ERROR 22003
CREATE TABLE balances AS SELECT 1.1::float8 AS ether;
ALTER TABLE balances ALTER ether TYPE lexint USING ether * 1e18;  --> ERROR 22023: as in x::numeric * 1e18
ALTER TABLE balances ALTER ether TYPE lexint USING ether::numeric * 1e18;
TABLE balances;  --> 1100000000000000000

-- Constants that mean what they say
SELECT count(*) FROM t WHERE n > 10^18 AND n < 2^128 AND 2^129 > n AND n BETWEEN -2.5 * 10^18 AND 10^22;  --> 1
SELECT count(*) FROM t WHERE n IN (2^53 - 1, 1e30, 'Infinity'::float8, 'NaN'::float8) OR n = ANY (ARRAY[2^3 - 1]);  --> 1
SELECT 5::lexint < 2^64, 5::lexint < (2^64)::real;  --> t | t

-- Every other large constant, with an index or without
SELECT min(n) FROM t WHERE n > 10^30;  --> ERROR 22023: write 1e30.
SELECT min(n) FROM t WHERE n > 1e30;  --> 1000000000000000000000000000057
CREATE INDEX ON t (n);
SET enable_seqscan = off;
SELECT FROM t WHERE n >= 2^256-1;  --> ERROR 22023: write 2::lexint ^ 256.
SELECT count(*) FROM t WHERE n >= 2::lexint ^ 256-1;  --> 1
SELECT FROM t WHERE n <= 2^64;  --> ERROR 22023: cannot be compared
SELECT FROM t WHERE 2^64 < n;  --> ERROR 22023: cannot be compared
SELECT FROM t WHERE n < -(2^64);  --> ERROR 22023: cannot be compared
SELECT FROM t WHERE n = 10^18;  --> ERROR 22023: cannot be compared
SELECT FROM t WHERE -(2^53) <> n;  --> ERROR 22023: cannot be compared
SELECT FROM t WHERE n IN (2^127-1, 2^61-1, 7);  --> ERROR 22023: cannot be compared
SELECT FROM t WHERE n NOT IN (7, 1e20::real);  --> ERROR 22023: write 1e20.
SELECT FROM t WHERE n = ANY (ARRAY[2^127-1, NULL, 7]);  --> ERROR 22023: write 2::lexint ^ 127.
SELECT FROM t WHERE n < ALL ('{1e30}'::real[]);  --> ERROR 22023: cannot be compared
SELECT FROM t WHERE n IS DISTINCT FROM 2^64;  --> ERROR 22023: cannot be compared
SELECT FROM t WHERE (n, x) > (10^30, 0);  --> ERROR 22023: cannot be compared
SELECT nullif(n, 2^64) FROM t;  --> ERROR 22023: cannot be compared
SELECT CASE n WHEN 2^64 THEN 1 END FROM amounts;  --> ERROR 22023: cannot be compared
SELECT (SELECT 1 FROM t WHERE n = 2^64) FROM amounts;  --> ERROR 22023: cannot be compared
SELECT FROM t, (SELECT 10^30 AS bound) s WHERE n > bound;  --> ERROR 22023: cannot be compared
SELECT 5::lexint = 3^40;  --> ERROR 22023: write 3::lexint ^ 40.
PREPARE above (float8) AS SELECT count(*) FROM t WHERE n > $1;
EXECUTE above (1e18);  --> 3
EXECUTE above (1e30);  --> ERROR 22023: write 1e30.
CREATE TABLE capped (n lexint CHECK (n <= 10^24));
INSERT INTO capped VALUES (1e24);  --> ERROR 22023: write 1e24.
CREATE INDEX ON t (x) WHERE n > 10^30;  --> ERROR 22023: write 1e30.
SELECT count(*) FROM t WHERE n > 9007199254740993 AND n <> 18446744073709551616;  --> 3

-- A float of the row or of a subquery is compared by the value that it holds.
SELECT count(*) FILTER (WHERE n < x), count(*) FILTER (WHERE n = x), count(*) FILTER (WHERE n IN (x, -x)) FROM t;  --> 2 | 2 | 2
SELECT count(*) FROM t WHERE n > (SELECT min(x) FROM t WHERE x > 1e20) OR n IN (SELECT x FROM t);  --> 3
SELECT count(*) FROM t WHERE n < lexint_compared(2^64, sign(n), true) AND n < lexint_bound(2^3, sign(n), false);  --> 1

-- An allowed comparison is immutable.
CREATE TABLE derived (n lexint, x float8, r real, fits boolean GENERATED ALWAYS AS (n < 2^64 AND n < x AND n > r) STORED);
CREATE INDEX small ON derived (x) WHERE n < 2^64 AND n <> ALL (ARRAY[2^3, 0.5]);
INSERT INTO derived VALUES (5, 1e30, -1e30) RETURNING fits;  --> t
EXPLAIN SELECT FROM derived WHERE x = 1 AND n < 2^63 AND n <> ALL (ARRAY[2^3, 0.5]);  --> contains small

-- Arithmetic gives a float. With a whole float, only the result is rounded.
SELECT (2::lexint ^ 64 + 5) - 2^64, 2^64 - 18446744073709551000::lexint, -(2^64) + (2::lexint ^ 64 + 5);  --> 5 | 616 | 5
SELECT 9007199254740993::lexint * 3::real, 9007199254740993::lexint + 1::float8;  --> 2.702159776422298e+16 | 9.007199254740994e+15
SELECT 3::lexint * 2^70, 5::lexint + 10^3, pg_typeof(5::lexint + 10^3);  --> 3.541774862152234e+21 | 1005 | double precision
SELECT n / 10^18, pg_typeof(n * 2::real), 2::real - n < 0 FROM lexint(15e17) n;  --> 1.5 | double precision | t
SELECT 4::lexint ^ 0.5::float8, power(4::lexint, 0.5::real), pow(0.5::float8, 2::lexint);  --> 2 | 2 | 0.25

-- Otherwise its values and errors are those of float8.
SELECT bool_and((n + x, x + n, n - x, x - n, n * x, x * n)::text = (f + x, x + f, f - x, x - f, f * x, x * f)::text)
FROM unnest('{0, -1, 9007199254740991}'::lexint[]) n, float8(n) f, unnest('{0, -0, 0.1, -3, 1e200, 5e-324, NaN, Infinity}'::float8[]) x;  --> t
SELECT 1e100::lexint * 0.5::float8, 1e100::lexint + 'NaN'::float8, 1e100::lexint * '-Infinity'::float8;  --> 5e+99 | NaN | -Infinity
SELECT 1e400::lexint * 1::float8;  --> ERROR 22003
SELECT 1e300::lexint * 1e300::float8;  --> ERROR 22003
SELECT 1e308::float8 + 1e308::lexint;  --> ERROR 22003
SELECT 1e15::lexint * 1e300::float8;  --> ERROR 22003: overflow
