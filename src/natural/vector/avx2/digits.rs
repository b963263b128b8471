//! Four limbs to their digits and back, by the steps of `format/limb/sse2.rs`.
//!
//! Limbs that do not fill a vector share the last one with limbs that are done already.

use super::{HALF, Unit, WIDTH, Words, lanes, load};
use crate::natural::LIMB_DIGITS;

/// The digits of a vector of limbs.
const DIGITS: usize = WIDTH * LIMB_DIGITS;

// To divide by d, multiply by 2^k / d rounded up, and shift right by k. Each k is large enough to make that
// exact below d². `mulhi` does 16 bits of the shift.
const BY_10_000: u64 = (1u64 << 40).div_ceil(10_000);
const BY_100: u16 = (1u32 << 19).div_ceil(100) as u16;
const BY_10: u16 = (1u32 << 16).div_ceil(10) as u16;

impl Unit {
    /// Fills `limbs`, which are at least four, from the end of `digits`.
    pub fn read_limbs(self, digits: &[u8], mask: u8, limbs: &mut [u64]) {
        assert!(limbs.len() >= WIDTH);
        self.vectorize(
            #[inline(always)]
            move || {
                let (int, last) = (self.int, limbs.len() - WIDTH);
                for start in (0..limbs.len().div_ceil(WIDTH)).map(|i| last.min(WIDTH * i)) {
                    let text = digits[digits.len() - DIGITS - start * LIMB_DIGITS..][..DIGITS]
                        .as_chunks()
                        .0;
                    let fours = int
                        ._mm256_packus_epi32(self.fours(text[0], mask), self.fours(text[1], mask));
                    let eights = int
                        ._mm256_madd_epi16(fours, self.float._mm256_set1_epi32(1 << 16 | 10_000));
                    let whole = self.add(
                        self.mul(eights, self.splat(HALF)),
                        int._mm256_srli_epi64::<32>(eights),
                    );
                    // Packing takes a limb from each half in turn.
                    let ordered = int._mm256_permute4x64_epi64::<0b00_10_01_11>(whole);
                    limbs[start..][..WIDTH].copy_from_slice(&lanes(ordered));
                }
            },
        );
    }

    /// The value of each four digits. A multiply-add takes two weights in one lane, such as 10 and 1.
    #[inline(always)]
    fn fours(self, text: [u8; DIGITS / 2], mask: u8) -> Words {
        let singles =
            self.int._mm256_xor_si256(pulp::cast(text), pulp::cast([b'0' ^ mask; DIGITS / 2]));
        let pairs =
            self.int._mm256_maddubs_epi16(singles, self.float._mm256_set1_epi16(1 << 8 | 10));
        self.int._mm256_madd_epi16(pairs, self.float._mm256_set1_epi32(1 << 16 | 100))
    }

    /// Writes `limbs`, which are at least four, at the end of `out`.
    pub fn write_limbs(self, limbs: &[u64], mask: u8, out: &mut [u8]) {
        // The base of half a limb is 2^8 times this.
        const ODD: u64 = 5u64.pow(8);
        assert!(limbs.len() >= WIDTH);
        self.vectorize(
            #[inline(always)]
            move || {
                let (int, last) = (self.int, limbs.len() - WIDTH);
                for start in (0..limbs.len().div_ceil(WIDTH)).map(|i| last.min(WIDTH * i)) {
                    let whole = load(limbs[start..].first_chunk().expect("it is a vector"));
                    let whole = int._mm256_permute4x64_epi64::<0b00_10_01_11>(whole);
                    // Taking off half the divisor turns rounding to the nearest into rounding down.
                    let cut = self.sub(int._mm256_srli_epi64::<8>(whole), self.splat(ODD / 2));
                    let high = self.rounded(self.floats(cut), 1.0 / ODD as f64);
                    let low = self.sub(whole, self.mul(high, self.splat(HALF)));
                    let at = out.len() - DIGITS - start * LIMB_DIGITS;
                    let text = out[at..][..DIGITS].as_chunks_mut().0;
                    text[0] = self.singles(int._mm256_unpacklo_epi64(high, low), mask);
                    text[1] = self.singles(int._mm256_unpackhi_epi64(high, low), mask);
                }
            },
        );
    }

    /// Splits numbers of eight digits into fours, pairs and single digits.
    #[inline(always)]
    fn singles(self, eights: Words, mask: u8) -> [u8; DIGITS / 2] {
        let (int, short) = (self.int, |short: u16| pulp::cast([short; DIGITS / 4]));
        let high = int._mm256_srli_epi64::<40>(self.mul(eights, self.splat(BY_10_000)));
        let low = self.sub(eights, self.mul(high, self.splat(10_000)));
        let fours = self.add(high, int._mm256_slli_epi64::<32>(low));

        let high = int._mm256_srli_epi16::<3>(int._mm256_mulhi_epu16(fours, short(BY_100)));
        let low = int._mm256_sub_epi16(fours, int._mm256_mullo_epi16(high, short(100)));
        let pairs = self.add(high, int._mm256_slli_epi32::<16>(low));

        // The tens belong in the low byte and the units in the high one: tens + 256 · (pair − 10 · tens).
        let tens = int._mm256_mulhi_epu16(pairs, short(BY_10));
        let excess = int._mm256_mullo_epi16(tens, short(256 * 10 - 1));
        let singles = int._mm256_sub_epi16(int._mm256_slli_epi16::<8>(pairs), excess);
        pulp::cast(int._mm256_xor_si256(singles, pulp::cast([b'0' ^ mask; DIGITS / 2])))
    }
}
