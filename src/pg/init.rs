//! What happens when the server loads the library.

use super::boundary::{enter, heap, setting};
use super::{hooks, pg_upgrade};

#[unsafe(no_mangle)]
extern "C-unwind" fn _PG_init() {
    enter(|| {
        // pgrx's hook keeps a panic for its own wrappers. Rust's writes it to the server's log.
        drop(std::panic::take_hook());
        heap::install();
        setting::install();
        hooks::install();
        pg_upgrade::install();
    });
}
