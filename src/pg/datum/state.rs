//! Aggregate state, wholly inside the aggregate's memory context.
//!
//! The server then counts it against `work_mem`, and frees it with the context after success or
//! error alike.

use std::ops::{Deref, DerefMut};
use std::ptr::NonNull;

use pgrx::pg_sys::{self, Datum};

use crate::Result;
use crate::aggregate::Buffer;
use crate::pg::boundary::{Call, OrRaise, memory, server};

/// A growable buffer of words, passed between an aggregate's functions as `internal`.
pub struct State(NonNull<Header>);

struct Header {
    context: pg_sys::MemoryContext,
    words: NonNull<u64>,
    len: usize,
    capacity: usize,
}

impl State {
    /// An empty state that lasts as long as the current group.
    pub fn for_group(call: Call<'_>) -> Self {
        let mut context = std::ptr::null_mut();
        // SAFETY: the call is running. On success `context` is the group's live context.
        unsafe {
            assert!(
                server!(AggCheckCallContext(call.0, &mut context)) != 0,
                "not called by an aggregate"
            );
            Self::new_in(context)
        }
    }

    /// An empty state that lasts until the next input row.
    pub fn temporary() -> Self {
        // SAFETY: the server always has a current context while it runs a function.
        unsafe { Self::new_in(pg_sys::CurrentMemoryContext) }
    }

    /// # Safety
    /// `context` must be live for as long as the state is used.
    unsafe fn new_in(context: pg_sys::MemoryContext) -> Self {
        // SAFETY: the chunk is large enough and aligned for a header.
        unsafe {
            let header = memory::allocate_in(context, size_of::<Header>()).or_raise().cast();
            header.write(Header { context, words: NonNull::dangling(), len: 0, capacity: 0 });
            Self(header)
        }
    }

    /// # Safety
    /// `datum` must come from a `State`, and no other `State` for it may be in use.
    pub unsafe fn from_datum(datum: Datum) -> Self {
        Self(NonNull::new(datum.cast_mut_ptr()).expect("a state is never a null pointer"))
    }

    #[inline(always)]
    fn words(&self) -> NonNull<[u64]> {
        // SAFETY: the header is valid while its context is.
        let header = unsafe { self.0.as_ref() };
        NonNull::slice_from_raw_parts(header.words, header.len)
    }
}

impl From<State> for Datum {
    fn from(state: State) -> Self {
        state.0.as_ptr().into()
    }
}

impl Deref for State {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        // SAFETY: `resize` has initialised the first `len` words.
        unsafe { self.words().as_ref() }
    }
}

impl DerefMut for State {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u64] {
        // SAFETY: as in `deref`, and this is the only handle in use.
        unsafe { self.words().as_mut() }
    }
}

impl Buffer for State {
    #[inline(never)]
    fn resize(&mut self, len: usize) -> Result<()> {
        // SAFETY: this is the only handle in use. The old words are copied before they are freed,
        // and a failed allocation changes nothing.
        let old_len = unsafe {
            let header = self.0.as_mut();
            if len > header.capacity {
                let capacity = len.max(header.capacity + header.capacity / 2);
                let words = memory::allocate_in(header.context, 8 * capacity)?.cast::<u64>();
                if header.capacity > 0 {
                    words.copy_from_nonoverlapping(header.words, header.len);
                    memory::free(header.words.as_ptr());
                }
                (header.words, header.capacity) = (words, capacity);
            }
            std::mem::replace(&mut header.len, len)
        };
        self[old_len.min(len)..].fill(0);
        Ok(())
    }
}
