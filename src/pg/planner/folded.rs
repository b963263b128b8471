//! Recognising a `numeric` constant that the statement made from a `lexint`.
//!
//! `7::lexint::numeric * n` deserves a warning, and `7e0 * n` does not. But the planner computes the
//! cast before it looks at the operator, which then sees a plain constant either way. No field of a
//! constant survives that, so the cast leaves a fingerprint here for the operator to find.

use std::cell::Cell;
use std::hash::{DefaultHasher, Hasher};

use crate::pg::boundary::statement_start;
use crate::pg::datum::Numeric;

thread_local! {
    /// The last few casts of constants.
    static FOLDED: Cell<[u64; 4]> = const { Cell::new([0; 4]) };
}

fn fingerprint(number: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write_i64(statement_start());
    hasher.write(number);
    hasher.finish()
}

/// Notes that this statement has cast a constant `lexint` to `result`.
pub fn note_folded(result: Numeric<'_>) {
    let [_, a, b, c] = FOLDED.get();
    FOLDED.set([a, b, c, result.with_text(fingerprint)]);
}

/// Whether this statement has lately cast a constant `lexint` to the `numeric` with this text.
pub fn was_folded(number: &[u8]) -> bool {
    FOLDED.get().contains(&fingerprint(number))
}
