//! The public reader of each form, which that form's module passes on.

use super::{Digits, diagnosis, grouped, key};
use crate::{LexInt, Result};

/// Reads a key, refusing everything that [`write`](key::write) would not have written.
pub fn decode_key(key: &[u8]) -> Result<Digits<'_>> {
    key::read(key).map_err(|flaw| diagnosis::of_key(key, flaw))
}

/// Reads a portable key, refusing everything that [`write`](super::portable::write) would not have
/// written.
pub fn decode_portable(key: &[u8]) -> Result<LexInt> {
    LexInt::from_portable_key(key)
}

/// Reads any spelling of a whole number that PostgreSQL's `bigint` or `numeric` takes.
///
/// That allows surrounding white space, a sign, leading zeros, the prefixes `0x`, `0o` and `0b`,
/// underscores between digits, a fraction of zeros, and an exponent up to 131072. It refuses what a
/// spreadsheet may have made from another number, such as `12.000` and `9.0072E+15`.
pub fn parse_text(text: &[u8]) -> Result<LexInt> {
    LexInt::from_text(text)
}

/// Reads a number grouped in threes or the Indian way, by `separator`, spaces or apostrophes, or
/// in blocks of five or ten digits between spaces.
///
/// It may have a byte-order mark, a Unicode minus, a fraction of zeros, and line breaks with or
/// without a backslash before them. Whatever could be read two ways is refused.
pub fn parse_grouped(text: &str, separator: &str) -> Result<LexInt> {
    let mut room = Vec::new();
    let digits = grouped::read(text, separator, &mut room);
    LexInt::from_decimal(digits.map_err(|error| diagnosis::of_grouped(text.as_bytes(), error))?)
}
