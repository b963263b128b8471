//! Schoolbook products on half limbs of eight digits, which fit the 32-bit multiplier.
//!
//! Each limb is split into a low and a high half. As in Karatsuba's method, three products then serve
//! for four: of the low halves, of the high halves, and of their sums. Each is summed over a whole
//! column before anything is carried.
//!
//! **Bounds.** With B the limb base, a limb within k · B of zero has halves within 0.51 · 10^8 and
//! k · 10^8. So 256 products of ordinary limbs leave every column under 6 · 10^18, where a signed word
//! holds 9.2 · 10^18. So do 16 products of a limb up to 3 · B with one up to 6 · B.
//!
//! **The room.** Halves are kept on the stack, in three rows: low halves, high halves and their sums. A row
//! holds the shorter factor `b`, padded with zeros to `reach` limbs, and then a window on the longer factor
//! `a`. One pass sums `step` columns, from column `first` on. Column k is the sum of each `b[j] · a[k − j]`,
//! so the window starts `reach` limbs before `a[first]`. Places outside `a` hold zeros.
//!
//! ```text
//! place   0            reach                    2 · reach                2 · reach + step
//!         | b[0..reach] | a[first − reach..first] | a[first..first + step] |
//! ```

use super::{HALF, Unit, WIDTH, Words, lanes, load};
use crate::natural::vector::{LANES, LIMBS_FOR_ANY_UNIT};
use crate::natural::{BASE, unrolled};

/// Vectors of columns that are summed at once, and the columns in them.
const VECTORS: usize = 4;
const GROUP: usize = VECTORS * WIDTH;

/// Limbs of the shorter factor that one step takes.
const PIECE: usize = 2 * WIDTH;

/// The most products in a column, by the bounds above.
const MAX_FACTOR_LIMBS: usize = 256;
const _: () = assert!(MAX_FACTOR_LIMBS >= LIMBS_FOR_ANY_UNIT);

// Lengths of a row. The room has to be cleared, so a product takes the shortest row that holds it in one pass.
// They affect only speed, and each is about twice the one before.

/// Holds two factors of 16 limbs, with their 32 columns and a group for the carry.
const SMALL: usize = 2 * 16 + 32 + GROUP;
const MEDIUM: usize = 2 * SMALL;
const LARGE: usize = 24 * GROUP;
/// Leaves half of the row for a pass beside the longest `b`. Its three rows, of 24 kB, fit the first cache.
const LARGEST: usize = 4 * MAX_FACTOR_LIMBS;

impl Unit {
    pub fn max_factor_limbs(self) -> usize {
        MAX_FACTOR_LIMBS
    }

    /// Each limb of the result is within B / 2 + 6,200 of zero.
    pub fn add_product(self, sum: &mut [u64], a: &[u64], b: &[u64], subtract: bool) {
        assert!(sum.len().is_multiple_of(LANES) && b.len() <= MAX_FACTOR_LIMBS);
        let multiply = |room: &mut [u64], sum| self.add_product_in(room, sum, a, b, subtract);
        let row = 2 * b.len().next_multiple_of(PIECE) + sum.len().next_multiple_of(GROUP);
        if row <= SMALL {
            multiply(&mut [0; 3 * SMALL], sum)
        } else if row <= MEDIUM {
            multiply(&mut [0; 3 * MEDIUM], sum)
        } else if row <= LARGE {
            multiply(&mut [0; 3 * LARGE], sum)
        } else {
            multiply(&mut [0; 3 * LARGEST], sum)
        }
    }

    /// `room` is three rows of zeros.
    #[inline(never)]
    fn add_product_in(
        self,
        room: &mut [u64],
        sum: &mut [u64],
        a: &[u64],
        b: &[u64],
        subtract: bool,
    ) {
        let (reach, len) = (b.len().next_multiple_of(PIECE), room.len() / 3);
        let (lows, rest) = room.split_at_mut(len);
        let (highs, sums) = rest.split_at_mut(len);
        let step = (len - 2 * reach) / GROUP * GROUP;
        self.vectorize(
            #[inline(always)]
            move || {
                let mut halves = [lows, highs, sums];
                self.split(b, 0, subtract, &mut halves);
                // What passes from one vector of columns to the next: high products, and carries
                let mut below = [self.splat(0); 2];
                for (first, sum) in (0usize..).step_by(step).zip(sum.chunks_mut(step)) {
                    // The part of the window that lies within `a`, and the place of its first limb
                    let start = first.saturating_sub(reach).min(a.len());
                    let end = (first + step).min(a.len());
                    let place = reach + reach.saturating_sub(first);
                    if first > 0 {
                        halves.iter_mut().for_each(|half| half[reach..].fill(0));
                    }
                    self.split(&a[start..end], place, false, &mut halves);

                    for (offset, limbs) in (0..).step_by(GROUP).zip(sum.chunks_mut(GROUP)) {
                        // In the group of columns from `k` on, only `b[from..to]` meets a limb of `a`. Both
                        // ends are multiples of `PIECE`.
                        let k = first + offset;
                        let from = (k + 1).saturating_sub(a.len()).min(reach) / PIECE * PIECE;
                        let to = (k + GROUP).min(reach);
                        // The places of `a[k − to..k − from + GROUP]`, where `a[k]` is at `centre`
                        let centre = 2 * reach + offset;
                        let window = centre - to..centre - from + GROUP;
                        let [lows, highs, sums] = &halves;
                        let low = self.columns(&lows[window.clone()], &lows[from..to]);
                        let high = self.columns(&highs[window.clone()], &highs[from..to]);
                        let both = self.columns(&sums[window], &sums[from..to]);
                        for (i, limbs) in
                            limbs.as_chunks_mut().0.iter_mut().enumerate().take(VECTORS)
                        {
                            // The column is low + middle · 10^8 + high · B. The upper half of `middle` goes
                            // to the next column, with `high`.
                            let middle = self.sub(both[i], self.add(low[i], high[i]));
                            let (middle_low, middle_high) = self.halves(middle);
                            let own = self.add(low[i], self.mul(middle_low, self.splat(HALF)));
                            let carried = self.up(self.add(high[i], middle_high), &mut below[0]);
                            let column = self.add(self.add(own, carried), load(limbs));
                            *limbs = lanes(self.carry(column, &mut below[1]));
                        }
                    }
                }
            },
        );
    }

