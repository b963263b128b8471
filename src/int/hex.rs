//! Base 16, which needs only the conversion to and from words.

use super::LexInt;
use crate::Result;
use crate::format::hex;
use crate::natural::{self, Limbs};

/// A value ready to be written in lower-case digits, after a minus sign if negative.
pub(crate) struct Hex {
    negative: bool,
    words: Limbs,
}

impl Hex {
    #[inline]
    pub fn len(&self) -> usize {
        usize::from(self.negative) + natural::bit_length(&self.words).max(1).div_ceil(4) as usize
    }

    /// `out` is [`len`](Self::len) long.
    #[inline]
    pub fn write(&self, out: &mut [u8]) {
        out[0] = b'-';
        hex::write(&self.words, &mut out[usize::from(self.negative)..]);
    }
}

impl LexInt {
    #[inline]
    pub(crate) fn hex(&self) -> Result<Hex> {
        Ok(Hex { negative: self.negative, words: natural::to_words(&self.limbs)? })
    }

    /// `None` unless `text` is one or more digits and nothing else.
    pub(super) fn from_hex(text: &[u8]) -> Result<Option<Self>> {
        let mut words = natural::zeroed(text.len().div_ceil(hex::WIDTH))?;
        hex::read(text, &mut words)?.then(|| Self::from_words(false, &words)).transpose()
    }
}
