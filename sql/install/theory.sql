-- Number theory. The costs make the planner test cheaper conditions first.

CREATE FUNCTION gcd(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_gcd_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION gcd(lexint, lexint) IS 'greatest common divisor';

CREATE FUNCTION lcm(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_lcm_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lcm(lexint, lexint) IS 'least common multiple';

CREATE FUNCTION lexint_gcdext(a lexint, b lexint, OUT gcd lexint, OUT x lexint, OUT y lexint)
    AS 'MODULE_PATHNAME', 'lexint_gcdext_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_gcdext(lexint, lexint) IS 'greatest common divisor as a * x + b * y';

CREATE FUNCTION lexint_powmod(base lexint, exponent lexint, modulus lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_powmod_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION lexint_powmod(lexint, lexint, lexint) IS 'modular power';

CREATE FUNCTION lexint_invmod(n lexint, modulus lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_invmod_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_invmod(lexint, lexint) IS 'modular inverse, or null if there is none';

CREATE FUNCTION lexint_sqrt(n lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_sqrt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_sqrt(lexint) IS 'square root, rounded down';

CREATE FUNCTION lexint_root(n lexint, degree lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_root_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_root(lexint, lexint) IS 'root, rounded toward zero';

CREATE FUNCTION lexint_is_square(n lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_is_square_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_is_square(lexint) IS 'whether a value is a perfect square';

CREATE FUNCTION lexint_is_power(n lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_is_power_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION lexint_is_power(lexint) IS 'whether a value is a perfect power';

CREATE FUNCTION lexint_is_prime(n lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_is_prime_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION lexint_is_prime(lexint) IS 'Baillie-PSW primality test';

CREATE FUNCTION lexint_next_prime(n lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_next_prime_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION lexint_next_prime(lexint) IS 'smallest prime above a value';

CREATE FUNCTION lexint_kronecker(a lexint, n lexint) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_kronecker_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_kronecker(lexint, lexint) IS 'Kronecker, Jacobi or Legendre symbol';

CREATE FUNCTION lexint_valuation(n lexint, factor lexint) RETURNS bigint
    AS 'MODULE_PATHNAME', 'lexint_valuation_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_valuation(lexint, lexint) IS 'how many times a factor divides a value';

CREATE FUNCTION lexint_factor(
    n lexint,
    bound bigint DEFAULT 1000000,
    OUT factor lexint,
    OUT exponent bigint,
    OUT is_prime boolean
) RETURNS SETOF record
    AS 'MODULE_PATHNAME', 'lexint_factor_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 10;
COMMENT ON FUNCTION lexint_factor(lexint, bigint) IS 'prime factors up to a bound, and the rest';

CREATE FUNCTION lexint_format_factors(n lexint, bound bigint DEFAULT 1000000) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_format_factors_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION lexint_format_factors(lexint, bigint) IS 'factors as an expression';

CREATE FUNCTION lexint_factorial(n lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_factorial_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_factorial(lexint) IS 'factorial';

CREATE FUNCTION lexint_primorial(n lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_primorial_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_primorial(lexint) IS 'product of the primes up to n';

CREATE FUNCTION lexint_binomial(n lexint, k lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_binomial_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_binomial(lexint, lexint) IS 'binomial coefficient';

CREATE FUNCTION lexint_fibonacci(n lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_fibonacci_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_fibonacci(lexint) IS 'Fibonacci number';

CREATE FUNCTION lexint_lucas(n lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_lucas_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_lucas(lexint) IS 'Lucas number';
