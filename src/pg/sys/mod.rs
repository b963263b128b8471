//! Every `unsafe` block of the crate, behind safe wrappers.
//!
//! Two rules hold throughout.
//!
//! - **In.** The server reaches Rust only through `export!` or `boundary::enter`.
//! - **Out.** Rust reaches the server only through `server!` or `boundary::guard`, unless the
//!   function cannot raise an error. `pg_sys` supplies types and constants, and is never called.

mod abi;
mod analyze;
mod array;
mod boundary;
mod call;
pub mod export;
mod gin;
mod gist;
mod heap;
mod index;
mod init;
mod kind;
mod lists;
mod memory;
mod node;
mod numeric;
mod operand;
mod planner;
mod prefix;
mod range;
mod report;
mod set;
mod setting;
mod sort;
mod sorted;
mod state;
mod text;
mod varlena;
mod whole;

pub use abi::{Internal, Opaque};
pub use call::{Call, Message, random_word};
pub(crate) use export::export;
pub use kind::{
    Bound, Bytea, FloatArray, IntArray, Jsonb, Key, Lexkey, Modifiers, Numeric, NumericArray,
    NumericOperand, Plain, Stored, Text,
};
pub use numeric::JsonScalar;
pub use operand::Source;
pub use set::SetOf;
pub use setting::{Policy, statement_start};
pub use sorted::Sorted;
pub use state::State;
pub use text::NewCString;
pub use varlena::Varlena;
pub use whole::Simplify;
