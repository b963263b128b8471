//! Bit operations.

use super::arithmetic::binary;
use super::unsigned;
use crate::pg::boundary::{OrRaise, export, raise};
use crate::pg::datum::Stored;
use crate::{Error, LexInt, Short};

export!(
    lexint_and,
    lexint_or,
    lexint_xor,
    lexint_not,
    lexint_shift_left,
    lexint_shift_right,
    lexint_bit_count,
    lexint_bit_length,
    lexint_get_bit,
    lexint_set_bit,
    lexint_scan_bit,
    lexint_wrap,
);

fn position(index: i64) -> u64 {
    unsigned(index, "bit index must not be negative")
}

fn bit(value: i32) -> bool {
    match value {
        0 | 1 => value == 1,
        _ => raise(Error::Argument("bit value must be 0 or 1")),
    }
}

fn lexint_and(a: Stored<'_>, b: Stored<'_>) -> Stored<'static> {
    binary(a, b, |a, b| Short::bitwise(a, b, |x, y| x & y), |a, b| a.checked_and(&b))
}

fn lexint_or(a: Stored<'_>, b: Stored<'_>) -> Stored<'static> {
    binary(a, b, |a, b| Short::bitwise(a, b, |x, y| x | y), |a, b| a.checked_or(&b))
}

fn lexint_xor(a: Stored<'_>, b: Stored<'_>) -> Stored<'static> {
    binary(a, b, |a, b| Short::bitwise(a, b, |x, y| x ^ y), |a, b| a.checked_xor(&b))
}

fn lexint_not(n: LexInt) -> LexInt {
    n.checked_not().or_raise()
}

fn lexint_shift_left(n: LexInt, count: LexInt) -> LexInt {
    n.shift_left(&count).or_raise()
}

fn lexint_shift_right(n: Stored<'_>, count: Stored<'_>) -> Stored<'static> {
    binary(n, count, Short::shifted_right, |n, count| n.shift_right(&count))
}

fn lexint_bit_count(n: LexInt) -> i64 {
    n.bit_count().or_raise() as i64
}

fn lexint_bit_length(n: LexInt) -> i64 {
    n.bit_length().or_raise() as i64
}

fn lexint_get_bit(n: LexInt, index: i64) -> i32 {
    n.bit(position(index)).or_raise().into()
}

fn lexint_set_bit(n: LexInt, index: i64, value: i32) -> LexInt {
    n.with_bit(position(index), bit(value)).or_raise()
}

fn lexint_scan_bit(n: LexInt, value: i32, start: i64) -> Option<i64> {
    n.scan_bit(bit(value), position(start)).or_raise().map(|index| index as i64)
}

fn lexint_wrap(n: LexInt, bits: i64, signed: bool) -> (LexInt, bool) {
    n.wrap(bits.max(0) as u64, signed).or_raise()
}
