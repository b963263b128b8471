-- The migration guide's rewrites give pgmp's answers, edge cases included.
CREATE EXTENSION pgmp;
CREATE TABLE t AS SELECT i::mpz AS x, j::mpz AS y, i::lexint AS a, j::lexint AS b
FROM generate_series(-24, 24) i, generate_series(-4, 4) j;

SELECT bool_and(remove(x, y)::text = CASE WHEN a = 0 OR abs(b) = 1 THEN a ELSE a / b ^ lexint_valuation(a, b) END::text)
FROM t WHERE b <> 0;  --> t
SELECT bool_and(congruent(x, 3, y) = CASE WHEN b = 0 THEN a = 3 ELSE (a - 3) % b = 0 END
    AND divisible(x, y) = CASE WHEN b = 0 THEN a = 0 ELSE a % b = 0 END) FROM t;  --> t
SELECT bool_and(invert(x, y)::text IS NOT DISTINCT FROM lexint_invmod(a, b)::text) FROM t WHERE b <> 0;  --> t
SELECT invert(3::mpz, 0), lexint_invmod(3, nullif(0::lexint, 0));  --> NULL | NULL
SELECT lexint_invmod(3, 0);  --> ERROR 22012
SELECT bool_and(tstbit(x, y) = lexint_get_bit(a, b::bigint) AND int8(x) = a::bigint) FROM t WHERE b >= 0;  --> t
SELECT lexint_get_bit(a, b) FROM t;  --> ERROR 42883
SELECT setseed(123456);  --> ERROR 22023
SELECT setseed(123456 % 1000000 / 1e6);

-- Beside a numeric, pgmp computes with fractions.
SELECT 7::mpz / 2.0, 7::mpz * 0.5, 7::lexint::numeric / 2.0 = 3.5, 7::lexint::numeric * 0.5;  --> 7/2 | 7/2 | t | 3.5

-- A check constraint is tied to pgmp's operators.
CREATE TABLE checked (n mpz CHECK (n >= 0));
ALTER TABLE checked ALTER n TYPE lexint USING n::text::lexint;  --> ERROR 42883
