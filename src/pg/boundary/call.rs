//! The running function call, and calls of the server's own SQL functions.

use std::marker::PhantomData;
use std::ptr::null_mut;

use pgrx::pg_sys::{self, Datum, FunctionCallInfo, NullableDatum};

use super::{FromDatum, Report, memory, server};

/// The running function call. An exported function gets it by naming it as a parameter.
#[derive(Clone, Copy)]
pub struct Call<'a>(pub(in crate::pg) FunctionCallInfo, PhantomData<&'a ()>);

impl Call<'_> {
    /// # Safety
    /// `info` must belong to the running call, and the result must not outlive it.
    #[inline(always)]
    pub unsafe fn new(info: FunctionCallInfo) -> Self {
        Self(info, PhantomData)
    }

    /// # Safety
    /// The call must have an argument at `index`.
    #[inline(always)]
    pub unsafe fn argument(self, index: usize) -> *mut NullableDatum {
        // SAFETY: the arguments follow the fixed fields.
        unsafe { (&raw mut (*self.0).args).cast::<NullableDatum>().add(index) }
    }

    /// Makes the result NULL.
    #[inline(always)]
    pub fn null(self) -> Datum {
        // SAFETY: the flag is the callee's to set.
        unsafe { (*self.0).isnull = true };
        Datum::null()
    }

    /// The row of a function with `OUT` parameters, which `values` must match in type.
    pub fn row<const N: usize>(self, mut values: [Datum; N]) -> Datum {
        // SAFETY: `fn_extra` is ours to use and lives as long as `fn_mcxt`, where the descriptor is
        // made. The tuple has as many values as the descriptor has columns.
        unsafe {
            let function = (*self.0).flinfo;
            if (*function).fn_extra.is_null() {
                let describe = || self.row_descriptor(N);
                (*function).fn_extra = memory::within((*function).fn_mcxt, describe).cast();
            }
            let (descriptor, mut nulls) = ((*function).fn_extra.cast(), [false; N]);
            let tuple =
                server!(heap_form_tuple(descriptor, values.as_mut_ptr(), nulls.as_mut_ptr()));
            server!(HeapTupleHeaderGetDatum((*tuple).t_data))
        }
    }

    /// Describes the `OUT` parameters, of which there must be `columns`, in the current context.
    pub(super) fn row_descriptor(self, columns: usize) -> pg_sys::TupleDesc {
        let mut descriptor = null_mut();
        // SAFETY: the call is running, and the descriptor is checked before it is used.
        unsafe {
            server!(get_call_result_type(self.0, null_mut(), &mut descriptor));
            assert!(descriptor.as_ref().is_some_and(|row| row.natts as usize == columns));
            server!(BlessTupleDesc(descriptor))
        }
    }

    /// Saves an input error if the caller asked for soft errors, and otherwise raises it. Out of memory is
    /// always raised.
    #[cold]
    pub fn refuse_input(self, report: Report) {
        #[cfg(feature = "pg16_or_later")]
        if report.code != pgrx::PgSqlErrorCode::ERRCODE_OUT_OF_MEMORY {
            // SAFETY: a call's context is null or a node.
            return unsafe { report.save((*self.0).context) };
        }
        report.raise()
    }
}

/// A call of one of the server's SQL functions, with no NULL among its arguments.
#[repr(C)]
pub struct Frame<const N: usize> {
    pub info: pg_sys::FunctionCallInfoBaseData,
    arguments: [NullableDatum; N],
}

impl<const N: usize> Frame<N> {
    pub fn new(arguments: [Datum; N]) -> Self {
        let info = pg_sys::FunctionCallInfoBaseData { nargs: N as i16, ..Default::default() };
        Self { info, arguments: arguments.map(|value| NullableDatum { value, isnull: false }) }
    }

    pub fn pointer(&mut self) -> FunctionCallInfo {
        std::ptr::from_mut(self).cast()
    }
}

/// Calls one of the server's SQL functions on datums, as in `builtin!(numeric_div(a, b))`.
macro_rules! builtin {
    ($name:ident($($argument:expr),*)) => {
        $crate::pg::boundary::server!($name(
            $crate::pg::boundary::Frame::new([$($argument),*]).pointer()
        ))
    };
}

pub(crate) use builtin;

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
    // SAFETY: `drandom` takes no arguments and returns a float in [0, 1), of 48 bits or more.
    let half = || (unsafe { f64::read(builtin!(drandom())) } * 2f64.powi(32)) as u64;
    half() << 32 | half()
}

/// The server's `cbrt`, whose last bit can differ from Rust's.
pub fn cube_root(x: f64) -> f64 {
    // SAFETY: `dcbrt` takes a float and returns one.
    unsafe { f64::read(builtin!(dcbrt(x.to_bits().into()))) }
}
