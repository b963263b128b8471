//! Quotients with decimal places.

use super::LexInt;
use crate::format::{Decimal, Digits, text};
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
        let units = match places {
            ..0 => self.rounded_div(&divisor.times_pow10(shift)?),
            _ => self.times_pow10(shift)?.rounded_div(divisor),
        };
        units?.within_limit()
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
        let places = numeric_places(self.leading_group(), divisor.leading_group())
            .max(self.places)
            .max(divisor.places)
            .max(denominator_digits)
            .min(Self::MAX_QUOTIENT_PLACES);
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

    /// If `divisor` is a 1 and zeros, the quotient has the dividend's digits. This gives the number of zeros, and
    /// the places that [`quotient`](Self::quotient) would give, unless either number is long enough to meet a limit.
    #[inline]
    pub fn shift_for(dividend: Digits<'_>, divisor: &[u8]) -> Option<(usize, usize)> {
        let zeros = divisor
            .strip_prefix(b"1")
            .filter(|zeros| zeros.iter().all(|&digit| digit == b'0'))?
            .len();
        let exponent = dividend.digit_count() - 1;
        (zeros.max(exponent) <= Self::MAX_QUOTIENT_PLACES / 2).then(|| {
            let group = ((exponent / 4) as i64, dividend.leading(exponent % 4 + 1));
            (zeros, numeric_places(group, ((zeros / 4) as i64, POW10[zeros % 4])).max(zeros + 1))
        })
    }

    fn leading_group(&self) -> Group {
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

/// The position and the value of a number's first group of four digits that is not zero. The group before the
/// point has position 0.
type Group = (i64, u64);

/// The places that `numeric` needs for 16 significant digits of a quotient, whose size it estimates in groups.
fn numeric_places(dividend: Group, divisor: Group) -> usize {
    let groups = dividend.0 - divisor.0 - i64::from(dividend.1 <= divisor.1);
    (16 - 4 * groups).max(0) as usize
}
