//! The key: printable ASCII whose byte order is numeric order. `docs/format.md` defines it.
//!
//! The header fixes a key's length, so no key is a prefix of another. Two keys therefore differ
//! within the shorter one, or are equal.

use super::ascii::{count_width, write_count};
use super::counted::{Flaw, check_digits, split_count};
pub use super::readers::decode_key as decode;
use super::{Decimal, Digits};
use crate::Cause;
use crate::natural::POW10;

const NEGATIVE: u8 = b'!';
const LONG: u8 = b'~';
/// A length L is written as the character `LENGTH_ORIGIN + L`.
const LENGTH_ORIGIN: u8 = 33;
const MAX_SHORT: usize = 92;
/// Negatives replace each character c by `MIRROR − c`.
const MIRROR: u8 = 159;
/// For a digit, mirroring is this XOR.
const MIRROR_MASK: u8 = 0x5f;

/// Bytes before the digits of the longest negative value.
pub const MAX_HEADER_LEN: usize = 13;

/// Enough of a key's start for [`Head`]: the longest header and 16 digits.
pub const HEAD_LEN: usize = 32;

#[inline(always)]
fn mirror(byte: u8, negative: bool) -> u8 {
    if negative { MIRROR.wrapping_sub(byte) } else { byte }
}

#[inline(always)]
fn mask(negative: bool) -> u8 {
    if negative { MIRROR_MASK } else { 0 }
}

/// The length of the key of `n`.
#[inline(always)]
pub fn len(n: &impl Decimal) -> usize {
    let count = n.digit_count();
    let length = if count <= MAX_SHORT { 1 } else { 2 + count_width(count) };
    usize::from(n.is_negative()) + length + 1 + count
}

/// Writes the key of `n` into `out`, which is [`len`] long.
#[inline(always)]
pub fn write(n: &impl Decimal, out: &mut [u8]) {
    let (negative, count) = (n.is_negative(), n.digit_count());
    let (header, digits) = out.split_at_mut(out.len() - count);
    header[0] = NEGATIVE;
    match &mut header[usize::from(negative)..] {
        [length, space] => {
            (*length, *space) = (mirror(LENGTH_ORIGIN + count as u8, negative), b' ')
        }
        [tilde, width, length @ .., space] => {
            *tilde = mirror(LONG, negative);
            *width = mirror(LENGTH_ORIGIN + length.len() as u8, negative);
            write_count(count, length, mask(negative));
            *space = b' ';
        }
        _ => panic!("the buffer is shorter than the key"),
    }
    n.write_digits(digits, mask(negative));
}

/// Reads a key that is known to be valid, such as one this module wrote, in constant time.
///
/// Other bytes give a meaningless number or a panic.
#[inline(always)]
pub fn view(key: &[u8]) -> Digits<'_> {
    let negative = key[0] == NEGATIVE;
    let at = usize::from(negative);
    let mut start = at + 2;
    if key[at + 1] != b' ' {
        start += usize::from(mirror(key[at + 1], negative).wrapping_sub(LENGTH_ORIGIN)) + 1;
    }
    Digits { bytes: &key[start..], mask: mask(negative), negative }
}

/// The length of the key that starts so, if `start` holds a whole header.
#[cfg(feature = "extension")]
#[inline]
pub(crate) fn declared_len(start: &[u8]) -> Option<usize> {
    let negative = *start.first()? == NEGATIVE;
    let at = usize::from(negative);
    let length = |i: usize| Some(mirror(*start.get(i)?, negative).wrapping_sub(LENGTH_ORIGIN));
    match usize::from(length(at)?) {
        count @ 1..=MAX_SHORT => Some(at + 2 + count),
        _ => {
            let digits = start.get(at + 2..)?.get(..length(at + 1)?.into())?;
            let digit = |byte: &u8| usize::from(byte ^ mask(negative) ^ b'0');
            Some(at + 3 + digits.len() + digits.iter().fold(0, |n, byte| 10 * n + digit(byte)))
        }
    }
}

/// Whether [`decode`](crate::format::key::decode) would succeed.
pub fn is_valid(key: &[u8]) -> bool {
    check(key).is_ok()
}

/// Whether `key` would be valid if its first byte were the marker of a negative.
pub(super) fn is_valid_as_negative(key: &[u8]) -> bool {
    matches!(key, [_, body @ ..] if check_body(body, true).is_ok())
}

/// Reads a key, refusing everything that [`write()`] would not have written.
pub(crate) fn read(key: &[u8]) -> Result<Digits<'_>, Flaw> {
    check(key).map(|()| view(key))
}

fn check(key: &[u8]) -> Result<(), Flaw> {
    match key {
        [NEGATIVE, body @ ..] => check_body(body, true),
        _ => check_body(key, false),
    }
}

fn check_body(body: &[u8], negative: bool) -> Result<(), Flaw> {
    let is_tilde = |byte: &u8| mirror(*byte, negative) == LONG;
    let short_length = |byte: &u8| {
        let length = usize::from(mirror(*byte, negative).wrapping_sub(LENGTH_ORIGIN));
        (1..=MAX_SHORT).contains(&length).then_some(length).ok_or(Cause::Header)
    };
    let (count, rest) = match body {
        [first, second, ..] if is_tilde(first) && is_tilde(second) => return Err(Flaw::TooLarge),
        [first, width, rest @ ..] if is_tilde(first) => {
            let (count, rest) = split_count(rest, short_length(width)?, mask(negative))?;
            if count <= MAX_SHORT {
                return Err(Cause::NeedlessTilde.into());
            }
            (count, rest)
        }
        [length, rest @ ..] => (short_length(length)?, rest),
        [] => return Err(Cause::Header.into()),
    };
    let digits = rest.strip_prefix(b" ").ok_or(Cause::Header)?;
    check_digits(digits, count, mask(negative), negative)
}

/// What the start of a valid key says about its value.
#[derive(Clone, Copy, Debug)]
pub struct Head<'a> {
    first_digits: Digits<'a>,
    digit_count: usize,
}

impl<'a> Head<'a> {
    /// `start` is a whole key of `key_len` bytes, or at least its first [`HEAD_LEN`].
    #[inline]
    pub fn new(start: &'a [u8], key_len: usize) -> Self {
        let first_digits = view(start);
        Self { first_digits, digit_count: first_digits.digit_count() + key_len - start.len() }
    }

    /// The number of digits.
    pub fn digit_count(self) -> usize {
        self.digit_count
    }

    /// −1, 0 or 1.
    pub fn signum(self) -> i32 {
        if self.first_digits.negative { -1 } else { i32::from(!self.first_digits.is_zero()) }
    }

    /// A word that never sorts against the value: sign, length and the first 16 digits, or the first
    /// 10 of a number so long that its length needs the room.
    #[inline(always)]
    pub fn abbreviation(self) -> u64 {
        const SHORT: usize = 800;
        let count = self.digit_count;
        let magnitude = if count < SHORT {
            count as u64 * POW10[16] + self.first_digits.leading(count.min(16))
        } else {
            SHORT as u64 * POW10[16] + count as u64 * POW10[10] + self.first_digits.leading(10)
        };
        if self.first_digits.negative { (1 << 63) - magnitude } else { (1 << 63) + magnitude }
    }
}
