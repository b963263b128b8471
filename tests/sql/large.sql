-- Stored and read back whole
CREATE UNLOGGED TABLE t AS SELECT repeat('1234567890', 4100000)::lexint AS n;
SELECT n::text = repeat('1234567890', 4100000), lexint_digit_count(n) FROM t;  --> t | 41000000

-- The limit
SELECT lexint_digit_count(repeat('9', 100000000)::lexint);  --> 100000000
SELECT repeat('9', 100000001)::lexint;  --> ERROR 22003: A value can have at most 100000000 digits.
SELECT repeat('9', 100000000)::lexint + 1;  --> ERROR 22003
SELECT 10::lexint ^ 100000000;  --> ERROR 22003

-- The largest known prime
SELECT length(digits), left(digits, 12), right(digits, 9)
FROM (SELECT (2::lexint ^ 136279841 - 1)::text AS digits OFFSET 0) prime;  --> 41024320 | 881694327503 | 486871551

-- These read the first chunk of the 20,000 that the value has.
INSERT INTO t SELECT n * 2 FROM t;
SELECT pages_read('SELECT sign(n), lexint_digit_count(n), lexint_prefix(n), n::lexint(50000000) > 0 FROM t') < 100;  --> t
SELECT pages_read('SELECT a.n < b.n, a.n = b.n FROM t a, t b WHERE a.ctid <> b.ctid') < 100;  --> t
SELECT pages_read('SELECT 1 FROM t ORDER BY n') < 100;  --> t
SELECT pages_read('SELECT lexint_hash(n) FROM t') > 10000;  --> t

-- Out-of-line and compressed values compare right wherever they first differ.
CREATE TABLE pairs (place int, plain lexint, packed lexint);
ALTER TABLE pairs ALTER packed SET STORAGE extended;
INSERT INTO pairs SELECT place, n, n FROM unnest('{1, 16, 1890, 1891, 1892, 1893, 17091, 17092, 17093, 200000}'::int[]) place,
    CAST(overlay(repeat('5', 200000) PLACING '4' FROM place) AS lexint) n;
SELECT bool_and(pg_column_size(packed) < 10000) FROM pairs;  --> t
SELECT bool_and(lexint_cmp(a.plain, b.packed) = sign(a.place - b.place) AND (a.packed = b.plain) = (a.place = b.place)
    AND lexint_cmp(-a.plain, -b.packed) = sign(b.place - a.place)) FROM pairs a, pairs b;  --> t
SELECT array_agg(place ORDER BY packed) = array_agg(place ORDER BY place), bool_and(lexint_hash(plain) = lexint_hash(packed)),
    sum(plain) = sum(packed), lexint_digit_count(min(packed)) FROM pairs;  --> t | t | t | 200000
