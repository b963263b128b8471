//! Powers for an even modulus, by dashu-int. The call cannot be interrupted and aborts when memory runs
//! out, so the operands are kept short, and the memory is checked first.

use dashu_int::fast_div::ConstDivisor;
use dashu_int::{UBig, Word};

use crate::natural::tuning::DASHU_MODULUS;
use crate::natural::{self, Limbs};
use crate::{Result, memory};

/// Exponent limbs times squared modulus limbs up to which a power takes about 50 ms at most.
const BRIEF_WORK: usize = 600_000;

/// The crate's words in one of ours: 1 on a 64-bit machine.
const PARTS: usize = (u64::BITS / Word::BITS) as usize;

fn import(limbs: &[u64]) -> Result<UBig> {
    let words = natural::to_words(limbs)?;
    let split = |&word: &u64| (0..PARTS as u32).map(move |i| (word >> (i * Word::BITS)) as Word);
    // The parts, and the crate's copy of them.
    memory::probe(3 * size_of_val(&words[..]))?;
    Ok(UBig::from_words(&words.iter().flat_map(split).collect::<Vec<_>>()))
}

#[allow(clippy::useless_conversion, reason = "a `Word` is narrower on some machines")]
fn export(n: &UBig) -> Result<Limbs> {
    let mut words = natural::zeroed(n.as_words().len().div_ceil(PARTS))?;
    for (word, parts) in words.iter_mut().zip(n.as_words().chunks(PARTS)) {
        *word = parts.iter().zip(0..).map(|(&part, i)| u64::from(part) << (i * Word::BITS)).sum();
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
