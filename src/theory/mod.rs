//! Number theory, as methods of [`LexInt`](crate::LexInt).
//!
//! Short operands go to `binary`. Longer ones stay in decimal limbs, where products use the
//! transform, work can be interrupted and allocation can fail safely.

#![forbid(unsafe_code)]

mod combinatorics;
mod divisors;
mod euclid;
mod factors;
mod fibonacci;
mod modular;
mod newton;
mod prime;
mod remainders;
mod rho;
mod ring;
mod roots;
mod sieve;

pub(crate) use combinatorics::{log10_binomial, log10_factorial};
pub use factors::Factor;
#[cfg(all(feature = "extension", not(test)))]
pub(crate) use roots::can_end_a_square;
