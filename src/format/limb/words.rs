//! Eight digits in a machine word.

use super::HALF;

const ONES: u64 = u64::from_le_bytes([1; 8]);

#[cfg(any(test, not(target_arch = "x86_64")))]
#[inline(always)]
pub(crate) fn read(digits: &[u8; 16], mask: u8) -> u64 {
    read_first(digits, 16, mask)
}

/// The value of the first `count` digits of `bytes`, 1 to 16 of them.
#[inline(always)]
pub(crate) fn read_first(bytes: &[u8], count: usize, mask: u8) -> u64 {
    let mask = ONES * u64::from(mask);
    let Some(&first) = bytes.first_chunk() else {
        return bytes[..count].iter().fold(0, |n, &c| n * 10 + ((u64::from(c) ^ mask) & 15));
    };
    // Loads a whole word, and shifts out what is not wanted of it.
    let high = read_word((u64::from_le_bytes(first) ^ mask) << (8 * (count.wrapping_neg() % 8)));
    match bytes[..count].last_chunk() {
        Some(&last) if count > 8 => high * HALF + read_word(u64::from_le_bytes(last) ^ mask),
        _ => high,
    }
}

/// Adds neighbours into pairs, fours and then all eight, with one multiplication each.
#[inline(always)]
fn read_word(ascii: u64) -> u64 {
    let pairs = (ascii & (15 * ONES)).wrapping_mul(10 << 8 | 1) >> 8;
    let fours = (pairs & 0x00ff_00ff_00ff_00ff).wrapping_mul(100 << 16 | 1) >> 16;
    (fours & 0x0000_ffff_0000_ffff).wrapping_mul(10_000 << 32 | 1) >> 32
}

/// Splits each half into fours, pairs and single digits, dividing all lanes at once.
#[cfg(any(test, not(target_arch = "x86_64")))]
#[inline(always)]
pub(crate) fn write(limb: u64, mask: u8) -> [u8; 16] {
    let word = |n: u64| {
        let fours = (n / 10_000) | (n % 10_000) << 32;
        let high = (fours * 10_486) >> 20 & 0x0000_007f_0000_007f;
        let pairs = high | (fours - high * 100) << 16;
        let tens = (pairs * 103) >> 10 & 0x000f_000f_000f_000f;
        u128::from((tens | (pairs - tens * 10) << 8) ^ (ONES * u64::from(b'0' ^ mask)))
    };
    (word(limb / HALF) | word(limb % HALF) << 64).to_le_bytes()
}
