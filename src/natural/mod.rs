//! Unsigned arithmetic on slices of limbs, least significant first.
//!
//! A *limb* holds 16 decimal digits unless a function takes a [`Radix`], and B is its base. A *word*
//! holds 64 bits. Results have no leading zeros, so zero is the empty slice. Nothing here checks the
//! size limit, which intermediate results may pass.
//!
//! Each folder is one operation. Its `mod.rs` chooses the algorithm, by the thresholds of [`tuning`].

#![forbid(unsafe_code)]

mod add;
mod binary;
mod div;
pub(crate) mod gcd;
pub(crate) mod modular;
mod mul;
mod primes;
mod radix;
mod root;
#[cfg(test)]
mod tests;
pub(crate) mod tuning;
pub(crate) mod vector;
mod word;

use std::cmp::Ordering;

use smallvec::SmallVec;

use add::add_into;
pub(crate) use add::{abs_diff, add, add_in_place, add_limb, add_signed, negate, sub_limb};
pub(crate) use binary::{bit_length, bits, trailing_zeros};
use binary::{negated_inverse, regroup};
pub(crate) use div::schoolbook::rough_quotient_in;
pub(crate) use div::short::{halve, rem_word};
pub(crate) use div::{Divisor, div, div_rem, rough_quotient, settled};
pub(crate) use mul::{mul, mul_short, pow, schoolbook::carry_column};
use radix::to_double;
pub(crate) use radix::{convert, from_double, from_words, limbs_of, to_words, words_of};
pub(crate) use root::{root, schoolbook::rough_sqrt_in};
pub(crate) use word::{Radix, wide_mul};
use word::{crossed, join, reduce_once};

use crate::{Result, memory};

/// Repeats a block for each index below a constant of up to 16. The compiler then unrolls the loops
/// inside it.
macro_rules! unrolled {
    ($i:ident < $end:expr, $body:block) => {
        $crate::natural::unrolled!($i < $end, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    ($i:ident < $end:expr, $body:block, $($index:literal)*) => {$(
        if const { $index < $end } {
            // The call hides the index from a lint, which would refuse it in the branches not taken.
            let $i: usize = std::convert::identity($index);
            $body
        }
    )*};
}

pub(crate) use unrolled;

/// Decimal digits in a limb.
pub(crate) const LIMB_DIGITS: usize = 16;

/// One more than the largest limb.
pub(crate) const BASE: u64 = 10u64.pow(LIMB_DIGITS as u32);

/// `POW10[i]` is 10^i.
pub(crate) const POW10: [u64; LIMB_DIGITS + 1] = {
    let mut table = [1; LIMB_DIGITS + 1];
    let mut i = 1;
    while i <= LIMB_DIGITS {
        table[i] = table[i - 1] * 10;
        i += 1;
    }
    table
};

/// Limbs on the stack up to the product of two 256-bit values, with one to spare for division.
pub(crate) type Limbs = SmallVec<[u64; 11]>;

/// Whether a value is negative, and its magnitude. Zero may have either sign.
pub(crate) type Signed<T = Limbs> = (bool, T);

#[inline(always)]
pub(crate) fn zeroed(len: usize) -> Result<Limbs> {
    memory::zeroed_small(len)
}

#[inline]
pub(crate) fn copy(a: &[u64]) -> Result<Limbs> {
    shifted(a, 0)
}

/// `a` with `limbs` zero limbs below it.
#[inline]
pub(crate) fn shifted(a: &[u64], limbs: usize) -> Result<Limbs> {
    let mut out = zeroed(if a.is_empty() { 0 } else { a.len() + limbs })?;
    let start = out.len() - a.len();
    out[start..].copy_from_slice(a);
    Ok(out)
}

/// `a` without its lowest `limbs` limbs.
pub(crate) fn high(a: &[u64], limbs: usize) -> &[u64] {
    &a[limbs.min(a.len())..]
}

/// The value of the lowest `limbs` limbs of `a`.
pub(crate) fn low(a: &[u64], limbs: usize) -> &[u64] {
    significant(&a[..limbs.min(a.len())])
}

/// `a` without its leading zero limbs.
#[inline]
pub(crate) fn significant(a: &[u64]) -> &[u64] {
    &a[..a.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)]
}

#[inline(always)]
pub(crate) fn trimmed(mut a: Limbs) -> Limbs {
    let len = significant(&a).len();
    a.truncate(len);
    a
}

#[inline]
pub(crate) fn compare(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}
