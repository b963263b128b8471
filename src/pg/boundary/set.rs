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

/// Lives in the set's memory context, which drops the rows however the query ends.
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

impl<T: IntoDatum + 'static> Returned for SetOf<T> {
    fn sql() -> String {
        format!("setof {}", T::SQL)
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
                return row.into_datum();
            }
            server!(end_MultiFuncCall(call.0, set));
            *progress = ExprDoneCond::ExprEndResult;
            call.null()
        }
    }
}
