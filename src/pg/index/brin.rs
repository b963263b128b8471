//! The BRIN support functions that the server's own cannot serve.
//!
//! A summary must fit in a page. So in the place of a long key, the minmax class adds two short
//! bounds: the start of the key with a byte below every digit, and with a byte above every digit.
//! They compare as bytes, as keys do, and every key with that start lies strictly between them.
//! So a summary can mix them with whole keys, and the server's functions search and merge it.
//!
//! The minmax-multi class keeps whole keys. The server would store the two bounds as separate
//! points, and then miss the value between them.

use super::cut::is_cut;
use crate::pg::boundary::{Call, Opaque, export, memory, server};
use crate::pg::datum::{Bound, Stored};

export!(lexint_brin_add_value, lexint_brin_multi_add_value);

/// The most bytes of a bound. An index can have 32 columns, and their 64 bounds fit in a page.
const BOUND_LEN: usize = 120;

/// Below and above every digit of a key, mirrored or not.
const ENDS: [u8; 2] = [b'/', b'~'];

fn lexint_brin_add_value(_: Opaque, _: Opaque, _: Opaque, _: Opaque, call: Call<'_>) -> bool {
    // SAFETY: the call has the four arguments of an add-value function. The third is a `lexint`
    // unless the fourth says that it is null. The summary makes its own copy.
    unsafe {
        let (value, is_null) =
            (&raw mut (*call.argument(2)).value, (*call.argument(3)).value.value() != 0);
        let add = || server!(brin_minmax_add_value(call.0)).value() != 0;
        if is_null || !is_cut(Stored::new(*value).len(), BOUND_LEN) {
            return add();
        }
        let start = Stored::new(*value).slice(0, BOUND_LEN);
        let changes = ENDS.map(|end| {
            let bound = Bound::build(BOUND_LEN, |out| {
                out.copy_from_slice(&start);
                out[BOUND_LEN - 1] = end;
            });
            *value = bound.datum();
            let changed = add();
            memory::free(bound.datum().cast_mut_ptr::<u8>());
            changed
        });
        changes.contains(&true)
    }
}

/// The server's function would keep a TOAST pointer in the summary, where it outlives its row.
fn lexint_brin_multi_add_value(_: Opaque, _: Opaque, _: Opaque, _: Opaque, call: Call<'_>) -> bool {
    // SAFETY: the call has the four arguments of an add-value function. The third is a `lexint`
    // unless the fourth says that it is null. The summary makes its own copy.
    unsafe {
        let (value, is_null) =
            (&raw mut (*call.argument(2)).value, (*call.argument(3)).value.value() != 0);
        if is_null || Stored::new(*value).inline().is_some() {
            return server!(brin_minmax_multi_add_value(call.0)).value() != 0;
        }
        let copy = Stored::new(*value).detoasted::<u8>();
        *value = copy.into();
        let changed = server!(brin_minmax_multi_add_value(call.0)).value() != 0;
        memory::free(copy);
        changed
    }
}
