-- With this schema first in the search_path, a lexint beside a numeric gives a numeric.
--
-- These operators hide lexint's own, or win over its implicit cast. The planner inlines their bodies.

-- Without this, the schema would silently drop out of other roles' paths.
GRANT USAGE ON SCHEMA lexint_numeric TO PUBLIC;

CREATE FUNCTION lexint_add_numeric(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric + b::numeric;
COMMENT ON FUNCTION lexint_add_numeric(lexint, lexint_decimal) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_add_numeric);
COMMENT ON OPERATOR lexint_numeric.+ (lexint, lexint_decimal) IS 'sum, as numeric';

CREATE FUNCTION lexint_numeric_add(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric + b::numeric;
COMMENT ON FUNCTION lexint_numeric_add(lexint_decimal, lexint) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_numeric_add);
COMMENT ON OPERATOR lexint_numeric.+ (lexint_decimal, lexint) IS 'sum, as numeric';

CREATE FUNCTION lexint_sub_numeric(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric - b::numeric;
COMMENT ON FUNCTION lexint_sub_numeric(lexint, lexint_decimal) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_sub_numeric);
COMMENT ON OPERATOR lexint_numeric.- (lexint, lexint_decimal) IS 'difference, as numeric';

CREATE FUNCTION lexint_numeric_sub(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric - b::numeric;
COMMENT ON FUNCTION lexint_numeric_sub(lexint_decimal, lexint) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_numeric_sub);
COMMENT ON OPERATOR lexint_numeric.- (lexint_decimal, lexint) IS 'difference, as numeric';

CREATE FUNCTION lexint_mul_numeric(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric * b::numeric;
COMMENT ON FUNCTION lexint_mul_numeric(lexint, lexint_decimal) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_mul_numeric);
COMMENT ON OPERATOR lexint_numeric.* (lexint, lexint_decimal) IS 'product, as numeric';

CREATE FUNCTION lexint_numeric_mul(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric * b::numeric;
COMMENT ON FUNCTION lexint_numeric_mul(lexint_decimal, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_numeric_mul);
COMMENT ON OPERATOR lexint_numeric.* (lexint_decimal, lexint) IS 'product, as numeric';

CREATE FUNCTION lexint_div_numeric(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric / b::numeric;
COMMENT ON FUNCTION lexint_div_numeric(lexint, lexint_decimal) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_div_numeric);
COMMENT ON OPERATOR lexint_numeric./ (lexint, lexint_decimal) IS 'quotient, as numeric';

CREATE FUNCTION lexint_numeric_div(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric / b::numeric;
COMMENT ON FUNCTION lexint_numeric_div(lexint_decimal, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_numeric_div);
COMMENT ON OPERATOR lexint_numeric./ (lexint_decimal, lexint) IS 'quotient, as numeric';

CREATE FUNCTION lexint_mod_numeric(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric % b::numeric;
COMMENT ON FUNCTION lexint_mod_numeric(lexint, lexint_decimal) IS 'implementation of %';

CREATE OPERATOR % (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_mod_numeric);
COMMENT ON OPERATOR lexint_numeric.% (lexint, lexint_decimal) IS 'remainder, as numeric';

CREATE FUNCTION lexint_numeric_mod(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric % b::numeric;
COMMENT ON FUNCTION lexint_numeric_mod(lexint_decimal, lexint) IS 'implementation of %';

CREATE OPERATOR % (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_numeric_mod);
COMMENT ON OPERATOR lexint_numeric.% (lexint_decimal, lexint) IS 'remainder, as numeric';

CREATE FUNCTION lexint_pow_numeric(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric ^ b::numeric;
COMMENT ON FUNCTION lexint_pow_numeric(lexint, lexint_decimal) IS 'implementation of ^';

CREATE OPERATOR ^ (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_pow_numeric);
COMMENT ON OPERATOR lexint_numeric.^ (lexint, lexint_decimal) IS 'power, as numeric';

CREATE FUNCTION lexint_numeric_pow(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric ^ b::numeric;
COMMENT ON FUNCTION lexint_numeric_pow(lexint_decimal, lexint) IS 'implementation of ^';

CREATE OPERATOR ^ (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_numeric_pow);
COMMENT ON OPERATOR lexint_numeric.^ (lexint_decimal, lexint) IS 'power, as numeric';

CREATE FUNCTION power(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric ^ b::numeric;
COMMENT ON FUNCTION power(lexint, lexint_decimal) IS 'power, as numeric';

CREATE FUNCTION power(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric ^ b::numeric;
COMMENT ON FUNCTION power(lexint_decimal, lexint) IS 'power, as numeric';

CREATE FUNCTION pow(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric ^ b::numeric;
COMMENT ON FUNCTION pow(lexint, lexint_decimal) IS 'power, as numeric';

CREATE FUNCTION pow(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric ^ b::numeric;
COMMENT ON FUNCTION pow(lexint_decimal, lexint) IS 'power, as numeric';

CREATE FUNCTION mod(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric % b::numeric;
COMMENT ON FUNCTION mod(lexint, lexint_decimal) IS 'remainder, as numeric';

CREATE FUNCTION mod(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric % b::numeric;
COMMENT ON FUNCTION mod(lexint_decimal, lexint) IS 'remainder, as numeric';
