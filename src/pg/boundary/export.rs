//! Making a plain Rust function callable from SQL.

use std::ffi::CStr;

use pgrx::pg_sys::{Datum, FunctionCallInfo, Pg_finfo_record};

use super::{Argument, Call, Returned, enter, server};

/// Exports each function `f` as the symbol `f_wrapper`.
///
/// Its parameters and result may be any types that an `abi.rs` lists. A parameter is an `Option` if
/// the function wants to see NULL, and otherwise a NULL argument makes the result NULL.
macro_rules! export {
    ($($name:ident),* $(,)?) => {$(
        #[allow(unsafe_code)]
        const _: () = {
            use pgrx::pg_sys::{Datum, FunctionCallInfo};
            use $crate::pg::boundary::export::{Info, describe, run};

            static INFO: Info = Info::new(|| describe($name));

            #[cfg_attr(not(test), unsafe(export_name = concat!("pg_finfo_", stringify!($name), "_wrapper")))]
            extern "C" fn info() -> &'static Info {
                &INFO
            }

            #[cfg_attr(not(test), unsafe(export_name = concat!(stringify!($name), "_wrapper")))]
            unsafe extern "C-unwind" fn entry(call: FunctionCallInfo) -> Datum {
                // SAFETY: the server passes what the declaration says, and a test compares that
                // with `INFO`.
                unsafe { run($name, &call) }
            }
        };
    )*};
}

pub(crate) use export;

/// What the server asks of each symbol, followed by what only `lexint_signature` reads.
#[repr(C)]
pub struct Info {
    record: Pg_finfo_record,
    signature: fn() -> String,
}

impl Info {
    pub const fn new(signature: fn() -> String) -> Self {
        Self { record: Pg_finfo_record { api_version: 1 }, signature }
    }
}

/// A function whose parameters `P` borrow from a call that lasts for `'a`.
pub trait Function<'a, P> {
    /// # Safety
    /// The call's arguments must have the types that [`signature`](Self::signature) gives.
    unsafe fn apply(self, call: Call<'a>) -> Datum;

    /// As in `(lexint, integer) -> bytea strict`.
    fn signature() -> String;
}

macro_rules! functions {
    () => {};
    ($first:ident $(, $rest:ident)*) => {
        functions!(@implement $first $(, $rest)*);
        functions!($($rest),*);
    };
    (@implement $($parameter:ident),*) => {
        impl<'a, Body, R, $($parameter),*> Function<'a, ($($parameter,)*)> for Body
        where
            Body: FnOnce($($parameter),*) -> R,
            R: Returned,
            $($parameter: Argument<'a>,)*
        {
            #[inline(always)]
            unsafe fn apply(self, call: Call<'a>) -> Datum {
                let mut next = 0;
                R::answer(call, #[inline(always)] || {
                    // SAFETY: the caller vouches for the types.
                    Some(self($(unsafe { $parameter::take(call, &mut next) }?),*))
                })
            }

            fn signature() -> String {
                let types: Vec<_> = [$($parameter::SQL),*].into_iter().flatten().collect();
                let strict = if $($parameter::TAKES_NULL)||* { "" } else { " strict" };
                format!("({}) -> {}{strict}", types.join(", "), R::sql())
            }
        }
    };
}

functions!(A, B, C, D, E, F, G, H);

/// # Safety
/// `info` must be the running call, and match the function's signature.
#[inline(always)]
pub unsafe fn run<'a, P>(function: impl Function<'a, P>, info: &'a FunctionCallInfo) -> Datum {
    // SAFETY: the caller vouches for the call, and the borrow keeps its arguments inside it.
    enter(
        #[inline(always)]
        || unsafe { function.apply(Call::new(*info)) },
    )
}

pub fn describe<'a, P, F: Function<'a, P>>(_: F) -> String {
    F::signature()
}

/// The Rust signature behind a symbol of this library.
///
/// # Safety
/// `library` must be this one, all of whose `pg_finfo_` symbols return an `Info`.
pub unsafe fn signature(library: &CStr, info_symbol: &CStr) -> String {
    // SAFETY: the caller vouches for the symbol.
    let info = unsafe {
        let (library, symbol) = (library.as_ptr(), info_symbol.as_ptr());
        let address = server!(load_external_function(library, symbol, true, std::ptr::null_mut()));
        std::mem::transmute::<*mut _, extern "C" fn() -> &'static Info>(address)()
    };
    (info.signature)()
}
