-- lexint 0.5.0, as `make freeze` joined it from sql/install. Once released, it never changes.

-- The type, its I/O, and the lexint(p) modifier.

CREATE TYPE lexint;

CREATE FUNCTION lexint_in(cstring, oid, integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_in_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_in(cstring, oid, integer) IS 'text input';

CREATE FUNCTION lexint_out(lexint) RETURNS cstring
    AS 'MODULE_PATHNAME', 'lexint_out_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_out(lexint) IS 'text output';

CREATE FUNCTION lexint_recv(internal, oid, integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_recv_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_recv(internal, oid, integer) IS 'binary input: decimal digits';

CREATE FUNCTION lexint_send(lexint) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_send_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_send(lexint) IS 'binary output: decimal digits';

CREATE FUNCTION lexint_typmod_in(cstring[]) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_typmod_in_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_typmod_in(cstring[]) IS 'type modifier input';

CREATE FUNCTION lexint_typmod_out(integer) RETURNS cstring
    AS 'MODULE_PATHNAME', 'lexint_typmod_out_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_typmod_out(integer) IS 'type modifier output';

-- Long values are stored out of line and uncompressed. Digits compress poorly, trying is slow, and
-- a comparison can then fetch just the start of a value.
CREATE TYPE lexint (
    INPUT = lexint_in,
    OUTPUT = lexint_out,
    RECEIVE = lexint_recv,
    SEND = lexint_send,
    TYPMOD_IN = lexint_typmod_in,
    TYPMOD_OUT = lexint_typmod_out,
    STORAGE = external,
    CATEGORY = 'N'
);
COMMENT ON TYPE lexint IS 'integer of any size whose stored bytes sort by magnitude';

CREATE FUNCTION lexint_typmod_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_typmod_support_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_typmod_support(internal) IS
    'planner support for widening a type modifier';

CREATE FUNCTION lexint(lexint, integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_apply_typmod_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_typmod_support;
COMMENT ON FUNCTION lexint(lexint, integer) IS 'check a value against a type modifier';

CREATE CAST (lexint AS lexint) WITH FUNCTION lexint(lexint, integer) AS IMPLICIT;
COMMENT ON CAST (lexint AS lexint) IS 'enforce lexint(p)';

-- Exact types cast to lexint implicitly. One set of operators then serves every literal and
-- parameter, and they all reach the index.

CREATE FUNCTION lexint(smallint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_int2_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint(smallint) IS 'convert smallint to lexint';

CREATE CAST (smallint AS lexint) WITH FUNCTION lexint(smallint) AS IMPLICIT;
COMMENT ON CAST (smallint AS lexint) IS 'exact';

CREATE FUNCTION lexint(integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_int4_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint(integer) IS 'convert integer to lexint';

CREATE CAST (integer AS lexint) WITH FUNCTION lexint(integer) AS IMPLICIT;
COMMENT ON CAST (integer AS lexint) IS 'exact';

CREATE FUNCTION lexint(bigint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_int8_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint(bigint) IS 'convert bigint to lexint';

CREATE CAST (bigint AS lexint) WITH FUNCTION lexint(bigint) AS IMPLICIT;
COMMENT ON CAST (bigint AS lexint) IS 'exact';

CREATE FUNCTION lexint(numeric) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_numeric_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(numeric) IS 'convert numeric to lexint';

CREATE CAST (numeric AS lexint) WITH FUNCTION lexint(numeric) AS IMPLICIT;
COMMENT ON CAST (numeric AS lexint) IS 'refuses a fraction';

CREATE FUNCTION lexint(real) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_float4_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(real) IS 'convert real to lexint';

CREATE CAST (real AS lexint) WITH FUNCTION lexint(real) AS ASSIGNMENT;
COMMENT ON CAST (real AS lexint) IS 'refuses a fraction';

CREATE FUNCTION lexint(float8) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_float8_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(float8) IS 'convert float8 to lexint';

CREATE CAST (float8 AS lexint) WITH FUNCTION lexint(float8) AS ASSIGNMENT;
COMMENT ON CAST (float8 AS lexint) IS 'refuses a fraction';

CREATE FUNCTION lexint(text) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_text_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(text) IS 'convert text to lexint';

CREATE CAST (text AS lexint) WITH FUNCTION lexint(text);
COMMENT ON CAST (text AS lexint) IS 'reads what text input reads';

CREATE FUNCTION lexint(jsonb) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_jsonb_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(jsonb) IS 'convert jsonb to lexint';

CREATE CAST (jsonb AS lexint) WITH FUNCTION lexint(jsonb);
COMMENT ON CAST (jsonb AS lexint) IS 'reads a string or a whole number';

-- From lexint. These are not named after their types, which would overload built-in names.

CREATE FUNCTION lexint_to_int2(lexint) RETURNS smallint
    AS 'MODULE_PATHNAME', 'lexint_to_int2_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_int2(lexint) IS 'convert lexint to smallint';

CREATE CAST (lexint AS smallint) WITH FUNCTION lexint_to_int2(lexint) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS smallint) IS 'exact, or out of range';

CREATE FUNCTION lexint_to_int4(lexint) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_to_int4_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_int4(lexint) IS 'convert lexint to integer';

CREATE CAST (lexint AS integer) WITH FUNCTION lexint_to_int4(lexint) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS integer) IS 'exact, or out of range';

CREATE FUNCTION lexint_to_int8(lexint) RETURNS bigint
    AS 'MODULE_PATHNAME', 'lexint_to_int8_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_int8(lexint) IS 'convert lexint to bigint';

CREATE CAST (lexint AS bigint) WITH FUNCTION lexint_to_int8(lexint) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS bigint) IS 'exact, or out of range';

CREATE FUNCTION lexint_to_numeric(lexint) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_to_numeric_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_numeric(lexint) IS 'convert lexint to numeric';

CREATE CAST (lexint AS numeric) WITH FUNCTION lexint_to_numeric(lexint) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS numeric) IS 'exact, or out of range';

CREATE FUNCTION lexint_to_float4(lexint, integer, boolean) RETURNS real
    AS 'MODULE_PATHNAME', 'lexint_to_float4_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_float4(lexint, integer, boolean) IS 'convert lexint to real';

CREATE CAST (lexint AS real) WITH FUNCTION lexint_to_float4(lexint, integer, boolean) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS real) IS 'rounds only when written explicitly';

CREATE FUNCTION lexint_to_float8(lexint, integer, boolean) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_to_float8_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_float8(lexint, integer, boolean) IS 'convert lexint to float8';

CREATE CAST (lexint AS float8) WITH FUNCTION lexint_to_float8(lexint, integer, boolean) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS float8) IS 'rounds only when written explicitly';

CREATE FUNCTION lexint_to_text(lexint) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_text_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_text(lexint) IS 'convert lexint to text';

CREATE CAST (lexint AS text) WITH FUNCTION lexint_to_text(lexint) AS ASSIGNMENT;
COMMENT ON CAST (lexint AS text) IS 'decimal digits';

CREATE FUNCTION lexint_to_jsonb(lexint) RETURNS jsonb
    AS 'MODULE_PATHNAME', 'lexint_to_jsonb_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_jsonb(lexint) IS 'convert lexint to jsonb';

CREATE CAST (lexint AS jsonb) WITH FUNCTION lexint_to_jsonb(lexint);
COMMENT ON CAST (lexint AS jsonb) IS 'a string of decimal digits';

-- Comparisons. They compare bytes and raise no error that depends on a value.

