-- Input
SELECT '42'::lexint, ' -42 '::lexint, '+42'::lexint, '010'::lexint;  --> 42 | -42 | 42 | 10
SELECT '0xFF'::lexint, '-0o17'::lexint, '0b_101'::lexint, '1_000'::lexint;  --> 255 | -15 | 5 | 1000
SELECT '10.00'::lexint, '1E+4'::lexint, '1.5e3'::lexint;  --> 10 | 10000 | 1500
SELECT count(DISTINCT n), count(DISTINCT lexint_encode(n)), count(DISTINCT lexint_hash(n))
FROM unnest('{-0, 00, +0}'::lexint[]) n;  --> 1 | 1 | 1

SELECT '12x'::lexint;  --> ERROR 22P02: invalid input syntax for type lexint: "12x" / Unexpected character "x".
SELECT ''::lexint;  --> ERROR 22P02: Digits are missing.
SELECT '1.5'::lexint;  --> ERROR 22P02: The value has a fraction. / Use round()
SELECT '1,000'::lexint;  --> ERROR 22P02: digit grouping or a decimal comma. / Use lexint_parse()
SELECT U&'\FEFF1'::lexint;  --> ERROR 22P02: byte-order mark
SELECT '# 42'::lexint;  --> ERROR 22P02: is a key, not a number. / Use lexint_decode()
SELECT 'NaN'::lexint;  --> ERROR 22P02: not integers
SELECT '1e131073'::lexint;  --> ERROR 22003: An exponent can have at most 131072
SELECT (repeat('9', 999) || 'x')::lexint;  --> ERROR 22P02: : "9999999999999999999999999999999999999999..."

-- Storage
SELECT typstorage, typcategory, typispreferred FROM pg_type WHERE typname = 'lexint';  --> e | N | f
CREATE CAST (lexint AS bytea) WITHOUT FUNCTION;
SELECT encode(42::lexint::bytea, 'escape'), encode((-2)::lexint::bytea, 'escape');  --> # 42 | !} m
CREATE TABLE sizes AS SELECT 42::lexint AS n;
SELECT pg_column_size(n) FROM sizes;  --> 5

-- lexint(p)
CREATE TABLE t (n lexint(3), list lexint(2)[]);
SELECT format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = 't'::regclass AND attname = 'n';  --> lexint(3)
INSERT INTO t VALUES (999, '{1}'), (-999, '{-99}'), ('0001', NULL);
INSERT INTO t VALUES (1000);  --> ERROR 22003: for type lexint(3) / The value has 4 digits.
INSERT INTO t (list) VALUES ('{1, 100}');  --> ERROR 22003: lexint(2)
UPDATE t SET n = n * 2;  --> ERROR 22003
SELECT 1000::lexint(3);  --> ERROR 22003
SELECT 1::lexint(0);  --> ERROR 22023: between 1 and 100000000
SELECT 1::lexint(78, 0);  --> 1
SELECT 1::lexint(78, 2);  --> ERROR 22023: one type modifier
CREATE TABLE before AS SELECT pg_relation_filenode('t') AS file;
ALTER TABLE t ALTER n TYPE lexint(4);
SELECT file = pg_relation_filenode('t') FROM before;  --> t
ALTER TABLE t ALTER n TYPE lexint(2);  --> ERROR 22003

-- Arrays and ranges
SELECT '{3, NULL, -1e20}'::lexint[];  --> {3,NULL,-100000000000000000000}
SELECT '{1, 20}'::lexint[] < '{1, 100}', 5::lexint = ANY ('{4, 5}'::bigint[]);  --> t | t
SELECT lexrange(9, 1e30) @> 10::lexint;  --> t

-- JSON
SELECT to_json(ARRAY['9007199254740993'::lexint]), to_jsonb(5::lexint);  --> ["9007199254740993"] | "5"
CREATE TYPE transfer AS (a lexint, b lexint, c lexint[]);
SELECT * FROM jsonb_populate_record(NULL::transfer, '{"a": 1e25, "b": "-9007199254740993", "c": [1, "2"]}');
--> 10000000000000000000000000 | -9007199254740993 | {1,2}
