//! This folder's types as the arguments and results of exported functions.

use std::ffi::CStr;

use pgrx::pg_sys::Datum;

use super::{Kind, NewCString, State, Stored, Text, Varlena};
use crate::LexInt;
use crate::pg::boundary::{FromDatum, IntoDatum, arguments, export, results};

/// A `float8` beside a `lexint`.
pub struct FloatOperand(pub f64);

arguments! {
    FloatOperand, "lexint_float", |datum| FloatOperand(f64::read(datum));
    LexInt, "lexint", |datum| Stored::new(datum).value();
    State, "internal", |datum| State::from_datum(datum);
}

results! {
    NewCString, "cstring", |value| value.into();
    LexInt, "lexint", |value| Stored::of(&value).datum();
    State, "internal", |value| value.into();
}

impl<'a, K: Kind> FromDatum<'a> for Varlena<'a, K> {
    const SQL: &'static str = K::SQL;

    #[inline(always)]
    unsafe fn read(datum: Datum) -> Self {
        // SAFETY: the datum is a varlena of this kind.
        unsafe { Self::new(datum) }
    }
}

impl<K: Kind> IntoDatum for Varlena<'_, K> {
    const SQL: &'static str = K::SQL;

    #[inline(always)]
    fn into_datum(self) -> Datum {
        self.datum()
    }
}

export!(lexint_signature);

/// The extension does not declare this; its tests do.
fn lexint_signature(library: &CStr, info_symbol: &CStr) -> Text<'static> {
    // SAFETY: only a superuser can declare this function, and the tests pass it this library.
    Text::copy_of(unsafe { export::signature(library, info_symbol) }.as_bytes())
}
