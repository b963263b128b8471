//! Sums and products of short values, from digits to digits in registers.
//!
//! At these sizes moving a [`LexInt`](crate::LexInt) about costs more than the arithmetic. Each
//! operation is compiled for two words, which hold 32 digits, and for five, which hold 256 bits.

#![forbid(unsafe_code)]

use crate::form::{Decimal, Digits, SignedLimbs};
use crate::natural::{BASE, LIMB_DIGITS, add_limb, significant, sub_limb};

const NARROW: usize = 2;
const WIDE: usize = 5;

/// A result of up to 160 digits.
#[doc(hidden)]
pub struct Short {
    negative: bool,
    limbs: [u64; 2 * WIDE],
    len: usize,
}

macro_rules! by_width {
    ($operation:ident($a:ident, $b:ident)) => {
        match $a.digit_count().max($b.digit_count()).div_ceil(LIMB_DIGITS) {
            ..=NARROW => Some($operation::<NARROW>($a, $b)),
            ..=WIDE => Some($operation::<WIDE>($a, $b)),
            _ => None,
        }
    };
}

impl Short {
    /// `a + b`, if neither has over 80 digits.
    #[inline(always)]
    pub fn sum(a: Digits<'_>, b: Digits<'_>) -> Option<Self> {
        by_width!(add(a, b))
    }

    /// `a · b`, if neither has over 80 digits.
    #[inline(always)]
    pub fn product(a: Digits<'_>, b: Digits<'_>) -> Option<Self> {
        by_width!(multiply(a, b))
    }

    #[inline(always)]
    fn new(negative: bool, limbs: [u64; 2 * WIDE], at_most: usize) -> Self {
        let len = significant(&limbs[..at_most]).len();
        Self { negative: negative && len > 0, limbs, len }
    }

    #[inline(always)]
    fn view(&self) -> SignedLimbs<'_> {
        SignedLimbs { negative: self.negative, limbs: &self.limbs[..self.len] }
    }
}

impl Decimal for Short {
    #[inline(always)]
    fn is_negative(&self) -> bool {
        self.negative
    }

    #[inline(always)]
    fn digit_count(&self) -> usize {
        self.view().digit_count()
    }

    #[inline(always)]
    fn write_digits(&self, out: &mut [u8], mask: u8) {
        self.view().write_digits(out, mask);
    }
}

#[inline(always)]
fn add<const N: usize>(a: Digits<'_>, b: Digits<'_>) -> Short {
    let (x, y) = (a.to_limbs::<N>(), b.to_limbs::<N>());
    let (mut limbs, mut negative, mut carry) = ([0; 2 * WIDE], a.is_negative(), false);
    if a.is_negative() == b.is_negative() {
        for i in 0..N {
            (limbs[i], carry) = add_limb(x[i], y[i] + u64::from(carry), BASE);
        }
        limbs[N] = carry.into();
    } else {
        let less = (0..N).fold(false, |less, i| x[i] < y[i] + u64::from(less));
        let (large, small) = if less { (y, x) } else { (x, y) };
        negative ^= less;
        for i in 0..N {
            (limbs[i], carry) = sub_limb(large[i], small[i] + u64::from(carry));
        }
    }
    Short::new(negative, limbs, N + 1)
}

#[inline(always)]
fn multiply<const N: usize>(a: Digits<'_>, b: Digits<'_>) -> Short {
    const RECIPROCAL: u128 = (1 << 117) / BASE as u128;
    let (x, y) = (a.to_limbs::<N>(), b.to_limbs::<N>());
    let mut columns = [0u128; 2 * WIDE];
    for i in 0..N {
        for j in 0..N {
            columns[i + j] += u128::from(x[i]) * u128::from(y[j]);
        }
    }
    let (mut limbs, mut carry) = ([0; 2 * WIDE], 0);
    for (limb, column) in limbs.iter_mut().zip(columns).take(2 * N) {
        // A column is below 2^109, and this is its quotient by the base or one less. It does not
        // wait for the carry, so the columns overlap in the processor.
        let high = ((u128::from((column >> 45) as u64) * RECIPROCAL) >> 72) as u64;
        let rest = (column as u64).wrapping_sub(high.wrapping_mul(BASE)) + carry;
        (*limb, carry) = (rest % BASE, high + rest / BASE);
    }
    Short::new(a.is_negative() != b.is_negative(), limbs, 2 * N)
}
