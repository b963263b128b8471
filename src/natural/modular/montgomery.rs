//! Residues of an odd modulus, in Montgomery's form, which needs no division.
//!
//! A residue x is held as x · R in digits of 52 to 60 bits, where R is the base to the number of
//! digits. The spare bits let a column of products add up without carries. R is over sixteen times the
//! modulus, so factors below four times the modulus give a product below twice it, with no subtraction.

use super::comba;
use crate::Result;
use crate::interrupt::poll;
use crate::natural::tuning::{MONTGOMERY_DIGITS, MONTGOMERY_VECTOR};
use crate::natural::vector::{self, Ifma, LANES};
use crate::natural::{self, Limbs, bits, negated_inverse};

/// Bits by which R exceeds the modulus.
const SPARE_BITS: usize = 4;

/// A modulus of more limbs has too many digits for any [`Multiplier`].
const MAX_LIMBS: usize = 510;

enum Multiplier {
    Short(comba::Product, comba::Square),
    Long,
    Vector(Ifma),
}

pub(crate) struct Montgomery<'a> {
    decimal: &'a [u64],
    /// R, in decimal limbs.
    scale: Limbs,
    /// With as many digits as a residue.
    modulus: Limbs,
    /// The negated inverse of the modulus's lowest digit.
    inverse: u64,
    /// The digits of R, and the bits in each.
    len: usize,
    bits: usize,
    multiplier: Multiplier,
}

impl<'a> Montgomery<'a> {
    /// `None` if the modulus is even, or so long that decimal limbs are faster.
    pub fn new(decimal: &'a [u64]) -> Result<Option<Self>> {
        if decimal.len() > MAX_LIMBS || decimal[0].is_multiple_of(2) {
            return Ok(None);
        }
        let words = natural::to_words(decimal)?;
        let needed = natural::bit_length(&words) as usize + SPARE_BITS;
        let short = comba::for_length(needed.div_ceil(comba::SHORT_BITS));
        let (multiplier, bits, lanes) = match (vector::ifma(), short) {
            (Some(vector), _) if needed >= MONTGOMERY_VECTOR.get() + SPARE_BITS => {
                (Multiplier::Vector(vector), vector::DIGIT_BITS, LANES)
            }
            (_, Some((mul, square))) => (Multiplier::Short(mul, square), comba::SHORT_BITS, 1),
            _ => (Multiplier::Long, comba::LONG_BITS, 1),
        };
        let len = needed.div_ceil(bits);
        if len > MONTGOMERY_DIGITS.get() {
            return Ok(None);
        }
        let modulus = digits(&words, bits, len.next_multiple_of(lanes))?;
        let mut scale = natural::zeroed(len * bits / 64 + 1)?;
        scale[len * bits / 64] = 1 << (len * bits % 64);
        let (scale, inverse) = (natural::from_words(&scale)?, negated_inverse(words[0]));
        Ok(Some(Self { decimal, scale, modulus, inverse, len, bits, multiplier }))
    }

    /// The residue of decimal limbs. It is below the modulus.
    pub fn residue(&self, n: &[u64]) -> Result<Limbs> {
        let scaled = natural::div_rem(&natural::mul(n, &self.scale)?, self.decimal)?.1;
        digits(&natural::to_words(&scaled)?, self.bits, self.modulus.len())
    }

    /// The decimal limbs of a residue's least value.
    pub fn value(&self, residue: &[u64]) -> Result<Limbs> {
        let mut plain = natural::zeroed(residue.len())?;
        plain[0] = 1;
        self.mul(&mut plain, residue)?;
        // A multiple of the modulus may come out as the modulus itself.
        if plain == self.modulus {
            return Ok(Limbs::new());
        }
        natural::from_words(&natural::regroup(&plain, self.bits, 64)?)
    }

    #[inline(always)]
    pub fn mul(&self, a: &mut [u64], b: &[u64]) -> Result<()> {
        let Multiplier::Short(mul, _) = self.multiplier else { return self.long(a, Some(b)) };
        mul(a, b, &self.modulus, self.inverse);
        Ok(())
    }

    /// Squares `count` times, up to 64. It doubles after each for which `doublings` has a one, from bit
    /// `count − 1` down.
    #[inline(always)]
    pub fn square(&self, a: &mut [u64], count: u32, doublings: u64) -> Result<()> {
        if let Multiplier::Short(_, square) = self.multiplier {
            square(a, &self.modulus, self.inverse, count, doublings);
            return Ok(());
        }
        for bit in (0..count).rev() {
            self.long(a, None)?;
            if doublings >> bit & 1 == 1 {
                self.add(a, None);
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn long(&self, a: &mut [u64], b: Option<&[u64]>) -> Result<()> {
        match self.multiplier {
            Multiplier::Vector(unit) => {
                unit.montgomery(a, b, &self.modulus, self.inverse, self.len)
            }
            _ => comba::long(a, b, &self.modulus, self.inverse),
        }
        poll()
    }

    /// Adds `b`, or without it `a`. Neither may be a sum already, and the result may only be multiplied.
    #[inline(always)]
    pub fn add(&self, a: &mut [u64], b: Option<&[u64]>) {
        let (mask, mut carry) = ((1 << self.bits) - 1, 0);
        for (i, digit) in a.iter_mut().enumerate() {
            let sum = *digit + b.map_or(*digit, |b| b[i]) + carry;
            (*digit, carry) = (sum & mask, sum >> self.bits);
        }
    }
}

/// Words as exactly `len` digits of `width` bits.
fn digits(words: &[u64], width: usize, len: usize) -> Result<Limbs> {
    let mut digits = natural::zeroed(len)?;
    for (i, digit) in digits.iter_mut().enumerate() {
        *digit = bits(words, i * width..(i + 1) * width);
    }
    Ok(digits)
}
