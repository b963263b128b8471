//! The executor's rows. The server has these operations only as inline functions.

use std::ptr::NonNull;

use pgrx::pg_sys::{self, Datum, PlanState, TupleTableSlot};

use crate::pg::boundary::{guard, server};

const EMPTY: u16 = pg_sys::TTS_FLAG_EMPTY as u16;

/// A slot that lives as long as its query. The unsafe methods require that the query is still running, and
/// those that read also require that the slot holds a row.
#[derive(Clone, Copy)]
pub struct Slot(NonNull<TupleTableSlot>);

impl Slot {
    pub fn new(slot: *mut TupleTableSlot) -> Self {
        Self(NonNull::new(slot).expect("the executor has made the slot"))
    }

    pub fn pointer(self) -> *mut TupleTableSlot {
        self.0.as_ptr()
    }

    /// The value at a position from 0, unless it is NULL: `slot_getattr`.
    pub unsafe fn column(self, at: usize) -> Option<Datum> {
        // SAFETY: the row has that column, and the arrays are filled in that far before they are read.
        unsafe {
            if self.0.as_ref().tts_nvalid as usize <= at {
                server!(slot_getsomeattrs_int(self.pointer(), (at + 1) as _));
            }
            let slot = self.0.as_ref();
            (!*slot.tts_isnull.add(at)).then(|| *slot.tts_values.add(at))
        }
    }

    /// `ExecClearTuple`
    pub unsafe fn clear(self) {
        // SAFETY: every kind of slot has this operation.
        unsafe {
            let clear = (*self.0.as_ref().tts_ops).clear.expect("it is required");
            guard(|| clear(self.pointer()));
        }
    }

    /// `ExecCopySlot`
    pub unsafe fn copy_from(self, source: Self) {
        // SAFETY: every kind of slot has this operation.
        unsafe {
            let copy = (*self.0.as_ref().tts_ops).copyslot.expect("it is required");
            guard(|| copy(self.pointer(), source.pointer()));
        }
    }
}

/// `ExecProcNode`
///
/// # Safety
/// `node` must be running.
pub unsafe fn next_row(node: *mut PlanState) -> Option<Slot> {
    // SAFETY: the caller vouches for the node.
    unsafe {
        if !(*node).chgParam.is_null() {
            server!(ExecReScan(node));
        }
        let next = (*node).ExecProcNode.expect("a running node has one");
        NonNull::new(guard(|| next(node)))
            .filter(|slot| slot.as_ref().tts_flags & EMPTY == 0)
            .map(Slot)
    }
}
