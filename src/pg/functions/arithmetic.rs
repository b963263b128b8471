//! Arithmetic and series.

use pgrx::iter::SetOfIterator;
use pgrx::pg_extern;

use crate::format::{Decimal, Digits};
use crate::pg::error::{OrRaise, raise};
use crate::pg::stored::{Stored, store, try_store};
use crate::pg::sys::{Call, NewVarlena, Varlena, random_word, shortcut};
use crate::{Error, LexInt, Rounding, Short};

#[pg_extern(sql = false)]
fn lexint_add(a: LexInt, b: LexInt) -> LexInt {
    a.into_sum(b).or_raise()
}

shortcut!(lexint_add_shortcut, lexint_add_wrapper, |a: Digits, b: Digits| {
    try_store(&Short::sum(a, b)?).ok()
});

#[pg_extern(sql = false)]
fn lexint_sub(a: LexInt, b: LexInt) -> LexInt {
    a.into_sum(-b).or_raise()
}

shortcut!(lexint_sub_shortcut, lexint_sub_wrapper, |a: Digits, b: Digits| {
    try_store(&Short::sum(a, b.with_sign(!b.is_negative()))?).ok()
});

#[pg_extern(sql = false)]
fn lexint_mul(a: LexInt, b: LexInt) -> LexInt {
    a.checked_mul(&b).or_raise()
}

shortcut!(lexint_mul_shortcut, lexint_mul_wrapper, |a: Digits, b: Digits| {
    try_store(&Short::product(a, b)?).ok()
});

#[pg_extern(sql = false)]
fn lexint_div(a: LexInt, b: LexInt) -> LexInt {
    a.checked_div(&b).or_raise()
}

shortcut!(lexint_div_shortcut, lexint_div_wrapper, |a: Digits, b: Digits| {
    in_i128(a, b, i128::checked_div)
});

#[pg_extern(sql = false)]
fn lexint_mod(a: LexInt, b: LexInt) -> LexInt {
    a.checked_rem(&b).or_raise()
}

shortcut!(lexint_mod_shortcut, lexint_mod_wrapper, |a: Digits, b: Digits| {
    in_i128(a, b, i128::checked_rem)
});

#[inline(always)]
fn in_i128(
    a: Digits<'_>,
    b: Digits<'_>,
    operation: fn(i128, i128) -> Option<i128>,
) -> Option<NewVarlena> {
    try_store(&LexInt::from(operation(a.to_i128()?, b.to_i128()?)?)).ok()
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
        let past_stop = if step.is_negative() { next < stop } else { next > stop };
        if past_stop {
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
