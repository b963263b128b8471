//! What tells values apart in an index that has no room for them.

use sha2::{Digest as _, Sha256};

use crate::Result;
use crate::interrupt::poll;

pub(crate) type Digest = [u8; 32];

/// The SHA-256 of a key, or of a value's text. Indexes store it, so it can never change.
pub(crate) fn digest(bytes: &[u8]) -> Result<Digest> {
    let mut hasher = Sha256::new();
    for part in bytes.chunks(1 << 20) {
        poll()?;
        hasher.update(part);
    }
    Ok(hasher.finalize().into())
}
