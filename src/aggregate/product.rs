//! A product that multiplies as a balanced tree.

use super::Buffer;
use crate::int::or_panic;
use crate::limits::{VALUE, check_log10};
use crate::natural::{self, Limbs};
use crate::{LexInt, Result};

/// A running product.
///
/// Multiplying one factor at a time into a growing result takes quadratic time. This keeps a stack
/// of partial products, each over twice as long as the next, so that operands are of like size.
///
/// The buffer holds flags, the product's logarithm, then each partial product and its length.
pub struct Product<B> {
    words: B,
}

const FLAGS: usize = 0;
const LOG_WHOLE: usize = 1;
const LOG_FRACTION: usize = 2;
const HEADER: usize = 3;

const NEGATIVE: u64 = 1;
const ZERO: u64 = 2;
/// Past the limit. That is only an error at the end, since a later factor may be zero.
const TOO_LARGE: u64 = 4;

impl<B: Buffer> Product<B> {
    /// Continues from `words`: empty, or what [`words`](Self::words) returned.
    pub fn new(words: B) -> Self {
        Self { words }
    }

    /// The whole state.
    pub fn words(&self) -> &[u64] {
        &self.words
    }

    /// Gives the buffer back.
    pub fn into_buffer(self) -> B {
        self.words
    }

    /// Multiplies by a factor.
    pub fn multiply(&mut self, factor: &LexInt) -> Result<()> {
        let flags = if factor.is_zero() { ZERO } else { u64::from(factor.is_negative()) };
        let (whole, fraction) = factor.log10();
        if self.note(flags, whole, fraction)? {
            self.push(natural::copy(factor.limbs())?)?;
        }
        Ok(())
    }

    /// Multiplies by all the factors of another product, given as its [`words`](Self::words).
    pub fn merge(&mut self, other: &[u64]) -> Result<()> {
        let Some(&[flags, whole, fraction]) = other.first_chunk() else { return Ok(()) };
        if self.note(flags, f64::from_bits(whole), f64::from_bits(fraction))? {
            self.push(collapse(other)?)?;
        }
        Ok(())
    }

    /// The product of the factors, or one if there are none.
    pub fn total(&self) -> Result<LexInt> {
        let flags = self.words.first().copied().unwrap_or(0);
        if flags & ZERO != 0 {
            Ok(LexInt::ZERO)
        } else if flags & TOO_LARGE != 0 {
            Err(VALUE.exceeded())
        } else {
            LexInt::from_parts(flags & NEGATIVE != 0, collapse(&self.words)?).within_limit()
        }
    }

    /// Records a factor's sign and size, and says whether its digits still matter.
    fn note(&mut self, flags: u64, whole: f64, fraction: f64) -> Result<bool> {
        if self.words.is_empty() {
            self.words.resize(HEADER)?;
        }
        // The fraction stays below one, so that rounding errors do not grow with the product.
        let fraction = f64::from_bits(self.words[LOG_FRACTION]) + fraction;
        let whole = f64::from_bits(self.words[LOG_WHOLE]) + whole + fraction.trunc();
        self.words[LOG_WHOLE] = whole.to_bits();
        self.words[LOG_FRACTION] = fraction.fract().to_bits();
        self.words[FLAGS] ^= flags & NEGATIVE;
        self.words[FLAGS] |= flags & !NEGATIVE;
        // A rounded sum just under a power of ten may reach it, so leave that case to `total`.
        if check_log10(whole, fraction.fract() - 1e-6).is_err() {
            self.words[FLAGS] |= TOO_LARGE;
        }
        let settled = self.words[FLAGS] & !NEGATIVE != 0;
        if settled {
            self.words.resize(HEADER)?;
        }
        Ok(!settled)
    }

    fn push(&mut self, mut partial: Limbs) -> Result<()> {
        let mut end = self.words.len();
        while let Some((below, top)) = pop(&self.words[..end])
            && top.len() <= 2 * partial.len()
        {
            partial = natural::mul(top, &partial)?;
            end = below.len();
        }
        self.words.resize(end + partial.len() + 1)?;
        self.words[end..][..partial.len()].copy_from_slice(&partial);
        self.words[end + partial.len()] = partial.len() as u64;
        Ok(())
    }
}

/// The state without its top partial product, and that product.
fn pop(words: &[u64]) -> Option<(&[u64], &[u64])> {
    let (&len, rest) = words.split_last().filter(|_| words.len() > HEADER)?;
    Some(rest.split_at(rest.len() - len as usize))
}

fn collapse(mut words: &[u64]) -> Result<Limbs> {
    let mut product = natural::copy(&[1])?;
    while let Some((below, top)) = pop(words) {
        product = natural::mul(top, &product)?;
        words = below;
    }
    Ok(product)
}

impl std::iter::Product for LexInt {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        let mut product = Product::new(Vec::new());
        factors.for_each(|factor| or_panic(product.multiply(&factor)));
        or_panic(product.total())
    }
}
