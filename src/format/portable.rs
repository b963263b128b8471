//! The portable key: one letter and digits, so that ordinary collations sort it right.
//! `docs/format.md` defines it.

pub use crate::form::portable::{len, write};

use crate::{LexInt, Result};

/// Reads a portable key, refusing everything that [`write()`] would not have written.
pub fn decode(key: &[u8]) -> Result<LexInt> {
    LexInt::from_portable_key(key)
}
