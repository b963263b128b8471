//! Floats that are too large to tell consecutive integers apart, and how they were probably written.

use std::fmt::LowerExp;

use crate::{Result, memory};

/// 2^53. From this magnitude on, a float can be the rounded value of several integers.
pub(crate) const LARGE: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

pub(crate) fn is_large(x: f64) -> bool {
    x.is_finite() && x.abs() >= LARGE
}

/// For a large float.
pub(crate) fn is_power_of_two(x: f64) -> bool {
    x > 0.0 && x.to_bits().trailing_zeros() >= f64::MANTISSA_DIGITS - 1
}

/// Whether a large float is exactly a short decimal followed by zeros, as 10^22 is and 10^23 is not.
pub(crate) fn is_round_decimal(x: f64) -> Result<bool> {
    let digits = memory::format(format_args!("{:.0}", x.abs()))?;
    Ok(digits.trim_end_matches('0').len() <= f64::DIGITS as usize)
}

/// The number that an `f32` or an `f64` prints as.
pub(crate) fn printed(x: impl LowerExp) -> Result<f64> {
    Ok(memory::format(format_args!("{x:e}"))?.parse().expect("a float's text reads back"))
}

/// A short way to write a number.
pub(crate) enum Spelling {
    Power {
        base: u32,
        exponent: u32,
    },
    /// The mantissa times 10^`exponent`.
    Decimal {
        mantissa: f64,
        exponent: u32,
    },
}

/// The small base's power or the short decimal that rounds to the magnitude of a large float.
pub(crate) fn spelling(float: impl Copy + Into<f64> + LowerExp) -> Option<Spelling> {
    /// About one float in a thousand rounds to a mantissa this short by chance.
    const LONGEST_MANTISSA: usize = "1.23456789012".len();
    let x = float.into().abs();
    let power = (2..100).filter(|base| base % 10 != 0).find_map(|base| {
        let exponent = x.log(base.into()).round();
        (f64::from(base).powf(exponent) == x)
            .then_some(Spelling::Power { base, exponent: exponent as u32 })
    });
    power.or_else(|| {
        // Fifteen digits hide the rounding of a product such as 3 * 10^25.
        let rounded = memory::format(format_args!("{:.14e}", printed(float).ok()?.abs())).ok()?;
        let (mantissa, exponent) = rounded.split_once('e')?;
        (mantissa.trim_end_matches('0').len() <= LONGEST_MANTISSA).then_some(())?;
        Some(Spelling::Decimal {
            mantissa: mantissa.parse().ok()?,
            exponent: exponent.parse().ok()?,
        })
    })
}
