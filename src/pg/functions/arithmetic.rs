//! Arithmetic and series.

use pgrx::PgSqlErrorCode::ERRCODE_INVALID_PARAMETER_VALUE;

use crate::format::{Decimal, Digits, key};
use crate::pg::boundary::{OrRaise, Report, SetOf, export, raise, random_word, setting};
use crate::pg::datum::{Stored, Text};
use crate::{DigitSum, Error, LexInt, Medium, Result, Rounding, Short};

export!(
    lexint_add,
    lexint_sub,
    lexint_mul,
    lexint_div,
    lexint_mod,
    lexint_pow,
    lexint_divmod,
    lexint_pos,
    lexint_neg,
    lexint_abs,
    lexint_sign,
    lexint_digit_count,
    lexint_series,
    lexint_series_step,
    lexint_random,
);

#[inline(always)]
pub fn lexint_add(a: Stored<'_>, b: Stored<'_>) -> Stored<'static> {
    in_registers(a, b, Short::sum).unwrap_or_else(|| long_sum(a, b, false))
}

#[inline(always)]
pub fn lexint_sub(a: Stored<'_>, b: Stored<'_>) -> Stored<'static> {
    in_registers(a, b, Short::difference).unwrap_or_else(|| long_sum(a, b, true))
}

#[inline(never)]
fn long_sum(a: Stored<'_>, b: Stored<'_>, subtract: bool) -> Stored<'static> {
    let keys = (a.load(), b.load());
    let (a, b) = (key::view(&keys.0), key::view(&keys.1));
    let b = b.with_sign(b.is_negative() != subtract);
    if let Some(sum) = DigitSum::new(a, b) {
        return Stored::of(&sum);
    }
    let (a, b) = (LexInt::from_decimal(a).or_raise(), LexInt::from_decimal(b).or_raise());
    drop(keys);
    Stored::of(&a.into_sum(b).or_raise())
}

#[inline(always)]
pub fn lexint_mul(a: Stored<'_>, b: Stored<'_>) -> Stored<'static> {
    in_tiers(a, b, Short::product, Medium::product, |a, b| a.checked_mul(&b))
}

#[inline(always)]
pub fn lexint_div(a: Stored<'_>, b: Stored<'_>) -> Stored<'static> {
    if setting::is_strict() {
        return exact_quotient(a, b);
    }
    in_tiers(a, b, Short::quotient, Medium::quotient, |a, b| a.checked_div(&b))
}

#[inline(never)]
fn exact_quotient(a: Stored<'_>, b: Stored<'_>) -> Stored<'static> {
    let (quotient, remainder) = a.value().div_rem(&b.value(), Rounding::Trunc).or_raise();
    if !remainder.is_zero() {
        raise(
            Report::new(ERRCODE_INVALID_PARAMETER_VALUE, "lexint division dropped a remainder")
                .detail("Under lexint.ambiguity = strict, a division of integers must be exact.")
                .hint("For a fraction, write a / b::numeric. To drop the remainder, write (lexint_divmod(a, b)).quotient."),
        );
    }
    Stored::of(&quotient)
}

fn lexint_mod(a: Stored<'_>, b: Stored<'_>) -> Stored<'static> {
    binary(a, b, Short::remainder, |a, b| a.checked_rem(&b))
}

/// [`in_tiers`] for an operation that has no path on the stack.
#[inline(always)]
pub(super) fn binary(
    a: Stored<'_>,
    b: Stored<'_>,
    short: fn(Digits<'_>, Digits<'_>) -> Option<Short>,
    long: fn(LexInt, LexInt) -> Result<LexInt>,
) -> Stored<'static> {
    in_registers(a, b, short).unwrap_or_else(|| in_limbs(a, b, long))
}

