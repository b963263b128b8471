//! The weighted code, and the search that inverts it.

use super::{check_base, sorted};
use crate::interrupt::poll;
use crate::limits::Limit;
use crate::{LexInt, Result, Rounding, memory};

static DECODED_ITEMS: Limit = Limit::new("A collection to search for", 1_000, "items");

/// Σ xᵢ · (base − xᵢ₋₁)^(k − i) over the k sorted items, with x₀ = 0.
///
/// From four items on, different collections can share a code.
pub fn weighted(items: &[u32], base: u32) -> Result<LexInt> {
    let items = sorted(items, base)?;
    let (mut code, mut previous) = (LexInt::ZERO, 0);
    for (i, &item) in items.iter().enumerate() {
        poll()?;
        code = code.plus(&weight(base - previous, items.len() - i - 1)?.times(&item.into())?)?;
        previous = item;
    }
    Ok(code)
}

fn weight(choices: u32, items_after: usize) -> Result<LexInt> {
    LexInt::from(choices).raised(items_after as u64)
}

/// Every sorted array that has a given [`weighted`] code, in lexicographic order.
///
/// Repeated division does not invert the code, because the later items can add up to more than one
/// unit of an earlier item's weight. This is a depth-first search, which at each place tries only
/// the items that leave a rest the later ones could make up.
pub struct WeightedDecoder {
    size: usize,
    base: u32,
    /// One choice for each place decided so far.
    path: Vec<Choice>,
    /// The code, until the search starts.
    start: Option<LexInt>,
}

struct Choice {
    item: u32,
    /// The code less the terms up to and including this item.
    rest: LexInt,
    weight: LexInt,
}

impl WeightedDecoder {
    /// Searches the arrays of `size` items below `base`.
    pub fn new(code: LexInt, size: usize, base: u32) -> Result<Self> {
        check_base(base)?;
        DECODED_ITEMS.check(size)?;
        // Every code is less than size · base^size.
        let possible = code <= weight(base, size)?.times(&size.into())?;
        Ok(Self { size, base, path: memory::with_capacity(size)?, start: possible.then_some(code) })
    }

    fn search(&mut self) -> Result<Option<Vec<u32>>> {
        if let Some(code) = self.start.take() {
            if self.size == 0 {
                return Ok(code.is_zero().then(Vec::new));
            }
            self.path.push(self.first_choice(0, &code)?);
        }
        while let Some(choice) = self.path.last() {
            poll()?;
            if choice.item >= self.base || choice.rest.is_negative() {
                self.path.pop();
                self.advance()?;
            } else if self.path.len() < self.size {
                self.path.push(self.first_choice(choice.item, &choice.rest)?);
            } else {
                let mut found = Vec::new();
                if choice.rest.is_zero() {
                    memory::reserve(&mut found, self.size)?;
                    found.extend(self.path.iter().map(|choice| choice.item));
                }
                self.advance()?;
                if !found.is_empty() {
                    return Ok(Some(found));
                }
            }
        }
        Ok(None)
    }

    /// The smallest item for the next place that does not leave too much of `rest`.
    fn first_choice(&self, previous: u32, rest: &LexInt) -> Result<Choice> {
        let (choices, after) = (self.base - previous, self.size - self.path.len() - 1);
        let weight = weight(choices, after)?;
        // The later items add at most (base − 1) · (1 + choices + … + choices^(after − 1)).
        let series = match choices {
            1 => after.into(),
            _ => weight.minus(&1.into())?.checked_div(&(choices - 1).into())?,
        };
        let needed = rest.minus(&series.times(&(self.base - 1).into())?)?;
        let least = needed.div_rem(&weight, Rounding::Ceil)?.0.max(previous.into());
        let item = u32::try_from(&least).unwrap_or(self.base);
        Ok(Choice { item, rest: rest.minus(&weight.times(&item.into())?)?, weight })
    }

    fn advance(&mut self) -> Result<()> {
        if let Some(choice) = self.path.last_mut() {
            choice.item += 1;
            choice.rest = choice.rest.minus(&choice.weight)?;
        }
        Ok(())
    }
}

impl Iterator for WeightedDecoder {
    type Item = Result<Vec<u32>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.search().inspect_err(|_| self.path.clear()).transpose()
    }
}
