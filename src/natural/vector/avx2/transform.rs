//! The number-theoretic transform in floats, whose multiplier is the widest that AVX2 has.
//!
//! A pass takes two layers of butterflies at once. The forward transform leaves its points in no useful
//! order. The inverse runs the same passes backward with the same roots, which gives the columns from
//! last to first. Points are kept in slices of words, as the bits of their floats.
//!
//! **Bounds,** in units of the prime, by those of [`Modulus`]. A forward pass turns points within k into
//! points within 1.57 + 0.27 · k, so they stay within 2.2. An inverse pass keeps points within 1.
//! These bounds, and so the exactness of every product, need floats to round to the nearest.

use num_modular::{ModularCoreOps, ModularPow};

use super::modulus::{Modulus, centred};
use super::{Floats, Unit, WIDTH, lanes, load};
use crate::natural::primes::{PRIMES, Transform};
use crate::{Result, memory};

/// Points that get all their remaining passes together, while they are in the first cache.
const LEAF: usize = 1 << 10;

/// The last pass transposes squares of this many points, so that each lane holds a block of its own.
const SQUARE: usize = WIDTH * WIDTH;

type Four = [Floats; 4];

pub(crate) struct Plan {
    unit: Unit,
    prime: u64,
    /// One for each two points. Block j of any layer has the root j, and the roots 2j and 2j + 1 are
    /// the square roots of that and of its negative.
    roots: Vec<u64>,
}

impl Plan {
    pub fn new(unit: Unit, prime: usize, log_size: u32) -> Result<Self> {
        let (prime, mut roots) = (PRIMES[prime], memory::zeroed(1 << (log_size - 1))?);
        let non_square =
            (2u64..).find(|n| n.powm(prime / 2, &prime) != 1).expect("half of all residues are");
        // `orders[k]` has the order 2^k.
        let mut orders = [non_square.powm((prime - 1) >> log_size, &prime); u32::BITS as usize];
        (0..log_size as usize)
            .rev()
            .for_each(|k| orders[k] = orders[k + 1].mulm(orders[k + 1], &prime));
        let first = [1, orders[2], orders[3], orders[2].mulm(orders[3], &prime)];
        roots[..WIDTH].copy_from_slice(&first.map(|root| centred(root, prime).to_bits()));
        for k in WIDTH.ilog2()..log_size - 1 {
            let (known, rest) = roots.split_at_mut(1 << k);
            let factor = centred(orders[k as usize + 2], prime);
            each(
                unit,
                prime,
                rest,
                known,
                #[inline(always)]
                |m, _, root| m.reduce(m.mul(root, unit.splat_float(factor))),
            );
        }
        Ok(Self { unit, prime, roots })
    }

    /// All passes, in the order that keeps points in the caches.
    #[inline(always)]
    fn passes<const FORWARD: bool>(&self, points: &mut [u64]) {
        let (m, size) = (Modulus::new(self.unit, self.prime), points.len());
        let levels = size.ilog2() / 2;
        let leaf = LEAF.min(1 << (2 * levels));
        // An odd layer is the outermost, whose root is 1.
        if FORWARD && size.ilog2() % 2 == 1 {
            self.halves(points);
        }
        for start in (0..size).step_by(leaf) {
            for level in 1..=levels {
                let len = 1 << (2 * if FORWARD { levels + 1 - level } else { level });
                // A block of several leaves has its turn before the first of them, or after the last.
                let (first, span) = (start / len * len, len.max(leaf));
                if (if FORWARD { start } else { start + leaf }) % span != 0 {
                    continue;
                }
                let points = &mut points[first..first + span];
                if len == WIDTH {
                    self.squares::<FORWARD>(m, points, first / len);
                } else {
                    self.blocks::<FORWARD>(m, points, first / len, len);
                }
            }
        }
        if !FORWARD && size.ilog2() % 2 == 1 {
            self.halves(points);
        }
    }

