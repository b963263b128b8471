//! Common divisors and multiples, and how often a factor divides.

use crate::natural::{self, BASE, gcd, rem_word};
use crate::{Error, LexInt, Result, Rounding, memory};

impl LexInt {
    /// The greatest common divisor, which is never negative. That of two zeros is zero.
    pub fn gcd(&self, other: &Self) -> Result<Self> {
        Ok(Self::from_parts(false, gcd::gcd(self.limbs(), other.limbs())?))
    }

    /// The least common multiple, which is never negative.
    pub fn lcm(&self, other: &Self) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::ZERO);
        }
        Ok(self.checked_div(&self.gcd(other)?)?.checked_mul(other)?.abs())
    }

    /// The GCD g, and x and y with `self · x + other · y = g` and x as close to zero as can be.
    pub fn gcd_ext(&self, other: &Self) -> Result<(Self, Self, Self)> {
        if other.is_zero() {
            return Ok((self.try_clone()?.abs(), self.signum().into(), Self::ZERO));
        }
        let (gcd, (negative, x)) = gcd::euclid(self.limbs(), other.limbs(), true)?;
        let gcd = Self::from_parts(false, gcd);
        let period = other.checked_div(&gcd)?.abs();
        let mut x = Self::from_parts(negative != self.is_negative(), x).modulo(&period)?;
        let twice = x.plus(&x)?;
        if twice > period || (twice == period && self.is_negative()) {
            x = x.minus(&period)?;
        }
        let y = gcd.minus(&self.times(&x)?)?.checked_div(other)?;
        Ok((gcd, x, y))
    }

    /// How many times `factor` divides `self`.
    pub fn valuation(&self, factor: &Self) -> Result<u64> {
        if factor.is_zero() || factor.is_unit() {
            return Err(Error::Argument("factor must not be 0, 1 or -1"));
        }
        if self.is_zero() {
            return Err(Error::Argument("every power of a factor divides zero"));
        }
        let [limb] = *factor.limbs() else { return Ok(self.without_powers(factor)?.0) };
        // A factor of the limb base divides the low limbs as often as the value, if they are enough.
        let per_limb = word_valuation(BASE, limb);
        let mut len = 1;
        while per_limb > 0 && len < self.limbs().len() {
            let low = Self::from_parts(false, natural::copy(natural::low(self.limbs(), len))?);
            let count = if low.is_zero() { u64::MAX } else { low.valuation_of_limb(limb)? };
            if count < per_limb * len as u64 {
                return Ok(count);
            }
            len *= 4;
        }
        self.valuation_of_limb(limb)
    }

    /// Counts in the largest power of the factor that fits a word. Most values take one remainder.
    fn valuation_of_limb(&self, limb: u64) -> Result<u64> {
        let exponent = u64::MAX.ilog(limb);
        let power = limb.pow(exponent);
        let (count, rest) = match rem_word(self.limbs(), power) {
            0 => self
                .without_powers(&power.into())
                .map(|(count, rest)| (count, rem_word(rest.limbs(), power)))?,
            rest => (0, rest),
        };
        Ok(count * u64::from(exponent) + word_valuation(rest, limb))
    }

    /// How often `factor` divides the value, and what is then left of it, modulo a power of `factor`.
    fn without_powers(&self, factor: &Self) -> Result<(u64, Self)> {
        // Divides by factor^1, ^2, ^4 … while they go in, then by the same powers in reverse.
        let mut rest = self.try_clone()?;
        let mut divide = |power: &Self| -> Result<(bool, usize)> {
            let (quotient, remainder) = rest.div_rem(power, Rounding::Trunc)?;
            let goes_in = remainder.is_zero();
            rest = if goes_in { quotient } else { remainder };
            Ok((goes_in, rest.digit_count()))
        };
        let (mut powers, mut power) = (Vec::new(), factor.try_clone()?);
        while let (true, digits_left) = divide(&power)? {
            let too_long = 2 * power.digit_count() - 1 > digits_left;
            let square = if too_long { None } else { Some(power.times(&power)?) };
            memory::push(&mut powers, power)?;
            let Some(square) = square else { break };
            power = square;
        }
        let mut count = (1 << powers.len()) - 1;
        for (i, power) in powers.iter().enumerate().rev() {
            count += u64::from(divide(power)?.0) << i;
        }
        Ok((count, rest))
    }
}

/// For a word that is not zero.
fn word_valuation(mut word: u64, factor: u64) -> u64 {
    let mut count = 0;
    while word.is_multiple_of(factor) {
        (word, count) = (word / factor, count + 1);
    }
    count
}
