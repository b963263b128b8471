//! Reading and making PostgreSQL's variable-length values.

use std::marker::PhantomData;
use std::ops::Deref;
use std::ptr::NonNull;
use std::slice;

use pgrx::pg_sys::{self, Datum};

use super::toast::{HEADER, Pointer};
use crate::pg::boundary::{OrRaise, memory, server};

#[cfg(any(target_endian = "big", not(target_pointer_width = "64")))]
compile_error!("the extension needs a 64-bit little-endian machine");

/// No value is longer.
const MAX_LEN: usize = 1 << 30;

pub trait Kind: Copy {
    /// The type's name. A `|` joins types that are laid out alike.
    const SQL: &'static str;
}

/// A kind that the server treats as plain bytes, so that safe code may fill one in.
pub trait Plain: Kind {}

/// A kind whose bytes start with a key, and sort by magnitude.
pub trait Ordered: Plain {}

/// A value in any of its forms: short or long header, compressed, or out of line.
#[derive(Clone, Copy)]
pub struct Varlena<'a, K>(*mut pg_sys::varlena, PhantomData<&'a [K]>);

impl<'a, K: Kind> Varlena<'a, K> {
    /// # Safety
    /// `datum` must point to a value of this kind that stays unchanged for `'a`.
    #[inline(always)]
    pub unsafe fn new(datum: Datum) -> Self {
        Self(datum.cast_mut_ptr(), PhantomData)
    }

    pub fn datum(self) -> Datum {
        self.0.into()
    }

    /// The contents, if they are here and uncompressed.
    #[inline(always)]
    pub fn inline(self) -> Option<&'a [u8]> {
        let start = self.0.cast::<u8>().cast_const();
        // SAFETY: the low bits of the first byte give the header's form, and the header the size.
        // A long header is read unaligned, because some indexes pack values without padding.
        unsafe {
            let (header, size) = match *start {
                0b01 => return None,
                first if first & 0b01 != 0 => (1, usize::from(first >> 1)),
                first if first & 0b10 != 0 => return None,
                _ => (HEADER, (start.cast::<u32>().read_unaligned() >> 2) as usize),
            };
            Some(slice::from_raw_parts(start.add(header), size - header))
        }
    }

    /// Asks the processor for the cache line that ends about `back` bytes before this value.
    #[inline(always)]
    #[cfg_attr(not(target_arch = "x86_64"), allow(unused_variables))]
    pub(super) fn prefetch_from(self, back: usize) {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: a prefetch reads nothing, so any address will do.
        unsafe {
            use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
            _mm_prefetch::<_MM_HINT_T0>(self.0.cast::<i8>().wrapping_sub(back + 48));
        }
    }

    /// Where the contents are, if they are in a TOAST table and uncompressed.
    #[inline]
    pub(super) fn pointer(self) -> Option<Pointer> {
        // SAFETY: this is a varlena.
        unsafe { Pointer::new(self.0) }
    }

    /// The bytes that the value takes in its row: `VARSIZE_ANY`.
    pub fn width(self) -> usize {
        let start = self.0.cast::<u8>();
        // SAFETY: as in `inline`. A row of a table points out of line only to the disk.
        unsafe {
            match *start {
                0b01 => 2 + size_of::<pg_sys::varatt_external>(),
                first if first & 0b01 != 0 => usize::from(first >> 1),
                _ => (start.cast::<u32>().read_unaligned() >> 2) as usize,
            }
        }
    }

    pub fn is_out_of_line(self) -> bool {
        // SAFETY: every varlena has a first byte.
        unsafe { *self.0.cast::<u8>() == 0b01 }
    }

    /// The length of the contents, without fetching them.
    #[inline(always)]
    pub fn len(self) -> usize {
        self.inline().map_or_else(|| self.fetched_len(), <[u8]>::len)
    }

    fn fetched_len(self) -> usize {
        // SAFETY: the function takes a varlena in any form.
        let asked = || unsafe { server!(toast_raw_datum_size(self.datum())) } - HEADER;
        self.pointer().map_or_else(asked, |pointer| pointer.len as usize)
    }

    /// All of the contents.
    #[inline(always)]
    pub fn load(self) -> Loaded<'a> {
        match self.inline() {
            Some(bytes) => Loaded { bytes, copy: None },
            None => self.fetch(0, MAX_LEN),
        }
    }

    /// Up to `len` bytes from `start`, fetching only the chunks that hold them.
    pub fn slice(self, start: usize, len: usize) -> Loaded<'a> {
        match self.inline() {
            Some(bytes) => {
                Loaded { bytes: &bytes[start..bytes.len().min(start + len)], copy: None }
            }
            None => self.fetch(start.min(MAX_LEN), len.min(MAX_LEN)),
        }
    }

    #[inline(never)]
    fn fetch(self, start: usize, len: usize) -> Loaded<'a> {
        // SAFETY: the value is not plain, so both functions give a fresh, plain copy.
        unsafe {
            Self::owned(match (start, len) {
                (0, MAX_LEN) => self.detoasted(),
                _ => server!(pg_detoast_datum_slice(self.0, start as i32, len as i32)),
            })
        }
    }

    /// The value as the server's own struct: aligned, with a long header, and a copy if need be.
    pub fn detoasted<T>(self) -> *mut T {
        // SAFETY: the function takes a varlena in any form.
        unsafe { server!(pg_detoast_datum(self.0)) }.cast()
    }

    /// # Safety
    /// `copy` must be a plain varlena in a chunk of its own, which nothing else frees.
    unsafe fn owned(copy: *mut pg_sys::varlena) -> Loaded<'a> {
        // SAFETY: it lives until `drop`, and `deref` lends the bytes for no longer.
        let bytes = unsafe { Self::new(copy.into()) }.inline().expect("a fetched value is plain");
        Loaded { bytes, copy: NonNull::new(copy) }
    }
}

