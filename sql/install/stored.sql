-- Objects that only stored definitions use. No new query resolves to them.
--
-- A view, constraint, index or generated column from 0.2.0 to 0.5.0 holds n / 1000.0 as
-- n / (1000.0)::lexint_decimal, also in a dump. That is integer arithmetic, and must stay so:
-- with a fraction, a generated column of type lexint would restore with no rows.

CREATE TYPE lexint_decimal;

CREATE FUNCTION lexint_decimal_in(cstring, oid, integer) RETURNS lexint_decimal
    AS 'numeric_in' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decimal_in(cstring, oid, integer) IS 'text input';

CREATE FUNCTION lexint_decimal_out(lexint_decimal) RETURNS cstring
    AS 'numeric_out' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decimal_out(lexint_decimal) IS 'text output';

CREATE FUNCTION lexint_decimal_recv(internal, oid, integer) RETURNS lexint_decimal
    AS 'numeric_recv' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decimal_recv(internal, oid, integer) IS 'binary input';

CREATE FUNCTION lexint_decimal_send(lexint_decimal) RETURNS bytea
    AS 'numeric_send' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decimal_send(lexint_decimal) IS 'binary output';

CREATE TYPE lexint_decimal (
    INPUT = lexint_decimal_in, OUTPUT = lexint_decimal_out,
    RECEIVE = lexint_decimal_recv, SEND = lexint_decimal_send,
    LIKE = numeric, CATEGORY = 'N'
);
COMMENT ON TYPE lexint_decimal IS 'numeric that a stored definition uses as an integer';

CREATE CAST (numeric AS lexint_decimal) WITHOUT FUNCTION;
COMMENT ON CAST (numeric AS lexint_decimal) IS 'the same value';

CREATE CAST (lexint_decimal AS numeric) WITHOUT FUNCTION;
COMMENT ON CAST (lexint_decimal AS numeric) IS 'the same value';

CREATE FUNCTION lexint_add_decimal(lexint, lexint_decimal) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_add_decimal_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_add_decimal(lexint, lexint_decimal) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_add_decimal);
COMMENT ON OPERATOR + (lexint, lexint_decimal) IS 'integer sum';

CREATE FUNCTION lexint_decimal_add(lexint_decimal, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_decimal_add_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_decimal_add(lexint_decimal, lexint) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_decimal_add);
COMMENT ON OPERATOR + (lexint_decimal, lexint) IS 'integer sum';

CREATE FUNCTION lexint_sub_decimal(lexint, lexint_decimal) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_sub_decimal_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_sub_decimal(lexint, lexint_decimal) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_sub_decimal);
COMMENT ON OPERATOR - (lexint, lexint_decimal) IS 'integer difference';

CREATE FUNCTION lexint_decimal_sub(lexint_decimal, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_decimal_sub_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_decimal_sub(lexint_decimal, lexint) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_decimal_sub);
COMMENT ON OPERATOR - (lexint_decimal, lexint) IS 'integer difference';

CREATE FUNCTION lexint_mul_decimal(lexint, lexint_decimal) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_mul_decimal_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_mul_decimal(lexint, lexint_decimal) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_mul_decimal);
COMMENT ON OPERATOR * (lexint, lexint_decimal) IS 'integer product';

CREATE FUNCTION lexint_decimal_mul(lexint_decimal, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_decimal_mul_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_decimal_mul(lexint_decimal, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_decimal_mul);
COMMENT ON OPERATOR * (lexint_decimal, lexint) IS 'integer product';

CREATE FUNCTION lexint_div_decimal(lexint, lexint_decimal) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_div_decimal_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_div_decimal(lexint, lexint_decimal) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_div_decimal);
COMMENT ON OPERATOR / (lexint, lexint_decimal) IS 'integer quotient';

CREATE FUNCTION lexint_decimal_div(lexint_decimal, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_decimal_div_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_decimal_div(lexint_decimal, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_decimal_div);
COMMENT ON OPERATOR / (lexint_decimal, lexint) IS 'integer quotient';
