//! The child gives rows in the order of the prefix. That is the order of `n`, but for runs of keys
//! that were cut to the same prefix, so only those are sorted.
//!
//! - A NULL, or a key that fits in the prefix, ties only with equal values, so its row is returned at once.
//! - A run ends only with the first row after it, which then waits in the child's slot.
//! - Most runs have one row, which is held without starting a sort.
//! - A run also ends where an earlier column of the index changes.
//!
//! ```text
//!    whole key, NULL, or a run of one
//!      ┌──────┐
//!      ▼      │     a longer run has been read
//!    passing ─┴──────────────────────────────────▶ draining the sort
//!      ▲                                                │
//!      └────────────────── it is empty ─────────────────┘
//! ```

use std::ffi::c_int;
use std::ptr::{NonNull, null_mut};

use pgrx::pg_sys::{
    self, CustomScanState, Datum, FmgrInfo, NodeTag, Oid, PlanState, ScanState, TupleTableSlot,
};

use super::slot::{Slot, next_row};
use super::{Methods, NAME, Recipe};
use crate::pg::boundary::{OrRaise, check_for_interrupts, enter, memory, server};
use crate::pg::datum::Stored;
use crate::pg::index::cut::is_cut;
use crate::pg::planner::node::{items, list};

/// It lives in the query's memory context, and owns nothing outside it.
#[repr(C)]
struct Node {
    base: CustomScanState,
    /// Set by `begin`.
    scan: *mut Scan,
}

struct Scan {
    child: *mut PlanState,
    kept: usize,
    value: usize,
    order: Oid,
    leading: NonNull<[Leading]>,
    /// The first row of a run, or the row that the sort has just given.
    held: Slot,
    /// The row read past the end of the last run, if not yet returned. `Some(None)` means the child is
    /// exhausted.
    ahead: Option<Option<Slot>>,
    /// The sort of the current run, or null. Each run has a new one, since a sort's abbreviations
    /// tell apart only the values that start like its first.
    sort: *mut pg_sys::Tuplesortstate,
    /// For `EXPLAIN ANALYZE`.
    sorted_rows: i64,
}

struct Leading {
    column: usize,
    equality: FmgrInfo,
    collation: Oid,
}

static METHODS: Methods<pg_sys::CustomExecMethods> = Methods(pg_sys::CustomExecMethods {
    CustomName: NAME.as_ptr(),
    BeginCustomScan: Some(begin),
    ExecCustomScan: Some(execute),
    EndCustomScan: Some(end),
    ReScanCustomScan: Some(rescan),
    ExplainCustomScan: Some(explain),
    // SAFETY: the other callbacks are optional, and null is `None`.
    ..unsafe { std::mem::zeroed() }
});

pub unsafe extern "C-unwind" fn create(_: *mut pg_sys::CustomScan) -> *mut pg_sys::Node {
    enter(|| {
        let mut base = CustomScanState { methods: &METHODS.0, ..Default::default() };
        base.ss.ps.type_ = NodeTag::T_CustomScanState;
        memory::place(Node { base, scan: null_mut() }).cast()
    })
}

/// # Safety
/// `node` must be one of ours that has begun, and no other reference to its scan may be in use.
unsafe fn scan_of<'a>(node: *mut CustomScanState) -> &'a mut Scan {
    // SAFETY: `create` made it a `Node`.
    unsafe { &mut *(*node.cast::<Node>()).scan }
}

