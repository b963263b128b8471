SELECT gcd(-12::lexint, 18), gcd(0::lexint, 0), lcm(-4::lexint, 6), lcm(0::lexint, 5);  --> 6 | 0 | 12 | 0
SELECT lexint_gcdext(240, 46), lexint_gcdext(-5, 0), lexint_gcdext(0, 0);  --> (2,-9,47) | (5,-1,0) | (0,0,0)

SELECT lexint_powmod(4, 13, 497), lexint_powmod(-2, 3, 5), lexint_powmod(3, -1, 7), lexint_powmod(0, 0, 1);  --> 445 | 2 | 5 | 0
SELECT lexint_powmod(2, -1, 4);  --> ERROR 22023: no inverse
SELECT lexint_powmod(2, 1, 0);  --> ERROR 22012
SELECT lexint_powmod(2, 1e40000, 1e40000);  --> ERROR 22003
SELECT lexint_invmod(3, 7), lexint_invmod(-3, 7), lexint_invmod(2, 4);  --> 5 | 2 | NULL
SELECT lexint_invmod(3, 0);  --> ERROR 22012

SELECT lexint_sqrt(1e40 - 1), lexint_sqrt(0), lexint_root(-28, 3), lexint_root(5, 1e30);  --> 99999999999999999999 | 0 | -3 | 1
SELECT lexint_sqrt(-1);  --> ERROR 22023: negative
SELECT lexint_root(8, 0);  --> ERROR 22023
SELECT lexint_is_square(0), lexint_is_square(1e40), lexint_is_square(1e41), lexint_is_square(-4);  --> t | t | f | f
SELECT lexint_is_power(1e41), lexint_is_power(-8), lexint_is_power(-4), lexint_is_power(12);  --> t | t | f | f

SELECT lexint_is_prime(2::lexint ^ 521 - 1), lexint_is_prime(3215031751), lexint_is_prime(1), lexint_is_prime(-2);  --> t | f | f | f
SELECT lexint_next_prime(-5), lexint_next_prime(2), lexint_next_prime(1e20);  --> 2 | 3 | 100000000000000000039
SELECT lexint_is_prime(1e30000);  --> ERROR 22003: at most 30000 digits
SELECT lexint_kronecker(1001, 9907), lexint_kronecker(2, 7), lexint_kronecker(0, 0);  --> -1 | 1 | 0
SELECT lexint_valuation(lexint_factorial(100), 10), lexint_valuation(-8, 2), lexint_valuation(7, 2);  --> 24 | 3 | 0
SELECT lexint_valuation(0, 2);  --> ERROR 22023
SELECT lexint_valuation(8, 1);  --> ERROR 22023

SELECT lexint_factorial(0), lexint_factorial(23), lexint_factorial(3000) = factorial(3000);  --> 1 | 25852016738884976640000 | t
SELECT lexint_factorial(-1);  --> ERROR 22023
SELECT lexint_factorial(14842907);  --> ERROR 22003
SELECT lexint_binomial(52, 5), lexint_binomial(5, 6), lexint_binomial(-2, 3), lexint_binomial(1e30, 1e30 - 1);
--> 2598960 | 0 | -4 | 1000000000000000000000000000000
SELECT lexint_binomial(1e30, 5e29);  --> ERROR 22003
SELECT lexint_fibonacci(100), lexint_fibonacci(-2), lexint_lucas(0), lexint_lucas(10);  --> 354224848179261915075 | -1 | 2 | 123
SELECT lexint_fibonacci(1e9);  --> ERROR 22003

SELECT lexint_primorial(0), lexint_primorial(1), lexint_primorial(2), lexint_primorial(30);  --> 1 | 1 | 2 | 6469693230
SELECT lexint_primorial(-1);  --> ERROR 22023: primorial of a negative number
SELECT lexint_primorial(240000000);  --> ERROR 22003
