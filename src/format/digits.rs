//! A number borrowed from its written form.

use super::{Decimal, limb};
use crate::natural::vector::{self, LANES};
use crate::natural::{BASE, LIMB_DIGITS, unrolled};

/// The sign and digits of a number, borrowed from valid text or a key.
#[derive(Clone, Copy, Debug)]
pub struct Digits<'a> {
    /// Never empty, and without leading zeros.
    pub(super) bytes: &'a [u8],
    /// What each byte was XORed with.
    pub(super) mask: u8,
    pub(super) negative: bool,
}

impl<'a> Digits<'a> {
    pub(super) const ZERO: Self = Self { bytes: b"0", mask: 0, negative: false };

    /// The same digits with another sign. Zero stays zero.
    #[inline]
    pub fn with_sign(self, negative: bool) -> Self {
        Self { negative: negative && !self.is_zero(), ..self }
    }

    /// Whether the number is zero.
    #[inline]
    pub fn is_zero(self) -> bool {
        self.bytes[0] ^ self.mask == b'0'
    }

    /// The value, if it has at most 38 digits.
    #[inline(always)]
    pub fn to_i128(self) -> Option<i128> {
        let limbs = (self.bytes.len() <= 38).then(|| self.to_limbs::<3>())?;
        let magnitude =
            limbs.iter().rev().fold(0, |n, &limb| n * i128::from(BASE) + i128::from(limb));
        Some(if self.negative { -magnitude } else { magnitude })
    }

    /// The lowest `N` limbs.
    #[inline(always)]
    #[allow(unused_assignments, reason = "the last limb leaves a rest too")]
    pub(crate) fn to_limbs<const N: usize>(self) -> [u64; N] {
        let (mut limbs, mut rest) = ([0; N], self.bytes);
        unrolled!(i < N, {
            let Some((high, digits)) = rest.split_last_chunk() else {
                limbs[i] = if rest.is_empty() { 0 } else { self.leading(rest.len()) };
                return limbs;
            };
            (limbs[i], rest) = (limb::read(digits, self.mask), high);
        });
        limbs
    }

    /// The digits as they are written, and what each was XORed with.
    #[inline(always)]
    pub(crate) fn bytes(self) -> (&'a [u8], u8) {
        (self.bytes, self.mask)
    }

    /// The value of the first `count` digits, 1 to 16 of them.
    #[inline(always)]
    pub(crate) fn leading(self, count: usize) -> u64 {
        limb::read_first(self.bytes, count, self.mask)
    }

    #[inline(always)]
    pub(crate) fn limb_count(self) -> usize {
        self.bytes.len().div_ceil(LIMB_DIGITS)
    }

    /// Fills `limbs`, of which there are [`limb_count`](Self::limb_count).
    #[inline(always)]
    pub(crate) fn read_limbs(self, limbs: &mut [u64]) {
        let (full, top) = (self.bytes.len() / LIMB_DIGITS, self.bytes.len() % LIMB_DIGITS);
        if full >= LANES
            && let Some(vector) = vector::detect()
        {
            vector.read_limbs(self.bytes, self.mask, &mut limbs[..full]);
            if top > 0 {
                limbs[full] = self.leading(top);
            }
        } else {
            self.for_each_limb(|i, limb| limbs[i] = limb);
        }
    }

    /// Calls `visit` with the index and value of each limb, least significant first.
    #[inline(always)]
    pub(crate) fn for_each_limb(self, mut visit: impl FnMut(usize, u64)) {
        let (top, full) = self.bytes.as_rchunks::<LIMB_DIGITS>();
        for (i, chunk) in full.iter().rev().enumerate() {
            visit(i, limb::read(chunk, self.mask));
        }
        if !top.is_empty() {
            visit(full.len(), self.leading(top.len()));
        }
    }
}

impl Decimal for Digits<'_> {
    #[inline]
    fn is_negative(&self) -> bool {
        self.negative
    }

    #[inline]
    fn digit_count(&self) -> usize {
        self.bytes.len()
    }

    #[inline]
    fn write_digits(&self, out: &mut [u8], mask: u8) {
        match mask ^ self.mask {
            0 => out.copy_from_slice(self.bytes),
            mask => out.iter_mut().zip(self.bytes).for_each(|(to, from)| *to = from ^ mask),
        }
    }
}
