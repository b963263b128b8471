//! Limbs from the residues of their columns, as in `mul/garner.rs`.

use super::Unit;
use super::words::{Words, lanes, load};
use crate::natural::primes::{INVERSES, Inverse, PRIMES};
use crate::natural::vector::DIGIT_BITS;
use crate::natural::{Radix, wide_mul};

impl Unit {
    /// Leaves loose limbs, fit to [`settle`](Self::settle), in the place of the first residues. `carry`
    /// is the high and the low limb of what comes into the first column.
    pub fn recover(
        self,
        radix: Radix,
        first: &mut [u64],
        [second, third]: [&[u64]; 2],
        carry: (u64, u64),
    ) {
        let base = radix.value;
        let (weight_high, weight_low) = radix.split(wide_mul(PRIMES[0], PRIMES[1]));
        self.vectorize(
            #[inline(always)]
            move || {
                let mut below = [self.splat(carry.0), self.splat(carry.1), self.splat(0)];
                let others = second.as_chunks().0.iter().zip(third.as_chunks().0);
                for (limbs, (r1, r2)) in first.as_chunks_mut().0.iter_mut().zip(others) {
                    let r0 = load(limbs);
                    let v1 = self.gap_times(load(r1), r0, INVERSES[0]);
                    let v2 =
                        self.gap_times(self.gap_times(load(r2), r0, INVERSES[1]), v1, INVERSES[2]);
                    // The column is `low + high · B`, and both are known modulo 2^64.
                    let low = self.add_wrapped(r0, v1, self.splat(PRIMES[0]));
                    let low = self.add_wrapped(low, v2, self.splat(weight_low));
                    let (rough_v1, rough_v2) = (self.floats(v1), self.floats(v2));
                    let [first_share, low_share, high_share] =
                        [PRIMES[0], weight_low, weight_high].map(|n| n as f64 / base as f64);
                    let quotients =
                        self.base._mm512_mul_pd(rough_v1, self.splat_float(first_share));
                    let quotients =
                        self.base._mm512_fmadd_pd(rough_v2, self.splat_float(low_share), quotients);
                    let moved = self.quad._mm512_cvtpd_epi64(quotients);
                    let low = self.add_wrapped(low, moved, self.splat(base.wrapping_neg()));
                    let high = self.add_wrapped(moved, v2, self.splat(weight_high));

                    let quotients = self.base._mm512_mul_pd(rough_v2, self.splat_float(high_share));
                    let high = self.carry(high, quotients, base, &mut below[0]);
                    let wide = self.add(low, self.up(high, std::mem::replace(&mut below[1], high)));
                    *limbs = lanes(self.carry(
                        wide,
                        self.over(self.floats(wide), base),
                        base,
                        &mut below[2],
                    ));
                }
            },
        );
    }

    /// `a − b` times an inverse, modulo its prime.
    #[inline(always)]
    fn gap_times(self, a: Words, b: Words, inverse: Inverse) -> Words {
        let (ifma, zero, prime) = (self.ifma, self.splat(0), self.splat(inverse.prime));
        let gap = self.base._mm512_sub_epi64(self.add(a, prime), b);
        let scaled = self.splat(inverse.scaled >> (64 - DIGIT_BITS));
        let quotient = ifma._mm512_madd52hi_epu64(zero, gap, scaled);
        let product = ifma._mm512_madd52lo_epu64(zero, gap, self.splat(inverse.value));
        let rest =
            ifma._mm512_madd52lo_epu64(product, quotient, self.splat(inverse.prime.wrapping_neg()));
        let rest = self.base._mm512_and_si512(rest, self.splat((1 << DIGIT_BITS) - 1));
        self.base._mm512_min_epu64(rest, self.base._mm512_sub_epi64(rest, prime))
    }
}
