//! The first pass: bounds on the size of each value.

use super::{Operand, Operands, Stop, Value};
use crate::limits::check_log10;
use crate::theory::{log10_factorial, log10_primorial};
use crate::{LexInt, Result};

/// Bounds on the decimal logarithm of a magnitude. That of zero is minus infinity.
#[derive(Clone, Copy)]
pub(super) struct Size {
    low: f64,
    /// Finite and not negative.
    high: f64,
}

const MAY_BE_ZERO: f64 = f64::NEG_INFINITY;

impl Size {
    /// Widens the bounds by more than any rounding error.
    fn between(low: f64, high: f64) -> Self {
        const ERROR: f64 = 1e-13;
        // An integer that is not zero is at least one.
        let low = if low > MAY_BE_ZERO { (low * (1.0 - ERROR) - ERROR).max(0.0) } else { low };
        Self { low, high: (high * (1.0 + ERROR) + ERROR).clamp(0.0, f64::MAX) }
    }

    fn within_limit(self) -> Result<Self> {
        check_log10(0.0, self.low).map(|()| self)
    }

    /// Bounds on the magnitude itself. Any exponent above 10^100 gives too large a power.
    fn magnitude(self) -> (f64, f64) {
        (10f64.powf(self.low.min(100.0)), 10f64.powf(self.high.min(100.0)))
    }

    /// Of a sum or a difference.
    fn plus(self, other: Self) -> Self {
        let (large, small) = if self.low > other.low { (self, other) } else { (other, self) };
        let gap = small.high - large.low;
        let low =
            if gap < -0.01 { large.low + (1.0 - 10f64.powf(gap)).log10() } else { MAY_BE_ZERO };
        let growth = (1.0 + 10f64.powf(-(self.high - other.high).abs())).log10();
        Self::between(low, self.high.max(other.high) + growth)
    }
}

impl Value for Size {
    fn of_number(n: LexInt) -> Self {
        let (whole, fraction) = n.log10();
        Self::between(if n.is_zero() { MAY_BE_ZERO } else { whole + fraction }, whole + fraction)
    }

    fn negation(self) -> Self {
        self
    }

    fn power(self, exponent: Self) -> Result<Self> {
        let (least, most) = exponent.magnitude();
        let low = if self.low > 0.0 { self.low * least } else { self.low };
        Self::between(low, self.high * most).within_limit()
    }

    fn factorial(self) -> Result<Self> {
        let (least, most) = self.magnitude();
        Self::between(log10_factorial(least), log10_factorial(most) + 0.1).within_limit()
    }

    fn primorial(self) -> Result<Self> {
        let (least, most) = self.magnitude();
        Self::between(log10_primorial(least).0, log10_primorial(most).1).within_limit()
    }

    fn sum(self, mut terms: impl Operands<Self>) -> Result<Self, Stop> {
        terms.try_fold(self, |sum, term| Ok(sum.plus(term?.value)))
    }

    fn product(self, factors: impl Operands<Self>) -> Result<Self, Stop> {
        let mut product = self;
        for factor in factors {
            let Operand { value, inverse, .. } = factor?;
            product = if inverse {
                let low = product.within_limit()?.low - value.high;
                Self::between(low, product.high - value.low.max(0.0))
            } else {
                Self::between(product.low + value.low, product.high + value.high)
            };
        }
        Ok(product.within_limit()?)
    }
}
