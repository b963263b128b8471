//! Plain decimal text.

use super::ascii::first_non_digit;
pub use super::readers::parse_text as parse;
use super::{Decimal, Digits};
use crate::{MAX_DIGITS, Result, memory};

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

/// `n` in decimal. Unlike `to_string`, it reports a failed allocation.
pub(crate) fn format(n: &impl Decimal) -> Result<String> {
    let mut digits = memory::zeroed(len(n))?;
    write(n, &mut digits);
    Ok(String::from_utf8(digits).expect("digits are ASCII"))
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
