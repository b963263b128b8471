//! Text and binary I/O, and the `lexint(p)` modifier.

use std::ffi::{CStr, CString};

use pgrx::PgSqlErrorCode::*;
use pgrx::{pg_extern, pg_sys};

use crate::MAX_DIGITS;
use crate::format::{Decimal, Digits, text};
use crate::pg::error::{OrRaise, Report, raise};
use crate::pg::stored::{Stored, store, try_store};
use crate::pg::sys::{
    Call, Message, NewCString, NewVarlena, Varlena, read_type_modifiers, shortcut,
};

/// No modifier: any size.
pub const UNLIMITED: i32 = -1;

/// Plain digits are copied straight into the key.
pub fn parse(input: &[u8], modifier: i32) -> Result<NewVarlena, Box<Report>> {
    fn checked(n: &impl Decimal, modifier: i32) -> Result<NewVarlena, Box<Report>> {
        check_modifier(n.digit_count(), modifier).map(|()| store(n))
    }
    match text::plain(input) {
        Some(digits) => checked(&digits, modifier),
        None => checked(&text::parse(input)?, modifier),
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

#[pg_extern(sql = false)]
fn lexint_in(input: &CStr, _type: pg_sys::Oid, modifier: i32, call: Call) -> Option<NewVarlena> {
    parse(input.to_bytes(), modifier).map_err(|report| call.refuse_input(*report)).ok()
}

shortcut!(lexint_in_shortcut, lexint_in_wrapper, |input: &CStr, _type: i32, modifier: i32| {
    let digits = text::plain(input.to_bytes())?;
    check_modifier(digits.digit_count(), modifier).ok().and_then(|()| try_store(&digits).ok())
});

#[pg_extern(sql = false)]
fn lexint_out(n: Stored<'_>) -> NewCString {
    n.with_digits(|n| NewCString::decimal(&n)).or_raise()
}

shortcut!(lexint_out_shortcut, lexint_out_wrapper, |n: Digits| NewCString::decimal(&n).ok());

#[pg_extern(sql = false)]
fn lexint_recv(message: Message<'_>, _type: pg_sys::Oid, modifier: i32) -> NewVarlena {
    parse(message.0, modifier).unwrap_or_else(|mut report| {
        if report.code == ERRCODE_INVALID_TEXT_REPRESENTATION {
            report.code = ERRCODE_INVALID_BINARY_REPRESENTATION;
            report.hint = Some("The binary format of lexint is its decimal text.");
        }
        report.raise()
    })
}

/// Also the cast to `text`.
#[pg_extern(sql = false)]
fn lexint_send(n: Stored<'_>) -> NewVarlena {
    n.with_digits(|n| NewVarlena::build(text::len(&n), |out| text::write(&n, out)))
}

#[pg_extern(sql = false)]
fn lexint_typmod_in(modifiers: Varlena<'_>) -> i32 {
    match *read_type_modifiers(modifiers) {
        [digits] if (1..=MAX_DIGITS as i32).contains(&digits) => digits,
        _ => raise(Report::new(
            ERRCODE_INVALID_PARAMETER_VALUE,
            format!("lexint takes one type modifier, a digit count between 1 and {MAX_DIGITS}"),
        )),
    }
}

#[pg_extern(sql = false)]
fn lexint_typmod_out(modifier: i32) -> CString {
    CString::new(if modifier < 0 { String::new() } else { format!("({modifier})") })
        .unwrap_or_default()
}

#[pg_extern(sql = false)]
fn lexint_apply_typmod(n: Stored<'_>, modifier: i32) -> Stored<'_> {
    check_modifier(n.with_head(|head| head.digit_count()), modifier).or_raise();
    n
}
