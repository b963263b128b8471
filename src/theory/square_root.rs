//! The square root by Zimmermann's method: the root of the top half, then one division.
//!
//! Below, B is the limb base.

use crate::natural::{self, Limbs, ROOT_LIMBS, high, significant};
use crate::{Result, binary};

/// Rounded down.
#[inline]
pub(super) fn sqrt(a: &[u64]) -> Result<Limbs> {
    if a.len() > ROOT_LIMBS {
        return long_sqrt(a);
    }
    // A rough root is quicker than converting to binary, and settles all but squares and their like.
    if !a.is_empty()
        && let Some(root) = natural::settled(high(&natural::rough_sqrt(a)?, 1))
    {
        return natural::copy(root);
    }
    Ok(binary::sqrt_rem(a)?.0)
}

fn long_sqrt(a: &[u64]) -> Result<Limbs> {
    let step = Step::new(a)?;
    // One more limb of the quotient nearly always shows that the root needs no correction.
    let rough = natural::rough_quotient(&step.dividend(a)?, &step.twice)?;
    match natural::settled(&rough) {
        Some(low) => step.root_with(low),
        None => Ok(step.finish(a)?.0),
    }
}

/// The root, and what is left over.
fn sqrt_rem(a: &[u64]) -> Result<(Limbs, Limbs)> {
    if a.len() <= ROOT_LIMBS { binary::sqrt_rem(a) } else { Step::new(a)?.finish(a) }
}

/// The root of all but the lowest `2 · width` limbs, from which `width` more limbs follow.
struct Step {
    width: usize,
    root: Limbs,
    twice: Limbs,
    rest: Limbs,
}

impl Step {
    fn new(a: &[u64]) -> Result<Self> {
        // This root is at least B^(width + 1), so a step of Newton's overshoots by less than 1 / B.
        let width = (a.len() - 3) / 4;
        let (root, rest) = sqrt_rem(high(a, 2 * width))?;
        Ok(Self { width, twice: natural::add(&root, &root)?, root, rest })
    }

    fn dividend(&self, a: &[u64]) -> Result<Limbs> {
        join(&self.rest, &a[self.width..2 * self.width])
    }

    fn root_with(&self, low: &[u64]) -> Result<Limbs> {
        natural::add(&natural::shifted(&self.root, self.width)?, low)
    }

    fn finish(self, a: &[u64]) -> Result<(Limbs, Limbs)> {
        let (low, rest) = natural::div_rem(&self.dividend(a)?, &self.twice)?;
        let root = self.root_with(&low)?;
        let (overshot, rest) =
            natural::abs_diff(&join(&rest, &a[..self.width])?, &natural::mul(&low, &low)?)?;
        if !overshot {
            return Ok((root, rest));
        }
        let lower = natural::abs_diff(&root, &[1])?.1;
        let rest = natural::abs_diff(&natural::add(&root, &lower)?, &rest)?.1;
        Ok((lower, rest))
    }
}

/// `top` above all the limbs of `low`.
fn join(top: &[u64], low: &[u64]) -> Result<Limbs> {
    natural::add(&natural::shifted(top, low.len())?, significant(low))
}