CREATE FUNCTION lexint_eq(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_eq_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_eq(lexint, lexint) IS 'implementation of =';

CREATE FUNCTION lexint_ne(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ne_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_ne(lexint, lexint) IS 'implementation of <>';

CREATE FUNCTION lexint_lt(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_lt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_lt(lexint, lexint) IS 'implementation of <';

CREATE FUNCTION lexint_le(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_le_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_le(lexint, lexint) IS 'implementation of <=';

CREATE FUNCTION lexint_gt(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_gt(lexint, lexint) IS 'implementation of >';

CREATE FUNCTION lexint_ge(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ge_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_ge(lexint, lexint) IS 'implementation of >=';

CREATE FUNCTION lexint_cmp(lexint, lexint) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_cmp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_cmp(lexint, lexint) IS '-1, 0 or 1 for less, equal or greater';

CREATE OPERATOR = (
    LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_eq,
    COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
COMMENT ON OPERATOR = (lexint, lexint) IS 'equal';

CREATE OPERATOR <> (
    LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_ne,
    COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (lexint, lexint) IS 'not equal';

CREATE OPERATOR < (
    LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_lt,
    COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
COMMENT ON OPERATOR < (lexint, lexint) IS 'less than';

CREATE OPERATOR <= (
    LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_le,
    COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
COMMENT ON OPERATOR <= (lexint, lexint) IS 'less than or equal';

CREATE OPERATOR > (
    LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_gt,
    COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
COMMENT ON OPERATOR > (lexint, lexint) IS 'greater than';

CREATE OPERATOR >= (
    LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_ge,
    COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);
COMMENT ON OPERATOR >= (lexint, lexint) IS 'greater than or equal';

-- Keys as text.

CREATE FUNCTION lexint_is_key(key text) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_is_key_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_is_key(text) IS 'whether text is a valid key';

CREATE DOMAIN lexkey AS text COLLATE pg_catalog."C"
    CONSTRAINT lexkey_is_valid CHECK (lexint_is_key(VALUE));
COMMENT ON DOMAIN lexkey IS 'key of a lexint: text that sorts by magnitude';

-- A result keeps its domain's collation only if the function has no text argument.

CREATE FUNCTION lexint_encode(n lexint) RETURNS lexkey
    AS 'MODULE_PATHNAME', 'lexint_encode_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_encode(lexint) IS 'key that sorts by magnitude bytewise';

CREATE FUNCTION lexint_decode(key text) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_decode_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decode(text) IS 'value of a key';

CREATE FUNCTION lexint_encode_portable(n lexint) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_encode_portable_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_encode_portable(lexint) IS
    'key that sorts by magnitude under ordinary collations';

CREATE FUNCTION lexint_decode_portable(key text) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_decode_portable_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decode_portable(text) IS 'value of a portable key';

CREATE FUNCTION lexint_prefix(n lexint, length integer DEFAULT 200) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_prefix_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_prefix(lexint, integer) IS
    'first bytes of the key, which never sort against the value';

CREATE FUNCTION lexint_digest(n lexint) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_digest_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_digest(lexint) IS 'SHA-256 of the decimal text';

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

-- Bits, in two's complement with endless sign bits.

CREATE FUNCTION lexint_and(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_and_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_and(lexint, lexint) IS 'implementation of &';

CREATE OPERATOR & (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_and, COMMUTATOR = &);
COMMENT ON OPERATOR & (lexint, lexint) IS 'bitwise AND';

CREATE FUNCTION lexint_or(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_or_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_or(lexint, lexint) IS 'implementation of |';

CREATE OPERATOR | (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_or, COMMUTATOR = |);
COMMENT ON OPERATOR | (lexint, lexint) IS 'bitwise OR';

CREATE FUNCTION lexint_xor(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_xor_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_xor(lexint, lexint) IS 'implementation of #';

CREATE OPERATOR # (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_xor, COMMUTATOR = #);
COMMENT ON OPERATOR # (lexint, lexint) IS 'bitwise exclusive OR';

CREATE FUNCTION lexint_shift_left(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_shift_left_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_shift_left(lexint, lexint) IS 'implementation of <<';

CREATE OPERATOR << (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_shift_left);
COMMENT ON OPERATOR << (lexint, lexint) IS 'multiply by a power of two';

CREATE FUNCTION lexint_shift_right(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_shift_right_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_shift_right(lexint, lexint) IS 'implementation of >>';

CREATE OPERATOR >> (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_shift_right);
COMMENT ON OPERATOR >> (lexint, lexint) IS 'divide by a power of two, rounding down';

CREATE FUNCTION lexint_not(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_not_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_not(lexint) IS 'implementation of ~';

CREATE OPERATOR ~ (RIGHTARG = lexint, FUNCTION = lexint_not);
COMMENT ON OPERATOR ~ (NONE, lexint) IS 'bitwise NOT';

-- Functions

CREATE FUNCTION bit_count(lexint) RETURNS bigint
    AS 'MODULE_PATHNAME', 'lexint_bit_count_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION bit_count(lexint) IS 'number of one bits';

CREATE FUNCTION lexint_bit_length(n lexint) RETURNS bigint
    AS 'MODULE_PATHNAME', 'lexint_bit_length_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bit_length(lexint) IS 'number of bits in the magnitude';

CREATE FUNCTION lexint_get_bit(n lexint, index bigint) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_get_bit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_get_bit(lexint, bigint) IS
    'one bit, counting from the least significant';

CREATE FUNCTION lexint_set_bit(n lexint, index bigint, value integer DEFAULT 1) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_set_bit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_set_bit(lexint, bigint, integer) IS 'value with one bit changed';

CREATE FUNCTION lexint_scan_bit(
    n lexint, value integer DEFAULT 1, start bigint DEFAULT 0
) RETURNS bigint
    AS 'MODULE_PATHNAME', 'lexint_scan_bit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_scan_bit(lexint, integer, bigint) IS
    'index of the next bit with a given value';

CREATE FUNCTION lexint_wrap(
    n lexint, bits bigint, signed boolean DEFAULT false, OUT value lexint, OUT overflow boolean
)
    AS 'MODULE_PATHNAME', 'lexint_wrap_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_wrap(lexint, bigint, boolean) IS
    'value in a fixed width, and whether it overflowed';

-- Aggregates. All of them run in parallel plans.

CREATE FUNCTION lexint_smaller(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_smaller_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_smaller(lexint, lexint) IS 'smaller of two values';

CREATE AGGREGATE min(lexint) (
    SFUNC = lexint_smaller, STYPE = lexint, COMBINEFUNC = lexint_smaller, SORTOP = <,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE min(lexint) IS 'least value';

CREATE FUNCTION lexint_larger(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_larger_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_larger(lexint, lexint) IS 'larger of two values';

CREATE AGGREGATE max(lexint) (
    SFUNC = lexint_larger, STYPE = lexint, COMBINEFUNC = lexint_larger, SORTOP = >,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE max(lexint) IS 'greatest value';

CREATE AGGREGATE bit_and(lexint) (
    SFUNC = lexint_and, STYPE = lexint, COMBINEFUNC = lexint_and,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE bit_and(lexint) IS 'bitwise AND of all values';

CREATE AGGREGATE bit_or(lexint) (
    SFUNC = lexint_or, STYPE = lexint, COMBINEFUNC = lexint_or,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE bit_or(lexint) IS 'bitwise OR of all values';

CREATE AGGREGATE bit_xor(lexint) (
    SFUNC = lexint_xor, STYPE = lexint, COMBINEFUNC = lexint_xor,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE bit_xor(lexint) IS 'bitwise exclusive OR of all values';

-- Sums and products keep a buffer of words, and pass it between workers the same way.

CREATE FUNCTION lexint_state_serialize(internal) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_state_serialize_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_state_serialize(internal) IS 'aggregate serial function';

CREATE FUNCTION lexint_state_deserialize(bytea, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_state_deserialize_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_state_deserialize(bytea, internal) IS 'aggregate deserial function';

CREATE FUNCTION lexint_sum_add(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_sum_add_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sum_add(internal, lexint) IS 'aggregate transition function';

CREATE FUNCTION lexint_sum_remove(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_sum_remove_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sum_remove(internal, lexint) IS 'aggregate inverse transition function';

CREATE FUNCTION lexint_sum_combine(internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_sum_combine_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sum_combine(internal, internal) IS 'aggregate combine function';

CREATE FUNCTION lexint_sum_final(internal) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_sum_final_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sum_final(internal) IS 'aggregate final function';

CREATE FUNCTION lexint_avg_final(internal) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_avg_final_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_avg_final(internal) IS 'aggregate final function';

CREATE AGGREGATE sum(lexint) (
    SFUNC = lexint_sum_add, STYPE = internal, SSPACE = 176, FINALFUNC = lexint_sum_final,
    MSFUNC = lexint_sum_add, MINVFUNC = lexint_sum_remove,
    MSTYPE = internal, MSSPACE = 176, MFINALFUNC = lexint_sum_final,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE sum(lexint) IS 'exact sum';

CREATE AGGREGATE avg(lexint) (
    SFUNC = lexint_sum_add, STYPE = internal, SSPACE = 176, FINALFUNC = lexint_avg_final,
    MSFUNC = lexint_sum_add, MINVFUNC = lexint_sum_remove,
    MSTYPE = internal, MSSPACE = 176, MFINALFUNC = lexint_avg_final,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE avg(lexint) IS 'mean, as numeric';

CREATE FUNCTION lexint_product_multiply(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_product_multiply_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_product_multiply(internal, lexint) IS 'aggregate transition function';

CREATE FUNCTION lexint_product_combine(internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_product_combine_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_product_combine(internal, internal) IS 'aggregate combine function';

CREATE FUNCTION lexint_product_final(internal) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_product_final_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_product_final(internal) IS 'aggregate final function';

CREATE AGGREGATE lexint_product(lexint) (
    SFUNC = lexint_product_multiply, STYPE = internal, FINALFUNC = lexint_product_final,
    COMBINEFUNC = lexint_product_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE lexint_product(lexint) IS 'exact product';

-- People's text, other bases, bytes and arrays.

CREATE FUNCTION lexint_format(n lexint, separator text DEFAULT ',') RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_format_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_format(lexint, text) IS 'digits in groups of three';

CREATE FUNCTION lexint_parse(string text, separator text DEFAULT ',') RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_parse_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_parse(text, text) IS 'read a number as people write it';

CREATE FUNCTION lexint_eval(expression text) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_eval_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_eval(text) IS 'value of an expression such as 2^127 - 1';

CREATE FUNCTION lexint_or_null(string text) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_or_null_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_or_null(text) IS 'value of text, or null if it is no integer';

CREATE FUNCTION lexint_abbreviate(n lexint, digits integer DEFAULT 10) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_abbreviate_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_abbreviate(lexint, integer) IS 'first and last digits, and the length';

CREATE FUNCTION lexint_scale(n lexint, places integer) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_scale_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_scale(lexint, integer) IS 'exact quotient by a power of ten';

CREATE FUNCTION lexint_unscale(x numeric, places integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_unscale_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_unscale(numeric, integer) IS 'exact product with a power of ten';

CREATE FUNCTION lexint_to_alphabet(n lexint, alphabet text) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_alphabet_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_alphabet(lexint, text) IS 'digits from any alphabet';

CREATE FUNCTION lexint_from_alphabet(string text, alphabet text) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_alphabet_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_alphabet(text, text) IS 'read digits from any alphabet';

CREATE FUNCTION lexint_to_base(n lexint, base integer) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_base_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_base(lexint, integer) IS 'digits in a base from 2 to 62';

CREATE FUNCTION lexint_from_base(string text, base integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_base_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_base(text, integer) IS 'read digits in a base from 2 to 62';

CREATE FUNCTION to_hex(lexint) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_hex_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION to_hex(lexint) IS 'hexadecimal digits, with a minus sign if negative';

-- Not strict: a null length asks for as few bytes as hold the value.

CREATE FUNCTION lexint_to_bytes(
    n lexint,
    length integer DEFAULT NULL,
    signed boolean DEFAULT false,
    little_endian boolean DEFAULT false
) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_to_bytes_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_bytes(lexint, integer, boolean, boolean) IS 'value as bytes';

CREATE FUNCTION lexint_from_bytes(
    bytes bytea, signed boolean DEFAULT false, little_endian boolean DEFAULT false
) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_bytes_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_bytes(bytea, boolean, boolean) IS 'value of bytes';

CREATE FUNCTION lexint_digits(n lexint, base integer DEFAULT 10) RETURNS integer[]
    AS 'MODULE_PATHNAME', 'lexint_digits_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_digits(lexint, integer) IS 'digits in any base, most significant first';

CREATE FUNCTION lexint_from_digits(digits integer[], base integer DEFAULT 10) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_digits_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_digits(integer[], integer) IS
    'value of digits, most significant first';

CREATE FUNCTION lexint_limbs(n lexint) RETURNS numeric[]
    AS 'MODULE_PATHNAME', 'lexint_limbs_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_limbs(lexint) IS 'digits in base 2^64, most significant first';

CREATE FUNCTION lexint_from_limbs(limbs numeric[]) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_limbs_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_limbs(numeric[]) IS
    'value of digits in base 2^64, most significant first';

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

-- Collections whose order does not matter, packed into one integer.

CREATE FUNCTION lexint_unordered(items integer[], base integer DEFAULT 10) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_unordered_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_unordered(integer[], integer) IS
    'weighted code of a multiset, which others may share';

CREATE FUNCTION lexint_unordered_decode(
    code lexint, size integer, base integer DEFAULT 10
) RETURNS SETOF integer[]
    AS 'MODULE_PATHNAME', 'lexint_unordered_decode_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE ROWS 2;
COMMENT ON FUNCTION lexint_unordered_decode(lexint, integer, integer) IS
    'every sorted array with a weighted code';

CREATE FUNCTION lexint_multiset_rank(items integer[], base integer DEFAULT 10) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_multiset_rank_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_multiset_rank(integer[], integer) IS
    'position of a multiset among all of its size';

CREATE FUNCTION lexint_multiset_unrank(
    rank lexint, size integer, base integer DEFAULT 10
) RETURNS integer[]
    AS 'MODULE_PATHNAME', 'lexint_multiset_unrank_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_multiset_unrank(lexint, integer, integer) IS 'sorted array with a rank';

-- Operator classes.

-- B-tree. Equal values have equal bytes, so entries can be deduplicated.

CREATE FUNCTION lexint_sortsupport(internal) RETURNS void
    AS 'MODULE_PATHNAME', 'lexint_sortsupport_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sortsupport(internal) IS 'sort support with abbreviated keys';

CREATE FUNCTION lexint_in_range(lexint, lexint, lexint, boolean, boolean) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_in_range_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_in_range(lexint, lexint, lexint, boolean, boolean) IS
    'window RANGE support';

CREATE OPERATOR CLASS lexint_ops DEFAULT FOR TYPE lexint USING btree AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 lexint_cmp(lexint, lexint),
    FUNCTION 2 lexint_sortsupport(internal),
    FUNCTION 3 lexint_in_range(lexint, lexint, lexint, boolean, boolean),
    FUNCTION 4 pg_catalog.btequalimage(oid);
COMMENT ON OPERATOR CLASS lexint_ops USING btree IS 'numeric order';
COMMENT ON OPERATOR FAMILY lexint_ops USING btree IS 'numeric order';

-- Hash: the server's hash of the key's bytes. Hash indexes and partitions store its results.

CREATE FUNCTION lexint_hash(lexint) RETURNS integer
    AS 'hashvarlena' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_hash(lexint) IS 'hash';

CREATE FUNCTION lexint_hash_extended(lexint, bigint) RETURNS bigint
    AS 'hashvarlenaextended' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_hash_extended(lexint, bigint) IS 'seeded 64-bit hash';

CREATE OPERATOR CLASS lexint_ops DEFAULT FOR TYPE lexint USING hash AS
    OPERATOR 1 =,
    FUNCTION 1 lexint_hash(lexint),
    FUNCTION 2 lexint_hash_extended(lexint, bigint);
COMMENT ON OPERATOR CLASS lexint_ops USING hash IS 'equality at any size';
COMMENT ON OPERATOR FAMILY lexint_ops USING hash IS 'equality at any size';

-- SP-GiST: the server's radix tree for text, over the start of each key.

CREATE FUNCTION lexint_spg_config(internal, internal) RETURNS void
    AS 'MODULE_PATHNAME', 'lexint_spg_config_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_spg_config(internal, internal) IS 'SP-GiST support';

CREATE FUNCTION lexint_spg_choose(internal, internal) RETURNS void
    AS 'MODULE_PATHNAME', 'lexint_spg_choose_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_spg_choose(internal, internal) IS 'SP-GiST support';

CREATE FUNCTION lexint_spg_inner_consistent(internal, internal) RETURNS void
    AS 'MODULE_PATHNAME', 'lexint_spg_inner_consistent_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_spg_inner_consistent(internal, internal) IS 'SP-GiST support';

CREATE FUNCTION lexint_spg_leaf_consistent(internal, internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_spg_leaf_consistent_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_spg_leaf_consistent(internal, internal) IS 'SP-GiST support';

CREATE FUNCTION lexint_spg_compress(lexint) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_spg_compress_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_spg_compress(lexint) IS 'SP-GiST support';

CREATE OPERATOR CLASS lexint_ops DEFAULT FOR TYPE lexint USING spgist AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 lexint_spg_config(internal, internal),
    FUNCTION 2 lexint_spg_choose(internal, internal),
    FUNCTION 3 pg_catalog.spg_text_picksplit(internal, internal),
    FUNCTION 4 lexint_spg_inner_consistent(internal, internal),
    FUNCTION 5 lexint_spg_leaf_consistent(internal, internal),
    FUNCTION 6 lexint_spg_compress(lexint),
    STORAGE text;
COMMENT ON OPERATOR CLASS lexint_ops USING spgist IS 'ranges at any size';
COMMENT ON OPERATOR FAMILY lexint_ops USING spgist IS 'ranges at any size';

-- The functions that bigint has through its casts to float8 and numeric.

CREATE FUNCTION round(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION round(lexint) IS 'the value itself';

CREATE FUNCTION floor(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION floor(lexint) IS 'the value itself';

CREATE FUNCTION ceil(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ceil(lexint) IS 'the value itself';

CREATE FUNCTION ceiling(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ceiling(lexint) IS 'the value itself';

CREATE FUNCTION trunc(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trunc(lexint) IS 'the value itself';

CREATE FUNCTION pow(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pow_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION pow(lexint, lexint) IS 'power';

CREATE FUNCTION sqrt(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_float_sqrt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION sqrt(lexint) IS 'square root';

CREATE FUNCTION ln(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_ln_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ln(lexint) IS 'natural logarithm';

CREATE FUNCTION log(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_log10_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION log(lexint) IS 'base 10 logarithm';

CREATE FUNCTION log10(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_log10_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION log10(lexint) IS 'base 10 logarithm';

CREATE FUNCTION width_bucket(lexint, lexint, lexint, integer) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_width_bucket_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION width_bucket(lexint, lexint, lexint, integer) IS
    'bucket in a histogram of equal widths';

CREATE FUNCTION to_char(lexint, text) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_char_wrapper' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION to_char(lexint, text) IS 'formatted text';

CREATE FUNCTION cbrt(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_cbrt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cbrt(lexint) IS 'cube root';

CREATE FUNCTION exp(n lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN exp(n::float8);
COMMENT ON FUNCTION exp(lexint) IS 'exponential';

CREATE FUNCTION float8(n lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN n::float8;
COMMENT ON FUNCTION float8(lexint) IS 'nearest float';

CREATE FUNCTION to_timestamp(n lexint) RETURNS timestamptz
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN to_timestamp(n::float8);
COMMENT ON FUNCTION to_timestamp(lexint) IS 'time at seconds since 1970';

CREATE FUNCTION lexint_mul_interval(a lexint, b interval) RETURNS interval
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 * b;
COMMENT ON FUNCTION lexint_mul_interval(lexint, interval) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = interval, FUNCTION = lexint_mul_interval);
COMMENT ON OPERATOR * (lexint, interval) IS 'multiple of an interval';

CREATE FUNCTION lexint_interval_mul(a interval, b lexint) RETURNS interval
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a * b::float8;
COMMENT ON FUNCTION lexint_interval_mul(interval, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = interval, RIGHTARG = lexint, FUNCTION = lexint_interval_mul);
COMMENT ON OPERATOR * (interval, lexint) IS 'multiple of an interval';

CREATE FUNCTION lexint_interval_div(a interval, b lexint) RETURNS interval
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a / b::float8;
COMMENT ON FUNCTION lexint_interval_div(interval, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = interval, RIGHTARG = lexint, FUNCTION = lexint_interval_div);
COMMENT ON OPERATOR / (interval, lexint) IS 'part of an interval';

-- Variance and standard deviation, from exact sums. Their state is merged as that of sum is.

CREATE FUNCTION lexint_moments_add(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_moments_add_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_moments_add(internal, lexint) IS 'aggregate transition function';

CREATE FUNCTION lexint_moments_remove(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_moments_remove_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_moments_remove(internal, lexint) IS
    'aggregate inverse transition function';

CREATE FUNCTION lexint_var_pop(internal) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_var_pop_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_var_pop(internal) IS 'aggregate final function';

CREATE FUNCTION lexint_var_samp(internal) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_var_samp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_var_samp(internal) IS 'aggregate final function';

CREATE FUNCTION lexint_stddev_pop(internal) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_stddev_pop_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_stddev_pop(internal) IS 'aggregate final function';

CREATE FUNCTION lexint_stddev_samp(internal) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_stddev_samp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_stddev_samp(internal) IS 'aggregate final function';

CREATE AGGREGATE var_pop(lexint) (
    SFUNC = lexint_moments_add, STYPE = internal, SSPACE = 560, FINALFUNC = lexint_var_pop,
    MSFUNC = lexint_moments_add, MINVFUNC = lexint_moments_remove,
    MSTYPE = internal, MSSPACE = 560, MFINALFUNC = lexint_var_pop,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE var_pop(lexint) IS 'population variance, as numeric';

CREATE AGGREGATE var_samp(lexint) (
    SFUNC = lexint_moments_add, STYPE = internal, SSPACE = 560, FINALFUNC = lexint_var_samp,
    MSFUNC = lexint_moments_add, MINVFUNC = lexint_moments_remove,
    MSTYPE = internal, MSSPACE = 560, MFINALFUNC = lexint_var_samp,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE var_samp(lexint) IS 'sample variance, as numeric';

CREATE AGGREGATE variance(lexint) (
    SFUNC = lexint_moments_add, STYPE = internal, SSPACE = 560, FINALFUNC = lexint_var_samp,
    MSFUNC = lexint_moments_add, MINVFUNC = lexint_moments_remove,
    MSTYPE = internal, MSSPACE = 560, MFINALFUNC = lexint_var_samp,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE variance(lexint) IS 'sample variance, as numeric';

CREATE AGGREGATE stddev_pop(lexint) (
    SFUNC = lexint_moments_add, STYPE = internal, SSPACE = 560, FINALFUNC = lexint_stddev_pop,
    MSFUNC = lexint_moments_add, MINVFUNC = lexint_moments_remove,
    MSTYPE = internal, MSSPACE = 560, MFINALFUNC = lexint_stddev_pop,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE stddev_pop(lexint) IS 'population standard deviation, as numeric';

CREATE AGGREGATE stddev_samp(lexint) (
    SFUNC = lexint_moments_add, STYPE = internal, SSPACE = 560, FINALFUNC = lexint_stddev_samp,
    MSFUNC = lexint_moments_add, MINVFUNC = lexint_moments_remove,
    MSTYPE = internal, MSSPACE = 560, MFINALFUNC = lexint_stddev_samp,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE stddev_samp(lexint) IS 'sample standard deviation, as numeric';

CREATE AGGREGATE stddev(lexint) (
    SFUNC = lexint_moments_add, STYPE = internal, SSPACE = 560, FINALFUNC = lexint_stddev_samp,
    MSFUNC = lexint_moments_add, MINVFUNC = lexint_moments_remove,
    MSTYPE = internal, MSSPACE = 560, MFINALFUNC = lexint_stddev_samp,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE stddev(lexint) IS 'sample standard deviation, as numeric';

-- Percentiles

-- A domain is never a preferred type, so the built-in aggregate still wins for an untyped value.
CREATE DOMAIN lexint_fraction AS float8;
COMMENT ON DOMAIN lexint_fraction IS 'fraction of a percentile';

CREATE FUNCTION lexint_percentile_add(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_percentile_add_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_percentile_add(internal, lexint) IS 'aggregate transition function';

CREATE FUNCTION lexint_percentile_final(internal, float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_percentile_final_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_percentile_final(internal, float8) IS 'aggregate final function';

CREATE AGGREGATE percentile_cont(lexint_fraction ORDER BY lexint) (
    SFUNC = lexint_percentile_add, STYPE = internal, FINALFUNC = lexint_percentile_final,
    FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE percentile_cont(lexint_fraction ORDER BY lexint) IS 'interpolated percentile';

CREATE FUNCTION lexint_percentiles_final(internal, float8[]) RETURNS float8[]
    AS 'MODULE_PATHNAME', 'lexint_percentiles_final_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_percentiles_final(internal, float8[]) IS 'aggregate final function';

CREATE AGGREGATE percentile_cont(float8[] ORDER BY lexint) (
    SFUNC = lexint_percentile_add, STYPE = internal, FINALFUNC = lexint_percentiles_final,
    FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE percentile_cont(float8[] ORDER BY lexint) IS 'interpolated percentiles';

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

CREATE CAST (real AS lexint_bound) WITH FUNCTION lexint_bound(real) AS IMPLICIT;
COMMENT ON CAST (real AS lexint_bound) IS 'exact';

CREATE FUNCTION lexint_bound(float8) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_bound_from_float8_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bound(float8) IS 'convert float8 for comparison';

CREATE CAST (float8 AS lexint_bound) WITH FUNCTION lexint_bound(float8) AS IMPLICIT;
COMMENT ON CAST (float8 AS lexint_bound) IS 'exact';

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
    LIKE = numeric, CATEGORY = 'N', PREFERRED = true
);
COMMENT ON TYPE lexint_decimal IS 'numeric in arithmetic with a lexint';

CREATE CAST (numeric AS lexint_decimal) WITHOUT FUNCTION AS IMPLICIT;
COMMENT ON CAST (numeric AS lexint_decimal) IS 'the same value';

CREATE CAST (lexint_decimal AS numeric) WITHOUT FUNCTION;
COMMENT ON CAST (lexint_decimal AS numeric) IS 'the same value';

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

-- Exact comparisons with a numeric or a float. They are members of every operator family of lexint.

CREATE FUNCTION lexint_bound_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_bound_support_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_support(internal) IS 'planner support for a whole constant';

-- The lexint first

CREATE FUNCTION lexint_eq_bound(lexint, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_eq_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_eq_bound(lexint, lexint_bound) IS 'implementation of =';

CREATE OPERATOR = (
    LEFTARG = lexint, RIGHTARG = lexint_bound, FUNCTION = lexint_eq_bound,
    COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
COMMENT ON OPERATOR = (lexint, lexint_bound) IS 'equal';

CREATE FUNCTION lexint_ne_bound(lexint, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ne_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_ne_bound(lexint, lexint_bound) IS 'implementation of <>';

CREATE OPERATOR <> (
    LEFTARG = lexint, RIGHTARG = lexint_bound, FUNCTION = lexint_ne_bound,
    COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (lexint, lexint_bound) IS 'not equal';

CREATE FUNCTION lexint_lt_bound(lexint, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_lt_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_lt_bound(lexint, lexint_bound) IS 'implementation of <';

CREATE OPERATOR < (
    LEFTARG = lexint, RIGHTARG = lexint_bound, FUNCTION = lexint_lt_bound,
    COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
COMMENT ON OPERATOR < (lexint, lexint_bound) IS 'less than';

CREATE FUNCTION lexint_le_bound(lexint, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_le_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_le_bound(lexint, lexint_bound) IS 'implementation of <=';

CREATE OPERATOR <= (
    LEFTARG = lexint, RIGHTARG = lexint_bound, FUNCTION = lexint_le_bound,
    COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
COMMENT ON OPERATOR <= (lexint, lexint_bound) IS 'less than or equal';

CREATE FUNCTION lexint_gt_bound(lexint, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gt_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_gt_bound(lexint, lexint_bound) IS 'implementation of >';

CREATE OPERATOR > (
    LEFTARG = lexint, RIGHTARG = lexint_bound, FUNCTION = lexint_gt_bound,
    COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
COMMENT ON OPERATOR > (lexint, lexint_bound) IS 'greater than';

CREATE FUNCTION lexint_ge_bound(lexint, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ge_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_ge_bound(lexint, lexint_bound) IS 'implementation of >=';

CREATE OPERATOR >= (
    LEFTARG = lexint, RIGHTARG = lexint_bound, FUNCTION = lexint_ge_bound,
    COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);
COMMENT ON OPERATOR >= (lexint, lexint_bound) IS 'greater than or equal';

CREATE FUNCTION lexint_cmp_bound(lexint, lexint_bound) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_cmp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_cmp_bound(lexint, lexint_bound) IS
    '-1, 0 or 1 for less, equal or greater';

-- The lexint second

CREATE FUNCTION lexint_bound_eq(lexint_bound, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_eq_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_bound_eq(lexint_bound, lexint) IS 'implementation of =';

CREATE OPERATOR = (
    LEFTARG = lexint_bound, RIGHTARG = lexint, FUNCTION = lexint_bound_eq,
    COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
COMMENT ON OPERATOR = (lexint_bound, lexint) IS 'equal';

CREATE FUNCTION lexint_bound_ne(lexint_bound, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ne_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_bound_ne(lexint_bound, lexint) IS 'implementation of <>';

CREATE OPERATOR <> (
    LEFTARG = lexint_bound, RIGHTARG = lexint, FUNCTION = lexint_bound_ne,
    COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (lexint_bound, lexint) IS 'not equal';

CREATE FUNCTION lexint_bound_lt(lexint_bound, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_lt_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_bound_lt(lexint_bound, lexint) IS 'implementation of <';

CREATE OPERATOR < (
    LEFTARG = lexint_bound, RIGHTARG = lexint, FUNCTION = lexint_bound_lt,
    COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
COMMENT ON OPERATOR < (lexint_bound, lexint) IS 'less than';

CREATE FUNCTION lexint_bound_le(lexint_bound, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_le_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_bound_le(lexint_bound, lexint) IS 'implementation of <=';

CREATE OPERATOR <= (
    LEFTARG = lexint_bound, RIGHTARG = lexint, FUNCTION = lexint_bound_le,
    COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
COMMENT ON OPERATOR <= (lexint_bound, lexint) IS 'less than or equal';

CREATE FUNCTION lexint_bound_gt(lexint_bound, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gt_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_bound_gt(lexint_bound, lexint) IS 'implementation of >';

CREATE OPERATOR > (
    LEFTARG = lexint_bound, RIGHTARG = lexint, FUNCTION = lexint_bound_gt,
    COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
COMMENT ON OPERATOR > (lexint_bound, lexint) IS 'greater than';

CREATE FUNCTION lexint_bound_ge(lexint_bound, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ge_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_bound_ge(lexint_bound, lexint) IS 'implementation of >=';

CREATE OPERATOR >= (
    LEFTARG = lexint_bound, RIGHTARG = lexint, FUNCTION = lexint_bound_ge,
    COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);
COMMENT ON OPERATOR >= (lexint_bound, lexint) IS 'greater than or equal';

CREATE FUNCTION lexint_bound_cmp(lexint_bound, lexint) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_cmp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bound_cmp(lexint_bound, lexint) IS
    '-1, 0 or 1 for less, equal or greater';

-- Joins sort and hash their other side with these

CREATE FUNCTION lexint_bounds_eq(lexint_bound, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_eq_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_eq(lexint_bound, lexint_bound) IS 'implementation of =';

CREATE OPERATOR = (
    LEFTARG = lexint_bound, RIGHTARG = lexint_bound, FUNCTION = lexint_bounds_eq,
    COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
COMMENT ON OPERATOR = (lexint_bound, lexint_bound) IS 'equal';

CREATE FUNCTION lexint_bounds_ne(lexint_bound, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ne_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_ne(lexint_bound, lexint_bound) IS 'implementation of <>';

CREATE OPERATOR <> (
    LEFTARG = lexint_bound, RIGHTARG = lexint_bound, FUNCTION = lexint_bounds_ne,
    COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (lexint_bound, lexint_bound) IS 'not equal';

CREATE FUNCTION lexint_bounds_lt(lexint_bound, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_lt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_lt(lexint_bound, lexint_bound) IS 'implementation of <';

CREATE OPERATOR < (
    LEFTARG = lexint_bound, RIGHTARG = lexint_bound, FUNCTION = lexint_bounds_lt,
    COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
COMMENT ON OPERATOR < (lexint_bound, lexint_bound) IS 'less than';

CREATE FUNCTION lexint_bounds_le(lexint_bound, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_le_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_le(lexint_bound, lexint_bound) IS 'implementation of <=';

CREATE OPERATOR <= (
    LEFTARG = lexint_bound, RIGHTARG = lexint_bound, FUNCTION = lexint_bounds_le,
    COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
COMMENT ON OPERATOR <= (lexint_bound, lexint_bound) IS 'less than or equal';

CREATE FUNCTION lexint_bounds_gt(lexint_bound, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_gt(lexint_bound, lexint_bound) IS 'implementation of >';

CREATE OPERATOR > (
    LEFTARG = lexint_bound, RIGHTARG = lexint_bound, FUNCTION = lexint_bounds_gt,
    COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
COMMENT ON OPERATOR > (lexint_bound, lexint_bound) IS 'greater than';

CREATE FUNCTION lexint_bounds_ge(lexint_bound, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ge_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_ge(lexint_bound, lexint_bound) IS 'implementation of >=';

CREATE OPERATOR >= (
    LEFTARG = lexint_bound, RIGHTARG = lexint_bound, FUNCTION = lexint_bounds_ge,
    COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);
COMMENT ON OPERATOR >= (lexint_bound, lexint_bound) IS 'greater than or equal';

CREATE FUNCTION lexint_bounds_cmp(lexint_bound, lexint_bound) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_cmp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_cmp(lexint_bound, lexint_bound) IS
    '-1, 0 or 1 for less, equal or greater';

-- Operator families

CREATE OPERATOR CLASS lexint_bound_ops DEFAULT FOR TYPE lexint_bound USING btree FAMILY lexint_ops AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 lexint_bounds_cmp(lexint_bound, lexint_bound);
COMMENT ON OPERATOR CLASS lexint_bound_ops USING btree IS 'numeric order';

ALTER OPERATOR FAMILY lexint_ops USING btree ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound),
    FUNCTION 1 lexint_cmp_bound(lexint, lexint_bound),
    OPERATOR 1 < (lexint_bound, lexint),
    OPERATOR 2 <= (lexint_bound, lexint),
    OPERATOR 3 = (lexint_bound, lexint),
    OPERATOR 4 >= (lexint_bound, lexint),
    OPERATOR 5 > (lexint_bound, lexint),
    FUNCTION 1 lexint_bound_cmp(lexint_bound, lexint);

CREATE FUNCTION lexint_bound_hash(lexint_bound) RETURNS integer
    AS 'hashvarlena' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_hash(lexint_bound) IS 'hash';

CREATE FUNCTION lexint_bound_hash_extended(lexint_bound, bigint) RETURNS bigint
    AS 'hashvarlenaextended' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_hash_extended(lexint_bound, bigint) IS 'seeded 64-bit hash';

CREATE OPERATOR CLASS lexint_bound_ops DEFAULT FOR TYPE lexint_bound USING hash FAMILY lexint_ops AS
    OPERATOR 1 =,
    FUNCTION 1 lexint_bound_hash(lexint_bound),
    FUNCTION 2 lexint_bound_hash_extended(lexint_bound, bigint);
COMMENT ON OPERATOR CLASS lexint_bound_ops USING hash IS 'equality';

ALTER OPERATOR FAMILY lexint_ops USING hash ADD
    OPERATOR 1 = (lexint, lexint_bound),
    OPERATOR 1 = (lexint_bound, lexint);

ALTER OPERATOR FAMILY lexint_ops USING spgist ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound);

-- Arithmetic with a numeric or a float.

-- Beside a numeric it is integer arithmetic, which speaks up where a fraction may have been meant.

CREATE FUNCTION lexint_decimal_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_decimal_support_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decimal_support(internal) IS 'planner support for a whole constant';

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

-- Beside a float it is float8 arithmetic. +, - and * speak up where a whole float has cost digits.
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

-- GiST and GIN, for indexes that hold a lexint beside other columns. Both store the start of a key.

-- GiST

CREATE FUNCTION lexint_gist_consistent(internal, lexint, smallint, oid, internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gist_consistent_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_consistent(internal, lexint, smallint, oid, internal) IS
    'GiST support';

CREATE FUNCTION lexint_gist_union(internal, internal) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_gist_union_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_union(internal, internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_compress(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gist_compress_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_compress(internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_penalty(internal, internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gist_penalty_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_penalty(internal, internal, internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_picksplit(internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gist_picksplit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_picksplit(internal, internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_same(bytea, bytea, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gist_same_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_same(bytea, bytea, internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_sortsupport(internal) RETURNS void
    AS 'MODULE_PATHNAME', 'lexint_gist_sortsupport_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_sortsupport(internal) IS 'GiST support';

CREATE OPERATOR CLASS lexint_ops DEFAULT FOR TYPE lexint USING gist AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >, OPERATOR 6 <>,
    FUNCTION 1 lexint_gist_consistent(internal, lexint, smallint, oid, internal),
    FUNCTION 2 lexint_gist_union(internal, internal),
    FUNCTION 3 lexint_gist_compress(internal),
    FUNCTION 5 lexint_gist_penalty(internal, internal, internal),
    FUNCTION 6 lexint_gist_picksplit(internal, internal),
    FUNCTION 7 lexint_gist_same(bytea, bytea, internal),
    FUNCTION 11 lexint_gist_sortsupport(internal),
    STORAGE bytea;
COMMENT ON OPERATOR CLASS lexint_ops USING gist IS 'ranges at any size';
COMMENT ON OPERATOR FAMILY lexint_ops USING gist IS 'ranges at any size';

ALTER OPERATOR FAMILY lexint_ops USING gist ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound),
    OPERATOR 6 <> (lexint, lexint_bound);

-- Temporal keys ask which operator is equality. Ours have the numbers that they ask by. Only
-- PostgreSQL 18 and later have a place for this function.

CREATE FUNCTION lexint_gist_strategy(comparison integer) RETURNS smallint
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN CASE WHEN comparison BETWEEN 1 AND 6 THEN comparison ELSE 0 END;
COMMENT ON FUNCTION lexint_gist_strategy(integer) IS 'GiST support';

DO $$ BEGIN
    IF pg_catalog.current_setting('server_version_num')::integer >= 180000 THEN
        ALTER OPERATOR FAMILY lexint_ops USING gist
            ADD FUNCTION 12 ("any", "any") lexint_gist_strategy(integer);
    END IF;
END $$;

-- GIN

CREATE FUNCTION lexint_gin_extract_value(lexint, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gin_extract_value_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_extract_value(lexint, internal) IS 'GIN support';

CREATE FUNCTION lexint_gin_extract_query(lexint, internal, smallint, internal, internal)
    RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gin_extract_query_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_extract_query(lexint, internal, smallint, internal, internal) IS
    'GIN support';

CREATE FUNCTION lexint_gin_consistent(internal, smallint, lexint, integer, internal, internal)
    RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gin_consistent_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_consistent(internal, smallint, lexint, integer, internal, internal) IS
    'GIN support';

CREATE FUNCTION lexint_gin_compare_partial(bytea, bytea, smallint, internal) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_gin_compare_partial_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_compare_partial(bytea, bytea, smallint, internal) IS 'GIN support';

CREATE OPERATOR CLASS lexint_ops DEFAULT FOR TYPE lexint USING gin AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 pg_catalog.byteacmp(bytea, bytea),
    FUNCTION 2 lexint_gin_extract_value(lexint, internal),
    FUNCTION 3 lexint_gin_extract_query(lexint, internal, smallint, internal, internal),
    FUNCTION 4 lexint_gin_consistent(internal, smallint, lexint, integer, internal, internal),
    FUNCTION 5 lexint_gin_compare_partial(bytea, bytea, smallint, internal),
    STORAGE bytea;
COMMENT ON OPERATOR CLASS lexint_ops USING gin IS 'ranges at any size';
COMMENT ON OPERATOR FAMILY lexint_ops USING gin IS 'ranges at any size';

ALTER OPERATOR FAMILY lexint_ops USING gin ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound);

-- GIN for arrays. PostgreSQL's own class stores each element whole, and so refuses a long one.

CREATE FUNCTION lexint_gin_array_extract_value(lexint[], internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gin_array_extract_value_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_array_extract_value(lexint[], internal, internal) IS 'GIN support';

CREATE FUNCTION lexint_gin_array_extract_query(
    lexint[], internal, smallint, internal, internal, internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gin_array_extract_query_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_array_extract_query(
    lexint[], internal, smallint, internal, internal, internal, internal) IS 'GIN support';

CREATE OPERATOR CLASS lexint_array_ops DEFAULT FOR TYPE lexint[] USING gin AS
    OPERATOR 1 pg_catalog.&& (anyarray, anyarray),
    OPERATOR 2 pg_catalog.@> (anyarray, anyarray),
    OPERATOR 3 pg_catalog.<@ (anyarray, anyarray),
    OPERATOR 4 pg_catalog.= (anyarray, anyarray),
    FUNCTION 1 pg_catalog.byteacmp(bytea, bytea),
    FUNCTION 2 lexint_gin_array_extract_value(lexint[], internal, internal),
    FUNCTION 3 lexint_gin_array_extract_query(
        lexint[], internal, smallint, internal, internal, internal, internal),
    FUNCTION 4 pg_catalog.ginarrayconsistent(
        internal, smallint, anyarray, integer, internal, internal, internal, internal),
    FUNCTION 6 pg_catalog.ginarraytriconsistent(
        internal, smallint, anyarray, integer, internal, internal, internal),
    STORAGE bytea;
COMMENT ON OPERATOR CLASS lexint_array_ops USING gin IS 'elements of any size';
COMMENT ON OPERATOR FAMILY lexint_array_ops USING gin IS 'elements of any size';

-- BRIN classes.
--
-- PostgreSQL looks up the minmax operators by the type of the index's column. That would be a domain
-- if the table's column were one, so these two classes store their values as lexint_bound.

CREATE OPERATOR CLASS lexint_minmax_ops DEFAULT FOR TYPE lexint USING brin AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 pg_catalog.brin_minmax_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_consistent(internal, internal, internal),
    FUNCTION 4 pg_catalog.brin_minmax_union(internal, internal, internal),
    STORAGE lexint_bound;
COMMENT ON OPERATOR CLASS lexint_minmax_ops USING brin IS 'one interval for each block range';
COMMENT ON OPERATOR FAMILY lexint_minmax_ops USING brin IS 'one interval for each block range';

CREATE FUNCTION lexint_brin_multi_add_value(internal, internal, internal, internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_brin_multi_add_value_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_brin_multi_add_value(internal, internal, internal, internal) IS
    'BRIN minmax-multi support';

CREATE FUNCTION lexint_brin_distance(internal, internal) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_brin_distance_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_brin_distance(internal, internal) IS 'BRIN minmax-multi support';

CREATE OPERATOR CLASS lexint_minmax_multi_ops FOR TYPE lexint USING brin AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 lexint_brin_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 lexint_brin_distance(internal, internal),
    STORAGE lexint_bound;
COMMENT ON OPERATOR CLASS lexint_minmax_multi_ops USING brin IS
    'several intervals for each block range';
COMMENT ON OPERATOR FAMILY lexint_minmax_multi_ops USING brin IS
    'several intervals for each block range';

CREATE OPERATOR CLASS lexint_bloom_ops FOR TYPE lexint USING brin AS
    OPERATOR 1 =,
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 lexint_hash(lexint);
COMMENT ON OPERATOR CLASS lexint_bloom_ops USING brin IS 'a Bloom filter for each block range';
COMMENT ON OPERATOR FAMILY lexint_bloom_ops USING brin IS 'a Bloom filter for each block range';

-- Comparisons with a numeric or a float

ALTER OPERATOR FAMILY lexint_minmax_ops USING brin ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound);

ALTER OPERATOR FAMILY lexint_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound);

ALTER OPERATOR FAMILY lexint_bloom_ops USING brin ADD OPERATOR 1 = (lexint, lexint_bound);

-- The operators between a stored lexint_bound and a new or sought value. A valid family also needs
-- its functions declared for lexint_bound.

ALTER OPERATOR FAMILY lexint_minmax_ops USING brin ADD
    OPERATOR 1 < (lexint_bound, lexint),
    OPERATOR 2 <= (lexint_bound, lexint),
    OPERATOR 3 = (lexint_bound, lexint),
    OPERATOR 4 >= (lexint_bound, lexint),
    OPERATOR 5 > (lexint_bound, lexint),
    OPERATOR 1 < (lexint_bound, lexint_bound),
    OPERATOR 2 <= (lexint_bound, lexint_bound),
    OPERATOR 3 = (lexint_bound, lexint_bound),
    OPERATOR 4 >= (lexint_bound, lexint_bound),
    OPERATOR 5 > (lexint_bound, lexint_bound),
    FUNCTION 1 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_opcinfo(internal),
    FUNCTION 2 (lexint_bound, lexint_bound)
        pg_catalog.brin_minmax_add_value(internal, internal, internal, internal),
    FUNCTION 3 (lexint_bound, lexint_bound)
        pg_catalog.brin_minmax_consistent(internal, internal, internal),
    FUNCTION 4 (lexint_bound, lexint_bound)
        pg_catalog.brin_minmax_union(internal, internal, internal);

ALTER OPERATOR FAMILY lexint_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (lexint_bound, lexint),
    OPERATOR 2 <= (lexint_bound, lexint),
    OPERATOR 3 = (lexint_bound, lexint),
    OPERATOR 4 >= (lexint_bound, lexint),
    OPERATOR 5 > (lexint_bound, lexint),
    OPERATOR 1 < (lexint_bound, lexint_bound),
    OPERATOR 2 <= (lexint_bound, lexint_bound),
    OPERATOR 3 = (lexint_bound, lexint_bound),
    OPERATOR 4 >= (lexint_bound, lexint_bound),
    OPERATOR 5 > (lexint_bound, lexint_bound),
    FUNCTION 1 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 (lexint_bound, lexint_bound)
        lexint_brin_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 (lexint_bound, lexint_bound)
        pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 (lexint_bound, lexint_bound)
        pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 (lexint_bound, lexint_bound) lexint_brin_distance(internal, internal);

-- Ranges of integers, discrete as int8range is.

CREATE TYPE lexrange;

CREATE FUNCTION lexint_range_canonical(lexrange) RETURNS lexrange
    AS 'MODULE_PATHNAME', 'lexint_range_canonical_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_range_canonical(lexrange) IS 'the same range as [lower, upper)';

CREATE FUNCTION lexint_range_difference(lexint, lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_range_difference_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_range_difference(lexint, lexint) IS 'distance between two bounds';

CREATE TYPE lexrange AS RANGE (
    SUBTYPE = lexint, CANONICAL = lexint_range_canonical, SUBTYPE_DIFF = lexint_range_difference,
    MULTIRANGE_TYPE_NAME = lexmultirange
);
COMMENT ON TYPE lexrange IS 'range of lexint';
COMMENT ON TYPE lexmultirange IS 'multirange of lexint';

COMMENT ON FUNCTION lexrange(lexint, lexint) IS 'range constructor';
COMMENT ON FUNCTION lexrange(lexint, lexint, text) IS 'range constructor';
COMMENT ON FUNCTION lexmultirange() IS 'multirange constructor';
COMMENT ON FUNCTION lexmultirange(lexrange) IS 'multirange constructor';
COMMENT ON FUNCTION lexmultirange(VARIADIC lexrange[]) IS 'multirange constructor';
COMMENT ON CAST (lexrange AS lexmultirange) IS 'a multirange of one range';

-- UUIDs, addresses and bit strings as unsigned numbers, with the most significant bit first.

CREATE FUNCTION lexint(uuid) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_uuid_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(uuid) IS 'convert uuid to lexint';

CREATE CAST (uuid AS lexint) WITH FUNCTION lexint(uuid);
COMMENT ON CAST (uuid AS lexint) IS 'its 128 bits, unsigned';

CREATE FUNCTION lexint_to_uuid(lexint) RETURNS uuid
    AS 'MODULE_PATHNAME', 'lexint_to_uuid_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_uuid(lexint) IS 'convert lexint to uuid';

CREATE CAST (lexint AS uuid) WITH FUNCTION lexint_to_uuid(lexint);
COMMENT ON CAST (lexint AS uuid) IS 'exact, or out of range';

CREATE FUNCTION lexint(inet) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_inet_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(inet) IS 'convert inet to lexint';

CREATE CAST (inet AS lexint) WITH FUNCTION lexint(inet);
COMMENT ON CAST (inet AS lexint) IS 'the address, without its netmask';

CREATE CAST (cidr AS lexint) WITH FUNCTION lexint(inet);
COMMENT ON CAST (cidr AS lexint) IS 'the network''s first address';

CREATE FUNCTION lexint_to_inet(n lexint, family integer) RETURNS inet
    AS 'MODULE_PATHNAME', 'lexint_to_inet_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_inet(lexint, integer) IS 'address of family 4 or 6';

CREATE FUNCTION lexint(bit) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_bit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(bit) IS 'convert bit to lexint';

CREATE CAST (bit AS lexint) WITH FUNCTION lexint(bit);
COMMENT ON CAST (bit AS lexint) IS 'unsigned';

CREATE FUNCTION lexint(varbit) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_varbit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(varbit) IS 'convert varbit to lexint';

CREATE CAST (varbit AS lexint) WITH FUNCTION lexint(varbit);
COMMENT ON CAST (varbit AS lexint) IS 'unsigned';

CREATE FUNCTION lexint_to_bit(lexint, integer) RETURNS bit
    AS 'MODULE_PATHNAME', 'lexint_to_bit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_bit(lexint, integer) IS 'convert lexint to bit';

CREATE CAST (lexint AS bit) WITH FUNCTION lexint_to_bit(lexint, integer);
COMMENT ON CAST (lexint AS bit) IS 'the low bits of the two''s complement';

-- Help for the planner.

-- The planner calls this when it opens an index on lexint_prefix(n) or lexint_digest(n). That loads
-- the library, which then offers the index to plain queries on n.

CREATE FUNCTION lexint_prefix_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_prefix_support_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_prefix_support(internal) IS 'planner support for prefix indexes';

ALTER FUNCTION lexint_prefix(lexint, integer) SUPPORT lexint_prefix_support;
ALTER FUNCTION lexint_digest(lexint) SUPPORT lexint_prefix_support;

CREATE FUNCTION lexint_analyze(internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_analyze_wrapper' LANGUAGE c VOLATILE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_analyze(internal) IS 'statistics for values of any length';

ALTER TYPE lexint SET (ANALYZE = lexint_analyze);

-- A comparison costs more where the statistics say that its operand is stored out of line.

CREATE FUNCTION lexint_comparison_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_comparison_support_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_comparison_support(internal) IS
    'planner support for the cost of a comparison';

ALTER FUNCTION lexint_eq(lexint, lexint) SUPPORT lexint_comparison_support;
ALTER FUNCTION lexint_ne(lexint, lexint) SUPPORT lexint_comparison_support;
ALTER FUNCTION lexint_lt(lexint, lexint) SUPPORT lexint_comparison_support;
ALTER FUNCTION lexint_le(lexint, lexint) SUPPORT lexint_comparison_support;
ALTER FUNCTION lexint_gt(lexint, lexint) SUPPORT lexint_comparison_support;
ALTER FUNCTION lexint_ge(lexint, lexint) SUPPORT lexint_comparison_support;

-- ATTACH PARTITION and INHERIT compare checks as text, in which equal constants can be cast in
-- different ways. This does nothing for any other statement.

CREATE FUNCTION lexint_match_checks() RETURNS event_trigger
    AS 'MODULE_PATHNAME', 'lexint_match_checks_wrapper' LANGUAGE c STRICT;
COMMENT ON FUNCTION lexint_match_checks() IS 'give a new child its parent''s spelling of an equal check';

CREATE EVENT TRIGGER lexint_match_checks ON ddl_command_start
    WHEN TAG IN ('ALTER TABLE', 'ALTER FOREIGN TABLE') EXECUTE FUNCTION lexint_match_checks();
COMMENT ON EVENT TRIGGER lexint_match_checks IS 'lets equal checks on a lexint match';

-- Also under session_replication_role = replica, which restores and migration tools set.
ALTER EVENT TRIGGER lexint_match_checks ENABLE ALWAYS;
