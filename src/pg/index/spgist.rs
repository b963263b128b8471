//! The SP-GiST class.
//!
//! It uses the server's radix tree for text, on the first [`PREFIX_LEN`] bytes of each key.
//! With whole keys, an insert copies what is left of the key at every level and frees none of it,
//! which takes memory quadratic in the key's length: 7 GB for one value of 4,000,000 digits.

use std::ffi::{c_int, c_void};

use pgrx::pg_sys::{self, Datum, Oid, ScanKeyData};

use super::cut::{is_cut, on_prefixes};
use crate::pg::boundary::{Call, Opaque, OrRaise, export, server};
use crate::pg::datum::{Stored, Text};

export!(
    lexint_spg_config,
    lexint_spg_compress,
    lexint_spg_choose,
    lexint_spg_inner_consistent,
    lexint_spg_leaf_consistent,
);

/// Values that agree in this many bytes are told apart by rechecking their rows.
const PREFIX_LEN: usize = 1024;

// pgrx has no bindings for `access/spgist.h`. These are the leading fields of its structs, which
// are the same in PostgreSQL 14 to 19.

#[repr(C)]
struct ConfigOut {
    _types: [Oid; 3],
    can_return_data: bool,
}

#[repr(C)]
struct ChooseIn {
    datum: Datum,
}

/// Both `spgInnerConsistentIn` and `spgLeafConsistentIn`.
#[repr(C)]
struct ConsistentIn {
    keys: *mut ScanKeyData,
    _order_by: *mut c_void,
    key_count: c_int,
}

#[repr(C)]
struct LeafConsistentOut {
    _value: Datum,
    recheck: bool,
}

fn lexint_spg_config(_input: Opaque, output: *mut ConfigOut, call: Call<'_>) {
    // SAFETY: the call has the arguments of a config function.
    unsafe {
        server!(spg_text_config(call.0));
        (*output).can_return_data = false;
    }
}

fn lexint_spg_compress(n: Stored<'_>) -> Text<'static> {
    Text::copy_of(&n.slice(0, PREFIX_LEN))
}

/// The server's function reads the value being indexed, not its compressed form.
fn lexint_spg_choose(input: *mut ChooseIn, _output: Opaque, call: Call<'_>) {
    // SAFETY: the call has the arguments of a choose function. The input is refilled for each call.
    unsafe {
        (*input).datum = lexint_spg_compress(Stored::new((*input).datum)).datum();
        server!(spg_text_choose(call.0));
    }
}

fn lexint_spg_inner_consistent(input: *mut ConsistentIn, _output: Opaque, call: Call<'_>) {
    // SAFETY: the call has the arguments of an inner-consistent function.
    unsafe {
        // PostgreSQL 18 looks the collation up even for bytewise strategies, and lexint has none.
        (*call.0).fncollation = pg_sys::C_COLLATION_OID;
        with_cut_keys(input, || server!(spg_text_inner_consistent(call.0)));
    }
}

fn lexint_spg_leaf_consistent(
    input: *mut ConsistentIn,
    output: *mut LeafConsistentOut,
    call: Call<'_>,
) -> bool {
    // SAFETY: the call has the arguments of a leaf-consistent function.
    unsafe {
        let (found, cut) = with_cut_keys(input, || server!(spg_text_leaf_consistent(call.0)));
        (*output).recheck = cut;
        found.value() != 0
    }
}

/// Runs `test` with long scan keys cut as the stored ones are, and says whether any was.
///
/// # Safety
/// `input` must be the input of the running consistent function.
unsafe fn with_cut_keys(input: *mut ConsistentIn, test: impl FnOnce() -> Datum) -> (Datum, bool) {
    // SAFETY: `keys` holds `key_count` keys whose arguments are `lexint` values. The scan's own
    // keys are not written to, and the copies outlive `test`.
    unsafe {
        let is_long = |key: &ScanKeyData| is_cut(Stored::new(key.sk_argument).len(), PREFIX_LEN);
        let original = (*input).keys;
        let keys = match (*input).key_count {
            0 => &[],
            count => std::slice::from_raw_parts(original, count as usize),
        };
        if !keys.iter().any(is_long) {
            return (test(), false);
        }
        let mut copies = crate::memory::with_capacity(keys.len()).or_raise();
        copies.extend_from_slice(keys);
        for key in copies.iter_mut().filter(|key| is_long(key)) {
            key.sk_argument = lexint_spg_compress(Stored::new(key.sk_argument)).datum();
            key.sk_strategy = on_prefixes(key.sk_strategy, true);
        }
        (*input).keys = copies.as_mut_ptr();
        let result = test();
        (*input).keys = original;
        (result, true)
    }
}
