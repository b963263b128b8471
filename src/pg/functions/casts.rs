//! Casts to and from the built-in types.

use pgrx::PgSqlErrorCode::*;

use super::io::{UNLIMITED, decimal_text, parse};
use crate::format::{Decimal, text};
use crate::pg::error::{OrRaise, ROUND_HINT, Report, raise};
use crate::pg::sys::{JsonScalar, Jsonb, NewCString, Numeric, Stored, Text, export};
use crate::{Cause, Error, LexInt};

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

fn lexint_from_float4(x: f32) -> LexInt {
    lexint_from_float8(x.into())
}

fn lexint_from_float8(x: f64) -> LexInt {
    LexInt::try_from(x).unwrap_or_else(|error| match error {
        Error::Argument(_) => fraction(format!("{x:?}")),
        _ => raise(
            Report::new(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE, format!("cannot cast {x} to lexint"))
                .detail(Cause::NotFinite),
        ),
    })
}

pub fn lexint_from_numeric(n: Numeric<'_>) -> LexInt {
    n.with_text(text::parse).unwrap_or_else(|error| match error {
        Error::Syntax(invalid) if invalid.cause == Cause::Fraction => fraction(invalid.excerpt),
        Error::Syntax(invalid) => {
            let message = format!("cannot cast {} to lexint", invalid.excerpt);
            raise(Report::new(ERRCODE_FEATURE_NOT_SUPPORTED, message).detail(invalid.cause))
        }
        _ => raise(error),
    })
}

fn fraction(value: String) -> ! {
    let report =
        Report::new(ERRCODE_INVALID_PARAMETER_VALUE, format!("cannot cast {value} to lexint"));
    raise(report.detail(Cause::Fraction).hint(ROUND_HINT))
}

fn lexint_from_text(text: Text<'_>) -> Stored<'static> {
    parse(&text.load(), UNLIMITED).or_raise()
}

fn lexint_from_jsonb(jsonb: Jsonb<'_>) -> Option<LexInt> {
    match jsonb.scalar() {
        JsonScalar::Null => None,
        JsonScalar::String(string) => Some(text::parse(string).or_raise()),
        JsonScalar::Number(number) => Some(lexint_from_numeric(number)),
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
    let nearest = nearest.unwrap_or_else(|| raise(Error::OutOfRange(name)));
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

pub fn to_numeric(n: &impl Decimal) -> Numeric<'static> {
    if n.digit_count() > Numeric::MAX_DIGITS {
        let detail = format!(
            "The value has {} digits, and numeric holds {}.",
            n.digit_count(),
            Numeric::MAX_DIGITS
        );
        raise(Box::<Report>::from(Error::OutOfRange("type numeric")).detail(detail));
    }
    Numeric::parse(NewCString::decimal(n))
}

fn lexint_to_numeric(n: Stored<'_>) -> Numeric<'static> {
    n.with_digits(|n| to_numeric(&n))
}

fn lexint_to_text(n: Stored<'_>) -> Text<'static> {
    decimal_text(n)
}

fn lexint_to_jsonb(n: Stored<'_>) -> Jsonb<'static> {
    n.with_digits(|n| Jsonb::string(&n))
}
