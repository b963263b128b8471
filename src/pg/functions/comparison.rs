//! Comparisons, and what indexes and window frames build on them.

use pgrx::{PgSqlErrorCode, pg_extern};

use crate::LexInt;
use crate::pg::error::{OrRaise, Report};
use crate::pg::stored::Stored;
use crate::pg::sys::shortcut;

#[pg_extern(sql = false)]
fn lexint_eq(a: Stored<'_>, b: Stored<'_>) -> bool {
    a.equals(b)
}

shortcut!(lexint_eq_shortcut, lexint_eq_wrapper, |a: &[u8], b: &[u8]| Some(a == b));

#[pg_extern(sql = false)]
fn lexint_ne(a: Stored<'_>, b: Stored<'_>) -> bool {
    !a.equals(b)
}

shortcut!(lexint_ne_shortcut, lexint_ne_wrapper, |a: &[u8], b: &[u8]| Some(a != b));

#[pg_extern(sql = false)]
fn lexint_lt(a: Stored<'_>, b: Stored<'_>) -> bool {
    a.compare(b).is_lt()
}

shortcut!(lexint_lt_shortcut, lexint_lt_wrapper, |a: &[u8], b: &[u8]| Some(a < b));

#[pg_extern(sql = false)]
fn lexint_le(a: Stored<'_>, b: Stored<'_>) -> bool {
    a.compare(b).is_le()
}

shortcut!(lexint_le_shortcut, lexint_le_wrapper, |a: &[u8], b: &[u8]| Some(a <= b));

#[pg_extern(sql = false)]
fn lexint_gt(a: Stored<'_>, b: Stored<'_>) -> bool {
    a.compare(b).is_gt()
}

shortcut!(lexint_gt_shortcut, lexint_gt_wrapper, |a: &[u8], b: &[u8]| Some(a > b));

#[pg_extern(sql = false)]
fn lexint_ge(a: Stored<'_>, b: Stored<'_>) -> bool {
    a.compare(b).is_ge()
}

shortcut!(lexint_ge_shortcut, lexint_ge_wrapper, |a: &[u8], b: &[u8]| Some(a >= b));

#[pg_extern(sql = false)]
fn lexint_cmp(a: Stored<'_>, b: Stored<'_>) -> i32 {
    a.compare(b) as i32
}

shortcut!(lexint_cmp_shortcut, lexint_cmp_wrapper, |a: &[u8], b: &[u8]| Some(a.cmp(b) as i32));

#[pg_extern(sql = false)]
fn lexint_smaller<'a>(a: Stored<'a>, b: Stored<'a>) -> Stored<'a> {
    if a.compare(b).is_le() { a } else { b }
}

#[pg_extern(sql = false)]
fn lexint_larger<'a>(a: Stored<'a>, b: Stored<'a>) -> Stored<'a> {
    if a.compare(b).is_ge() { a } else { b }
}

/// The edge of a frame is never stored, so it may lie past the size limit.
#[pg_extern(sql = false)]
fn lexint_in_range(
    value: LexInt,
    base: LexInt,
    offset: LexInt,
    subtract: bool,
    less: bool,
) -> bool {
    if offset.is_negative() {
        let message = "invalid preceding or following size in window function";
        Report::new(PgSqlErrorCode::ERRCODE_INVALID_PRECEDING_OR_FOLLOWING_SIZE, message).raise();
    }
    let edge = if subtract { base.minus(&offset) } else { base.plus(&offset) }.or_raise();
    if less { value <= edge } else { value >= edge }
}

/// BRIN only ranks gaps by size, so their logarithm serves and cannot overflow.
#[pg_extern(sql = false)]
fn lexint_brin_distance(low: LexInt, high: LexInt) -> f64 {
    let gap = high.minus(&low).or_raise();
    let (whole, fraction) = gap.log10();
    if gap.is_zero() { 0.0 } else { 1.0 + whole + fraction }
}