/// The first result that there is: from registers, from the stack, or from limbs of any length.
#[inline(always)]
fn in_tiers(
    a: Stored<'_>,
    b: Stored<'_>,
    short: fn(Digits<'_>, Digits<'_>) -> Option<Short>,
    medium: fn(&mut Medium, Digits<'_>, Digits<'_>) -> bool,
    long: fn(LexInt, LexInt) -> Result<LexInt>,
) -> Stored<'static> {
    in_registers(a, b, short).unwrap_or_else(|| on_stack(a, b, medium, long))
}

/// `short` is a pointer so that a named function is inlined. As an `impl FnOnce` it goes through a
/// shim that ignores `inline(always)`, and copying the result out of that slows a query by a tenth.
#[inline(always)]
fn in_registers(
    a: Stored<'_>,
    b: Stored<'_>,
    short: fn(Digits<'_>, Digits<'_>) -> Option<Short>,
) -> Option<Stored<'static>> {
    let (x, y) = (a.inline()?, b.inline()?);
    a.prefetch(x.len() + y.len());
    if let Some(result) = short(key::view(x), key::view(y)) {
        return Some(Stored::of(&result));
    }
    None
}

#[inline(never)]
fn on_stack(
    a: Stored<'_>,
    b: Stored<'_>,
    medium: fn(&mut Medium, Digits<'_>, Digits<'_>) -> bool,
    long: fn(LexInt, LexInt) -> Result<LexInt>,
) -> Stored<'static> {
    let mut result = Medium::default();
    if let (Some(a), Some(b)) = (a.inline(), b.inline())
        && medium(&mut result, key::view(a), key::view(b))
    {
        return Stored::of(&result);
    }
    in_limbs(a, b, long)
}

#[inline(never)]
fn in_limbs(
    a: Stored<'_>,
    b: Stored<'_>,
    long: fn(LexInt, LexInt) -> Result<LexInt>,
) -> Stored<'static> {
    let value = |n: Stored<'_>| LexInt::from_decimal(key::view(&n.load())).or_raise();
    Stored::of(&long(value(a), value(b)).or_raise())
}

fn lexint_pow(base: Stored<'_>, exponent: Stored<'_>) -> Stored<'static> {
    base.prefetch_own_length();
    on_stack(base, exponent, Medium::power, |base, exponent| base.pow(&exponent))
}

fn lexint_divmod(a: LexInt, b: LexInt, rounding: Text<'_>) -> (LexInt, LexInt) {
    let rounding = match &*rounding.load() {
        b"trunc" => Rounding::Trunc,
        b"floor" => Rounding::Floor,
        b"ceil" => Rounding::Ceil,
        _ => raise(Error::Argument("rounding must be 'trunc', 'floor' or 'ceil'")),
    };
    a.div_rem(&b, rounding).or_raise()
}

fn lexint_pos(n: Stored<'_>) -> Stored<'_> {
    n
}

fn lexint_neg(n: Stored<'_>) -> Stored<'static> {
    n.with_digits(|n| Stored::of(&n.with_sign(!n.is_negative())))
}

fn lexint_abs(n: Stored<'_>) -> Stored<'static> {
    n.with_digits(|n| Stored::of(&n.with_sign(false)))
}

fn lexint_sign(n: Stored<'_>) -> i32 {
    n.with_head(|head| head.signum())
}

fn lexint_digit_count(n: Stored<'_>) -> i32 {
    n.with_head(|head| head.digit_count() as i32)
}

fn lexint_series(start: LexInt, stop: LexInt) -> SetOf<LexInt> {
    lexint_series_step(start, stop, 1.into())
}

fn lexint_series_step(start: LexInt, stop: LexInt, step: LexInt) -> SetOf<LexInt> {
    if step.is_zero() {
        raise(Error::Argument("step size cannot equal zero"));
    }
    let mut next = start;
    SetOf::new(std::iter::from_fn(move || {
        let past_stop = if step.is_negative() { next < stop } else { next > stop };
        if past_stop {
            return None;
        }
        let following = next.plus(&step).or_raise();
        Some(std::mem::replace(&mut next, following))
    }))
}

fn lexint_random(low: LexInt, high: LexInt) -> LexInt {
    LexInt::random(&low, &high, random_word).or_raise()
}
