//! Roots by Newton's method, which doubles the right digits at each step.
//!
//! No step is exact. The last leaves a few digits of fraction, which nearly always settle the root
//! without a power to check it. Below, B is the limb base.

use crate::Result;
use crate::natural::{
    self, BASE, LEADING_DIGITS, LIMB_DIGITS, Limbs, high, root_limbs, significant,
};

/// Digits of fraction that are right.
const GUARD_DIGITS: usize = 3;

/// Twice the error that leaves in a limb of fraction.
const MARGIN: u64 = 2 * BASE / 10u64.pow(GUARD_DIGITS as u32);

/// Limbs in a power that is taken on the stack.
const ROOM: usize = natural::vector::MAX_TERMS;

/// The root of a positive value with so many `digits`, rounded down, and whether it is exact. The
/// degree is at least 2, and at most about the value's bits.
#[inline]
pub(super) fn root(a: &[u64], digits: usize, degree: usize) -> Result<(Limbs, bool)> {
    let mut rough = if degree == 2 && a.len() <= root_limbs() {
        natural::rough_sqrt(a)?
    } else {
        let digits = digits.div_ceil(degree);
        Problem { a, degree, digits }.approximate(digits + GUARD_DIGITS)?
    };
    let fraction = rough.remove(0);
    if (MARGIN..BASE - MARGIN).contains(&fraction) {
        return Ok((rough, false));
    }
    let nearest = if fraction < MARGIN { rough } else { natural::add(&rough, &[1])? };
    let order = natural::compare(&natural::pow(&nearest, degree as u64)?, a);
    Ok((if order.is_gt() { natural::abs_diff(&nearest, &[1])?.1 } else { nearest }, order.is_eq()))
}

#[derive(Clone, Copy)]
struct Problem<'a> {
    a: &'a [u64],
    degree: usize,
    /// Those of the root.
    digits: usize,
}

