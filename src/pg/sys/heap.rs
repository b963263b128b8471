//! Rust's heap inside a backend, and the hook that lets the core be cancelled.
//!
//! The core allocates large buffers fallibly. That leaves small allocations that abort on failure,
//! among them those that report the error itself. For these the allocator holds a reserve, which it
//! gives up when the system refuses. The next poll wins it back or ends the operation.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::c_void;
use std::ptr::{self, NonNull};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicPtr, AtomicUsize};

use pgrx::{pg_guard, pg_sys};

use crate::{Error, Result};

/// Address space only: its pages are never touched.
const RESERVE: Layout = Layout::new::<[u8; 8 << 20]>();

/// Larger requests are fallible ones, and the reserve would not save them.
const MAX_RESCUED: usize = RESERVE.size() / 4;

/// After work with a block this large, free memory goes back to the system. Doing so after smaller
/// work would make each statement of a series fault the same pages in again.
const LARGE: usize = 16 << 20;

/// A failed or cancelled statement is unlikely to be repeated at once.
const LARGE_AFTER_ABORT: usize = 1 << 20;

static LARGEST_FREED: AtomicUsize = AtomicUsize::new(0);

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
        if layout.size() > LARGEST_FREED.load(Relaxed) {
            LARGEST_FREED.store(layout.size(), Relaxed);
        }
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

/// glibc keeps freed blocks of up to 32 MB, so an idle connection could hold hundreds of megabytes.
extern "C-unwind" fn after_transaction(event: pg_sys::XactEvent::Type, _: *mut c_void) {
    let aborted = event == pg_sys::XactEvent::XACT_EVENT_ABORT;
    if LARGEST_FREED.swap(0, Relaxed) >= if aborted { LARGE_AFTER_ABORT } else { LARGE } {
        #[cfg(all(target_os = "linux", target_env = "gnu"))]
        {
            unsafe extern "C" {
                safe fn malloc_trim(pad: usize) -> std::ffi::c_int;
            }
            malloc_trim(0);
        }
    }
}

#[pg_guard]
extern "C-unwind" fn _PG_init() {
    // SAFETY: the callback cannot fail, and the server never unloads the library.
    unsafe { pg_sys::RegisterXactCallback(Some(after_transaction), ptr::null_mut()) };
    crate::set_interrupt_hook(poll);
    // If there is no room for the reserve now, the first poll of a computation reports that.
    poll().ok();
}