unsafe extern "C-unwind" fn begin(
    node: *mut CustomScanState,
    query: *mut pg_sys::EState,
    flags: c_int,
) {
    // SAFETY: the plan is ours, and has one child. The current context is the query's.
    enter(|| unsafe {
        let plan = &*(*node).ss.ps.plan.cast::<pg_sys::CustomScan>();
        let recipe = Recipe::from_list(plan.custom_private);
        let child = server!(ExecInitNode(items(plan.custom_plans)[0], query, flags));
        (*node).custom_ps = list(&[child]);

        let leading = memory::allocate(size_of::<Leading>() * recipe.leading.len()).or_raise();
        let leading =
            NonNull::slice_from_raw_parts(leading.cast::<Leading>(), recipe.leading.len());
        for (to, &(column, function, collation)) in
            (*leading.as_ptr()).iter_mut().zip(&recipe.leading)
        {
            (to.column, to.collation) = (column as usize, collation);
            server!(fmgr_info(function, &mut to.equality));
        }
        let row_type = (*(*node).ss.ss_ScanTupleSlot).tts_tupleDescriptor;
        let minimal = &raw const pg_sys::TTSOpsMinimalTuple;
        let kept = recipe.kept as usize;
        (*node.cast::<Node>()).scan = memory::place(Scan {
            child,
            kept,
            value: recipe.value.0 as usize,
            order: recipe.value.1,
            leading,
            held: Slot::new(server!(ExecInitExtraTupleSlot(query, row_type, minimal))),
            ahead: None,
            sort: null_mut(),
            sorted_rows: 0,
        });
    });
}

unsafe extern "C-unwind" fn execute(node: *mut CustomScanState) -> *mut TupleTableSlot {
    // SAFETY: the node has begun, and starts with a `ScanState`.
    enter(|| unsafe { server!(ExecScan(node.cast(), Some(access), Some(fill))) })
}

unsafe extern "C-unwind" fn access(node: *mut ScanState) -> *mut TupleTableSlot {
    // SAFETY: `ExecScan` passes on the node that `execute` gave it.
    unsafe {
        let slot = (*node).ss_ScanTupleSlot;
        if fill(node, slot) { slot } else { null_mut() }
    }
}

/// Copies the next row, if there is one, into the node's own slot. `ExecScan` also calls this to recheck a
/// row that changed under `FOR UPDATE`. The child then gives only that row, if it still meets the conditions.
unsafe extern "C-unwind" fn fill(node: *mut ScanState, slot: *mut TupleTableSlot) -> bool {
    // SAFETY: the current context is the query's, and `ExecScan` has reset the one for the row.
    enter(|| unsafe {
        let row = scan_of(node.cast()).next((*(*node).ps.ps_ExprContext).ecxt_per_tuple_memory);
        row.inspect(|&row| Slot::new(slot).copy_from(row)).is_some()
    })
}

