//! Modular powers, inverses and the Kronecker symbol.

use crate::limits::Limit;
use crate::natural::{gcd, modular};
use crate::{Error, LexInt, Result};

static POWMOD: Limit = Limit::new(
    "The exponent, counted once for each digit of the modulus,",
    1_000_000_000,
    "digits",
);
static KRONECKER: Limit =
    Limit::new("The shorter argument of a Kronecker symbol", 100_000, "digits");

impl LexInt {
    /// `self^exponent` modulo `modulus`, in `0..|modulus|`. A negative exponent takes the inverse.
    pub fn pow_mod(&self, exponent: &Self, modulus: &Self) -> Result<Self> {
        POWMOD.check(exponent.digit_count().saturating_mul(modulus.digit_count()))?;
        let reduced;
        let base = if exponent.is_negative() {
            let missing = Error::Argument("base has no inverse for this modulus");
            reduced = self.inv_mod(modulus)?.ok_or(missing)?;
            &reduced
        } else if self.is_negative() || modulus.is_zero() {
            reduced = self.modulo(modulus)?;
            &reduced
        } else {
            self
        };
        if modulus.is_unit() {
            return Ok(Self::ZERO);
        }
        Ok(Self::from_parts(false, modular::pow(base.limbs(), exponent.limbs(), modulus.limbs())?))
    }

    /// The x in `0..|modulus|` with `self · x ≡ 1`, if there is one.
    pub fn inv_mod(&self, modulus: &Self) -> Result<Option<Self>> {
        if modulus.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let inverse = gcd::inverse((self.is_negative(), self.limbs()), modulus.limbs())?;
        Ok(inverse.map(|limbs| Self::from_parts(false, limbs)))
    }

    /// The Kronecker symbol (self / n): the Jacobi symbol for odd n, Legendre's for prime n.
    pub fn kronecker(&self, n: &Self) -> Result<i32> {
        KRONECKER.check(self.digit_count().min(n.digit_count()))?;
        if n.is_zero() || self.is_zero() {
            return Ok(i32::from(self.is_unit() || n.is_unit()));
        }
        if !self.is_odd() && !n.is_odd() {
            return Ok(0);
        }
        let (odd, twos) = if n.is_odd() {
            (None, 0)
        } else {
            n.split_twos().map(|(odd, twos)| (Some(odd), twos))?
        };
        let b = odd.as_ref().unwrap_or(n);
        let mut negate = twos % 2 == 1 && self.negates_two();
        negate ^= self.is_negative() && n.is_negative() != (b.low_limb() % 4 == 3);
        let symbol = if b.limbs().len() > self.limbs().len() + 1 {
            // Reciprocity puts the longer value on top, where one division shortens it.
            let (a, twos) = self.split_twos()?;
            negate ^= twos % 2 == 1 && b.negates_two();
            negate ^= a.low_limb() % 4 == 3 && b.low_limb() % 4 == 3;
            gcd::jacobi(b.limbs(), a.limbs())?
        } else {
            gcd::jacobi(self.limbs(), b.limbs())?
        };
        Ok(if negate { -symbol } else { symbol })
    }

    /// Whether (2 / self) is −1. 8 divides the limb base, so the low limb shows that.
    fn negates_two(&self) -> bool {
        matches!(self.low_limb() % 8, 3 | 5)
    }

    /// The odd part of a value that is not zero, and the power of two beside it.
    fn split_twos(&self) -> Result<(Self, u64)> {
        // The limb base holds 2^16, so the low limb can show no more than 15 twos for certain.
        let twos = match self.low_limb().trailing_zeros() {
            twos @ ..16 => twos.into(),
            _ => self.valuation(&2.into())?,
        };
        Ok((self.shift_right(&twos.into())?, twos))
    }
}
