//! Services that depend on the running call: row results, soft errors, messages, random numbers.

use pgrx::pg_sys::{self, Datum};

use super::NewVarlena;
use crate::pg::error::Report;

/// The running function call.
#[derive(Clone, Copy)]
pub struct Call(pub(super) pg_sys::FunctionCallInfo);

impl Call {
    /// # Safety
    /// `info` must belong to the running call, and the result must not outlive it.
    pub unsafe fn new(info: pg_sys::FunctionCallInfo) -> Self {
        Self(info)
    }

    /// The row of a function with `OUT` parameters, which `values` must match in type.
    pub fn row<const N: usize>(self, mut values: [Datum; N]) -> NewVarlena {
        // SAFETY: `fn_extra` is ours to use and lives as long as `fn_mcxt`, where the descriptor is
        // made. The tuple has as many values as the descriptor has columns.
        unsafe {
            let function = (*self.0).flinfo;
            if (*function).fn_extra.is_null() {
                let mut descriptor = std::ptr::null_mut();
                pgrx::PgMemoryContexts::For((*function).fn_mcxt).switch_to(|_| {
                    pg_sys::get_call_result_type(self.0, std::ptr::null_mut(), &mut descriptor)
                });
                assert!(descriptor.as_ref().is_some_and(|row| row.natts as usize == N));
                (*function).fn_extra = pg_sys::BlessTupleDesc(descriptor).cast();
            }
            let descriptor = (*function).fn_extra.cast();
            let tuple =
                pg_sys::heap_form_tuple(descriptor, values.as_mut_ptr(), [false; N].as_mut_ptr());
            NewVarlena(pg_sys::HeapTupleHeaderGetDatum((*tuple).t_data))
        }
    }

    /// Hands an input error to a caller that asked for soft errors, or else raises it.
    #[cold]
    pub fn refuse_input(self, report: Report) {
        #[cfg(not(any(feature = "pg14", feature = "pg15")))]
        if report.code != pgrx::PgSqlErrorCode::ERRCODE_OUT_OF_MEMORY && self.save_error(&report) {
            return;
        }
        report.raise()
    }

    #[cfg(not(any(feature = "pg14", feature = "pg15")))]
    fn save_error(self, report: &Report) -> bool {
        use std::ffi::{CString, c_char, c_int};

        unsafe extern "C-unwind" {
            fn errsave_start(context: *mut pg_sys::Node, domain: *const c_char) -> bool;
            fn errsave_finish(
                context: *mut pg_sys::Node,
                file: *const c_char,
                line: c_int,
                function: *const c_char,
            );
            fn errcode(code: c_int) -> c_int;
            fn errmsg(format: *const c_char, ...) -> c_int;
            fn errdetail(format: *const c_char, ...) -> c_int;
            fn errhint(format: *const c_char, ...) -> c_int;
        }

        let c_string = |text: &str| CString::new(text).expect("messages are printable");
        let message = c_string(&report.message);
        let (detail, hint) = (report.detail.as_deref().map(c_string), report.hint.map(c_string));
        // SAFETY: a call's context is null or a node. What follows is the `errsave` macro, under one
        // guard whose closure owns nothing. The file and function names must be static, and are.
        unsafe {
            let context = (*self.0).context;
            if !pgrx::is_a(context, pg_sys::NodeTag::T_ErrorSaveContext) {
                return false;
            }
            pg_sys::ffi::pg_guard_ffi_boundary(|| {
                if errsave_start(context, std::ptr::null()) {
                    errcode(report.code as c_int);
                    errmsg(c"%s".as_ptr(), message.as_ptr());
                    if let Some(detail) = &detail {
                        errdetail(c"%s".as_ptr(), detail.as_ptr());
                    }
                    if let Some(hint) = &hint {
                        errhint(c"%s".as_ptr(), hint.as_ptr());
                    }
                    errsave_finish(context, c"call.rs".as_ptr(), 0, c"lexint".as_ptr());
                }
            });
        }
        true
    }
}

/// The bytes that a receive function is given.
pub struct Message<'a>(pub &'a [u8]);

impl Message<'_> {
    /// Takes all that is left of the buffer.
    ///
    /// # Safety
    /// `datum` must be a `StringInfo` that outlives the result.
    pub unsafe fn new(datum: Datum) -> Self {
        // SAFETY: `data` holds `len` bytes, of which `cursor` have been read.
        unsafe {
            let buffer = &mut *datum.cast_mut_ptr::<pg_sys::StringInfoData>();
            let bytes = std::slice::from_raw_parts(buffer.data.cast::<u8>(), buffer.len as usize);
            Self(&bytes[std::mem::replace(&mut buffer.cursor, buffer.len) as usize..])
        }
    }
}

/// 64 bits from the generator behind `random()`, so that `setseed()` applies.
pub fn random_word() -> u64 {
    let half = || {
        // SAFETY: `drandom` takes no arguments and returns a float in [0, 1), of 48 bits or more.
        let unit = unsafe { pgrx::direct_function_call::<f64>(pg_sys::drandom, &[]) };
        (unit.unwrap_or(0.0) * 2f64.powi(32)) as u64
    };
    half() << 32 | half()
}
