//! Every size at which one algorithm hands over to another. A limb is 16 decimal digits.
//!
//! Each threshold has a value, and a range that the compiler holds it to. Three values are for scalar code,
//! AVX2 and AVX-512 IFMA, and two are for the last two of those. `scripts/crossovers` measures them.

use super::vector::{self, MAX_MODULUS_DIGITS};

macro_rules! thresholds {
    ($($(#[$doc:meta])* $name:ident = $($value:literal in $least:literal..=$most:expr),+;)*) => {$(
        $(#[$doc])*
        pub const $name: Threshold = {
            $(assert!($least <= $value && $value <= $most, "a threshold is out of range");)+
            Threshold(stringify!($name), &[$([$value, $least, $most]),+])
        };
    )*};
}

thresholds! {
    /// Limb products from which schoolbook multiplication is vectorized. An unrolled column holds 16.
    MUL_VECTOR = 128 in 1..=256, 24 in 1..=256;
    /// Limbs in the shorter factor from which the transform beats schoolbook multiplication. There is no
    /// Karatsuba step between the two. Past 1,843 limbs, a schoolbook carry would not fit a word.
    MUL_NTT = 200 in 16..=1843, 280 in 16..=1843, 380 in 16..=1843;
    /// The same in a conversion to another radix, where only the transform is vectorized.
    MUL_NTT_RADIX = 200 in 16..=1843, 80 in 16..=1843, 80 in 16..=1843;

    /// Divisor limbs from which schoolbook division is vectorized. A scalar column holds 256 products.
    DIV_BLOCKS = 60 in 16..=254, 28 in 16..=254;
    /// The same for a quotient with no remainder, and limbs in both it and the divisor.
    QUOTIENT_BLOCKS = 110 in 16..=254, 28 in 16..=254;
    /// Limbs in divisor and quotient from which Barrett's division is used. Its limit is as above.
    DIV_BARRETT = 254 in 100..=254, 560 in 100..=10_000, 1600 in 100..=10_000;
    /// The same for a divisor whose reciprocal serves many divisions.
    DIV_BARRETT_REUSED = 200 in 100..=10_000, 380 in 100..=10_000, 900 in 100..=10_000;
    /// Limbs up to which a reciprocal comes from schoolbook division, and not from Newton's iteration.
    RECIPROCAL_NEWTON = 200 in 100..=254, 220 in 100..=10_000, 600 in 100..=10_000;

    /// Operand limbs from which the schoolbook square root is vectorized. A first block needs 40.
    SQRT_BLOCKS = 240 in 40..=256, 96 in 40..=256;
    /// Operand limbs up to which that root beats Newton's method. Its columns are limited as in division.
    SQRT_NEWTON = 256 in 96..=256, 3000 in 96..=50_000, 8000 in 96..=50_000;

    /// Modulus bits up to which an inverse takes Euclid's algorithm in an `i128`, and not Stein's.
    INVERSE_STEIN = 96 in 64..=126;
    /// Limbs up to which Stein's algorithm, which cannot be interrupted, beats Lehmer's.
    GCD_LEHMER = 1000 in 3..=2000, 850 in 3..=2000, 26 in 3..=2000;
    /// Limbs from which Lehmer's algorithm applies its matrices with IFMA.
    LEHMER_VECTOR = 6 in 1..=64;
    /// Limbs to be removed from a pair, from which the half-GCD recursion beats Lehmer's algorithm.
    HALF_GCD = 80 in 8..=1000, 36 in 8..=1000, 128 in 8..=1000;
    /// Limbs from which the four products with a matrix of the half-GCD share their transforms.
    MATRIX_SHARED = 80 in 16..=2000, 128 in 16..=2000, 190 in 16..=2000;

    /// Exponent bits from which a modular power repays the conversion to Montgomery's form.
    MONTGOMERY_EXPONENT = 4 in 1..=64;
    /// Modulus bits from which Montgomery's product uses IFMA.
    MONTGOMERY_VECTOR = 297 in 128..=1024;
    /// Modulus digits (59 bits, or 52 with IFMA) up to which that product, in fixed arrays, beats division.
    MONTGOMERY_DIGITS = 256 in 16..=256, 128 in 16..=256, 512 in 16..=MAX_MODULUS_DIGITS;
    /// Limbs in an even modulus up to which dashu-int beats division. A longer one would take over 50 ms.
    DASHU_MODULUS = 774 in 1..=774, 48 in 1..=774, 24 in 1..=774;

    /// Limbs up to which Horner's rule converts between radixes. It cannot be interrupted.
    RADIX_SPLIT = 32 in 2..=1024;
    /// The same for a conversion to words, where Horner's rule needs no division.
    TO_WORDS_SPLIT = 2000 in 8..=4096, 640 in 8..=4096, 640 in 8..=4096;
    /// Bits up to which a right shift by passes of 63 bits beats a division by the power of two.
    SHIFT_DIVISION = 512 in 64..=8192;
    /// The n from which a binomial coefficient is built from its prime factors.
    BINOMIAL_SIEVE = 2000 in 100..=100_000;
    /// The prime factors are used only if k is at least n divided by this.
    BINOMIAL_RATIO = 256 in 2..=10_000;
}

/// Words up to which a table converts to limbs. That covers 4096 bits in 42 kB, which grow as the square.
pub const TABLE_WORDS: usize = 65;

/// Limbs of a remainder in `div/blocks.rs` up to which clearing the stack costs less than allocating.
pub const STACK_LIMBS: usize = 96;

/// A name for `scripts/crossovers`, and for each kind of processor the value and the ends of its range.
#[derive(Clone, Copy)]
pub struct Threshold(#[allow(dead_code)] pub &'static str, &'static [[usize; 3]]);

impl Threshold {
    /// The value for this processor.
    #[inline(always)]
    pub fn get(self) -> usize {
        #[cfg(feature = "tuning")]
        if let Some(value) = crate::trial::value_of(self.0) {
            return value;
        }
        self.setting()[0]
    }

    /// That value, and the ends of its range.
    #[inline(always)]
    pub fn setting(self) -> [usize; 3] {
        let from_the_end = match self.1.len() {
            1 => 0,
            _ => usize::from(vector::ifma().is_none()) + usize::from(vector::detect().is_none()),
        };
        self.1[(self.1.len() - 1).saturating_sub(from_the_end)]
    }
}
