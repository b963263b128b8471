//! Binary forms: bytes for callers, and two's complement words for the bit operations.

use super::LexInt;
use crate::interrupt::tick;
use crate::limits::{Limit, MAX_BITS, VALUE};
use crate::natural::{self, Limbs, bit_length};
use crate::{Error, Result, memory};

/// Over twice the bytes of the largest value.
static LENGTH: Limit = Limit::new("A byte string", 100_000_000, "bytes");

/// How bytes stand for an integer. The default is unsigned and big-endian.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ByteLayout {
    /// Two's complement, with the sign in the top bit.
    pub signed: bool,
    /// The least significant byte comes first.
    pub little_endian: bool,
}

impl LexInt {
    /// The value in `length` bytes, or in as few as hold it, but at least one.
    pub fn to_bytes(&self, length: Option<usize>, layout: ByteLayout) -> Result<Vec<u8>> {
        LENGTH.check(length.unwrap_or(0))?;
        let no_room = Error::OutOfRange("the given number of bytes");
        if self.negative && !layout.signed {
            return Err(Error::OutOfRange("unsigned bytes"));
        }
        // A byte holds less than three digits, which settles most cases before the conversion.
        if length.is_some_and(|length| self.digit_count() > 3 * length + 1) {
            return Err(no_room);
        }
        let words = self.to_twos_complement(0)?;
        let fill = words[words.len() - 1];
        let bits = words
            .iter()
            .rposition(|&word| word != fill)
            .map_or(0, |top| 64 * (top + 1) - (words[top] ^ fill).leading_zeros() as usize);
        let needed = (bits + usize::from(layout.signed && !self.is_zero())).div_ceil(8);
        let length = length.unwrap_or(needed.max(1));
        if length < needed {
            return Err(no_room);
        }
        let mut bytes = memory::zeroed(length)?;
        for (i, chunk) in bytes.chunks_mut(8).enumerate() {
            chunk.copy_from_slice(&words.get(i).unwrap_or(&fill).to_le_bytes()[..chunk.len()]);
        }
        if !layout.little_endian {
            bytes.reverse();
        }
        Ok(bytes)
    }

    /// The inverse of [`to_bytes`](Self::to_bytes). No bytes make zero.
    pub fn from_bytes(bytes: &[u8], layout: ByteLayout) -> Result<Self> {
        LENGTH.check(bytes.len())?;
        let top = if layout.little_endian { bytes.last() } else { bytes.first() };
        let fill = if layout.signed && top.is_some_and(|&byte| byte >= 0x80) { 0xff } else { 0 };
        let mut words = natural::zeroed(bytes.len() / 8 + 1)?;
        for (i, word) in words.iter_mut().enumerate() {
            tick(i)?;
            let (width, mut chunk) = ((bytes.len() - 8 * i).min(8), [fill; 8]);
            *word = if layout.little_endian {
                chunk[..width].copy_from_slice(&bytes[8 * i..][..width]);
                u64::from_le_bytes(chunk)
            } else {
                chunk[8 - width..].copy_from_slice(&bytes[bytes.len() - 8 * i - width..][..width]);
                u64::from_be_bytes(chunk)
            };
        }
        Self::from_twos_complement(words)
    }

    /// From 64-bit words of the magnitude, least significant first.
    #[inline]
    pub(super) fn from_words(negative: bool, words: &[u64]) -> Result<Self> {
        let words = natural::significant(words);
        if bit_length(words) > MAX_BITS {
            return Err(VALUE.exceeded());
        }
        Self::from_parts(negative, natural::from_words(words)?).within_limit()
    }

    /// At least `len` words, the last of which holds only the sign.
    pub(super) fn to_twos_complement(&self, len: usize) -> Result<Limbs> {
        let magnitude = natural::to_words(&self.limbs)?;
        let mut words = natural::zeroed(len.max(magnitude.len() + 1))?;
        words[..magnitude.len()].copy_from_slice(&magnitude);
        if self.negative {
            negate(&mut words);
        }
        Ok(words)
    }

    pub(super) fn from_twos_complement(mut words: Limbs) -> Result<Self> {
        let negative = words.last().is_some_and(|word| word >> 63 == 1);
        if negative {
            negate(&mut words);
        }
        Self::from_words(negative, &words)
    }
}

fn negate(words: &mut [u64]) {
    let mut carry = true;
    for word in words {
        (*word, carry) = (!*word).overflowing_add(carry.into());
    }
}
