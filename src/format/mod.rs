//! The written forms of an integer, without copies.
//!
//! [`LexInt`](crate::LexInt) has a method for each form. This layer is for callers that own their
//! buffers: [`Digits`] borrows a number from its text or key, and each form can write any
//! [`Decimal`] into a slice.
//!
//! ```
//! use lexint::format::{key, text};
//!
//! let n = key::decode(b"!| km")?;
//! let mut out = vec![0; text::len(&n)];
//! text::write(&n, &mut out);
//! assert_eq!(out, b"-42");
//! # Ok::<(), lexint::Error>(())
//! ```

#![forbid(unsafe_code)]

mod digits;
pub mod grouped;
pub mod key;
mod limb;
pub mod portable;
mod signed_limbs;
pub(crate) mod spelling;
pub mod text;

pub use digits::Digits;
pub(crate) use signed_limbs::SignedLimbs;

/// An integer that can write out its decimal digits.
pub trait Decimal {
    /// Whether it is below zero.
    fn is_negative(&self) -> bool;

    /// The number of digits, without sign or leading zeros. Zero has one.
    fn digit_count(&self) -> usize;

    /// Fills `out`, which is [`digit_count`](Self::digit_count) long, with the ASCII digits, each
    /// XORed with `mask`.
    fn write_digits(&self, out: &mut [u8], mask: u8);
}

/// The position of the first byte that, XORed with `mask`, is not an ASCII digit.
#[inline]
fn first_non_digit(bytes: &[u8], mask: u8) -> Option<usize> {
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
fn read_count(digits: &[u8], mask: u8) -> usize {
    let step =
        |n: usize, byte: &u8| n.saturating_mul(10).saturating_add(usize::from((byte ^ mask) & 15));
    digits.iter().fold(0, step)
}

/// Writes `count` in decimal so that it fills `out`, each digit XORed with `mask`.
fn write_count(mut count: usize, out: &mut [u8], mask: u8) {
    for byte in out.iter_mut().rev() {
        *byte = (b'0' + (count % 10) as u8) ^ mask;
        count /= 10;
    }
}

/// The number of decimal digits in a count that is not zero.
fn count_width(count: usize) -> usize {
    count.ilog10() as usize + 1
}
