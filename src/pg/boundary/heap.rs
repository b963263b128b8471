//! Rust's heap inside a backend, and the hook that lets the core be cancelled.
//!
//! The core's large allocations are fallible, but a failed small allocation would abort the process. So the
//! allocator holds a reserve, and frees it when `malloc` fails. The next interrupt poll allocates the reserve
//! again, or fails with an out-of-memory error. The server may consume the freed memory in between, so the
//! few allocations needed to report an error can also come from [`LastResort`].

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::{Cell, UnsafeCell};
use std::ffi::c_void;
use std::ptr::{self, NonNull};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicPtr, AtomicUsize};

use pgrx::pg_sys;

use super::{check_for_interrupts, server};
use crate::{Error, Result};

/// Address space only: its pages are never touched.
const RESERVE: Layout = Layout::new::<[u8; 8 << 20]>();

/// Larger requests are fallible ones, and the reserve would not save them.
const MAX_RESCUED: usize = RESERVE.size() / 4;

/// After a transaction that freed a block this large, `malloc_trim` returns free memory to the system. With a
/// lower threshold, each statement of a series would fault the same pages in again.
const LARGE: usize = 16 << 20;

/// The threshold after an abort. It is lower, as a failed or cancelled statement is rarely repeated at once.
const LARGE_AFTER_ABORT: usize = 1 << 20;

static LARGEST_FREED: AtomicUsize = AtomicUsize::new(0);

static HELD: AtomicPtr<u8> = AtomicPtr::new(ptr::null_mut());

/// Static memory that is handed out from the front, and used again once all of it is back.
struct LastResort {
    bytes: UnsafeCell<[u8; 64 << 10]>,
    used: AtomicUsize,
    blocks: AtomicUsize,
}

// SAFETY: a backend has one thread.
unsafe impl Sync for LastResort {}

static LAST_RESORT: LastResort = LastResort {
    bytes: UnsafeCell::new([0; _]),
    used: AtomicUsize::new(0),
    blocks: AtomicUsize::new(0),
};

impl LastResort {
    #[cold]
    fn take(&self, layout: Layout) -> *mut u8 {
        let free = self.bytes.get().cast::<u8>().wrapping_add(self.used.load(Relaxed));
        let padding = free.align_offset(layout.align());
        let used = self.used.load(Relaxed).saturating_add(padding).saturating_add(layout.size());
        if used > size_of_val(&self.bytes) {
            return ptr::null_mut();
        }
        self.used.store(used, Relaxed);
        self.blocks.fetch_add(1, Relaxed);
        free.wrapping_add(padding)
    }

    #[inline(always)]
    fn owns(&self, block: *mut u8) -> bool {
        block.addr().wrapping_sub(self.bytes.get().addr()) < size_of_val(&self.bytes)
    }

    #[cold]
    fn give_back(&self) {
        if self.blocks.fetch_sub(1, Relaxed) == 1 {
            self.used.store(0, Relaxed);
        }
    }
}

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

// SAFETY: every block goes back to where it came from, with the caller's own layout.
unsafe impl GlobalAlloc for WithReserve {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the contract of `alloc`.
        let block = or_from_reserve(layout.size(), || unsafe { System.alloc(layout) });
        if block.is_null() { LAST_RESORT.take(layout) } else { block }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller keeps the contract of `realloc`, and a failure leaves `block` valid.
        unsafe {
            if !LAST_RESORT.owns(block) {
                let resized = or_from_reserve(size, || System.realloc(block, layout, size));
                if !resized.is_null() {
                    return resized;
                }
            }
            let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
            if !moved.is_null() {
                moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                self.dealloc(block, layout);
            }
            moved
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if LAST_RESORT.owns(block) {
            return LAST_RESORT.give_back();
        }
        if layout.size() > LARGEST_FREED.load(Relaxed) {
            LARGEST_FREED.store(layout.size(), Relaxed);
        }
        // SAFETY: the caller keeps the contract of `dealloc`.
        unsafe { System.dealloc(block, layout) }
    }
}

/// A cancel leaves here by unwinding, which frees the core's buffers on the way.
fn poll() -> Result<()> {
    check_for_interrupts();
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

pub fn install() {
    // Unwinding uses thread-local storage. libc allocates this library's whole thread-local block on first
    // use, and aborts if that allocation fails. So touch the block now, while memory is available.
    thread_local!(static TOUCHED: Cell<bool> = const { Cell::new(false) });
    TOUCHED.with(|touched| std::hint::black_box(touched).set(true));

    // SAFETY: the callback cannot fail, and the server never unloads the library.
    unsafe { server!(RegisterXactCallback(Some(after_transaction), ptr::null_mut())) };
    crate::set_interrupt_hook(poll);
    // If there is no room for the reserve now, the first poll of a computation reports that.
    poll().ok();
}
