//! Addition and subtraction.

use super::{BASE, Limbs, Signed, compare, copy, trimmed, zeroed};
use crate::Result;

#[inline]
pub(crate) fn add(a: &[u64], b: &[u64]) -> Result<Limbs> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let mut sum = zeroed(long.len() + 1)?;
    sum[..long.len()].copy_from_slice(long);
    add_into(&mut sum, short, BASE);
    Ok(trimmed(sum))
}

/// `large + small` or `large − small` in the place of `large`, which must not be the smaller.
#[inline]
pub(crate) fn add_in_place(mut large: Limbs, small: &[u64], subtract: bool) -> Result<Limbs> {
    if subtract {
        ripple(&mut large, small, sub_limb);
    } else if add_into(&mut large, small, BASE) {
        let mut longer = zeroed(large.len() + 1)?;
        longer[..large.len()].copy_from_slice(&large);
        longer[large.len()] = 1;
        return Ok(longer);
    }
    Ok(trimmed(large))
}

/// Whether `a < b`, and the distance between them.
#[inline]
pub(crate) fn abs_diff(a: &[u64], b: &[u64]) -> Result<(bool, Limbs)> {
    let less = compare(a, b).is_lt();
    let (large, small) = if less { (b, a) } else { (a, b) };
    Ok((less, add_in_place(copy(large)?, small, true)?))
}

#[inline(always)]
pub(crate) fn add_signed((negative, a): Signed<&[u64]>, b: Signed<&[u64]>) -> Result<Signed> {
    if negative == b.0 {
        return Ok((negative, add(a, b.1)?));
    }
    abs_diff(a, b.1).map(|(less, distance)| (negative != less, distance))
}

/// `sum += b`. Says whether there is a carry out of the last limb.
#[inline]
pub(super) fn add_into(sum: &mut [u64], b: &[u64], base: u64) -> bool {
    ripple(sum, b, |limb, addend| add_limb(limb, addend, base))
}

/// Subtracts the limbs from zero, wrapping around.
pub(crate) fn negate(limbs: &mut [u64]) {
    let mut borrow = false;
    for place in limbs {
        (*place, borrow) = sub_limb(0, *place + u64::from(borrow));
    }
}

/// One limb of a sum, and whether it carries. `addend` includes the incoming carry.
#[inline(always)]
pub(crate) fn add_limb(limb: u64, addend: u64, base: u64) -> (u64, bool) {
    let total = limb + addend;
    (total.min(total.wrapping_sub(base)), total >= base)
}

/// One limb of a difference, and whether it borrows. `subtrahend` includes the incoming borrow.
#[inline(always)]
pub(crate) fn sub_limb(limb: u64, subtrahend: u64) -> (u64, bool) {
    let (rest, borrow) = limb.overflowing_sub(subtrahend);
    (rest.min(rest.wrapping_add(BASE)), borrow)
}

/// Applies `step` to each pair of limbs, then for as long as it carries.
#[inline(always)]
fn ripple(a: &mut [u64], b: &[u64], step: impl Fn(u64, u64) -> (u64, bool)) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    let mut carry = false;
    for (limb, &other) in low.iter_mut().zip(b) {
        (*limb, carry) = step(*limb, other + u64::from(carry));
    }
    for limb in high {
        if !carry {
            break;
        }
        (*limb, carry) = step(*limb, 1);
    }
    carry
}
