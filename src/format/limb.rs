//! Sixteen digits to a limb and back, eight digits to a machine word.

const ONES: u64 = u64::from_le_bytes([1; 8]);
const HALF: u64 = 100_000_000;

/// The value of up to 16 digits at the start of `bytes`, each XORed with `mask`.
#[inline(always)]
pub(crate) fn read(bytes: &[u8], count: usize, mask: u8) -> u64 {
    let mask = ONES * u64::from(mask);
    // Loads a whole word where there is one, and shifts out what lies past the digits.
    let first = |count: usize| match bytes.first_chunk() {
        Some(word) => read_word((u64::from_le_bytes(*word) ^ mask) << (8 * (8 - count))),
        None => bytes[..count].iter().fold(0, |n, &c| n * 10 + ((u64::from(c) ^ mask) & 15)),
    };
    match bytes[..count].last_chunk() {
        Some(last) if count > 8 => {
            first(count - 8) * HALF + read_word(u64::from_le_bytes(*last) ^ mask)
        }
        _ => first(count),
    }
}

/// Adds neighbours into pairs, fours and then all eight, with one multiplication each.
#[inline(always)]
fn read_word(ascii: u64) -> u64 {
    let pairs = (ascii & (15 * ONES)).wrapping_mul(10 << 8 | 1) >> 8;
    let fours = (pairs & 0x00ff_00ff_00ff_00ff).wrapping_mul(100 << 16 | 1) >> 16;
    (fours & 0x0000_ffff_0000_ffff).wrapping_mul(10_000 << 32 | 1) >> 32
}

/// The 16 digits of a limb, each XORed with `mask`, the first in the lowest byte.
#[inline(always)]
pub(crate) fn write(limb: u64, mask: u8) -> u128 {
    let ascii = ONES * u64::from(b'0' ^ mask);
    u128::from(write_word(limb / HALF) ^ ascii) | u128::from(write_word(limb % HALF) ^ ascii) << 64
}

/// Splits eight digits into fours, pairs and single digits, dividing all lanes at once.
#[inline(always)]
fn write_word(n: u64) -> u64 {
    let high = u64::from(n as u32 / 10_000);
    let fours = high | (n - high * 10_000) << 32;
    let high = (fours * 10_486) >> 20 & 0x0000_007f_0000_007f;
    let pairs = high | (fours - high * 100) << 16;
    let high = (pairs * 103) >> 10 & 0x000f_000f_000f_000f;
    high | (pairs - high * 10) << 8
}
