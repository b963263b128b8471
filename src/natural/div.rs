//! Division: by one word, and the choice between long division and a reciprocal.

use super::newton::Reciprocal;
use super::radix::{reduce_once, wide_mul};
use super::vector;
use super::{
    BASE, Limbs, Radix, blocks, compare, copy, high, long, shifted, significant, trimmed, zeroed,
};
use crate::Result;
use crate::interrupt::poll;

/// Limbs, in both divisor and quotient, from which a reciprocal is used. Without vectors long division
/// measures faster still, but its sums are sure to fit only this far.
pub(super) fn newton_threshold() -> usize {
    if vector::detect().is_some() { 1600 } else { long::MAX_TERMS - 2 }
}

/// Divisor limbs from which a reciprocal that is already there beats long division, as measured.
pub(super) fn reuse_threshold() -> usize {
    if vector::detect().is_some() { 900 } else { 200 }
}

/// Below this, the product of two remainders fits a word even if each is twice what it should be.
pub(super) const SMALL_DIVISOR: u64 = 1 << 30;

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
    match span(a, d) {
        Some(span) => Reciprocal::new(d, span)?.div_rem(a, d),
        None => long_div_rem(a, d),
    }
}

/// For `a` at least as long as `d`, which does not fit a word.
#[inline]
pub(super) fn long_div_rem(a: &[u64], d: &[u64]) -> Result<(Limbs, Limbs)> {
    match vector::detect() {
        Some(vector) if d.len() >= blocks::THRESHOLD => blocks::div_rem(vector, a, d),
        _ => long::div_rem(a, d),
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
        (None, Some(vector)) if d.len().min(a.len() - d.len()) >= blocks::THRESHOLD => {
            blocks::rough_quotient(vector, a, d)
        }
        _ => {
            let mut quotient = zeroed(a.len() - d.len() + 3)?;
            long::rough_quotient_in(a, d, &mut quotient)?;
            Ok(trimmed(quotient))
        }
    }
}

/// All but the last limb of a rough value, if no error of a few units can have reached them.
#[inline]
pub(crate) fn settled(rough: &[u64]) -> Option<&[u64]> {
    rough.first().is_some_and(|last| (MARGIN..BASE - MARGIN).contains(last)).then(|| high(rough, 1))
}

/// The quotient limbs that each step should take, if a reciprocal is worth its cost. Two steps with
/// half the precision are cheaper than one.
fn span(a: &[u64], d: &[u64]) -> Option<usize> {
    let extra = a.len() - d.len();
    (extra.min(d.len()) >= newton_threshold()).then(|| {
        let steps = extra.div_ceil(d.len()).max(if 3 * extra > d.len() { 2 } else { 1 });
        (extra + 1).div_ceil(steps)
    })
}

#[inline]
fn as_word(d: &[u64]) -> Option<u64> {
    match *d {
        [limb] => Some(limb),
        [low, high] => join(high, low).try_into().ok(),
        _ => None,
    }
}

/// Divides by 2^count in place, a word of bits at a time. Says whether a one bit was dropped.
#[inline(always)]
pub(crate) fn halve(a: &mut [u64], count: u64) -> Result<bool> {
    let mut dropped = 0;
    for done in (0..count).step_by(63) {
        let (bits, mut rest) = ((count - done).min(63) % 64, 0);
        for limb in a.iter_mut().rev() {
            let both = join(rest, *limb);
            (*limb, rest) = ((both >> bits) as u64, both as u64 & ((1 << bits) - 1));
        }
        dropped |= rest;
        if a.len() > POLL_LIMBS {
            poll()?;
        }
    }
    Ok(dropped != 0)
}

/// Limbs from which a pass over them takes long enough to be worth a poll.
const POLL_LIMBS: usize = 1000;

/// A divisor that is used many times.
pub(crate) struct Divisor<'a> {
    limbs: &'a [u64],
    reciprocal: Option<Reciprocal>,
}

impl<'a> Divisor<'a> {
    pub fn new(limbs: &'a [u64]) -> Result<Self> {
        let worthwhile = limbs.len() >= reuse_threshold();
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

/// The remainder by any word but zero.
#[inline(always)]
pub(crate) fn rem_word(a: &[u64], word: u64) -> u64 {
    if word < SMALL_DIVISOR {
        // Barrett's method in single words, which leaves a remainder below twice the divisor.
        let reciprocal = u64::MAX / word;
        let reduce = |x: u64| x - (wide_mul(x, reciprocal) >> 64) as u64 * word;
        let weight = reduce(BASE);
        let rest = a.iter().rev().fold(0, |rest, &limb| reduce(rest * weight + limb));
        return reduce_once(rest, word);
    }
    let divisor = Radix::new(word);
    a.iter().rev().fold(0, |rest, &limb| divisor.split(join(rest, limb)).1)
}

/// Divides in place and returns the remainder.
fn div_word(a: &mut [u64], word: u64) -> u64 {
    let divisor = Radix::new(word);
    let mut rest = 0;
    for limb in a.iter_mut().rev() {
        (*limb, rest) = divisor.split(join(rest, *limb));
    }
    rest
}

#[inline(always)]
fn join(high: u64, low: u64) -> u128 {
    wide_mul(high, BASE) + u128::from(low)
}
