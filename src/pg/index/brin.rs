//! The one BRIN support function that the server's own cannot serve.

use crate::pg::boundary::{Call, Opaque, export, memory, server};
use crate::pg::datum::Stored;

export!(lexint_brin_multi_add_value);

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