/// The contents of a value. If they had to be fetched, dropping this frees the copy: sorts and
/// index builds call us in memory contexts that are never reset.
pub struct Loaded<'a> {
    bytes: &'a [u8],
    copy: Option<NonNull<pg_sys::varlena>>,
}

impl Deref for Loaded<'_> {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        self.bytes
    }
}

impl Drop for Loaded<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(copy) = self.copy {
            // SAFETY: we own it. Its context is alive even while an error unwinds, because the
            // server cleans up only after control has left Rust.
            unsafe { memory::free(copy.as_ptr()) }
        }
    }
}

// New values lie in the current memory context, where they last until the server is done with them.

impl<K: Plain> Varlena<'static, K> {
    #[inline(always)]
    pub fn build(len: usize, fill: impl FnOnce(&mut [u8])) -> Self {
        // SAFETY: any bytes will do for a plain kind.
        unsafe { Self::laid_out(len, fill) }
    }

    pub fn copy_of(bytes: &[u8]) -> Self {
        Self::build(bytes.len(), |out| out.copy_from_slice(bytes))
    }
}

impl<K: Kind> Varlena<'static, K> {
    /// # Safety
    /// `fill` must turn the zeros that it is given into a value of this kind.
    #[inline(always)]
    pub unsafe fn laid_out(len: usize, fill: impl FnOnce(&mut [u8])) -> Self {
        let chunk = memory::allocate(HEADER + len).or_raise();
        // SAFETY: the chunk is aligned, initialised and this long. Its size is under 2^30, so the
        // shift of `SET_VARSIZE` loses nothing.
        unsafe {
            chunk.cast::<u32>().write(((HEADER + len) as u32) << 2);
            fill(slice::from_raw_parts_mut(chunk.as_ptr().add(HEADER), len));
            Self::new(chunk.as_ptr().into())
        }
    }
}
