//! What sorts, indexes, ranges and statistics ask of the type.

pub mod analyze;
mod brin;
pub mod cut;
mod gin;
mod gin_array;
mod gist;
mod range;
mod sample;
mod sort;
mod span;
mod spgist;
