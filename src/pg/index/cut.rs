//! What follows for a comparison when an index keeps only the start of each key.
//!
//! No key is a prefix of another. So a probe that is whole compares with a stored prefix just as
//! with the whole value, and a whole key ties only with its equals. Only cut keys can tie and differ.

use pgrx::pg_sys;

/// The operators' numbers in every ordered family. GiST has `<>` too.
pub const LESS: u16 = pg_sys::BTLessStrategyNumber as u16;
pub const LESS_OR_EQUAL: u16 = pg_sys::BTLessEqualStrategyNumber as u16;
pub const EQUAL: u16 = pg_sys::BTEqualStrategyNumber as u16;
pub const GREATER_OR_EQUAL: u16 = pg_sys::BTGreaterEqualStrategyNumber as u16;
pub const GREATER: u16 = pg_sys::BTGreaterStrategyNumber as u16;

/// Whether a key of `len` bytes loses any when `kept` are kept.
pub fn is_cut(len: usize, kept: usize) -> bool {
    len > kept
}

/// The strategy on prefixes that `strategy` on values implies. `may_tie`: unequal values may have equal
/// prefixes.
pub fn on_prefixes(strategy: u16, may_tie: bool) -> u16 {
    match strategy {
        LESS if may_tie => LESS_OR_EQUAL,
        GREATER if may_tie => GREATER_OR_EQUAL,
        _ => strategy,
    }
}

#[test]
fn only_strict_comparisons_weaken() {
    let weakened = [LESS, EQUAL, GREATER].map(|strategy| on_prefixes(strategy, true));
    assert_eq!(weakened, [LESS_OR_EQUAL, EQUAL, GREATER_OR_EQUAL]);
}
