//! Every `unsafe` block of the crate, behind safe wrappers.
//!
//! Two rules hold throughout.
//!
//! - **Types.** The function manager passes the types that `sql/install/` declares. Each Rust
//!   signature must agree with its declaration, and may leave out `Option` only if that is `STRICT`.
//! - **Errors.** PostgreSQL raises errors with `longjmp`, which must not cross a Rust frame that has
//!   destructors. Calls through `pg_sys` turn it into unwinding, and `#[pg_extern]` or `#[pg_guard]`
//!   turns it back. A function is called around that machinery only if it cannot raise.

mod abi;
mod array;
mod call;
mod heap;
mod index;
mod memory;
mod numeric;
mod planner;
mod shortcut;
mod sort;
mod state;
mod text;
mod varlena;

pub use array::{int_array, read_int_array, read_type_modifiers};
pub use call::{Call, Message, random_word};
pub use numeric::{JsonScalar, Numeric, json_scalar, json_string};
pub(crate) use shortcut::shortcut;
pub use shortcut::{Quick, attempt};
pub use state::State;
pub use text::{NewCString, from_utf8, with_utf8};
pub use varlena::{NewVarlena, Varlena};
