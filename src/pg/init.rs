//! What happens when the server loads the library.

use pgrx::PgSqlErrorCode::ERRCODE_INVALID_PARAMETER_VALUE;

use super::boundary::{Report, enter, heap, setting};
use super::{hooks, pg_upgrade};
use crate::natural::vector;

#[cfg_attr(not(test), unsafe(no_mangle))]
#[allow(non_snake_case, reason = "the server looks for this name")]
extern "C-unwind" fn _PG_init() {
    enter(|| {
        // Restore Rust's default panic hook, which writes to the server log. pgrx's hook saves the panic for
        // pgrx's wrappers, which are not used here.
        drop(std::panic::take_hook());
        // Before anything is installed: after an error, the next use of the library starts here again.
        if let Err(message) = vector::choose() {
            Report::new(ERRCODE_INVALID_PARAMETER_VALUE, message)
                .hint("Correct the variable in the server's environment, and restart the server.")
                .raise();
        }
        heap::install();
        setting::install();
        hooks::install();
        pg_upgrade::install();
    });
}
