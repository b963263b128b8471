-- lexint.ambiguity = strict refuses a division of integers that drops a remainder.
CREATE TABLE t AS SELECT 1500000000000000000::lexint AS n;
PREPARE scaled AS SELECT n / $1 FROM t;
EXECUTE scaled ('1e18');  --> 1

SET lexint.ambiguity = strict;
EXECUTE scaled ('1e18');  --> ERROR 22023: dropped a remainder / Under lexint.ambiguity = strict
SELECT 7::lexint / 2;  --> ERROR 22023: dropped a remainder
SELECT sum(n) / sum(n + 1) FROM t;  --> ERROR 22023: dropped a remainder
SELECT (7::lexint ^ 999 + 1) / 7::lexint ^ 500;  --> ERROR 22023: dropped a remainder
SELECT n / 0 FROM t;  --> ERROR 22012
SELECT n / -500000000000000000, (lexint_divmod(n, 1e18)).quotient, n % 7, 7 / 2, n / 1e18 = 1.5 FROM t;  --> -3 | 1 | 5 | 3 | t

-- Every other value means the default, and allows nothing that the default refuses.
SET lexint.ambiguity = warning;
EXECUTE scaled ('1e18');  --> 1
SET lexint.ambiguity = error;
EXECUTE scaled ('1e18');  --> 1
SET lexint.ambiguity = allow;
SELECT 100.0 * n FROM t;  --> ERROR 22023
SELECT (2^53+1)::lexint;  --> ERROR 22023
SELECT '12.000'::lexint;  --> ERROR 22P02
SET lexint.ambiguity = maybe;  --> ERROR 22023
