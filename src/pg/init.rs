//! What happens when the server loads the library.

use super::boundary::{enter, heap, setting};
use super::{hooks, pg_upgrade};

#[cfg_attr(not(test), unsafe(no_mangle))]
#[allow(non_snake_case, reason = "the server looks for this name")]
extern "C-unwind" fn _PG_init() {
    enter(|| {
        // Restore Rust's default panic hook, which writes to the server log. pgrx's hook saves the panic for
        // pgrx's wrappers, which are not used here.
        drop(std::panic::take_hook());
        heap::install();
        setting::install();
        hooks::install();
        pg_upgrade::install();
    });
}
