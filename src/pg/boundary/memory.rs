//! Allocation in PostgreSQL's memory contexts, failing with an error value.

use std::ffi::{c_int, c_void};
use std::ptr::NonNull;

use pgrx::pg_sys;

use super::OrRaise;
use crate::{Error, Result};

/// PostgreSQL's `MaxAllocSize`.
const MAX_PALLOC: usize = (1 << 30) - 1;

// Called directly: neither raises as it is used here, and a guard would cost as much as they do.
unsafe extern "C" {
    fn MemoryContextAllocExtended(
        context: pg_sys::MemoryContext,
        size: usize,
        flags: c_int,
    ) -> *mut c_void;
    fn pfree(chunk: *mut c_void);
}

/// `size` zeroed bytes, aligned for any word, that last as long as `context`.
///
/// # Safety
/// `context` must be a live memory context.
#[inline(always)]
pub unsafe fn allocate_in(context: pg_sys::MemoryContext, size: usize) -> Result<NonNull<u8>> {
    if size > MAX_PALLOC {
        return Err(Error::OutOfMemory);
    }
    // SAFETY: with a valid size and this flag the call returns null where it would raise.
    let chunk =
        unsafe { MemoryContextAllocExtended(context, size, pg_sys::MCXT_ALLOC_NO_OOM as c_int) };
    let chunk = NonNull::new(chunk.cast::<u8>()).ok_or(Error::OutOfMemory)?;
    // SAFETY: the chunk holds `size` bytes.
    unsafe { chunk.write_bytes(0, size) };
    Ok(chunk)
}

/// [`allocate_in`] the context that results belong in.
#[inline(always)]
pub fn allocate(size: usize) -> Result<NonNull<u8>> {
    // SAFETY: the server always has a current context while it runs a function.
    unsafe { allocate_in(pg_sys::CurrentMemoryContext, size) }
}

/// Moves a value into the current context, where it is never dropped.
pub fn place<T>(value: T) -> *mut T {
    const { assert!(align_of::<T>() <= align_of::<u64>()) };
    let chunk = allocate(size_of::<T>()).or_raise().cast::<T>();
    // SAFETY: the chunk is aligned and large enough.
    unsafe { chunk.write(value) };
    chunk.as_ptr()
}

/// # Safety
/// `chunk` must come from a live memory context, and must not be used again.
#[inline(always)]
pub unsafe fn free<T>(chunk: *mut T) {
    // SAFETY: `pfree` raises only for a pointer that is no chunk.
    unsafe { pfree(chunk.cast()) }
}

/// Runs `body` in `context`. An error skips the switch back, as the server's error recovery sets the context.
///
/// # Safety
/// `context` must be a live memory context.
pub unsafe fn within<T>(context: pg_sys::MemoryContext, body: impl FnOnce() -> T) -> T {
    // SAFETY: this is `MemoryContextSwitchTo`, there and back.
    unsafe {
        let previous = (&raw mut pg_sys::CurrentMemoryContext).replace(context);
        let result = body();
        pg_sys::CurrentMemoryContext = previous;
        result
    }
}
