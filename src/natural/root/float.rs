//! The first thirty digits of a root of any degree, in floats of 128 bits.

use crate::natural::{BASE, join, limbs_of, wide_mul};

/// The digits that [`leading_root`] gets right.
pub(crate) const LEADING_DIGITS: usize = 30;

/// `fraction · 2^(exponent − 127)`, where the fraction's top bit is set.
#[derive(Clone, Copy)]
struct Float {
    fraction: u128,
    exponent: i64,
}

impl Float {
    /// `n` must not be zero.
    #[inline(always)]
    fn new(n: u128) -> Self {
        Self { fraction: n << n.leading_zeros(), exponent: n.ilog2().into() }
    }

    /// Low by at most a few units of the last place.
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        let [(a, b), (c, d)] =
            [self, other].map(|x| ((x.fraction >> 64) as u64, x.fraction as u64));
        let high = wide_mul(a, c) + (wide_mul(a, d) >> 64) + (wide_mul(b, c) >> 64);
        let carry = (high >> 127) as u32;
        let exponent = self.exponent + other.exponent + i64::from(carry);
        Self { fraction: high << (1 - carry), exponent }
    }

    /// `exponent` must not be zero.
    #[inline(always)]
    fn pow(self, exponent: u64) -> Self {
        (0..exponent.ilog2()).rev().fold(self, |power, bit| match exponent >> bit & 1 {
            0 => power.times(power),
            _ => power.times(power).times(self),
        })
    }

    /// The fraction, from 1 to 2.
    #[inline(always)]
    fn rounded(self) -> f64 {
        (self.fraction >> 65) as i64 as f64 / (1u64 << 62) as f64
    }
}

/// The root of `a · B^shift`, where B is the limb base, to within a unit and [`LEADING_DIGITS`]. That
/// operand has over three limbs, and its root under 57 digits, for which `out` has four limbs.
pub(crate) fn leading_root(a: &[u64], shift: isize, degree: u64, out: &mut [u64]) {
    let limb = |back: usize| a.len().checked_sub(back).map_or(0, |i| a[i]);
    let top = Float::new(join(limb(1), limb(2)));
    // The third limb goes in at half the scale, where the sum cannot overflow.
    let half = Float { fraction: top.fraction >> 1, ..top };
    let third = (u128::from(limb(3)) * ((1 << 127) / u128::from(BASE))) >> (top.exponent + 1);
    let sum = Float::new(half.fraction + third);
    let top = Float { exponent: top.exponent + sum.exponent - 126, ..sum };
    let scale = Float::new(BASE.into()).pow((a.len() as isize + shift - 2) as u64);
    let (operand, k) = (top.times(scale), degree as f64);

    let (whole, rest) = (operand.exponent / degree as i64, operand.exponent % degree as i64);
    let estimate = ((rest as f64 + operand.rounded().log2()) / k).exp2();
    let mut root = Float::new(((estimate * (1u64 << 60) as f64) as i64 as u128) << 64);
    root.exponent += whole - 124;

    // One step of Newton's method, with the second term that a high degree needs.
    let power = root.pow(degree);
    let aligned = operand.fraction >> (2 + power.exponent - operand.exponent);
    let gap = aligned.wrapping_sub(power.fraction >> 2) as i128;
    let cut = 65u32.saturating_sub(gap.unsigned_abs().leading_zeros());
    let step = (gap >> cut) as i64 as f64 * (1u64 << cut) as f64 / (power.rounded() * k);
    let step = step * (1.0 - step * (k - 1.0) / (1u128 << 126) as f64) * root.rounded();
    let fraction =
        (root.fraction >> 2).wrapping_add_signed(i128::from((step / 65536.0) as i64) << 16);

    let words = match root.exponent - 125 {
        left @ 1.. => [
            (fraction << left) as u64,
            (fraction << left >> 64) as u64,
            (fraction >> (128 - left)) as u64,
        ],
        right => [(fraction >> -right) as u64, (fraction >> -right >> 64) as u64, 0],
    };
    limbs_of(&words, &mut out[..4]);
}
