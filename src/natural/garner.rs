//! Columns from their residues modulo three primes, by Garner's algorithm.

use super::radix::{reduce_once, wide_mul};
use super::vector;
use super::{BASE, Radix};
use crate::Result;
use crate::interrupt::{poll, tick};

/// The largest primes below 2^50, the width of AVX-512 IFMA, that are 1 modulo 2^21. Ascending.
pub(crate) const PRIMES: [u64; 3] = [0x3_ffff_fac0_0001, 0x3_ffff_fb80_0001, 0x3_ffff_fc60_0001];

/// Of the first prime modulo the second and the third, and of the second modulo the third.
pub(crate) const INVERSES: [Inverse; 3] = [
    Inverse::new(PRIMES[0], PRIMES[1]),
    Inverse::new(PRIMES[0], PRIMES[2]),
    Inverse::new(PRIMES[1], PRIMES[2]),
];

/// Turns whole vectors of columns, given modulo each prime, into limbs in the place of the first. The
/// `carry` into them is below the base squared, and the one out of them is dropped.
pub(super) fn carry_columns(
    radix: Radix,
    first: &mut [u64],
    [second, third]: [&[u64]; 2],
    mut carry: u128,
) -> Result<()> {
    if radix.value == BASE
        && let Some(vector) = vector::detect()
    {
        vector.recover(first, [second, third], Radix::DECIMAL.split(carry));
        vector.settle(first);
        return poll();
    }
    // With the weight of the third digit split in advance, a column takes one division. Its high
    // part fits a word in any radix whose columns are large enough to have that digit.
    let (weight_high, weight_low) = radix.split_wide(wide_mul(PRIMES[0], PRIMES[1]));
    for (i, ((limb, &r1), &r2)) in first.iter_mut().zip(second).zip(third).enumerate() {
        tick(i)?;
        let (low, top) = recover(*limb, r1, r2);
        let quotient;
        (quotient, *limb) = radix.split(low + wide_mul(top, weight_low) + carry);
        carry = wide_mul(top, weight_high as u64) + u128::from(quotient);
    }
    Ok(())
}

/// The number that has these three residues, as its rest and its quotient by the product of the first
/// two primes.
#[inline(always)]
fn recover(r0: u64, r1: u64, r2: u64) -> (u128, u64) {
    let v1 = INVERSES[0].times(r1 + PRIMES[1] - r0);
    let rest = INVERSES[1].times(r2 + PRIMES[2] - r0);
    let v2 = INVERSES[2].times(rest + PRIMES[2] - v1);
    (u128::from(r0) + wide_mul(v1, PRIMES[0]), v2)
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
        let p = prime as u128;
        let (mut value, mut square, mut exponent) = (1, of as u128, prime - 2);
        while exponent > 0 {
            if exponent & 1 == 1 {
                value = value * square % p;
            }
            square = square * square % p;
            exponent >>= 1;
        }
        Self { value: value as u64, scaled: ((value << 64) / p) as u64, prime }
    }

    #[inline(always)]
    fn times(self, x: u64) -> u64 {
        let quotient = (wide_mul(x, self.scaled) >> 64) as u64;
        let rest = x.wrapping_mul(self.value).wrapping_sub(quotient.wrapping_mul(self.prime));
        reduce_once(rest, self.prime)
    }
}
