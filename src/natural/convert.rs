//! Conversion from one limb base to another.
//!
//! Multiplication works in any radix, so one method serves both directions and never divides:
//! convert each half, then compute `high · from^k + low` in the target radix.

use super::add::add_into;
use super::mul::mul_in;
use super::radix::wide_mul;
use super::{BASE, Limbs, Radix, significant, trimmed, zeroed};
use crate::{Result, memory};

/// Limbs that are converted by Horner's rule before halves are joined.
pub(super) const SPLIT_THRESHOLD: usize = 32;

/// Long binary numbers are converted in limbs of six bytes, which the transform can multiply.
const BINARY_LIMB_BITS: usize = 48;
const BINARY: Radix = Radix::new(1 << BINARY_LIMB_BITS);

/// Rewrites limbs of base `from` in the radix `to`. Both lie between 2^26 and 10^16.
pub(crate) fn convert(limbs: &[u64], from: u64, to: Radix) -> Result<Limbs> {
    if from == to.value {
        return super::copy(significant(limbs));
    }
    // `powers[i]` is from^(SPLIT_THRESHOLD · 2^i).
    let mut powers: Vec<Limbs> = Vec::new();
    while SPLIT_THRESHOLD << powers.len() < limbs.len() {
        let next = match powers.last() {
            Some(power) => mul_in(to, power, power)?,
            None => horner(&super::shifted(&[1], SPLIT_THRESHOLD)?, from, to)?,
        };
        memory::push(&mut powers, next)?;
    }
    split(limbs, from, to, &powers)
}

fn split(limbs: &[u64], from: u64, to: Radix, powers: &[Limbs]) -> Result<Limbs> {
    let Some((power, lower)) = powers.split_last() else { return horner(limbs, from, to) };
    let (low, high) = limbs.split_at(limbs.len().min(SPLIT_THRESHOLD << lower.len()));
    let low = split(low, from, to, lower)?;
    if high.is_empty() {
        return Ok(low);
    }
    let high = mul_in(to, &split(high, from, to, lower)?, power)?;
    let mut sum = zeroed(high.len().max(low.len()) + 1)?;
    sum[..high.len()].copy_from_slice(&high);
    add_into(&mut sum, &low, to.value);
    Ok(trimmed(sum))
}

fn horner(limbs: &[u64], from: u64, to: Radix) -> Result<Limbs> {
    let bits = limbs.len() * (from.ilog2() as usize + 1);
    let mut out = zeroed(bits.div_ceil(to.value.ilog2() as usize))?;
    let mut len = 0;
    for &limb in limbs.iter().rev() {
        let mut carry = limb;
        for place in &mut out[..len] {
            (carry, *place) = to.split(wide_mul(*place, from) + u128::from(carry));
        }
        while carry != 0 {
            (carry, out[len]) = to.split(carry.into());
            len += 1;
        }
    }
    out.truncate(len);
    Ok(out)
}

/// Decimal limbs as 64-bit words.
#[inline]
pub(crate) fn to_words(limbs: &[u64]) -> Result<Limbs> {
    if limbs.len() > WORD_THRESHOLD {
        return to_many_words(limbs);
    }
    let mut words = zeroed(limbs.len())?;
    // The length of a 256-bit value is compiled for its size.
    match limbs.len() {
        5 => words_of(&limbs[..5], &mut words[..5]),
        _ => words_of(limbs, &mut words),
    }
    Ok(trimmed(words))
}

/// Horner's rule, into as many zero words as there are limbs.
#[inline(always)]
pub(crate) fn words_of(limbs: &[u64], words: &mut [u64]) {
    for (done, &limb) in limbs.iter().rev().enumerate() {
        // A limb is worth under 27 / 32 of a word.
        let (len, mut carry) = ((done * 27).div_ceil(32), limb);
        for word in &mut words[..len] {
            (*word, carry) = word.carrying_mul(BASE, carry);
        }
        words[len] = carry;
    }
}

fn to_many_words(limbs: &[u64]) -> Result<Limbs> {
    regroup(&convert(limbs, BASE, BINARY)?, BINARY_LIMB_BITS, 64)
}

/// Limbs up to which Horner's rule on whole words, which needs no division, measures faster.
pub(super) const WORD_THRESHOLD: usize = 1024;

/// Words up to which their weights come from a table. That covers 4096 bits, in 42 kB.
pub(super) const TABLE_WORDS: usize = 65;
const TABLE_LIMBS: usize = limbs_for(TABLE_WORDS);

/// A word is worth a little under 1.205 limbs.
const fn limbs_for(words: usize) -> usize {
    (words * 1234).div_ceil(1024)
}

/// `WEIGHTS[k][i]` is limb k of 2^(64 · i).
static WEIGHTS: [[u64; TABLE_WORDS]; TABLE_LIMBS] = {
    let mut table = [[0; TABLE_WORDS]; TABLE_LIMBS];
    table[0][0] = 1;
    let mut i = 1;
    while i < TABLE_WORDS {
        let (mut k, mut carry) = (0, 0);
        while k < TABLE_LIMBS {
            carry += (table[k][i - 1] as u128) << 64;
            table[k][i] = (carry % BASE as u128) as u64;
            carry /= BASE as u128;
            k += 1;
        }
        i += 1;
    }
    table
};

/// 64-bit words as decimal limbs.
#[inline]
pub(crate) fn from_words(words: &[u64]) -> Result<Limbs> {
    if words.len() > TABLE_WORDS {
        return from_many_words(words);
    }
    let mut limbs = zeroed(limbs_for(words.len()))?;
    // The commonest lengths, 256 bits and one word more, are compiled for their size.
    match words.len() {
        4 => limbs_of(&words[..4], &mut limbs[..5]),
        5 => limbs_of(&words[..5], &mut limbs[..7]),
        _ => limbs_of(words, &mut limbs),
    }
    Ok(trimmed(limbs))
}

/// The low limbs of at most [`TABLE_WORDS`] words, as the sum of each word times its weight.
#[inline(always)]
pub(crate) fn limbs_of(words: &[u64], limbs: &mut [u64]) {
    const INVERSE_BASE: u128 = (1 << 117) / BASE as u128;
    let mut carry = 0;
    for k in 0..limbs.len() {
        let mut column = carry;
        // The weights of earlier words do not reach this limb.
        for i in k * 53 / 64..words.len() {
            column += wide_mul(words[i], WEIGHTS[k][i]);
        }
        // The column's quotient by the base, low by less than a thousand, leaves a rest of one word.
        let high = (u128::from((column >> 60) as u64) * INVERSE_BASE) >> 57;
        let rest = (column as u64).wrapping_sub((high as u64).wrapping_mul(BASE));
        (limbs[k], carry) = (rest % BASE, high + u128::from(rest / BASE));
    }
}

fn from_many_words(words: &[u64]) -> Result<Limbs> {
    convert(&regroup(words, 64, BINARY_LIMB_BITS)?, BINARY.value, Radix::DECIMAL)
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
