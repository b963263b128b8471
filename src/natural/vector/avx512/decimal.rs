//! Products of decimal limbs, which are too wide for the 52-bit multiplier.
//!
//! A column of products is summed twice: in words, which keep its low 64 bits, and in floats, which
//! keep its leading bits. The float gives nearly the column's quotient q by the base B. What is left
//! after taking away q · B then fits a signed word, so the low bits give it exactly.
//!
//! **Bounds.** With 32 products of up to B², rounding the factors, the sums and the quotient is off by
//! under 650 · 2^53 in all, where a signed word holds 1,024 · 2^53. With 16 products, one factor may
//! be three times as large.

use std::array::from_fn;

use super::Unit;
use super::words::{Floats, Words, lanes, load};
use crate::natural::BASE;
use crate::natural::vector::{LANES, LIMBS_FOR_ANY_UNIT};

/// The most products in a column, by the bounds above.
const MAX_FACTOR_LIMBS: usize = 32;
const _: () = assert!(MAX_FACTOR_LIMBS >= LIMBS_FOR_ANY_UNIT);

const INVERSE_BASE: f64 = 1.0 / BASE as f64;

impl Unit {
    /// The most limbs in the shorter factor of [`add_product`](Self::add_product).
    pub fn max_factor_limbs(self) -> usize {
        MAX_FACTOR_LIMBS
    }

    /// Adds `a · b` to the loose limbs `sum`, or subtracts it, and drops the carry out of them. Each
    /// limb of the result is within B / 2 + 2,000 of zero.
    ///
    /// `sum` is a whole number of vectors, `a` is at least one, and `b` has at most [`MAX_FACTOR_LIMBS`] limbs.
    pub fn add_product(self, sum: &mut [u64], a: &[u64], b: &[u64], subtract: bool) {
        assert!(sum.len().is_multiple_of(LANES) && b.len() <= MAX_FACTOR_LIMBS);
        self.vectorize(
            #[inline(always)]
            move || match b.len().div_ceil(LANES) {
                ..=1 => self.add_product_of::<1>(sum, a, b, subtract),
                2 => self.add_product_of::<2>(sum, a, b, subtract),
                3 => self.add_product_of::<3>(sum, a, b, subtract),
                _ => self.add_product_of::<4>(sum, a, b, subtract),
            },
        );
    }

    /// `b` takes `N` vectors, so a vector of `a` adds to `N` vectors of columns, and ends the first.
    #[inline(always)]
    fn add_product_of<const N: usize>(self, sum: &mut [u64], a: &[u64], b: &[u64], subtract: bool) {
        let (zero, no_float) = (self.splat(0), self.splat_float(0.0));
        let (mut factors, mut rough_factors) = ([[0; LANES]; N], [[0.0; LANES]; N]);
        for i in 0..N {
            let mut words = match b.len() {
                LANES.. => self.load_from(b, LANES * i),
                _ => load(&from_fn(|j| b.get(j).copied().unwrap_or(0))),
            };
            if subtract {
                words = self.base._mm512_sub_epi64(zero, words);
            }
            (factors[i], rough_factors[i]) = (lanes(words), pulp::cast(self.floats(words)));
        }
        // Left in memory, from where a broadcast is cheaper than a shuffle.
        let (factors, rough_factors) = std::hint::black_box((&factors, &rough_factors));

        let (mut low, mut rough) = ([zero; N], [no_float; N]);
        let (mut below, mut rough_below, mut carries) = (zero, no_float, [zero; 2]);
        for (i, limbs) in sum.as_chunks_mut().0.iter_mut().enumerate() {
            if LANES * i + 1 < a.len() + LANES {
                let here = self.load_from(a, LANES * i);
                let rough_here = self.floats(here);
                let mut places = load(&[8, 9, 10, 11, 12, 13, 14, 15]);
                for shift in 0..b.len().min(LANES) {
                    let x = self.base._mm512_permutex2var_epi64(below, places, here);
                    let rough_x = self.base._mm512_permutex2var_pd(rough_below, places, rough_here);
                    for j in 0..N {
                        low[j] = self.add_wrapped(low[j], x, self.splat(factors[j][shift]));
                        let factor = self.splat_float(rough_factors[j][shift]);
                        rough[j] = self.base._mm512_fmadd_pd(rough_x, factor, rough[j]);
                    }
                    places = self.add(places, self.splat(u64::MAX));
                }
                (below, rough_below) = (here, rough_here);
            }
            let column = self.add(low[0], load(limbs));
            let wide = self.carry(column, self.over(rough[0], BASE), BASE, &mut carries[0]);
            *limbs =
                lanes(self.carry(wide, self.over(self.floats(wide), BASE), BASE, &mut carries[1]));
            for j in 1..N {
                (low[j - 1], rough[j - 1]) = (low[j], rough[j]);
            }
            (low[N - 1], rough[N - 1]) = (zero, no_float);
        }
    }

