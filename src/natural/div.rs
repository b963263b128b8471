//! Division: by one limb, long division, and the choice between that and a reciprocal.

use super::add::add_into;
use super::newton::Reciprocal;
use super::radix::wide_mul;
use super::{BASE, Limbs, Radix, compare, copy, mul, significant, trimmed, zeroed};
use crate::Result;
use crate::interrupt::poll;

/// Limbs, in both divisor and quotient, from which a reciprocal repays its cost in one division:
/// measured at 38 for equal lengths and 14 for a quotient nine times as long.
pub(super) const NEWTON_THRESHOLD: usize = 32;

/// Divisor limbs from which a reciprocal that is already there beats long division, as measured.
pub(super) const REUSE_THRESHOLD: usize = 6;

/// Quotient and remainder. `d` must not be zero.
pub(crate) fn div_rem(a: &[u64], d: &[u64]) -> Result<(Limbs, Limbs)> {
    if compare(a, d).is_lt() {
        return Ok((Limbs::new(), copy(a)?));
    }
    if let [limb] = *d {
        let mut quotient = copy(a)?;
        let remainder = div_limb(&mut quotient, limb);
        return Ok((trimmed(quotient), copy(significant(&[remainder]))?));
    }
    let span = d.len().min(a.len() - d.len());
    if span >= NEWTON_THRESHOLD {
        return Reciprocal::new(d, span)?.div_rem(a, d);
    }
    long_divide(a, d)
}

/// A divisor that is used many times.
pub(crate) struct Divisor<'a> {
    limbs: &'a [u64],
    reciprocal: Option<Reciprocal>,
}

impl<'a> Divisor<'a> {
    pub fn new(limbs: &'a [u64]) -> Result<Self> {
        let worthwhile = limbs.len() >= REUSE_THRESHOLD;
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
pub(crate) fn rem_word(a: &[u64], word: u64) -> u64 {
    let divisor = Radix::new(word);
    a.iter().rev().fold(0, |rest, &limb| divisor.split(join(rest, limb)).1)
}

/// Divides in place and returns the remainder.
fn div_limb(a: &mut [u64], limb: u64) -> u64 {
    let divisor = Radix::new(limb);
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

/// Knuth's Algorithm D, for `a >= d` and a divisor of two limbs or more.
pub(super) fn long_divide(a: &[u64], d: &[u64]) -> Result<(Limbs, Limbs)> {
    let n = d.len();
    // Scaling makes the divisor's top limb large, and so each guessed limb at most one too high.
    let scale = BASE / (d[n - 1] + 1);
    let d = mul(d, &[scale])?;
    let scaled = mul(a, &[scale])?;
    let mut rest = zeroed(a.len() + 1)?;
    rest[..scaled.len()].copy_from_slice(&scaled);
    drop(scaled);

    let top = Radix::new(d[n - 1]);
    let mut quotient = zeroed(a.len() - n + 1)?;
    for (i, limb) in quotient.iter_mut().enumerate().rev() {
        poll()?;
        let window = &mut rest[i..=i + n];
        let (mut guess, mut slack) = top.split(join(window[n], window[n - 1]));
        while guess >= BASE || wide_mul(guess, d[n - 2]) > join(slack, window[n - 2]) {
            guess -= 1;
            slack += top.value;
        }
        if sub_multiple(&mut window[..n], &d, guess) > window[n] {
            guess -= 1;
            add_into(&mut window[..n], &d, BASE);
        }
        *limb = guess;
    }
    rest.truncate(n);
    div_limb(&mut rest, scale);
    Ok((trimmed(quotient), trimmed(rest)))
}

/// `a -= d * factor`, returning what must be borrowed from the next limb.
fn sub_multiple(a: &mut [u64], d: &[u64], factor: u64) -> u64 {
    let mut borrow = 0;
    for (limb, &other) in a.iter_mut().zip(d) {
        let (high, low) = Radix::DECIMAL.split(wide_mul(other, factor));
        let lifted = *limb + 2 * BASE - low - borrow;
        let wraps = u64::from(lifted >= BASE) + u64::from(lifted >= 2 * BASE);
        *limb = lifted - wraps * BASE;
        borrow = high + 2 - wraps;
    }
    borrow
}
