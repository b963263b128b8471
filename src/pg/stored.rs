//! A `lexint` datum: a varlena that holds exactly the key.

use std::cmp::Ordering;

use super::error::OrRaise;
use super::sys::{NewVarlena, Varlena};
use crate::LexInt;
use crate::format::key::{self, HEAD_LEN, Head};
use crate::format::{Decimal, Digits};

/// A `lexint` argument, still where the server keeps it. Each method reads only what it needs.
#[derive(Clone, Copy)]
pub struct Stored<'a>(pub Varlena<'a>);

/// Bytes in the first slice that a comparison fetches: just under one TOAST chunk.
const FIRST_SLICE: usize = 1900;

impl Stored<'_> {
    #[inline(always)]
    pub fn with_digits<T>(self, read: impl FnOnce(Digits<'_>) -> T) -> T {
        read(key::view(&self.0.load()))
    }

    #[inline(always)]
    pub fn with_head<T>(self, read: impl FnOnce(Head<'_>) -> T) -> T {
        match self.0.inline() {
            Some(key) => read(Head::new(key, key.len())),
            None => read(Head::new(&self.0.slice(0, HEAD_LEN), self.0.len())),
        }
    }

    #[inline(always)]
    pub fn value(self) -> LexInt {
        self.with_digits(LexInt::from_decimal).or_raise()
    }

    #[inline(always)]
    pub fn equals(self, other: Self) -> bool {
        self.0.len() == other.0.len() && self.compare(other).is_eq()
    }

    #[inline(always)]
    pub fn compare(self, other: Self) -> Ordering {
        self.compare_inline(other).unwrap_or_else(|| self.compare_in_slices(other))
    }

    /// `None` if either value has to be fetched. Never allocates or raises.
    #[inline(always)]
    pub fn compare_inline(self, other: Self) -> Option<Ordering> {
        Some(self.0.inline()?.cmp(other.0.inline()?))
    }

    /// Slices grow eightfold, so a long common prefix costs few fetches.
    #[inline(never)]
    fn compare_in_slices(self, other: Self) -> Ordering {
        let shared = self.0.len().min(other.0.len());
        let (mut start, mut width) = (0, FIRST_SLICE);
        while start < shared {
            let len = width.min(shared - start);
            match self.0.slice(start, len).cmp(&other.0.slice(start, len)) {
                Ordering::Equal => (start, width) = (start + len, 8 * width),
                order => return order,
            }
        }
        self.0.len().cmp(&other.0.len())
    }
}

/// A new datum for `n`.
#[inline]
pub fn store(n: &impl Decimal) -> NewVarlena {
    try_store(n).or_raise()
}

#[inline(always)]
pub fn try_store(n: &impl Decimal) -> crate::Result<NewVarlena> {
    NewVarlena::try_build(
        key::len(n),
        #[inline(always)]
        |out| key::write(n, out),
    )
}
