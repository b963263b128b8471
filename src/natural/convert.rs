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
            None => horner(&super::shifted(&[1], SPLIT_THRESHOLD)?, from.into(), to)?,
        };
        memory::push(&mut powers, next)?;
    }
    split(limbs, from, to, &powers)
}

fn split(limbs: &[u64], from: u64, to: Radix, powers: &[Limbs]) -> Result<Limbs> {
    let Some((power, lower)) = powers.split_last() else { return horner(limbs, from.into(), to) };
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

/// `from` may be as large as 2^64.
#[inline(always)]
fn horner(limbs: &[u64], from: u128, to: Radix) -> Result<Limbs> {
    let bits = limbs.len() * (from.ilog2() as usize + 1);
    let mut out = zeroed(bits.div_ceil(to.value.ilog2() as usize))?;
    let mut len = 0;
    for &limb in limbs.iter().rev() {
        let mut carry = limb;
        for place in &mut out[..len] {
            (carry, *place) = to.split(u128::from(*place) * from + u128::from(carry));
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
pub(crate) fn to_words(limbs: &[u64]) -> Result<Limbs> {
    if limbs.len() > WORD_THRESHOLD {
        return regroup(&convert(limbs, BASE, BINARY)?, BINARY_LIMB_BITS, 64);
    }
    let mut words = zeroed(limbs.len())?;
    for (len, &limb) in limbs.iter().rev().enumerate() {
        let mut carry = limb;
        for word in &mut words[..=len] {
            let product = wide_mul(*word, BASE) + u128::from(carry);
            (carry, *word) = ((product >> 64) as u64, product as u64);
        }
    }
    Ok(trimmed(words))
}

/// Limbs up to which Horner's rule on whole words, which needs no division, measures faster.
pub(super) const WORD_THRESHOLD: usize = 1024;

/// 64-bit words as decimal limbs.
pub(crate) fn from_words(words: &[u64]) -> Result<Limbs> {
    if words.len() > SPLIT_THRESHOLD {
        return convert(&regroup(words, 64, BINARY_LIMB_BITS)?, BINARY.value, Radix::DECIMAL);
    }
    horner(words, 1 << 64, Radix::DECIMAL)
}

/// The same bits in limbs of another width.
fn regroup(limbs: &[u64], from_bits: usize, to_bits: usize) -> Result<Limbs> {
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
