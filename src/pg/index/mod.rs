//! What sorts, indexes, ranges and statistics ask of the type.

mod analyze;
mod brin;
mod gin;
mod gist;
mod range;
mod sort;
mod span;
mod spgist;
