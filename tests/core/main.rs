//! Seeded property tests of the core, through its public API, against num-bigint.

mod aggregates;
mod arithmetic;
mod binary;
mod bits;
mod conversions;
mod expressions;
mod factors;
mod grouped;
mod keys;
mod layers;
mod moments;
mod samples;
mod text;
mod theory;
mod unordered;
mod writing;