impl Scan {
    /// The row is valid until the next call.
    ///
    /// # Safety
    /// `scratch` must be a context that holds nothing in use.
    unsafe fn next(&mut self, scratch: pg_sys::MemoryContext) -> Option<Slot> {
        // SAFETY: a row of the child's is used only until the child is asked again. The sort copies
        // each row, and lends one until its own next call.
        unsafe {
            loop {
                if !self.sort.is_null() {
                    let (sort, held) = (self.sort, self.held.pointer());
                    if server!(tuplesort_gettupleslot(sort, true, false, held, null_mut())) {
                        return Some(self.held);
                    }
                    self.stop_draining();
                }
                let first = self.ahead.take().unwrap_or_else(|| next_row(self.child));
                let Some(first) = first else {
                    // An index scan that is asked again after its end would start over.
                    self.ahead = Some(None);
                    return None;
                };
                let Some(_) = self.cut_value(first) else { return Some(first) };
                self.held.copy_from(first);
                let value = self.cut_value(self.held).expect("it is a copy");
                // The prefix of the run is fetched once a second row has shown that it is one.
                let mut prefix = None;
                loop {
                    let row = next_row(self.child);
                    let has_prefix = |other: Stored<'_>| match prefix.as_deref() {
                        Some(prefix) => *other.slice(0, self.kept) == *prefix,
                        None => other.starts_like(value, self.kept),
                    };
                    let tied = |&row: &Slot| memory::within(scratch, || self.ties(row, has_prefix));
                    let Some(row) = row.filter(tied) else {
                        self.ahead = Some(row);
                        break;
                    };
                    if prefix.is_none() {
                        prefix = Some(value.slice(0, self.kept));
                        self.add_to_sort(self.held);
                    }
                    self.add_to_sort(row);
                    server!(MemoryContextReset(scratch));
                    check_for_interrupts();
                }
                if self.sort.is_null() {
                    return Some(self.held);
                }
                server!(tuplesort_performsort(self.sort));
            }
        }
    }

    /// The row's value, or `None` if it is NULL or its key fits in the indexed prefix.
    ///
    /// # Safety
    /// `row` must be one of the child's, or a copy, and outlive the result.
    unsafe fn cut_value<'a>(&self, row: Slot) -> Option<Stored<'a>> {
        // SAFETY: the column is a `lexint`.
        let value = unsafe { Stored::new(row.column(self.value)?) };
        is_cut(value.len(), self.kept).then_some(value)
    }

    /// Whether `row` belongs to the run that the held row starts.
    ///
    /// # Safety
    /// `row` must be one of the child's.
    unsafe fn ties(&self, row: Slot, has_prefix: impl Fn(Stored<'_>) -> bool) -> bool {
        // SAFETY: each function takes two values of its column's type.
        unsafe {
            let same = |leading: &mut Leading| {
                let Leading { column, ref mut equality, collation } = *leading;
                match (row.column(column), self.held.column(column)) {
                    (Some(a), Some(b)) => {
                        server!(FunctionCall2Coll(equality, collation, a, b)) != Datum::null()
                    }
                    (a, b) => a.is_none() && b.is_none(),
                }
            };
            (*self.leading.as_ptr()).iter_mut().all(same)
                && self.cut_value(row).is_some_and(has_prefix)
        }
    }

    /// # Safety
    /// `row` must be one of the child's, or a copy. The current context must be the query's.
    unsafe fn add_to_sort(&mut self, row: Slot) {
        // SAFETY: the sort has one key, and copies what describes it. A run has no NULL.
        unsafe {
            if self.sort.is_null() {
                self.sort = server!(tuplesort_begin_heap(
                    (*self.held.pointer()).tts_tupleDescriptor,
                    1,
                    &mut (self.value as i16 + 1),
                    &mut self.order,
                    &mut Oid::from_u32(0),
                    &mut false,
                    pg_sys::work_mem,
                    null_mut(),
                    Default::default()
                ));
            }
            server!(tuplesort_puttupleslot(self.sort, row.pointer()));
        }
        self.sorted_rows += 1;
    }

    fn stop_draining(&mut self) {
        // SAFETY: the slot may point into the sort's memory, so it lets go first.
        unsafe {
            self.held.clear();
            if !self.sort.is_null() {
                server!(tuplesort_end(std::mem::take(&mut self.sort)));
            }
        }
    }
}

unsafe extern "C-unwind" fn rescan(node: *mut CustomScanState) {
    // SAFETY: the node has begun. `ExecReScan` does not pass changed parameters to `custom_ps`, so this does.
    enter(|| unsafe {
        let (scan, changed) = (scan_of(node), (*node).ss.ps.chgParam);
        scan.stop_draining();
        scan.ahead = None;
        if !changed.is_null() {
            server!(UpdateChangedParamSet(scan.child, changed));
        }
        // Otherwise the child starts over by itself, when it is next asked for a row.
        if (*scan.child).chgParam.is_null() {
            server!(ExecReScan(scan.child));
        }
    });
}

unsafe extern "C-unwind" fn end(node: *mut CustomScanState) {
    // SAFETY: the node has begun, and is not used again.
    enter(|| unsafe {
        let scan = scan_of(node);
        scan.stop_draining();
        server!(ExecEndNode(scan.child));
    });
}

unsafe extern "C-unwind" fn explain(
    node: *mut CustomScanState,
    _ancestors: *mut pg_sys::List,
    output: *mut pg_sys::ExplainState,
) {
    // SAFETY: the node has begun, and the label is a C string.
    enter(|| unsafe {
        let (label, rows) = (c"Tied Rows Sorted".as_ptr(), scan_of(node).sorted_rows);
        if (*output).analyze {
            server!(ExplainPropertyInteger(label, std::ptr::null(), rows, output));
        }
    });
}
