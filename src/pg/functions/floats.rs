//! Floats beside a `lexint`. From 2^53 on, a float may not be the integer that it looks like: in SQL,
//! `2^127-1` is 2^127, and `10^30` is 1000000000000000019884624838656.

use std::fmt::LowerExp;

use pgrx::PgSqlErrorCode::{ERRCODE_INVALID_PARAMETER_VALUE, ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE};

use super::bounds::lexint_bound_from_float8;
use super::casts::{fraction, nearest_float};
use crate::format::float::{self, Spelling};
use crate::pg::boundary::{Call, OrRaise, Report, export, raise};
use crate::pg::datum::{Bound, FloatOperand};
use crate::{Cause, Error, LexInt, Result};

export!(
    lexint_from_float4,
    lexint_from_float8,
    lexint_cast_float4,
    lexint_cast_float8,
    lexint_compared_float4,
    lexint_compared_float8,
    lexint_add_float,
    lexint_sub_float,
    lexint_mul_float,
    lexint_float_add,
    lexint_float_sub,
    lexint_float_mul,
);

fn lexint_from_float4(x: f32) -> LexInt {
    lexint_from_float8(x.into())
}

/// The value that the float holds.
fn lexint_from_float8(x: f64) -> LexInt {
    LexInt::try_from(x).unwrap_or_else(|error| match error {
        Error::Argument(_) => raise(fraction(&format!("{x:?}"))),
        Error::OutOfRange(_) => raise(
            Report::new(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE, format!("cannot cast {x} to lexint"))
                .detail(Cause::NotFinite),
        ),
        _ => raise(error),
    })
}

/// A `real` has only 24 bits, so a smaller one is refused too if it is not the number that it prints as.
fn lexint_cast_float4(x: f32, call: Call<'_>) -> LexInt {
    let n = lexint_from_float4(x);
    if float::is_large(x.into()) || float::printed(x).or_raise() != f64::from(x) {
        refuse("cast to lexint", x, call.has_constant(0));
    }
    n
}

fn lexint_cast_float8(x: f64, call: Call<'_>) -> LexInt {
    if float::is_large(x) {
        refuse("cast to lexint", x, call.has_constant(0));
    }
    lexint_from_float8(x)
}

fn lexint_compared_float4(x: f32, _modifier: i32, explicit: bool) -> Bound<'static> {
    compared(x, explicit)
}

fn lexint_compared_float8(x: f64, _modifier: i32, explicit: bool) -> Bound<'static> {
    compared(x, explicit)
}

/// `planner/floats.rs` says which comparisons reach this check.
fn compared(x: impl Copy + Into<f64> + LowerExp, explicit: bool) -> Bound<'static> {
    if !explicit && float::is_large(x.into()) {
        refuse("compared with a lexint", x, true);
    }
    lexint_bound_from_float8(x.into())
}

fn refuse(usage: &str, x: impl Copy + Into<f64> + LowerExp, is_constant: bool) -> ! {
    const REST: &str = "Keep the rest of the expression.";
    let hint = match float::spelling(x).filter(|_| is_constant) {
        Some(Spelling::Power { base, exponent }) => {
            format!("In place of {base}^{exponent}, which is a float in SQL, write {base}::lexint ^ {exponent}. {REST}")
        }
        Some(Spelling::Decimal { mantissa, exponent }) => {
            let factor = if mantissa == 1.0 { String::new() } else { format!("{mantissa} * ") };
            format!("In place of {factor}10^{exponent}, which is a float in SQL, write {mantissa}e{exponent}. {REST}")
        }
        _ => "In SQL a power is a float, so write 1e18 or 2::lexint ^ 127 - 1 instead. To keep the first 15 digits \
            of a float, cast it to numeric before any arithmetic, as in x::numeric * 1e18. For the value that it \
            holds, write lexint_from_float(x)."
            .into(),
    };
    let message = format!("float {x:e} cannot be {usage}");
    let detail = format!("A float this large may have lost digits. It holds {:.0}.", x.into());
    raise(Report::new(ERRCODE_INVALID_PARAMETER_VALUE, message).detail(detail).hint(hint))
}

fn lexint_add_float(a: LexInt, FloatOperand(b): FloatOperand) -> f64 {
    rounded_once(&a, b, |a, b| a + b, LexInt::plus)
}

fn lexint_sub_float(a: LexInt, FloatOperand(b): FloatOperand) -> f64 {
    rounded_once(&a, b, |a, b| a - b, LexInt::minus)
}

fn lexint_mul_float(a: LexInt, FloatOperand(b): FloatOperand) -> f64 {
    rounded_once(&a, b, |a, b| a * b, LexInt::times)
}

fn lexint_float_add(a: FloatOperand, b: LexInt) -> f64 {
    lexint_add_float(b, a)
}

fn lexint_float_sub(FloatOperand(a): FloatOperand, b: LexInt) -> f64 {
    rounded_once(&b, a, |b, a| a - b, |b, a| a.minus(b))
}

fn lexint_float_mul(a: FloatOperand, b: LexInt) -> f64 {
    lexint_mul_float(b, a)
}

/// If `x` is whole and no float need hold `n`, this computes in integers, so `(2::lexint ^ 64 + 5) - 2^64` is 5.
fn rounded_once(
    n: &LexInt,
    x: f64,
    in_floats: fn(f64, f64) -> f64,
    in_integers: fn(&LexInt, &LexInt) -> Result<LexInt>,
) -> f64 {
    if x.fract() == 0.0 && n.to_f64().is_none_or(float::is_large) {
        return nearest_float(&in_integers(n, &lexint_from_float8(x)).or_raise());
    }
    let result = in_floats(nearest_float(n), x);
    if result.is_infinite() && x.is_finite() {
        raise(Report::new(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE, "value out of range: overflow"));
    }
    result
}
