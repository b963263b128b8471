//! What tells keys apart in an index that has no room for them.

use sha2::{Digest as _, Sha256};

use crate::pg::boundary::check_for_interrupts;

pub type Digest = [u8; 32];

/// The SHA-256 of a key, or of a value's text. Indexes store it, so it can never change.
pub fn digest(bytes: &[u8]) -> Digest {
    let mut hasher = Sha256::new();
    for part in bytes.chunks(1 << 20) {
        check_for_interrupts();
        hasher.update(part);
    }
    hasher.finalize().into()
}
