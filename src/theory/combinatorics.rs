//! Factorials, primorials and binomial coefficients, as product trees.

use std::f64::consts::{LN_10, TAU};

use super::sieve::primes_up_to;
use crate::aggregate::Product;
use crate::interrupt::tick;
use crate::limits::{Limit, VALUE, check_log10};
use crate::natural::tuning::{BINOMIAL_RATIO, BINOMIAL_SIEVE};
use crate::{Error, LexInt, MAX_DIGITS, Result};

/// The largest n whose primes are listed, which takes seconds.
const SIEVE_BOUND: u64 = 1_000_000_000;

static FALLING: Limit =
    Limit::new("For n over 1000000000, the product n(n-1)...(n-k+1)", MAX_DIGITS, "digits");

impl LexInt {
    /// The factorial.
    pub fn factorial(&self) -> Result<Self> {
        if self.is_negative() {
            return Err(Error::Argument("factorial of a negative number is undefined"));
        }
        let n = self.unsigned_abs::<u64>().ok_or(VALUE.exceeded())?;
        check_log10(0.0, log10_factorial(n as f64))?;
        product_of(2..=n)
    }

    /// The primorial, written n#: the product of the primes up to and including `self`. 0# and 1# are 1.
    ///
    /// ```
    /// assert_eq!(lexint::LexInt::from(12).primorial()?, (2 * 3 * 5 * 7 * 11).into());
    /// # Ok::<(), lexint::Error>(())
    /// ```
    pub fn primorial(&self) -> Result<Self> {
        if self.is_negative() {
            return Err(Error::Argument("primorial of a negative number is undefined"));
        }
        let n = self.unsigned_abs::<u32>().ok_or(VALUE.exceeded())?;
        let (low, high) = log10_primorial(n.into());
        check_log10(0.0, low)?;
        if check_log10(0.0, high).is_err() {
            // Between the bounds, summing the logarithms is far quicker than the product.
            let mut sum = 0.0;
            for (i, p) in primes_up_to(n)?.enumerate() {
                tick(i)?;
                sum += (p as f64).log10();
            }
            // That is more than the rounding of 13 million additions.
            check_log10(0.0, sum - 0.2)?;
        }
        product_of(primes_up_to(n)?)
    }

    /// The binomial coefficient "self choose k". It is 0 for a negative k, and for a negative `self`
    /// it is (−1)^k times "k − self − 1 choose k".
    pub fn binomial(&self, k: &Self) -> Result<Self> {
        if self.is_negative() && !k.is_negative() {
            let top = k.minus(self)?.minus(&1.into())?;
            return Ok(top.binomial(k)?.with_sign(k.is_odd()));
        }
        if k.is_negative() || k > self {
            return Ok(Self::ZERO);
        }
        let k = k.min(&self.minus(k)?).unsigned_abs::<u32>().ok_or(VALUE.exceeded())?;
        let k = u64::from(k);
        let small = self.unsigned_abs::<u64>();
        if let Some(n) = small {
            let (estimate, error) = log10_binomial(n, k);
            check_log10(0.0, estimate - error)?;
            let (least, ratio) = (BINOMIAL_SIEVE.get() as u64, BINOMIAL_RATIO.get() as u64);
            if (least..=SIEVE_BOUND.min(k * ratio)).contains(&n) {
                return binomial_from_primes(n, k);
            }
        }
        let (whole, fraction) = self.minus(&k.into())?.log10();
        check_log10(whole * k as f64, fraction * k as f64).map_err(|_| FALLING.exceeded())?;
        let falling = match small {
            Some(n) => product_of((0..k).map(|i| n - i))?,
            None => {
                let mut product = Product::new(Vec::new());
                for i in 0..k {
                    tick(i as usize)?;
                    product.multiply(&self.minus(&i.into())?)?;
                }
                product.total()?
            }
        };
        falling.checked_div(&product_of(2..=k)?)
    }
}

/// By Legendre's formula for the power of each prime in a factorial.
fn binomial_from_primes(n: u64, k: u64) -> Result<LexInt> {
    let in_factorial = |mut n: u64, p: u64| {
        let mut count = 0;
        while n >= p {
            n /= p;
            count += n;
        }
        count
    };
    let primes = primes_up_to(n as u32)?;
    product_of(
        primes.map(|p| {
            p.pow((in_factorial(n, p) - in_factorial(k, p) - in_factorial(n - k, p)) as u32)
        }),
    )
}

/// Gathers factors in a double word before each goes into the tree.
fn product_of(factors: impl Iterator<Item = u64>) -> Result<LexInt> {
    let mut product = Product::new(Vec::new());
    let mut pending = 1u128;
    for (i, factor) in factors.enumerate() {
        tick(i)?;
        pending = match pending.checked_mul(factor.into()) {
            Some(gathered) => gathered,
            None => product.multiply(&pending.into()).map(|()| factor.into())?,
        };
    }
    product.multiply(&pending.into())?;
    product.total()
}

/// The decimal logarithm of n!, by Stirling's formula, which errs low by less than 0.04.
pub(crate) fn log10_factorial(n: f64) -> f64 {
    let n = n.max(1.0);
    (n * (n.ln() - 1.0) + 0.5 * (TAU * n).ln()) / LN_10
}

/// Bounds on the decimal logarithm of n#. The natural one is Chebyshev's θ(n), which lies between
/// n − 3√n and n for every n whose primorial is near the size limit or under it.
pub(crate) fn log10_primorial(n: f64) -> (f64, f64) {
    ((n - 3.0 * n.sqrt()).max(0.0) / LN_10, n / LN_10)
}

/// The decimal logarithm of "n choose k" for k ≤ n, by Stirling's series, and a bound on its error.
pub(crate) fn log10_binomial(n: u64, k: u64) -> (f64, f64) {
    let k = k.min(n - k);
    if k == 0 {
        return (0.0, 0.0);
    }
    let (n, k, rest) = (n as f64, k as f64, (n - k) as f64);
    let ln = k * (n / k).ln() - rest * (-k / n).ln_1p()
        + 0.5 * (n / (TAU * k * rest)).ln()
        + (1.0 / n - 1.0 / k - 1.0 / rest) / 12.0;
    (ln / LN_10, 0.01 / k.powi(3) + 1e-13 * ln)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bounds_on_a_primorial_hold_past_the_limit() {
        let mut sum = 0.0;
        for p in primes_up_to(231_000_000).unwrap().map(|p| p as f64) {
            let (low, high) = log10_primorial(p);
            assert!(low <= sum && sum + p.log10() <= high, "{p}");
            sum += p.log10();
        }
        assert!(log10_primorial(231e6).0 > MAX_DIGITS as f64);
    }
}
