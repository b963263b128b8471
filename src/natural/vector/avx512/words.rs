//! The instructions that the loops are made of, under short names.

use std::arch::x86_64::{__m512d, __m512i};

use super::Unit;
use crate::natural::vector::LANES;

pub(super) type Words = __m512i;
pub(super) type Floats = __m512d;

#[inline(always)]
pub(super) fn load(words: &[u64; LANES]) -> Words {
    pulp::cast(*words)
}

#[inline(always)]
pub(super) fn lanes(words: Words) -> [u64; LANES] {
    pulp::cast(words)
}

impl Unit {
    #[inline(always)]
    pub(super) fn splat(self, word: u64) -> Words {
        self.base._mm512_set1_epi64(word as i64)
    }

    #[inline(always)]
    pub(super) fn splat_float(self, float: f64) -> Floats {
        self.base._mm512_set1_pd(float)
    }

    #[inline(always)]
    pub(super) fn add(self, a: Words, b: Words) -> Words {
        self.base._mm512_add_epi64(a, b)
    }

    /// `sum + a · b` modulo 2^64.
    #[inline(always)]
    pub(super) fn add_wrapped(self, sum: Words, a: Words, b: Words) -> Words {
        self.add(sum, self.quad._mm512_mullo_epi64(a, b))
    }

    #[inline(always)]
    pub(super) fn floats(self, signed: Words) -> Floats {
        self.quad._mm512_cvtepi64_pd(signed)
    }

    /// Each lane moves up one place, and the top lane of `below` comes in.
    #[inline(always)]
    pub(super) fn up(self, words: Words, below: Words) -> Words {
        self.base._mm512_alignr_epi64::<7>(words, below)
    }

    /// The vector of `words` from `start`, with zeros past their end. They fill at least one vector.
    #[inline(always)]
    pub(super) fn load_from(self, words: &[u64], start: usize) -> Words {
        if let Some(whole) = words.get(start..).and_then(<[u64]>::first_chunk) {
            return load(whole);
        }
        let last = load(words.last_chunk().expect("there is a whole vector"));
        let skipped = (start + LANES - words.len()).min(LANES);
        let places = self.add(load(&[0, 1, 2, 3, 4, 5, 6, 7]), self.splat(skipped as u64));
        self.base._mm512_permutex2var_epi64(last, places, self.splat(0))
    }
}
