//! Casts to and from the built-in types.

use std::fmt::LowerExp;

use pgrx::PgSqlErrorCode::*;

use super::io::{UNLIMITED, decimal_text, parse};
use crate::format::{Decimal, text};
use crate::pg::boundary::{
    Ambiguity, Call, FLOAT_HINT, LARGE_FLOAT, OrRaise, ROUND_HINT, Report, Stage, export, raise,
    report_large_float,
};
use crate::pg::datum::{JsonScalar, Jsonb, NewCString, Numeric, Stored, Text};
use crate::pg::planner::note_folded;
use crate::{Cause, Error, LexInt, memory};

export!(
    lexint_from_int2,
    lexint_from_int4,
    lexint_from_int8,
    lexint_from_float4,
    lexint_from_float8,
    lexint_from_numeric,
    lexint_from_text,
    lexint_from_jsonb,
    lexint_to_int2,
    lexint_to_int4,
    lexint_to_int8,
    lexint_to_float4,
    lexint_to_float8,
    lexint_to_numeric,
    lexint_to_text,
    lexint_to_jsonb,
);

fn lexint_from_int2(n: i16) -> LexInt {
    n.into()
}

fn lexint_from_int4(n: i32) -> LexInt {
    n.into()
}

fn lexint_from_int8(n: i64) -> LexInt {
    n.into()
}

fn lexint_from_float4(x: f32, call: Call<'_>) -> LexInt {
    from_float(x, call.stage())
}

fn lexint_from_float8(x: f64, call: Call<'_>) -> LexInt {
    from_float(x, call.stage())
}

fn from_float(float: impl Copy + Into<f64> + LowerExp, stage: Stage) -> LexInt {
    // Every integer below this is exact in both kinds of float.
    const ALWAYS_EXACT: f64 = (1 << f32::MANTISSA_DIGITS) as f64;
    let x = float.into();
    let n = LexInt::try_from(x).unwrap_or_else(|error| match error {
        Error::Argument(_) => raise(fraction(&format!("{x:?}"), ROUND_HINT)),
        Error::OutOfRange(_) => raise(
            Report::new(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE, format!("cannot cast {x} to lexint"))
                .detail(Cause::NotFinite),
        ),
        _ => raise(error),
    });
    let is_large = x.abs() >= LARGE_FLOAT && Ambiguity::LargeFloat.matters(stage);
    if is_large || x.abs() > ALWAYS_EXACT && Ambiguity::Float.matters(stage) {
        let printed = memory::format(format_args!("{float:e}")).or_raise();
        if text::parse(printed.as_bytes()).or_raise() != n {
            let report = || {
                let message = format!("float {printed} is not the number that it prints as");
                Report::new(ERRCODE_INVALID_PARAMETER_VALUE, message)
                    .detail(format!("Its exact value is {n}."))
                    .hint(FLOAT_HINT)
            };
            Ambiguity::Float.report(stage, report).or_raise();
        } else if is_large {
            report_large_float(stage, "cast to lexint");
        }
    }
    n
}

pub fn lexint_from_numeric(n: Numeric<'_>) -> LexInt {
    n.with_text(text::parse).unwrap_or_else(|error| raise(not_whole(error, ROUND_HINT)))
}

/// Why a `numeric`'s text was refused, with a hint for the case that it has a fraction.
pub fn not_whole(error: Error, hint: &'static str) -> Box<Report> {
    match error {
        Error::Syntax(invalid) if invalid.cause == Cause::Fraction => {
            fraction(&invalid.excerpt, hint)
        }
        Error::Syntax(invalid) => {
            let message = format!("cannot cast {} to lexint", invalid.excerpt);
            Report::new(ERRCODE_FEATURE_NOT_SUPPORTED, message).detail(invalid.cause)
        }
        _ => error.into(),
    }
}

