//! What a form needs of a number to write it.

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
