//! Long division on the vector unit.
//!
//! The top of the divisor gives a block of the quotient, as in `long`. One pass then takes that block
//! times the whole divisor from the remainder. The pass leaves small limbs, so no sum grows with the
//! length of the operands.

use super::long::{B, BLOCK, Split, carry};
use super::{BASE, Limbs, compare, significant, trimmed, zeroed};
use crate::Result;
use crate::interrupt::poll;
use crate::vector::{LANES, Vector};

/// Divisor limbs from which a pass beats the scalar sums, as measured.
pub(super) const THRESHOLD: usize = 28;

/// Quotient and remainder, for `a` at least as long as `d`.
pub(super) fn div_rem(vector: Vector, a: &[u64], d: &[u64]) -> Result<(Limbs, Limbs)> {
    let (mut quotient, mut rest) = divide(vector, a, 0, d)?;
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
    let mut quotient = divide(vector, &a[cut..], 1, &d[cut..])?.0;
    carry(&mut quotient);
    Ok(trimmed(quotient))
}

/// The loose limbs of `a · B^fraction / d`. With no fraction, also those of the remainder, of which
/// one more than the divisor's count.
#[inline(always)]
fn divide(vector: Vector, a: &[u64], fraction: usize, d: &[u64]) -> Result<(Limbs, Limbs)> {
    let divisor = Split::new(d);
    let (low, mut end) = (divisor.low.len(), divisor.quotient_len(a) + fraction);
    let (mut quotient, mut rest) = (zeroed(end + 1)?, zeroed(a.len() + 2 * LANES)?);
    rest[fraction..][..a.len()].copy_from_slice(a);
    while end > 0 {
        let start = end.saturating_sub(BLOCK);
        let (below, top) = rest.split_at(end + low);
        let high = top[..3].iter().rev().fold(0, |sum, &limb| sum * B + i128::from(limb as i64));
        let block = &mut quotient[start..end];
        divisor.estimate_block(high, below, block);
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
    Ok((quotient, rest))
}
