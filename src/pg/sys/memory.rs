//! Allocation that fails with an SQL error, and the hook that lets the core be cancelled.
//!
//! The core allocates large buffers fallibly. That leaves small allocations that abort on failure,
//! among them those that report the error itself. For these the allocator holds a reserve, which it
//! gives up when the system refuses. The next poll wins it back or ends the operation.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::{c_int, c_void};
use std::ptr::{self, NonNull};
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::Relaxed;

use pgrx::{pg_guard, pg_sys};

use crate::{Error, Result};

/// Address space only: its pages are never touched.
const RESERVE: Layout = Layout::new::<[u8; 8 << 20]>();

/// Larger requests are fallible ones, and the reserve would not save them.
const MAX_RESCUED: usize = RESERVE.size() / 4;

/// PostgreSQL's `MaxAllocSize`.
const MAX_PALLOC: usize = (1 << 30) - 1;

static HELD: AtomicPtr<u8> = AtomicPtr::new(ptr::null_mut());

struct WithReserve;

#[global_allocator]
static ALLOCATOR: WithReserve = WithReserve;

#[inline(always)]
fn or_from_reserve(size: usize, attempt: impl Fn() -> *mut u8) -> *mut u8 {
    let block = attempt();
    if !block.is_null() || size > MAX_RESCUED {
        return block;
    }
    let Some(reserve) = NonNull::new(HELD.swap(ptr::null_mut(), Relaxed)) else { return block };
    // SAFETY: `poll` allocated it with this layout, and the swap made us its only owner.
    unsafe { System.dealloc(reserve.as_ptr(), RESERVE) };
    attempt()
}

// SAFETY: every block comes from `System` and goes back to it, with the caller's own layout.
unsafe impl GlobalAlloc for WithReserve {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the contract of `alloc`.
        or_from_reserve(layout.size(), || unsafe { System.alloc(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller keeps the contract of `realloc`, and a failure leaves `block` valid.
        or_from_reserve(size, || unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller keeps the contract of `dealloc`.
        unsafe { System.dealloc(block, layout) }
    }
}

/// A cancel leaves here by unwinding, which frees the core's buffers on the way.
fn poll() -> Result<()> {
    pgrx::check_for_interrupts!();
    if HELD.load(Relaxed).is_null() {
        // SAFETY: the layout is not empty.
        let reserve = NonNull::new(unsafe { System.alloc(RESERVE) }).ok_or(Error::OutOfMemory)?;
        HELD.store(reserve.as_ptr(), Relaxed);
    }
    Ok(())
}

#[pg_guard]
extern "C-unwind" fn _PG_init() {
    crate::set_interrupt_hook(poll);
    // If there is no room for the reserve now, the first poll of a computation reports that.
    poll().ok();
}

// Called directly because pgrx's guard would cost as much as the allocation.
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

/// # Safety
/// `chunk` must come from a live memory context, and must not be used again.
#[inline(always)]
pub unsafe fn free<T>(chunk: *mut T) {
    // SAFETY: `pfree` raises only for a pointer that is no chunk.
    unsafe { pfree(chunk.cast()) }
}
