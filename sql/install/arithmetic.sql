-- Arithmetic and series.
--
-- A built-in name is overloaded only where no existing call then resolves differently. So there is
-- no div() or factorial(), and no operator takes an integer beside a lexint.

CREATE FUNCTION lexint_add(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_add_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_add(lexint, lexint) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_add, COMMUTATOR = +);
COMMENT ON OPERATOR + (lexint, lexint) IS 'sum';

CREATE FUNCTION lexint_sub(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_sub_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sub(lexint, lexint) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_sub);
COMMENT ON OPERATOR - (lexint, lexint) IS 'difference';

CREATE FUNCTION lexint_mul(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_mul_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_mul(lexint, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_mul, COMMUTATOR = *);
COMMENT ON OPERATOR * (lexint, lexint) IS 'product';

CREATE FUNCTION lexint_div(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_div_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_div(lexint, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_div);
COMMENT ON OPERATOR / (lexint, lexint) IS 'quotient, truncated toward zero';

CREATE FUNCTION lexint_mod(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_mod_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_mod(lexint, lexint) IS 'implementation of %';

CREATE OPERATOR % (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_mod);
COMMENT ON OPERATOR % (lexint, lexint) IS 'remainder, with the sign of the dividend';

CREATE FUNCTION lexint_pow(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pow_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_pow(lexint, lexint) IS 'implementation of ^';

CREATE OPERATOR ^ (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_pow);
COMMENT ON OPERATOR ^ (lexint, lexint) IS 'power';

CREATE FUNCTION lexint_pos(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_pos(lexint) IS 'implementation of unary +';

CREATE OPERATOR + (RIGHTARG = lexint, FUNCTION = lexint_pos);
COMMENT ON OPERATOR + (NONE, lexint) IS 'the value itself';

CREATE FUNCTION lexint_neg(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_neg_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_neg(lexint) IS 'implementation of unary -';

CREATE OPERATOR - (RIGHTARG = lexint, FUNCTION = lexint_neg);
COMMENT ON OPERATOR - (NONE, lexint) IS 'negation';

CREATE FUNCTION lexint_abs(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_abs_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_abs(lexint) IS 'implementation of unary @';

CREATE OPERATOR @ (RIGHTARG = lexint, FUNCTION = lexint_abs);
COMMENT ON OPERATOR @ (NONE, lexint) IS 'absolute value';

-- Functions

CREATE FUNCTION abs(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_abs_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION abs(lexint) IS 'absolute value';

CREATE FUNCTION sign(lexint) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_sign_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION sign(lexint) IS '-1, 0 or 1';

CREATE FUNCTION mod(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_mod_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION mod(lexint, lexint) IS 'remainder, with the sign of the dividend';

CREATE FUNCTION power(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pow_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION power(lexint, lexint) IS 'power';

CREATE FUNCTION lexint_digit_count(n lexint) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_digit_count_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_digit_count(lexint) IS 'number of decimal digits';

CREATE FUNCTION lexint_divmod(
    a lexint, b lexint, rounding text DEFAULT 'trunc', OUT quotient lexint, OUT remainder lexint
)
    AS 'MODULE_PATHNAME', 'lexint_divmod_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_divmod(lexint, lexint, text) IS
    'quotient and remainder, rounding by trunc, floor or ceil';

CREATE FUNCTION lexint_ratio(a lexint, b lexint, places integer DEFAULT 20) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_ratio_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_ratio(lexint, lexint, integer) IS 'rounded quotient of values of any size';

-- Series

CREATE FUNCTION lexint_series_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_series_support_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_series_support(internal) IS 'row estimates for generate_series';

CREATE FUNCTION generate_series(lexint, lexint) RETURNS SETOF lexint
    AS 'MODULE_PATHNAME', 'lexint_series_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_series_support;
COMMENT ON FUNCTION generate_series(lexint, lexint) IS 'values from start to stop';

CREATE FUNCTION generate_series(lexint, lexint, lexint) RETURNS SETOF lexint
    AS 'MODULE_PATHNAME', 'lexint_series_step_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_series_support;
COMMENT ON FUNCTION generate_series(lexint, lexint, lexint) IS
    'values from start to stop, by a step';

CREATE FUNCTION lexint_random(low lexint, high lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_random_wrapper' LANGUAGE c VOLATILE STRICT PARALLEL RESTRICTED;
COMMENT ON FUNCTION lexint_random(lexint, lexint) IS
    'uniform random value from low to high, inclusive';
