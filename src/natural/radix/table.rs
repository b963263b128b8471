//! Binary words to decimal limbs, through a table of the powers of 2^64.

use crate::natural::tuning::TABLE_WORDS;
use crate::natural::{BASE, wide_mul};

const TABLE_LIMBS: usize = limbs_for(TABLE_WORDS);

/// A word is worth a little under 1.205 limbs.
pub(super) const fn limbs_for(words: usize) -> usize {
    (words * 1234).div_ceil(1024)
}

/// `WEIGHTS[k][i]` is limb k of 2^(64 · i).
static WEIGHTS: [[u64; TABLE_WORDS]; TABLE_LIMBS] = {
    let mut table = [[0; TABLE_WORDS]; TABLE_LIMBS];
    table[0][0] = 1;
    let mut i = 1;
    while i < TABLE_WORDS {
        let (mut k, mut carry) = (0, 0);
        while k < TABLE_LIMBS {
            carry += (table[k][i - 1] as u128) << 64;
            table[k][i] = (carry % BASE as u128) as u64;
            carry /= BASE as u128;
            k += 1;
        }
        i += 1;
    }
    table
};

/// The low limbs of at most [`TABLE_WORDS`] words, as the sum of each word times its weight.
#[inline(always)]
pub(crate) fn limbs_of(words: &[u64], limbs: &mut [u64]) {
    const INVERSE_BASE: u128 = (1 << 117) / BASE as u128;
    let mut carry = 0;
    for k in 0..limbs.len() {
        let mut column = carry;
        // The weights of earlier words do not reach this limb.
        for i in k * 53 / 64..words.len() {
            column += wide_mul(words[i], WEIGHTS[k][i]);
        }
        // The column's quotient by the base, low by less than a thousand, leaves a rest of one word.
        let high = (u128::from((column >> 60) as u64) * INVERSE_BASE) >> 57;
        let rest = (column as u64).wrapping_sub((high as u64).wrapping_mul(BASE));
        (limbs[k], carry) = (rest % BASE, high + u128::from(rest / BASE));
    }
}
