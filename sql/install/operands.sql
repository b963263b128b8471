-- Operand types: what a numeric or a float becomes beside a lexint. Users never name them.
--
-- An operator on (lexint, numeric) would make 2 * 1.5 ambiguous, and one on (lexint, float8) would
-- capture n * 2. Integers have no cast to these types, so neither can happen. For a numeric, a
-- preferred type wins over its implicit cast to lexint.

-- For comparisons: bytes that sort among keys.

CREATE TYPE lexint_bound;

CREATE FUNCTION lexint_bound_in(cstring) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_bound_in_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_in(cstring) IS 'text input';

CREATE FUNCTION lexint_bound_out(lexint_bound) RETURNS cstring
    AS 'MODULE_PATHNAME', 'lexint_bound_out_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_out(lexint_bound) IS 'text output';

CREATE FUNCTION lexint_bound_recv(internal) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_bound_recv_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_recv(internal) IS 'binary input';

CREATE FUNCTION lexint_bound_send(lexint_bound) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_bound_send_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_send(lexint_bound) IS 'binary output';

CREATE TYPE lexint_bound (
    INPUT = lexint_bound_in, OUTPUT = lexint_bound_out,
    RECEIVE = lexint_bound_recv, SEND = lexint_bound_send,
    STORAGE = external, CATEGORY = 'N', PREFERRED = true
);
COMMENT ON TYPE lexint_bound IS 'numeric or float that is compared with a lexint';

CREATE FUNCTION lexint_bound(numeric) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_bound_from_numeric_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bound(numeric) IS 'convert numeric for comparison';

CREATE CAST (numeric AS lexint_bound) WITH FUNCTION lexint_bound(numeric) AS IMPLICIT;
COMMENT ON CAST (numeric AS lexint_bound) IS 'exact';

CREATE FUNCTION lexint_bound(real) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_bound_from_float4_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bound(real) IS 'convert real for comparison';

CREATE FUNCTION lexint_bound(float8) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_bound_from_float8_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bound(float8) IS 'convert float8 for comparison';

-- The cast of a float refuses a constant that may have lost digits. It is STABLE so that the planner
-- does not fold it before the operator has seen it. Its support function replaces every call that
-- passes by one of the immutable functions named lexint_bound.

CREATE FUNCTION lexint_compared_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_compared_support_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_compared_support(internal) IS 'planner support for a compared float';

CREATE FUNCTION lexint_bound(real, integer, boolean) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_compared_float4_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound(real, integer, boolean) IS 'check an element of a compared array';

CREATE FUNCTION lexint_compared(real, integer, boolean) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_compared_float4_wrapper' LANGUAGE c
    STABLE STRICT PARALLEL SAFE SUPPORT lexint_compared_support;
COMMENT ON FUNCTION lexint_compared(real, integer, boolean) IS 'check a compared real';

CREATE CAST (real AS lexint_bound) WITH FUNCTION lexint_compared(real, integer, boolean) AS IMPLICIT;
COMMENT ON CAST (real AS lexint_bound) IS 'exact, or refused';

CREATE FUNCTION lexint_bound(float8, integer, boolean) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_compared_float8_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound(float8, integer, boolean) IS 'check an element of a compared array';

CREATE FUNCTION lexint_compared(float8, integer, boolean) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_compared_float8_wrapper' LANGUAGE c
    STABLE STRICT PARALLEL SAFE SUPPORT lexint_compared_support;
COMMENT ON FUNCTION lexint_compared(float8, integer, boolean) IS 'check a compared float8';

CREATE CAST (float8 AS lexint_bound) WITH FUNCTION lexint_compared(float8, integer, boolean) AS IMPLICIT;
COMMENT ON CAST (float8 AS lexint_bound) IS 'exact, or refused';

-- NULLIF(1e30, n) returns its first operand in this type, so it must serve as a number.

CREATE FUNCTION lexint_from_bound(lexint_bound) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_bound_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_bound(lexint_bound) IS 'convert a compared value to lexint';

CREATE CAST (lexint_bound AS lexint) WITH FUNCTION lexint_from_bound(lexint_bound) AS IMPLICIT;
COMMENT ON CAST (lexint_bound AS lexint) IS 'refuses a fraction';

CREATE CAST (lexint_bound AS numeric) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (lexint_bound AS numeric) IS 'through its digits';

