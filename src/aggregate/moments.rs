//! The sums behind a variance.

use super::{Buffer, Sum};
use crate::{LexInt, Result};

/// A running count, sum and sum of squares, from which terms can also be removed.
///
/// The buffer is that of a [`Sum`] whose columns alternate between the two sums. So two states are
/// merged by [`Sum::merge`].
pub struct Moments<B>(Sum<B>);

impl<B: Buffer> Moments<B> {
    /// Continues from `words`: empty, or what [`into_buffer`](Self::into_buffer) returned.
    pub fn new(words: B) -> Self {
        Self(Sum::new(words))
    }

    /// Gives the buffer back.
    pub fn into_buffer(self) -> B {
        self.0.into_buffer()
    }

    /// Adds a term.
    pub fn add(&mut self, term: &LexInt) -> Result<()> {
        self.accumulate(term, 1)?;
        self.0.count_in();
        Ok(())
    }

    /// Takes back a term that was added.
    pub fn remove(&mut self, term: &LexInt) -> Result<()> {
        self.accumulate(term, -1)?;
        self.0.count_out()
    }

    /// The exact variance of a sample or of a population, as a numerator and a denominator.
    /// `None` if there are too few terms.
    pub fn variance(&self, sample: bool) -> Result<Option<(LexInt, LexInt)>> {
        let count = self.0.count();
        let freedom = count.saturating_sub(sample.into());
        if freedom == 0 {
            return Ok(None);
        }
        let (sum, squares) = (self.0.carried(0, 2)?, self.0.carried(1, 2)?);
        let numerator = squares.times(&count.into())?.minus(&sum.times(&sum)?)?;
        Ok(Some((numerator, (u128::from(count) * u128::from(freedom)).into())))
    }

    fn accumulate(&mut self, term: &LexInt, sign: i128) -> Result<()> {
        let square = term.times(term)?;
        // The square is never the shorter.
        let columns = self.0.columns_mut(2 * square.limbs().len())?;
        for (first, value) in [term, &square].into_iter().enumerate() {
            let sign = if value.is_negative() { -sign } else { sign };
            for (column, &limb) in columns.iter_mut().skip(first).step_by(2).zip(value.limbs()) {
                super::sum::add_to(column, sign * i128::from(limb));
            }
        }
        Ok(())
    }
}
