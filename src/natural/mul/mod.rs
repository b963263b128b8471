//! Multiplication and powers. [`mul`] chooses the algorithm, by the thresholds of `tuning.rs`.
//!
//! | operands | algorithm | code |
//! |---|---|---|
//! | both under 8 limbs, or under [`MUL_VECTOR`] limb products | schoolbook, unrolled | [`schoolbook::few_limbs`] |
//! | the shorter under [`MUL_NTT`] limbs, with a vector unit | schoolbook | [`schoolbook::vectorized`] |
//! | the shorter under [`MUL_NTT`] limbs, without | schoolbook | [`schoolbook::any_radix`] |
//! | longer | number-theoretic transform | [`ntt`] |
//!
//! SQL's `*` tries `int/short.rs` and `int/medium.rs` first, which serve products of up to 512 digits.

pub(super) mod garner;
pub(super) mod ntt;
pub(super) mod plan;
pub(super) mod schoolbook;

use std::ops::Range;

use super::tuning::{MUL_NTT, MUL_NTT_RADIX, MUL_VECTOR};
use super::vector::{self, LANES, LIMBS_FOR_ANY_UNIT};
use super::{BASE, Limbs, Radix, copy, high, low, shifted, trimmed, zeroed};
use crate::Result;

/// `a · b`.
#[inline]
pub(crate) fn mul(a: &[u64], b: &[u64]) -> Result<Limbs> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if long.len() < LANES || long.len() * short.len() < MUL_VECTOR.get() {
        let mut product = zeroed(long.len() + short.len())?;
        schoolbook::few_limbs(&mut product, long, short);
        return Ok(trimmed(product));
    }
    match vector::detect() {
        _ if short.len() >= MUL_NTT.get() => mul_large(Radix::DECIMAL, long, short),
        Some(vector) => schoolbook::vectorized(vector, long, short),
        None => schoolbook::any_radix(Radix::DECIMAL, long, short),
    }
}

/// Writes the product of up to [`LIMBS_FOR_ANY_UNIT`] limbs in all at the start of `room`.
#[inline(never)]
pub(crate) fn mul_short(room: &mut [u64; LIMBS_FOR_ANY_UNIT], a: &[u64], b: &[u64]) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    match vector::detect() {
        Some(vector) if long.len() >= LANES && long.len() * short.len() >= MUL_VECTOR.get() => {
            room.fill(0);
            let product = &mut room[..(a.len() + b.len()).next_multiple_of(LANES)];
            vector.add_product(product, long, short, false);
            vector.settle(product, BASE);
        }
        _ => schoolbook::few_limbs(&mut room[..a.len() + b.len()], long, short),
    }
}

/// A range of the limbs of `a · b`. The carry from the limbs below the range may be missing, which is
/// an error of less than B², where B is the limb base.
pub(super) fn mul_part(a: &[u64], b: &[u64], limbs: Range<usize>) -> Result<Limbs> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let end = limbs.end.min(a.len() + b.len());
    if (MUL_NTT.get()..=ntt::MAX_EXACT_LIMBS).contains(&short.len()) && a[0] != 0 && b[0] != 0 {
        return ntt::mul_columns(Radix::DECIMAL, long, short, limbs.start.min(end)..end);
    }
    copy(high(low(&mul(a, b)?, end), limbs.start))
}

/// The product for a conversion to any radix up to 10^16.
#[inline(always)]
pub(super) fn mul_in(radix: Radix, a: &[u64], b: &[u64]) -> Result<Limbs> {
    if radix.value == BASE {
        return mul(a, b);
    }
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if short.len() >= MUL_NTT_RADIX.get() {
        return mul_large(radix, long, short);
    }
    schoolbook::any_radix(radix, long, short)
}

/// Skips low zero limbs, which powers of ten and factorials are rich in.
fn mul_large(radix: Radix, long: &[u64], short: &[u64]) -> Result<Limbs> {
    let zeros = |a: &[u64]| a.iter().take_while(|&&limb| limb == 0).count();
    match (zeros(long), zeros(short)) {
        (0, 0) => ntt::mul(radix, long, short),
        (i, j) => shifted(&mul_in(radix, &long[i..], &short[j..])?, i + j),
    }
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
