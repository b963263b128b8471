//! Roots by Newton's method, which doubles the right digits at each step. No step is exact.

use super::float::{LEADING_DIGITS, leading_root};
use super::schoolbook::rough_sqrt;
use crate::Result;
use crate::natural::tuning::SQRT_NEWTON;
use crate::natural::{self, BASE, LIMB_DIGITS, Limbs, high, significant};

/// Limbs in a power that is taken on the stack.
const ROOM: usize = natural::vector::LIMBS_FOR_ANY_UNIT;

/// The root of `a` that is sought.
#[derive(Clone, Copy)]
pub(super) struct Root<'a> {
    pub a: &'a [u64],
    pub degree: usize,
    /// The number of digits in the root.
    pub digits: usize,
}

impl Root<'_> {
    /// The root with `self.scale(precision)` limbs of fraction, and a relative error under 10^−precision.
    pub fn approximate(&self, precision: usize) -> Result<Limbs> {
        let (Self { a, degree, .. }, scale) = (*self, self.scale(precision));
        if degree == 2 && a.len() as isize + 2 * scale - 2 <= SQRT_NEWTON.get() as isize {
            return rough_sqrt(high(a, (2 - 2 * scale) as usize));
        }
        if precision <= LEADING_DIGITS || degree * self.len(self.before(precision)) <= ROOM {
            let mut x = [0; ROOM];
            self.on_stack(precision, &mut x)?;
            return natural::copy(significant(&x[..self.len(precision)]));
        }
        let x = self.approximate(self.before(precision))?;
        let step = Step::new(self, precision);
        let raised = (degree > 2).then(|| natural::pow(&x, degree as u64 - 1)).transpose()?;
        let lower = raised.as_ref().unwrap_or(&x);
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

    /// The same into `x`, which starts as zeros, for powers so short that allocating them would dominate.
    fn on_stack(&self, precision: usize, x: &mut [u64; ROOM]) -> Result<()> {
        if precision <= LEADING_DIGITS {
            let shift = self.scale(precision) * self.degree as isize;
            leading_root(self.a, shift, self.degree as u64, x);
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

    /// The limbs of fraction for a precision, with three spare digits to absorb an error of a few units.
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
    fn new(root: &Root<'a>, precision: usize) -> Self {
        let scale = root.scale(root.before(precision));
        let width = (root.scale(precision) - scale) as usize;
        Self { a: root.a, shift: scale * root.degree as isize, width }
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