CREATE CAST (lexint_bound AS float8) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (lexint_bound AS float8) IS 'through its digits';

CREATE CAST (lexint_bound AS real) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (lexint_bound AS real) IS 'through its digits';

CREATE CAST (lexint_bound AS bigint) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (lexint_bound AS bigint) IS 'through its digits';

CREATE CAST (lexint_bound AS integer) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (lexint_bound AS integer) IS 'through its digits';

CREATE CAST (lexint_bound AS smallint) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (lexint_bound AS smallint) IS 'through its digits';

CREATE FUNCTION lexint_bound_to_jsonb(n lexint_bound) RETURNS jsonb
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN lexint_to_jsonb(lexint_from_bound(n));
COMMENT ON FUNCTION lexint_bound_to_jsonb(lexint_bound) IS 'convert a compared value to jsonb';

CREATE CAST (lexint_bound AS jsonb) WITH FUNCTION lexint_bound_to_jsonb(lexint_bound);
COMMENT ON CAST (lexint_bound AS jsonb) IS 'as a lexint';

-- For arithmetic: a numeric and a float8 under other names.

CREATE TYPE lexint_operand;

CREATE FUNCTION lexint_operand_in(cstring, oid, integer) RETURNS lexint_operand
    AS 'numeric_in' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_operand_in(cstring, oid, integer) IS 'text input';

CREATE FUNCTION lexint_operand_out(lexint_operand) RETURNS cstring
    AS 'numeric_out' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_operand_out(lexint_operand) IS 'text output';

CREATE FUNCTION lexint_operand_recv(internal, oid, integer) RETURNS lexint_operand
    AS 'numeric_recv' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_operand_recv(internal, oid, integer) IS 'binary input';

CREATE FUNCTION lexint_operand_send(lexint_operand) RETURNS bytea
    AS 'numeric_send' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_operand_send(lexint_operand) IS 'binary output';

CREATE TYPE lexint_operand (
    INPUT = lexint_operand_in, OUTPUT = lexint_operand_out,
    RECEIVE = lexint_operand_recv, SEND = lexint_operand_send,
    LIKE = numeric, CATEGORY = 'N', PREFERRED = true
);
COMMENT ON TYPE lexint_operand IS 'numeric in arithmetic with a lexint';

CREATE CAST (numeric AS lexint_operand) WITHOUT FUNCTION AS IMPLICIT;
COMMENT ON CAST (numeric AS lexint_operand) IS 'the same value';

CREATE CAST (lexint_operand AS numeric) WITHOUT FUNCTION;
COMMENT ON CAST (lexint_operand AS numeric) IS 'the same value';

CREATE TYPE lexint_float;

CREATE FUNCTION lexint_float_in(cstring) RETURNS lexint_float
    AS 'float8in' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_float_in(cstring) IS 'text input';

CREATE FUNCTION lexint_float_out(lexint_float) RETURNS cstring
    AS 'float8out' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_float_out(lexint_float) IS 'text output';

CREATE FUNCTION lexint_float_recv(internal) RETURNS lexint_float
    AS 'float8recv' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_float_recv(internal) IS 'binary input';

CREATE FUNCTION lexint_float_send(lexint_float) RETURNS bytea
    AS 'float8send' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_float_send(lexint_float) IS 'binary output';

CREATE TYPE lexint_float (
    INPUT = lexint_float_in, OUTPUT = lexint_float_out,
    RECEIVE = lexint_float_recv, SEND = lexint_float_send,
    LIKE = float8, CATEGORY = 'N'
);
COMMENT ON TYPE lexint_float IS 'float in arithmetic with a lexint';

CREATE CAST (float8 AS lexint_float) WITHOUT FUNCTION AS IMPLICIT;
COMMENT ON CAST (float8 AS lexint_float) IS 'the same value';

CREATE CAST (lexint_float AS float8) WITHOUT FUNCTION;
COMMENT ON CAST (lexint_float AS float8) IS 'the same value';

CREATE FUNCTION lexint_float(real) RETURNS lexint_float
    AS 'ftod' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_float(real) IS 'convert real for arithmetic';

CREATE CAST (real AS lexint_float) WITH FUNCTION lexint_float(real) AS IMPLICIT;
COMMENT ON CAST (real AS lexint_float) IS 'exact';