    #[inline(always)]
    fn halves(&self, points: &mut [u64]) {
        let (low, high) = points.split_at_mut(points.len() / 2);
        for (x, y) in low.as_chunks_mut().0.iter_mut().zip(high.as_chunks_mut().0) {
            let (sum, difference) = self.unit.butterfly(load(x), load(y));
            (*x, *y) = (lanes(sum), lanes(difference));
        }
    }

    /// A pass over blocks of `len` points, of which the first has the number `first`.
    #[inline(always)]
    fn blocks<const FORWARD: bool>(
        &self,
        m: Modulus,
        points: &mut [u64],
        first: usize,
        len: usize,
    ) {
        let roots = self.roots[first..].iter().zip(self.roots[2 * first..].as_chunks().0);
        for (block, (&outer, &[even, odd])) in points.chunks_exact_mut(len).zip(roots) {
            let roots = [load(&[outer; WIDTH]), load(&[even; WIDTH]), load(&[odd; WIDTH])];
            let (low, high) = block.as_chunks_mut().0.split_at_mut(len / WIDTH / 2);
            let ((a, b), (c, d)) =
                (low.split_at_mut(len / SQUARE), high.split_at_mut(len / SQUARE));
            for (((a, b), c), d) in a.iter_mut().zip(b).zip(c).zip(d) {
                let x = self.butterflies::<FORWARD>(m, [load(a), load(b), load(c), load(d)], roots);
                (*a, *b, *c, *d) = (lanes(x[0]), lanes(x[1]), lanes(x[2]), lanes(x[3]));
            }
        }
    }

    /// The same for blocks of one vector.
    #[inline(always)]
    fn squares<const FORWARD: bool>(&self, m: Modulus, points: &mut [u64], first: usize) {
        let Unit { float, int, .. } = self.unit;
        let inner = self.roots[2 * first..].as_chunks().0.as_chunks().0;
        let roots = self.roots[first..].as_chunks().0.iter().zip(inner);
        for ([a, b, c, d], (outer, [low, high])) in
            points.as_chunks_mut().0.as_chunks_mut().0.iter_mut().zip(roots)
        {
            // Unpacking gives the roots of blocks 0, 2, 1 and 3, so all else takes that order too.
            let outer = int._mm256_permute4x64_pd::<0b11_01_10_00>(load(outer));
            let (low, high) = (load(low), load(high));
            let roots =
                [outer, float._mm256_unpacklo_pd(low, high), float._mm256_unpackhi_pd(low, high)];
            let x = [load(a), load(c), load(b), load(d)];
            let x = match FORWARD {
                true => self.butterflies::<true>(m, self.transposed(x), roots),
                false => self.transposed(self.butterflies::<false>(m, x, roots)),
            };
            (*a, *c, *b, *d) = (lanes(x[0]), lanes(x[1]), lanes(x[2]), lanes(x[3]));
        }
    }

    #[inline(always)]
    fn transposed(&self, [a, b, c, d]: Four) -> Four {
        let float = self.unit.float;
        let (ab, cd) = (float._mm256_unpacklo_pd(a, b), float._mm256_unpacklo_pd(c, d));
        let (ba, dc) = (float._mm256_unpackhi_pd(a, b), float._mm256_unpackhi_pd(c, d));
        [
            float._mm256_permute2f128_pd::<0x20>(ab, cd),
            float._mm256_permute2f128_pd::<0x20>(ba, dc),
            float._mm256_permute2f128_pd::<0x31>(ab, cd),
            float._mm256_permute2f128_pd::<0x31>(ba, dc),
        ]
    }

    #[inline(always)]
    fn butterflies<const FORWARD: bool>(
        &self,
        m: Modulus,
        x: Four,
        [outer, even, odd]: [Floats; 3],
    ) -> Four {
        let unit = self.unit;
        if FORWARD {
            let (a, c) = unit.butterfly(m.reduce(x[0]), m.mul(x[2], outer));
            let (b, d) = unit.butterfly(x[1], m.mul(x[3], outer));
            let (low, high) = (unit.butterfly(a, m.mul(b, even)), unit.butterfly(c, m.mul(d, odd)));
            [low.0, low.1, high.0, high.1]
        } else {
            let ((a, b), (c, d)) = (unit.butterfly(x[0], x[1]), unit.butterfly(x[2], x[3]));
            let ((a, c), (b, d)) =
                (unit.butterfly(a, c), unit.butterfly(m.mul(b, even), m.mul(d, odd)));
            [m.reduce(a), m.reduce(b), m.mul(c, outer), m.mul(d, outer)]
        }
    }
}

