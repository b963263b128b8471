//! Where control, errors and memory pass between the server and Rust.
//!
//! Two rules hold throughout `pg`.
//!
//! - **In.** The server reaches Rust only through `export!` or [`enter`].
//! - **Out.** Rust reaches the server only through `server!` or [`guard`], unless the function
//!   cannot raise an error. `pg_sys` supplies types and constants, and is never called.

mod abi;
mod call;
mod command;
mod error;
pub mod export;
mod guard;
pub mod heap;
pub mod memory;
mod report;
mod set;
pub mod setting;

pub use abi::{Argument, FromDatum, Internal, IntoDatum, Opaque, Returned};
pub(crate) use abi::{arguments, results};
pub(crate) use call::builtin;
pub use call::{Call, Frame, Message, cube_root, random_word};
pub use command::{Command, statement_start};
pub use error::{OrRaise, ROUND_HINT, Report, raise};
pub(crate) use export::export;
pub(crate) use guard::server;
pub use guard::{Symbol, check_for_interrupts, enter, guard};
pub use set::SetOf;
