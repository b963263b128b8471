//! `+`, `-` and `*` with a float operand. The result is a float. If the operand is an integer and the result
//! lost digits, that is reported: `2^64` is a float in SQL, but whoever writes it expects an exact result.

use pgrx::PgSqlErrorCode::{ERRCODE_INVALID_PARAMETER_VALUE, ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE};

use super::casts::nearest_float;
use crate::pg::boundary::{Ambiguity, Call, LARGE_FLOAT, OrRaise, Report, export, raise};
use crate::pg::datum::FloatOperand;
use crate::{LexInt, Result};

export!(
    lexint_add_float,
    lexint_sub_float,
    lexint_mul_float,
    lexint_float_add,
    lexint_float_sub,
    lexint_float_mul,
);

fn lexint_add_float(a: LexInt, FloatOperand(b): FloatOperand, call: Call<'_>) -> f64 {
    checked("addition", &a, b, |a, b| a + b, LexInt::plus, call)
}

fn lexint_sub_float(a: LexInt, FloatOperand(b): FloatOperand, call: Call<'_>) -> f64 {
    checked("subtraction", &a, b, |a, b| a - b, LexInt::minus, call)
}

fn lexint_mul_float(a: LexInt, FloatOperand(b): FloatOperand, call: Call<'_>) -> f64 {
    checked("multiplication", &a, b, |a, b| a * b, LexInt::times, call)
}

fn lexint_float_add(a: FloatOperand, b: LexInt, call: Call<'_>) -> f64 {
    lexint_add_float(b, a, call)
}

fn lexint_float_sub(FloatOperand(a): FloatOperand, b: LexInt, call: Call<'_>) -> f64 {
    checked("subtraction", &b, a, |b, a| a - b, |b, a| a.minus(b), call)
}

fn lexint_float_mul(a: FloatOperand, b: LexInt, call: Call<'_>) -> f64 {
    lexint_mul_float(b, a, call)
}

fn checked(
    operation: &str,
    n: &LexInt,
    x: f64,
    in_floats: fn(f64, f64) -> f64,
    in_integers: fn(&LexInt, &LexInt) -> Result<LexInt>,
    call: Call<'_>,
) -> f64 {
    let nearest = nearest_float(n);
    let result = in_floats(nearest, x);
    if result.is_infinite() && x.is_finite() {
        raise(Report::new(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE, "value out of range: overflow"));
    }
    let may_round = nearest.abs().max(result.abs()) >= LARGE_FLOAT;
    if may_round && x.fract() == 0.0 && Ambiguity::Rounding.matters(call.stage()) {
        let exact = in_integers(n, &LexInt::try_from(x).or_raise()).or_raise();
        let given = LexInt::try_from(result).or_raise();
        if given != exact {
            let report = || {
                let message = format!("{operation} of a lexint and a float lost digits");
                let detail = match exact.digit_count() {
                    ..=80 => format!("The result is {given}, and the exact one is {exact}."),
                    _ => "The result is a float, which holds about 16 digits.".into(),
                };
                Report::new(ERRCODE_INVALID_PARAMETER_VALUE, message).detail(detail).hint(
                    "2^64 is a float. For an exact result, compute in integers, as in 2::lexint ^ 64. For an approximation, cast the lexint to float8.",
                )
            };
            Ambiguity::Rounding.report(call.stage(), report).or_raise();
        }
    }
    result
}
