//! Finer abbreviations, for a sort whose values start alike.
//!
//! Primes near one power all have the same [abbreviation](super::key::Head::abbreviation). So a sort
//! keeps its first value as a *reference*. A value that ties with the reference gets an *offset* from
//! it, made of the place where the two first differ, and the value's next few digits:
//!
//! ```text
//! below the reference   ordered by (place, digits)     the later it differs, the closer it is
//! above the reference   ordered by (−place, digits)
//! ```
//!
//! Every other abbreviation moves away from the reference's, which leaves room for the offsets.

use std::cmp::Ordering;

use super::ascii::count_width;
use super::key;
use crate::natural::POW10;

/// Above any offset, which is below 10^17. Abbreviations leave over 2 · 10^17 codes free at each end.
const ROOM: u64 = 1 << 57;

/// A word that never sorts against the value, among those made with the same `reference`. Both
/// arguments are abbreviations, and `offset` is asked only if they are equal.
#[inline(always)]
pub fn abbreviation(own: u64, reference: u64, offset: impl FnOnce() -> i64) -> u64 {
    match own.cmp(&reference) {
        Ordering::Less => own - ROOM,
        Ordering::Equal => own.wrapping_add_signed(offset()),
        Ordering::Greater => own + ROOM,
    }
}

/// The offset from the key `reference` of a key that has the same abbreviation, and so the same
/// length. It is zero only if they are equal.
///
/// `start` is the first bytes of that key. `None` means that more of them are needed.
pub fn offset(reference: &[u8], start: &[u8]) -> Option<i64> {
    let (len, place) = (reference.len(), common_len(reference, start));
    if place == len {
        return Some(0);
    }
    let count = 17 - count_width(len);
    let next = start.get(place..len.min(place + count))?;
    // The digits of a negative are mirrored, so that the least byte is that of a nine.
    let least = if key::view(reference).negative { b'f' } else { b'0' };
    let digits = next.iter().fold(0, |n, &byte| 10 * n + u64::from(byte.wrapping_sub(least) % 10));
    let digits = (digits * POW10[count - next.len()]) as i64;
    let distance = ((len - place) as u64 * POW10[count]) as i64;
    Some(if next[0] < reference[place] { digits - distance } else { digits + distance })
}

/// How many bytes at the start are the same in both.
pub(crate) fn common_len(a: &[u8], b: &[u8]) -> usize {
    fn skip<const N: usize>(a: &[u8], b: &[u8], at: usize) -> usize {
        let pairs = a[at..].as_chunks::<N>().0.iter().zip(b[at..].as_chunks::<N>().0);
        at + N * pairs.take_while(|(a, b)| a == b).count()
    }
    skip::<1>(a, b, skip::<16>(a, b, skip::<512>(a, b, 0)))
}
