//! Text and binary I/O, and the `lexint(p)` modifier.

use std::ffi::CStr;

use pgrx::PgSqlErrorCode::*;
use pgrx::pg_sys::Oid;

use crate::format::{Decimal, text};
use crate::pg::boundary::{Call, Message, OrRaise, Report, export, raise};
use crate::pg::datum::{Bytea, Modifiers, NewCString, Plain, Stored, Text, Varlena, read_ascii};
use crate::{Cause, Error, LexInt, MAX_DIGITS};

export!(
    lexint_in,
    lexint_out,
    lexint_or_null,
    lexint_recv,
    lexint_send,
    lexint_typmod_in,
    lexint_typmod_out,
    lexint_apply_typmod,
);

/// No modifier: any size.
pub const UNLIMITED: i32 = -1;

/// Plain digits are copied straight into the key.
#[inline(always)]
pub fn parse(input: &[u8], modifier: i32) -> Result<Stored<'static>, Box<Report>> {
    #[inline(always)]
    fn checked(n: &impl Decimal, modifier: i32) -> Result<Stored<'static>, Box<Report>> {
        check_modifier(n.digit_count(), modifier).map(|()| Stored::of(n))
    }
    match text::plain(input) {
        Some(digits) => checked(&digits, modifier),
        None => checked(&read_ascii(input, text::parse)?, modifier),
    }
}

#[inline]
fn check_modifier(digit_count: usize, modifier: i32) -> Result<(), Box<Report>> {
    if usize::try_from(modifier).is_ok_and(|max| digit_count > max) {
        let message = format!("value out of range for type lexint({modifier})");
        let detail = format!("The value has {digit_count} digits.");
        return Err(Report::new(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE, message).detail(detail));
    }
    Ok(())
}

fn lexint_in(input: &CStr, _type: Oid, modifier: i32, call: Call<'_>) -> Option<Stored<'static>> {
    parse(input.to_bytes(), modifier).map_err(|report| call.refuse_input(*report)).ok()
}

fn lexint_or_null(input: Text<'_>) -> Option<LexInt> {
    match text::parse(&input.load()) {
        Err(Error::Syntax(_) | Error::TooLarge(_)) => None,
        result => Some(result.or_raise()),
    }
}

fn lexint_out(n: Stored<'_>) -> NewCString {
    n.with_digits(|n| NewCString::decimal(&n))
}

fn lexint_recv(message: Message<'_>, _type: Oid, modifier: i32) -> Stored<'static> {
    parse(message.0, modifier).unwrap_or_else(|mut report| {
        refuse_unless_text(&message);
        if report.code == ERRCODE_INVALID_TEXT_REPRESENTATION {
            report.code = ERRCODE_INVALID_BINARY_REPRESENTATION;
            report.hint = Some(BINARY_HINT.into());
        }
        report.raise()
    })
}

const BINARY_HINT: &str = "The binary format of lexint is its decimal text. Send the digits as a \
    string, or cast the parameter to the type that is sent, as in $1::numeric.";

/// Some drivers send a binary `numeric` or `bigint` for a type that they do not know.
pub fn refuse_unless_text(Message(bytes): &Message<'_>) {
    /// A binary number has such a byte among its first few.
    const SEARCHED_BYTES: usize = 64;
    let is_binary = |&byte: &u8| !matches!(byte, b'\t'..=b'\r' | b' '..=b'~');
    if let Some(place) = bytes.iter().take(SEARCHED_BYTES).position(is_binary) {
        let message = "binary input for type lexint is not decimal text";
        let detail =
            format!("It may be a binary numeric or integer. {}", Cause::at(&bytes[place..]));
        raise(
            Report::new(ERRCODE_INVALID_BINARY_REPRESENTATION, message)
                .detail(detail)
                .hint(BINARY_HINT),
        );
    }
}

fn lexint_send(n: Stored<'_>) -> Bytea<'static> {
    decimal_text(n)
}

pub fn decimal_text<K: Plain>(n: Stored<'_>) -> Varlena<'static, K> {
    n.with_digits(|n| Varlena::build(text::len(&n), |out| text::write(&n, out)))
}

fn lexint_typmod_in(modifiers: Modifiers<'_>) -> i32 {
    match *modifiers.numbers() {
        [digits] | [digits, 0] if (1..=MAX_DIGITS as i32).contains(&digits) => digits,
        _ => raise(Report::new(
            ERRCODE_INVALID_PARAMETER_VALUE,
            format!(
                "lexint takes one type modifier, a digit count between 1 and {MAX_DIGITS}, and no scale but 0"
            ),
        )),
    }
}

fn lexint_typmod_out(modifier: i32) -> NewCString {
    NewCString::copy_of(
        if modifier < 0 { String::new() } else { format!("({modifier})") }.as_bytes(),
    )
}

fn lexint_apply_typmod(n: Stored<'_>, modifier: i32) -> Stored<'_> {
    check_modifier(n.with_head(|head| head.digit_count()), modifier).or_raise();
    n
}
