//! Barrett's division: a product with the divisor's reciprocal, which Newton's iteration finds.

use super::{blocks, schoolbook};
use crate::Result;
use crate::natural::mul::mul_part;
use crate::natural::tuning::RECIPROCAL_NEWTON;
use crate::natural::{
    BASE, Limbs, abs_diff, add, add_into, compare, copy, high, low, shifted, significant, trimmed,
    vector, zeroed,
};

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
        self.divide(a, d, true)
    }

    /// The quotient to within a few units, which saves the last step's longer product.
    pub fn rough_quotient(&self, a: &[u64], d: &[u64]) -> Result<Limbs> {
        Ok(self.divide(a, d, false)?.0)
    }

    fn divide(&self, a: &[u64], d: &[u64], exact: bool) -> Result<(Limbs, Limbs)> {
        let step = |window: &[u64], start: usize| match exact || start > 0 {
            true => self.step(window, d),
            false => Ok((self.estimate(window, d)?, Limbs::new())),
        };
        let mut start = a.len().saturating_sub(d.len() + self.span);
        let (top, mut rest) = step(&a[start..], start)?;
        if start == 0 {
            return Ok((top, rest));
        }
        let mut quotient = zeroed(a.len() - d.len() + 2)?;
        quotient[start..][..top.len()].copy_from_slice(&top);
        while start > 0 {
            let width = start.min(self.span);
            start -= width;
            let mut window = zeroed(width + rest.len())?;
            window[..width].copy_from_slice(&a[start..][..width]);
            window[width..].copy_from_slice(&rest);
            let part;
            (part, rest) = step(significant(&window), start)?;
            add_into(&mut quotient[start..], &part, BASE);
        }
        Ok((trimmed(quotient), rest))
    }

    /// Barrett's estimate, for `a` at most `span` limbs longer than `d`. It is within a few units.
    fn estimate(&self, a: &[u64], d: &[u64]) -> Result<Limbs> {
        mul_high(high(a, d.len() - GUARD), &self.limbs, self.span + 2 * GUARD)
    }

    /// The remainder shows how to correct the estimate.
    fn step(&self, a: &[u64], d: &[u64]) -> Result<(Limbs, Limbs)> {
        let mut quotient = self.estimate(a, d)?;
        let len = d.len() + 1;
        let (mut overshot, mut rest) =
            small_diff(low(a, len), &mul_part(&quotient, d, 0..len)?, len)?;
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
    if n <= RECIPROCAL_NEWTON.get() {
        let power = shifted(&[1], 2 * n)?;
        return Ok(match vector::detect() {
            Some(vector) => blocks::div_rem(vector, &power, d)?.0,
            None => schoolbook::div_rem(&power, d)?.0,
        });
    }
    let h = n / 2 + GUARD;
    let x = invert(high(d, n - h))?;
    // The error is at most a few times B^(n+1), and its lowest limbs do not reach the result.
    let (start, end) = (h - 2 * GUARD, n + 2);
    let (too_high, error) = small_diff(&[], &mul_part(d, &x, start..end)?, end - start)?;
    let correction = mul_high(&x, high(&error, GUARD), h + GUARD)?;
    let scaled = shifted(&x, n - h)?;
    if too_high { Ok(abs_diff(&scaled, &correction)?.1) } else { add(&scaled, &correction) }
}

/// `a · b` without its lowest `dropped` limbs, or one less.
fn mul_high(a: &[u64], b: &[u64], dropped: usize) -> Result<Limbs> {
    copy(high(&mul_part(a, b, dropped - GUARD..usize::MAX)?, GUARD))
}

/// Like [`abs_diff`], for values known only modulo B^len that differ by less than half of that.
fn small_diff(a: &[u64], b: &[u64], len: usize) -> Result<(bool, Limbs)> {
    let (less, distance) = abs_diff(a, b)?;
    if distance.get(len - 1).is_some_and(|&top| top >= BASE / 2) {
        return Ok((!less, abs_diff(&shifted(&[1], len)?, &distance)?.1));
    }
    Ok((less, distance))
}
