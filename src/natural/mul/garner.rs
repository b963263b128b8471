//! Columns from their residues modulo three primes, by Garner's algorithm.

use crate::Result;
use crate::interrupt::{poll, tick};
use crate::natural::primes::{INVERSES, PRIMES};
use crate::natural::{Radix, vector, wide_mul};

/// Turns whole vectors of columns, given modulo each prime, into limbs in the place of the first. The
/// `carry` into them is below the base squared, and the one out of them is dropped.
pub(crate) fn carry_columns(
    radix: Radix,
    first: &mut [u64],
    [second, third]: [&[u64]; 2],
    mut carry: u128,
) -> Result<()> {
    // In a smaller radix, the quotients of a column would not fit the floats that estimate them.
    if radix.value >= 1 << 51
        && let Some(vector) = vector::detect()
    {
        vector.recover(radix, first, [second, third], radix.split(carry));
        vector.settle(first, radix.value);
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
