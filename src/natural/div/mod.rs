//! Division. [`div_rem`] chooses the algorithm, and [`rough_quotient`] does so without a remainder.
//!
//! | operands | algorithm | file |
//! |---|---|---|
//! | the divisor fits a word | short division | [`short`] |
//! | divisor and quotient from [`DIV_BARRETT`] limbs | Barrett's, by a reciprocal | [`barrett`] |
//! | the divisor from [`DIV_BLOCKS`] limbs, with a vector unit | schoolbook, 16 limbs a step | [`blocks`] |
//! | others | schoolbook | [`schoolbook`] |

mod barrett;
pub(super) mod blocks;
pub(super) mod schoolbook;
pub(super) mod short;

use barrett::Reciprocal;
use short::{as_word, div_word};

use super::tuning::{DIV_BARRETT, DIV_BARRETT_REUSED, DIV_BLOCKS, QUOTIENT_BLOCKS};
use super::{BASE, Limbs, compare, copy, high, shifted, significant, trimmed, vector, zeroed};
use crate::Result;

/// Far more than the few units by which a rough quotient is off.
const MARGIN: u64 = 1 << 20;

/// Quotient and remainder. `d` must not be zero.
pub(crate) fn div_rem(a: &[u64], d: &[u64]) -> Result<(Limbs, Limbs)> {
    if compare(a, d).is_lt() {
        return Ok((Limbs::new(), copy(a)?));
    }
    if let Some(word) = as_word(d) {
        let mut quotient = copy(a)?;
        let rest = div_word(&mut quotient, word);
        return Ok((trimmed(quotient), copy(significant(&[rest % BASE, rest / BASE]))?));
    }
    match (span(a, d), vector::detect()) {
        (Some(span), _) => Reciprocal::new(d, span)?.div_rem(a, d),
        (None, Some(vector)) if d.len() >= DIV_BLOCKS.get() => blocks::div_rem(vector, a, d),
        _ => schoolbook::div_rem(a, d),
    }
}

/// The quotient alone. It needs no remainder unless the division is exact, or very nearly.
#[inline]
pub(crate) fn div(a: &[u64], d: &[u64]) -> Result<Limbs> {
    if a.len() >= d.len() && as_word(d).is_none() {
        let mut rough = rough_quotient(a, d)?;
        if settled(&rough).is_some() {
            rough.remove(0);
            return Ok(rough);
        }
    }
    Ok(div_rem(a, d)?.0)
}

/// `a · B / d` to within a few units, where B is the limb base.
#[inline]
pub(crate) fn rough_quotient(a: &[u64], d: &[u64]) -> Result<Limbs> {
    if a.len() < d.len() || as_word(d).is_some() {
        return Ok(div_rem(&shifted(a, 1)?, d)?.0);
    }
    match (span(a, d), vector::detect()) {
        (Some(span), _) => Reciprocal::new(d, span)?.rough_quotient(&shifted(a, 1)?, d),
        (None, Some(vector)) if d.len().min(a.len() - d.len()) >= QUOTIENT_BLOCKS.get() => {
            blocks::rough_quotient(vector, a, d)
        }
        _ => {
            let mut quotient = zeroed(a.len() - d.len() + 3)?;
            schoolbook::rough_quotient_in(a, d, &mut quotient)?;
            Ok(trimmed(quotient))
        }
    }
}

/// The integer part of a rough value, unless its limb of fraction is so near 0 or B that an error of a
/// few units could change that part.
#[inline]
pub(crate) fn settled(rough: &[u64]) -> Option<&[u64]> {
    rough.first().is_some_and(|last| (MARGIN..BASE - MARGIN).contains(last)).then(|| high(rough, 1))
}

/// The quotient limbs that each step should take, if a reciprocal is worth its cost. Two steps with
/// half the precision are cheaper than one.
fn span(a: &[u64], d: &[u64]) -> Option<usize> {
    let extra = a.len() - d.len();
    (extra.min(d.len()) >= DIV_BARRETT.get()).then(|| {
        let steps = extra.div_ceil(d.len()).max(if 3 * extra > d.len() { 2 } else { 1 });
        (extra + 1).div_ceil(steps)
    })
}

/// A divisor that is used many times.
pub(crate) struct Divisor<'a> {
    limbs: &'a [u64],
    reciprocal: Option<Reciprocal>,
}

impl<'a> Divisor<'a> {
    pub fn new(limbs: &'a [u64]) -> Result<Self> {
        let worthwhile = limbs.len() >= DIV_BARRETT_REUSED.get();
        let reciprocal = worthwhile.then(|| Reciprocal::new(limbs, limbs.len())).transpose()?;
        Ok(Self { limbs, reciprocal })
    }

    pub fn rem(&self, a: &[u64]) -> Result<Limbs> {
        Ok(match &self.reciprocal {
            Some(reciprocal) => reciprocal.div_rem(a, self.limbs)?.1,
            None => div_rem(a, self.limbs)?.1,
        })
    }
}
