//! Eight limbs to their digits and back, each digit XORed with a mask.
//!
//! Limbs that do not fill a vector share the last one with limbs that are done already.

use super::Unit;
use super::words::{Words, lanes, load};
use crate::natural::LIMB_DIGITS;
use crate::natural::vector::LANES;

/// The digits of a vector of limbs.
const WIDTH: usize = LANES * LIMB_DIGITS;

const HALF: u64 = 100_000_000;

/// Where each vector of `len` limbs starts.
#[inline(always)]
fn starts(len: usize) -> impl Iterator<Item = usize> {
    (0..len.div_ceil(LANES)).map(move |i| (LANES * i).min(len - LANES))
}

impl Unit {
    /// Fills `limbs`, which are at least a vector, from the end of `digits`.
    pub fn read_limbs(self, digits: &[u8], mask: u8, limbs: &mut [u64]) {
        self.vectorize(
            #[inline(always)]
            move || {
                for start in starts(limbs.len()) {
                    let text = &digits[digits.len() - WIDTH - start * LIMB_DIGITS..][..WIDTH];
                    let halves = text.as_chunks().0;
                    let (first, second) =
                        (self.fours(halves[0], mask), self.fours(halves[1], mask));
                    let fours = self.bytes._mm512_packus_epi32(first, second);
                    let weights = self.base._mm512_set1_epi32(1 << 16 | 10_000);
                    let eights = self.bytes._mm512_madd_epi16(fours, weights);
                    let high = self.base._mm512_mul_epu32(eights, self.splat(HALF));
                    let whole = self.add(high, self.base._mm512_srli_epi64::<32>(eights));
                    // Packing takes a limb from each half in turn.
                    let order = load(&[7, 5, 3, 1, 6, 4, 2, 0]);
                    let ordered = lanes(self.base._mm512_permutexvar_epi64(order, whole));
                    limbs[start..][..LANES].copy_from_slice(&ordered);
                }
            },
        );
    }

    /// Adds neighbouring digits into pairs, and those into fours.
    #[inline(always)]
    fn fours(self, text: [u8; WIDTH / 2], mask: u8) -> Words {
        let singles = self.base._mm512_xor_si512(pulp::cast(text), self.zeros(mask));
        let pairs = self.bytes._mm512_maddubs_epi16(singles, self.splat_short(1 << 8 | 10));
        self.bytes._mm512_madd_epi16(pairs, self.base._mm512_set1_epi32(1 << 16 | 100))
    }

    /// Writes `limbs`, which are at least a vector, at the end of `out`.
    pub fn write_limbs(self, limbs: &[u64], mask: u8, out: &mut [u8]) {
        // The base of half a limb is 2^8 · 5^8.
        const INVERSE: u64 = (1u128 << 70).div_ceil(5u128.pow(8)) as u64;
        self.vectorize(
            #[inline(always)]
            move || {
                for start in starts(limbs.len()) {
                    let whole = self.load_from(limbs, start);
                    let cut = self.base._mm512_srli_epi64::<8>(whole);
                    let high =
                        self.ifma._mm512_madd52hi_epu64(self.splat(0), cut, self.splat(INVERSE));
                    let high = self.base._mm512_srli_epi64::<18>(high);
                    let low = self.less(whole, high, HALF);
                    let at = out.len() - WIDTH - start * LIMB_DIGITS;
                    let halves = out[at..][..WIDTH].as_chunks_mut().0;
                    let orders = [[7, 15, 6, 14, 5, 13, 4, 12], [3, 11, 2, 10, 1, 9, 0, 8]];
                    for (text, order) in halves.iter_mut().zip(&orders) {
                        let eights = self.base._mm512_permutex2var_epi64(high, load(order), low);
                        *text = self.singles(eights, mask);
                    }
                }
            },
        );
    }

    /// Splits eights into fours, pairs and single digits. Each division is a product and a shift.
    #[inline(always)]
    fn singles(self, eights: Words, mask: u8) -> [u8; WIDTH / 2] {
        let (base, bytes) = (self.base, self.bytes);
        let high =
            base._mm512_srli_epi64::<40>(base._mm512_mul_epu32(eights, self.splat(109_951_163)));
        let fours = self.add(high, base._mm512_slli_epi64::<32>(self.less(eights, high, 10_000)));

        let high =
            bytes._mm512_srli_epi16::<3>(bytes._mm512_mulhi_epu16(fours, self.splat_short(5243)));
        let low =
            bytes._mm512_sub_epi16(fours, bytes._mm512_mullo_epi16(high, self.splat_short(100)));
        let pairs = self.add(high, base._mm512_slli_epi32::<16>(low));

        // 256 · pair − 2559 · tens is the tens in the low byte and the units in the high one.
        let tens = bytes._mm512_mulhi_epu16(pairs, self.splat_short(6554));
        let excess = bytes._mm512_mullo_epi16(tens, self.splat_short(2559));
        let singles = bytes._mm512_sub_epi16(bytes._mm512_slli_epi16::<8>(pairs), excess);
        pulp::cast(base._mm512_xor_si512(singles, self.zeros(mask)))
    }

    /// `whole − high · factor`, for factors of 32 bits.
    #[inline(always)]
    fn less(self, whole: Words, high: Words, factor: u64) -> Words {
        self.base._mm512_sub_epi64(whole, self.base._mm512_mul_epu32(high, self.splat(factor)))
    }

    #[inline(always)]
    fn splat_short(self, short: i16) -> Words {
        self.base._mm512_set1_epi16(short)
    }

    /// The digit zero in every byte.
    #[inline(always)]
    fn zeros(self, mask: u8) -> Words {
        self.base._mm512_set1_epi8((b'0' ^ mask) as i8)
    }
}
