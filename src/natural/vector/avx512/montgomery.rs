//! Montgomery's product in digits of 52 bits.
//!
//! For each digit of one factor, the sum takes that digit times the other factor, then the multiple of
//! the modulus that clears its lowest digit, and moves down one lane. Twelve spare bits in each lane
//! hold the carries until the end. The lowest lane decides the next multiple, so it is kept in an
//! ordinary register, where it is ready sooner.

use super::Unit;
use super::words::{Words, lanes, load};
use crate::natural::vector::{DIGIT_BITS, LANES, MAX_MODULUS_DIGITS};
use crate::natural::wide_mul;

const MASK: u64 = (1 << DIGIT_BITS) - 1;

impl Unit {
    /// Replaces `a` by something congruent to `a · b / 2^(52 · len)`, and less than the modulus above
    /// it. Without `b` it squares. `inverse` is the negated inverse of the modulus's lowest digit.
    ///
    /// Each slice has `len` digits, and zeros up to a whole number of vectors.
    pub fn montgomery(
        self,
        a: &mut [u64],
        b: Option<&[u64]>,
        modulus: &[u64],
        inverse: u64,
        len: usize,
    ) {
        macro_rules! with_room {
            ($room:expr, $used:expr) => {
                self.vectorize(
                    #[inline(always)]
                    move || {
                        let sum = &mut [self.splat(0); $room][..$used];
                        let lowest = self.reduce(sum, a, &b.unwrap_or(a)[..len], modulus, inverse);
                        self.write_digits(sum, lowest, a);
                    },
                )
            };
        }
        // A short sum stays in registers. Ten vectors hold 4096 bits.
        match a.len() / LANES {
            1 => with_room!(1, 1),
            2 => with_room!(2, 2),
            3 => with_room!(3, 3),
            4 => with_room!(4, 4),
            5 => with_room!(5, 5),
            6 => with_room!(6, 6),
            8 => with_room!(8, 8),
            10 => with_room!(10, 10),
            vectors @ ..=16 => with_room!(16, vectors),
            vectors => with_room!(MAX_MODULUS_DIGITS / LANES, vectors),
        }
    }

    /// Leaves the result in `sum`, but for its lowest lane, which it returns.
    #[inline(always)]
    fn reduce(self, sum: &mut [Words], a: &[u64], b: &[u64], modulus: &[u64], inverse: u64) -> u64 {
        let (count, zero) = (sum.len(), self.splat(0));
        let (a, modulus) = (&a.as_chunks().0[..count], &modulus.as_chunks().0[..count]);
        let mut lowest = 0;
        for &digit in b {
            let column = u128::from(lowest) + wide_mul(a[0][0], digit);
            let factor = (column as u64).wrapping_mul(inverse) & MASK;
            let carry = ((column + wide_mul(modulus[0][0], factor)) >> DIGIT_BITS) as u64;
            let (digits, factors) = (self.splat(digit), self.splat(factor));

            let first = self.ifma._mm512_madd52lo_epu64(sum[0], load(&a[0]), digits);
            lowest = carry + lanes(first)[1] + (modulus[0][1].wrapping_mul(factor) & MASK);
            let mut low = self.ifma._mm512_madd52lo_epu64(first, load(&modulus[0]), factors);
            for i in 0..count {
                let mut above = zero;
                if i + 1 < count {
                    above = self.ifma._mm512_madd52lo_epu64(sum[i + 1], load(&a[i + 1]), digits);
                    above = self.ifma._mm512_madd52lo_epu64(above, load(&modulus[i + 1]), factors);
                }
                let high = self.ifma._mm512_madd52hi_epu64(zero, load(&a[i]), digits);
                let high = self.ifma._mm512_madd52hi_epu64(high, load(&modulus[i]), factors);
                sum[i] = self.add(self.base._mm512_alignr_epi64::<1>(above, low), high);
                low = above;
            }
        }
        lowest
    }

    /// Each lane passes its carry up once. That leaves another only after a digit of nearly all ones.
    #[inline(always)]
    fn write_digits(self, sum: &mut [Words], lowest: u64, out: &mut [u64]) {
        let (mask, mut below, mut overflow) = (self.splat(MASK), self.splat(0), 0);
        sum[0] = self.base._mm512_mask_set1_epi64(sum[0], 1, lowest as i64);
        for (out, &words) in out.as_chunks_mut().0[..sum.len()].iter_mut().zip(&*sum) {
            let carries = self.base._mm512_srli_epi64::<{ DIGIT_BITS as u32 }>(words);
            let digits = self.add(self.base._mm512_and_si512(words, mask), self.up(carries, below));
            overflow |= self.base._mm512_cmpgt_epu64_mask(digits, mask);
            (*out, below) = (lanes(digits), carries);
        }
        if overflow != 0 {
            let mut carry = 0;
            for digit in out {
                (*digit, carry) = ((*digit + carry) & MASK, (*digit + carry) >> DIGIT_BITS);
            }
        }
    }
}
