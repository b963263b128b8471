-- A float of 2^53 or more may have lost digits before lexint sees it.
CREATE TABLE t (n lexint(78) CHECK (n < 2^256));
INSERT INTO t VALUES (lexint_eval('2^127-1')), (1500000000000000000);  --> no warning
CREATE DOMAIN amount AS lexint;
CREATE TABLE amounts (n amount);
SELECT count(*) FROM t WHERE n = 2^127-1;  --> 0
--> WARNING float compared with a lexint may have lost digits / The float is 2^53 or more, so it holds only the first 16 digits or so. / In SQL, 2^127-1 is a float. For an exact result, write lexint_eval('2^127-1')
SELECT count(*) FROM t WHERE n = lexint_eval('2^127-1');  --> 1
--> no warning
SELECT FROM t WHERE -(2^53) <> n;  --> WARNING compared with
SELECT FROM t WHERE n IN (2^127-1, 2^61-1, 7);  --> WARNING compared with
SELECT FROM t WHERE n NOT IN (7, 1e20::real);  --> WARNING compared with
SELECT FROM t WHERE n = ANY (ARRAY[2^127-1, NULL, 7]);  --> WARNING compared with
SELECT CASE n WHEN 2^64 THEN 1 END FROM amounts;  --> WARNING compared with
SELECT (SELECT 1 FROM t WHERE n = 2^64) FROM amounts;  --> WARNING compared with
INSERT INTO amounts VALUES (10^20+39), (2^53+1);
--> WARNING float cast to lexint may have lost digits / The float is 2^53 or more, so it holds only the first 16 digits or so. / In SQL, 2^127-1 is a float. For an exact result, write lexint_eval('2^127-1')
SELECT x::lexint FROM unnest(ARRAY[-(2^53), 10^22]) x;  --> WARNING cast to lexint
SELECT (2^127-1)::lexint;  --> WARNING lexint_eval('2^127-1')

-- Inequalities, smaller floats and exact numbers are silent.
SELECT FROM t WHERE n < 2^64 AND n BETWEEN -(2^70) AND 2^70 AND n <> 18446744073709551616 AND n < ALL (ARRAY[2^99]);  --> no warning
SELECT FROM t WHERE n IN (2^53 - 1, 1e30, 'Infinity'::float8, 'NaN'::float8);  --> no warning
DO $$ BEGIN PERFORM 1::lexint < 2^64; PERFORM FROM t WHERE n = 18446744073709551616; END $$;  --> no warning

-- Under error, these cases only warn, and integers divide in silence.
PREPARE compared AS SELECT count(*) FROM t WHERE n = 2^64;
PREPARE divided AS SELECT 7::lexint / 2;
PREPARE scaled AS SELECT n / $1 FROM t WHERE n < 1e19;
SET lexint.ambiguity = error;
EXECUTE compared;  --> WARNING compared with
SELECT (2^53+1)::lexint;  --> WARNING cast to lexint
EXECUTE divided;  --> 3
EXECUTE scaled ('1e18');  --> 1
--> no warning

-- Under strict they are refused, also in plans that were made before.
SET lexint.ambiguity = strict;
EXECUTE compared;  --> ERROR 22023: compared with
EXECUTE divided;  --> ERROR 22023: dropped a remainder / Under lexint.ambiguity = strict
EXECUTE scaled ('1e18');  --> ERROR 22023: lexint_scale(n, 18)
INSERT INTO amounts VALUES (2^53+1);  --> ERROR 22023: cast to lexint
SELECT -7 / n FROM amounts;  --> ERROR 22023: dropped a remainder
SELECT (7::lexint ^ 999 + 1) / 7::lexint ^ 500;  --> ERROR 22023: dropped a remainder
SELECT n / 1e18 FROM t;  --> ERROR 22023: dropped a remainder
SELECT n * 1.0 FROM t;  --> ERROR 22023: shows decimal places
SELECT '12.000'::lexint;  --> ERROR 22P02: may be damaged
SELECT n / 0 FROM t;  --> ERROR 22012
SELECT n / -500000000000000000, (lexint_divmod(n, 1e18)).quotient, n % 7, 7 / 2 FROM t WHERE n < 2^64;  --> -3 | 1 | 5 | 3
--> no warning

-- A session that has been strict still divides under the other settings, and remembers that it has.
SET lexint.ambiguity = warning;
EXECUTE divided;  --> 3
--> no warning
SELECT n / 7 FROM t WHERE n < 1e19;  --> 214285714285714285
--> no warning
SET lexint.ambiguity = strict;
EXECUTE divided;  --> ERROR 22023
SET lexint.ambiguity = allow;
SELECT count(*), (2^53+1)::lexint FROM t WHERE n = 2^64;  --> no warning
