//! Plain decimal text.

pub use crate::form::text::{len, plain, write};

use crate::{LexInt, Result};

/// Reads any spelling of a whole number that PostgreSQL's `bigint` or `numeric` takes.
///
/// That allows surrounding white space, a sign, leading zeros, the prefixes `0x`, `0o` and `0b`,
/// underscores between digits, a fraction of zeros, and an exponent up to 131072.
pub fn parse(text: &[u8]) -> Result<LexInt> {
    LexInt::from_text(text)
}
