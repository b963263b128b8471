//! A rough square root, as a long division by twice the root that is being found.

use super::long::{B, Head, carry, carry_of, product};
use super::{LIMB_DIGITS, Limbs, POW10, mul};
use crate::Result;

/// Limbs up to which a root is taken directly, in microseconds. Longer ones are split in halves.
pub(crate) const ROOT_LIMBS: usize = 64;

/// `√a · B²` to within a few times B, where B is the limb base. `a` must not be zero.
#[inline]
pub(crate) fn rough_sqrt(a: &[u64]) -> Result<Limbs> {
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

    let mut room = [0; ROOT_LIMBS / 2 + 2];
    // A limb of fraction below the root, and one above in case it rounds up.
    let root = &mut room[..len + 2];
    (root[len], root[len - 1]) = (first as u64, second as u64);
    let head = Head::new(2 * first, 2 * second);
    for i in (0..len - 1).rev() {
        let found = &root[i + 1..len - 1];
        let pairs = found.iter().zip(found.iter().rev());
        let next = pairs.fold(column(), |sum, (&x, &y)| sum - product(x as i64, y as i64));
        root[i] = head.step(&mut high, next) as u64;
    }
    carry(root);
    mul(root, &[POW10[LIMB_DIGITS - places / 2]])
}
