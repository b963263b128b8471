-- Beside numeric and floats, in the default mode. lexint_numeric.sql has the same cases.
CREATE TABLE t (n lexint);
INSERT INTO t VALUES (1500000000000000000), (250000000000000000);

-- A dropped remainder: one warning, however many rows
SELECT sum(n / 1e18) FROM t;  --> 1
--> WARNING dropped a remainder / Beside a lexint, a numeric operand is used as an integer. / For a fraction
SELECT sum(n::numeric / 1e18) = 1.75, sum(n / 1e18::lexint) FROM t;  --> t | 1
--> no warning
SELECT 7::lexint / 2.0, 7.0 / 2::lexint;  --> 3 | 3
--> WARNING dropped a remainder
SELECT 1::lexint::numeric / 3::lexint;  --> 0
--> WARNING dropped a remainder
SELECT sum(n) / 4::numeric FROM generate_series(1::lexint, 4) n;  --> 2
--> WARNING dropped a remainder
SELECT min(n / 1e16), 8::lexint / 2.0, min(n * 1e30 + 100000000000000000000) > 0 FROM t;  --> 25 | 4 | t
--> no warning

-- An operand that asks for a fraction
SELECT 100.0 * 1::lexint / 3;  --> 33
--> WARNING shows decimal places
SELECT count(n + 1.0), count(1.0 - n) FROM t;  --> 2 | 2
--> WARNING shows decimal places
SELECT sign(sum(n::numeric * n / 7)) FROM t;  --> 1
--> WARNING is a lexint cast to numeric
SELECT count(n - n::numeric(30)) FROM t;  --> 2
--> WARNING is a lexint cast to numeric
SELECT 100::lexint::numeric * 1::lexint / 3;  --> 33
--> WARNING is a lexint cast to numeric
SELECT count(n * 100::lexint::numeric) FROM t;  --> 2
--> WARNING is a lexint cast to numeric
SELECT count(n * 100::numeric) FROM t;  --> 2
--> no warning
SELECT 1.0 * 7::lexint / 2.0;  --> 3
--> WARNING shows decimal places
--> WARNING dropped a remainder
SELECT n * 0.5 FROM t;  --> ERROR 22023: cannot cast 0.5 to lexint / The value has a fraction. / For a fraction, divide by a power of ten with lexint_scale
SELECT n ^ 0.5 FROM t;  --> ERROR 22023: cast the lexint beside it to numeric
SELECT n + 'NaN'::numeric FROM t;  --> ERROR 0A000
SELECT n / 0.0 FROM t;  --> ERROR 22012

-- A constraint that changes its meaning
CREATE TABLE converted (v numeric(78, 0) CHECK (v / 1e18 <= 1));
ALTER TABLE converted ALTER v TYPE lexint(78, 0);
SELECT format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = 'converted'::regclass AND attnum = 1;  --> lexint(78)
INSERT INTO converted VALUES (1.9e18);  --> WARNING dropped a remainder

-- Comparisons are exact, and never fail.
CREATE TABLE pair AS SELECT generate_series(1::lexint, 2) AS n;
SELECT n FROM pair WHERE n > (SELECT avg(n) FROM pair);  --> 2
SELECT 5::lexint > 4.5;  --> t
--> no warning

-- Floats
SELECT n / 10^18, pg_typeof(n * 2::real), 2::real - n < 0 FROM t LIMIT 1;  --> 1.5 | double precision | t
SELECT 4::lexint ^ 0.5::float8, power(4::lexint, 0.5::real), pow(0.5::float8, 2::lexint);  --> 2 | 2 | 0.25
SELECT 1e400::lexint * 1::float8;  --> ERROR 22003
CREATE TABLE words (n lexint CHECK (n < 2^256));
INSERT INTO words VALUES (2::lexint ^ 256 - 1);  --> no warning
INSERT INTO words VALUES (2::lexint ^ 256);  --> ERROR 23514
INSERT INTO words VALUES (5 * 10^22) RETURNING n;  --> 49999999999999995805696
--> WARNING is not the number that it prints as / Its exact value is 49999999999999995805696.
SELECT 1e15::real::lexint;  --> 999999986991104
--> WARNING float 1e15 is not
SELECT (10^15)::lexint, (2^53 - 1)::lexint, 1e10::real::lexint, (5 * 10^22)::numeric::lexint;
--> 1000000000000000 | 9007199254740991 | 10000000000 | 50000000000000000000000
--> no warning

