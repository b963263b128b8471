//! Base 16, a word at a time.

use super::LexInt;
use crate::Result;
use crate::interrupt::tick;
use crate::natural::{self, Limbs};

const ONES: u64 = u64::from_le_bytes([1; 8]);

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
        let (top, full) = out[usize::from(self.negative)..].as_rchunks_mut();
        full.iter_mut().rev().zip(&self.words).for_each(|(digits, &word)| *digits = write(word));
        let first = write(self.words.last().copied().unwrap_or(0));
        top.copy_from_slice(&first[16 - top.len()..]);
    }
}

impl LexInt {
    #[inline]
    pub(crate) fn hex(&self) -> Result<Hex> {
        Ok(Hex { negative: self.negative, words: natural::to_words(&self.limbs)? })
    }

    /// `None` unless `text` is one or more digits and nothing else.
    pub(super) fn from_hex(text: &[u8]) -> Result<Option<Self>> {
        let (top, full) = text.as_rchunks::<16>();
        let mut words = natural::zeroed(full.len() + 1)?;
        for (i, (word, digits)) in words.iter_mut().zip(full.iter().rev()).enumerate() {
            tick(i)?;
            let Some(value) = read(digits) else { return Ok(None) };
            *word = value;
        }
        let step = |n: u64, &byte: &u8| Some(n << 4 | u64::from(char::from(byte).to_digit(16)?));
        let Some(first) = top.iter().try_fold(0, step) else { return Ok(None) };
        words[full.len()] = first;
        (!text.is_empty()).then(|| Self::from_words(false, &words)).transpose()
    }
}

/// Spreads each half of the word over eight bytes, and makes characters of them all at once.
#[inline(always)]
fn write(word: u64) -> [u8; 16] {
    let half = |n: u64| {
        let fours = (n | n << 16) & 0x0000_ffff_0000_ffff;
        let pairs = (fours | fours << 8) & 0x00ff_00ff_00ff_00ff;
        let digits = (pairs | pairs << 4) & (15 * ONES);
        let letters = (digits + 6 * ONES) >> 4 & ONES;
        u128::from(digits + u64::from(b'0') * ONES + u64::from(b'a' - b'0' - 10) * letters)
    };
    (half(word >> 32) << 64 | half(word & 0xffff_ffff)).to_be_bytes()
}

#[inline(always)]
fn read(text: &[u8; 16]) -> Option<u64> {
    // No early exit, so that it compiles to vector instructions.
    let is_digit =
        |byte: u8| (byte.wrapping_sub(b'0') < 10) | ((byte | 0x20).wrapping_sub(b'a') < 6);
    let valid = text.iter().fold(true, |all, &byte| all & is_digit(byte));
    let half = |bytes: u64| {
        // Letters have bit 6 set, and low bits that are nine less than their value.
        let digits = (bytes & (15 * ONES)) + 9 * (bytes >> 6 & ONES);
        let pairs = (digits | digits >> 4) & 0x00ff_00ff_00ff_00ff;
        let fours = (pairs | pairs >> 8) & 0x0000_ffff_0000_ffff;
        (fours | fours >> 16) & 0xffff_ffff
    };
    let bytes = u128::from_be_bytes(*text);
    valid.then(|| half((bytes >> 64) as u64) << 32 | half(bytes as u64))
}
