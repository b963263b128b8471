//! The portable key: one letter and digits, so that ordinary collations sort it right.
//! `docs/format.md` defines it.

use super::ascii::{count_width, write_count};
use super::counted::{Flaw, check_digits, split_count};
pub use super::readers::decode_portable as decode;
use super::{Decimal, Digits};
use crate::{Cause, Result, memory};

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

/// Reads a portable key. The digits of a negative are restored in `room`, which starts empty.
///
/// The outer error is a failed allocation, the inner one a fault of the key.
pub(crate) fn read<'a>(key: &'a [u8], room: &'a mut Vec<u8>) -> Result<Result<Digits<'a>, Flaw>> {
    Ok(match key {
        [b'p', body @ ..] => digits_of(body, false),
        [b'n', body @ ..] => {
            memory::reserve(room, body.len())?;
            room.extend(body.iter().copied().map(complement));
            digits_of(room, true)
        }
        _ => Err(Cause::Header.into()),
    })
}

pub(super) fn is_valid(key: &[u8]) -> bool {
    matches!(read(key, &mut Vec::new()), Ok(Ok(_)))
}

/// Swaps each digit d for 9 − d and leaves other bytes for the checks to find.
fn complement(byte: u8) -> u8 {
    if byte.is_ascii_digit() { b'0' + b'9' - byte } else { byte }
}

fn digits_of(body: &[u8], negative: bool) -> Result<Digits<'_>, Flaw> {
    let [width @ b'1'..=b'9', rest @ ..] = body else { return Err(Cause::Header.into()) };
    let (count, bytes) = split_count(rest, usize::from(width - b'0'), 0)?;
    check_digits(bytes, count, 0, negative)?;
    Ok(Digits { bytes, mask: 0, negative })
}
