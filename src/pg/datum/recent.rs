//! What the running statement has lately read from TOAST tables: how each value starts, and where
//! it lies. With that, a running maximum, the previous row or a row that a sort is merging can be
//! compared without another fetch.
//!
//! A value in a TOAST table never changes, and an update gives its successor a new ID. An ID can
//! come back only after 2^32 others. Even so, nothing is kept past its statement or transaction.

use std::cell::RefCell;

use pgrx::pg_sys::{BlockNumber, Oid};

use super::toast::{CHUNK, CHUNKS_IN_A_PAGE, Pointer};
use crate::format::key::HEAD_LEN;
use crate::pg::boundary::statement_start;

/// How many values are remembered, in 1.5 MB. Each has one place, chosen by its ID.
const PLACES: usize = 1 << 15;

/// A guess reaches over at most this many values, as their lengths are unknown.
const MAX_SKIPPED: usize = 6;

/// The first chunk of a value.
#[derive(Clone, Copy)]
struct Start {
    generation: u32,
    table: Oid,
    id: u32,
    block: BlockNumber,
    bytes: [u8; HEAD_LEN],
}

/// The chunk that was read last.
#[derive(Clone, Copy)]
pub struct Latest {
    pub pointer: Pointer,
    pub number: usize,
    pub block: BlockNumber,
    /// Whether every start in that block has been noted.
    pub is_block_done: bool,
}

struct Recent {
    /// When the statement and the transaction began. The generation counts their changes.
    era: [i64; 2],
    generation: u32,
    latest: Option<Latest>,
    starts: [Start; PLACES],
}

/// A static takes memory only as it is written, where thread-local storage would take it all.
struct Static(RefCell<Recent>);

// SAFETY: a backend has one thread.
unsafe impl Sync for Static {}

static RECENT: Static = Static(RefCell::new(Recent {
    era: [0; 2],
    generation: 0,
    latest: None,
    starts: [Start { generation: 0, table: Oid::INVALID, id: 0, block: 0, bytes: [0; _] }; _],
}));

#[inline]
fn with_recent<T>(body: impl FnOnce(&mut Recent) -> T) -> T {
    // Called directly, as it only reads a variable.
    unsafe extern "C" {
        safe fn GetCurrentTransactionStartTimestamp() -> i64;
    }
    let mut recent = RECENT.0.borrow_mut();
    let era = [statement_start(), GetCurrentTransactionStartTimestamp()];
    if recent.era != era {
        (recent.era, recent.latest) = (era, None);
        recent.generation = recent.generation.wrapping_add(1);
        if recent.generation == 0 {
            recent.starts.iter_mut().for_each(|start| start.table = Oid::INVALID);
        }
    }
    body(&mut recent)
}

pub fn note_start(table: Oid, id: u32, chunk: &[u8], block: BlockNumber) {
    if let Some(&bytes) = chunk.first_chunk() {
        with_recent(|recent| {
            let generation = recent.generation;
            recent.starts[id as usize % PLACES] = Start { generation, table, id, block, bytes };
        });
    }
}

pub fn note_latest(latest: Latest) {
    with_recent(|recent| recent.latest = Some(latest));
}

/// The block of a value's first chunk, and its first bytes, if they have been read.
#[inline]
pub fn start(pointer: Pointer) -> Option<(BlockNumber, [u8; HEAD_LEN])> {
    with_recent(|recent| {
        let start = &recent.starts[pointer.id as usize % PLACES];
        ((start.generation, start.table, start.id)
            == (recent.generation, pointer.table, pointer.id))
            .then_some((start.block, start.bytes))
    })
}

/// Where to look for a value's byte at `position`: it is probably in this block or the next.
pub fn guess_block(pointer: Pointer, position: usize) -> Option<BlockNumber> {
    let blocks_for =
        |chunks: usize| ((chunks + position / CHUNK) / CHUNKS_IN_A_PAGE) as BlockNumber;
    if let Some((block, _)) = start(pointer) {
        return block.checked_add(blocks_for(0));
    }
    let latest = with_recent(|recent| recent.latest)?;
    let skipped = pointer.id.wrapping_sub(latest.pointer.id).wrapping_sub(1) as usize;
    if latest.pointer.table != pointer.table || skipped > MAX_SKIPPED {
        return None;
    }
    let chunks_between = (latest.pointer.len + skipped * pointer.len) / CHUNK - latest.number;
    latest.block.checked_add(blocks_for(chunks_between).max(latest.is_block_done.into()))
}
