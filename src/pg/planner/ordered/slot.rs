//! The executor's rows. The server has these operations only as inline functions.

use std::ptr::NonNull;

use pgrx::pg_sys::{self, Datum, PlanState, ScanState, TupleTableSlot};

use crate::pg::boundary::{guard, memory, server};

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

    /// `slot_getsomeattrs`
    unsafe fn unpack(self, count: usize) {
        // SAFETY: the slot holds a row of at least that many columns.
        unsafe {
            if ((*self.pointer()).tts_nvalid as usize) < count {
                server!(slot_getsomeattrs_int(self.pointer(), count as _));
            }
        }
    }

    /// The value at a position from 0, unless it is NULL.
    pub unsafe fn column(self, at: usize) -> Option<Datum> {
        // SAFETY: the arrays are filled in that far.
        unsafe {
            self.unpack(at + 1);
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

    unsafe fn width(self) -> usize {
        // SAFETY: the executor's slots have a descriptor.
        unsafe { (*self.0.as_ref().tts_tupleDescriptor).natts as usize }
    }

    /// Clears a virtual slot, lets `fill` write its columns, and declares it full.
    unsafe fn refill(self, fill: impl FnOnce()) -> *mut TupleTableSlot {
        // SAFETY: this is `ExecStoreVirtualTuple`.
        unsafe {
            self.clear();
            fill();
            (*self.pointer()).tts_flags &= !EMPTY;
            (*self.pointer()).tts_nvalid = self.width() as _;
        }
        self.pointer()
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

/// The node's result for `row`, which must stay valid for as long as that result is used.
///
/// # Safety
/// `node` must be running, with a virtual scan slot of the row's type.
pub unsafe fn project(node: *mut ScanState, row: Slot) -> *mut TupleTableSlot {
    // SAFETY: the projection, or else the parent, was compiled for a virtual slot. So the row is lent
    // to the scan slot. The rest is `ExecProject`.
    unsafe {
        let (own, width) = (Slot::new((*node).ss_ScanTupleSlot), row.width());
        row.unpack(width);
        let scanned = own.refill(|| {
            let (to, from) = (own.0.as_ref(), row.0.as_ref());
            to.tts_values.copy_from_nonoverlapping(from.tts_values, width);
            to.tts_isnull.copy_from_nonoverlapping(from.tts_isnull, width);
        });
        let projection = (*node).ps.ps_ProjInfo;
        if projection.is_null() {
            return scanned;
        }
        let (steps, context) = (&raw mut (*projection).pi_state, (*projection).pi_exprContext);
        (*context).ecxt_scantuple = scanned;
        let (evaluate, mut ignored) = ((*steps).evalfunc.expect("it is compiled"), false);
        // From PostgreSQL 18 on, a projection returns no value, and its `isnull` pointer must be null.
        let is_null =
            if cfg!(feature = "pg18_or_later") { std::ptr::null_mut() } else { &raw mut ignored };
        Slot::new((*steps).resultslot).refill(|| {
            memory::within((*context).ecxt_per_tuple_memory, || {
                guard(|| evaluate(steps, context, is_null))
            });
        })
    }
}
