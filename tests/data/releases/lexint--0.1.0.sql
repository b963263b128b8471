-- The install script of lexint 0.1.0. With the upgrade scripts, the tests make any release's catalog from it.

-- The type, its I/O, and the lexint(p) modifier.

CREATE TYPE lexint;

CREATE FUNCTION lexint_in(cstring, oid, integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_in_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_in(cstring, oid, integer) IS 'text input';

CREATE FUNCTION lexint_out(lexint) RETURNS cstring
    AS 'MODULE_PATHNAME', 'lexint_out_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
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
    AS 'MODULE_PATHNAME', 'lexint_send_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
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
    AS 'MODULE_PATHNAME', 'lexint_eq_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_eq(lexint, lexint) IS 'implementation of =';

CREATE FUNCTION lexint_ne(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ne_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_ne(lexint, lexint) IS 'implementation of <>';

CREATE FUNCTION lexint_lt(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_lt_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_lt(lexint, lexint) IS 'implementation of <';

CREATE FUNCTION lexint_le(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_le_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_le(lexint, lexint) IS 'implementation of <=';

CREATE FUNCTION lexint_gt(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gt_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_gt(lexint, lexint) IS 'implementation of >';

CREATE FUNCTION lexint_ge(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ge_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_ge(lexint, lexint) IS 'implementation of >=';

CREATE FUNCTION lexint_cmp(lexint, lexint) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_cmp_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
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

-- Arithmetic and series.
--
-- A built-in name is overloaded only where no existing call then resolves differently. So there is
-- no div() or factorial(), and no operator takes an integer beside a lexint.

CREATE FUNCTION lexint_add(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_add_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_add(lexint, lexint) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_add, COMMUTATOR = +);
COMMENT ON OPERATOR + (lexint, lexint) IS 'sum';

CREATE FUNCTION lexint_sub(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_sub_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sub(lexint, lexint) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_sub);
COMMENT ON OPERATOR - (lexint, lexint) IS 'difference';

CREATE FUNCTION lexint_mul(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_mul_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_mul(lexint, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_mul, COMMUTATOR = *);
COMMENT ON OPERATOR * (lexint, lexint) IS 'product';

CREATE FUNCTION lexint_div(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_div_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_div(lexint, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_div);
COMMENT ON OPERATOR / (lexint, lexint) IS 'quotient, truncated toward zero';

CREATE FUNCTION lexint_mod(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_mod_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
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
    AS 'MODULE_PATHNAME', 'lexint_mod_shortcut' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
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
    AS 'MODULE_PATHNAME', 'lexint_sum_add_shortcut' LANGUAGE c IMMUTABLE PARALLEL SAFE;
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

CREATE FUNCTION lexint_to_base(n lexint, base integer) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_base_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_base(lexint, integer) IS 'digits in a base from 2 to 36';

CREATE FUNCTION lexint_from_base(string text, base integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_base_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_base(text, integer) IS 'read digits in a base from 2 to 36';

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

CREATE FUNCTION lexint_factorial(n lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_factorial_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_factorial(lexint) IS 'factorial';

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

-- BRIN

CREATE OPERATOR CLASS lexint_minmax_ops DEFAULT FOR TYPE lexint USING brin AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 pg_catalog.brin_minmax_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_consistent(internal, internal, internal),
    FUNCTION 4 pg_catalog.brin_minmax_union(internal, internal, internal);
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
    FUNCTION 11 lexint_brin_distance(internal, internal);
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
