//! Common divisors and multiples, and how often a factor divides.

use super::euclid::{Row, reduce};
use crate::binary;
use crate::limits::Limit;
use crate::natural::{Symbol, vector};
use crate::{Error, LexInt, Result, Rounding, memory};

static GCD: Limit = Limit::new("The shorter argument of a GCD", 10_000_000, "digits");

/// Limbs up to which Stein's algorithm measures faster than Euclid's.
pub(super) fn binary_limbs() -> usize {
    if vector::detect().is_some() { 26 } else { 500 }
}

impl LexInt {
    /// The greatest common divisor, which is never negative. That of two zeros is zero.
    pub fn gcd(&self, other: &Self) -> Result<Self> {
        let (long, short) =
            if self.limbs().len() < other.limbs().len() { (other, self) } else { (self, other) };
        if short.is_zero() || short.limbs().len() > binary_limbs() {
            return Ok(self.euclid(other, 0)?.value);
        }
        if let (Some(a), Some(b)) = (long.double(), short.double()) {
            return Ok(binary::double::gcd(a, b).into());
        }
        Ok(Self::from_parts(false, binary::gcd(long.limbs(), short.limbs())?))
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
        let Row { value: gcd, cofactors: [x, _] } = self.euclid(other, self.signum())?;
        let period = other.checked_div(&gcd)?.abs();
        let mut x = x.modulo(&period)?;
        let twice = x.plus(&x)?;
        if twice > period || (twice == period && self.is_negative()) {
            x = x.minus(&period)?;
        }
        let y = gcd.minus(&self.times(&x)?)?.checked_div(other)?;
        Ok((gcd, x, y))
    }

    /// The GCD, with the multiple of `self` in it if `cofactor` is the sign of `self`.
    pub(super) fn euclid(&self, other: &Self, cofactor: i32) -> Result<Row> {
        GCD.check(self.digit_count().min(other.digit_count()))?;
        let (a, b) = (self.try_clone()?.abs(), other.try_clone()?.abs());
        let mut rows = [Row::new(a, [cofactor, 0]), Row::new(b, [0, 0])];
        reduce(&mut rows, 0, &mut Symbol::default())?;
        let [gcd, _] = rows;
        Ok(gcd)
    }

    /// How many times `factor` divides `self`.
    pub fn valuation(&self, factor: &Self) -> Result<u64> {
        if factor.is_zero() || factor.is_unit() {
            return Err(Error::Argument("factor must not be 0, 1 or -1"));
        }
        if self.is_zero() {
            return Err(Error::Argument("every power of a factor divides zero"));
        }
        // Divides by factor^1, ^2, ^4 … while they go in, then by the same powers in reverse.
        let mut rest = self.try_clone()?;
        let mut divide = |power: &Self| -> Result<(bool, usize)> {
            let (quotient, remainder) = rest.div_rem(power, Rounding::Trunc)?;
            if remainder.is_zero() {
                rest = quotient;
            }
            Ok((remainder.is_zero(), rest.digit_count()))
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
        Ok(count)
    }
}
