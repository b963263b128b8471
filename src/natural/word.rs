//! Arithmetic on single machine words, and division by a fixed word through its reciprocal.

use num_modular::Normalized2by1Divisor;

/// A limb base, or any other word that is divided by often.
#[derive(Clone, Copy)]
pub(crate) struct Radix {
    pub value: u64,
    shift: u32,
    normalized: Normalized2by1Divisor<u64>,
}

impl Radix {
    pub const DECIMAL: Self = Self::new(super::BASE);

    /// `value` must not be zero.
    pub const fn new(value: u64) -> Self {
        let shift = value.leading_zeros();
        Self { value, shift, normalized: Normalized2by1Divisor::<u64>::new(value << shift) }
    }

    /// Quotient and remainder, where the quotient is known to fit a word.
    #[inline(always)]
    pub fn split(self, x: u128) -> (u64, u64) {
        let (quotient, remainder) = self.normalized.div_rem_2by1(x << (self.shift % 64));
        (quotient, remainder >> self.shift)
    }

    /// Quotient and remainder of any double word.
    #[inline(always)]
    pub fn split_wide(self, x: u128) -> (u128, u64) {
        let (high, rest) = self.split(x >> 64);
        let (low, remainder) = self.split(u128::from(rest) << 64 | u128::from(x as u64));
        (u128::from(high) << 64 | u128::from(low), remainder)
    }
}

#[inline(always)]
pub(crate) fn wide_mul(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

/// The remainder of an `x` below twice the modulus.
#[inline(always)]
pub(super) fn reduce_once(x: u64, modulus: u64) -> u64 {
    x.min(x.wrapping_sub(modulus))
}

/// The value of two decimal limbs.
#[inline(always)]
pub(super) fn join(high: u64, low: u64) -> u128 {
    wide_mul(high, super::BASE) + u128::from(low)
}

/// One column of a product: the sum of each word of `a` times the one as far from the end of `b`.
#[inline(always)]
pub(super) fn crossed(a: &[u64], b: &[u64]) -> u128 {
    a.iter().zip(b.iter().rev()).map(|(&x, &y)| wide_mul(x, y)).sum()
}
