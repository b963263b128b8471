//! Modular powers, inverses and the Kronecker symbol.

use num_modular::ModularPow;

use super::divisors::BINARY_LIMBS;
use super::euclid::Row;
use crate::interrupt::poll;
use crate::limits::Limit;
use crate::natural::{self, Divisor};
use crate::{Error, LexInt, Result, binary, memory};

static POWMOD: Limit = Limit::new(
    "The exponent, counted once for each digit of the modulus,",
    1_000_000_000,
    "digits",
);
static KRONECKER: Limit =
    Limit::new("The shorter argument of a Kronecker symbol", 100_000, "digits");

/// Arithmetic on residues of one positive modulus.
pub(super) struct Ring<'a> {
    modulus: &'a LexInt,
    divisor: Divisor<'a>,
}

impl<'a> Ring<'a> {
    pub fn new(modulus: &'a LexInt) -> Result<Self> {
        Ok(Self { modulus, divisor: Divisor::new(modulus.limbs())? })
    }

    pub fn reduce(&self, n: &LexInt) -> Result<LexInt> {
        poll()?;
        let rest = LexInt::from_parts(n.is_negative(), self.divisor.rem(n.limbs())?);
        if rest.is_negative() { rest.plus(self.modulus) } else { Ok(rest) }
    }

    pub fn mul(&self, a: &LexInt, b: &LexInt) -> Result<LexInt> {
        self.reduce(&a.times(b)?)
    }

    /// Takes the exponent four bits at a time.
    fn pow(&self, base: &LexInt, exponent: &LexInt) -> Result<LexInt> {
        let mut table = memory::with_capacity(16)?;
        table.push(self.reduce(&1.into())?);
        let mut power = table[0].try_clone()?;
        for word in natural::to_words(exponent.limbs())?.iter().rev() {
            for shift in (0..64).step_by(4).rev() {
                for _ in 0..4 {
                    power = self.mul(&power, &power)?;
                }
                let window = (word >> shift & 15) as usize;
                while table.len() <= window {
                    table.push(self.mul(&table[table.len() - 1], base)?);
                }
                if window != 0 {
                    power = self.mul(&power, &table[window])?;
                }
            }
        }
        Ok(power)
    }
}

impl LexInt {
    /// `self^exponent` modulo `modulus`, in `0..|modulus|`. A negative exponent takes the inverse.
    pub fn pow_mod(&self, exponent: &Self, modulus: &Self) -> Result<Self> {
        POWMOD.check(exponent.digit_count().saturating_mul(modulus.digit_count()))?;
        let modulus = modulus.try_clone()?.abs();
        let base = match exponent.is_negative() {
            true => self
                .inv_mod(&modulus)?
                .ok_or(Error::Argument("base has no inverse for this modulus"))?,
            false => self.modulo(&modulus)?,
        };
        if modulus.is_unit() {
            return Ok(Self::ZERO);
        }
        let words = (
            base.unsigned_abs::<u64>(),
            exponent.unsigned_abs::<u64>(),
            modulus.unsigned_abs::<u64>(),
        );
        if let (Some(base), Some(exponent), Some(modulus)) = words {
            return Ok(base.powm(exponent, &modulus).into());
        }
        if binary::pow_is_brief(exponent.limbs(), modulus.limbs()) {
            let power = binary::pow_mod(base.limbs(), exponent.limbs(), modulus.limbs())?;
            return Ok(Self::from_parts(false, power));
        }
        Ring::new(&modulus)?.pow(&base, exponent)
    }

    /// The x in `0..|modulus|` with `self · x ≡ 1`, if there is one.
    pub fn inv_mod(&self, modulus: &Self) -> Result<Option<Self>> {
        if modulus.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let inverse = if modulus.limbs().len() > BINARY_LIMBS {
            let rest = self.checked_rem(modulus)?;
            let Row { value, cofactors: [inverse, _] } = rest.euclid(modulus, rest.signum())?;
            value.is_unit().then_some(inverse)
        } else if modulus.is_odd() {
            self.binary_inverse(modulus)?
        } else if self.is_odd() {
            // If modulus · y = 1 + rest · k, then −k is the inverse of `rest`.
            let rest = self.checked_rem(modulus)?;
            let solve = |y: Self| Self::from(1).minus(&modulus.times(&y)?)?.checked_div(&rest);
            modulus.binary_inverse(&rest)?.map(solve).transpose()?
        } else {
            None
        };
        inverse.map(|inverse| inverse.modulo(modulus)).transpose()
    }

    /// Some inverse for an odd modulus, of either sign.
    fn binary_inverse(&self, modulus: &Self) -> Result<Option<Self>> {
        let inverse = binary::inverse(self.limbs(), modulus.limbs())?;
        Ok(inverse.map(|(negative, limbs)| Self::from_parts(negative != self.is_negative(), limbs)))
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
        // 8 divides the limb base, so the low limb gives a magnitude modulo 8.
        let two_over = |odd: &Self| matches!(odd.low_limb() % 8, 3 | 5);
        let (mut b, twos) = n.try_clone()?.abs().split_twos()?;
        let mut negate =
            (self.is_negative() && n.is_negative()) != (twos % 2 == 1 && two_over(self));
        let mut a = self.try_clone()?.abs();
        negate ^= self.is_negative() && b.low_limb() % 4 == 3;
        if b.limbs().len() > a.limbs().len() + 1 {
            // Reciprocity puts the longer value on top, where one division shortens it.
            let (odd, twos) = a.split_twos()?;
            negate ^= twos % 2 == 1 && two_over(&b);
            negate ^= odd.low_limb() % 4 == 3 && b.low_limb() % 4 == 3;
            (a, b) = (b, odd);
        }
        Ok(binary::jacobi(a.limbs(), b.limbs())? * if negate { -1 } else { 1 })
    }

    /// The odd part of a positive value, and the power of two beside it.
    pub(super) fn split_twos(self) -> Result<(Self, u64)> {
        // The limb base holds 2^16, so the low limb can show no more than 15 twos for certain.
        let twos = match self.low_limb().trailing_zeros() {
            0 => return Ok((self, 0)),
            twos @ 1..16 => twos.into(),
            _ => self.valuation(&2.into())?,
        };
        Ok((self.shift_right(&twos.into())?, twos))
    }
}
