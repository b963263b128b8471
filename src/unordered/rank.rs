//! The position of a sorted array among all sorted arrays of its size.

use super::{ITEMS, check_base, sorted};
use crate::interrupt::poll;
use crate::theory::log10_binomial;
use crate::{Error, LexInt, Result, memory};

/// The position, from 0, of the sorted `items` among all sorted arrays of as many items below
/// `base`, in lexicographic order.
pub fn rank(items: &[u32], base: u32) -> Result<LexInt> {
    let items = sorted(items, base)?;
    let (mut rank, mut previous) = (LexInt::ZERO, 0);
    for (i, &item) in items.iter().enumerate() {
        poll()?;
        if item != previous {
            let left = items.len() - i;
            rank =
                rank.plus(&arrays(base - previous, left)?.minus(&arrays(base - item, left)?)?)?;
            previous = item;
        }
    }
    Ok(rank)
}

/// The sorted array of `size` items below `base` that has this [`rank`].
pub fn unrank(rank: &LexInt, size: usize, base: u32) -> Result<Vec<u32>> {
    check_base(base)?;
    ITEMS.check(size)?;
    // The number of arrays from the wanted one to the last that shares the items found so far.
    let mut remaining = arrays(base, size)?.minus(rank)?;
    if rank.is_negative() || remaining.signum() <= 0 {
        return Err(Error::Argument(
            "rank must be at least 0 and less than the number of multisets",
        ));
    }
    let mut items = memory::with_capacity(size)?;
    let mut choices = base;
    for left in (1..=size).rev() {
        // The fewest choices, and so the largest next item, that leave that many arrays.
        let mut too_few = 0;
        while choices - too_few > 1 {
            poll()?;
            let middle = too_few.midpoint(choices);
            if at_least(middle, left, &remaining)? { choices = middle } else { too_few = middle }
        }
        items.push(base - choices);
        remaining = remaining.minus(&arrays(choices - 1, left)?)?;
    }
    Ok(items)
}

/// The number of sorted arrays of `size` items, each one of `choices` values.
fn arrays(choices: u32, size: usize) -> Result<LexInt> {
    LexInt::from(i64::from(choices) + size as i64 - 1).binomial(&size.into())
}

/// Whether there are at least `count` such arrays. Logarithms decide all but the close cases.
fn at_least(choices: u32, size: usize, count: &LexInt) -> Result<bool> {
    let (estimate, error) = log10_binomial(u64::from(choices) + size as u64 - 1, size as u64);
    let (whole, fraction) = count.log10();
    let gap = estimate - whole - fraction;
    if gap.abs() > error + 1e-12 { Ok(gap > 0.0) } else { Ok(arrays(choices, size)? >= *count) }
}
