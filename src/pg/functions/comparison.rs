//! Comparisons, and what indexes and window frames build on them.

use pgrx::PgSqlErrorCode;

use crate::LexInt;
use crate::pg::boundary::{Internal, OrRaise, Report, export};
use crate::pg::datum::{Key, Stored};

export!(
    lexint_eq,
    lexint_ne,
    lexint_lt,
    lexint_le,
    lexint_gt,
    lexint_ge,
    lexint_cmp,
    lexint_smaller,
    lexint_larger,
    lexint_in_range,
    lexint_brin_distance,
);

fn lexint_eq(a: Key<'_>, b: Key<'_>) -> bool {
    a.equals(b)
}

fn lexint_ne(a: Key<'_>, b: Key<'_>) -> bool {
    !a.equals(b)
}

fn lexint_lt(a: Key<'_>, b: Key<'_>) -> bool {
    a.compare(b).is_lt()
}

fn lexint_le(a: Key<'_>, b: Key<'_>) -> bool {
    a.compare(b).is_le()
}

fn lexint_gt(a: Key<'_>, b: Key<'_>) -> bool {
    a.compare(b).is_gt()
}

fn lexint_ge(a: Key<'_>, b: Key<'_>) -> bool {
    a.compare(b).is_ge()
}

fn lexint_cmp(a: Key<'_>, b: Key<'_>) -> i32 {
    a.compare(b) as i32
}

fn lexint_smaller<'a>(a: Stored<'a>, b: Stored<'a>) -> Stored<'a> {
    if a.compare(b).is_le() { a } else { b }
}

fn lexint_larger<'a>(a: Stored<'a>, b: Stored<'a>) -> Stored<'a> {
    if a.compare(b).is_ge() { a } else { b }
}

/// The edge of a frame is never stored, so it may lie past the size limit.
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
fn lexint_brin_distance(Internal(low): Internal<LexInt>, Internal(high): Internal<LexInt>) -> f64 {
    let gap = high.minus(&low).or_raise();
    let (whole, fraction) = gap.log10();
    if gap.is_zero() { 0.0 } else { 1.0 + whole + fraction }
}
