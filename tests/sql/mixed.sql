-- Beside a numeric. floats.sql has the floats.
CREATE TABLE t (wei lexint, decimals numeric);
INSERT INTO t VALUES (1500000000000000000, 18), (250000000000000000, 18);
CREATE TABLE s AS SELECT 700::lexint AS a, 2100::lexint AS b, 11::lexint AS c, 0::float8 AS change,
    2::lexint ^ 127 - 1 AS n, 10::lexint ^ 199999 + 7 AS huge;

-- A division keeps its fraction.
SELECT sum(wei / 1e18), sum(wei / 1e18::lexint) FROM t;  --> 1.75000000000000000000 | 1
SELECT (wei + 1) / power(10, decimals) FROM t LIMIT 1;  --> 1.5000000000000000010
SELECT round(a::numeric / b * 100, 2) FROM s;  --> 33.33
UPDATE s SET change = a / NULLIF('1000'::numeric, 0) RETURNING change;  --> 0.7
SELECT ceil(a * b / c::numeric) FROM s;  --> 133637
SELECT floor(19999999999999999999999::lexint * 1000 / 10000.0);  --> 1999999999999999999999
SELECT 7::lexint / 2.0, 7.0 / 2::lexint, -1::lexint / 0.3, 0::lexint / 5.0;
--> 3.5000000000000000 | 3.5000000000000000 | -3.3333333333333333 | 0.00000000000000000000
SELECT a / 0.0 FROM s;  --> ERROR 22012
SELECT 1.5 / (a - a) FROM s;  --> ERROR 22012
SELECT a / 'NaN'::numeric, huge / 'Infinity'::numeric, 'Infinity'::numeric / -huge FROM s;  --> NaN | 0 | -Infinity

-- A quotient never looks whole unless it is.
SELECT floor(1999999999999999999::lexint / 1e18), floor(1999999999999999999 / 1e18);  --> 1 | 2
SELECT ceil((1e60::lexint + 1) / 1e30) - 1e30, trunc(1999999999999999999.999 / 1e18::lexint);  --> 1 | 1
SELECT 1e40::lexint / 1e20 / 7;  --> 14285714285714285714.285714285714285714286
INSERT INTO t SELECT n / 18446744073709551616 FROM s;  --> ERROR 22023: The value has a fraction
INSERT INTO t SELECT (n + 1) / 18446744073709551616 FROM s RETURNING wei;  --> 9223372036854775808
SELECT scale(1::lexint / 3e998), (6::lexint * 1e3000) / 3e3000 = 2, (7::lexint * 1e3000) / 2e3000 = 3.5;  --> 1000 | t | t
SELECT (6::lexint * 1e3000 - 1) / 3e3000;  --> ERROR 22003: does not show in 1000 decimal places
SELECT huge / 1e30 FROM s;  --> ERROR 22003: as in n / 1e30::lexint
SELECT lexint_digit_count(huge / 1e30::lexint), length((10::lexint ^ 131071 / 1.0)::text) FROM s;  --> 199970 | 131074
SELECT 10::lexint ^ 131072 / 1.0;  --> ERROR 22003: at most 131072 digits

-- A ratio of any two values
SELECT lexint_ratio(f, f / 2), lexint_ratio(f / 3, f, 3) FROM lexint_factorial(70000) f;  --> 2.00000000000000000000 | 0.333
SELECT lexint_factorial(70000)::numeric;  --> ERROR 22003: lexint_ratio(a, b)
SELECT lexint_factorial(70000)::float8;  --> ERROR 22003: lexint_ratio(a, b)
SELECT lexint_ratio(1, 8, 2), lexint_ratio(1, -8, 2), lexint_ratio(-5, 2, 0), lexint_ratio(1250, 1, -2), lexint_ratio(0, 3, 1);
--> 0.13 | -0.13 | -3 | 1300 | 0.0
SELECT lexint_ratio(-1, huge, 2), lexint_ratio(a, 1, -2147483648), scale(lexint_ratio(1, 3, 16383)) FROM s;  --> 0.00 | 0 | 16383
SELECT lexint_ratio(1, 3, 16384);  --> ERROR 22003: at most 16383 decimal places
SELECT lexint_ratio(huge, 3) FROM s;  --> ERROR 22003: numeric holds 131072
SELECT lexint_ratio(huge, 0) FROM s;  --> ERROR 22012

