//! The integer type: a sign and decimal limbs.

#![forbid(unsafe_code)]

mod alphabet;
mod arithmetic;
mod bases;
mod bits;
mod bytes;
mod convert;
#[cfg(feature = "diesel")]
pub mod diesel_types;
mod digit_sum;
mod fixed;
mod float;
mod hex;
mod medium;
mod operators;
#[cfg(feature = "postgres")]
mod postgres;
mod random;
mod scale;
mod serde;
mod short;
#[cfg(feature = "sqlx")]
mod sqlx;
mod strings;

use std::cmp::Ordering;

pub use arithmetic::Rounding;
pub use bytes::ByteLayout;
pub use digit_sum::DigitSum;
pub use fixed::Fixed;
pub use medium::Medium;
pub(crate) use operators::or_panic;
pub use short::Short;

use crate::Result;
use crate::format::{Decimal, Digits, SignedLimbs};
use crate::limits::VALUE;
use crate::natural::{self, BASE, LIMB_DIGITS, Limbs, POW10};

/// An integer of up to [`MAX_DIGITS`](crate::MAX_DIGITS) decimal digits.
///
/// Values of up to 176 digits live on the stack.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "diesel",
    derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow)
)]
#[cfg_attr(feature = "diesel", diesel(sql_type = diesel_types::Lexint))]
pub struct LexInt {
    /// Never set for zero.
    negative: bool,
    /// No leading zero limbs.
    limbs: Limbs,
}

impl LexInt {
    /// 0.
    pub const ZERO: Self = Self { negative: false, limbs: Limbs::new_const() };

    #[inline(always)]
    pub(crate) fn from_parts(negative: bool, limbs: Limbs) -> Self {
        Self { negative: negative && !limbs.is_empty(), limbs }
    }

    /// Copies borrowed digits into limbs.
    #[inline(always)]
    pub fn from_decimal(digits: Digits<'_>) -> Result<Self> {
        if digits.is_zero() {
            return Ok(Self::ZERO);
        }
        let mut limbs = natural::zeroed(digits.limb_count())?;
        digits.read_limbs(&mut limbs);
        Ok(Self { negative: digits.is_negative(), limbs })
    }

    #[inline(always)]
    pub(crate) fn limbs(&self) -> &[u64] {
        &self.limbs
    }

    /// Like `clone`, but a failed allocation is an error.
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { negative: self.negative, limbs: natural::copy(&self.limbs)? })
    }

    /// Whether the value is zero.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.limbs.is_empty()
    }

    /// Whether the value is below zero.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// Whether the value is odd.
    pub fn is_odd(&self) -> bool {
        self.low_limb() % 2 == 1
    }

    /// Whether the value is 1 or −1.
    pub(crate) fn is_unit(&self) -> bool {
        self.limbs() == [1]
    }

    /// The magnitude modulo 10^16.
    pub(crate) fn low_limb(&self) -> u64 {
        self.limbs.first().copied().unwrap_or(0)
    }

    /// −1, 0 or 1.
    pub fn signum(&self) -> i32 {
        if self.negative { -1 } else { i32::from(!self.is_zero()) }
    }

    /// The absolute value.
    #[must_use]
    pub fn abs(self) -> Self {
        self.with_sign(false)
    }

    #[inline]
    pub(crate) fn with_sign(self, negative: bool) -> Self {
        Self::from_parts(negative, self.limbs)
    }

    /// The number of decimal digits, without the sign. Zero has one.
    #[inline]
    pub fn digit_count(&self) -> usize {
        self.view().digit_count()
    }

    #[inline(always)]
    fn view(&self) -> SignedLimbs<'_> {
        SignedLimbs { negative: self.negative, limbs: &self.limbs }
    }

    /// The decimal logarithm of the magnitude as a whole part and a fraction. Zero counts as one.
    pub(crate) fn log10(&self) -> (f64, f64) {
        let whole = self.digit_count() - 1;
        let leading = self
            .limbs
            .iter()
            .rev()
            .take(2)
            .rev()
            .fold(0.0, |low, &limb| low / BASE as f64 + limb as f64);
        (whole as f64, (leading / POW10[whole % LIMB_DIGITS] as f64).max(1.0).log10())
    }

    /// Every public operation that can grow a value ends with this check.
    #[inline(always)]
    pub(crate) fn within_limit(self) -> Result<Self> {
        // The limit is a whole number of limbs.
        VALUE.check(self.limbs.len() * LIMB_DIGITS).map(|()| self)
    }
}

impl Decimal for LexInt {
    #[inline]
    fn is_negative(&self) -> bool {
        self.negative
    }

    #[inline]
    fn digit_count(&self) -> usize {
        self.digit_count()
    }

    #[inline]
    fn write_digits(&self, out: &mut [u8], mask: u8) {
        self.view().write_digits(out, mask);
    }
}

impl Ord for LexInt {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.negative, other.negative) {
            (false, false) => natural::compare(&self.limbs, &other.limbs),
            (true, true) => natural::compare(&other.limbs, &self.limbs),
            (mine, theirs) => theirs.cmp(&mine),
        }
    }
}

impl PartialOrd for LexInt {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
