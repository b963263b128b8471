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
