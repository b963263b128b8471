//! Integer roots and perfect powers.

use std::f64::consts::LOG2_10;

use num_modular::ModularPow;

use super::sieve::primes_up_to;
use crate::interrupt::poll;
use crate::limits::Limit;
use crate::natural::gcd::double;
use crate::natural::{self, rem_word};
use crate::{Error, LexInt, Result};

static POWER: Limit = Limit::new("A number tested for being a power", 1_000_000, "digits");

const EVEN_ROOT: Error = Error::Argument("cannot take an even root of a negative number");

/// Digits in a root that a float estimates to well within a unit.
const FLOAT_DIGITS: usize = 12;

impl LexInt {
    /// The square root, rounded down.
    pub fn sqrt(&self) -> Result<Self> {
        if self.is_negative() {
            return Err(EVEN_ROOT);
        }
        Ok(self.magnitude_root(2)?.0)
    }

    /// The root of the given degree, rounded toward zero.
    pub fn root(&self, degree: &Self) -> Result<Self> {
        if degree.signum() <= 0 {
            return Err(Error::Argument("degree of a root must be at least 1"));
        }
        if self.is_negative() && !degree.is_odd() {
            return Err(EVEN_ROOT);
        }
        let root = self.magnitude_root(degree.unsigned_abs().unwrap_or(u64::MAX))?.0;
        Ok(root.with_sign(self.is_negative()))
    }

    /// Whether the value is the square of an integer.
    pub fn is_square(&self) -> Result<bool> {
        if self.is_negative() || !can_end_a_square(self.low_limb()) {
            return Ok(false);
        }
        // The base is 1 modulo each of these primes, so the sum of the limbs has the value's remainder.
        const PRIMES: [u32; 6] = [3, 11, 17, 73, 101, 137];
        const PRODUCT: u64 = 3 * 11 * 17 * 73 * 101 * 137;
        let sums = self.limbs().chunks(1024).map(|limbs| limbs.iter().sum::<u64>() % PRODUCT);
        let rest = (sums.sum::<u64>() % PRODUCT) as u32;
        let plausible = PRIMES.iter().all(|&p| double::jacobi((rest % p).into(), p.into()) >= 0);
        Ok(plausible && self.is_power_of_degree(2)?)
    }

    /// Whether the value is a^k for integers a and k with k > 1. So are 0, 1 and −1.
    pub fn is_power(&self) -> Result<bool> {
        POWER.check(self.digit_count())?;
        if self.is_zero() || self.is_unit() {
            return Ok(true);
        }
        const CHECK_PRIME: u64 = (1 << 61) - 1;
        let magnitude = self.try_clone()?.abs();
        let residue = rem_word(self.limbs(), CHECK_PRIME);
        let max_degree = (self.digit_count() as f64 * LOG2_10) as u32;
        for degree in primes_up_to(max_degree)?.skip(self.is_negative().into()) {
            poll()?;
            // Most degrees have a short root, whose estimate is checked without reading the digits.
            let plausible = magnitude.estimate_root(degree).is_none_or(|estimate| {
                (estimate.round() as u64).powm(degree, &CHECK_PRIME) == residue
            });
            if plausible && magnitude.is_power_of_degree(degree)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// For a value that is not negative and a prime degree.
    fn is_power_of_degree(&self, degree: u64) -> Result<bool> {
        // Modulo a prime p = j · degree + 1, only one residue in `degree` is such a power.
        let is_prime = |n: &u64| (2..=n.isqrt()).all(|factor| !n.is_multiple_of(factor));
        for p in (1..).map(|j| 2 * j * degree + 1).filter(is_prime).take(8) {
            poll()?;
            if rem_word(self.limbs(), p).powm((p - 1) / degree, &p) > 1 {
                return Ok(false);
            }
        }
        Ok(self.magnitude_root(degree)?.1)
    }

    /// The root as a float, if it is short enough for that.
    fn estimate_root(&self, degree: u64) -> Option<f64> {
        let (whole, fraction) = self.log10();
        let (places, rest) = (whole as u64 / degree, whole as u64 % degree);
        let leading = 10f64.powf((rest as f64 + fraction) / degree as f64);
        (places < FLOAT_DIGITS as u64).then(|| leading * 10f64.powi(places as i32))
    }

    /// The root of the magnitude, rounded down, and whether it is exact.
    #[inline]
    fn magnitude_root(&self, degree: u64) -> Result<(Self, bool)> {
        if degree == 1 || self.is_zero() {
            return Ok((self.try_clone()?.abs(), true));
        }
        let digits = self.digit_count();
        if degree as f64 > digits as f64 * LOG2_10 + 1.0 {
            return Ok((1.into(), self.is_unit()));
        }
        let (root, exact) = natural::root(self.limbs(), digits, degree as usize)?;
        Ok((Self::from_parts(false, root), exact))
    }
}

/// Whether a square can have this lowest limb. Thirteen values in fourteen cannot.
#[inline]
pub(crate) fn can_end_a_square(limb: u64) -> bool {
    // An odd square is 1 modulo 8, and the limb shows sixteen bits.
    let twos = limb.trailing_zeros();
    let by_two = (twos > 13) | (twos.is_multiple_of(2) & (limb.wrapping_shr(twos) % 8 == 1));
    let by_five = matches!(limb % 5, 1 | 4) | limb.is_multiple_of(25);
    by_two & by_five
}
