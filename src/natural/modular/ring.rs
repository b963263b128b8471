//! Arithmetic on the residues of one modulus, in whichever form is fastest for it.

use super::montgomery::Montgomery;
use crate::interrupt::{poll, tick};
use crate::natural::{self, Divisor, Limbs, bits};
use crate::{Result, memory};

/// Exponent bits from which a window is one bit wider: its table then costs less than it saves.
const WINDOW_STEPS: [usize; 5] = [8, 24, 80, 240, 672];

/// Limbs in a modulus past which the table stays at eight entries, for the sake of memory.
const LONG_LIMBS: usize = 1000;

#[allow(clippy::large_enum_variant, reason = "there is one at a time, on the stack")]
pub(crate) enum Ring<'a> {
    Binary(Montgomery<'a>),
    Decimal(Divisor<'a>),
}

impl<'a> Ring<'a> {
    /// `modulus` is above 1.
    pub fn new(modulus: &'a [u64]) -> Result<Self> {
        match Montgomery::new(modulus)? {
            Some(ring) => Ok(Self::Binary(ring)),
            None => Self::decimal(modulus),
        }
    }

    /// With no conversion to pay for, which suits a few products.
    pub fn decimal(modulus: &'a [u64]) -> Result<Self> {
        Divisor::new(modulus).map(Self::Decimal)
    }

    pub fn residue(&self, n: &[u64]) -> Result<Limbs> {
        match self {
            Self::Binary(ring) => ring.residue(n),
            Self::Decimal(modulus) => modulus.rem(n),
        }
    }

    /// The least number that a residue stands for.
    pub fn value(&self, residue: &[u64]) -> Result<Limbs> {
        match self {
            Self::Binary(ring) => ring.value(residue),
            Self::Decimal(modulus) => modulus.rem(residue),
        }
    }

    #[inline(always)]
    pub fn mul(&self, a: &mut Limbs, b: &[u64]) -> Result<()> {
        match self {
            Self::Binary(ring) => ring.mul(a, b),
            Self::Decimal(modulus) => product(modulus, a, Some(b)),
        }
    }

    pub fn square(&self, a: &mut Limbs) -> Result<()> {
        self.squares(a, 1, 0)
    }

    /// Takes `a` to `a^(2^count) · 2^low`, where `low` is below 2^count and `count` at most 64.
    #[inline(always)]
    pub fn squares(&self, a: &mut Limbs, count: usize, low: u64) -> Result<()> {
        match self {
            Self::Binary(ring) => ring.square(a, count as u32, low),
            Self::Decimal(modulus) => (0..count).rev().try_for_each(|bit| {
                product(modulus, a, None)?;
                if low >> bit & 1 == 1 {
                    *a = natural::add(a, a)?;
                }
                Ok(())
            }),
        }
    }

    /// `a += b`. Neither may be a sum already.
    #[inline]
    pub fn add(&self, a: &mut Limbs, b: &[u64]) -> Result<()> {
        match self {
            Self::Binary(ring) => ring.add(a, Some(b)),
            Self::Decimal(_) => *a = natural::add(a, b)?,
        }
        Ok(())
    }

    /// A sliding window over the bits of `exponent`, which is in words and not zero.
    pub fn pow(&self, base: Limbs, exponent: &[u64]) -> Result<Limbs> {
        let mut left = natural::bit_length(exponent) as usize;
        let window = 1 + WINDOW_STEPS.iter().filter(|&&bits| left >= bits).count();
        let window = if base.len() > LONG_LIMBS { window.min(4) } else { window };
        // The next bits: any zeros, then up to a window's worth that ends with a one. Also their number.
        let run = |left: usize| {
            let width = left.min(64);
            let next = bits(exponent, left - width..left);
            if next == 0 {
                return (0, width);
            }
            let below = (next.ilog2() as usize + 1).saturating_sub(window);
            let below = below + (next >> below).trailing_zeros() as usize;
            ((next >> below) as usize, width - below)
        };

        let mut odd_powers = memory::with_capacity(1 << (window - 1))?;
        odd_powers.push(base);
        if window > 1 {
            let mut square = natural::copy(&odd_powers[0])?;
            self.square(&mut square)?;
            for i in 1..1 << (window - 1) {
                odd_powers.push(natural::copy(&odd_powers[i - 1])?);
                self.mul(&mut odd_powers[i], &square)?;
            }
        }

        let (first, width) = run(left);
        let mut power = natural::copy(&odd_powers[first / 2])?;
        left -= width;
        for step in 0.. {
            tick(step)?;
            if left == 0 {
                break;
            }
            let (odd, width) = run(left);
            self.squares(&mut power, width, 0)?;
            if odd != 0 {
                self.mul(&mut power, &odd_powers[odd / 2])?;
            }
            left -= width;
        }
        Ok(power)
    }
}

#[inline(never)]
fn product(modulus: &Divisor<'_>, a: &mut Limbs, b: Option<&[u64]>) -> Result<()> {
    *a = modulus.rem(&natural::mul(a, b.unwrap_or(a))?)?;
    poll()
}
