//! `numeric` and `jsonb` values, handled through the server's own functions.

use std::ffi::CStr;

use pgrx::pg_sys::{self, Datum};

use super::{Jsonb, NewCString, Numeric, NumericOperand, Text};
use crate::format::{Decimal, numeric, text};
use crate::pg::boundary::{builtin, memory, server};

impl Numeric<'_> {
    /// Digits before the point in the largest `numeric`.
    pub const MAX_DIGITS: usize = 131_072;

    /// Digits after the point in the longest.
    pub const MAX_PLACES: i32 = 16_383;

    /// The server's `to_char`.
    pub fn formatted(self, format: Text<'_>) -> Text<'static> {
        // SAFETY: the function takes a numeric and a text, and returns a new text.
        unsafe { Text::new(builtin!(numeric_to_char(self.datum(), format.datum()))) }
    }

    pub fn with_text<T>(self, read: impl FnOnce(&[u8]) -> T) -> T {
        // SAFETY: `numeric_out` returns a new C string, which is freed after its last use.
        unsafe {
            let text = builtin!(numeric_out(self.datum())).cast_mut_ptr();
            let result = read(CStr::from_ptr(text).to_bytes());
            memory::free(text);
            result
        }
    }
}

impl Numeric<'static> {
    pub fn parse(text: NewCString) -> Self {
        let text = Datum::from(text);
        // SAFETY: `numeric_in` takes a C string, a type and a modifier, and keeps none of them.
        unsafe {
            let value = builtin!(numeric_in(text, 0.into(), (-1).into()));
            memory::free(text.cast_mut_ptr::<u8>());
            Self::new(value)
        }
    }

    /// `n` times 10^−`shift`, with `places` decimal places. It must be in the range of the type.
    pub fn scaled(n: &impl Decimal, shift: i32, places: usize) -> Self {
        let message = numeric::Message { n, shift, places };
        let bytes = Datum::from(NewCString::build(message.room(), |out| message.write(out)));
        let (data, len) = (bytes.cast_mut_ptr(), message.room() as i32);
        let mut buffer = pg_sys::StringInfoData { data, len, ..Default::default() };
        // SAFETY: `numeric_recv` takes a buffer, a type and a modifier, and keeps none of them.
        unsafe {
            let value = builtin!(numeric_recv((&raw mut buffer).into(), 0.into(), (-1).into()));
            memory::free(data);
            Self::new(value)
        }
    }

    pub fn quotient(dividend: Numeric<'_>, divisor: Numeric<'_>) -> Self {
        // SAFETY: `numeric_div` takes two numerics and returns a new one.
        unsafe { Self::new(builtin!(numeric_div(dividend.datum(), divisor.datum()))) }
    }
}

impl<'a> NumericOperand<'a> {
    pub fn numeric(self) -> Numeric<'a> {
        // SAFETY: the type is `numeric` under another name.
        unsafe { Numeric::new(self.datum()) }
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

impl<'a> Jsonb<'a> {
    pub fn scalar(self) -> JsonScalar<'a> {
        // SAFETY: detoasting gives an aligned value that outlasts the call, and the scalar points into
        // it. The tag says which field of the union is set.
        unsafe {
            let jsonb = self.detoasted::<pg_sys::Jsonb>();
            let mut scalar = pg_sys::JsonbValue::default();
            server!(JsonbExtractScalar(&raw mut (*jsonb).root, &mut scalar));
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
}

impl Jsonb<'static> {
    /// A string of the digits of `n`.
    pub fn string(n: &impl Decimal) -> Self {
        let text = Datum::from(NewCString::decimal(n));
        let mut scalar =
            pg_sys::JsonbValue { type_: pg_sys::jbvType::jbvString, ..Default::default() };
        scalar.val.string.len = text::len(n) as i32;
        scalar.val.string.val = text.cast_mut_ptr();
        // SAFETY: the scalar is a complete string value, which the function copies.
        unsafe { Self::new(server!(JsonbValueToJsonb(&mut scalar)).into()) }
    }
}
