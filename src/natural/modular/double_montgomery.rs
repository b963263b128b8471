//! Modular powers for an odd modulus that fits two words.

use std::hint::select_unpredictable;

use crate::natural::{negated_inverse, wide_mul};

/// Moduli below this leave [`pow`] the two spare bits that it needs.
pub(crate) const POWER_BOUND: u128 = 1 << 126;

/// The power for an odd modulus, by Montgomery's method with R = 2^128.
///
/// It goes from the exponent's lowest bit, so that the squares and the products do not wait for each
/// other.
pub(crate) fn pow(base: u128, mut exponent: u128, modulus: u128) -> u128 {
    let inverse = negated_inverse(modulus as u64);
    // a · b / R, which like both factors is below twice the modulus.
    let mul = |a: u128, b: u128| {
        [b as u64, (b >> 64) as u64].into_iter().fold(0, |sum: u128, word| {
            let low = wide_mul(a as u64, word) + u128::from(sum as u64);
            let factor = (low as u64).wrapping_mul(inverse);
            let cleared = wide_mul(modulus as u64, factor) + u128::from(low as u64);
            let high = wide_mul((a >> 64) as u64, word) + wide_mul((modulus >> 64) as u64, factor);
            high + (sum >> 64) + (low >> 64) + (cleared >> 64)
        })
    };
    // Seven squarings take 2 · R to 2^128 · R.
    let r_squared = (0..7).fold(2 * (modulus.wrapping_neg() % modulus), |x, _| mul(x, x));
    let (mut square, mut power) = (mul(base % modulus, r_squared), 1);
    while exponent != 0 {
        power = select_unpredictable(exponent % 2 == 1, mul(power, square), power);
        (square, exponent) = (mul(square, square), exponent / 2);
    }
    power % modulus
}
