SELECT 9007199254740992::lexint + 1;  --> 9007199254740993
SELECT 23958233::lexint * 5830, 55555::lexint * 55555;  --> 139676498390 | 3086358025
SELECT 5::lexint + 5, 25::lexint * 4, -5::lexint * 0, 5::lexint - 5;  --> 10 | 100 | 0 | 0
SELECT -7::lexint / 2, -7::lexint % 2, mod(7::lexint, -2);  --> -3 | -1 | 1
SELECT (1e40::lexint - 1) / 1e20::lexint;  --> 99999999999999999999
SELECT 1::lexint / 0;  --> ERROR 22012
SELECT 1e50::lexint % 0;  --> ERROR 22012
SELECT -(0::lexint), +(5::lexint), @ -5::lexint, abs(-1e20::lexint);  --> 0 | 5 | 5 | 100000000000000000000
SELECT sign(-1e99::lexint), sign(0::lexint), sign(3::lexint);  --> -1 | 0 | 1
SELECT lexint_digit_count(0), lexint_digit_count(-1e99);  --> 1 | 100

SELECT * FROM lexint_divmod(290, 15);  --> 19 | 5
SELECT lexint_divmod(-7, 2), lexint_divmod(-7, 2, 'floor'), lexint_divmod(7, 2, 'ceil');  --> (-3,-1) | (-4,1) | (4,-1)
SELECT lexint_divmod(1, 2, 'round');  --> ERROR 22023: 'trunc', 'floor' or 'ceil'

SELECT 2::lexint ^ 128;  --> 340282366920938463463374607431768211456
SELECT power(-2::lexint, 3), 0::lexint ^ 0, (-1)::lexint ^ -1e30, 0::lexint ^ 1e30;  --> -8 | 1 | 1 | 0
SELECT 2::lexint ^ -1;  --> ERROR 22023: not an integer
SELECT 0::lexint ^ -1;  --> ERROR 22012
SELECT 2::lexint ^ 5802177672929552232;  --> ERROR 22003

-- The same answers as bigint wherever it has one, and as numeric past the machine-integer path
CREATE TABLE edges AS SELECT DISTINCT trunc(s * (base ^ e::numeric + d)) AS x
FROM unnest('{2, 10}'::numeric[]) base, unnest('{0, 1, 8, 15, 16, 18, 19, 31, 32, 38, 39, 63, 64, 127}'::int[]) e,
    generate_series(-1, 1) d, unnest('{-1, 1}'::int[]) s;
CREATE TABLE pairs AS SELECT a.x, b.x AS y, a.x::lexint AS a, b.x::lexint AS b FROM edges a, edges b;
SELECT bool_and(a + b = x + y AND a - b = x - y AND a * b = x * y) FROM pairs;  --> t
SELECT bool_and(a / b = div(x, y) AND a % b = x % y) FROM pairs WHERE y <> 0;  --> t
CREATE TABLE small AS SELECT x::bigint, y::bigint, a, b FROM pairs WHERE greatest(abs(x), abs(y)) < 2::numeric ^ 63;
SELECT bool_and(a / b = x / y AND a % b = x % y) FROM small WHERE y <> 0;  --> t
SELECT bool_and(a + b = x + y AND a - b = x - y AND a * b = x * y AND lcm(a, b) = lcm(x, y))
FROM small WHERE greatest(abs(x), abs(y)) < 3e9;  --> t
SELECT bool_and((a & b, a | b, a # b, ~a, a >> 7, gcd(a, b), -a, abs(a))
    = (x & y, x | y, x # y, ~x, x >> 7, gcd(x, y), -x, abs(x))) FROM small;  --> t

-- Series
SELECT array_agg(n - 1e30) FROM generate_series(1e30::lexint - 1, 1e30 + 1) n;  --> {-1,0,1}
SELECT array_agg(n) FROM generate_series(5::lexint, -5, -4) n;  --> {5,1,-3}
SELECT count(*) FROM generate_series(2::lexint, 1);  --> 0
SELECT generate_series(1::lexint, 1e99) LIMIT 1;  --> 1
SELECT generate_series(1::lexint, 2, 0);  --> ERROR 22023: step size
EXPLAIN SELECT * FROM generate_series(1e30::lexint, 1e30 + 99, 2);  --> contains rows=50 width

SELECT array_agg(DISTINCT lexint_random(-1, 2)) FROM generate_series(1, 1000);  --> {-1,0,1,2}
SELECT setseed(0.5);
CREATE TABLE drawn AS SELECT lexint_random(0, 1e99) AS n;
SELECT setseed(0.5);
SELECT lexint_random(0, 1e99) = n, lexint_random(0, 1e99) = n FROM drawn;  --> t | f
SELECT lexint_random(2, 1);  --> ERROR 22023
