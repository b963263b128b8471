//! What sorts, indexes, ranges and statistics ask of the type.

mod analyze;
mod brin;
pub mod cut;
mod gin;
mod gist;
mod range;
mod sort;
mod span;
mod spgist;
