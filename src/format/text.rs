//! Plain decimal text.

use super::{Decimal, Digits, first_non_digit, spelling};
use crate::{LexInt, MAX_DIGITS, Result};

/// The length of `n` in decimal, with its sign.
#[inline]
pub fn len(n: &impl Decimal) -> usize {
    usize::from(n.is_negative()) + n.digit_count()
}

/// Writes `n` in decimal into `out`, which is [`len`] long.
#[inline]
pub fn write(n: &impl Decimal, out: &mut [u8]) {
    out[0] = b'-';
    n.write_digits(&mut out[usize::from(n.is_negative())..], 0);
}

/// Borrows the number if `text` is only digits, with or without a minus sign, and within the limit.
#[inline]
pub fn plain(text: &[u8]) -> Option<Digits<'_>> {
    let negative = text.first() == Some(&b'-');
    let digits = &text[usize::from(negative)..];
    if digits.is_empty() || first_non_digit(digits, 0).is_some() {
        return None;
    }
    let zeros = digits[..digits.len() - 1].iter().take_while(|&&byte| byte == b'0').count();
    let digits = Digits { bytes: &digits[zeros..], mask: 0, negative: false };
    (digits.digit_count() <= MAX_DIGITS).then(|| digits.with_sign(negative))
}

/// Reads any spelling of a whole number that PostgreSQL's `bigint` or `numeric` takes.
///
/// That allows surrounding white space, a sign, leading zeros, the prefixes `0x`, `0o` and `0b`,
/// underscores between digits, a fraction of zeros, and an exponent up to 131072.
pub fn parse(text: &[u8]) -> Result<LexInt> {
    match plain(text) {
        Some(digits) => LexInt::from_decimal(digits),
        None => spelling::parse(text),
    }
}
