//! Modular powers for short odd moduli, compiled for each length.
//!
//! A residue x is held as x · R in N digits of 60 bits, where R = 2^(60 · N), so that reducing a
//! product needs no division. The spare bits let a column of products add up without carries. R is
//! over four times the modulus, which keeps every result below twice the modulus with no subtraction.

use super::words::negated_inverse;
use crate::Result;
use crate::natural::{self, Limbs, wide_mul};

const BITS: usize = 60;
const MASK: u64 = (1 << BITS) - 1;

/// Limbs in the longest modulus. That covers 521 bits, and past it fixed lengths gain little.
const MAX_LIMBS: usize = 10;

/// Exponent bits that one multiplication takes at most. Four is best for 256 bits.
const WINDOW: usize = 4;

/// `None` unless the modulus is odd and short. `base` must be below it.
pub(super) fn pow(base: &[u64], exponent: &[u64], modulus: &[u64]) -> Result<Option<Limbs>> {
    if modulus.len() > MAX_LIMBS || modulus[0].is_multiple_of(2) || exponent.is_empty() {
        return Ok(None);
    }
    let words = natural::to_words(modulus)?;
    let len = (natural::bit_length(&words) as usize + 2).div_ceil(BITS);
    let pow = match len {
        // dashu-int keeps two words in registers, and is faster there.
        3 if words.len() > 2 => pow_in::<3>,
        4 => pow_in::<4>,
        5 => pow_in::<5>,
        6 => pow_in::<6>,
        7 => pow_in::<7>,
        8 => pow_in::<8>,
        9 => pow_in::<9>,
        _ => return Ok(None),
    };
    let r = natural::from_words(&natural::regroup(&natural::shifted(&[1], len)?, BITS, 64)?)?;
    let base = natural::to_words(&natural::div_rem(&natural::mul(base, &r)?, modulus)?.1)?;
    let [base, digits] = [base, words].map(|words| natural::regroup(&words, 64, BITS));
    let power = pow(&base?, &natural::to_words(exponent)?, &digits?)?;
    // A multiple of the modulus may come out as the modulus itself.
    Ok(Some(if power[..] == *modulus { Limbs::new() } else { power }))
}

/// A sliding window over the exponent's bits. `base` is already multiplied by R.
fn pow_in<const N: usize>(base: &[u64], exponent: &[u64], modulus: &[u64]) -> Result<Limbs> {
    let ring = Ring::<N> { modulus: padded(modulus), inverse: negated_inverse(modulus[0]) };
    let mut odd_powers = [padded(base); 1 << (WINDOW - 1)];
    let mut power = odd_powers[0];
    ring.square(&mut power);
    for i in 1..odd_powers.len() {
        odd_powers[i] = odd_powers[i - 1];
        ring.mul(&mut odd_powers[i], &power);
    }

    let bit = |i: usize| (exponent[i / 64] >> (i % 64) & 1) as usize;
    let mut left = natural::bit_length(exponent) as usize - 1;
    power = odd_powers[0];
    while left > 0 {
        if bit(left - 1) == 0 {
            ring.square(&mut power);
            left -= 1;
            continue;
        }
        // The longest run of bits that starts and ends with a one.
        let run = (left.saturating_sub(WINDOW)..left).rev().fold(0, |run, i| 2 * run + bit(i));
        let width = left.min(WINDOW) - run.trailing_zeros() as usize;
        (0..width).for_each(|_| ring.square(&mut power));
        ring.mul(&mut power, &odd_powers[run >> run.trailing_zeros() >> 1]);
        left -= width;
    }
    ring.mul(&mut power, &padded(&[1]));
    natural::from_words(&natural::regroup(&power, BITS, 64)?)
}

fn padded<const N: usize>(digits: &[u64]) -> [u64; N] {
    std::array::from_fn(|i| digits.get(i).copied().unwrap_or(0))
}

/// Repeats a block for each index below `N`. The compiler then unrolls the loops inside it.
macro_rules! unrolled {
    ($i:ident, $body:block) => {
        unrolled!($i, $body, 0 1 2 3 4 5 6 7 8)
    };
    ($i:ident, $body:block, $($index:literal)*) => {$(
        if const { $index < N } {
            let $i: usize = $index;
            $body
        }
    )*};
}

struct Ring<const N: usize> {
    modulus: [u64; N],
    /// The negated inverse of the modulus's lowest digit.
    inverse: u64,
}

impl<const N: usize> Ring<N> {
    /// Replaces `a` by a · b / R.
    #[inline(never)]
    fn mul(&self, a: &mut [u64; N], b: &[u64; N]) {
        *a = self.reduce(
            #[inline(always)]
            |i, j| wide_mul(a[i], b[j]),
        );
    }

    /// Replaces `a` by a² / R. Products of two different digits come in equal pairs.
    #[inline(never)]
    fn square(&self, a: &mut [u64; N]) {
        *a = self.reduce(
            #[inline(always)]
            |i, j| if i > j { 0 } else { wide_mul(a[i] << u32::from(i < j), a[j]) },
        );
    }

    /// Divides by R the sum of each `term(i, j)` in column i + j. A multiple of the modulus clears
    /// each of the low columns, and the high ones are the result.
    #[inline(always)]
    #[allow(clippy::needless_range_loop, reason = "plain ranges are sure to be unrolled")]
    fn reduce(&self, term: impl Fn(usize, usize) -> u128) -> [u64; N] {
        let (mut column, mut factors, mut result) = (0, [0; N], [0; N]);
        unrolled!(k, {
            column >>= BITS;
            for i in 0..k {
                column += term(i, k - i) + wide_mul(factors[i], self.modulus[k - i]);
            }
            column += term(k, 0);
            factors[k] = (column as u64).wrapping_mul(self.inverse) & MASK;
            column += wide_mul(factors[k], self.modulus[0]);
        });
        unrolled!(k, {
            column >>= BITS;
            for i in k + 1..N {
                column += term(i, N + k - i) + wide_mul(factors[i], self.modulus[N + k - i]);
            }
            result[k] = column as u64 & MASK;
        });
        result
    }
}
