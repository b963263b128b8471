//! Operations on values of a few hundred digits, from digits to digits on the stack.
//!
//! These are too long for the registers of [`Short`](crate::Short), and still so short that allocating
//! and moving a [`LexInt`](crate::LexInt) would cost as much as the arithmetic.

use crate::format::{Decimal, Digits, SignedLimbs};
use crate::natural::{self, LIMB_DIGITS, significant};

/// The most limbs in an operand or a result.
const LIMBS: usize = 32;

/// Room for one result. Each method returns whether it has written the result here, and on `false`
/// the caller falls back on `LexInt`.
#[doc(hidden)]
pub struct Medium {
    negative: bool,
    limbs: [u64; LIMBS],
    /// The limbs of the result.
    start: usize,
    end: usize,
}

impl Default for Medium {
    #[inline(always)]
    fn default() -> Self {
        // These odd defaults keep the compiler from calling `memset`, which costs as much as a short power.
        Self { negative: true, limbs: [0; _], start: 1, end: 1 }
    }
}

impl Medium {
    /// `a · b`, for up to 512 digits in all.
    #[inline]
    pub fn product(&mut self, a: Digits<'_>, b: Digits<'_>) -> bool {
        let len = a.limb_count() + b.limb_count();
        if len > LIMBS {
            return false;
        }
        let mut room = [0; LIMBS];
        let (x, y) = room[..len].split_at_mut(a.limb_count());
        a.read_limbs(x);
        b.read_limbs(y);
        natural::mul_short(&mut self.limbs, x, y);
        self.keep(a.is_negative() != b.is_negative(), 0, len)
    }

    /// `a` to a power of 2 or more, for a result of up to about 500 digits.
    #[inline]
    pub fn power(&mut self, a: Digits<'_>, exponent: Digits<'_>) -> bool {
        if exponent.is_negative() || exponent.digit_count() > 3 || a.is_zero() {
            return false;
        }
        let exponent = exponent.leading(exponent.digit_count()) as usize;
        // The limbs of two factors may add up to one more than those of their product.
        if exponent < 2 || a.digit_count() * exponent > (LIMBS - 1) * LIMB_DIGITS {
            return false;
        }
        let (mut base, mut spare) = ([0; LIMBS / 2], [0; LIMBS]);
        let base = &mut base[..a.limb_count()];
        a.read_limbs(base);
        // The products alternate between two buffers, so that the last lands in `self.limbs`.
        let products = exponent.ilog2() + exponent.count_ones() - 1;
        let (mut last, mut next) = (&mut spare, &mut self.limbs);
        if products.is_multiple_of(2) {
            (last, next) = (next, last);
        }
        let mut len = 0;
        for bit in (0..exponent.ilog2()).rev() {
            for by_base in 0..=exponent >> bit & 1 {
                let power = if len == 0 { &*base } else { &last[..len] };
                let factor = if by_base == 1 { &*base } else { power };
                natural::mul_short(next, power, factor);
                len = significant(&next[..power.len() + factor.len()]).len();
                (last, next) = (next, last);
            }
        }
        self.keep(a.is_negative() && exponent % 2 == 1, 0, len)
    }

    /// `a / b` for up to 496 digits by 20 or more, unless the division is exact or nearly so.
    #[inline]
    pub fn quotient(&mut self, a: Digits<'_>, b: Digits<'_>) -> bool {
        let (a_len, b_len) = (a.limb_count(), b.limb_count());
        if a_len >= LIMBS || b_len > a_len || b.digit_count() < 20 {
            return false;
        }
        let (mut x, mut y) = ([0; LIMBS], [0; LIMBS]);
        a.read_limbs(&mut x[..a_len]);
        b.read_limbs(&mut y[..b_len]);
        natural::rough_quotient_in(&x[..a_len], &y[..b_len], &mut self.limbs).is_ok()
            && natural::settled(&self.limbs).is_some()
            && self.keep(a.is_negative() != b.is_negative(), 1, a_len - b_len + 2)
    }

    /// The square root of up to 512 digits, unless `a` is a square or very near one.
    #[inline]
    pub fn square_root(&mut self, a: Digits<'_>) -> bool {
        let len = a.limb_count();
        if len > LIMBS || a.is_negative() || a.is_zero() {
            return false;
        }
        let mut x = [0; LIMBS];
        a.read_limbs(&mut x[..len]);
        natural::rough_sqrt_in(&x[..len], &mut self.limbs);
        natural::settled(&self.limbs).is_some() && self.keep(false, 1, len.div_ceil(2) + 1)
    }

    #[inline(always)]
    fn keep(&mut self, negative: bool, start: usize, at_most: usize) -> bool {
        let len = significant(&self.limbs[start..at_most]).len();
        (self.negative, self.start, self.end) = (negative && len > 0, start, start + len);
        true
    }

    #[inline(always)]
    fn view(&self) -> SignedLimbs<'_> {
        SignedLimbs { negative: self.negative, limbs: &self.limbs[self.start..self.end] }
    }
}

impl Decimal for Medium {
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
