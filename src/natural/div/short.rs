//! Short division: by one word, or by a power of two.

use crate::Result;
use crate::interrupt::poll;
use crate::natural::{BASE, Radix, join, reduce_once, wide_mul};

/// Below this, the product of two remainders fits a word even if each is up to twice the divisor.
pub(crate) const SMALL_DIVISOR: u64 = 1 << 30;

/// Limbs from which a pass over them takes long enough to be worth a poll.
const POLL_LIMBS: usize = 1000;

#[inline]
pub(super) fn as_word(d: &[u64]) -> Option<u64> {
    match *d {
        [limb] => Some(limb),
        [low, high] => join(high, low).try_into().ok(),
        _ => None,
    }
}

/// Divides in place and returns the remainder.
pub(super) fn div_word(a: &mut [u64], word: u64) -> u64 {
    let divisor = Radix::new(word);
    let mut rest = 0;
    for limb in a.iter_mut().rev() {
        (*limb, rest) = divisor.split(join(rest, *limb));
    }
    rest
}

/// The remainder by any word but zero.
#[inline(always)]
pub(crate) fn rem_word(a: &[u64], word: u64) -> u64 {
    if word < SMALL_DIVISOR {
        // Barrett's method in single words, which leaves a remainder below twice the divisor.
        let reciprocal = u64::MAX / word;
        let reduce = |x: u64| x - (wide_mul(x, reciprocal) >> 64) as u64 * word;
        let weight = reduce(BASE);
        let rest = a.iter().rev().fold(0, |rest, &limb| reduce(rest * weight + limb));
        return reduce_once(rest, word);
    }
    let divisor = Radix::new(word);
    a.iter().rev().fold(0, |rest, &limb| divisor.split(join(rest, limb)).1)
}

/// Divides by 2^count in place, a word of bits at a time. Says whether a one bit was dropped.
#[inline(always)]
pub(crate) fn halve(a: &mut [u64], count: u64) -> Result<bool> {
    let mut dropped = 0;
    for done in (0..count).step_by(63) {
        let (bits, mut rest) = ((count - done).min(63) % 64, 0);
        for limb in a.iter_mut().rev() {
            let both = join(rest, *limb);
            (*limb, rest) = ((both >> bits) as u64, both as u64 & ((1 << bits) - 1));
        }
        dropped |= rest;
        if a.len() > POLL_LIMBS {
            poll()?;
        }
    }
    Ok(dropped != 0)
}
