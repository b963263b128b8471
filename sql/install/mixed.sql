-- Arithmetic with a numeric or a float.

-- Beside a numeric, +, - and * give an integer, and refuse an operand that asks for a fraction.
-- The result of / is a numeric.

CREATE FUNCTION lexint_decimal_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_decimal_support_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decimal_support(internal) IS 'planner support for a whole constant';

CREATE FUNCTION lexint_add_operand(lexint, lexint_operand) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_add_operand_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_add_operand(lexint, lexint_operand) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint, RIGHTARG = lexint_operand, FUNCTION = lexint_add_operand);
COMMENT ON OPERATOR + (lexint, lexint_operand) IS 'integer sum';

CREATE FUNCTION lexint_operand_add(lexint_operand, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_operand_add_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_operand_add(lexint_operand, lexint) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint_operand, RIGHTARG = lexint, FUNCTION = lexint_operand_add);
COMMENT ON OPERATOR + (lexint_operand, lexint) IS 'integer sum';

CREATE FUNCTION lexint_sub_operand(lexint, lexint_operand) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_sub_operand_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_sub_operand(lexint, lexint_operand) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint, RIGHTARG = lexint_operand, FUNCTION = lexint_sub_operand);
COMMENT ON OPERATOR - (lexint, lexint_operand) IS 'integer difference';

CREATE FUNCTION lexint_operand_sub(lexint_operand, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_operand_sub_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_operand_sub(lexint_operand, lexint) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint_operand, RIGHTARG = lexint, FUNCTION = lexint_operand_sub);
COMMENT ON OPERATOR - (lexint_operand, lexint) IS 'integer difference';

CREATE FUNCTION lexint_mul_operand(lexint, lexint_operand) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_mul_operand_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_mul_operand(lexint, lexint_operand) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = lexint_operand, FUNCTION = lexint_mul_operand);
COMMENT ON OPERATOR * (lexint, lexint_operand) IS 'integer product';

CREATE FUNCTION lexint_operand_mul(lexint_operand, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_operand_mul_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_operand_mul(lexint_operand, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint_operand, RIGHTARG = lexint, FUNCTION = lexint_operand_mul);
COMMENT ON OPERATOR * (lexint_operand, lexint) IS 'integer product';

CREATE FUNCTION lexint_div_operand(lexint, lexint_operand) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_div_operand_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_div_operand(lexint, lexint_operand) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint, RIGHTARG = lexint_operand, FUNCTION = lexint_div_operand);
COMMENT ON OPERATOR / (lexint, lexint_operand) IS 'quotient, as numeric';

CREATE FUNCTION lexint_operand_div(lexint_operand, lexint) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_operand_div_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_operand_div(lexint_operand, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint_operand, RIGHTARG = lexint, FUNCTION = lexint_operand_div);
COMMENT ON OPERATOR / (lexint_operand, lexint) IS 'quotient, as numeric';

-- Beside a float it is float8 arithmetic. With a whole float, +, - and * round only their result.
-- The planner inlines the bodies of the rest.

CREATE FUNCTION lexint_add_float(a lexint, b lexint_float) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_add_float_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_add_float(lexint, lexint_float) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint, RIGHTARG = lexint_float, FUNCTION = lexint_add_float);
COMMENT ON OPERATOR + (lexint, lexint_float) IS 'sum, as float8';

CREATE FUNCTION lexint_float_add(a lexint_float, b lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_float_add_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_float_add(lexint_float, lexint) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint_float, RIGHTARG = lexint, FUNCTION = lexint_float_add);
COMMENT ON OPERATOR + (lexint_float, lexint) IS 'sum, as float8';

CREATE FUNCTION lexint_sub_float(a lexint, b lexint_float) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_sub_float_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sub_float(lexint, lexint_float) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint, RIGHTARG = lexint_float, FUNCTION = lexint_sub_float);
COMMENT ON OPERATOR - (lexint, lexint_float) IS 'difference, as float8';

CREATE FUNCTION lexint_float_sub(a lexint_float, b lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_float_sub_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_float_sub(lexint_float, lexint) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint_float, RIGHTARG = lexint, FUNCTION = lexint_float_sub);
COMMENT ON OPERATOR - (lexint_float, lexint) IS 'difference, as float8';

CREATE FUNCTION lexint_mul_float(a lexint, b lexint_float) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_mul_float_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_mul_float(lexint, lexint_float) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = lexint_float, FUNCTION = lexint_mul_float);
COMMENT ON OPERATOR * (lexint, lexint_float) IS 'product, as float8';

CREATE FUNCTION lexint_float_mul(a lexint_float, b lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_float_mul_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_float_mul(lexint_float, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint_float, RIGHTARG = lexint, FUNCTION = lexint_float_mul);
COMMENT ON OPERATOR * (lexint_float, lexint) IS 'product, as float8';

CREATE FUNCTION lexint_div_float(a lexint, b lexint_float) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 / b::float8;
COMMENT ON FUNCTION lexint_div_float(lexint, lexint_float) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint, RIGHTARG = lexint_float, FUNCTION = lexint_div_float);
COMMENT ON OPERATOR / (lexint, lexint_float) IS 'quotient, as float8';

CREATE FUNCTION lexint_float_div(a lexint_float, b lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 / b::float8;
COMMENT ON FUNCTION lexint_float_div(lexint_float, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint_float, RIGHTARG = lexint, FUNCTION = lexint_float_div);
COMMENT ON OPERATOR / (lexint_float, lexint) IS 'quotient, as float8';

CREATE FUNCTION lexint_pow_float(a lexint, b lexint_float) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 ^ b::float8;
COMMENT ON FUNCTION lexint_pow_float(lexint, lexint_float) IS 'implementation of ^';

CREATE OPERATOR ^ (LEFTARG = lexint, RIGHTARG = lexint_float, FUNCTION = lexint_pow_float);
COMMENT ON OPERATOR ^ (lexint, lexint_float) IS 'power, as float8';

CREATE FUNCTION lexint_float_pow(a lexint_float, b lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 ^ b::float8;
COMMENT ON FUNCTION lexint_float_pow(lexint_float, lexint) IS 'implementation of ^';

CREATE OPERATOR ^ (LEFTARG = lexint_float, RIGHTARG = lexint, FUNCTION = lexint_float_pow);
COMMENT ON OPERATOR ^ (lexint_float, lexint) IS 'power, as float8';

CREATE FUNCTION power(a lexint, b lexint_float) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 ^ b::float8;
COMMENT ON FUNCTION power(lexint, lexint_float) IS 'power, as float8';

CREATE FUNCTION power(a lexint_float, b lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 ^ b::float8;
COMMENT ON FUNCTION power(lexint_float, lexint) IS 'power, as float8';

CREATE FUNCTION pow(a lexint, b lexint_float) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 ^ b::float8;
COMMENT ON FUNCTION pow(lexint, lexint_float) IS 'power, as float8';

CREATE FUNCTION pow(a lexint_float, b lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 ^ b::float8;
COMMENT ON FUNCTION pow(lexint_float, lexint) IS 'power, as float8';
