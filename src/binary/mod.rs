//! Number theory in binary, at sizes where converting to it costs little.
//!
//! Outside `double`, functions take and return decimal limbs.

#![forbid(unsafe_code)]

mod columns;
mod dashu;
pub(crate) mod double;
mod montgomery;
mod stein;
mod words;

pub(crate) use dashu::{pow_mod, pow_suits};
pub(crate) use montgomery::Montgomery;
pub(crate) use stein::{gcd, inverse, jacobi};
pub(crate) use words::{bits, trailing_zeros};
