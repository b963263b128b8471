//! The calls into dashu-int. They cannot be interrupted and abort when memory runs out, so callers
//! keep the operands short, and a poll comes before each.

use dashu_int::fast_div::ConstDivisor;
use dashu_int::monty::MontgomeryRepr;
use dashu_int::ops::SquareRootRem;
use dashu_int::{UBig, Word};

use crate::Result;
use crate::interrupt::poll;
use crate::natural::{self, Limbs};

/// The crate's words in one of ours: 1 on a 64-bit machine.
const PARTS: usize = (u64::BITS / Word::BITS) as usize;

fn import(limbs: &[u64]) -> Result<UBig> {
    let words = natural::to_words(limbs)?;
    let split = |&word: &u64| (0..PARTS as u32).map(move |i| (word >> (i * Word::BITS)) as Word);
    poll()?;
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

/// The square root, and what is left over.
pub(crate) fn sqrt_rem(a: &[u64]) -> Result<(Limbs, Limbs)> {
    let (root, rest) = import(a)?.sqrt_rem();
    Ok((export(&root)?, export(&rest)?))
}

pub(super) fn pow_mod(base: &[u64], exponent: &[u64], modulus: &[u64]) -> Result<Limbs> {
    let is_odd = modulus[0] % 2 == 1;
    let (base, exponent, modulus) = (import(base)?, import(exponent)?, import(modulus)?);
    export(&if is_odd {
        MontgomeryRepr::new(modulus).reduce(base).pow(&exponent).residue()
    } else {
        ConstDivisor::new(modulus).reduce(base).pow(&exponent).residue()
    })
}

/// U(k), V(k) and Q^k of the Lucas sequences with P = 1, for an odd modulus above 1.
pub(crate) fn lucas(q: i32, k: &[u64], modulus: &[u64]) -> Result<[Limbs; 3]> {
    let (k, modulus) = (import(k)?, import(modulus)?);
    let ring = MontgomeryRepr::new(modulus);
    let (u, v, q_power) = ring.lucas_uv(1, q, &k);
    let [u, v, q_power] = [u, v, q_power].map(|term| term.residue());
    Ok([export(&u)?, export(&v)?, export(&q_power)?])
}
