//! `lexint_bound`: what a `numeric` or a float becomes when it is compared with a `lexint`.
//!
//! It holds the key of the number's floor. A fraction follows as `.` and its digits, without
//! trailing zeros. No key is a prefix of another, so a bound sorts bytewise among keys and hashes
//! as an equal key does. The comparisons and index classes of `lexint` then serve it unchanged.
//!
//! The statistics of a `lexint` column have this type too, since they hold abridged keys: a header
//! and the first few digits. Only `ANALYZE` makes those.

use std::ffi::CStr;

use super::casts::lexint_from_numeric;
use super::io::refuse_unless_text;
use crate::format::key::{self, Head};
use crate::format::{Decimal, text};
use crate::pg::boundary::{Message, OrRaise, export};
use crate::pg::datum::{Bound, Bytea, NewCString, Numeric, Stored, is_abridged};
use crate::pg::planner::count_bound;
use crate::{LexInt, memory};

export!(
    lexint_bound_in,
    lexint_bound_out,
    lexint_bound_recv,
    lexint_bound_send,
    lexint_bound_from_numeric,
    lexint_bound_from_float4,
    lexint_bound_from_float8,
    lexint_from_bound,
);

/// Bytes below and above every key. NaN is the greatest, as in `numeric`.
const SPECIAL: [(&[u8], &[u8]); 3] =
    [(b"-Infinity", b" "), (b"Infinity", b"\x7f"), (b"NaN", b"\x7f\x7f")];

/// From a number as `numeric` prints it.
fn encode(number: &[u8]) -> Bound<'static> {
    fn joined(floor: &impl Decimal, fraction: &[u8], mirrored: bool) -> Bound<'static> {
        Bound::build(key::len(floor) + fraction.len(), |out| {
            let (start, end) = out.split_at_mut(key::len(floor));
            key::write(floor, start);
            write_fraction(fraction, mirrored, end);
        })
    }
    count_bound(1);
    let (whole, fraction) = split_fraction(number);
    let Some(digits) = text::plain(whole) else {
        let special = SPECIAL.iter().find(|(name, _)| *name == number);
        return Bound::copy_of(special.expect("numeric has no other words").1);
    };
    if fraction.is_empty() || number[0] != b'-' {
        return joined(&digits, fraction, false);
    }
    joined(&LexInt::from_decimal(digits).or_raise().minus(&1.into()).or_raise(), fraction, true)
}

/// Lends the number as `numeric` would print it.
fn with_text<T>(bound: Bound<'_>, read: impl FnOnce(&[u8]) -> T) -> T {
    let bytes = bound.load();
    if let Some((name, _)) = SPECIAL.iter().find(|(_, special)| **special == *bytes) {
        return read(name);
    }
    if is_abridged(&bytes) {
        return read(with_exponent(&bytes).or_raise().as_bytes());
    }
    let (floor, fraction) = split_key(&bytes);
    let floor = LexInt::from_decimal(key::view(floor)).or_raise();
    let negative = floor.is_negative();
    let whole = floor.plus(&i32::from(negative && !fraction.is_empty()).into()).or_raise();
    let point = usize::from(negative) + whole.digit_count();
    let mut out = memory::zeroed(point + fraction.len()).or_raise();
    out[0] = b'-';
    whole.write_digits(&mut out[usize::from(negative)..point], 0);
    write_fraction(fraction, negative, &mut out[point..]);
    read(&out)
}

/// An abridged key as `123e4000`. A restore reads statistics back as `lexint` values, so past the
/// largest exponent that input takes, this gives the power of ten with that exponent.
fn with_exponent(abridged: &[u8]) -> crate::Result<String> {
    let digits = key::view(abridged);
    let zeros = key::declared_len(abridged).expect("it has a header") - abridged.len();
    if digits.digit_count() + zeros > Numeric::MAX_DIGITS {
        let sign = if digits.is_negative() { "-" } else { "" };
        return memory::format(format_args!("{sign}1e{}", Numeric::MAX_DIGITS));
    }
    memory::format(format_args!("{}e{zeros}", text::format(&digits)?))
}

/// The text before the point, and the point with the digits after it unless they are all zeros.
pub fn split_fraction(number: &[u8]) -> (&[u8], &[u8]) {
    let point = number.iter().position(|&byte| byte == b'.').unwrap_or(number.len());
    let (whole, fraction) = number.split_at(point);
    (whole, &fraction[..fraction.iter().rposition(|&byte| byte > b'0').map_or(0, |last| last + 1)])
}

/// The key and the fraction. A key's header can hold a `.`, but its digits cannot.
fn split_key(bytes: &[u8]) -> (&[u8], &[u8]) {
    let header = bytes.len() - Head::new(bytes, bytes.len()).digit_count();
    bytes.split_at(header + split_fraction(&bytes[header..]).0.len())
}

/// Copies a fraction f, or if `mirrored` writes 1 − f: a negative number lies that far above its floor.
fn write_fraction(fraction: &[u8], mirrored: bool, out: &mut [u8]) {
    out.copy_from_slice(fraction);
    if let (true, [_point, digits @ .., last]) = (mirrored, out) {
        digits.iter_mut().for_each(|digit| *digit = b'0' + (b'9' - *digit));
        *last = b'1' + (b'9' - *last);
    }
}

fn lexint_bound_in(input: &CStr) -> Bound<'static> {
    lexint_bound_from_numeric(Numeric::parse(NewCString::copy_of(input.to_bytes())))
}

fn lexint_bound_out(bound: Bound<'_>) -> NewCString {
    with_text(bound, NewCString::copy_of)
}

fn lexint_bound_recv(message: Message<'_>) -> Bound<'static> {
    refuse_unless_text(&message);
    lexint_bound_from_numeric(Numeric::parse(NewCString::copy_of(message.0)))
}

fn lexint_bound_send(bound: Bound<'_>) -> Bytea<'static> {
    with_text(bound, Bytea::copy_of)
}

fn lexint_bound_from_numeric(n: Numeric<'_>) -> Bound<'static> {
    n.with_text(encode)
}

fn lexint_bound_from_float4(x: f32) -> Bound<'static> {
    lexint_bound_from_float8(x.into())
}

/// The float's own value, every digit of it.
pub fn lexint_bound_from_float8(x: f64) -> Bound<'static> {
    if x.is_infinite() {
        return encode(if x < 0.0 { b"-Infinity" } else { b"Infinity" });
    }
    // The least float is 2^−1074, and each halving adds a decimal place.
    let places = if x.fract() == 0.0 { 0 } else { 1074 };
    encode(memory::format(format_args!("{x:.places$}")).or_raise().as_bytes())
}

fn lexint_from_bound(bound: Bound<'_>) -> Stored<'static> {
    lexint_from_numeric(Numeric::parse(lexint_bound_out(bound)))
}