    /// Writes the halves of `limbs`, or of their negatives, from the place `at` on.
    #[inline(always)]
    fn split(
        self,
        limbs: &[u64],
        at: usize,
        negate: bool,
        [lows, highs, sums]: &mut [&mut [u64]; 3],
    ) {
        let (whole, rest) = limbs.as_chunks();
        let last = std::array::from_fn(|i| rest.get(i).copied().unwrap_or(0));
        let places = lows[at..].as_chunks_mut().0.iter_mut().zip(highs[at..].as_chunks_mut().0);
        let places = places.zip(sums[at..].as_chunks_mut().0).take(limbs.len().div_ceil(WIDTH));
        for (i, ((low, high), sum)) in places.enumerate() {
            let words = load(whole.get(i).unwrap_or(&last));
            let halves = self.halves(if negate { self.sub(self.splat(0), words) } else { words });
            (*low, *high, *sum) =
                (lanes(halves.0), lanes(halves.1), lanes(self.add(halves.0, halves.1)));
        }
    }

    /// The low half is right only in its low 32 bits, which are all that a product reads.
    #[inline(always)]
    fn halves(self, words: Words) -> (Words, Words) {
        let high = self.quotients(words, HALF);
        (self.sub(words, self.mul(high, self.splat(HALF))), high)
    }

    /// Column k of the result sums each `b[j]` times `a[b.len() + k − j]`.
    #[inline(always)]
    fn columns(self, a: &[u64], b: &[u64]) -> [Words; VECTORS] {
        let mut sums = [self.splat(0); VECTORS];
        let splat = |half: u64| -> Words { pulp::cast([half as u32; 2 * WIDTH]) };
        for (i, piece) in b.as_chunks::<PIECE>().0.iter().rev().enumerate() {
            let a: &[u64; PIECE + GROUP] =
                a[PIECE * i..].first_chunk().expect("the window reaches");
            unrolled!(shift < WIDTH, {
                // Limbs of `b` that are a vector apart share their loads from `a`.
                let (near, far) = (splat(piece[shift]), splat(piece[shift + WIDTH]));
                let vectors = a[WIDTH - shift..].as_chunks().0;
                for (k, sum) in sums.iter_mut().enumerate() {
                    let pair = self.add(
                        self.mul(load(&vectors[k]), far),
                        self.mul(load(&vectors[k + 1]), near),
                    );
                    *sum = self.add(*sum, pair);
                }
            });
        }
        sums
    }

    /// Moves the nearest multiple of the base from each column to the next.
    #[inline(always)]
    fn carry(self, columns: Words, below: &mut Words) -> Words {
        // B is 2^16 · 5^8 · 5^8. A quotient is under 1,000, so each product's factors fit 32 bits.
        let (moved, root) = (self.quotients(columns, BASE), self.splat(5u64.pow(8)));
        let taken = self.int._mm256_slli_epi64::<16>(self.mul(self.mul(moved, root), root));
        self.add(self.sub(columns, taken), self.up(moved, below))
    }

    pub fn settle(self, limbs: &mut [u64], base: u64) {
        self.vectorize(
            #[inline(always)]
            move || {
                let (int, zero, mut borrow) = (self.int, self.splat(0), 0);
                for limbs in limbs.as_chunks_mut().0 {
                    let loose: Words = load(limbs);
                    let negative = self.float._mm256_movemask_pd(pulp::cast(loose));
                    let zeros = self
                        .float
                        ._mm256_movemask_pd(pulp::cast(int._mm256_cmpeq_epi64(loose, zero)));
                    // A borrow runs through zero limbs as a carry runs through one bits.
                    let borrows = ((negative << 1 | borrow) + zeros) ^ zeros;
                    let spread =
                        int._mm256_srlv_epi64(self.splat(borrows as u64), load(&[0, 1, 2, 3]));
                    let less = self.sub(loose, int._mm256_and_si256(spread, self.splat(1)));
                    let wrap =
                        int._mm256_and_si256(int._mm256_cmpgt_epi64(zero, less), self.splat(base));
                    (*limbs, borrow) = (lanes(self.add(less, wrap)), borrows >> WIDTH);
                }
            },
        );
    }
}
