//! Handing our own errors and debug messages to the server.

use std::ffi::{c_char, c_int};
use std::ptr::null;

use pgrx::pg_sys;

use super::{Report, guard};

// What the `ereport` and `errsave` macros call. pgrx has no bindings for them.
unsafe extern "C-unwind" {
    fn errstart(level: c_int, domain: *const c_char) -> bool;
    fn errcode(code: c_int) -> c_int;
    fn errmsg_internal(format: *const c_char, ...) -> c_int;
    fn errdetail_internal(format: *const c_char, ...) -> c_int;
    fn errhint(format: *const c_char, ...) -> c_int;
    fn errfinish(file: *const c_char, line: c_int, function: *const c_char);
}

/// The server keeps these pointers, so they are static.
const FILE: *const c_char = c"report.rs".as_ptr();
const FUNCTION: *const c_char = c"lexint".as_ptr();

impl Report {
    /// Ends the running function with this error.
    #[cold]
    pub fn raise(self) -> ! {
        self.send(pg_sys::PGERROR);
        unreachable!("the server does not return from an error")
    }

    pub fn debug(self) {
        self.send(pg_sys::DEBUG1);
    }

    fn send(&self, level: u32) {
        // SAFETY: this is `ereport`, and the closure only borrows.
        unsafe {
            guard(|| {
                if errstart(level as c_int, null()) {
                    self.fill_in();
                    errfinish(FILE, 0, FUNCTION);
                }
            })
        }
    }

    /// Records the error if `context` asks for soft errors, and otherwise raises it.
    ///
    /// # Safety
    /// `context` must be null or a node.
    #[cfg(feature = "pg16_or_later")]
    pub unsafe fn save(self, context: *mut pg_sys::Node) {
        unsafe extern "C-unwind" {
            fn errsave_start(context: *mut pg_sys::Node, domain: *const c_char) -> bool;
            fn errsave_finish(
                context: *mut pg_sys::Node,
                file: *const c_char,
                line: c_int,
                function: *const c_char,
            );
        }
        // SAFETY: this is `errsave`, and the closure only borrows.
        unsafe {
            guard(|| {
                if errsave_start(context, null()) {
                    self.fill_in();
                    errsave_finish(context, FILE, 0, FUNCTION);
                }
            })
        }
    }

    /// The texts are ASCII, which every database encoding holds.
    ///
    /// # Safety
    /// A report must have been started, under [`guard`].
    unsafe fn fill_in(&self) {
        let format = c"%.*s".as_ptr();
        // SAFETY: the format takes a length and that many bytes, and each function copies them.
        unsafe {
            errcode(self.code as c_int);
            errmsg_internal(format, self.message.len() as c_int, self.message.as_ptr());
            if let Some(detail) = &self.detail {
                errdetail_internal(format, detail.len() as c_int, detail.as_ptr());
            }
            if let Some(hint) = &self.hint {
                errhint(format, hint.len() as c_int, hint.as_ptr());
            }
        }
    }
}
