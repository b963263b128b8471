//! The three primes of the number-theoretic transform, and what a transform modulo one of them does.

use super::{reduce_once, wide_mul};

/// The largest primes below 2^50, the width of AVX-512 IFMA, that are 1 modulo 2^21. Ascending.
pub(crate) const PRIMES: [u64; 3] = [0x3_ffff_fac0_0001, 0x3_ffff_fb80_0001, 0x3_ffff_fc60_0001];

/// Of the first prime modulo the second and the third, and of the second modulo the third.
pub(crate) const INVERSES: [Inverse; 3] = [
    Inverse::new(PRIMES[0], PRIMES[1]),
    Inverse::new(PRIMES[0], PRIMES[2]),
    Inverse::new(PRIMES[1], PRIMES[2]),
];

/// The transform of one size, modulo one prime. Only the transform itself knows how it writes a point,
/// but zero is all zero bits.
pub(crate) trait Transform: Send + Sync {
    /// Transforms `limbs`, or their negatives, with zeros after them.
    fn forward(&self, negative: bool, limbs: &[u64], points: &mut [u64]);

    /// Multiplies the points in pairs, ready for [`add_columns`](Self::add_columns).
    fn multiply(&self, points: &mut [u64], others: &[u64]);

    /// Adds such products to `sums`, which are ready only after [`finish_sum`](Self::finish_sum).
    fn add_product(&self, sums: &mut [u64], a: &[u64], b: &[u64]);

    fn finish_sum(&self, sums: &mut [u64]);

    /// Transforms products back, and adds the result from `start` on to the residues in `columns`.
    fn add_columns(&self, points: &mut [u64], start: usize, columns: &mut [u64]);
}

/// A modular inverse, prepared for Shoup's multiplication without division.
#[derive(Clone, Copy)]
pub(crate) struct Inverse {
    pub value: u64,
    /// `value · 2^64 / prime`.
    pub scaled: u64,
    pub prime: u64,
}

impl Inverse {
    const fn new(of: u64, prime: u64) -> Self {
        let value = invert(of as u128, prime as u128);
        Self { value: value as u64, scaled: ((value << 64) / prime as u128) as u64, prime }
    }

    #[inline(always)]
    pub fn times(self, x: u64) -> u64 {
        let quotient = (wide_mul(x, self.scaled) >> 64) as u64;
        let rest = x.wrapping_mul(self.value).wrapping_sub(quotient.wrapping_mul(self.prime));
        reduce_once(rest, self.prime)
    }
}

/// If p = q · a + r, then 1 / a is −q / r modulo p.
const fn invert(a: u128, p: u128) -> u128 {
    if a == 1 { 1 } else { (p - p / a) * invert(p % a, p) % p }
}
