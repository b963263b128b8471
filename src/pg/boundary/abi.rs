//! The Rust types that a function can take and return, and the SQL type of each.

use std::ffi::CStr;

use pgrx::pg_sys::{self, Datum, Oid};

use super::{Call, Message};

/// A type that can be read from a datum that lives for `'a`.
pub trait FromDatum<'a> {
    const SQL: &'static str;

    /// # Safety
    /// `datum` must be a value of that SQL type.
    unsafe fn read(datum: Datum) -> Self;
}

/// A type that can be made into a datum which outlasts the call.
pub trait IntoDatum {
    const SQL: &'static str;

    fn into_datum(self) -> Datum;
}

/// Implements [`FromDatum`] for each type.
macro_rules! arguments {
    ($($type:ty, $sql:literal, |$datum:ident| $convert:expr;)*) => {$(
        impl<'a> FromDatum<'a> for $type {
            const SQL: &'static str = $sql;

            #[inline(always)]
            #[allow(unused_unsafe)]
            unsafe fn read($datum: Datum) -> Self {
                // SAFETY: `$convert` is given the type that it asks for.
                unsafe { $convert }
            }
        }
    )*};
}

pub(crate) use arguments;

arguments! {
    bool, "boolean", |datum| datum.value() != 0;
    i16, "smallint", |datum| datum.value() as i16;
    i32, "integer", |datum| datum.value() as i32;
    i64, "bigint", |datum| datum.value() as i64;
    f32, "real", |datum| f32::from_bits(datum.value() as u32);
    f64, "double precision", |datum| f64::from_bits(datum.value() as u64);
    Oid, "oid", |datum| Oid::from(datum.value() as u32);
    &'a CStr, "cstring", |datum| CStr::from_ptr(datum.cast_mut_ptr());
    Message<'a>, "internal", |datum| Message::new(datum);
}

/// Implements [`IntoDatum`] for each type.
macro_rules! results {
    ($($type:ty, $sql:literal, |$value:ident| $convert:expr;)*) => {$(
        impl IntoDatum for $type {
            const SQL: &'static str = $sql;

            #[inline(always)]
            fn into_datum(self) -> Datum {
                let $value = self;
                $convert
            }
        }
    )*};
}

pub(crate) use results;

results! {
    (), "void", |_nothing| Datum::null();
    bool, "boolean", |value| value.into();
    i16, "smallint", |value| value.into();
    i32, "integer", |value| value.into();
    i64, "bigint", |value| value.into();
    f32, "real", |value| value.to_bits().into();
    f64, "double precision", |value| value.to_bits().into();
}

/// A value that a support function gets or gives as `internal`. The protocol fixes its real type.
pub struct Internal<T>(pub T);

impl<'a, T: FromDatum<'a>> FromDatum<'a> for Internal<T> {
    const SQL: &'static str = "internal";

    unsafe fn read(datum: Datum) -> Self {
        // SAFETY: only the server can call a function that takes `internal`.
        Self(unsafe { T::read(datum) })
    }
}

impl<T> FromDatum<'_> for *mut T {
    const SQL: &'static str = "internal";

    unsafe fn read(datum: Datum) -> Self {
        datum.cast_mut_ptr()
    }
}

impl<T> IntoDatum for *mut T {
    const SQL: &'static str = "internal";

    fn into_datum(self) -> Datum {
        self.into()
    }
}

/// An `internal` argument that is only passed on, or not used.
pub type Opaque = *mut pg_sys::Node;

/// A parameter of an exported function.
pub trait Argument<'a>: Sized {
    /// `None` if it takes up no SQL argument.
    const SQL: Option<&'static str>;
    const TAKES_NULL: bool = false;

    /// Reads the argument at `next` and moves on. `None` makes the result NULL.
    ///
    /// # Safety
    /// The call must have an argument of this type there.
    unsafe fn take(call: Call<'a>, next: &mut usize) -> Option<Self>;
}

impl<'a, T: FromDatum<'a>> Argument<'a> for T {
    const SQL: Option<&'static str> = Some(T::SQL);

    #[inline(always)]
    unsafe fn take(call: Call<'a>, next: &mut usize) -> Option<Self> {
        *next += 1;
        // SAFETY: the caller vouches for the argument.
        unsafe {
            let argument = call.argument(*next - 1).read();
            if argument.isnull { None } else { Some(T::read(argument.value)) }
        }
    }
}

impl<'a, T: FromDatum<'a>> Argument<'a> for Option<T> {
    const SQL: Option<&'static str> = Some(T::SQL);
    const TAKES_NULL: bool = true;

    #[inline(always)]
    unsafe fn take(call: Call<'a>, next: &mut usize) -> Option<Self> {
        // SAFETY: the caller vouches for the argument.
        Some(unsafe { <T as Argument>::take(call, next) })
    }
}

impl<'a> Argument<'a> for Call<'a> {
    const SQL: Option<&'static str> = None;

    #[inline(always)]
    unsafe fn take(call: Call<'a>, _: &mut usize) -> Option<Self> {
        Some(call)
    }
}

/// The result of an exported function.
pub trait Returned: Sized {
    fn sql() -> String;

    /// Runs `body`, which gives `None` for NULL, and hands its result to the server.
    fn answer(call: Call<'_>, body: impl FnOnce() -> Option<Self>) -> Datum;
}

impl<T: IntoDatum> Returned for T {
    fn sql() -> String {
        T::SQL.into()
    }

    #[inline(always)]
    fn answer(call: Call<'_>, body: impl FnOnce() -> Option<Self>) -> Datum {
        match body() {
            Some(value) => value.into_datum(),
            None => call.null(),
        }
    }
}

impl<T: IntoDatum> Returned for Option<T> {
    fn sql() -> String {
        T::SQL.into()
    }

    #[inline(always)]
    fn answer(call: Call<'_>, body: impl FnOnce() -> Option<Self>) -> Datum {
        <T as Returned>::answer(
            call,
            #[inline(always)]
            || body().flatten(),
        )
    }
}

/// A tuple is the row of a function with `OUT` parameters.
macro_rules! rows {
    ($(($($name:ident: $type:ident),*))*) => {$(
        impl<$($type: IntoDatum),*> Returned for ($($type,)*) {
            fn sql() -> String {
                format!("({})", [$($type::SQL),*].join(", "))
            }

            fn answer(call: Call<'_>, body: impl FnOnce() -> Option<Self>) -> Datum {
                match body() {
                    Some(($($name,)*)) => call.row([$($name.into_datum()),*]),
                    None => call.null(),
                }
            }
        }
    )*};
}

rows!((a: A, b: B) (a: A, b: B, c: C));
