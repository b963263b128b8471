//! `numeric` and `jsonb` values, handled through the server's own functions.

use std::ffi::CStr;
use std::marker::PhantomData;

use pgrx::pg_sys::{self, Datum};
use pgrx::{IntoDatum, direct_function_call_as_datum};

use super::{NewCString, NewVarlena, Varlena, memory};
use crate::format::{Decimal, text};
use crate::pg::error::OrRaise;

/// A `numeric` datum.
#[derive(Clone, Copy)]
pub struct Numeric<'a>(Datum, PhantomData<&'a [u8]>);

/// # Safety
/// `arguments` must be what `function` takes.
unsafe fn call(
    function: unsafe fn(pg_sys::FunctionCallInfo) -> Datum,
    arguments: &[Option<Datum>],
) -> Datum {
    // SAFETY: the caller vouches for the arguments.
    unsafe { direct_function_call_as_datum(function, arguments) }.expect("the result is not null")
}

impl Numeric<'_> {
    /// Digits before the point in the largest `numeric`.
    pub const MAX_DIGITS: usize = 131_072;

    /// # Safety
    /// `datum` must be a `numeric` that outlives the result.
    pub(super) unsafe fn new(datum: Datum) -> Self {
        Self(datum, PhantomData)
    }

    pub(super) fn datum(self) -> Datum {
        self.0
    }

    pub fn from_decimal(n: &impl Decimal) -> Self {
        let text = Datum::from(NewCString::decimal(n).or_raise());
        // SAFETY: `numeric_in` takes a C string, a type and a modifier, and keeps none of them.
        unsafe {
            let value =
                call(pg_sys::numeric_in, &[Some(text), Some(0.into()), (-1i32).into_datum()]);
            memory::free(text.cast_mut_ptr::<u8>());
            Self::new(value)
        }
    }

    pub fn with_text<T>(self, read: impl FnOnce(&[u8]) -> T) -> T {
        // SAFETY: `numeric_out` returns a new C string, which is freed after its last use.
        unsafe {
            let text = call(pg_sys::numeric_out, &[Some(self.0)]).cast_mut_ptr();
            let result = read(CStr::from_ptr(text).to_bytes());
            memory::free(text);
            result
        }
    }

    pub fn divide(self, divisor: Self) -> Self {
        // SAFETY: `numeric_div` takes two numerics and returns a new one.
        unsafe { Self::new(call(pg_sys::numeric_div, &[Some(self.0), Some(divisor.0)])) }
    }
}

/// What a `jsonb` value holds at its top level.
pub enum JsonScalar<'a> {
    Null,
    String(&'a [u8]),
    Number(Numeric<'a>),
    /// The name of any other kind.
    Other(&'static str),
}

/// `jsonb` must be an argument of that type.
pub fn json_scalar(jsonb: Varlena<'_>) -> JsonScalar<'_> {
    // SAFETY: detoasting gives an aligned value that outlasts the call, and the scalar points into
    // it. The tag says which field of the union is set.
    unsafe {
        let jsonb = pg_sys::pg_detoast_datum(jsonb.datum().cast_mut_ptr()).cast::<pg_sys::Jsonb>();
        let mut scalar = pg_sys::JsonbValue::default();
        pg_sys::JsonbExtractScalar(&raw mut (*jsonb).root, &mut scalar);
        match scalar.type_ {
            pg_sys::jbvType::jbvNull => JsonScalar::Null,
            pg_sys::jbvType::jbvString => {
                let string = scalar.val.string;
                JsonScalar::String(std::slice::from_raw_parts(
                    string.val.cast(),
                    string.len as usize,
                ))
            }
            pg_sys::jbvType::jbvNumeric => {
                JsonScalar::Number(Numeric::new(scalar.val.numeric.into()))
            }
            pg_sys::jbvType::jbvBool => JsonScalar::Other("boolean"),
            pg_sys::jbvType::jbvArray => JsonScalar::Other("array"),
            _ => JsonScalar::Other("object"),
        }
    }
}

/// A `jsonb` string of the digits of `n`.
pub fn json_string(n: &impl Decimal) -> NewVarlena {
    let text = Datum::from(NewCString::decimal(n).or_raise());
    let mut scalar = pg_sys::JsonbValue { type_: pg_sys::jbvType::jbvString, ..Default::default() };
    scalar.val.string.len = text::len(n) as i32;
    scalar.val.string.val = text.cast_mut_ptr();
    // SAFETY: the scalar is a complete string value, which the function copies.
    NewVarlena(unsafe { pg_sys::JsonbValueToJsonb(&mut scalar) }.into())
}
