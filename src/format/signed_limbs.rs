//! A number borrowed from its limbs.

use super::{Decimal, limb};
use crate::natural::vector::{self, LANES};
use crate::natural::{LIMB_DIGITS, POW10};

/// A sign and limbs, least significant first, with no leading zero limb.
pub(crate) struct SignedLimbs<'a> {
    pub negative: bool,
    pub limbs: &'a [u64],
}

impl Decimal for SignedLimbs<'_> {
    #[inline(always)]
    fn is_negative(&self) -> bool {
        self.negative
    }

    #[inline(always)]
    fn digit_count(&self) -> usize {
        let Some((&top, rest)) = self.limbs.split_last() else { return 1 };
        // 1233 / 4096 is just under log₁₀ 2, so this is the top limb's count or one less.
        let guess = ((u64::BITS - top.leading_zeros()) as usize * 1233) >> 12;
        rest.len() * LIMB_DIGITS + guess + usize::from(top >= POW10[guess])
    }

    #[inline(always)]
    fn write_digits(&self, out: &mut [u8], mask: u8) {
        let (&top, rest) = self.limbs.split_last().unwrap_or((&0, &[]));
        let width = out.len() - rest.len() * LIMB_DIGITS;
        let first = limb::write(top * POW10[LIMB_DIGITS - width], mask);
        match out.first_chunk_mut() {
            // A fixed-size store is cheaper. The next limb overwrites its excess.
            Some(chunk) => *chunk = first,
            None => out.copy_from_slice(&first[..width]),
        }
        if rest.len() >= LANES
            && let Some(vector) = vector::detect()
        {
            return vector.write_limbs(rest, mask, out);
        }
        for (chunk, &limb) in out[width..].as_chunks_mut().0.iter_mut().zip(rest.iter().rev()) {
            *chunk = limb::write(limb, mask);
        }
    }
}
