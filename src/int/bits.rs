//! Bit operations, on two's complement with endless sign bits.
//!
//! Shifts, single bits and wrapping are arithmetic with a power of two, and stay in decimal.

use std::f64::consts::LOG10_2;

use super::{LexInt, Rounding};
use crate::limits::{MAX_BITS, VALUE, check_log10};
use crate::natural::tuning::SHIFT_DIVISION;
use crate::natural::{self, LIMB_DIGITS, bit_length};
use crate::{Error, Result};

impl LexInt {
    /// Bitwise AND.
    pub fn checked_and(&self, other: &Self) -> Result<Self> {
        self.bitwise(other, |a, b| a & b)
    }

    /// Bitwise OR.
    pub fn checked_or(&self, other: &Self) -> Result<Self> {
        self.bitwise(other, |a, b| a | b)
    }

    /// Bitwise exclusive OR.
    pub fn checked_xor(&self, other: &Self) -> Result<Self> {
        self.bitwise(other, |a, b| a ^ b)
    }

    /// Bitwise NOT, which is `−self − 1`.
    pub fn checked_not(&self) -> Result<Self> {
        Self::from(-1).checked_sub(self)
    }

    fn bitwise(&self, other: &Self, combine: impl Fn(u64, u64) -> u64) -> Result<Self> {
        // A value never has more words than limbs.
        let len = self.limbs.len().max(other.limbs.len()) + 1;
        let mut words = self.to_twos_complement(len)?;
        let others = other.to_twos_complement(len)?;
        words.iter_mut().zip(&others).for_each(|(a, &b)| *a = combine(*a, b));
        Self::from_twos_complement(words)
    }

    /// `self · 2^count`. A negative count shifts right.
    pub fn shift_left(&self, count: &Self) -> Result<Self> {
        self.shift(count, !count.negative)
    }

    /// `self / 2^count`, rounded down. A negative count shifts left.
    pub fn shift_right(&self, count: &Self) -> Result<Self> {
        self.shift(count, count.negative)
    }

    fn shift(&self, count: &Self, left: bool) -> Result<Self> {
        let count = count.unsigned_abs().unwrap_or(u64::MAX);
        if self.is_zero() || (!left && self.surely_below_pow2(count)) {
            Ok(Self::from(-i32::from(self.negative)))
        } else if left {
            let (whole, fraction) = self.log10();
            check_log10(whole, fraction + count as f64 * LOG10_2)?;
            self.times(&pow2(count)?)?.within_limit()
        } else if count <= SHIFT_DIVISION.get() as u64 {
            let mut limbs = natural::copy(&self.limbs)?;
            let round_away = natural::halve(&mut limbs, count)? && self.negative;
            let truncated = Self::from_parts(self.negative, natural::trimmed(limbs));
            if round_away { truncated.minus(&1.into()) } else { Ok(truncated) }
        } else {
            Ok(self.div_rem(&pow2(count)?, Rounding::Floor)?.0)
        }
    }

    /// Whether the digit count alone shows that the magnitude is less than 2^bits.
    fn surely_below_pow2(&self, bits: u64) -> bool {
        self.digit_count() as f64 + 1e-6 < bits as f64 * LOG10_2
    }

    /// The number of one bits. A negative number has endlessly many, and is refused.
    pub fn bit_count(&self) -> Result<u64> {
        if self.negative {
            return Err(Error::Argument("a negative number has infinitely many one bits"));
        }
        Ok(natural::to_words(&self.limbs)?.iter().map(|word| u64::from(word.count_ones())).sum())
    }

    /// The number of bits in the magnitude. Zero has none.
    pub fn bit_length(&self) -> Result<u64> {
        let (whole, fraction) = self.log10();
        let log2 = (whole + fraction) / LOG10_2;
        // The estimate decides unless the value is very close to a power of two.
        if (1e-5..1.0 - 1e-5).contains(&log2.fract()) {
            return Ok(log2 as u64 + 1);
        }
        Ok(bit_length(&natural::to_words(&self.limbs)?))
    }

    /// The bit worth 2^index.
    pub fn bit(&self, index: u64) -> Result<bool> {
        // 2^k divides 10^k, so the last k digits decide the last k bits.
        let len = usize::try_from(index / LIMB_DIGITS as u64 + 1).unwrap_or(usize::MAX);
        let low = natural::low(&self.limbs, len);
        let low = Self::from_parts(self.negative, natural::copy(low)?);
        Ok(low.shift_right(&index.into())?.is_odd())
    }

    /// The value with the bit worth 2^index set or cleared.
    pub fn with_bit(&self, index: u64, value: bool) -> Result<Self> {
        if self.bit(index)? == value {
            return self.try_clone();
        }
        // Beyond this the result is too long whatever `self` takes away from it.
        check_log10(0.0, index.saturating_sub(1) as f64 * LOG10_2)?;
        self.checked_add(&pow2(index)?.with_sign(!value))
    }

    /// The index of the first bit from `start` upward that equals `value`.
    pub fn scan_bit(&self, value: bool, start: u64) -> Result<Option<u64>> {
        let words = self.to_twos_complement(0)?;
        if start / 64 >= words.len() as u64 {
            return Ok((value == self.negative).then_some(start));
        }
        let mut wanted = u64::MAX << (start % 64);
        for (i, &word) in words.iter().enumerate().skip((start / 64) as usize) {
            let found = wanted & if value { word } else { !word };
            if found != 0 {
                return Ok(Some(64 * i as u64 + u64::from(found.trailing_zeros())));
            }
            wanted = u64::MAX;
        }
        Ok(None)
    }

    /// What an integer of `bits` bits would hold, and whether that differs from `self`.
    pub fn wrap(&self, bits: u64, signed: bool) -> Result<(Self, bool)> {
        if bits == 0 {
            return Err(Error::Argument("bit width must be at least 1"));
        }
        if self.surely_below_pow2(bits - 1) && (signed || !self.negative) {
            return Ok((self.try_clone()?, false));
        }
        if bits > MAX_BITS + 2 {
            return Err(VALUE.exceeded());
        }
        let modulus = pow2(bits)?;
        let mut value = self.modulo(&modulus)?;
        if signed && value.plus(&value)? >= modulus {
            value = value.minus(&modulus)?;
        }
        let overflow = value != *self;
        Ok((value.within_limit()?, overflow))
    }
}

fn pow2(exponent: u64) -> Result<LexInt> {
    // Starting from the largest power that fits a limb saves the first squarings.
    const STEP: u64 = 53;
    LexInt::from(1u64 << STEP).raised(exponent / STEP)?.times(&(1u64 << (exponent % STEP)).into())
}
