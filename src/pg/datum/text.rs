//! C strings, and text in the database's encoding.

use std::ffi::{CStr, c_char, c_int};
use std::ptr::NonNull;

use pgrx::pg_sys::{self, Datum};

use super::Text;
use crate::Error;
use crate::format::{Decimal, text};
use crate::pg::boundary::{OrRaise, memory, server};

/// A C string made in the current memory context.
pub struct NewCString(NonNull<u8>);

impl NewCString {
    #[inline(always)]
    pub fn build(len: usize, fill: impl FnOnce(&mut [u8])) -> Self {
        let chunk = memory::allocate(len + 1).or_raise();
        // SAFETY: the chunk is zeroed and one byte longer, which leaves the terminator.
        fill(unsafe { std::slice::from_raw_parts_mut(chunk.as_ptr(), len) });
        Self(chunk)
    }

    /// The decimal text of `n`.
    #[inline(always)]
    pub fn decimal(n: &impl Decimal) -> Self {
        Self::build(
            text::len(n),
            #[inline(always)]
            |out| text::write(n, out),
        )
    }

    pub fn copy_of(bytes: &[u8]) -> Self {
        Self::build(bytes.len(), |out| out.copy_from_slice(bytes))
    }
}

impl From<NewCString> for Datum {
    fn from(string: NewCString) -> Self {
        string.0.as_ptr().into()
    }
}

impl Text<'_> {
    /// Lends the text as UTF-8.
    pub fn with_utf8<T>(self, read: impl FnOnce(&str) -> T) -> T {
        let bytes = self.load();
        // SAFETY: `recode` passes a string and its length.
        let utf8 =
            recode(&bytes, |text, len| unsafe { server!(pg_server_to_any(text, len, UTF8)) });
        read(std::str::from_utf8(utf8).expect("the server has checked the encoding"))
    }
}

impl Text<'static> {
    /// The text in the database's encoding.
    pub fn from_utf8(text: &str) -> Self {
        // SAFETY: `recode` passes a string and its length.
        let convert = |text, len| unsafe { server!(pg_any_to_server(text, len, UTF8)) };
        Self::copy_of(recode(text.as_bytes(), convert))
    }
}

/// Runs a parser of ASCII on text in the database's encoding. The core describes refused text as
/// UTF-8, so after a syntax error the parser runs again on the converted text.
#[inline(always)]
pub fn read_ascii<'a, T>(
    text: &'a [u8],
    parse: impl Fn(&'a [u8]) -> crate::Result<T>,
) -> crate::Result<T> {
    parse(text).map_err(|error| match error {
        Error::Syntax(_) => try_as_utf8(text).and_then(|text| parse(text).err()).unwrap_or(error),
        _ => error,
    })
}

/// `None` if the text needs no conversion, or has a byte that cannot be converted.
#[cold]
fn try_as_utf8(text: &[u8]) -> Option<&[u8]> {
    // SAFETY: the buffer has the room that any conversion needs, and is zeroed. It is in the current
    // context, which outlasts the call.
    unsafe {
        let encoding = server!(GetDatabaseEncoding());
        let conversion = (encoding != UTF8 && !text.is_ascii())
            .then(|| server!(FindDefaultConversionProc(encoding, UTF8)))
            .filter(|&function| function != pg_sys::Oid::INVALID)?;
        let room = text.len() * pg_sys::MAX_CONVERSION_GROWTH as usize + 1;
        let (out, len) = (memory::allocate(room).ok()?.as_ptr(), text.len() as c_int);
        let converted = server!(pg_do_encoding_conversion_buf(
            conversion,
            encoding,
            UTF8,
            text.as_ptr().cast_mut(),
            len,
            out,
            room as c_int,
            true
        ));
        (converted == len).then(|| CStr::from_ptr(out.cast()).to_bytes())
    }
}

const UTF8: c_int = pg_sys::pg_enc::PG_UTF8 as c_int;

fn recode(bytes: &[u8], convert: impl FnOnce(*const c_char, c_int) -> *mut c_char) -> &[u8] {
    if bytes.is_ascii() {
        return bytes;
    }
    let source = bytes.as_ptr().cast();
    match convert(source, bytes.len() as c_int).cast_const() {
        same if same == source => bytes,
        // SAFETY: both conversions return either `source` or a new C string in the current context,
        // which outlasts the call.
        converted => unsafe { CStr::from_ptr(converted) }.to_bytes(),
    }
}
