//! Schoolbook division on the vector unit.
//!
//! The top of the divisor gives a block of the quotient, as in `schoolbook.rs`. One pass then takes that block
//! times the whole divisor from the remainder. The pass leaves small limbs, so no sum grows with the
//! length of the operands.

use super::schoolbook::{B, BLOCK, Split, carry};
use crate::Result;
use crate::interrupt::poll;
use crate::natural::tuning::{DIV_BLOCKS, STACK_LIMBS};
use crate::natural::vector::{LANES, Vector};
use crate::natural::{BASE, Limbs, compare, significant, trimmed, zeroed};

/// Quotient and remainder, for `a` at least as long as `d`.
pub(super) fn div_rem(vector: Vector, a: &[u64], d: &[u64]) -> Result<(Limbs, Limbs)> {
    let mut rest = zeroed(a.len() + 2 * LANES)?;
    let mut quotient = divide(vector, a, 0, d, &mut rest)?;
    // The remainder is within a few times the divisor, so this many limbs show its sign.
    let len = d.len() + 1;
    let window = &mut rest[..len.next_multiple_of(LANES)];
    loop {
        vector.settle(window, BASE);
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
    // The quotient depends only on as many leading limbs of the divisor as it has itself, and a few more.
    let cut = d.len().saturating_sub((a.len() - d.len() + 5).max(DIV_BLOCKS.get()));
    let (a, d) = (&a[cut..], &d[cut..]);
    let mut quotient = match a.len() + 2 * LANES {
        ..=STACK_LIMBS => divide(vector, a, 1, d, &mut [0; STACK_LIMBS])?,
        len => divide(vector, a, 1, d, &mut zeroed(len)?)?,
    };
    carry(&mut quotient);
    Ok(trimmed(quotient))
}

/// The loose limbs of `a · B^fraction / d`. `rest` is zeros, two vectors longer than `a`. With no
/// fraction it ends as the loose remainder, in its first `d.len() + 1` limbs.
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
pub(crate) fn estimate(divisor: &Split<'_>, rest: &[u64], top: usize, block: &mut [u64]) {
    let high =
        rest[top..top + 3].iter().rev().fold(0, |sum, &limb| sum * B + i128::from(limb as i64));
    divisor.estimate_block(high, &rest[..top], block);
}
