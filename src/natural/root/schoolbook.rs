//! The schoolbook square root: a division by twice the root, whose limbs are filled in as they are found.

use crate::Result;
use crate::interrupt::poll;
use crate::natural::div::blocks;
use crate::natural::div::schoolbook::{B, BLOCK, Head, Split, carry, carry_of, product};
use crate::natural::tuning::SQRT_BLOCKS;
use crate::natural::vector::{self, LANES, Vector};
use crate::natural::{
    LIMB_DIGITS, Limbs, POW10, add, carry_column, significant, trimmed, wide_mul, zeroed,
};

/// `√a · B` to within a dozen units, where B is the limb base. `a` must not be zero.
#[inline]
pub(crate) fn rough_sqrt(a: &[u64]) -> Result<Limbs> {
    if a.len() >= SQRT_BLOCKS.get()
        && let Some(vector) = vector::detect()
    {
        let (cut, mut top) = (a.len().div_ceil(2) - ROOT_START, [0; ROOT_START + 2]);
        rough_sqrt_in(&a[2 * cut..], &mut top);
        return in_blocks(vector, a, significant(&top[1..]), cut + 1);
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

/// Limbs of a root that must be known before the first block: those that an estimate looks at.
const ROOT_START: usize = BLOCK + 2;

/// On the vector unit: `√a · B` to within a few units, given its `first` limbs, those from `end` up, to within one.
fn in_blocks(vector: Vector, a: &[u64], first: &[u64], mut end: usize) -> Result<Limbs> {
    let head = add(first, first)?;
    let (divisor, len) = (Split::new(&head), end + head.len());
    let low = end + divisor.low.len();
    let mut scratch = zeroed(len + a.len() + 3 * LANES)?;
    let (twice, rest) = scratch.split_at_mut(len);
    let mut root = zeroed(len + 1)?;
    rest[2..][..a.len()].copy_from_slice(a);
    root[end..][..first.len()].copy_from_slice(first);
    twice[end..].copy_from_slice(&head);
    let window = &mut rest[2 * end..][..(head.len() + 1).next_multiple_of(LANES)];
    vector.add_product(window, first, first, true);
    loop {
        let start = end.saturating_sub(BLOCK);
        let block = &mut root[start..end];
        blocks::estimate(&divisor, rest, end + low, block);
        if start == 0 {
            break;
        }
        // The square grows by the block times the sum of the block and twice the root above it.
        twice[start..end].copy_from_slice(block);
        let skip = start.max(low.saturating_sub(end));
        let window = &mut rest[start + skip..][..(len + 1 - skip).next_multiple_of(LANES)];
        vector.add_product(window, &twice[skip..], block, true);
        twice[start..end].iter_mut().for_each(|limb| *limb = limb.wrapping_mul(2));
        poll()?;
        end = start;
    }
    carry(&mut root);
    Ok(trimmed(root))
}
