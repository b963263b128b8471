//! Number theory, as methods of [`LexInt`](crate::LexInt).
//!
//! These deal with signs, limits and special cases. `natural` has the GCDs, roots and modular powers.

#![forbid(unsafe_code)]

mod combinatorics;
mod divisors;
mod factors;
mod fibonacci;
mod modular;
mod prime;
mod remainders;
mod rho;
mod roots;
mod sieve;

pub(crate) use combinatorics::{log10_binomial, log10_factorial, log10_primorial};
pub use factors::Factor;
#[cfg(feature = "extension")]
pub(crate) use roots::can_end_a_square;
