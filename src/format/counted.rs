//! What both kinds of key are made of: a count, and that many digits.

use super::ascii::{first_non_digit, read_count};
use crate::Cause;
use crate::limits::VALUE;

/// Why bytes are no key, before any message is made of it.
pub(crate) enum Flaw {
    Syntax(Cause),
    TooLarge,
}

impl From<Cause> for Flaw {
    fn from(cause: Cause) -> Self {
        Self::Syntax(cause)
    }
}

/// Reads a digit count of `width` digits from the start of `bytes`.
pub(super) fn split_count(bytes: &[u8], width: usize, mask: u8) -> Result<(usize, &[u8]), Flaw> {
    let (count, rest) = bytes.split_at_checked(width).ok_or(Cause::Header)?;
    if count.is_empty() || first_non_digit(count, mask).is_some() {
        return Err(Cause::Header.into());
    }
    if count[0] ^ mask == b'0' {
        return Err(Cause::LeadingZero.into());
    }
    let count = read_count(count, mask);
    if count > VALUE.max() { Err(Flaw::TooLarge) } else { Ok((count, rest)) }
}

/// Checks what follows the header of either kind of key.
pub(super) fn check_digits(
    digits: &[u8],
    count: usize,
    mask: u8,
    negative: bool,
) -> Result<(), Flaw> {
    let cause = if digits.len() != count {
        Cause::Length { declared: count, found: digits.len() }
    } else if let Some(at) = first_non_digit(digits, mask) {
        Cause::at(&digits[at..])
    } else if digits[0] ^ mask != b'0' || (count == 1 && !negative) {
        return Ok(());
    } else if count == 1 {
        Cause::NegativeZero
    } else {
        Cause::LeadingZero
    };
    Err(cause.into())
}
