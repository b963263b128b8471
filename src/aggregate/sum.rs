//! A sum that accumulates in place.

use super::Buffer;
use crate::format::{Decimal, Digits};
use crate::natural::{self, BASE, Radix};
use crate::{LexInt, Result};

/// A running sum and count, from which terms can also be removed.
///
/// The buffer holds the count, then one signed 128-bit column for each limb place. Nothing is
/// carried until the total is asked for, so adding a term costs only its own length, whatever its
/// sign. A column has room for 2^64 terms.
pub struct Sum<B> {
    words: B,
}

/// Words before the columns.
const HEADER: usize = 1;

impl<B: Buffer> Sum<B> {
    /// Continues from `words`: empty, or what [`words`](Self::words) returned.
    pub fn new(words: B) -> Self {
        Self { words }
    }

    /// The whole state.
    pub fn words(&self) -> &[u64] {
        &self.words
    }

    /// Gives the buffer back.
    pub fn into_buffer(self) -> B {
        self.words
    }

    /// The number of terms.
    pub fn count(&self) -> u64 {
        self.words.first().copied().unwrap_or(0)
    }

    /// Adds a term.
    #[inline(always)]
    pub fn add(&mut self, term: Digits<'_>) -> Result<()> {
        self.accumulate(term, term.is_negative())?;
        self.count_in();
        Ok(())
    }

    /// Takes back a term that was added.
    pub fn remove(&mut self, term: Digits<'_>) -> Result<()> {
        self.accumulate(term, !term.is_negative())?;
        self.count_out()
    }

    #[inline(always)]
    pub(super) fn count_in(&mut self) {
        self.words[0] += 1;
    }

    pub(super) fn count_out(&mut self) -> Result<()> {
        self.words[0] -= 1;
        // Once a long term has left a window, later totals must not pay for its length.
        let used = columns(&self.words).iter().rposition(|pair| *pair != [0, 0]);
        self.words.resize(HEADER + used.map_or(0, |top| 2 * (top + 1)))
    }

    /// Adds all the terms of another sum, given as its [`words`](Self::words).
    pub fn merge(&mut self, other: &[u64]) -> Result<()> {
        let others = columns(other);
        for (column, &pair) in self.columns_mut(others.len())?.iter_mut().zip(others) {
            add_to(column, value(pair));
        }
        self.words[0] += other.first().copied().unwrap_or(0);
        Ok(())
    }

    /// The sum of the terms, or zero if there are none.
    pub fn total(&self) -> Result<LexInt> {
        self.carried(0, 1)?.within_limit()
    }

    /// The mean, rounded half away from zero.
    pub fn rounded_mean(&self) -> Result<LexInt> {
        self.carried(0, 1)?.rounded_div(&self.count().into())
    }

    /// The value of every `step`th column from `first`, whatever its size.
    #[inline(always)]
    pub(super) fn carried(&self, first: usize, step: usize) -> Result<LexInt> {
        let columns = columns(&self.words).get(first..).unwrap_or_default();
        let values = || columns.iter().step_by(step).map(|&pair| value(pair));
        // The last carry is less than the count.
        let spare = 1 + usize::from(self.count() >= BASE);
        let mut limbs = natural::zeroed(values().len() + spare)?;
        // The top column nearly always has the sign of the total. If not, a borrow is left over.
        let mut negative = values().rfind(|&top| top != 0).is_some_and(|top| top < 0);
        while carry_into(&mut limbs, values().map(|x| if negative { -x } else { x })) < 0 {
            negative = !negative;
        }
        Ok(LexInt::from_parts(negative, natural::trimmed(limbs)))
    }

    #[inline(always)]
    fn accumulate(&mut self, term: Digits<'_>, subtract: bool) -> Result<()> {
        let columns = self.columns_mut(term.limb_count())?;
        let sign = if subtract { -1 } else { 1 };
        term.for_each_limb(|i, limb| add_to(&mut columns[i], (sign * limb as i64).into()));
        Ok(())
    }

    #[inline(always)]
    pub(super) fn columns_mut(&mut self, at_least: usize) -> Result<&mut [[u64; 2]]> {
        if self.words.len() < HEADER + 2 * at_least {
            self.words.resize(HEADER + 2 * at_least)?;
        }
        Ok(self.words[HEADER..].as_chunks_mut().0)
    }
}

/// Fills `limbs` with the value of signed columns, and returns the last carry.
#[inline(always)]
fn carry_into(limbs: &mut [u64], mut columns: impl Iterator<Item = i128>) -> i128 {
    limbs.iter_mut().fold(0, |carry, limb| {
        let x = carry + columns.next().unwrap_or(0);
        if let Ok(x) = i64::try_from(x) {
            *limb = x.rem_euclid(BASE as i64) as u64;
            return x.div_euclid(BASE as i64).into();
        }
        // For a negative x, !x is −x − 1, and complementing its quotient rounds down.
        let (quotient, rest) = Radix::DECIMAL.split(if x < 0 { !x } else { x } as u128);
        *limb = if x < 0 { BASE - 1 - rest } else { rest };
        if x < 0 { !i128::from(quotient) } else { quotient.into() }
    })
}

fn columns(words: &[u64]) -> &[[u64; 2]] {
    words.get(HEADER..).unwrap_or_default().as_chunks().0
}

#[inline(always)]
fn value([low, high]: [u64; 2]) -> i128 {
    (u128::from(high) << 64 | u128::from(low)) as i128
}

#[inline(always)]
pub(super) fn add_to(column: &mut [u64; 2], amount: i128) {
    let sum = value(*column) + amount;
    *column = [sum as u64, (sum >> 64) as u64];
}
