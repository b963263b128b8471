//! Roots by Newton's method, which doubles the right digits at each step.
//!
//! No step is exact. The last leaves a few digits of fraction, which nearly always settle the root
//! without a power to check it. Below, B is the limb base.

use crate::Result;
use crate::natural::{self, BASE, LEADING_DIGITS, LIMB_DIGITS, Limbs, ROOT_LIMBS, high};

/// Digits of fraction that are right.
const GUARD_DIGITS: usize = 3;

/// Twice the error that leaves in a limb of fraction.
const MARGIN: u64 = 2 * BASE / 10u64.pow(GUARD_DIGITS as u32);

/// The root of a positive value with so many `digits`, rounded down, and whether it is exact. The
/// degree is at least 2, and at most about the value's bits.
#[inline]
pub(super) fn root(a: &[u64], digits: usize, degree: usize) -> Result<(Limbs, bool)> {
    let rough = if degree == 2 && a.len() <= ROOT_LIMBS {
        natural::rough_sqrt(a)?
    } else {
        let digits = digits.div_ceil(degree);
        Problem { a, degree, digits }.approximate(digits + GUARD_DIGITS)?.0
    };
    let whole = high(&rough, 1);
    if (MARGIN..BASE - MARGIN).contains(&rough[0]) {
        return Ok((natural::copy(whole)?, false));
    }
    let nearest = natural::add(whole, if rough[0] < MARGIN { &[] } else { &[1] })?;
    drop(rough);
    let order = natural::compare(&natural::pow(&nearest, degree as u64)?, a);
    Ok((if order.is_gt() { natural::abs_diff(&nearest, &[1])?.1 } else { nearest }, order.is_eq()))
}

struct Problem<'a> {
    a: &'a [u64],
    degree: usize,
    /// Those of the root.
    digits: usize,
}

impl Problem<'_> {
    /// The root times B^scale with a relative error under 10^−precision, and that scale.
    fn approximate(&self, precision: usize) -> Result<(Limbs, isize)> {
        let Self { a, degree, digits } = *self;
        // Three more digits keep an error of a few units from counting.
        let scale = (precision as isize + 2 - digits as isize).div_euclid(LIMB_DIGITS as isize) + 1;
        let shift = scale * degree as isize;
        if degree == 2 && a.len() as isize + shift - 2 <= ROOT_LIMBS as isize {
            return Ok((natural::rough_sqrt(high(a, (2 - shift) as usize))?, scale));
        }
        if precision <= LEADING_DIGITS {
            return Ok((natural::leading_root(a, shift, degree as u64)?, scale));
        }
        // A step squares the relative error, and multiplies it by half the degree.
        let (x, old_scale) = self.approximate((precision + degree.ilog10() as usize + 3) / 2)?;
        let width = (scale - old_scale) as usize;
        let (too_high, step) = self.step(&x, old_scale * degree as isize, width)?;
        let x = natural::add_in_place(natural::shifted(&x, width)?, &step, too_high)?;
        Ok((x, scale))
    }

    /// (a · B^shift − x^k) / (k · x^(k − 1)) for the degree k, as a sign and `width` limbs of fraction.
    fn step(&self, x: &[u64], shift: isize, width: usize) -> Result<(bool, Limbs)> {
        let degree = self.degree as u64;
        let raised = if degree > 2 { natural::pow(x, degree - 1)? } else { Limbs::new() };
        let lower = if degree > 2 { &raised } else { x };
        // The quotient has at most two limbs before its fraction. So the gap is at most three longer
        // than `lower`, and the lowest limbs of both do not count.
        let (cut, zeros) = (lower.len().saturating_sub(width + 4), width.saturating_sub(1));
        let (power, len) = (natural::mul(lower, x)?, lower.len() + 4 - cut);
        let mut dividend = natural::zeroed(zeros + len)?;
        let (gap, mut borrow) = (&mut dividend[zeros..], false);
        for (i, place) in (cut..).zip(&mut *gap) {
            let limb = |limbs: &[u64], i: usize| limbs.get(i).copied().unwrap_or(0);
            let ours = limb(self.a, i.wrapping_add_signed(-shift));
            (*place, borrow) = natural::sub_limb(ours, limb(&power, i) + u64::from(borrow));
        }
        drop(power);
        let too_high = gap[len - 1] != 0;
        if too_high {
            natural::negate(gap);
        }
        let slope = natural::mul(high(lower, cut), &[degree])?;
        drop(raised);
        let step = match width {
            0 => natural::div(natural::significant(&dividend), &slope)?,
            _ => natural::rough_quotient(natural::significant(&dividend), &slope)?,
        };
        Ok((too_high, step))
    }
}
