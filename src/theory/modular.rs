//! Modular powers, inverses and the Kronecker symbol.

use num_modular::ModularPow;

use super::euclid::{Row, reduce};
use crate::limits::Limit;
use crate::natural::gcd::{Symbol, double, stein};
use crate::natural::modular::{Ring, dashu, double_montgomery};
use crate::natural::tuning::{GCD_LEHMER, INVERSE_STEIN, MONTGOMERY_EXPONENT};
use crate::natural::{self, LIMB_DIGITS};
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
        } else if self.is_negative()
            || self.limbs().len() > modulus.limbs().len()
            || modulus.is_zero()
        {
            reduced = self.modulo(modulus)?;
            &reduced
        } else {
            self
        };
        if modulus.is_unit() {
            return Ok(Self::ZERO);
        }
        if let [Some(base), Some(exponent), Some(m)] = [base, exponent, modulus].map(Self::double) {
            if let (Ok(exponent), Ok(word)) = (u64::try_from(exponent), u64::try_from(m)) {
                return Ok(((base % m) as u64).powm(exponent, &word).into());
            } else if modulus.is_odd() && m < double_montgomery::POWER_BOUND {
                return Ok(double_montgomery::pow(base, exponent, m).into());
            }
        }
        if exponent.is_zero() {
            return Ok(1.into());
        }
        // The low limb can show up to 15 twos for certain.
        let twos = modulus.low_limb().trailing_zeros();
        let is_long = exponent.limbs().len() > 1 && modulus.limbs().len() > 1;
        if is_long && (1..LIMB_DIGITS as u32).contains(&twos) {
            return base.pow_mod_in_parts(&exponent.try_clone()?.abs(), modulus, twos);
        }
        if !modulus.is_odd() && dashu::pow_suits(exponent.limbs(), modulus.limbs()) {
            let power = dashu::pow_mod(base.limbs(), exponent.limbs(), modulus.limbs())?;
            return Ok(Self::from_parts(false, power));
        }
        let exponent = natural::to_words(exponent.limbs())?;
        let ring = match natural::bit_length(&exponent) {
            bits if bits < MONTGOMERY_EXPONENT.get() as u64 => Ring::decimal(modulus.limbs())?,
            _ => Ring::new(modulus.limbs())?,
        };
        let power = ring.pow(ring.residue(base.limbs())?, &exponent)?;
        Ok(Self::from_parts(false, ring.value(&power)?))
    }

    /// Joins the powers modulo 2^`twos` and modulo the odd part, for which there is Montgomery's form.
    fn pow_mod_in_parts(&self, exponent: &Self, modulus: &Self, twos: u32) -> Result<Self> {
        let even = Self::from(1 << twos);
        let odd = modulus.checked_div(&even)?.abs();
        let power = self.pow_mod(exponent, &odd)?;
        let gap = self.pow_mod(exponent, &even)?.minus(&power)?;
        let inverse = odd.inv_mod(&even)?.expect("an odd number has one");
        power.plus(&gap.times(&inverse)?.modulo(&even)?.times(&odd)?)
    }

    /// The x in `0..|modulus|` with `self · x ≡ 1`, if there is one.
    pub fn inv_mod(&self, modulus: &Self) -> Result<Option<Self>> {
        if modulus.is_zero() {
            return Err(Error::DivisionByZero);
        }
        if let (Some(a), Some(m)) = (self.double(), modulus.double())
            && m >> INVERSE_STEIN.get() == 0
        {
            let signed = |x| if self.is_negative() && x != 0 { m - x } else { x };
            return Ok(double::inverse(a, m).map(|x| signed(x).into()));
        }
        let inverse = if modulus.limbs().len() > GCD_LEHMER.get() {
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
        let least = |x: Self| match natural::compare(x.limbs(), modulus.limbs()).is_lt() {
            true if x.is_negative() => natural::abs_diff(modulus.limbs(), x.limbs())
                .map(|(_, x)| Self::from_parts(false, x)),
            true => Ok(x),
            false => x.modulo(modulus),
        };
        inverse.map(least).transpose()
    }

    /// Some inverse for an odd modulus, of either sign.
    fn binary_inverse(&self, modulus: &Self) -> Result<Option<Self>> {
        let inverse = stein::inverse(self.limbs(), modulus.limbs())?;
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
            b.jacobi(&a)?
        } else {
            self.jacobi(b)?
        };
        Ok(if negate { -symbol } else { symbol })
    }

    /// Whether (2 / self) is −1. 8 divides the limb base, so the low limb shows that.
    fn negates_two(&self) -> bool {
        matches!(self.low_limb() % 8, 3 | 5)
    }

    /// The Jacobi symbol of the magnitudes, for an odd `n`.
    fn jacobi(&self, n: &Self) -> Result<i32> {
        if let (Some(a), Some(b)) = (self.double(), n.double()) {
            return Ok(double::jacobi(a, b));
        }
        if n.limbs().len() <= GCD_LEHMER.get() {
            return stein::jacobi(self.limbs(), n.limbs());
        }
        let mut symbol = Symbol::new(self.low_limb(), n.low_limb());
        let mut rows = [self.try_clone()?, n.try_clone()?].map(|n| Row::new(n.abs(), [0, 0]));
        reduce(&mut rows, 0, &mut symbol)?;
        Ok(if rows[0].value.is_unit() { symbol.value() } else { 0 })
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
