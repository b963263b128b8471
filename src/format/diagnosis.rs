//! The error for input that a form refused, given what the other forms make of it.

use super::counted::Flaw;
use super::literal::Stop;
use super::{grouped, key, portable, text};
use crate::limits::VALUE;
use crate::{Cause, Error, Notation};

/// The digits from 0 to 9, as exponents are printed.
pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The signs of a product.
pub(crate) const TIMES: &[&str] = &["*", "\u{b7}", "\u{d7}", "\u{2217}", "\u{22c5}"];

#[cold]
pub(crate) fn of_key(input: &[u8], flaw: Flaw) -> Error {
    let cause = match flaw {
        Flaw::TooLarge => return VALUE.exceeded(),
        _ if input.starts_with(b"-") && key::is_valid_as_negative(input) => Cause::MinusMarker,
        _ if text::plain(input).is_some() => Cause::NumberGiven,
        _ if portable::is_valid(input) => Cause::OtherKey,
        Flaw::Syntax(cause) => cause,
    };
    Error::syntax(Notation::Key, input, cause)
}

#[cold]
pub(crate) fn of_portable_key(input: &[u8], flaw: Flaw) -> Error {
    let cause = match flaw {
        Flaw::TooLarge => return VALUE.exceeded(),
        _ if text::plain(input).is_some() => Cause::NumberGiven,
        _ if key::is_valid(input) => Cause::OtherKey,
        Flaw::Syntax(cause) => cause,
    };
    Error::syntax(Notation::PortableKey, input, cause)
}

#[cold]
pub(crate) fn of_number(input: &[u8], stop: Stop<'_>) -> Error {
    let cause = match stop {
        Stop::Failed(error) => return error,
        Stop::Syntax(cause) => cause,
        Stop::Before { .. } if key::is_valid(input) || portable::is_valid(input) => Cause::KeyGiven,
        Stop::Before { .. } if is_expression(input) => Cause::ExpressionGiven,
        Stop::Before { rest, after_digits: false } if is_not_finite(rest) => Cause::NotFinite,
        Stop::Before { rest, after_digits: true } if starts_group(rest) => Cause::Grouped,
        Stop::Before { rest, .. } => Cause::at(rest),
    };
    Error::syntax(Notation::Number, input, cause)
}

/// Whether the input starts as a power, a product, a factorial or a primorial does.
fn is_expression(input: &[u8]) -> bool {
    const SEARCHED_BYTES: usize = 4096;
    let start = input[..input.len().min(SEARCHED_BYTES)].utf8_chunks().next();
    let start = start.map_or("", |chunk| chunk.valid());
    let rest =
        start.trim_start_matches(|c: char| c.is_ascii_digit() || " ()+-/\u{2212}".contains(c));
    start[..start.len() - rest.len()].contains(|c: char| c.is_ascii_digit())
        && (rest.starts_with(['^', '!', '#'])
            || TIMES.iter().any(|sign| rest.starts_with(sign))
            || rest.starts_with(SUPERSCRIPTS))
}

fn is_not_finite(word: &[u8]) -> bool {
    ["nan", "inf", "infinity"].iter().any(|name| word.eq_ignore_ascii_case(name.as_bytes()))
}

/// Whether `rest` starts with a group separator and a digit.
fn starts_group(rest: &[u8]) -> bool {
    let Cause::Character(c) = Cause::at(rest) else { return false };
    (matches!(c, ',' | '.') || grouped::is_separator(c))
        && rest.get(c.len_utf8()).is_some_and(u8::is_ascii_digit)
}
