//! Fibonacci and Lucas numbers, by doubling the index.

use std::f64::consts::GOLDEN_RATIO;

use crate::limits::check_log10;
use crate::{LexInt, Result};

impl LexInt {
    /// The Fibonacci number with this index, which may be negative.
    pub fn fibonacci(&self) -> Result<Self> {
        let (value, _) = self.fibonacci_pair(-0.5 * 5f64.log10())?;
        value.with_sign(self.is_negative() && !self.is_odd()).within_limit()
    }

    /// The Lucas number with this index, which may be negative.
    pub fn lucas(&self) -> Result<Self> {
        let (value, previous) = self.fibonacci_pair(0.0)?;
        let lucas = value.plus(&previous.plus(&previous)?)?;
        lucas.with_sign(self.is_negative() && self.is_odd()).within_limit()
    }

    /// F(n) and F(n − 1) for n = |self|, if a result of φ^n · 10^log_scale is within the limit.
    fn fibonacci_pair(&self, log_scale: f64) -> Result<(Self, Self)> {
        let n = self.unsigned_abs().unwrap_or(u64::MAX);
        check_log10(0.0, n as f64 * GOLDEN_RATIO.log10() + log_scale)?;
        let (mut value, mut previous, mut odd) = (Self::ZERO, Self::from(1), false);
        for bit in (0..u64::BITS - n.leading_zeros()).rev() {
            // F(2k − 1) = F(k)² + F(k − 1)² and F(2k + 1) = 4F(k)² − F(k − 1)² + 2(−1)^k.
            let (a, b) = (value.times(&value)?, previous.times(&previous)?);
            let below = a.plus(&b)?;
            let above = a.times(&4.into())?.minus(&b)?.plus(&if odd { -2 } else { 2 }.into())?;
            let even = above.minus(&below)?;
            odd = n >> bit & 1 == 1;
            (value, previous) = if odd { (above, even) } else { (even, below) };
        }
        Ok((value, previous))
    }
}
