//! Limbs from the residues of their columns, as in `mul/garner.rs`.
//!
//! A column is `r0 + v1 · p0 + v2 · p0 · p1`, where `v1` may be negative. It is below 2^128, so `v2` is
//! within 2^29 of zero. That is so near a multiple of its prime that rounding cannot pick another.

use super::modulus::{Modulus, centred};
use super::{Unit, Words, lanes, load};
use crate::natural::primes::{INVERSES, PRIMES};
use crate::natural::{Radix, wide_mul};

impl Unit {
    pub fn recover(
        self,
        radix: Radix,
        first: &mut [u64],
        [second, third]: [&[u64]; 2],
        carry: (u64, u64),
    ) {
        let base = radix.value;
        let (weight_high, weight_low) = radix.split(wide_mul(PRIMES[0], PRIMES[1]));
        let inverses = INVERSES.map(|inverse| centred(inverse.value, inverse.prime));
        self.vectorize(
            #[inline(always)]
            move || {
                let (m1, m2) = (Modulus::new(self, PRIMES[1]), Modulus::new(self, PRIMES[2]));
                let mut below = [self.splat(carry.0), self.splat(carry.1), self.splat(0)];
                let others = second.as_chunks().0.iter().zip(third.as_chunks().0);
                for (limbs, (r1, r2)) in first.as_chunks_mut().0.iter_mut().zip(others) {
                    let r0 = load(limbs);
                    let v1 =
                        m1.mul(self.floats(self.sub(load(r1), r0)), self.splat_float(inverses[0]));
                    let rest =
                        m2.mul(self.floats(self.sub(load(r2), r0)), self.splat_float(inverses[1]));
                    let v2 = m2.mul(self.butterfly(rest, v1).1, self.splat_float(inverses[2]));

                    // The column is `low + high · B`, and both are known modulo 2^64.
                    let share = self.splat_float(weight_low as f64 / PRIMES[0] as f64);
                    let moved = self.rounded(
                        self.fma._mm256_fmadd_pd(v2, share, v1),
                        PRIMES[0] as f64 / base as f64,
                    );
                    let top = self.rounded(v2, weight_high as f64 / base as f64);
                    let (v1, v2) = (self.rounded(v1, 1.0), self.rounded(v2, 1.0));
                    let low = self.add_wrapped(self.add_wrapped(r0, v1, PRIMES[0]), v2, weight_low);
                    let low = self.add_wrapped(low, moved, base.wrapping_neg());
                    let high = self.add_wrapped(
                        self.add_wrapped(moved, v2, weight_high),
                        top,
                        base.wrapping_neg(),
                    );

                    let high = self.add(high, self.up(top, &mut below[0]));
                    let wide = self.add(low, self.up(high, &mut below[1]));
                    let moved = self.quotients(wide, base);
                    let rest = self.add_wrapped(wide, moved, base.wrapping_neg());
                    *limbs = lanes(self.add(rest, self.up(moved, &mut below[2])));
                }
            },
        );
    }

    /// `sum + words · factor` modulo 2^64.
    #[inline(always)]
    fn add_wrapped(self, sum: Words, words: Words, factor: u64) -> Words {
        let (int, low, high) = (self.int, self.splat(factor), self.splat(factor >> 32));
        let tops = int._mm256_mul_epu32(int._mm256_srli_epi64::<32>(words), low);
        let crossed =
            int._mm256_slli_epi64::<32>(self.add(tops, int._mm256_mul_epu32(words, high)));
        self.add(self.add(sum, int._mm256_mul_epu32(words, low)), crossed)
    }
}
