//! Numbers as people write and read them: expressions, short forms, amounts, ratios and alphabets.

use pgrx::PgSqlErrorCode::ERRCODE_INVALID_PARAMETER_VALUE;

use super::casts::{check_numeric_size, not_whole, scaled_numeric};
use super::unsigned;
use crate::format::{abbreviated, key};
use crate::pg::boundary::{OrRaise, Report, export, raise};
use crate::pg::datum::{Numeric, Stored, Text};
use crate::{Cause, Error, LexInt, memory};

export!(
    lexint_eval,
    lexint_abbreviate,
    lexint_scale,
    lexint_ratio,
    lexint_unscale,
    lexint_to_alphabet,
    lexint_from_alphabet,
);

fn lexint_eval(expression: Text<'_>) -> LexInt {
    expression.with_utf8(LexInt::eval).or_raise()
}

fn lexint_abbreviate(n: Stored<'_>, digits: i32) -> Text<'static> {
    let digits = unsigned(digits, "digits must be at least 1");
    let count = n.with_head(|head| head.digit_count());
    let text = if digits == 0 || abbreviated::is_whole(count, digits) {
        n.with_digits(|n| abbreviated::format(&n, digits))
    } else {
        // The key without its middle digits.
        let (start, end) =
            (n.slice(0, n.len() - count + digits), n.slice(n.len() - digits, digits));
        let mut ends = memory::with_capacity(start.len() + end.len()).or_raise();
        ends.extend_from_slice(&start);
        ends.extend_from_slice(&end);
        abbreviated::from_ends(&key::view(&ends), count, digits)
    };
    Text::copy_of(text.or_raise().as_bytes())
}

fn lexint_scale(n: Stored<'_>, places: i32) -> Numeric<'static> {
    n.with_digits(|n| scaled_numeric(&n, if n.is_zero() { places.max(0) } else { places }))
}

fn lexint_ratio(a: LexInt, b: LexInt, places: i32) -> Numeric<'static> {
    // The quotient has at least this many digits, so a hopeless division is never started.
    let digits = if b.is_zero() { 0 } else { a.digit_count().saturating_sub(b.digit_count()) };
    check_numeric_size(digits, places);
    let units = a.ratio(&b, places).or_raise();
    scaled_numeric(&units, if units.is_zero() { places.max(0) } else { places })
}

fn lexint_unscale(x: Numeric<'_>, places: i32) -> LexInt {
    x.with_text(|number| LexInt::unscale(number, places)).unwrap_or_else(|error| match error {
        Error::Syntax(invalid) if invalid.cause == Cause::Fraction => {
            let message = format!("{} has digits beyond {places} decimal places", invalid.excerpt);
            let report = Report::new(ERRCODE_INVALID_PARAMETER_VALUE, message);
            raise(report.hint("To drop them, use round(x, places) or trunc(x, places) first."))
        }
        _ => raise(not_whole(error)),
    })
}

fn lexint_to_alphabet(n: LexInt, alphabet: Text<'_>) -> Text<'static> {
    Text::from_utf8(&alphabet.with_utf8(|alphabet| n.to_alphabet(alphabet)).or_raise())
}

fn lexint_from_alphabet(text: Text<'_>, alphabet: Text<'_>) -> LexInt {
    let read = |alphabet: &str| text.with_utf8(|text| LexInt::from_alphabet(text, alphabet));
    alphabet.with_utf8(read).or_raise()
}
