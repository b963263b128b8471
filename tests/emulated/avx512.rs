//! The loops for AVX-512 IFMA, on a stand-in for its instructions, so that tests reach them on any
//! x86-64 processor. The library includes this file under the feature `emulated_ifma`.

#![allow(clippy::duplicate_mod, reason = "the loops are compiled again, for another unit")]

#[path = "../../src/natural/vector/avx512/decimal.rs"]
mod decimal;
#[path = "../../src/natural/vector/avx512/digits.rs"]
mod digits;
#[path = "../../src/natural/vector/avx512/garner.rs"]
mod garner;
#[path = "../../src/natural/vector/avx512/montgomery.rs"]
mod montgomery;
#[path = "../../src/natural/vector/avx512/words.rs"]
mod words;

use std::array::from_fn;

use pulp::cast;
use words::{Floats, Words};

#[derive(Clone, Copy)]
pub(crate) struct Unit {
    base: Software,
    bytes: Software,
    quad: Software,
    ifma: Software,
}

impl Unit {
    pub const NEW: Self = Self { base: Software, bytes: Software, quad: Software, ifma: Software };

    pub fn vectorize<T>(self, body: impl FnOnce() -> T) -> T {
        body()
    }
}

#[derive(Clone, Copy)]
struct Software;

/// Instructions that compute each lane from the same lane of each vector.
macro_rules! by_lane {
    ($($name:ident $(<$count:ident>)? ($($vector:ident),*): $type:ty, $lane:ty => $value:expr;)*) => {$(
        fn $name$(<const $count: u32>)?(self, $($vector: $type),*) -> $type {
            const LEN: usize = 64 / size_of::<$lane>();
            $(let $vector: [$lane; LEN] = cast($vector);)*
            cast::<[$lane; LEN], _>(from_fn(|i| {
                $(let $vector = $vector[i];)*
                $value
            }))
        }
    )*};
}

macro_rules! splats {
    ($($name:ident: $lane:ty => $type:ty;)*) => {$(
        fn $name(self, value: $lane) -> $type {
            cast([value; 64 / size_of::<$lane>()])
        }
    )*};
}

fn product_of_52_bits(a: u64, b: u64) -> u128 {
    u128::from(a % (1 << 52)) * u128::from(b % (1 << 52))
}

fn mask_of(a: Words, b: Words, test: impl Fn(u64, u64) -> bool) -> u8 {
    let (a, b): ([u64; 8], [u64; 8]) = (cast(a), cast(b));
    (0..8).map(|i| u8::from(test(a[i], b[i])) << i).sum()
}

fn blend(mask: u8, unset: Words, set: Words) -> Words {
    let both: [[u64; 8]; 2] = cast([unset, set]);
    cast::<[u64; 8], _>(from_fn(|i| both[usize::from(mask >> i & 1)][i]))
}

impl Software {
    splats! {
        _mm512_set1_epi8: i8 => Words;
        _mm512_set1_epi16: i16 => Words;
        _mm512_set1_epi32: i32 => Words;
        _mm512_set1_epi64: i64 => Words;
        _mm512_set1_pd: f64 => Floats;
    }

