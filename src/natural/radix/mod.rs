//! Conversion from one limb base to another.
//!
//! | conversion | short operands | longer ones |
//! |---|---|---|
//! | [`to_words`] | [`horner`], up to [`TO_WORDS_SPLIT`] limbs | [`divide_and_conquer`] |
//! | [`from_words`] | [`table`], up to [`TABLE_WORDS`] words | [`divide_and_conquer`] |
//! | [`convert`] | [`horner`], up to `RADIX_SPLIT` limbs | [`divide_and_conquer`] |

mod divide_and_conquer;
mod horner;
mod table;

pub(crate) use divide_and_conquer::convert;
pub(crate) use horner::words_of;
pub(crate) use table::limbs_of;

use super::tuning::{TABLE_WORDS, TO_WORDS_SPLIT};
use super::{BASE, Limbs, Radix, join, regroup, trimmed, zeroed};
use crate::Result;

/// Long binary numbers are converted in limbs of six bytes, which the transform can multiply.
const BINARY_LIMB_BITS: usize = 48;
const BINARY: Radix = Radix::new(1 << BINARY_LIMB_BITS);

/// Decimal limbs as 64-bit words.
#[inline]
pub(crate) fn to_words(limbs: &[u64]) -> Result<Limbs> {
    if limbs.len() > TO_WORDS_SPLIT.get() {
        return regroup(&convert(limbs, BASE, BINARY)?, BINARY_LIMB_BITS, 64);
    }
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
        return convert(&regroup(words, 64, BINARY_LIMB_BITS)?, BINARY.value, Radix::DECIMAL);
    }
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
