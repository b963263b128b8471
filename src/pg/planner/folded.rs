//! Recognising a constant that the planner has made by a cast.
//!
//! `7::lexint::numeric * n` deserves a warning, but `7e0 * n` does not. Likewise `n = 2^64`, whose constant
//! is a float, deserves one, but `n = 18446744073709551616` does not. The planner folds the cast before it
//! simplifies the operator, which sees a plain `Const` either way. No field of the `Const` records the cast,
//! so the cast leaves a fingerprint here for the operator to find.

use std::cell::Cell;
use std::ffi::CStr;
use std::hash::{DefaultHasher, Hash, Hasher};

use crate::pg::boundary::{Command, Stage, report_large_float};

thread_local! {
    /// The last few casts of constants, in the query that is being planned.
    static FOLDED: Cell<[Option<u64>; 4]> = const { Cell::new([None; 4]) };
}

/// Planning may fail before [`forget_folded`], and constraints are computed without planning a query.
/// So a fingerprint is valid only for the command that made it.
fn fingerprint(result: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    (Command::current(), result).hash(&mut hasher);
    hasher.finish()
}

/// Notes that the planner has cast a constant to `result`.
pub fn note_folded(result: &[u8]) {
    let [_, a, b, c] = FOLDED.get();
    FOLDED.set([a, b, c, Some(fingerprint(result))]);
}

/// Whether [`note_folded`] recorded this result. A matching note is removed.
pub fn take_folded(result: &[u8]) -> bool {
    let mut notes = FOLDED.get();
    let wanted = has_folded().then(|| fingerprint(result));
    let found = notes.iter_mut().any(|note| note.take_if(|note| Some(*note) == wanted).is_some());
    FOLDED.set(notes);
    found
}

/// Warns or raises an error, as `lexint.ambiguity` asks, if `symbol` is `=` or `<>` and `bound` was cast from
/// a large float. Range comparisons such as `n < 2^256` are common and correct, so they are not reported.
pub fn check_compared(symbol: &CStr, bound: &[u8]) {
    if take_folded(bound) && [c"=", c"<>"].contains(&symbol) {
        report_large_float(Stage::Planning, "compared with a lexint");
    }
}

pub(super) fn has_folded() -> bool {
    FOLDED.get().iter().any(Option::is_some)
}

/// For the end of planning.
pub fn forget_folded() {
    FOLDED.take();
}
