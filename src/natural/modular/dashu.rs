//! Powers for an even modulus, by dashu-int. The call cannot be interrupted and aborts when memory runs
//! out, so the operands are kept short, and the memory is checked first.

use dashu_int::{UBig, fast_div::ConstDivisor};

use crate::natural::tuning::DASHU_MODULUS;
use crate::natural::{self, Limbs};
use crate::{Result, memory};

/// Exponent limbs times squared modulus limbs up to which a power takes about 50 ms at most.
const BRIEF_WORK: usize = 600_000;

fn import(limbs: &[u64]) -> Result<UBig> {
    let words = natural::to_words(limbs)?;
    // The bytes, and the crate's copy of them.
    memory::probe(3 * size_of_val(&words[..]))?;
    Ok(UBig::from_le_bytes(&words.iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<_>>()))
}

fn export(n: &UBig) -> Result<Limbs> {
    memory::probe(size_of_val(n.as_words()))?;
    let bytes = n.to_le_bytes();
    let mut words = natural::zeroed(bytes.len().div_ceil(8))?;
    for (word, bytes) in words.iter_mut().zip(bytes.chunks(8)) {
        *word = bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte));
    }
    natural::from_words(&words)
}

/// Whether [`pow_mod`] is both the faster way for these operands, and brief.
pub(crate) fn pow_suits(exponent: &[u64], modulus: &[u64]) -> bool {
    // Short moduli are charged for eight limbs, to cover the fixed cost of each step.
    modulus.len() <= DASHU_MODULUS.get()
        && modulus.len().max(8).saturating_pow(2).saturating_mul(exponent.len()) <= BRIEF_WORK
}

pub(crate) fn pow_mod(base: &[u64], exponent: &[u64], modulus: &[u64]) -> Result<Limbs> {
    // The crate's table of powers has fewer residues than this.
    let table_bytes = (64 + exponent.len()) * size_of_val(modulus);
    let (base, exponent, modulus) = (import(base)?, import(exponent)?, import(modulus)?);
    memory::probe(table_bytes)?;
    export(&ConstDivisor::new(modulus).reduce(base).pow(&exponent).residue())
}
