//! Arithmetic and series.

use pgrx::iter::SetOfIterator;
use pgrx::pg_extern;

use crate::format::Decimal;
use crate::pg::error::{OrRaise, raise};
use crate::pg::stored::{Stored, store};
use crate::pg::sys::{Call, NewVarlena, Varlena, random_word};
use crate::{Error, LexInt, Result, Rounding};

/// Tries `small` on values of up to 38 digits, and falls back on `any` if that has no answer.
#[inline(always)]
fn binary(
    a: Stored<'_>,
    b: Stored<'_>,
    small: impl FnOnce(i128, i128) -> Option<i128>,
    any: impl FnOnce(&LexInt, &LexInt) -> Result<LexInt>,
) -> NewVarlena {
    let machine = |n: Stored<'_>| crate::format::key::view(n.0.inline()?).to_i128();
    if let Some(result) = machine(a).and_then(|a| small(a, machine(b)?)) {
        return store(&LexInt::from(result));
    }
    let result = any(&a.value(), &b.value()).or_raise();
    store(&result)
}

#[pg_extern(sql = false)]
fn lexint_add(a: Stored<'_>, b: Stored<'_>) -> NewVarlena {
    binary(a, b, i128::checked_add, LexInt::checked_add)
}

#[pg_extern(sql = false)]
fn lexint_sub(a: Stored<'_>, b: Stored<'_>) -> NewVarlena {
    binary(a, b, i128::checked_sub, LexInt::checked_sub)
}

#[pg_extern(sql = false)]
fn lexint_mul(a: Stored<'_>, b: Stored<'_>) -> NewVarlena {
    binary(a, b, i128::checked_mul, LexInt::checked_mul)
}

#[pg_extern(sql = false)]
fn lexint_div(a: Stored<'_>, b: Stored<'_>) -> NewVarlena {
    binary(a, b, i128::checked_div, LexInt::checked_div)
}

#[pg_extern(sql = false)]
fn lexint_mod(a: Stored<'_>, b: Stored<'_>) -> NewVarlena {
    binary(a, b, i128::checked_rem, LexInt::checked_rem)
}

#[pg_extern(sql = false)]
fn lexint_pow(base: LexInt, exponent: LexInt) -> LexInt {
    base.pow(&exponent).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_divmod(a: LexInt, b: LexInt, rounding: Varlena<'_>, call: Call) -> NewVarlena {
    let rounding = match &*rounding.load() {
        b"trunc" => Rounding::Trunc,
        b"floor" => Rounding::Floor,
        b"ceil" => Rounding::Ceil,
        _ => raise(Error::Argument("rounding must be 'trunc', 'floor' or 'ceil'")),
    };
    let (quotient, remainder) = a.div_rem(&b, rounding).or_raise();
    call.row([store(&quotient).into(), store(&remainder).into()])
}

#[pg_extern(sql = false)]
fn lexint_pos(n: Stored<'_>) -> Stored<'_> {
    n
}

#[pg_extern(sql = false)]
fn lexint_neg(n: Stored<'_>) -> NewVarlena {
    n.with_digits(|n| store(&n.with_sign(!n.is_negative())))
}

#[pg_extern(sql = false)]
fn lexint_abs(n: Stored<'_>) -> NewVarlena {
    n.with_digits(|n| store(&n.with_sign(false)))
}

#[pg_extern(sql = false)]
fn lexint_sign(n: Stored<'_>) -> i32 {
    n.with_head(|head| head.signum())
}

#[pg_extern(sql = false)]
fn lexint_digit_count(n: Stored<'_>) -> i32 {
    n.with_head(|head| head.digit_count() as i32)
}

#[pg_extern(sql = false)]
fn lexint_series(start: LexInt, stop: LexInt) -> SetOfIterator<'static, LexInt> {
    lexint_series_step(start, stop, 1.into())
}

#[pg_extern(sql = false)]
fn lexint_series_step(start: LexInt, stop: LexInt, step: LexInt) -> SetOfIterator<'static, LexInt> {
    if step.is_zero() {
        raise(Error::Argument("step size cannot equal zero"));
    }
    let mut next = start;
    SetOfIterator::new(std::iter::from_fn(move || {
        if if step.is_negative() { next < stop } else { next > stop } {
            return None;
        }
        let following = next.plus(&step).or_raise();
        Some(std::mem::replace(&mut next, following))
    }))
}

#[pg_extern(sql = false)]
fn lexint_random(low: LexInt, high: LexInt) -> LexInt {
    LexInt::random(&low, &high, random_word).or_raise()
}