    /// Makes ordinary limbs of whole vectors of loose ones that are nearer to zero than the base. A negative
    /// value wraps around.
    pub fn settle(self, limbs: &mut [u64], base: u64) {
        self.vectorize(
            #[inline(always)]
            move || {
                let mut borrow = 0;
                for limbs in limbs.as_chunks_mut().0 {
                    let loose = load(limbs);
                    let negative = u32::from(self.quad._mm512_movepi64_mask(loose));
                    let zeros = u32::from(self.base._mm512_cmpeq_epu64_mask(loose, self.splat(0)));
                    // A borrow runs through zero limbs as a carry runs through one bits.
                    let borrows = ((negative << 1 | borrow) + zeros) ^ zeros;
                    let less =
                        self.base._mm512_mask_sub_epi64(loose, borrows as u8, loose, self.splat(1));
                    let wrapped = self.add(less, self.splat(base));
                    *limbs = lanes(self.base._mm512_min_epu64(less, wrapped));
                    borrow = borrows >> LANES;
                }
            },
        );
    }

    /// Multiplies a pair of whole vectors of loose limbs by a matrix, and drops the carry out of them.
    /// With entries up to B / 16, limbs that are within 2 · B of zero stay so.
    pub fn mix(self, rows: [[i64; 2]; 2], a: &mut [u64], b: &mut [u64]) {
        self.vectorize(
            #[inline(always)]
            move || {
                let mut carries = [self.splat(0); 2];
                for (a, b) in a.as_chunks_mut().0.iter_mut().zip(b.as_chunks_mut().0) {
                    let (x, y) = (load(a), load(b));
                    *a = lanes(self.combine(rows[0], x, y, &mut carries[0]));
                    *b = lanes(self.combine(rows[1], x, y, &mut carries[1]));
                }
            },
        );
    }

    /// `f · x + g · y`, with one carry.
    #[inline(always)]
    fn combine(self, [f, g]: [i64; 2], x: Words, y: Words, below: &mut Words) -> Words {
        let low = self.quad._mm512_mullo_epi64(x, self.splat(f as u64));
        let low = self.add_wrapped(low, y, self.splat(g as u64));
        let rough_f = self.splat_float(f as f64 * INVERSE_BASE);
        let rough_g = self.splat_float(g as f64 * INVERSE_BASE);
        let quotient = self.base._mm512_mul_pd(self.floats(x), rough_f);
        self.carry(low, self.base._mm512_fmadd_pd(self.floats(y), rough_g, quotient), BASE, below)
    }

    #[inline(always)]
    pub(super) fn over(self, columns: Floats, base: u64) -> Floats {
        self.base._mm512_mul_pd(columns, self.splat_float(1.0 / base as f64))
    }

    /// Moves about `quotients` times the base from each column to the next. `below` holds what was
    /// moved in the vector before, and then what is moved in this one.
    #[inline(always)]
    pub(super) fn carry(
        self,
        columns: Words,
        quotients: Floats,
        base: u64,
        below: &mut Words,
    ) -> Words {
        let moved = self.quad._mm512_cvtpd_epi64(quotients);
        let rest = self.add_wrapped(columns, moved, self.splat(base.wrapping_neg()));
        self.add(rest, self.up(moved, std::mem::replace(below, moved)))
    }
}
