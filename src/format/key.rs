//! The key: printable ASCII whose byte order is numeric order. `docs/format.md` defines it.
//!
//! The header fixes a key's length, so no key is a prefix of another. Two keys therefore differ
//! within the shorter one, or are equal.

pub use crate::form::key::{HEAD_LEN, Head, is_valid, len, view, write};

use crate::Result;
use crate::form::{Digits, diagnosis, key};

/// Reads a key, refusing everything that [`write()`] would not have written.
pub fn decode(key: &[u8]) -> Result<Digits<'_>> {
    key::read(key).map_err(|flaw| diagnosis::of_key(key, flaw))
}
