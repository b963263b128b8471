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

/// How much of the input is searched for the form that it has.
const SEARCHED_BYTES: usize = 4096;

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
        Stop::Before { .. } if is_point_product(input) => Cause::PointProduct,
        Stop::Before { .. } if is_expression(input) => Cause::ExpressionGiven,
        Stop::Before { .. } if let Some(cause) = file_form(input) => cause,
        Stop::Before { .. } if has_two_fields(input) => Cause::TwoFields,
        Stop::Before { rest, after_digits: true } if starts_wrap(rest) => Cause::Wrapped,
        Stop::Before { rest, after_digits: false } if is_not_finite(rest) => Cause::NotFinite,
        Stop::Before { rest, after_digits: true } if starts_group(rest) => Cause::Grouped,
        Stop::Before { rest, .. } => Cause::at(rest),
    };
    Error::syntax(Notation::Number, input, cause)
}

/// The error of the reader for grouped digits, or a better one if the input is a whole file.
#[cold]
pub(crate) fn of_grouped(input: &[u8], error: Error) -> Error {
    match (&error, file_form(input)) {
        (Error::Syntax(_), Some(cause)) => Error::syntax(Notation::Number, input, cause),
        _ => error,
    }
}

/// The start of the input, after any byte-order mark and white space.
fn start(input: &[u8]) -> &str {
    let chunk = input[..input.len().min(SEARCHED_BYTES)].utf8_chunks().next();
    chunk.map_or("", |chunk| chunk.valid()).trim_start_matches('\u{feff}').trim_start()
}

/// Whether the input starts as a list of GAP or PARI/GP does, or as a file with comments.
fn file_form(input: &[u8]) -> Option<Cause> {
    match start(input).as_bytes() {
        [b'[', ..] => Some(Cause::ListGiven),
        [b'#', b' ' | b'#' | b'\r' | b'\n', ..] | [b'#'] => Some(Cause::Comment),
        _ => None,
    }
}

/// Whether the first line is two integers, as in a b-file. `1 000` is not, for its leading zero.
fn has_two_fields(input: &[u8]) -> bool {
    let is_integer = |field: &str| {
        let digits = field.strip_prefix('-').unwrap_or(field).as_bytes();
        matches!(digits, [b'0'] | [b'1'..=b'9', ..]) && digits.iter().all(u8::is_ascii_digit)
    };
    let line = start(input).split(['\r', '\n']).next().unwrap_or_default();
    let mut fields = line.split_ascii_whitespace();
    fields.clone().count() == 2 && fields.all(is_integer)
}

/// Whether `rest` starts with a line break, or with the backslash before one.
fn starts_wrap(rest: &[u8]) -> bool {
    let rest = &rest[..rest.len().min(SEARCHED_BYTES)];
    let blanks = rest.iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
    matches!(rest[blanks..], [b'\r' | b'\n', ..] | [b'\\'] | [b'\\', b' ' | b'\r' | b'\n', ..])
}

/// Whether the input is powers with points between them. One point alone may be a decimal point.
pub(crate) fn is_point_product(input: &[u8]) -> bool {
    let is_power = |c: char| c == '^' || SUPERSCRIPTS.contains(&c);
    let start = start(input);
    start.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || c == '.' || is_power(c))
        && start.contains(is_power)
        && start.matches('.').count() > 1
}

/// Whether the input starts as a power, a product, a factorial or a primorial does.
fn is_expression(input: &[u8]) -> bool {
    let start = start(input);
    let rest =
        start.trim_start_matches(|c: char| c.is_ascii_digit() || " .()+-/\u{2212}".contains(c));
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
