//! `LexintOrder`: a custom scan that gives rows in the order of `n`, from a btree on its prefix.

mod execute;
mod plan;
mod slot;

use std::ffi::CStr;

use pgrx::pg_sys::{self, List, Oid};

use super::node::oids;
use crate::pg::boundary::server;
pub use plan::add_paths;

const NAME: &CStr = c"LexintOrder";

/// A table of callbacks, which the server only reads.
struct Methods<T>(T);

// SAFETY: its one pointer is to a static string.
unsafe impl<T> Sync for Methods<T> {}

static SCAN_METHODS: Methods<pg_sys::CustomScanMethods> = Methods(pg_sys::CustomScanMethods {
    CustomName: NAME.as_ptr(),
    CreateCustomScanState: Some(execute::create),
});

/// Lets a parallel worker read a plan that has the node.
pub fn register() {
    // SAFETY: the server keeps the pointer, which is static.
    unsafe { server!(RegisterCustomScanMethods(&SCAN_METHODS.0)) };
}

/// What the plan tells the executor. A column is a position in the child's rows, from 0.
struct Recipe {
    /// How many bytes of a key the index holds.
    kept: u32,
    /// The column of `n`, and the operator that sorts it.
    value: (u32, Oid),
    /// For each column of the index before the prefix: its column here, its equality function and
    /// its collation.
    leading: Vec<(u32, Oid, Oid)>,
}

impl Recipe {
    /// As a list of OIDs, which the server can copy and send to a worker.
    fn to_list(&self) -> *mut List {
        let own = (self.value.0, self.value.1, self.kept.into());
        let words = [own].into_iter().chain(self.leading.iter().copied());
        let words = words.flat_map(|(column, a, b)| [column.into(), a, b]);
        // SAFETY: null is the empty list.
        words.fold(std::ptr::null_mut(), |list, word| unsafe { server!(lappend_oid(list, word)) })
    }

    /// # Safety
    /// `list` must come from [`to_list`](Self::to_list).
    unsafe fn from_list(list: *mut List) -> Self {
        // SAFETY: the list holds OIDs.
        let words: Vec<_> = unsafe { oids(list) }.collect();
        let mut groups = words.as_chunks().0.iter().map(|&[column, a, b]| (column.to_u32(), a, b));
        let (column, order, kept) = groups.next().expect("the value comes first");
        Self { kept: kept.to_u32(), value: (column, order), leading: groups.collect() }
    }
}
