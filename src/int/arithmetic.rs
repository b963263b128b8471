//! Signed arithmetic.
//!
//! The `checked_` methods enforce the size limit. `plus`, `minus` and `times` do not, because an
//! algorithm's intermediate values may be longer than its result.

use super::LexInt;
use crate::limits::{VALUE, check_log10};
use crate::natural::{self, LIMB_DIGITS, POW10};
use crate::{Error, MAX_DIGITS, Result};

/// Which way a quotient is rounded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Rounding {
    /// Toward zero: the remainder has the dividend's sign.
    #[default]
    Trunc,
    /// Down: the remainder has the divisor's sign.
    Floor,
    /// Up: the remainder has the opposite of the divisor's sign.
    Ceil,
}

impl LexInt {
    /// `self + other`.
    #[inline]
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.plus(other)?.within_limit()
    }

    /// `self + other`, reusing the memory of the larger.
    #[doc(hidden)]
    pub fn into_sum(self, other: Self) -> Result<Self> {
        let swap = natural::compare(&self.limbs, &other.limbs).is_lt();
        let (large, small) = if swap { (other, self) } else { (self, other) };
        let limbs =
            natural::add_in_place(large.limbs, &small.limbs, large.negative != small.negative)?;
        Self::from_parts(large.negative, limbs).within_limit()
    }

    /// `self − other`.
    #[inline]
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.minus(other)?.within_limit()
    }

    /// `self · other`.
    #[inline]
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        if (self.limbs.len() + other.limbs.len()) * LIMB_DIGITS > MAX_DIGITS {
            let (a, b) = (self.log10(), other.log10());
            check_log10(a.0 + b.0, a.1 + b.1)?;
        }
        self.times(other)?.within_limit()
    }

    /// The quotient, rounded toward zero.
    pub fn checked_div(&self, divisor: &Self) -> Result<Self> {
        if divisor.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let quotient = natural::div(&self.limbs, &divisor.limbs)?;
        Ok(Self::from_parts(self.negative != divisor.negative, quotient))
    }

    /// The remainder, with the sign of `self`.
    pub fn checked_rem(&self, divisor: &Self) -> Result<Self> {
        if let [limb] = divisor.limbs[..] {
            return Ok(Self::from(natural::rem_word(&self.limbs, limb)).with_sign(self.negative));
        }
        Ok(self.div_rem(divisor, Rounding::Trunc)?.1)
    }

    /// The quotient q and remainder r with `self = q · divisor + r`.
    pub fn div_rem(&self, divisor: &Self, rounding: Rounding) -> Result<(Self, Self)> {
        if divisor.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let (quotient, remainder) = natural::div_rem(&self.limbs, &divisor.limbs)?;
        let negative = self.negative != divisor.negative;
        let away_from_zero = if negative { Rounding::Floor } else { Rounding::Ceil };
        if rounding != away_from_zero || remainder.is_empty() {
            return Ok((
                Self::from_parts(negative, quotient),
                Self::from_parts(self.negative, remainder),
            ));
        }
        Ok((
            Self::from_parts(negative, natural::add(&quotient, &[1])?),
            Self::from_parts(!self.negative, natural::abs_diff(&divisor.limbs, &remainder)?.1),
        ))
    }

    /// `self` to the power `exponent`. 0⁰ is 1. Only 1 and −1 have negative powers.
    pub fn pow(&self, exponent: &Self) -> Result<Self> {
        if self.is_unit() || exponent.is_zero() {
            return Ok(Self::from(1).with_sign(self.negative && exponent.is_odd()));
        }
        match (self.is_zero(), exponent.negative) {
            (true, true) => Err(Error::DivisionByZero),
            (true, false) => Ok(Self::ZERO),
            (false, true) => {
                Err(Error::Argument("a negative power of this base is not an integer"))
            }
            (false, false) => {
                let exponent = u64::try_from(exponent).map_err(|_| VALUE.exceeded())?;
                let (whole, fraction) = self.log10();
                // The margin covers rounding in a fraction close to zero, as for 1000…01.
                check_log10(
                    whole * exponent as f64,
                    (fraction - 1e-15).max(0.0) * exponent as f64,
                )?;
                self.raised(exponent)?.within_limit()
            }
        }
    }

    #[inline]
    pub(crate) fn plus(&self, other: &Self) -> Result<Self> {
        self.plus_signed(other.negative, &other.limbs)
    }

    #[inline]
    pub(crate) fn minus(&self, other: &Self) -> Result<Self> {
        self.plus_signed(!other.negative, &other.limbs)
    }

    #[inline(always)]
    fn plus_signed(&self, negative: bool, limbs: &[u64]) -> Result<Self> {
        let (negative, sum) = natural::add_signed((self.negative, &self.limbs), (negative, limbs))?;
        Ok(Self::from_parts(negative, sum))
    }

    #[inline]
    pub(crate) fn times(&self, other: &Self) -> Result<Self> {
        let product = natural::mul(&self.limbs, &other.limbs)?;
        Ok(Self::from_parts(self.negative != other.negative, product))
    }

    pub(crate) fn raised(&self, exponent: u64) -> Result<Self> {
        let power = natural::pow(&self.limbs, exponent)?;
        Ok(Self::from_parts(self.negative && exponent % 2 == 1, power))
    }

    pub(crate) fn times_pow10(&self, places: usize) -> Result<Self> {
        let scaled = natural::mul(&self.limbs, &[POW10[places % LIMB_DIGITS]])?;
        Ok(Self::from_parts(self.negative, natural::shifted(&scaled, places / LIMB_DIGITS)?))
    }

    /// The nearest integer to the quotient. A half goes away from zero.
    pub(crate) fn rounded_div(&self, divisor: &Self) -> Result<Self> {
        let half = divisor.checked_div(&2.into())?.with_sign(self.negative);
        self.plus(&half)?.checked_div(divisor)
    }

    /// The remainder in `0..|modulus|`.
    pub(crate) fn modulo(&self, modulus: &Self) -> Result<Self> {
        let rounding = if modulus.negative { Rounding::Ceil } else { Rounding::Floor };
        Ok(self.div_rem(modulus, rounding)?.1)
    }
}
