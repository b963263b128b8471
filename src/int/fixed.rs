//! Quotients with decimal places.

use super::LexInt;
use crate::format::text;
use crate::limits::VALUE;
use crate::natural::{LIMB_DIGITS, POW10};
use crate::{Error, Result, Rounding};

impl LexInt {
    /// `self / divisor` in units of 10^−`places`, with a half rounded away from zero.
    ///
    /// ```
    /// use lexint::LexInt;
    ///
    /// assert_eq!(LexInt::from(2).ratio(&3.into(), 4)?.scale(4)?, "0.6667");
    /// # Ok::<(), lexint::Error>(())
    /// ```
    pub fn ratio(&self, divisor: &Self, places: i32) -> Result<Self> {
        if divisor.is_zero() {
            return Err(Error::DivisionByZero);
        }
        // The result has this many digits, or one more.
        let digits = self.digit_count() as i64 - divisor.digit_count() as i64 + i64::from(places);
        if self.is_zero() || digits < -1 {
            return Ok(Self::ZERO);
        }
        VALUE.check(digits.max(0) as usize)?;
        let shift = places.unsigned_abs() as usize;
        let zeros = divisor.digit_count() - 1;
        let units = match places {
            ..0 => self.rounded_div(&divisor.times_pow10(shift)?),
            _ if zeros <= shift && divisor.is_power_of_ten() => {
                Ok(self.times_pow10(shift - zeros)?.with_sign(self.negative != divisor.negative))
            }
            _ => self.times_pow10(shift)?.rounded_div(divisor),
        };
        units?.within_limit()
    }

    /// Ignores the sign.
    fn is_power_of_ten(&self) -> bool {
        let Some((top, rest)) = self.limbs.split_last() else { return false };
        POW10.contains(top) && rest.iter().all(|&limb| limb == 0)
    }

    /// How many zeros the value ends with, up to `most`.
    fn trailing_zeros(&self, most: usize) -> usize {
        let is_zero = |&i: &usize| {
            let limb = self.limbs.get(i / LIMB_DIGITS);
            limb.is_some_and(|limb| (limb / POW10[i % LIMB_DIGITS]).is_multiple_of(10))
        };
        (0..most).take_while(is_zero).count()
    }
}

/// A decimal fraction, as PostgreSQL's `numeric` holds one: `units` × 10^−`places`.
#[derive(Debug, PartialEq)]
pub struct Fixed {
    /// The digits without the point.
    pub units: LexInt,
    /// How many of them follow the point.
    pub places: usize,
}

impl From<LexInt> for Fixed {
    fn from(units: LexInt) -> Self {
        Self { units, places: 0 }
    }
}

impl Fixed {
    /// The most places that a quotient gets, as in `numeric`.
    pub const MAX_QUOTIENT_PLACES: usize = 1000;

    /// Reads a number as `numeric` prints it. `None` for NaN and the infinities.
    pub fn read(number: &[u8]) -> Result<Option<Self>> {
        if let Some(digits) = text::plain(number) {
            return Ok(Some(LexInt::from_decimal(digits)?.into()));
        }
        let Some(places) = number.iter().rev().position(|&byte| byte == b'.') else {
            return Ok(None);
        };
        Ok(Some(Self { units: LexInt::unscale(number, places as i32)?, places }))
    }

    /// The rounded quotient, which is whole only if the exact one is. It is `None` if that takes more than
    /// [`MAX_QUOTIENT_PLACES`](Self::MAX_QUOTIENT_PLACES).
    ///
    /// A fraction with a denominator of k digits is over 10^−k from any integer, so k places show it.
    pub fn quotient(&self, divisor: &Self) -> Result<Option<Self>> {
        let denominator_digits = divisor.units.digit_count()
            - divisor.units.trailing_zeros(divisor.places)
            + (self.places - self.units.trailing_zeros(self.places));
        let places =
            self.numeric_places(divisor).max(denominator_digits).min(Self::MAX_QUOTIENT_PLACES);
        let shift = (places + divisor.places) as i32 - self.places as i32;
        let units = self.units.ratio(&divisor.units, shift)?;
        if places < denominator_digits
            && (units.is_zero() || units.trailing_zeros(places) == places)
        {
            let (a, b) =
                (self.units.times_pow10(divisor.places)?, divisor.units.times_pow10(self.places)?);
            if !a.div_rem(&b, Rounding::Trunc)?.1.is_zero() {
                return Ok(None);
            }
        }
        Ok(Some(Self { units, places }))
    }

    /// The places that `numeric` gives the quotient: those of either operand, or enough for 16 significant
    /// digits. It estimates the size of the quotient in groups of four digits.
    fn numeric_places(&self, divisor: &Self) -> usize {
        let ((position, group), (divisor_position, divisor_group)) =
            (self.leading_group(), divisor.leading_group());
        let groups = position - divisor_position - i64::from(group <= divisor_group);
        ((16 - 4 * groups).max(0) as usize).max(self.places).max(divisor.places)
    }

    /// The position and the value of the first group of four digits that is not zero. The group before
    /// the point has position 0.
    fn leading_group(&self) -> (i64, u64) {
        let Some((&top, rest)) = self.units.limbs.split_last() else { return (0, 0) };
        let count = self.units.digit_count();
        let exponent = count as i64 - 1 - self.places as i64;
        let (top_digits, width) =
            (count - rest.len() * LIMB_DIGITS, exponent.rem_euclid(4) as usize + 1);
        let group = match top_digits.checked_sub(width) {
            Some(extra) => top / POW10[extra],
            None => {
                let missing = width - top_digits;
                top * POW10[missing] + rest.last().unwrap_or(&0) / POW10[LIMB_DIGITS - missing]
            }
        };
        (exponent.div_euclid(4), group)
    }
}
