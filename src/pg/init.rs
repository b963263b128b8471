//! What happens when the server loads the library.

use pgrx::pg_sys::{self, GucContext, GucSource};

use super::boundary::{enter, heap, server, setting};
use super::planner::{lists, prefix};

#[unsafe(no_mangle)]
extern "C-unwind" fn _PG_init() {
    enter(|| {
        // pgrx's hook keeps a panic for its own wrappers. Rust's writes it to the server's log.
        drop(std::panic::take_hook());
        heap::install();
        setting::install();
        prefix::install();
        lists::install();
        help_pg_upgrade();
    });
}

/// With the extension in `pg_catalog`, `pg_upgrade` creates `lexmultirange` with no schema and an
/// empty search path, which fails. It has loaded this library by then, so we name the one schema
/// that an empty path searches anyway.
fn help_pg_upgrade() {
    // SAFETY: the path is a C string, and the setting takes a copy of the new one.
    unsafe {
        if pg_sys::IsBinaryUpgrade && *pg_sys::namespace_search_path == 0 {
            let (name, path) = (c"search_path".as_ptr(), c"pg_catalog".as_ptr());
            server!(SetConfigOption(name, path, GucContext::PGC_USERSET, GucSource::PGC_S_SESSION));
        }
    }
}
