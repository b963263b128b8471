//! Numbers as people write them: digits in groups, perhaps wrapped over lines.

pub use crate::form::grouped::format;

use crate::form::grouped;
use crate::{LexInt, Result};

/// Reads a number grouped in threes or the Indian way, by `separator`, spaces or apostrophes.
///
/// It may have a byte-order mark, a Unicode minus, a fraction of zeros, and line breaks with or
/// without a backslash before them. Whatever could be read two ways is refused.
pub fn parse(text: &str, separator: &str) -> Result<LexInt> {
    LexInt::from_decimal(grouped::read(text, separator, &mut Vec::new())?)
}
