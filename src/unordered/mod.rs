//! Two ways to pack a collection whose order does not matter into one integer.
//!
//! Items lie in `0..base`. [`rank`] is one-to-one and has no gaps, so prefer it. [`weighted`] is
//! for data that already uses that code.
//!
//! ```
//! use lexint::unordered;
//!
//! let rank = unordered::rank(&[5, 6, 2], 10)?;
//! assert_eq!(rank, 122.into());
//! assert_eq!(unordered::unrank(&rank, 3, 10)?, [2, 5, 6]);
//! # Ok::<(), lexint::Error>(())
//! ```

#![forbid(unsafe_code)]

mod rank;
mod weighted;

pub use rank::{rank, unrank};
pub use weighted::{WeightedDecoder, weighted};

use crate::limits::Limit;
use crate::{Error, Result, memory};

static ITEMS: Limit = Limit::new("A collection", 10_000, "items");

fn check_base(base: u32) -> Result<()> {
    if base == 0 { Err(Error::Argument("base must be at least 1")) } else { Ok(()) }
}

fn sorted(items: &[u32], base: u32) -> Result<Vec<u32>> {
    check_base(base)?;
    ITEMS.check(items.len())?;
    if items.iter().any(|&item| item >= base) {
        return Err(Error::Argument("each item must be at least 0 and less than the base"));
    }
    let mut sorted = memory::with_capacity(items.len())?;
    sorted.extend(items);
    sorted.sort_unstable();
    Ok(sorted)
}
