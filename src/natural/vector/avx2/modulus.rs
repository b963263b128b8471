//! Exact arithmetic modulo a prime p below 2^50, on floats that hold signed integers.
//!
//! A fused multiply-add gives the rounding error of a product exactly. So the product less a multiple of
//! p is exact too, as long as it is small. Below, bounds are on magnitudes, in units of p.

use super::{Floats, MAGIC, Unit};

#[derive(Clone, Copy)]
pub(super) struct Modulus {
    unit: Unit,
    prime: Floats,
    inverse: Floats,
}

impl Modulus {
    #[inline(always)]
    pub fn new(unit: Unit, prime: u64) -> Self {
        Self {
            unit,
            prime: unit.splat_float(prime as f64),
            inverse: unit.splat_float(1.0 / prime as f64),
        }
    }

    /// A residue that is within 1/2, to a unit or two, for any `x` up to 8.
    #[inline(always)]
    pub fn reduce(self, x: Floats) -> Floats {
        let (unit, magic) = (self.unit, self.unit.splat_float(MAGIC));
        let quotient =
            unit.float._mm256_sub_pd(unit.fma._mm256_fmadd_pd(x, self.inverse, magic), magic);
        unit.fma._mm256_fnmadd_pd(quotient, self.prime, x)
    }

    /// For an `x` up to k ≤ 4 and a reduced `factor`, a product that is within 1/2 + k/8.
    ///
    /// The quotient by p is then below k · 2^49, as [`MAGIC`] needs, and its two roundings move it by
    /// under k/8.
    #[inline(always)]
    pub fn mul(self, x: Floats, factor: Floats) -> Floats {
        let rounded = self.unit.float._mm256_mul_pd(x, factor);
        let error = self.unit.fma._mm256_fmsub_pd(x, factor, rounded);
        self.unit.float._mm256_add_pd(self.reduce(rounded), error)
    }

    /// The residue from 0 to p − 1, for an `x` up to 8.
    #[inline(always)]
    pub fn least(self, x: Floats) -> Floats {
        let (float, rest) = (self.unit.float, self.reduce(x));
        let is_negative = float
            ._mm256_cmp_pd::<{ std::arch::x86_64::_CMP_LT_OQ }>(rest, self.unit.splat_float(0.0));
        float._mm256_add_pd(rest, float._mm256_and_pd(is_negative, self.prime))
    }
}

/// The reduced form of a residue.
pub(super) fn centred(residue: u64, prime: u64) -> f64 {
    if residue > prime / 2 { -((prime - residue) as f64) } else { residue as f64 }
}
