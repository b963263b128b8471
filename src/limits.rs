//! Size limits. Those below [`MAX_DIGITS`] keep slower algorithms to minutes at worst.

use std::fmt::{self, Display, Formatter};

use crate::{Error, Result};

/// The most decimal digits that a value can have.
pub const MAX_DIGITS: usize = 100_000_000;

/// The most bits that a value can have: ⌈[`MAX_DIGITS`] · log₂ 10⌉.
pub(crate) const MAX_BITS: u64 = 332_192_810;

/// A bound on a size. It displays as a sentence.
#[derive(Debug, PartialEq, Eq)]
pub struct Limit {
    subject: &'static str,
    max: usize,
    unit: &'static str,
}

pub(crate) static VALUE: Limit = Limit::new("A value", MAX_DIGITS, "digits");

/// Room for the largest value in binary or in groups. It bounds each scan over blanks and zeros.
pub(crate) static TEXT: Limit = Limit::new("The text of a number", 400_000_000, "bytes");

impl Limit {
    pub(crate) const fn new(subject: &'static str, max: usize, unit: &'static str) -> Self {
        Self { subject, max, unit }
    }

    /// The largest size allowed.
    pub fn max(&self) -> usize {
        self.max
    }

    #[inline]
    pub(crate) fn check(&'static self, size: usize) -> Result<()> {
        if size > self.max { Err(self.exceeded()) } else { Ok(()) }
    }

    pub(crate) fn exceeded(&'static self) -> Error {
        Error::TooLarge(self)
    }
}

impl Display for Limit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{} can have at most {} {}.", self.subject, self.max, self.unit)
    }
}

/// Refuses, before any work, a result whose decimal logarithm is `whole + estimate`.
///
/// `whole` is exact and `estimate` is good to twelve places. A result too close to call is let
/// through, and checked again once it is known.
pub(crate) fn check_log10(whole: f64, estimate: f64) -> Result<()> {
    if estimate * (1.0 - 1e-12) >= MAX_DIGITS as f64 - whole {
        return Err(VALUE.exceeded());
    }
    Ok(())
}