fn fraction(value: &str, hint: &'static str) -> Box<Report> {
    Report::new(ERRCODE_INVALID_PARAMETER_VALUE, format!("cannot cast {value} to lexint"))
        .detail(Cause::Fraction)
        .hint(hint)
}

fn lexint_from_text(text: Text<'_>, call: Call<'_>) -> Stored<'static> {
    parse(&text.load(), UNLIMITED, call).or_raise()
}

fn lexint_from_jsonb(jsonb: Jsonb<'_>, call: Call<'_>) -> Option<Stored<'static>> {
    match jsonb.scalar() {
        JsonScalar::Null => None,
        JsonScalar::String(string) => Some(parse(string, UNLIMITED, call).or_raise()),
        JsonScalar::Number(number) => Some(Stored::of(&lexint_from_numeric(number))),
        JsonScalar::Other(kind) => raise(Report::new(
            ERRCODE_INVALID_PARAMETER_VALUE,
            format!("cannot cast jsonb {kind} to type lexint"),
        )),
    }
}

fn to_integer<T: TryFrom<i128>>(n: Stored<'_>, name: &'static str) -> T {
    let value = n.with_digits(|n| n.to_i128()).and_then(|n| n.try_into().ok());
    value.unwrap_or_else(|| raise(Error::OutOfRange(name)))
}

fn lexint_to_int2(n: Stored<'_>) -> i16 {
    to_integer(n, "type smallint")
}

fn lexint_to_int4(n: Stored<'_>) -> i32 {
    to_integer(n, "type integer")
}

fn lexint_to_int8(n: Stored<'_>) -> i64 {
    to_integer(n, "type bigint")
}

/// An explicit cast asks for the nearest float. An assignment must not round unasked.
fn to_float<F: Copy + Into<f64>>(
    n: &LexInt,
    nearest: Option<F>,
    explicit: bool,
    name: &'static str,
) -> F {
    let nearest = nearest.unwrap_or_else(|| past_floats(name));
    if !explicit && LexInt::try_from(nearest.into()).or_raise() != *n {
        let report = Report::new(
            ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE,
            format!("value is not exact in {name}"),
        );
        raise(report.hint("Cast it explicitly to get the nearest value."));
    }
    nearest
}

fn lexint_to_float4(n: LexInt, _modifier: i32, explicit: bool) -> f32 {
    to_float(&n, n.to_f32(), explicit, "type real")
}

fn lexint_to_float8(n: LexInt, _modifier: i32, explicit: bool) -> f64 {
    to_float(&n, n.to_f64(), explicit, "type double precision")
}

pub fn nearest_float(n: &LexInt) -> f64 {
    n.to_f64().unwrap_or_else(|| past_floats("type double precision"))
}

fn past_floats(name: &'static str) -> ! {
    raise(Box::<Report>::from(Error::OutOfRange(name)).hint(
        "To compute with such a value beside a float, cast both to numeric, as in n::numeric / ln(n)::numeric.",
    ))
}

pub fn to_numeric(n: &impl Decimal) -> Numeric<'static> {
    check_numeric_digits(n.digit_count());
    Numeric::parse(NewCString::decimal(n))
}

/// Checks that a `numeric` can have so many digits before the point.
pub fn check_numeric_digits(count: usize) {
    if count > Numeric::MAX_DIGITS {
        let detail =
            format!("The value has {count} digits, and numeric holds {}.", Numeric::MAX_DIGITS);
        raise(Box::<Report>::from(Error::OutOfRange("type numeric")).detail(detail));
    }
}

fn lexint_to_numeric(n: Stored<'_>, call: Call<'_>) -> Numeric<'static> {
    let result = n.with_digits(|n| to_numeric(&n));
    if call.has_constant(0) {
        result.with_text(note_folded);
    }
    result
}

fn lexint_to_text(n: Stored<'_>) -> Text<'static> {
    decimal_text(n)
}

fn lexint_to_jsonb(n: Stored<'_>) -> Jsonb<'static> {
    n.with_digits(|n| Jsonb::string(&n))
}