-- +, -, * and % with a whole numeric are exact at any size.
SELECT (n + 18446744073709551616) / 2 FROM s;  --> 85070591730234615875067023894796828671
SELECT n * 18446744073709551616 / 7 FROM s;  --> 448364409670477197416842101657690458290390139736901100690
SELECT huge % 4154781481226426191177580544000000 = (lexint_powmod(10, 199999, 4154781481226426191177580544000000) + 7) FROM s;  --> t
SELECT a FROM s ORDER BY abs(huge - 1e54);  --> 700
SELECT to_json(n + 1e30) FROM s;  --> "170141184460469231731687303715884105727"
SELECT a * 100::numeric, 7::lexint::numeric * a, a % 3.0, 2.0 ^ c FROM s;  --> 70000 | 4900 | 1 | 2048

-- An operand that asks for a fraction is refused there.
SELECT 100.0 * a / b FROM s;  --> ERROR 22023: shows decimal places
SELECT a * 1.0 / b FROM s;  --> ERROR 22023: shows decimal places
SELECT 1.0 - a FROM s;  --> ERROR 22023: write 1.0 - n::numeric
SELECT a + 0.5 FROM s;  --> ERROR 22023: write n::numeric + 0.5
SELECT a / 1e3 * b FROM s;  --> ERROR 22023: write x * n::numeric
SELECT a::numeric * b / c FROM s;  --> ERROR 22023: a lexint cast to numeric
SELECT a - b::numeric(30) FROM s;  --> ERROR 22023: a lexint cast to numeric
SELECT a ^ 0.5 FROM s;  --> ERROR 22023: cast the lexint beside it to numeric
SELECT a + 'NaN'::numeric FROM s;  --> ERROR 0A000

-- A constraint keeps its meaning when its column is converted.
CREATE TABLE converted (v numeric(78, 0) CHECK (v / 1e18 <= 1));
ALTER TABLE converted ALTER v TYPE lexint(78, 0);
SELECT format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = 'converted'::regclass AND attnum = 1;  --> lexint(78)
INSERT INTO converted VALUES (1.9e18);  --> ERROR 23514

-- Comparisons are exact, and never fail.
CREATE TABLE pair AS SELECT generate_series(1::lexint, 2) AS n;
SELECT n, 5::lexint > 4.5 FROM pair WHERE n > (SELECT avg(n) FROM pair);  --> 2 | t

-- Statistics and rounding
SELECT stddev(n), percentile_cont(0.5) WITHIN GROUP (ORDER BY n), min(floor(n / 2)), to_char(max(n) * 1000, 'FM9G999') FROM pair;
--> 0.70710678118654752440 | 1.5 | 0 | 2,000

-- Integers alone, and whole constants, use the plain operators.
EXPLAIN VERBOSE SELECT wei / 2, wei * 1e30, 1e30 - wei FROM t;  --> omits operand
CREATE INDEX shifted ON t ((wei + 1e30::lexint));
SET enable_seqscan = off;
EXPLAIN SELECT * FROM t WHERE wei + 1e30 = 5;  --> contains shifted

-- NULLIF returns its first operand in the comparison's own type.
SELECT nullif(1e30, 5::lexint) + 1, nullif(-0.25, 5::lexint), nullif(5.0, 5::lexint), nullif(1.5, 5::lexint)::numeric;
--> 1000000000000000000000000000001 | -0.25 | NULL | 1.5
INSERT INTO t VALUES (nullif(7.0, 5::lexint)) RETURNING wei;  --> 7
SELECT coalesce(nullif(1e30, 5::lexint), 0);  --> ERROR 42846
SELECT coalesce(nullif(7.0, 5::lexint)::lexint, 0);  --> 7
SELECT greatest(nullif(7.0::lexint, 5::lexint), 2), nullif(7.0::lexint, 5::lexint)::jsonb;  --> 7 | "7"

-- These divide two integers.
SELECT n * 1e2 / 3, n % 4.0 / 2, n ^ 2 / 3, round(n) / 2, coalesce(n, 0.0) / 2, nullif(7::float8, n + 1) / 2 FROM lexint(7) n;
--> 233 | 1 | 16 | 3 | 3 | 3