impl Transform for Plan {
    fn forward(&self, negative: bool, limbs: &[u64], points: &mut [u64]) {
        let (unit, int) = (self.unit, self.unit.int);
        let (excess, sign) = ((1 << 50) - self.prime, if negative { -1.0 } else { 1.0 });
        // A limb's bits from the 50th on count as multiples of the excess, which leaves it within 1.01.
        each(
            unit,
            self.prime,
            points,
            limbs,
            #[inline(always)]
            |_, _, limbs| {
                let low = int._mm256_and_si256(pulp::cast(limbs), unit.splat((1 << 50) - 1));
                let high =
                    unit.mul(int._mm256_srli_epi64::<50>(pulp::cast(limbs)), unit.splat(excess));
                unit.float._mm256_mul_pd(unit.floats(unit.add(low, high)), unit.splat_float(sign))
            },
        );
        points[limbs.len()..].fill(0);
        unit.vectorize(
            #[inline(always)]
            || self.passes::<true>(points),
        );
    }

    fn multiply(&self, points: &mut [u64], others: &[u64]) {
        each(
            self.unit,
            self.prime,
            points,
            others,
            #[inline(always)]
            |m, x, y| m.mul(x, m.reduce(y)),
        );
    }

    fn add_product(&self, sums: &mut [u64], a: &[u64], b: &[u64]) {
        self.unit.vectorize(
            #[inline(always)]
            || {
                let m = Modulus::new(self.unit, self.prime);
                let pairs = a.as_chunks().0.iter().zip(b.as_chunks().0);
                for (sum, (x, y)) in sums.as_chunks_mut().0.iter_mut().zip(pairs) {
                    let product = m.mul(load(x), m.reduce(load(y)));
                    *sum = lanes(m.reduce(self.unit.butterfly(load(sum), product).0));
                }
            },
        );
    }

    /// `add_columns` divides by the size.
    fn finish_sum(&self, _: &mut [u64]) {}

    fn add_columns(&self, points: &mut [u64], start: usize, columns: &mut [u64]) {
        let (unit, prime) = (self.unit, self.prime);
        unit.vectorize(
            #[inline(always)]
            || {
                self.passes::<false>(points);
                points[1..].reverse();
            },
        );
        // The size divides p − 1, and this is its inverse.
        let scale = -(((prime - 1) / points.len() as u64) as f64);
        each(
            unit,
            prime,
            columns,
            &points[start..],
            #[inline(always)]
            |m, column, point| {
                let sum = unit
                    .butterfly(
                        unit.floats(pulp::cast(column)),
                        m.mul(point, unit.splat_float(scale)),
                    )
                    .0;
                pulp::cast(unit.rounded(m.least(sum), 1.0))
            },
        );
    }
}

/// Replaces each vector of `out` by a function of it and of `input`, as far as both go.
#[inline(always)]
fn each(
    unit: Unit,
    prime: u64,
    out: &mut [u64],
    input: &[u64],
    step: impl Fn(Modulus, Floats, Floats) -> Floats,
) {
    let len = out.len().min(input.len());
    let ((out, out_rest), (input, input_rest)) =
        (out[..len].as_chunks_mut(), input[..len].as_chunks());
    unit.vectorize(
        #[inline(always)]
        move || {
            let m = Modulus::new(unit, prime);
            for (x, y) in out.iter_mut().zip(input) {
                *x = lanes(step(m, load(x), load(y)));
            }
            for (x, &y) in out_rest.iter_mut().zip(input_rest) {
                *x = lanes(step(m, load(&[*x; WIDTH]), load(&[y; WIDTH])))[0];
            }
        },
    );
}
