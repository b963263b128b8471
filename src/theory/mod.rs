//! Number theory, as methods of [`LexInt`](crate::LexInt).
//!
//! num-bigint and num-modular do the work that is over in milliseconds. Anything longer runs on
//! decimal limbs, where it can be interrupted and allocation can fail safely.

#![forbid(unsafe_code)]

mod combinatorics;
mod divisors;
mod euclid;
mod fibonacci;
mod modular;
mod prime;
mod roots;

pub(crate) use combinatorics::log10_binomial;
