//! Conversion by divide and conquer.
//!
//! Multiplication works in any radix, so one method serves both directions and never divides:
//! convert each half, then compute `high · from^k + low` in the target radix.

use crate::natural::mul::mul_in;
use crate::natural::{Limbs, Radix, add_into, shifted, trimmed, zeroed};
use crate::{Result, memory};

/// Rewrites limbs in the radix `to`, which lies between 2^26 and 10^16. `directly` does that for up to
/// `piece + 1` limbs.
pub(super) fn in_halves(
    limbs: &[u64],
    to: Radix,
    piece: usize,
    directly: &dyn Fn(&[u64]) -> Result<Limbs>,
) -> Result<Limbs> {
    // `powers[i]` is the old base to the power `piece · 2^i`.
    let mut powers: Vec<Limbs> = Vec::new();
    while piece << powers.len() < limbs.len() {
        let next = match powers.last() {
            Some(power) => mul_in(to, power, power)?,
            None => directly(&shifted(&[1], piece)?)?,
        };
        memory::push(&mut powers, next)?;
    }
    split(limbs, to, piece, directly, &powers)
}

fn split(
    limbs: &[u64],
    to: Radix,
    piece: usize,
    directly: &dyn Fn(&[u64]) -> Result<Limbs>,
    powers: &[Limbs],
) -> Result<Limbs> {
    let Some((power, lower)) = powers.split_last() else { return directly(limbs) };
    let (low, high) = limbs.split_at(limbs.len().min(piece << lower.len()));
    let low = split(low, to, piece, directly, lower)?;
    if high.is_empty() {
        return Ok(low);
    }
    let high = mul_in(to, &split(high, to, piece, directly, lower)?, power)?;
    let mut sum = zeroed(high.len().max(low.len()) + 1)?;
    sum[..high.len()].copy_from_slice(&high);
    add_into(&mut sum, &low, to.value);
    Ok(trimmed(sum))
}
