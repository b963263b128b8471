//! Functions that return a set, one row to a call.

use std::ffi::c_void;

use pgrx::pg_sys::{self, Datum, ExprDoneCond, MemoryContextCallback};

use super::{Call, IntoDatum, OrRaise, Returned, memory, server};

/// The rows of a result. It outlives the first call, so it can borrow no argument.
pub struct SetOf<T>(Box<dyn Iterator<Item = T>>);

impl<T> SetOf<T> {
    pub fn new(rows: impl Iterator<Item = T> + 'static) -> Self {
        crate::memory::probe(size_of_val(&rows).max(1)).or_raise();
        Self(Box::new(rows))
    }
}

/// Lives in `multi_call_memory_ctx`, whose reset callback drops the iterator on success and on error alike.
struct Running<T> {
    rows: SetOf<T>,
    on_reset: MemoryContextCallback,
}

unsafe extern "C-unwind" fn drop_rows<T>(running: *mut c_void) {
    // SAFETY: the server calls this once, with the pointer that `start` gave it.
    unsafe { (&raw mut (*running.cast::<Running<T>>()).rows).drop_in_place() }
}

fn start<T>(call: Call<'_>, rows: SetOf<T>) {
    // SAFETY: the server checks that the caller takes a set, whose context then holds the rows.
    unsafe {
        let set = server!(init_MultiFuncCall(call.0));
        let context = (*set).multi_call_memory_ctx;
        let on_reset = MemoryContextCallback { func: Some(drop_rows::<T>), ..Default::default() };
        let running = memory::within(context, || memory::place(Running { rows, on_reset }));
        (*running).on_reset.arg = running.cast();
        server!(MemoryContextRegisterResetCallback(context, &raw mut (*running).on_reset));
        (*set).user_fctx = running.cast();
    }
}

/// A row of a set: one value, or the values of `OUT` parameters.
pub trait Row {
    fn sql() -> String;

    /// # Safety
    /// `set` must be that of the running call, which must be declared to return this row.
    unsafe fn into_row(self, call: Call<'_>, set: *mut pg_sys::FuncCallContext) -> Datum;
}

impl<T: IntoDatum> Row for T {
    fn sql() -> String {
        T::SQL.into()
    }

    unsafe fn into_row(self, _: Call<'_>, _: *mut pg_sys::FuncCallContext) -> Datum {
        self.into_datum()
    }
}

impl<A: IntoDatum, B: IntoDatum, C: IntoDatum> Row for (A, B, Option<C>) {
    fn sql() -> String {
        <(A, B, C)>::sql()
    }

    unsafe fn into_row(self, call: Call<'_>, set: *mut pg_sys::FuncCallContext) -> Datum {
        let mut nulls = [false, false, self.2.is_none()];
        let last = self.2.map_or(Datum::null(), C::into_datum);
        let mut values = [self.0.into_datum(), self.1.into_datum(), last];
        // SAFETY: the descriptor lasts as long as the set, and has a column for each value.
        unsafe {
            if (*set).tuple_desc.is_null() {
                let describe = || call.row_descriptor(values.len());
                (*set).tuple_desc = memory::within((*set).multi_call_memory_ctx, describe);
            }
            let tuple = server!(heap_form_tuple(
                (*set).tuple_desc,
                values.as_mut_ptr(),
                nulls.as_mut_ptr()
            ));
            server!(HeapTupleHeaderGetDatum((*tuple).t_data))
        }
    }
}

impl<T: Row + 'static> Returned for SetOf<T> {
    fn sql() -> String {
        format!("setof {}", T::sql())
    }

    fn answer(call: Call<'_>, body: impl FnOnce() -> Option<Self>) -> Datum {
        // SAFETY: these are the `SRF_` macros. Until the set ends, `fn_extra` is what `start` made.
        unsafe {
            let extra = &raw const (*(*call.0).flinfo).fn_extra;
            if (*extra).is_null() {
                start(call, body().unwrap_or_else(|| Self::new(std::iter::empty())));
            }
            let set = (*extra).cast::<pg_sys::FuncCallContext>();
            let progress = &raw mut (*(*call.0).resultinfo.cast::<pg_sys::ReturnSetInfo>()).isDone;
            if let Some(row) = (*(*set).user_fctx.cast::<Running<T>>()).rows.0.next() {
                *progress = ExprDoneCond::ExprMultipleResult;
                return row.into_row(call, set);
            }
            server!(end_MultiFuncCall(call.0, set));
            *progress = ExprDoneCond::ExprEndResult;
            call.null()
        }
    }
}
