//! Finer abbreviations, for a sort whose values start alike.
//!
//! Primes near one power all have the same [abbreviation](super::key::Head::abbreviation): they are a
//! *family*. So a sort keeps the family's first value as a *reference*. Each member gets an *offset*
//! from it, made of the place where the two first differ, and the member's next few digits:
//!
//! ```text
//! below the reference   ordered by (place, digits)     the later it differs, the closer it is
//! above the reference   ordered by (−place, digits)
//! ```
//!
//! To add offsets to a family's abbreviation, the others must move away from it. [`Rooms`] does that.

use super::ascii::count_width;
use super::key;
use crate::MAX_DIGITS;
use crate::natural::POW10;

/// An offset has at most this many digits.
const OFFSET_DIGITS: usize = 15;

/// The levels of each tree in [`Rooms`].
const DEPTH: usize = 4;

/// The abbreviation of zero.
const ZERO: u64 = 1 << 63;

/// A value of up to 16 digits has its abbreviation to itself, and that is less than this far from zero's.
const EXACT: u64 = 17 * POW10[16];

/// How far the root of a tree moves. No abbreviation moves twice as far.
const ROOT_MOVE: u64 = 10 * POW10[16];

const _: () = assert!(ROOT_MOVE >> DEPTH > POW10[OFFSET_DIGITS]);
const _: () = assert!(800 * POW10[16] + (MAX_DIGITS as u64 + 1) * POW10[10] + 2 * ROOT_MOVE < ZERO);

/// Makes room for the offsets of a sort's first families, without knowing which values will follow.
///
/// Each sign has a binary search tree of abbreviations, which takes them as they come. An abbreviation
/// moves away from zero by an amount that its path decides, and each level adds or subtracts half as
/// much as the one above. So the order holds, and there is a gap on both sides of each node. The
/// first four families of each sign get a node, and up to fifteen can.
#[derive(Default)]
pub struct Rooms {
    /// Distances from [`ZERO`], or zero for a free node. The root is node 1, and node n has 2n and 2n + 1 below it.
    trees: [[u64; 1 << DEPTH]; 2],
}

impl Rooms {
    /// A word that never sorts against the value, among those from these rooms. `own` is the value's
    /// abbreviation, and `offset` is asked only if its family has room.
    #[inline(always)]
    pub fn abbreviation(&mut self, own: u64, offset: impl FnOnce() -> i64) -> u64 {
        let (negative, distance) = (own < ZERO, own.abs_diff(ZERO));
        if distance < EXACT {
            return own;
        }
        let moved = |by: u64| if negative { own - by } else { own + by };
        let (tree, mut node, mut by) = (&mut self.trees[usize::from(negative)], 1, ROOT_MOVE);
        for level in 1..=DEPTH {
            if tree[node] == 0 || tree[node] == distance {
                tree[node] = distance;
                return moved(by).wrapping_add_signed(offset());
            }
            let is_further = distance > tree[node];
            node = 2 * node + usize::from(is_further);
            by = by - (ROOT_MOVE >> level) + 2 * (ROOT_MOVE >> level) * u64::from(is_further);
        }
        moved(by)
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
    let count = OFFSET_DIGITS - count_width(len);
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
