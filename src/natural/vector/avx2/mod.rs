//! The loops for AVX2, and the instructions that they are made of, under short names.
//!
//! AVX2 can neither multiply whole words nor convert between them and floats. But a float near
//! [`MAGIC`] has no fraction, and its low bits are an integer. So adding that rounds and converts.
//!
//! Every bound in this folder assumes that floats round to the nearest. That is the processor's default,
//! which Rust requires and PostgreSQL never changes.

mod decimal;
mod digits;
mod garner;
mod modulus;
mod transform;

use std::arch::x86_64::{__m256d, __m256i};

pub(super) use transform::Plan;

type Words = __m256i;
type Floats = __m256d;

/// Words in one of this unit's vectors.
const WIDTH: usize = 4;

/// The base of half a limb.
const HALF: u64 = 100_000_000;

/// 2^52 + 2^51. It serves integers that are within 2^51 of zero.
const MAGIC: f64 = (3u64 << 51) as f64;

pulp::simd_type! {
    pub(crate) struct Unit {
        float: "avx",
        int: "avx2",
        fma: "fma",
    }
}

#[inline(always)]
fn load<T: pulp::bytemuck::AnyBitPattern>(words: &[u64; WIDTH]) -> T {
    pulp::cast(*words)
}

#[inline(always)]
fn lanes(vector: impl pulp::bytemuck::NoUninit) -> [u64; WIDTH] {
    pulp::cast(vector)
}

impl Unit {
    #[inline(always)]
    fn splat(self, word: u64) -> Words {
        self.float._mm256_set1_epi64x(word as i64)
    }

    #[inline(always)]
    fn splat_float(self, float: f64) -> Floats {
        self.float._mm256_set1_pd(float)
    }

    #[inline(always)]
    fn add(self, a: Words, b: Words) -> Words {
        self.int._mm256_add_epi64(a, b)
    }

    #[inline(always)]
    fn sub(self, a: Words, b: Words) -> Words {
        self.int._mm256_sub_epi64(a, b)
    }

    /// The product of the words' low halves, each read as signed.
    #[inline(always)]
    fn mul(self, a: Words, b: Words) -> Words {
        self.int._mm256_mul_epi32(a, b)
    }

    /// The sums and the differences.
    #[inline(always)]
    fn butterfly(self, x: Floats, y: Floats) -> (Floats, Floats) {
        (self.float._mm256_add_pd(x, y), self.float._mm256_sub_pd(x, y))
    }

    /// Words that are within 2^51 of zero, exactly.
    #[inline(always)]
    fn floats(self, words: Words) -> Floats {
        let raised = pulp::cast(self.add(words, self.splat(MAGIC.to_bits())));
        self.float._mm256_sub_pd(raised, self.splat_float(MAGIC))
    }

    /// The integers nearest to `floats · factor`, which must be within 2^51 of zero.
    #[inline(always)]
    fn rounded(self, floats: Floats, factor: f64) -> Words {
        let raised =
            self.fma._mm256_fmadd_pd(floats, self.splat_float(factor), self.splat_float(MAGIC));
        self.sub(pulp::cast(raised), self.splat(MAGIC.to_bits()))
    }

    /// The quotients of signed words, which leave remainders within `divisor / 2 + 5,200` of zero. The
    /// low 12 bits are ignored, and rounding the divisor's inverse adds up to 2^10.
    #[inline(always)]
    fn quotients(self, words: Words, divisor: u64) -> Words {
        let cut = self.int._mm256_srli_epi64::<12>(words);
        let raised = pulp::cast(self.int._mm256_xor_si256(cut, self.splat(MAGIC.to_bits())));
        self.rounded(
            self.float._mm256_sub_pd(raised, self.splat_float(MAGIC)),
            4096.0 / divisor as f64,
        )
    }

    /// Each lane moves up one place, and the top lane of the vector before comes in. `below` keeps that.
    #[inline(always)]
    fn up(self, words: Words, below: &mut Words) -> Words {
        let turned = self.int._mm256_permute4x64_epi64::<0b10_01_00_11>(words);
        self.int._mm256_blend_epi32::<0b11>(turned, std::mem::replace(below, turned))
    }
}
