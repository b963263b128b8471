//! Long division and square roots on the vector unit.
//!
//! The top of the divisor gives a block of the quotient, as in `long`. One pass then takes that block
//! times the whole divisor from the remainder. The pass leaves small limbs, so no sum grows with the
//! length of the operands.

use super::long::{B, BLOCK, Split, carry};
use super::vector::{LANES, Vector};
use super::{BASE, Limbs, add, compare, significant, trimmed, zeroed};
use crate::Result;
use crate::interrupt::poll;

/// Divisor limbs from which a pass beats the scalar sums, as measured.
pub(super) const THRESHOLD: usize = 28;

/// Limbs of a remainder up to which clearing the stack costs less than allocating.
const STACK_LIMBS: usize = 96;

/// Quotient and remainder, for `a` at least as long as `d`.
pub(super) fn div_rem(vector: Vector, a: &[u64], d: &[u64]) -> Result<(Limbs, Limbs)> {
    let mut rest = zeroed(a.len() + 2 * LANES)?;
    let mut quotient = divide(vector, a, 0, d, &mut rest)?;
    // The remainder is within a few times the divisor, so this many limbs show its sign.
    let len = d.len() + 1;
    let window = &mut rest[..len.next_multiple_of(LANES)];
    loop {
        vector.settle(window);
        let step = match window[len - 1] {
            top if top >= BASE / 2 => -1,
            _ if compare(significant(&window[..len]), d).is_ge() => 1,
            _ => break,
        };
        quotient[0] = quotient[0].wrapping_add_signed(step);
        vector.add_product(window, d, &[step as u64], true);
    }
    carry(&mut quotient);
    rest.truncate(len);
    Ok((trimmed(quotient), trimmed(rest)))
}

/// `a · B / d` to within a few units, for the same operands.
pub(super) fn rough_quotient(vector: Vector, a: &[u64], d: &[u64]) -> Result<Limbs> {
    // Limbs of the divisor that lie past the quotient's length hardly count.
    let cut = d.len().saturating_sub((a.len() - d.len() + 5).max(THRESHOLD));
    let (a, d) = (&a[cut..], &d[cut..]);
    let mut quotient = match a.len() + 2 * LANES {
        ..=STACK_LIMBS => divide(vector, a, 1, d, &mut [0; STACK_LIMBS])?,
        len => divide(vector, a, 1, d, &mut zeroed(len)?)?,
    };
    carry(&mut quotient);
    Ok(trimmed(quotient))
}

/// The loose limbs of `a · B^fraction / d`. `rest` is zeros, two vectors longer than `a`. With no
/// fraction it ends as the loose remainder, of which one limb more than the divisor's counts.
fn divide(
    vector: Vector,
    a: &[u64],
    fraction: usize,
    d: &[u64],
    rest: &mut [u64],
) -> Result<Limbs> {
    let divisor = Split::new(d);
    let (low, mut end) = (divisor.low.len(), divisor.quotient_len(a) + fraction);
    let mut quotient = zeroed(end + 1)?;
    rest[fraction..][..a.len()].copy_from_slice(a);
    while end > 0 {
        let start = end.saturating_sub(BLOCK);
        let block = &mut quotient[start..end];
        estimate(&divisor, rest, end + low, block);
        if fraction > 0 && start == 0 {
            break;
        }
        // No estimate looks below the column `low`.
        let skip = if fraction > 0 { low.saturating_sub(end) } else { 0 };
        let window = &mut rest[start + skip..][..(d.len() + 1 - skip).next_multiple_of(LANES)];
        vector.add_product(window, &d[skip..], block, true);
        poll()?;
        end = start;
    }
    Ok(quotient)
}

/// The next block of a quotient, for a remainder whose three top limbs start at `top`.
#[inline(always)]
fn estimate(divisor: &Split<'_>, rest: &[u64], top: usize, block: &mut [u64]) {
    let high =
        rest[top..top + 3].iter().rev().fold(0, |sum, &limb| sum * B + i128::from(limb as i64));
    divisor.estimate_block(high, &rest[..top], block);
}

/// Limbs of a root that must be known before the first block: those that an estimate looks at.
pub(super) const ROOT_START: usize = BLOCK + 2;

/// `√a · B` to within a few units, given its `first` limbs, those from `end` up, to within one.
///
/// This is a division by twice the root, whose lower limbs are filled in as they are found.
pub(super) fn rough_sqrt(
    vector: Vector,
    a: &[u64],
    first: &[u64],
    mut end: usize,
) -> Result<Limbs> {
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
        estimate(&divisor, rest, end + low, block);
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
