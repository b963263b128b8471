//! Schoolbook multiplication, a column of partial products at a time.

use crate::Result;
use crate::interrupt::{poll, tick};
use crate::natural::vector::{LANES, Vector};
use crate::natural::{BASE, Limbs, Radix, crossed, trimmed, wide_mul, zeroed};

/// The product where `short` has at most sixteen limbs. The commonest lengths of `short` are
/// compiled one by one.
pub(super) fn few_limbs(product: &mut [u64], long: &[u64], short: &[u64]) {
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

/// Adds `carry` to a column of up to sixteen products, and splits the sum into a limb and the next carry.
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
    crossed(&short[from..to], &long[k + 1 - to..k + 1 - from])
}

/// Sums each column of partial products in a double word, so that a limb of the result costs one
/// division. A column's carry fits a word while `short` has fewer than 2^64 / 10^16 = 1,844 limbs.
#[inline(always)]
pub(crate) fn any_radix(radix: Radix, long: &[u64], short: &[u64]) -> Result<Limbs> {
    let (mut product, mut carry) = (zeroed(long.len() + short.len())?, 0);
    for (k, limb) in product.iter_mut().enumerate() {
        tick(k)?;
        (carry, *limb) = radix.split(column(long, short, k) + u128::from(carry));
    }
    Ok(trimmed(product))
}

/// Limbs of the longer operand that the vector unit passes over between two polls.
pub(crate) const STRETCH: usize = 1 << 16;

/// One pass over each stretch of `long` for each piece of `short`.
pub(super) fn vectorized(vector: Vector, long: &[u64], short: &[u64]) -> Result<Limbs> {
    // One more limb than the product has, since the top of a loose value may be a limb higher.
    let mut product = zeroed((long.len() + short.len() + 1).next_multiple_of(LANES))?;
    // Stretches of about one length are far longer than `short`, so a pass reaches past all that the
    // earlier ones have written, and drops no carry.
    let step = match long.len().div_ceil(STRETCH) {
        1 => STRETCH,
        count => long.len().div_ceil(count).next_multiple_of(LANES),
    };
    for (j, stretch) in long.chunks(step).enumerate() {
        for (i, piece) in short.chunks(vector.max_factor_limbs()).enumerate() {
            let len = (stretch.len() + piece.len() + 1).next_multiple_of(LANES);
            let start = j * step + i * vector.max_factor_limbs();
            vector.add_product(&mut product[start..][..len], stretch, piece, false);
            poll()?;
        }
    }
    vector.settle(&mut product, BASE);
    Ok(trimmed(product))
}
