//! The sum of two signed products, which is how a matrix acts on a pair.

use super::{BASE, Limbs, abs_diff, add, mul, sub_limb, trimmed, zeroed};
use crate::Result;
use crate::interrupt::tick;

/// Whether a value is negative, and its magnitude.
type Signed<'a> = (bool, &'a [u64]);

/// `x · a + y · b`.
pub(crate) fn mix(
    x: Signed<'_>,
    a: Signed<'_>,
    y: Signed<'_>,
    b: Signed<'_>,
) -> Result<(bool, Limbs)> {
    let (negative, subtract) = (x.0 != a.0, (x.0 != a.0) != (y.0 != b.0));
    if let (&[x], &[y]) = (x.1, y.1) {
        let (less, limbs) =
            in_one_pass(x as i64, a.1, if subtract { -(y as i64) } else { y as i64 }, b.1)?;
        return Ok((negative != less, limbs));
    }
    let (first, second) = (mul(x.1, a.1)?, mul(y.1, b.1)?);
    if !subtract {
        return Ok((negative, add(&first, &second)?));
    }
    abs_diff(&first, &second).map(|(less, limbs)| (negative != less, limbs))
}

/// The same for factors of one limb.
fn in_one_pass(x: i64, a: &[u64], y: i64, b: &[u64]) -> Result<(bool, Limbs)> {
    const B: i64 = BASE as i64;
    const INVERSE_BASE: i128 = (1 << 112) / B as i128;
    let limb = |limbs: &[u64], i: usize| i128::from(limbs.get(i).map_or(0, |&limb| limb as i64));
    let (mut limbs, mut carry) = (zeroed(a.len().max(b.len()) + 2)?, 0);
    for (i, place) in limbs.iter_mut().enumerate() {
        tick(i)?;
        let column = i128::from(x) * limb(a, i) + i128::from(y) * limb(b, i);
        // Nearly the column's quotient by the base, found without waiting for the carry.
        let high = ((i128::from((column >> 48) as i64) * INVERSE_BASE) >> 64) as i64;
        // Adding four times the base makes the rest positive.
        let rest = ((column as i64).wrapping_sub(high.wrapping_mul(B)) + carry + 4 * B) as u64;
        (*place, carry) = (rest % BASE, high + (rest / BASE) as i64 - 4);
    }
    if carry < 0 {
        let mut borrow = false;
        for place in &mut limbs {
            (*place, borrow) = sub_limb(0, *place + u64::from(borrow));
        }
    }
    Ok((carry < 0, trimmed(limbs)))
}
