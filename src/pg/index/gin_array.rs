//! The GIN class for `lexint[]`: the server's class for arrays, with a digest in the place of each
//! long element.

use pgrx::pg_sys::Datum;

use super::cut::is_cut;
use super::span::PREFIX_LEN;
use crate::format::digest::digest;
use crate::pg::boundary::{Call, Opaque, OrRaise, export, server};
use crate::pg::datum::{Bytea, Stored, StoredArray};

export!(lexint_gin_array_extract_value, lexint_gin_array_extract_query);

/// Starts an entry that is a digest. No key starts with it.
const DIGEST_MARK: u8 = 0xff;

fn lexint_gin_array_extract_value(
    _array: StoredArray<'_>,
    count: *mut i32,
    _nulls: Opaque,
    call: Call<'_>,
) -> *mut Datum {
    // SAFETY: the call has the arguments of the server's function, which sets the count.
    unsafe { shortened(server!(ginarrayextract(call.0)).cast_mut_ptr(), *count) }
}

#[allow(clippy::too_many_arguments, reason = "GIN passes them")]
fn lexint_gin_array_extract_query(
    _array: StoredArray<'_>,
    count: *mut i32,
    _strategy: i16,
    _partial: Opaque,
    _extra: Opaque,
    _nulls: Opaque,
    _mode: Opaque,
    call: Call<'_>,
) -> *mut Datum {
    // SAFETY: the call has the arguments of the server's function, which sets the count.
    unsafe { shortened(server!(ginqueryarrayextract(call.0)).cast_mut_ptr(), *count) }
}

/// # Safety
/// `entries` must hold `count` values of `lexint`, with a null pointer for each NULL.
unsafe fn shortened(entries: *mut Datum, count: i32) -> *mut Datum {
    for i in 0..count as usize {
        // SAFETY: the caller vouches for the entries.
        unsafe {
            let entry = &mut *entries.add(i);
            if !entry.is_null() && is_cut(Stored::new(*entry).len(), PREFIX_LEN) {
                let digest = digest(&Stored::new(*entry).load()).or_raise();
                *entry = Bytea::copy_of(&[&[DIGEST_MARK], &digest[..]].concat()).datum();
            }
        }
    }
    entries
}
