//! Reading and writing a `lexint` datum. Each method reads only what it needs.

use super::{Bound, Stored};
use crate::LexInt;
use crate::format::key::{self, Head};
use crate::format::{Decimal, Digits, text};
use crate::natural::LIMB_DIGITS;
use crate::pg::boundary::OrRaise;

/// About the bytes of a row that are not its values.
const ROW_HEADER: usize = 32;

/// The most bytes of the next row to prefetch. Beyond that, the hardware prefetcher takes over.
const MAX_PREFETCH: usize = 4096;

impl Stored<'_> {
    /// Asks the processor for the row that a scan reads next, given a guess at the length of its values.
    /// Rows lie downward in a page, so the next one ends where this one starts.
    #[inline(always)]
    pub fn prefetch(self, len: usize) {
        (0..=(len.min(MAX_PREFETCH) + 2 * ROW_HEADER) / 64)
            .for_each(|line| self.prefetch_from(64 * line));
    }

    /// [`prefetch`](Self::prefetch) for a row that is taken to hold little but this value.
    #[inline(always)]
    pub fn prefetch_own_length(self) {
        if let Some(key) = self.inline() {
            self.prefetch(key.len());
        }
    }

    #[inline(always)]
    pub fn with_digits<T>(self, read: impl FnOnce(Digits<'_>) -> T) -> T {
        self.prefetch_own_length();
        read(key::view(&self.load()))
    }

    #[inline(always)]
    pub fn with_head<T>(self, read: impl FnOnce(Head<'_>) -> T) -> T {
        match self.inline() {
            Some(key) => read(Head::new(key, key.len())),
            None => read(Head::new(&self.start(), self.len())),
        }
    }

    #[inline(always)]
    pub fn abbreviation(self) -> u64 {
        self.with_head(|head| head.abbreviation())
    }

    /// The last sixteen digits of the magnitude. `None` for a TOASTed value whose key does not end in sixteen
    /// plain digits.
    #[inline(always)]
    pub fn low_limb(self) -> Option<u64> {
        let limb = |digits: Digits<'_>| digits.to_limbs::<1>()[0];
        match self.inline() {
            Some(key) => {
                // Of the next row, only the start and the last digits.
                self.prefetch_from(0);
                self.prefetch_from(key.len() + ROW_HEADER);
                Some(limb(key::view(key)))
            }
            // The end of a key is plain text unless the value is negative or short.
            None => text::plain(&self.slice(self.len().saturating_sub(LIMB_DIGITS), LIMB_DIGITS))
                .map(limb),
        }
    }

    #[inline(always)]
    pub fn value(self) -> LexInt {
        self.with_digits(LexInt::from_decimal).or_raise()
    }
}

impl Stored<'static> {
    /// A new datum for `n`.
    #[inline(always)]
    pub fn of(n: &impl Decimal) -> Self {
        Self::build(
            key::len(n),
            #[inline(always)]
            |out| key::write(n, out),
        )
    }
}

impl Bound<'_> {
    /// Whether it is an integer, and so has the bytes of that `lexint`.
    pub fn is_whole(self) -> bool {
        key::is_valid(&self.load())
    }
}
