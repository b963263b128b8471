//! Binary numbers as slices of 64-bit *words*, least significant first.

use std::ops::Range;

use super::{Limbs, trimmed, zeroed};
use crate::Result;

/// The word that, times the odd `word`, is −1 modulo 2^64.
pub(super) fn negated_inverse(word: u64) -> u64 {
    // An odd number is its own inverse to three bits, and each step doubles the right bits.
    let step = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(word.wrapping_mul(x)));
    (0..5).fold(word, step).wrapping_neg()
}

/// `sum += a · factor`, returning the carry out of the words that `a` covers.
#[inline(always)]
pub(super) fn add_multiple(sum: &mut [u64], a: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for (place, &word) in sum.iter_mut().zip(a) {
        (*place, carry) = word.carrying_mul_add(factor, *place, carry);
    }
    carry
}

/// Zero has more than any other value.
pub(crate) fn trailing_zeros(words: &[u64]) -> usize {
    let lowest = words.iter().position(|&word| word != 0);
    lowest.map_or(usize::MAX, |i| 64 * i + words[i].trailing_zeros() as usize)
}

/// From 1 to 64 bits of `words`, with zeros past their end.
#[inline]
pub(crate) fn bits(words: &[u64], places: Range<usize>) -> u64 {
    let word = |i: usize| u128::from(words.get(places.start / 64 + i).copied().unwrap_or(0));
    ((word(1) << 64 | word(0)) >> (places.start % 64)) as u64 & u64::MAX >> (64 - places.len())
}

pub(super) fn shift_right(words: &mut [u64], count: usize) {
    for i in 0..words.len() {
        words[i] = bits(&words[i..], count..count + 64);
    }
}

/// The bits in words that have no leading zero word.
pub(crate) fn bit_length(words: &[u64]) -> u64 {
    words.last().map_or(0, |top| 64 * words.len() as u64 - u64::from(top.leading_zeros()))
}

/// The same bits in limbs of another width.
pub(crate) fn regroup(limbs: &[u64], from_bits: usize, to_bits: usize) -> Result<Limbs> {
    let mut out = zeroed((limbs.len() * from_bits).div_ceil(to_bits))?;
    let mut source = limbs.iter();
    let (mut pending, mut bits) = (0u128, 0);
    for limb in &mut out {
        while bits < to_bits {
            pending |= u128::from(source.next().copied().unwrap_or(0)) << bits;
            bits += from_bits;
        }
        *limb = (pending & ((1 << to_bits) - 1)) as u64;
        pending >>= to_bits;
        bits -= to_bits;
    }
    Ok(trimmed(out))
}
