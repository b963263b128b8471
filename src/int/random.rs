//! Uniform random values.

use super::LexInt;
use crate::interrupt::tick;
use crate::natural::{self, BASE};
use crate::{Error, Result};

impl LexInt {
    /// A value drawn uniformly from `low..=high`, given a source of uniform random words.
    pub fn random(low: &Self, high: &Self, mut word: impl FnMut() -> u64) -> Result<Self> {
        if low > high {
            return Err(Error::Argument("lower bound must be less than or equal to upper bound"));
        }
        let span = high.minus(low)?;
        let mut offset = natural::zeroed(span.limbs.len())?;
        // Draws the top limb up to that of the span, so at least half of all tries succeed.
        loop {
            for (i, limb) in offset.iter_mut().enumerate() {
                tick(i)?;
                let max = if i + 1 == span.limbs.len() { span.limbs[i] } else { BASE - 1 };
                *limb = u64::MAX;
                while *limb > max {
                    *limb = word() >> max.leading_zeros();
                }
            }
            if natural::compare(&offset, &span.limbs).is_le() {
                return low.plus(&Self::from_parts(false, natural::trimmed(offset)));
            }
        }
    }
}
