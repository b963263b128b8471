//! Conversion from one limb base to another.
//!
//! | conversion | short operands | longer ones |
//! |---|---|---|
//! | [`to_words`] | [`horner`], up to [`TO_WORDS_SPLIT`] limbs | [`divide_and_conquer`] |
//! | [`from_words`] | [`table`], up to [`TABLE_WORDS`] words | [`divide_and_conquer`] |
//! | [`convert`] | [`horner`], up to [`RADIX_SPLIT`] limbs | [`divide_and_conquer`] |

mod divide_and_conquer;
mod horner;
mod table;

use divide_and_conquer::in_halves;
pub(crate) use horner::words_of;
pub(crate) use table::limbs_of;

use super::tuning::{RADIX_SPLIT, TABLE_WORDS, TO_WORDS_SPLIT};
use super::{BASE, Limbs, Radix, copy, join, regroup, significant, trimmed, zeroed};
use crate::Result;

/// Long binary numbers are converted in the widest limbs that the transform can multiply.
const BINARY_LIMB_BITS: usize = 53;
const BINARY: Radix = Radix::new(1 << BINARY_LIMB_BITS);

/// The pieces of a long conversion, in decimal limbs and in words. They become just under 256 and 64
/// limbs, so that the products of their halves fill a transform.
const DECIMAL_PIECE: usize = 255;
const BINARY_PIECE: usize = 53;

/// Rewrites limbs of base `from` in the radix `to`. Both lie between 2^26 and 10^16.
pub(crate) fn convert(limbs: &[u64], from: u64, to: Radix) -> Result<Limbs> {
    if from == to.value {
        return copy(significant(limbs));
    }
    let directly = |piece: &[u64]| horner::horner(piece, from, to);
    if limbs.len() <= RADIX_SPLIT.get() {
        return directly(limbs);
    }
    in_halves(limbs, to, RADIX_SPLIT.get() / 2, &directly)
}

/// Decimal limbs as 64-bit words.
#[inline]
pub(crate) fn to_words(limbs: &[u64]) -> Result<Limbs> {
    if limbs.len() > TO_WORDS_SPLIT.get() {
        let directly = |piece: &[u64]| regroup(&few_to_words(piece)?, 64, BINARY_LIMB_BITS);
        return regroup(&in_halves(limbs, BINARY, DECIMAL_PIECE, &directly)?, BINARY_LIMB_BITS, 64);
    }
    few_to_words(limbs)
}

#[inline(always)]
fn few_to_words(limbs: &[u64]) -> Result<Limbs> {
    let mut words = zeroed(limbs.len())?;
    // The length of a 256-bit value is compiled for its size.
    match limbs.len() {
        5 => words_of(&limbs[..5], &mut words[..5]),
        _ => words_of(limbs, &mut words),
    }
    Ok(trimmed(words))
}

/// 64-bit words as decimal limbs.
#[inline]
pub(crate) fn from_words(words: &[u64]) -> Result<Limbs> {
    if words.len() > TABLE_WORDS {
        return in_halves(words, Radix::DECIMAL, BINARY_PIECE, &few_from_words);
    }
    few_from_words(words)
}

#[inline(always)]
fn few_from_words(words: &[u64]) -> Result<Limbs> {
    let mut limbs = zeroed(table::limbs_for(words.len()))?;
    // The commonest lengths, 256 bits and one word more, are compiled for their size.
    match words.len() {
        4 => limbs_of(&words[..4], &mut limbs[..5]),
        5 => limbs_of(&words[..5], &mut limbs[..7]),
        _ => limbs_of(words, &mut limbs),
    }
    Ok(trimmed(limbs))
}

/// Decimal limbs as a double word, if they have at most 38 digits.
#[inline(always)]
pub(super) fn to_double(limbs: &[u64]) -> Option<u128> {
    match *limbs {
        [] => Some(0),
        [low] => Some(low.into()),
        [low, high] => Some(join(high, low)),
        [low, middle, high @ ..1_000_000] => Some(join(high, middle) * BASE as u128 + low as u128),
        _ => None,
    }
}

#[inline(always)]
pub(crate) fn from_double(n: u128) -> Limbs {
    let (rest, low) = Radix::DECIMAL.split_wide(n);
    let (high, middle) = Radix::DECIMAL.split(rest);
    let len = if high != 0 { 3 } else { usize::from(rest != 0) + usize::from(n != 0) };
    Limbs::from_buf_and_len([low, middle, high, 0, 0, 0, 0, 0, 0, 0, 0], len)
}
