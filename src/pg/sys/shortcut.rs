//! Entry points that try a function's common case before pgrx's wrapper.
//!
//! The wrapper costs about as much as adding two short values. A shortcut gets only arguments that
//! are present and inline, and must not raise: it returns `None` to leave the call to the wrapper.

use std::panic::{AssertUnwindSafe, catch_unwind};

use pgrx::pg_sys::{Datum, FunctionCallInfo};

use super::{State, Varlena};
use crate::format::{Digits, key};

/// An argument that a shortcut can take.
pub trait Quick: Sized {
    /// # Safety
    /// `datum` must be a value of the SQL type that `Self` stands for, and outlive the result.
    unsafe fn from_datum(datum: Datum) -> Option<Self>;
}

impl Quick for Digits<'_> {
    #[inline(always)]
    unsafe fn from_datum(datum: Datum) -> Option<Self> {
        // SAFETY: the caller passes a `lexint`.
        Some(key::view(unsafe { Varlena::new(datum) }.inline()?))
    }
}

impl Quick for State {
    #[inline(always)]
    unsafe fn from_datum(datum: Datum) -> Option<Self> {
        // SAFETY: the caller passes an aggregate's state.
        Some(unsafe { State::from_datum(datum) })
    }
}

/// # Safety
/// `call` must be a running call with arguments of the types `A` and `B`.
#[inline(always)]
pub unsafe fn attempt<A: Quick, B: Quick, R: Into<Datum>>(
    call: FunctionCallInfo,
    shortcut: impl FnOnce(A, B) -> Option<R>,
) -> Option<Datum> {
    // A damaged value can cause a panic. The wrapper then meets it too, and reports it.
    let result = catch_unwind(AssertUnwindSafe(|| {
        // SAFETY: the call has two arguments, of these types.
        let (a, b) = unsafe {
            let [a, b] =
                (&raw const (*call).args).cast::<[pgrx::pg_sys::NullableDatum; 2]>().read();
            if a.isnull || b.isnull {
                return None;
            }
            (A::from_datum(a.value)?, B::from_datum(b.value)?)
        };
        shortcut(a, b).map(R::into)
    }));
    result.ok()?
}

/// Exports `$symbol`, which tries `$shortcut` and then calls a `#[pg_extern]` function's wrapper.
macro_rules! shortcut {
    ($symbol:ident, $wrapper:ident, $shortcut:expr) => {
        #[allow(unsafe_code)]
        const _: () = {
            use pgrx::pg_sys::{Datum, FunctionCallInfo, Pg_finfo_record};

            #[unsafe(export_name = concat!("pg_finfo_", stringify!($symbol)))]
            extern "C" fn calling_convention() -> &'static Pg_finfo_record {
                &Pg_finfo_record { api_version: 1 }
            }

            #[unsafe(no_mangle)]
            unsafe extern "C-unwind" fn $symbol(call: FunctionCallInfo) -> Datum {
                // SAFETY: both take the declared arguments. An error from the wrapper jumps over
                // no destructor here.
                unsafe {
                    $crate::pg::sys::attempt(call, $shortcut).unwrap_or_else(|| $wrapper(call))
                }
            }
        };
    };
}

pub(crate) use shortcut;
