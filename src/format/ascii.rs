//! Runs of ASCII digits, and the blanks and signs around them.

/// The position of the first byte that, XORed with `mask`, is not an ASCII digit.
#[inline]
pub(super) fn first_non_digit(bytes: &[u8], mask: u8) -> Option<usize> {
    const LANES: usize = 16;
    let bad = |byte: &u8| (byte ^ mask).wrapping_sub(b'0') > 9;
    // No early exit inside a block, so that it compiles to vector instructions.
    let clean = |block: &[u8; LANES]| !block.iter().fold(false, |any, byte| any | bad(byte));
    let (blocks, _) = bytes.as_chunks::<LANES>();
    let good = blocks.iter().take_while(|block| clean(block)).count();
    if good == blocks.len() && bytes.last_chunk().is_some_and(clean) {
        return None;
    }
    bytes[good * LANES..].iter().position(bad).map(|i| good * LANES + i)
}

/// The value of a run of ASCII digits, each XORed with `mask`. It saturates.
pub(super) fn read_count(digits: &[u8], mask: u8) -> usize {
    let step =
        |n: usize, byte: &u8| n.saturating_mul(10).saturating_add(usize::from((byte ^ mask) & 15));
    digits.iter().fold(0, step)
}

/// Writes `count` in decimal so that it fills `out`, each digit XORed with `mask`.
pub(super) fn write_count(mut count: usize, out: &mut [u8], mask: u8) {
    for byte in out.iter_mut().rev() {
        *byte = (b'0' + (count % 10) as u8) ^ mask;
        count /= 10;
    }
}

/// The number of decimal digits in a count that is not zero.
pub(super) fn count_width(count: usize) -> usize {
    count.ilog10() as usize + 1
}

/// Removes what C's `isspace` matches, which unlike Rust's ASCII test includes the vertical tab.
pub(crate) fn trim(text: &[u8]) -> &[u8] {
    let solid = |byte: &u8| !matches!(byte, b' ' | b'\t'..=b'\r');
    let start = text.iter().position(solid).unwrap_or(text.len());
    &text[start..text.iter().rposition(solid).map_or(start, |last| last + 1)]
}

pub(crate) fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'+' | b'-'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}
