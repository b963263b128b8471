//! The error for input that a form refused, given what the other forms make of it.

use super::counted::Flaw;
use super::spelling::Stop;
use super::{grouped, key, portable, text};
use crate::limits::VALUE;
use crate::{Cause, Error, Notation};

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
        Stop::Before { rest, after_digits: false } if is_not_finite(rest) => Cause::NotFinite,
        Stop::Before { rest, after_digits: true } if starts_group(rest) => Cause::Grouped,
        Stop::Before { rest, .. } => Cause::at(rest),
    };
    Error::syntax(Notation::Number, input, cause)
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
