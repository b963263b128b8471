//! Multiplication and powers.

use std::ops::Range;

use super::radix::wide_mul;
use super::vector::{self, LANES, MAX_TERMS, Vector};
use super::{BASE, Limbs, Radix, copy, high, low, ntt, shifted, trimmed, zeroed};
use crate::Result;
use crate::interrupt::{poll, tick};

/// Limbs in the shorter operand from which the transform beats long multiplication: measured at 90
/// for equal lengths and under 48 for lopsided ones. That leaves Karatsuba's method no range.
pub(super) const NTT_THRESHOLD: usize = 80;

/// The same against long multiplication on the vector unit.
pub(super) const VECTOR_NTT_THRESHOLD: usize = 380;

/// Products of two limbs from which the vector unit is faster, as measured.
const VECTOR_PRODUCTS: usize = 24;

/// Limbs in the shorter of two decimal operands from which the transform is used.
pub(super) fn ntt_threshold() -> usize {
    if vector::detect().is_some() { VECTOR_NTT_THRESHOLD } else { NTT_THRESHOLD }
}

#[inline]
pub(crate) fn mul(a: &[u64], b: &[u64]) -> Result<Limbs> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if long.len() < LANES || long.len() * short.len() < VECTOR_PRODUCTS {
        let mut product = zeroed(long.len() + short.len())?;
        few_limbs(&mut product, long, short);
        return Ok(trimmed(product));
    }
    if (1..VECTOR_NTT_THRESHOLD).contains(&short.len())
        && let Some(vector) = vector::detect()
    {
        return vector_multiply(vector, long, short);
    }
    mul_in(Radix::DECIMAL, long, short)
}

/// Writes the product of up to [`MAX_TERMS`] limbs in all at the start of `room`.
#[inline(never)]
pub(crate) fn mul_short(room: &mut [u64; MAX_TERMS], a: &[u64], b: &[u64]) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    match vector::detect() {
        Some(vector) if long.len() >= LANES && long.len() * short.len() >= VECTOR_PRODUCTS => {
            room.fill(0);
            let product = &mut room[..(a.len() + b.len()).next_multiple_of(LANES)];
            vector.add_product(product, long, short, false);
            vector.settle(product);
        }
        _ => few_limbs(&mut room[..a.len() + b.len()], long, short),
    }
}

/// Long multiplication where `short` has at most sixteen limbs. The commonest lengths of `short` are
/// compiled one by one.
fn few_limbs(product: &mut [u64], long: &[u64], short: &[u64]) {
    match *short {
        [a] => by_window(product, long, [a]),
        [a, b] => by_window(product, long, [a, b]),
        [a, b, c] => by_window(product, long, [a, b, c]),
        [a, b, c, d] => by_window(product, long, [a, b, c, d]),
        [a, b, c, d, e] => by_window(product, long, [a, b, c, d, e]),
        _ => {
            let mut carry = 0;
            for (k, limb) in product.iter_mut().enumerate() {
                *limb = carry_column(column(long, short, k), &mut carry);
            }
        }
    }
}

#[inline(always)]
fn by_window<const N: usize>(product: &mut [u64], long: &[u64], short: [u64; N]) {
    let (mut window, mut carry) = ([0; N], 0);
    for (k, limb) in product.iter_mut().enumerate() {
        let next = long.get(k).copied().unwrap_or(0);
        window = std::array::from_fn(|i| if i == 0 { next } else { window[i - 1] });
        *limb = carry_column((0..N).map(|i| wide_mul(window[i], short[i])).sum(), &mut carry);
    }
}

/// The limb that a column of up to sixteen products leaves, with the carry into it and out of it.
#[inline(always)]
pub(crate) fn carry_column(column: u128, carry: &mut u64) -> u64 {
    const RECIPROCAL: u64 = ((1 << 111) / BASE as u128) as u64;
    // Nearly the column's quotient by the base. It does not wait for the carry, so the columns overlap
    // in the processor.
    let high = (wide_mul((column >> 47) as u64, RECIPROCAL) >> 64) as u64;
    let rest = (column as u64).wrapping_sub(high.wrapping_mul(BASE)) + *carry;
    *carry = high + rest / BASE;
    rest % BASE
}

#[inline(always)]
fn column(long: &[u64], short: &[u64], k: usize) -> u128 {
    let (from, to) = ((k + 1).saturating_sub(long.len()), short.len().min(k + 1));
    let pairs = short[from..to].iter().zip(long[k + 1 - to..k + 1 - from].iter().rev());
    pairs.map(|(&x, &y)| wide_mul(x, y)).sum()
}

/// Limbs of the longer operand that the vector unit passes over between two polls.
pub(super) const STRETCH: usize = 1 << 16;

/// One pass over each stretch of `long` for each piece of `short`.
fn vector_multiply(vector: Vector, long: &[u64], short: &[u64]) -> Result<Limbs> {
    // One more limb than the product has, since the top of a loose value may be a limb higher.
    let mut product = zeroed((long.len() + short.len() + 1).next_multiple_of(LANES))?;
    // Stretches of about one length are far longer than `short`, so a pass reaches past all that the
    // earlier ones have written, and drops no carry.
    let step = match long.len().div_ceil(STRETCH) {
        1 => STRETCH,
        count => long.len().div_ceil(count).next_multiple_of(LANES),
    };
    for (j, stretch) in long.chunks(step).enumerate() {
        for (i, piece) in short.chunks(MAX_TERMS).enumerate() {
            let len = (stretch.len() + piece.len() + 1).next_multiple_of(LANES);
            vector.add_product(
                &mut product[j * step + i * MAX_TERMS..][..len],
                stretch,
                piece,
                false,
            );
            poll()?;
        }
    }
    vector.settle(&mut product);
    Ok(trimmed(product))
}

/// The given limbs of the product, which may lack the carry from those below them. That is less than
/// a unit of their third limb.
pub(super) fn mul_part(a: &[u64], b: &[u64], limbs: Range<usize>) -> Result<Limbs> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let end = limbs.end.min(a.len() + b.len());
    if (ntt_threshold()..=ntt::MAX_TERMS).contains(&short.len()) && a[0] != 0 && b[0] != 0 {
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
        (i, j) if radix.value == BASE => shifted(&mul(&long[i..], &short[j..])?, i + j),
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
        (carry, *limb) = radix.split(column(long, short, k) + u128::from(carry));
    }
    Ok(())
}

/// Square and multiply.
pub(crate) fn pow(base: &[u64], exponent: u64) -> Result<Limbs> {
    match exponent {
        0 => copy(&[1]),
        1 => copy(base),
        2 => mul(base, base),
        _ if exponent % 2 == 1 => mul(&pow(base, exponent - 1)?, base),
        _ => pow(base, exponent / 2).and_then(|half| mul(&half, &half)),
    }
}
