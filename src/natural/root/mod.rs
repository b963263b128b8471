//! Roots. [`root`] chooses the algorithm.
//!
//! | root | algorithm | file |
//! |---|---|---|
//! | square, of up to [`SQRT_NEWTON`] limbs | schoolbook | [`schoolbook`] |
//! | square, of more | Newton's method, from a schoolbook root | [`newton`] |
//! | of higher degree | Newton's method, from 30 digits in floating point | [`newton`], [`float`] |
//!
//! Each gives a few digits of fraction, which nearly always decide the root without a power to check it.

pub(super) mod float;
mod newton;
pub(super) mod schoolbook;

use super::tuning::SQRT_NEWTON;
use super::{BASE, Limbs, abs_diff, add, compare, pow};
use crate::Result;

/// Digits of fraction that are right.
const GUARD_DIGITS: usize = 3;

/// Twice the largest error in a limb of fraction that has those digits right.
const MARGIN: u64 = 2 * BASE / 10u64.pow(GUARD_DIGITS as u32);

/// The root of a positive value with so many `digits`, rounded down, and whether it is exact. The
/// degree is at least 2, and at most about the value's bits.
#[inline]
pub(crate) fn root(a: &[u64], digits: usize, degree: usize) -> Result<(Limbs, bool)> {
    let mut rough = if degree == 2 && a.len() <= SQRT_NEWTON.get() {
        schoolbook::rough_sqrt(a)?
    } else {
        let digits = digits.div_ceil(degree);
        newton::Root { a, degree, digits }.approximate(digits + GUARD_DIGITS)?
    };
    let fraction = rough.remove(0);
    if (MARGIN..BASE - MARGIN).contains(&fraction) {
        return Ok((rough, false));
    }
    let nearest = if fraction < MARGIN { rough } else { add(&rough, &[1])? };
    let order = compare(&pow(&nearest, degree as u64)?, a);
    Ok((if order.is_gt() { abs_diff(&nearest, &[1])?.1 } else { nearest }, order.is_eq()))
}
