//! Greatest common divisors.

pub(crate) mod double;
mod jacobi;
mod lehmer;
pub(super) mod matrix;
pub(crate) mod stein;

pub(crate) use jacobi::Symbol;
pub(crate) use lehmer::{Pair, lehmer};
pub(crate) use matrix::matrix_times;
