//! Conversion by divide and conquer.
//!
//! Multiplication works in any radix, so one method serves both directions and never divides:
//! convert each half, then compute `high · from^k + low` in the target radix.

use super::horner::horner;
use crate::natural::mul::mul_in;
use crate::natural::tuning::RADIX_SPLIT;
use crate::natural::{Limbs, Radix, add_into, copy, shifted, significant, trimmed, zeroed};
use crate::{Result, memory};

/// Rewrites limbs of base `from` in the radix `to`. Both lie between 2^26 and 10^16.
pub(crate) fn convert(limbs: &[u64], from: u64, to: Radix) -> Result<Limbs> {
    if from == to.value {
        return copy(significant(limbs));
    }
    // `powers[i]` is from^(RADIX_SPLIT · 2^i).
    let mut powers: Vec<Limbs> = Vec::new();
    while RADIX_SPLIT.get() << powers.len() < limbs.len() {
        let next = match powers.last() {
            Some(power) => mul_in(to, power, power)?,
            None => horner(&shifted(&[1], RADIX_SPLIT.get())?, from, to)?,
        };
        memory::push(&mut powers, next)?;
    }
    split(limbs, from, to, &powers)
}

fn split(limbs: &[u64], from: u64, to: Radix, powers: &[Limbs]) -> Result<Limbs> {
    let Some((power, lower)) = powers.split_last() else { return horner(limbs, from, to) };
    let (low, high) = limbs.split_at(limbs.len().min(RADIX_SPLIT.get() << lower.len()));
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
