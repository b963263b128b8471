//! Division as multiplication by a reciprocal, which Newton's iteration finds.
//!
//! Below, B is the limb base.

use super::div::long_divide;
use super::{
    Limbs, abs_diff, add, compare, copy, high, mul, shifted, significant, trimmed, zeroed,
};
use crate::Result;

/// Limbs up to which long division finds the reciprocal, a little below where the two methods meet.
pub(super) const DIRECT_THRESHOLD: usize = 24;

/// Extra limbs of precision. They make up for a divisor whose top limb is small.
const GUARD: usize = 2;

/// About B^(n + span + GUARD) / d for a divisor d of n limbs.
pub(super) struct Reciprocal {
    limbs: Limbs,
    /// Quotient limbs that one multiplication yields.
    span: usize,
}

impl Reciprocal {
    pub fn new(d: &[u64], span: usize) -> Result<Self> {
        let precision = span + GUARD;
        let top = high(d, d.len().saturating_sub(precision));
        Ok(Self { limbs: invert(&shifted(top, precision - top.len())?)?, span })
    }

    /// Long division by `d` that takes `span` limbs a step.
    pub fn div_rem(&self, a: &[u64], d: &[u64]) -> Result<(Limbs, Limbs)> {
        let mut start = a.len().saturating_sub(d.len() + self.span);
        let (top, mut rest) = self.step(&a[start..], d)?;
        if start == 0 {
            return Ok((top, rest));
        }
        let mut quotient = zeroed(a.len() - d.len() + 1)?;
        quotient[start..][..top.len()].copy_from_slice(&top);
        while start > 0 {
            let width = start.min(self.span);
            start -= width;
            let mut window = zeroed(width + rest.len())?;
            window[..width].copy_from_slice(&a[start..][..width]);
            window[width..].copy_from_slice(&rest);
            let part;
            (part, rest) = self.step(significant(&window), d)?;
            quotient[start..][..part.len()].copy_from_slice(&part);
        }
        Ok((trimmed(quotient), rest))
    }

    /// Barrett's method, for `a` at most `span` limbs longer than `d`. The estimate is within a few
    /// units, and the remainder shows how to correct it.
    fn step(&self, a: &[u64], d: &[u64]) -> Result<(Limbs, Limbs)> {
        let estimate = mul(high(a, d.len() - GUARD), &self.limbs)?;
        let mut quotient = copy(high(&estimate, self.span + 2 * GUARD))?;
        drop(estimate);
        let (mut overshot, mut rest) = abs_diff(a, &mul(&quotient, d)?)?;
        while overshot {
            quotient = abs_diff(&quotient, &[1])?.1;
            (overshot, rest) = abs_diff(d, &rest)?;
        }
        while compare(&rest, d).is_ge() {
            quotient = add(&quotient, &[1])?;
            rest = abs_diff(&rest, d)?.1;
        }
        Ok((quotient, rest))
    }
}

/// B^2n / d for `d` of n limbs, to within a few units.
///
/// From x, the same for the top h limbs, one iteration gives x·B^(n−h) + x·(B^(n+h) − d·x) / B^2h
/// and doubles the number of right limbs.
fn invert(d: &[u64]) -> Result<Limbs> {
    let n = d.len();
    if n <= DIRECT_THRESHOLD {
        return Ok(long_divide(&shifted(&[1], 2 * n)?, d)?.0);
    }
    let h = n / 2 + GUARD;
    let x = invert(high(d, n - h))?;
    let (too_high, error) = abs_diff(&shifted(&[1], n + h)?, &mul(d, &x)?)?;
    let product = mul(&x, high(&error, h - GUARD))?;
    let (scaled, correction) = (shifted(&x, n - h)?, high(&product, h + GUARD));
    if too_high { Ok(abs_diff(&scaled, correction)?.1) } else { add(&scaled, correction) }
}
