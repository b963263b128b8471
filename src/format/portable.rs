//! The portable key: one letter and digits, so that ordinary collations sort it right.
//! `docs/format.md` defines it.

use super::key::{self, Flaw, check_digits, split_count};
use super::{Decimal, Digits, count_width, text, write_count};
use crate::limits::VALUE;
use crate::{Cause, Error, LexInt, Notation, Result, memory};

/// The length of the portable key of `n`.
pub fn len(n: &impl Decimal) -> usize {
    2 + count_width(n.digit_count()) + n.digit_count()
}

/// Writes the portable key of `n` into `out`, which is [`len`] long.
pub fn write(n: &impl Decimal, out: &mut [u8]) {
    let width = count_width(n.digit_count());
    out[0] = if n.is_negative() { b'n' } else { b'p' };
    write_count(width, &mut out[1..2], 0);
    write_count(n.digit_count(), &mut out[2..2 + width], 0);
    n.write_digits(&mut out[2 + width..], 0);
    if n.is_negative() {
        out[1..].iter_mut().for_each(|byte| *byte = complement(*byte));
    }
}

/// Reads a portable key, refusing everything that [`write()`] would not have written.
pub fn decode(key: &[u8]) -> Result<LexInt> {
    let refuse = |cause| Error::syntax(Notation::PortableKey, key, cause);
    match read(key)? {
        Ok(n) => Ok(n),
        Err(Flaw::TooLarge) => Err(VALUE.exceeded()),
        Err(_) if text::plain(key).is_some() => Err(refuse(Cause::NumberGiven)),
        Err(_) if key::is_valid(key) => Err(refuse(Cause::OtherKey)),
        Err(Flaw::Syntax(cause)) => Err(refuse(cause)),
    }
}

pub(super) fn is_valid(key: &[u8]) -> bool {
    matches!(read(key), Ok(Ok(_)))
}

/// Swaps each digit d for 9 − d and leaves other bytes for the checks to find.
fn complement(byte: u8) -> u8 {
    if byte.is_ascii_digit() { b'0' + b'9' - byte } else { byte }
}

/// The outer error is a failed allocation, the inner one a fault of the key.
fn read(key: &[u8]) -> Result<Result<LexInt, Flaw>> {
    let mut restored;
    let digits = match key {
        [b'p', body @ ..] => digits_of(body, false),
        [b'n', body @ ..] => {
            restored = memory::with_capacity(body.len())?;
            restored.extend(body.iter().copied().map(complement));
            digits_of(&restored, true)
        }
        _ => Err(Cause::Header.into()),
    };
    match digits {
        Ok(digits) => LexInt::from_decimal(digits).map(Ok),
        Err(flaw) => Ok(Err(flaw)),
    }
}

fn digits_of(body: &[u8], negative: bool) -> Result<Digits<'_>, Flaw> {
    let [width @ b'1'..=b'9', rest @ ..] = body else { return Err(Cause::Header.into()) };
    let (count, bytes) = split_count(rest, usize::from(width - b'0'), 0)?;
    check_digits(bytes, count, 0, negative)?;
    Ok(Digits { bytes, mask: 0, negative })
}
