-- A whole float in +, - or * is ambiguous if the result is not the exact one.
SELECT 18446744073709551000::lexint - 2^64;  --> 0
--> WARNING subtraction of a lexint and a float lost digits / The result is 0, and the exact one is -616. / 2^64 is a float. For an exact result, compute in integers, as in 2::lexint ^ 64.
SELECT 18446744073709551000::lexint - 2::lexint ^ 64;  --> -616
--> no warning
CREATE TABLE hashes AS SELECT -616::lexint * i AS h FROM generate_series(1, 3) i;
UPDATE hashes SET h = h + 2^64;
--> WARNING addition of a lexint and a float lost digits
--> WARNING is not the number that it prints as
SELECT 2^64 - 1::lexint;  --> WARNING the exact one is 18446744073709551615
SELECT 2^64 + 1::lexint;  --> WARNING addition
SELECT 3::real * 9007199254740993::lexint;  --> WARNING multiplication
SELECT 9007199254740993::lexint * 1::float8;  --> WARNING the exact one is 9007199254740993
SELECT 9007199254740992::lexint + 1::float8;  --> WARNING addition
SELECT (1e100::lexint + 1) * 2::float8;  --> WARNING about 16 digits

-- An exact result, a fraction, a quotient and an explicit float are silent.
SELECT 2::lexint ^ 64 - 2^64, 3::lexint * 2^70, 5::lexint + 10^3, pg_typeof(5::lexint + 10^3);  --> 0 | 3.541774862152234e+21 | 1005 | double precision
--> no warning
SELECT n * 0.5::float8, n + 0.5::float8, n / 2^64, n::float8 - 2^64, n + 'NaN'::float8, n * '-Infinity'::float8 FROM lexint(18446744073709551000) n;
--> no warning

-- Values and errors are those of float8.
SET lexint.ambiguity = allow;
SELECT bool_and((n + x, x + n, n - x, x - n, n * x, x * n)::text = (f + x, x + f, f - x, x - f, f * x, x * f)::text)
FROM unnest('{0, -1, 9007199254740993, -1e100}'::lexint[]) n, float8(n) f, unnest('{0, -0, 0.1, -3, 1e200, 5e-324, NaN, Infinity}'::float8[]) x;  --> t
--> no warning
SELECT 1e300::lexint * 1e300::float8;  --> ERROR 22003: overflow
SELECT 1e308::float8 + 1e308::lexint;  --> ERROR 22003: overflow
SET lexint.ambiguity = error;
SELECT h - 1::float8 FROM hashes;  --> ERROR 22023: lost digits