-- Text from a spreadsheet
SELECT '9.0072E+15'::lexint;  --> 9007200000000000
--> WARNING lexint input "9.0072E+15" may be damaged / The value has an exponent
SELECT ' -12.000 '::text::lexint, '"12.000"'::jsonb::lexint;  --> -12 | 12
--> WARNING may be meant as digit grouping
SELECT '1.2E+10'::lexint, '1e15'::lexint, '12.00'::lexint, '12.0000'::lexint, 12.000::lexint, '0xE000000000000'::lexint > 0;
--> 12000000000 | 1000000000000000 | 12 | 12 | 12 | t
--> no warning

-- Statistics and rounding
SELECT stddev(n), percentile_cont(0.5) WITHIN GROUP (ORDER BY n), min(floor(n / 2)), to_char(max(n) * 1000, 'FM9G999') FROM pair;
--> 0.70710678118654752440 | 1.5 | 0 | 2,000

-- The other settings
PREPARE planned AS SELECT 7::lexint / 2.0;
EXECUTE planned;  --> WARNING dropped a remainder
SET lexint.ambiguity = error;
EXECUTE planned;  --> ERROR 22023
SELECT sum(n / 1e18) FROM t;  --> ERROR 22023: dropped a remainder
SELECT n * 1.0 FROM t;  --> ERROR 22023: shows decimal places
SELECT (10^23)::lexint;  --> ERROR 22023: prints as
SELECT '12.000'::lexint;  --> ERROR 22P02: may be damaged
SELECT E'12.000\x0b'::lexint;  --> ERROR 22P02: may be damaged
SELECT E'\x0b9.0072E+15\x0b'::lexint;  --> ERROR 22P02: "9.0072E+15" may be damaged
INSERT INTO converted VALUES (1.9e18);  --> ERROR 22023
SELECT sum(n / 7), sum(n * 1e30 / 1e30) FROM t;  --> 249999999999999999 | 1750000000000000000
SET lexint.ambiguity = allow;
SELECT sum(n / 1e18), 1.0 * 2::lexint, (10^23)::lexint > 0, '12.000'::lexint FROM t;  --> 1 | 2 | t | 12
--> no warning
SET lexint.ambiguity = maybe;  --> ERROR 22023
RESET lexint.ambiguity;

-- Integers alone, and whole constants, use the plain operators, which have no check.
EXPLAIN VERBOSE SELECT n / 2, n * 1e30, 1e30 - n FROM t;  --> omits decimal
CREATE INDEX shifted ON t ((n + 1e30::lexint));
SET enable_seqscan = off;
EXPLAIN SELECT * FROM t WHERE n + 1e30 = 5;  --> contains shifted

-- NULLIF returns its first operand in the comparison's own type.
SELECT nullif(1e30, 5::lexint) + 1, nullif(-0.25, 5::lexint), nullif(5.0, 5::lexint), nullif(1.5, 5::lexint)::numeric;
--> 1000000000000000000000000000001 | -0.25 | NULL | 1.5
INSERT INTO t VALUES (nullif(7.0, 5::lexint)) RETURNING n;  --> 7
SELECT coalesce(nullif(1e30, 5::lexint), 0);  --> ERROR 42846
SELECT coalesce(nullif(7.0, 5::lexint)::lexint, 0);  --> 7
SELECT greatest(nullif(7.0::lexint, 5::lexint), 2), nullif(7.0::lexint, 5::lexint)::jsonb;  --> 7 | "7"

-- The divisions that the docs name as silent
SELECT n * 1e2 / 3, n % 4.0 / 2, n ^ 2 / 3, round(n) / 2, coalesce(n, 0.0) / 2, nullif(7::float8, n + 1) / 2 FROM lexint(7) n;
--> 233 | 1 | 16 | 3 | 3 | 3
--> no warning
