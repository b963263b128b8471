//! What a row says about a value in its TOAST table. Only the server reads that table.

use pgrx::pg_sys::{self, Oid};

/// Bytes in the header of a value that is neither short nor out of line.
pub const HEADER: usize = 4;

/// `TOAST_MAX_CHUNK_SIZE`: a quarter of a page, less the headers of the page and of a row.
pub const CHUNK: usize = (pg_sys::BLCKSZ as usize - 40) / 4 / 8 * 8 - 36;

/// What a row holds in the place of an uncompressed value that is stored out of line.
#[derive(Clone, Copy, PartialEq)]
pub struct Pointer {
    pub table: Oid,
    pub id: u32,
    pub len: u32,
}

impl Pointer {
    /// # Safety
    /// `value` must be a varlena.
    #[inline]
    pub unsafe fn new(value: *mut pg_sys::varlena) -> Option<Self> {
        // SAFETY: an out-of-line value has a tag, and with this one an unaligned pointer follows.
        let stored = unsafe {
            let start = value.cast::<u8>();
            if *start != 0b01 || u32::from(*start.add(1)) != pg_sys::vartag_external::VARTAG_ONDISK
            {
                return None;
            }
            start.add(2).cast::<pg_sys::varatt_external>().read_unaligned()
        };
        let (len, id) = (stored.va_rawsize as u32 - HEADER as u32, stored.va_valueid.to_u32());
        (stored.va_extinfo == len).then_some(Self { table: stored.va_toastrelid, id, len })
    }
}
