//! What the running statement has lately read from TOAST tables: how each value starts, and where
//! it lies. With that, a running maximum or the previous row is compared without another fetch.
//!
//! A value in a TOAST table never changes, and an update gives its successor a new ID. An ID can
//! come back only after 2^32 others. Even so, nothing is kept past its statement or transaction.

use std::cell::RefCell;

use pgrx::pg_sys::{BlockNumber, Oid};

use super::toast::{CHUNK, CHUNKS_IN_A_PAGE, Pointer};
use crate::format::key::HEAD_LEN;
use crate::pg::boundary::statement_start;

/// How many values are remembered. Each has one place, chosen by its ID.
const PLACES: usize = 1024;

/// A guess reaches over at most this many values, as their lengths are unknown.
const MAX_SKIPPED: usize = 4;

/// A chunk that was read.
#[derive(Clone, Copy)]
struct Sighting {
    /// When its statement and its transaction began.
    era: [i64; 2],
    pointer: Pointer,
    number: usize,
    block: BlockNumber,
}

struct Recent {
    latest: Sighting,
    /// First chunks, with their first bytes.
    starts: [(Sighting, [u8; HEAD_LEN]); PLACES],
}

const NEVER: Sighting = Sighting {
    era: [0; 2],
    pointer: Pointer { table: Oid::INVALID, id: 0, len: 0 },
    number: 0,
    block: 0,
};

thread_local! {
    static RECENT: RefCell<Recent> =
        const { RefCell::new(Recent { latest: NEVER, starts: [(NEVER, [0; _]); _] }) };
}

fn era() -> [i64; 2] {
    // Called directly, as it only reads a variable.
    unsafe extern "C" {
        safe fn GetCurrentTransactionStartTimestamp() -> i64;
    }
    [statement_start(), GetCurrentTransactionStartTimestamp()]
}

pub fn note(pointer: Pointer, number: usize, chunk: &[u8], block: BlockNumber) {
    RECENT.with_borrow_mut(|recent| {
        recent.latest = Sighting { era: era(), pointer, number, block };
        if let (0, Some(&start)) = (number, chunk.first_chunk()) {
            recent.starts[pointer.id as usize % PLACES] = (recent.latest, start);
        }
    });
}

/// The block of a value's first chunk, and its first bytes, if they have been read.
#[inline]
pub fn start(pointer: Pointer) -> Option<(BlockNumber, [u8; HEAD_LEN])> {
    RECENT.with_borrow(|recent| {
        let (seen, start) = &recent.starts[pointer.id as usize % PLACES];
        (seen.pointer == pointer && seen.era == era()).then_some((seen.block, *start))
    })
}

/// Where to look for a value's byte at `position`: it is probably in this block or the next.
pub fn guess_block(pointer: Pointer, position: usize) -> Option<BlockNumber> {
    let (block, chunks_between) = match start(pointer) {
        Some((block, _)) => (block, 0),
        None => {
            let latest = RECENT.with_borrow(|recent| recent.latest);
            let skipped = pointer.id.wrapping_sub(latest.pointer.id).wrapping_sub(1) as usize;
            if latest.pointer.table != pointer.table || latest.era != era() || skipped > MAX_SKIPPED
            {
                return None;
            }
            (latest.block, (latest.pointer.len + skipped * pointer.len) / CHUNK - latest.number)
        }
    };
    block.checked_add(((chunks_between + position / CHUNK) / CHUNKS_IN_A_PAGE) as BlockNumber)
}
