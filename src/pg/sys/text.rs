//! C strings, and text in the database's encoding.

use std::ffi::{CStr, c_char, c_int};
use std::ptr::NonNull;

use pgrx::pg_sys::{self, Datum};

use super::{NewVarlena, Varlena, memory};
use crate::format::{Decimal, text};

/// A C string made in the current memory context.
pub struct NewCString(NonNull<u8>);

impl NewCString {
    /// The decimal text of `n`.
    #[inline(always)]
    pub fn decimal(n: &impl Decimal) -> crate::Result<Self> {
        let len = text::len(n);
        let chunk = memory::allocate(len + 1)?;
        // SAFETY: the chunk is zeroed and one byte longer, which leaves the terminator.
        text::write(n, unsafe { std::slice::from_raw_parts_mut(chunk.as_ptr(), len) });
        Ok(Self(chunk))
    }
}

impl From<NewCString> for Datum {
    fn from(string: NewCString) -> Self {
        string.0.as_ptr().into()
    }
}

/// Lends a `text` argument as UTF-8.
pub fn with_utf8<T>(text: Varlena<'_>, read: impl FnOnce(&str) -> T) -> T {
    let bytes = text.load();
    let utf8 = recode(&bytes, pg_sys::pg_server_to_any);
    read(std::str::from_utf8(utf8).expect("the server has checked the encoding"))
}

/// A `text` result in the database's encoding.
pub fn from_utf8(text: &str) -> NewVarlena {
    NewVarlena::copy_of(recode(text.as_bytes(), pg_sys::pg_any_to_server))
}

fn recode(bytes: &[u8], convert: unsafe fn(*const c_char, c_int, c_int) -> *mut c_char) -> &[u8] {
    if bytes.is_ascii() {
        return bytes;
    }
    let source = bytes.as_ptr().cast();
    // SAFETY: both conversions read `len` bytes, and return either `source` or a new C string in the
    // current context, which outlasts the call.
    unsafe {
        match convert(source, bytes.len() as c_int, pg_sys::pg_enc::PG_UTF8 as c_int).cast_const() {
            same if same == source => bytes,
            converted => CStr::from_ptr(converted).to_bytes(),
        }
    }
}
