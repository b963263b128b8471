-- The same text as for bigint
SELECT setseed(0.3);
CREATE TABLE t AS SELECT x, x::lexint AS n FROM
    (SELECT lexint_random(1, 2::lexint ^ (i % 63))::bigint AS x FROM generate_series(1, 2000) i) s;
SELECT bool_and((sqrt(n), ln(n), log(n), log10(n))::text = (sqrt(x), ln(x), log(x), log10(x))::text) FROM t;  --> t
SELECT bool_and(to_char(s * n, f) = to_char(s * x, f))
FROM t, unnest('{-1, 1}'::int[]) s, unnest('{FM9G999, 9999999999999999999D99, S0000, 9.99EEEE, 999PR, L999, 9999th}'::text[]) f;  --> t
SELECT bool_and(width_bucket(i::lexint, low, high, 8) = width_bucket(i, low, high, 8))
FROM generate_series(-40::bigint, 40) i, (VALUES (-32, 32), (32, -32), (0, 1)) bounds (low, high);  --> t
SELECT pg_typeof(sqrt(n)), pg_typeof(ln(n)), pg_typeof(width_bucket(n, 0, 1, 1)), pg_typeof(round(n)) FROM t LIMIT 1;
--> double precision | double precision | integer | lexint

SELECT bool_and(round(n) = n AND floor(n) = n AND ceil(n) = n AND ceiling(n) = n AND trunc(n) = n) FROM t;  --> t
SELECT pow(2::lexint, 70);  --> 1180591620717411303424
SELECT sqrt(-1::lexint);  --> ERROR 2201F
SELECT ln(0::lexint);  --> ERROR 2201E: of zero
SELECT log(-1e400::lexint);  --> ERROR 2201E: of a negative
SELECT width_bucket(1::lexint, 0, 0, 1);  --> ERROR 2201G
SELECT width_bucket(1::lexint, 0, 2, 0);  --> ERROR 2201G
SELECT width_bucket(9::lexint, 0, 2, 2147483647);  --> ERROR 22003

-- Past the range of floats
SELECT sqrt(1e400::lexint), sqrt(4e614::lexint), log10(1e301::lexint), log(10::lexint ^ 5000001);  --> 1e+200 | 2e+307 | 301 | 5000001
SELECT bool_and(sqrt(100::lexint ^ i) = (10::lexint ^ i)::float8) FROM generate_series(150, 308) i;  --> t
SELECT sqrt(1e617::lexint);  --> ERROR 22003
SELECT bool_and(abs(ln(7::lexint ^ i) / i - ln(7)) < 1e-15) FROM generate_series(300, 9000, 37) i;  --> t
SELECT width_bucket(1e400::lexint - 1, 0, 2e400, 2), width_bucket(1e400::lexint, 0, 2e400, 2);  --> 1 | 2

CREATE TABLE long AS SELECT 7::lexint ^ 3000000 AS n;
SELECT round(log10(n)) FROM long;  --> 2535294
SELECT pages_read('SELECT ln(n), log(n) FROM long') < 30, pages_read('SELECT -n FROM long') > 300;  --> t | t
