//! Entry points that try a function's common case before pgrx's wrapper.
//!
//! The wrapper costs about as much as adding two short values. A shortcut gets only arguments that
//! are present and inline, and must not raise: it returns `None` to leave the call to the wrapper.

use std::ffi::CStr;
use std::panic::{AssertUnwindSafe, catch_unwind};

use pgrx::pg_sys::{Datum, FunctionCallInfo, NullableDatum};

use super::{State, Varlena};
use crate::format::{Digits, key};

/// An argument that a shortcut can take.
pub trait Quick: Sized {
    /// # Safety
    /// `datum` must be a value of the SQL type that `Self` stands for, and outlive the result.
    unsafe fn read(datum: Datum) -> Option<Self>;

    /// # Safety
    /// `call` must be running, and have an argument of that type at `index`.
    #[inline(always)]
    unsafe fn argument(call: FunctionCallInfo, index: usize) -> Option<Self> {
        // SAFETY: the caller vouches for the argument.
        unsafe {
            let argument = (&raw const (*call).args).cast::<NullableDatum>().add(index).read();
            if argument.isnull { None } else { Self::read(argument.value) }
        }
    }
}

macro_rules! quick {
    ($($type:ty: |$datum:ident| $convert:expr;)*) => {$(
        impl Quick for $type {
            #[inline(always)]
            #[allow(unused_unsafe)]
            unsafe fn read($datum: Datum) -> Option<Self> {
                // SAFETY: `$convert` is given the type that it asks for.
                unsafe { $convert }
            }
        }
    )*};
}

quick! {
    &[u8]: |datum| Varlena::new(datum).inline();
    Digits<'_>: |datum| Varlena::new(datum).inline().map(key::view);
    &CStr: |datum| Some(CStr::from_ptr(datum.cast_mut_ptr()));
    State: |datum| Some(State::from_datum(datum));
    i32: |datum| Some(datum.value() as i32);
}

/// A damaged value can cause a panic. The guarded path then meets it too, and reports it.
#[inline(always)]
pub fn attempt<T>(shortcut: impl FnOnce() -> Option<T>) -> Option<T> {
    catch_unwind(AssertUnwindSafe(shortcut)).ok()?
}

/// Exports `$symbol`, which tries `$body` and then calls a `#[pg_extern]` function's wrapper.
macro_rules! shortcut {
    ($symbol:ident, $wrapper:ident, |$($name:ident: $type:ty),*| $body:expr) => {
        #[allow(unsafe_code)]
        const _: () = {
            use pgrx::pg_sys::{Datum, FunctionCallInfo, Pg_finfo_record};
            use $crate::pg::sys::{Quick, attempt};

            #[unsafe(export_name = concat!("pg_finfo_", stringify!($symbol)))]
            extern "C" fn calling_convention() -> &'static Pg_finfo_record {
                &Pg_finfo_record { api_version: 1 }
            }

            #[unsafe(no_mangle)]
            unsafe extern "C-unwind" fn $symbol(call: FunctionCallInfo) -> Datum {
                let result = attempt(|| {
                    let mut indexes = 0..;
                    // SAFETY: the parameters are the declared ones, in order.
                    $(let $name = unsafe { <$type as Quick>::argument(call, indexes.next()?) }?;)*
                    $body.map(Datum::from)
                });
                // SAFETY: the wrapper takes the same call. Its errors jump over no destructor here.
                result.unwrap_or_else(|| unsafe { $wrapper(call) })
            }
        };
    };
}

pub(crate) use shortcut;
