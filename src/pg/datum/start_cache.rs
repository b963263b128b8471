//! The first bytes of the values that the running command has fetched from TOAST tables. With them,
//! a running maximum, the previous row or a row that a sort is merging needs no second fetch.
//!
//! A value in a TOAST table never changes, but once it is deleted its ID can be given to another.
//! One command cannot see both values. So the cache is emptied at each new command.

use std::cell::RefCell;

use pgrx::pg_sys::Oid;

use super::toast::Pointer;
use crate::format::key::HEAD_LEN;
use crate::pg::boundary::Command;

/// How many values are kept, in 1.5 MB. Each has one place, chosen by its ID.
const PLACES: usize = 1 << 15;

#[derive(Clone, Copy)]
struct Entry {
    /// The entry counts only while this is the cache's own generation.
    generation: u32,
    pointer: Pointer,
    start: [u8; HEAD_LEN],
}

const EMPTY: Entry =
    Entry { generation: 0, pointer: Pointer { table: Oid::INVALID, id: 0, len: 0 }, start: [0; _] };

struct Cache {
    command: Command,
    /// Counts the commands, so that emptying the cache writes nothing else.
    generation: u32,
    entries: [Entry; PLACES],
}

/// A static's pages take memory only once written, whereas thread-local storage would be allocated in full.
struct Static(RefCell<Cache>);

// SAFETY: a backend has one thread.
unsafe impl Sync for Static {}

static CACHE: Static =
    Static(RefCell::new(Cache { command: Command::NONE, generation: 0, entries: [EMPTY; _] }));

/// The start of a value, from the cache or else from `fetch`.
#[inline]
pub fn start(pointer: Pointer, fetch: impl FnOnce() -> [u8; HEAD_LEN]) -> [u8; HEAD_LEN] {
    let (mut cache, command) = (CACHE.0.borrow_mut(), Command::current());
    if cache.command != command {
        (cache.command, cache.generation) = (command, cache.generation.wrapping_add(1));
        if cache.generation == 0 {
            cache.entries.fill(EMPTY);
        }
    }
    let generation = cache.generation;
    let entry = &mut cache.entries[pointer.id as usize % PLACES];
    if (entry.generation, entry.pointer) != (generation, pointer) {
        *entry = Entry { generation, pointer, start: fetch() };
    }
    entry.start
}