    by_lane! {
        _mm512_add_epi64(a, b): Words, u64 => a.wrapping_add(b);
        _mm512_sub_epi64(a, b): Words, u64 => a.wrapping_sub(b);
        _mm512_sub_epi16(a, b): Words, u16 => a.wrapping_sub(b);
        _mm512_and_si512(a, b): Words, u64 => a & b;
        _mm512_xor_si512(a, b): Words, u64 => a ^ b;
        _mm512_min_epu64(a, b): Words, u64 => a.min(b);
        _mm512_slli_epi16<COUNT>(a): Words, u16 => a << COUNT;
        _mm512_slli_epi32<COUNT>(a): Words, u32 => a << COUNT;
        _mm512_slli_epi64<COUNT>(a): Words, u64 => a << COUNT;
        _mm512_srli_epi16<COUNT>(a): Words, u16 => a >> COUNT;
        _mm512_srli_epi64<COUNT>(a): Words, u64 => a >> COUNT;
        _mm512_mullo_epi16(a, b): Words, u16 => a.wrapping_mul(b);
        _mm512_mullo_epi64(a, b): Words, u64 => a.wrapping_mul(b);
        _mm512_mulhi_epu16(a, b): Words, u16 => ((u32::from(a) * u32::from(b)) >> 16) as u16;
        _mm512_mul_epu32(a, b): Words, u64 => u64::from(a as u32) * u64::from(b as u32);
        _mm512_madd52lo_epu64(sum, a, b): Words, u64 => sum.wrapping_add(product_of_52_bits(a, b) as u64 % (1 << 52));
        _mm512_madd52hi_epu64(sum, a, b): Words, u64 => sum.wrapping_add((product_of_52_bits(a, b) >> 52) as u64);
        _mm512_madd_epi16(a, b): Words, i32 =>
            ((a >> 16) * (b >> 16)).wrapping_add(i32::from(a as i16) * i32::from(b as i16));
        _mm512_maddubs_epi16(a, b): Words, i16 =>
            ((a >> 8 & 255) * (b >> 8)).saturating_add((a & 255) * i16::from(b as i8));
        _mm512_mul_pd(a, b): Floats, f64 => a * b;
        _mm512_fmadd_pd(a, b, sum): Floats, f64 => a.mul_add(b, sum);
    }

    fn _mm512_cvtepi64_pd(self, a: Words) -> Floats {
        cast(cast::<_, [i64; 8]>(a).map(|word| word as f64))
    }

    /// The instruction gives the least integer for a float that is out of range.
    fn _mm512_cvtpd_epi64(self, a: Floats) -> Words {
        let convert = |x: f64| {
            if x.abs() < -(i64::MIN as f64) { x.round_ties_even() as i64 } else { i64::MIN }
        };
        cast(cast::<_, [f64; 8]>(a).map(convert))
    }

    fn _mm512_movepi64_mask(self, a: Words) -> u8 {
        mask_of(a, a, |a, _| a >> 63 == 1)
    }

    fn _mm512_cmpeq_epu64_mask(self, a: Words, b: Words) -> u8 {
        mask_of(a, b, |a, b| a == b)
    }

    fn _mm512_cmpgt_epu64_mask(self, a: Words, b: Words) -> u8 {
        mask_of(a, b, |a, b| a > b)
    }

    fn _mm512_mask_set1_epi64(self, old: Words, mask: u8, value: i64) -> Words {
        blend(mask, old, self._mm512_set1_epi64(value))
    }

    fn _mm512_mask_sub_epi64(self, old: Words, mask: u8, a: Words, b: Words) -> Words {
        blend(mask, old, self._mm512_sub_epi64(a, b))
    }

    fn _mm512_alignr_epi64<const COUNT: i32>(self, high: Words, low: Words) -> Words {
        let both: [u64; 16] = cast([low, high]);
        cast::<[u64; 8], _>(from_fn(|i| both[i + COUNT as usize]))
    }

    fn _mm512_permutex2var_epi64(self, low: Words, places: Words, high: Words) -> Words {
        let both: [u64; 16] = cast([low, high]);
        cast(cast::<_, [u64; 8]>(places).map(|place| both[place as usize % 16]))
    }

    fn _mm512_permutex2var_pd(self, low: Floats, places: Words, high: Floats) -> Floats {
        cast(self._mm512_permutex2var_epi64(cast(low), places, cast(high)))
    }

    fn _mm512_permutexvar_epi64(self, places: Words, a: Words) -> Words {
        self._mm512_permutex2var_epi64(a, places, a)
    }

    /// Each quarter of the result takes four lanes from `a`, and then four from `b`.
    fn _mm512_packus_epi32(self, a: Words, b: Words) -> Words {
        let both: [[i32; 16]; 2] = cast([a, b]);
        cast::<[u16; 32], _>(from_fn(|i| {
            both[i / 4 % 2][i / 8 * 4 + i % 4].clamp(0, 0xffff) as u16
        }))
    }
}
