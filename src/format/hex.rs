//! Base 16, to and from 64-bit words, a word at a time.

use crate::Result;
use crate::interrupt::tick;

const ONES: u64 = u64::from_le_bytes([1; 8]);

/// Digits in a word.
pub(crate) const WIDTH: usize = 16;

/// Writes lower-case digits. `out` has just the room that `words` need, and at least one byte.
#[inline(always)]
pub(crate) fn write(words: &[u64], out: &mut [u8]) {
    let (top, full) = out.as_rchunks_mut();
    full.iter_mut().rev().zip(words).for_each(|(digits, &word)| *digits = write_word(word));
    let first = write_word(words.last().copied().unwrap_or(0));
    top.copy_from_slice(&first[WIDTH - top.len()..]);
}

/// Fills as many of `words` as `text` needs, and says whether it is one or more digits and no more.
#[inline(always)]
pub(crate) fn read(text: &[u8], words: &mut [u64]) -> Result<bool> {
    let (top, full) = text.as_rchunks();
    for (i, (word, digits)) in words.iter_mut().zip(full.iter().rev()).enumerate() {
        tick(i)?;
        let Some(value) = read_word(digits) else { return Ok(false) };
        *word = value;
    }
    if top.is_empty() {
        return Ok(!full.is_empty());
    }
    let first = text.first_chunk().copied().unwrap_or_else(|| {
        let mut padded = [b'0'; WIDTH];
        padded[..top.len()].copy_from_slice(top);
        padded
    });
    let Some(value) = read_word(&first) else { return Ok(false) };
    words[full.len()] = value >> (4 * (WIDTH - top.len()));
    Ok(true)
}

/// Spreads each half of the word over eight bytes, and makes characters of them all at once.
#[inline(always)]
fn write_word(word: u64) -> [u8; 16] {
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
fn read_word(text: &[u8; 16]) -> Option<u64> {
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
