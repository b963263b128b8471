//! A long number as its two ends and its length.

use super::{Decimal, text};
use crate::{Error, Result, memory};

/// Writes `n` with `digits` digits at each end, as in `1488944457...5217902591 (24862048 digits)`.
///
/// A number of at most three times `digits` digits is written whole.
pub fn format(n: &impl Decimal, digits: usize) -> Result<String> {
    from_ends(n, n.digit_count(), digits)
}

/// Whether a number of `digit_count` digits is written whole.
pub(crate) fn is_whole(digit_count: usize, digits: usize) -> bool {
    digit_count <= digits.saturating_mul(3)
}

/// The same for a number of `digit_count` digits. `ends` may lack the digits that are not shown.
pub(crate) fn from_ends(ends: &impl Decimal, digit_count: usize, digits: usize) -> Result<String> {
    if digits == 0 {
        return Err(Error::Argument("digits must be at least 1"));
    }
    let text = text::format(ends)?;
    if is_whole(digit_count, digits) {
        return Ok(text);
    }
    let first = &text[..usize::from(ends.is_negative()) + digits];
    let last = &text[text.len() - digits..];
    memory::format(format_args!("{first}...{last} ({digit_count} digits)"))
}
