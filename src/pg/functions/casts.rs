//! Casts to and from the built-in types.

use pgrx::PgSqlErrorCode::*;

use super::bounds::split_fraction;
use super::io::{UNLIMITED, decimal_text, parse};
use crate::format::{Decimal, text};
use crate::pg::boundary::{OrRaise, ROUND_HINT, Report, export, raise};
use crate::pg::datum::{JsonScalar, Jsonb, Numeric, Stored, Text};
use crate::{Cause, Error, Fixed, LexInt};

export!(
    lexint_from_int2,
    lexint_from_int4,
    lexint_from_int8,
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

pub fn lexint_from_numeric(n: Numeric<'_>) -> Stored<'static> {
    n.with_text(whole)
}

/// The value of a `numeric`'s text, which must have no fraction.
pub fn whole(number: &[u8]) -> Stored<'static> {
    match split_fraction(number) {
        (whole, []) if let Some(digits) = text::plain(whole) => Stored::of(&digits),
        _ => raise(not_whole(text::parse(number).expect_err("it is not whole"))),
    }
}

/// Why a `numeric`'s text was refused.
pub fn not_whole(error: Error) -> Box<Report> {
    match error {
        Error::Syntax(invalid) if invalid.cause == Cause::Fraction => fraction(&invalid.excerpt),
        Error::Syntax(invalid) => {
            let message = format!("cannot cast {} to lexint", invalid.excerpt);
            Report::new(ERRCODE_FEATURE_NOT_SUPPORTED, message).detail(invalid.cause)
        }
        _ => error.into(),
    }
}

pub fn fraction(value: &str) -> Box<Report> {
    Report::new(ERRCODE_INVALID_PARAMETER_VALUE, format!("cannot cast {value} to lexint"))
        .detail(Cause::Fraction)
        .hint(ROUND_HINT)
}

fn lexint_from_text(text: Text<'_>) -> Stored<'static> {
    parse(&text.load(), UNLIMITED).or_raise()
}

fn lexint_from_jsonb(jsonb: Jsonb<'_>) -> Option<Stored<'static>> {
    match jsonb.scalar() {
        JsonScalar::Null => None,
        JsonScalar::String(string) => Some(parse(string, UNLIMITED).or_raise()),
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

const RATIO_HINT: &str = "For a quotient of such values, write lexint_ratio(a, b).";

fn past_floats(name: &'static str) -> ! {
    raise(Box::<Report>::from(Error::OutOfRange(name)).hint(format!(
        "{RATIO_HINT} To compute beside a float, cast both to numeric, as in n::numeric / ln(n)::numeric."
    )))
}

pub fn to_numeric(n: &impl Decimal) -> Numeric<'static> {
    scaled_numeric(n, 0)
}

pub fn fixed_numeric(x: Fixed) -> Numeric<'static> {
    scaled_numeric(&x.units, x.places as i32)
}

/// `n` times 10^−`places`.
pub fn scaled_numeric(n: &impl Decimal, places: i32) -> Numeric<'static> {
    check_numeric_size(n.digit_count().saturating_add_signed(-(places as isize)), places);
    Numeric::scaled(n, places, places.max(0) as usize)
}

/// Checks that a `numeric` can have so many digits before and after the point.
pub fn check_numeric_size(count: usize, places: i32) {
    let report = || Box::<Report>::from(Error::OutOfRange("type numeric"));
    if places > Numeric::MAX_PLACES {
        raise(
            report()
                .detail(format!("A numeric has at most {} decimal places.", Numeric::MAX_PLACES)),
        );
    } else if count > Numeric::MAX_DIGITS {
        let detail =
            format!("The value has {count} digits, and numeric holds {}.", Numeric::MAX_DIGITS);
        raise(report().detail(detail).hint(RATIO_HINT));
    }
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
