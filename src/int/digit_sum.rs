//! Sums and differences of long values, straight from digits to digits.
//!
//! Converting both operands to limbs and back would take several times as long as the sum itself. Here
//! a word holds eight digits, one in each byte, and the processor's own carries run between them.

use crate::MAX_DIGITS;
use crate::format::{Decimal, Digits};
use crate::natural::LIMB_DIGITS;

const ONES: u64 = u64::from_le_bytes([1; 8]);

/// A sum whose sign and length are known, and whose digits are computed as they are written.
#[doc(hidden)]
pub struct DigitSum<'a> {
    /// The operand of greater magnitude, and the other.
    large: Digits<'a>,
    small: Digits<'a>,
    count: usize,
}

impl<'a> DigitSum<'a> {
    /// `a + b`, unless both are short, or the leading digits leave the length of the result open.
    #[inline]
    pub fn new(a: Digits<'a>, b: Digits<'a>) -> Option<Self> {
        let rest = a.digit_count().max(b.digit_count()).checked_sub(LIMB_DIGITS)?;
        let top = |n: Digits<'_>| {
            if n.digit_count() > rest { n.leading(n.digit_count() - rest) } else { 0 }
        };
        let ((large, x), (small, y)) = match ((a, top(a)), (b, top(b))) {
            (a, b) if a.1 >= b.1 => (a, b),
            (a, b) => (b, a),
        };
        // The other digits carry or borrow one at most.
        let least =
            if a.is_negative() == b.is_negative() { x + y } else { (x - y).checked_sub(1)? };
        let count =
            rest + least.checked_ilog10().filter(|&log| log == (least + 1).ilog10())? as usize + 1;
        (count <= MAX_DIGITS).then_some(Self { large, small, count })
    }

    #[inline(always)]
    fn write_with(&self, out: &mut [u8], mask: u8, step: impl Fn(u64, u64, bool) -> (u64, bool)) {
        let ((a, a_mask), (b, b_mask)) = (self.large.bytes(), self.small.bytes());
        let read = |digits: [u8; 8], mask: u8| {
            (u64::from_be_bytes(digits) ^ (ONES * u64::from(mask))) & (15 * ONES)
        };
        let mut carry = false;
        let mut next = |x: [u8; 8], y: [u8; 8]| {
            let word;
            (word, carry) = step(read(x, a_mask), read(y, b_mask), carry);
            // Each byte is now its digit, or that plus 246.
            let digits = (word & (15 * ONES)) - (word >> 4 & (6 * ONES));
            (digits ^ (ONES * u64::from(b'0' ^ mask))).to_be_bytes()
        };
        let (first, words) = out.as_rchunks_mut::<8>();
        let shared = words.len().min(b.len() / 8);
        let mut words = words.iter_mut().rev();
        let pairs = a.as_rchunks().1.iter().rev().zip(b.as_rchunks().1.iter().rev());
        for ((x, y), word) in pairs.take(shared).zip(words.by_ref()) {
            *word = next(*x, *y);
        }
        for (word, i) in words.zip(shared..) {
            *word = next(padded(a, a_mask, i), padded(b, b_mask, i));
        }
        let i = self.count / 8;
        first.copy_from_slice(&next(padded(a, a_mask, i), padded(b, b_mask, i))[8 - first.len()..]);
    }
}

/// The eight digits that end `8 · i` places from the end, with zeros where there are none.
#[inline(always)]
fn padded(digits: &[u8], mask: u8, i: usize) -> [u8; 8] {
    let start = &digits[..digits.len().saturating_sub(8 * i)];
    let zero = u64::from(b'0' ^ mask) * ONES;
    let short =
        || start.iter().fold(zero, |word, &digit| word << 8 | u64::from(digit)).to_be_bytes();
    start.last_chunk().copied().unwrap_or_else(short)
}

impl Decimal for DigitSum<'_> {
    fn is_negative(&self) -> bool {
        self.large.is_negative()
    }

    fn digit_count(&self) -> usize {
        self.count
    }

    fn write_digits(&self, out: &mut [u8], mask: u8) {
        if self.large.is_negative() == self.small.is_negative() {
            // With 246 added to each byte, a sum of ten carries as one of 256 would.
            self.write_with(out, mask, |x, y, carry| (x + 246 * ONES).carrying_add(y, carry));
        } else {
            self.write_with(out, mask, u64::borrowing_sub);
        }
    }
}
