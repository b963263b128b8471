//! Multiplication and powers.

use std::ops::Range;

use super::radix::wide_mul;
use super::{Limbs, Radix, copy, high, low, ntt, shifted, trimmed, zeroed};
use crate::Result;
use crate::interrupt::tick;

/// Limbs in the shorter operand from which the transform beats long multiplication: measured at 90
/// for equal lengths and under 48 for lopsided ones. That leaves Karatsuba's method no range.
pub(super) const NTT_THRESHOLD: usize = 80;

#[inline]
pub(crate) fn mul(a: &[u64], b: &[u64]) -> Result<Limbs> {
    mul_in(Radix::DECIMAL, a, b)
}

/// The given limbs of the product, which may lack the carry from those below them. That is less than
/// a unit of their third limb.
pub(super) fn mul_part(a: &[u64], b: &[u64], limbs: Range<usize>) -> Result<Limbs> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let end = limbs.end.min(a.len() + b.len());
    if (NTT_THRESHOLD..=ntt::MAX_TERMS).contains(&short.len()) && a[0] != 0 && b[0] != 0 {
        return ntt::mul_columns(Radix::DECIMAL, long, short, limbs.start.min(end)..end);
    }
    copy(high(low(&mul(a, b)?, end), limbs.start))
}

/// The product in any radix up to 10^16.
#[inline(always)]
pub(super) fn mul_in(radix: Radix, a: &[u64], b: &[u64]) -> Result<Limbs> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if short.len() >= NTT_THRESHOLD {
        return mul_large(radix, long, short);
    }
    let mut product = zeroed(long.len() + short.len())?;
    long_multiply(radix, &mut product, long, short)?;
    Ok(trimmed(product))
}

/// Skips low zero limbs, which powers of ten and factorials are rich in.
fn mul_large(radix: Radix, long: &[u64], short: &[u64]) -> Result<Limbs> {
    let zeros = |a: &[u64]| a.iter().take_while(|&&limb| limb == 0).count();
    match (zeros(long), zeros(short)) {
        (0, 0) => ntt::mul(radix, long, short),
        (i, j) => shifted(&mul_in(radix, &long[i..], &short[j..])?, i + j),
    }
}

/// Sums each column of partial products in a double word, so that a limb of the result costs one
/// division. A column's carry fits a word while `short` has fewer than 2^64 / 10^16 = 1,844 limbs.
#[inline(always)]
fn long_multiply(radix: Radix, product: &mut [u64], long: &[u64], short: &[u64]) -> Result<()> {
    let mut carry = 0;
    for (k, limb) in product.iter_mut().enumerate() {
        tick(k)?;
        let (from, to) = ((k + 1).saturating_sub(long.len()), short.len().min(k + 1));
        let pairs = short[from..to].iter().zip(long[k + 1 - to..k + 1 - from].iter().rev());
        let column: u128 = pairs.map(|(&x, &y)| wide_mul(x, y)).sum();
        (carry, *limb) = radix.split(column + u128::from(carry));
    }
    Ok(())
}

/// Square and multiply, from the exponent's highest bit.
pub(crate) fn pow(base: &[u64], exponent: u64) -> Result<Limbs> {
    let Some(top) = exponent.checked_ilog2() else { return copy(&[1]) };
    let mut power = copy(base)?;
    for bit in (0..top).rev() {
        power = mul(&power, &power)?;
        if exponent >> bit & 1 == 1 {
            power = mul(&power, base)?;
        }
    }
    Ok(power)
}