impl Problem<'_> {
    /// The root times B^scale with a relative error under 10^−precision.
    fn approximate(&self, precision: usize) -> Result<Limbs> {
        let (Self { a, degree, .. }, scale) = (*self, self.scale(precision));
        if degree == 2 && a.len() as isize + 2 * scale - 2 <= root_limbs() as isize {
            return natural::rough_sqrt(high(a, (2 - 2 * scale) as usize));
        }
        if precision <= LEADING_DIGITS || degree * self.len(self.before(precision)) <= ROOM {
            let mut x = [0; ROOM];
            self.on_stack(precision, &mut x)?;
            return natural::copy(significant(&x[..self.len(precision)]));
        }
        let x = self.approximate(self.before(precision))?;
        let step = Step::new(self, precision);
        let raised = match degree {
            2 => Limbs::new(),
            _ => natural::pow(&x, degree as u64 - 1)?,
        };
        let lower = if degree == 2 { &x } else { &raised };
        let (cut, len) = step.window(lower);
        let power = natural::mul(lower, &x)?;
        let mut gap = natural::zeroed(len)?;
        let too_high = step.gap(&power, cut, &mut gap);
        let slope = natural::mul(high(lower, cut), &[degree as u64])?;
        drop((power, raised));
        let change = natural::rough_quotient(significant(&gap), &slope)?;
        let change = high(&change, usize::from(step.width == 0));
        natural::add_in_place(natural::shifted(&x, step.width)?, change, too_high)
    }

    /// The same into zeros, while each power fits the stack. There allocation would cost more than arithmetic.
    fn on_stack(&self, precision: usize, x: &mut [u64; ROOM]) -> Result<()> {
        if precision <= LEADING_DIGITS {
            let shift = self.scale(precision) * self.degree as isize;
            natural::leading_root(self.a, shift, self.degree as u64, x);
            return Ok(());
        }
        let (mut old, step) = ([0; ROOM], Step::new(self, precision));
        self.on_stack(self.before(precision), &mut old)?;
        let old = significant(&old[..self.len(self.before(precision))]);
        let (mut lower, mut power) = (&mut [0; ROOM], &mut [0; ROOM]);
        let (mut lower_len, mut len) = (0, 2 * old.len());
        natural::mul_short(power, old, old);
        for _ in 2..self.degree {
            (lower, power, lower_len) = (power, lower, len);
            natural::mul_short(power, &lower[..len], old);
            len += old.len();
        }
        let lower = significant(&lower[..lower_len]);
        let (cut, gap_len) = step.window(lower);
        let (mut gap, mut change) = ([0; ROOM], [0; ROOM]);
        let too_high = step.gap(&power[..len], cut, &mut gap[..gap_len]);
        natural::mul_short(power, &lower[cut..], &[self.degree as u64]);
        let slope = significant(&power[..=lower.len() - cut]);
        let gap = &gap[..significant(&gap[..gap_len]).len().max(slope.len())];
        natural::rough_quotient_in(gap, slope, &mut change)?;

        let change = &change[usize::from(step.width == 0)..];
        let mut carry = false;
        for (i, (place, &limb)) in x[..self.len(precision)].iter_mut().zip(change).enumerate() {
            let before = old.get(i.wrapping_sub(step.width)).copied().unwrap_or(0);
            (*place, carry) = match too_high {
                true => natural::sub_limb(before, limb + u64::from(carry)),
                false => natural::add_limb(before, limb + u64::from(carry), BASE),
            };
        }
        Ok(())
    }

    /// The precision from which one step reaches this one. A step squares the relative error, and
    /// multiplies it by half the degree.
    fn before(&self, precision: usize) -> usize {
        (precision + self.degree.ilog10() as usize + 3) / 2
    }

    /// Limbs of fraction. Three more digits than are right keep an error of a few units from counting.
    fn scale(&self, precision: usize) -> isize {
        (precision as isize + 2 - self.digits as isize).div_euclid(LIMB_DIGITS as isize) + 1
    }

    /// The most limbs in an approximation, which may round up to a power of ten.
    fn len(&self, precision: usize) -> usize {
        (self.digits / LIMB_DIGITS + 1).wrapping_add_signed(self.scale(precision))
    }
}

/// A step from x adds (a · B^shift − x^k) / (k · x^(k − 1)) for the degree k, with `width` more limbs.
struct Step<'a> {
    a: &'a [u64],
    shift: isize,
    width: usize,
}

impl<'a> Step<'a> {
    #[inline(always)]
    fn new(problem: &Problem<'a>, precision: usize) -> Self {
        let scale = problem.scale(problem.before(precision));
        let width = (problem.scale(precision) - scale) as usize;
        Self { a: problem.a, shift: scale * problem.degree as isize, width }
    }

    /// Given x^(k − 1): its low limbs that do not reach the quotient, and the length of the dividend.
    /// The quotient has at most two limbs before its fraction.
    #[inline(always)]
    fn window(&self, lower: &[u64]) -> (usize, usize) {
        let cut = lower.len().saturating_sub(self.width + 3);
        (cut, self.width.saturating_sub(1) + lower.len() + 4 - cut)
    }

    /// Writes the dividend's magnitude into zeros, given x^k. Says whether it is negative.
    #[inline(always)]
    fn gap(&self, power: &[u64], cut: usize, out: &mut [u64]) -> bool {
        let (out, mut borrow) = (&mut out[self.width.saturating_sub(1)..], false);
        let limb = |limbs: &[u64], i: usize| limbs.get(i).copied().unwrap_or(0);
        for (i, place) in (cut..).zip(&mut *out) {
            let ours = limb(self.a, i.wrapping_add_signed(-self.shift));
            (*place, borrow) = natural::sub_limb(ours, limb(power, i) + u64::from(borrow));
        }
        let negative = out[out.len() - 1] != 0;
        if negative {
            natural::negate(out);
        }
        negative
    }
}
