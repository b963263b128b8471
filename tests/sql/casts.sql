-- Integers
SELECT (-32768)::int2::lexint, 2147483647::lexint, (-9223372036854775808)::int8::lexint;
--> -32768 | 2147483647 | -9223372036854775808
SELECT 32767::lexint::int2, (-2147483648)::lexint::int4, 9223372036854775807::lexint::int8;
--> 32767 | -2147483648 | 9223372036854775807
SELECT 32768::lexint::int2;  --> ERROR 22003: smallint
SELECT 2147483648::lexint::int4;  --> ERROR 22003: integer
SELECT 9223372036854775808::lexint::int8;  --> ERROR 22003: bigint
SELECT 1e50::lexint::int8;  --> ERROR 22003: bigint

-- numeric
SELECT 10.000::lexint, (-1e25)::lexint::numeric;  --> 10 | -10000000000000000000000000
SELECT 1.5::lexint;  --> ERROR 22023: cannot cast 1.5 to lexint / The value has a fraction. / Use round()
SELECT 'NaN'::numeric::lexint;  --> ERROR 0A000: cannot cast NaN
SELECT '-Infinity'::numeric::lexint;  --> ERROR 0A000
SELECT repeat('9', 131072)::lexint::numeric::lexint::text = repeat('9', 131072);  --> t
SELECT repeat('9', 131073)::lexint::text = repeat('9', 131073);  --> t
SELECT repeat('9', 131073)::lexint::numeric;  --> ERROR 22003: The value has 131073 digits

-- Floats
SELECT lexint_from_float(2 ^ 64), lexint_from_float(1e23::float8), 16777216::real::lexint, '-0'::float8::lexint;
--> 18446744073709551616 | 99999999999999991611392 | 16777216 | 0
SELECT 1.5::float8::lexint;  --> ERROR 22023: round()
SELECT 'Infinity'::real::lexint;  --> ERROR 22003
SELECT 9007199254740993::lexint::float8, 1e30::lexint::real;  --> 9.007199254740992e+15 | 1e+30
SELECT 1e309::lexint::float8;  --> ERROR 22003: double precision
SELECT 1e39::lexint::real;  --> ERROR 22003: real

-- Assignment
CREATE TABLE t (n lexint, i int, f float8, s text, j jsonb);
INSERT INTO t VALUES (2::float8, 3::lexint, 4::lexint, 5::lexint) RETURNING n, i, f, s;  --> 2 | 3 | 4 | 5
INSERT INTO t (f) VALUES (9007199254740993::lexint);  --> ERROR 22003: not exact
INSERT INTO t (n) VALUES ('1'::text);  --> ERROR 42804
INSERT INTO t (n) VALUES ('1'::jsonb);  --> ERROR 42804
SELECT 1::lexint + 1::float8;  --> 2
SELECT pg_typeof(1::lexint + 1e0), pg_typeof(coalesce(1, 2::lexint));  --> lexint | lexint

-- text and jsonb
SELECT ' 0x10 '::text::lexint, '7'::varchar::lexint, (-7)::lexint::text;  --> 16 | 7 | -7
SELECT '"9007199254740993"'::jsonb::lexint, '1e22'::jsonb::lexint, 'null'::jsonb::lexint, (-7)::lexint::jsonb;
--> 9007199254740993 | 10000000000000000000000 | NULL | "-7"
SELECT '1.5'::jsonb::lexint;  --> ERROR 22023: fraction
SELECT '[1]'::jsonb::lexint;  --> ERROR 22023: jsonb array
SELECT '{}'::jsonb::lexint;  --> ERROR 22023: jsonb object
SELECT 'true'::jsonb::lexint;  --> ERROR 22023: jsonb boolean
