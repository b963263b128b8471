//! Conversion by Horner's rule, in quadratic time.

use crate::Result;
use crate::natural::{BASE, Limbs, Radix, wide_mul, zeroed};

pub(super) fn horner(limbs: &[u64], from: u64, to: Radix) -> Result<Limbs> {
    let bits = limbs.len() * (from.ilog2() as usize + 1);
    let mut out = zeroed(bits.div_ceil(to.value.ilog2() as usize))?;
    let mut len = 0;
    for &limb in limbs.iter().rev() {
        let mut carry = limb;
        for place in &mut out[..len] {
            (carry, *place) = to.split(wide_mul(*place, from) + u128::from(carry));
        }
        while carry != 0 {
            (carry, out[len]) = to.split(carry.into());
            len += 1;
        }
    }
    out.truncate(len);
    Ok(out)
}

/// Decimal limbs as binary words. `words` starts as one zero for each limb.
#[inline(always)]
pub(crate) fn words_of(limbs: &[u64], words: &mut [u64]) {
    for (done, &limb) in limbs.iter().rev().enumerate() {
        // A limb is worth under 27 / 32 of a word.
        let (len, mut carry) = ((done * 27).div_ceil(32), limb);
        for word in &mut words[..len] {
            (*word, carry) = word.carrying_mul(BASE, carry);
        }
        words[len] = carry;
    }
}
