//! Bit operations.

use pgrx::pg_extern;

use super::unsigned;
use crate::pg::error::{OrRaise, raise};
use crate::pg::stored::store;
use crate::pg::sys::{Call, NewVarlena};
use crate::{Error, LexInt};

fn position(index: i64) -> u64 {
    unsigned(index, "bit index must not be negative")
}

fn bit(value: i32) -> bool {
    match value {
        0 | 1 => value == 1,
        _ => raise(Error::Argument("bit value must be 0 or 1")),
    }
}

#[pg_extern(sql = false)]
fn lexint_and(a: LexInt, b: LexInt) -> LexInt {
    a.checked_and(&b).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_or(a: LexInt, b: LexInt) -> LexInt {
    a.checked_or(&b).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_xor(a: LexInt, b: LexInt) -> LexInt {
    a.checked_xor(&b).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_not(n: LexInt) -> LexInt {
    n.checked_not().or_raise()
}

#[pg_extern(sql = false)]
fn lexint_shift_left(n: LexInt, count: LexInt) -> LexInt {
    n.shift_left(&count).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_shift_right(n: LexInt, count: LexInt) -> LexInt {
    n.shift_right(&count).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_bit_count(n: LexInt) -> i64 {
    n.bit_count().or_raise() as i64
}

#[pg_extern(sql = false)]
fn lexint_bit_length(n: LexInt) -> i64 {
    n.bit_length().or_raise() as i64
}

#[pg_extern(sql = false)]
fn lexint_get_bit(n: LexInt, index: i64) -> i32 {
    n.bit(position(index)).or_raise().into()
}

#[pg_extern(sql = false)]
fn lexint_set_bit(n: LexInt, index: i64, value: i32) -> LexInt {
    n.with_bit(position(index), bit(value)).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_scan_bit(n: LexInt, value: i32, start: i64) -> Option<i64> {
    n.scan_bit(bit(value), position(start)).or_raise().map(|index| index as i64)
}

#[pg_extern(sql = false)]
fn lexint_wrap(n: LexInt, bits: i64, signed: bool, call: Call) -> NewVarlena {
    let (value, overflow) = n.wrap(bits.max(0) as u64, signed).or_raise();
    call.row([store(&value).into(), overflow.into()])
}
