//! Number theory in 64-bit words, at sizes where converting to them costs little.
//!
//! Functions take and return decimal limbs. dashu-int does modular powers, Lucas sequences and exact
//! square roots. It has no Jacobi symbol, and is slower than GMP at short GCDs and at powers for
//! short moduli, so `stein` and `montgomery` do those.

#![forbid(unsafe_code)]

mod dashu;
mod montgomery;
mod stein;
mod words;

pub(crate) use dashu::{lucas, sqrt_rem};
pub(crate) use stein::{gcd, inverse, jacobi};

use crate::Result;
use crate::natural::Limbs;

/// Exponent limbs times squared modulus limbs up to which a modular power takes about 50 ms at
/// most. That covers 4096-bit keys.
const BRIEF_WORK: usize = 600_000;

/// Whether [`pow_mod`], which cannot be interrupted, may be given these operands.
pub(crate) fn pow_is_brief(exponent: &[u64], modulus: &[u64]) -> bool {
    work(exponent, modulus) <= BRIEF_WORK
}

/// The same for [`lucas`], which takes up to three products a bit.
pub(crate) fn lucas_is_brief(k: &[u64], modulus: &[u64]) -> bool {
    work(k, modulus) <= BRIEF_WORK / 3
}

fn work(exponent: &[u64], modulus: &[u64]) -> usize {
    // Short moduli are charged for eight limbs, to cover the fixed cost of each step.
    modulus.len().max(8).saturating_pow(2).saturating_mul(exponent.len().max(1))
}

/// `base` must be below `modulus`, and that above 1.
pub(crate) fn pow_mod(base: &[u64], exponent: &[u64], modulus: &[u64]) -> Result<Limbs> {
    match montgomery::pow(base, exponent, modulus)? {
        Some(power) => Ok(power),
        None => dashu::pow_mod(base, exponent, modulus),
    }
}
