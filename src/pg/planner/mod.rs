//! Help for the planner.

mod folded;
pub mod lists;
mod node;
mod operand;
pub mod prefix;
mod support;
mod whole;

pub use folded::{note_folded, was_folded};
pub use operand::Source;
pub use whole::Simplify;
