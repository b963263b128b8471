//! Modular powers. [`pow`] chooses the algorithm, from the first row that fits.
//!
//! | modulus | algorithm | file |
//! |---|---|---|
//! | a word, like the exponent | num-modular's | |
//! | odd, under 2^126 | Montgomery's, in registers | [`double_montgomery`] |
//! | even, with a long exponent | the odd part and the power of two apart | [`pow_in_parts`] |
//! | even, up to `DASHU_MODULUS` limbs | dashu-int's | [`dashu`] |
//! | odd, up to `MONTGOMERY_DIGITS` | a sliding window over Montgomery's product | [`ring`], [`montgomery`] |
//! | others | a sliding window over `mul` and `div_rem` | [`ring`] |

mod comba;
mod dashu;
mod double_montgomery;
mod montgomery;
mod ring;

use num_modular::ModularPow;
pub(crate) use ring::Ring;

use super::tuning::MONTGOMERY_EXPONENT;
use crate::Result;
use crate::natural::{self, LIMB_DIGITS, Limbs, from_double, negated_inverse, to_double};

/// `base^exponent` modulo a `modulus` above 1.
pub(crate) fn pow(base: &[u64], exponent: &[u64], modulus: &[u64]) -> Result<Limbs> {
    if base.len() > modulus.len() {
        return pow(&natural::div_rem(base, modulus)?.1, exponent, modulus);
    }
    // The low limb can show up to 15 factors of two for certain.
    let twos = modulus[0].trailing_zeros();
    if let [Some(base), Some(exponent), Some(m)] = [base, exponent, modulus].map(to_double) {
        if let (Ok(exponent), Ok(word)) = (u64::try_from(exponent), u64::try_from(m)) {
            return Ok(from_double(((base % m) as u64).powm(exponent, &word).into()));
        } else if twos == 0 && m < double_montgomery::POWER_BOUND {
            return Ok(from_double(double_montgomery::pow(base, exponent, m)));
        }
    }
    if exponent.is_empty() {
        return natural::copy(&[1]);
    }
    if exponent.len() > 1 && modulus.len() > 1 && (1..LIMB_DIGITS as u32).contains(&twos) {
        return pow_in_parts(base, exponent, modulus, 1 << twos);
    }
    if twos > 0 && dashu::pow_suits(exponent, modulus) {
        return dashu::pow_mod(base, exponent, modulus);
    }
    let exponent = natural::to_words(exponent)?;
    let few_products = natural::bit_length(&exponent) < MONTGOMERY_EXPONENT.get() as u64;
    let ring = if few_products { Ring::decimal(modulus)? } else { Ring::new(modulus)? };
    ring.value(&ring.pow(ring.residue(base)?, &exponent)?)
}

/// Joins the powers modulo `even`, the modulus's power of two, and modulo its odd part, for which there
/// is Montgomery's form. `even` divides the limb base, so a low limb shows any remainder by it.
fn pow_in_parts(base: &[u64], exponent: &[u64], modulus: &[u64], even: u64) -> Result<Limbs> {
    let low_limb = |a: &[u64]| a.first().copied().unwrap_or(0);
    let odd = natural::div(modulus, &[even])?;
    let (power, low) = (pow(base, exponent, &odd)?, pow(natural::low(base, 1), exponent, &[even])?);
    let excess = low_limb(&power).wrapping_sub(low_limb(&low));
    let multiple = excess.wrapping_mul(negated_inverse(odd[0])) % even;
    natural::add(&power, &natural::mul(&odd, &[multiple])?)
}
