//! A rough square root, as a long division by twice the root that is being found.

use super::blocks::{self, ROOT_START};
use super::long::{B, Head, carry, carry_of, product};
use super::{
    LIMB_DIGITS, Limbs, POW10, carry_column, significant, trimmed, vector, wide_mul, zeroed,
};
use crate::Result;

/// Limbs up to which [`rough_sqrt`] measures faster than Newton's method.
pub(crate) fn root_limbs() -> usize {
    if vector::detect().is_some() { 8000 } else { 128 }
}

/// Limbs from which it goes in blocks on the vector unit, as measured.
pub(super) const BLOCK_LIMBS: usize = 96;

/// `√a · B` to within a dozen units, where B is the limb base. `a` must not be zero.
#[inline]
pub(crate) fn rough_sqrt(a: &[u64]) -> Result<Limbs> {
    if a.len() >= BLOCK_LIMBS
        && let Some(vector) = vector::detect()
    {
        let (cut, mut top) = (a.len().div_ceil(2) - ROOT_START, [0; ROOT_START + 2]);
        rough_sqrt_in(&a[2 * cut..], &mut top);
        return blocks::rough_sqrt(vector, a, significant(&top[1..]), cut + 1);
    }
    let mut root = zeroed(a.len().div_ceil(2) + 2)?;
    rough_sqrt_in(a, &mut root);
    Ok(trimmed(root))
}

/// The same into `room`, which is two limbs longer than the root.
#[inline(never)]
pub(crate) fn rough_sqrt_in(a: &[u64], room: &mut [u64]) {
    // `a` is scaled by a square, 10^places, so that it fills pairs of limbs or all but one digit.
    // The root's first limb is then at least B / 10.
    let spare = LIMB_DIGITS - 1 - a[a.len() - 1].ilog10() as usize;
    let (len, factor) = (a.len().div_ceil(2), POW10[spare & !1] as i64);
    let places = (spare & !1) + a.len() % 2 * LIMB_DIGITS;
    let mut columns = a.iter().rev().map(|&limb| product(limb as i64, factor));
    let mut column = || columns.next().unwrap_or(0);

    // Floats give the first limb to within one, and the second to within ten.
    let float = |x: i128| (x >> 45) as i64 as f64 * (1u64 << 45) as f64;
    let (top, next, after) = (column() * B + column(), column(), column());
    let whole = top + carry_of(next);
    let estimate = float(whole).sqrt();
    let (mut first, slope) = (estimate as i64, 0.5 / estimate);
    first += ((whole - product(first, first)) as i64 as f64 * slope) as i64;
    let mut high = (top - product(first, first)) * B + next;
    let second = (float(high + carry_of(after)) * slope) as i64;
    high = (high - product(2 * first, second)) * B + after - product(second, second);

    // A limb of fraction below the root, and one above in case it rounds up.
    let root = &mut room[..len + 2];
    (root[len], root[len - 1]) = (first as u64, second as u64);
    let head = Head::new(2 * first, 2 * second);
    for i in (0..len - 1).rev() {
        let found = &root[i + 1..len - 1];
        // Products of two different limbs come in equal pairs.
        let (lower, upper) = found.split_at(found.len() / 2);
        let pairs = lower.iter().zip(upper.iter().rev());
        let half: i128 = pairs.map(|(&x, &y)| product(x as i64, y as i64)).sum();
        let middle = if found.len() % 2 == 1 { upper[0] as i64 } else { 0 };
        let next = column() - 2 * half - product(middle, middle);
        root[i] = head.step(&mut high, next) as u64;
    }
    carry(root);
    // Undoes the scaling, as a product that loses its lowest limb.
    let (factor, mut carry) = (POW10[LIMB_DIGITS - places / 2], 0);
    carry_column(wide_mul(root[0], factor), &mut carry);
    for i in 1..root.len() {
        root[i - 1] = carry_column(wide_mul(root[i], factor), &mut carry);
    }
    root[len + 1] = carry;
}
