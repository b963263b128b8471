//! The binary format in which PostgreSQL receives a `numeric`. The server reads it faster than text.
//!
//! It is a sequence of big-endian 16-bit words: the number of groups, the position of the first, the sign
//! and the decimal places, and then the groups. Each group is four digits, and the one before the point has
//! position 0.

use super::Decimal;

const HEADER_LEN: usize = 8;
const NEGATIVE: u16 = 0x4000;

/// An integer times 10^−`shift`, shown with `places` decimal places. It must be in the range of `numeric`.
pub(crate) struct Message<'a, N> {
    pub n: &'a N,
    pub shift: i32,
    pub places: usize,
}

impl<N: Decimal> Message<'_, N> {
    /// The zeros that fill the last group.
    fn padding(&self) -> usize {
        (-i64::from(self.shift)).rem_euclid(4) as usize
    }

    fn group_count(&self) -> usize {
        (self.n.digit_count() + self.padding()).div_ceil(4)
    }

    /// The room that [`write`](Self::write) needs, which is more than the message takes.
    pub fn room(&self) -> usize {
        HEADER_LEN + 4 * self.group_count()
    }

    /// Writes the digits as text, and then packs each group into the start of their room.
    #[inline]
    pub fn write(&self, out: &mut [u8]) {
        let (count, (header, groups)) = (self.group_count(), out.split_at_mut(HEADER_LEN));
        let position = count as i64 - 1 + (-i64::from(self.shift)).div_euclid(4);
        let sign = if self.n.is_negative() { NEGATIVE } else { 0 };
        let words = [count as u16, position as u16, sign, self.places as u16];
        header.copy_from_slice(words.map(u16::to_be_bytes).as_flattened());

        let end = groups.len() - self.padding();
        groups[..4].fill(b'0');
        groups[end..].fill(b'0');
        self.n.write_digits(&mut groups[end - self.n.digit_count()..end], 0);
        for i in 0..count {
            // Joins the four digits into two pairs, and the pairs into one number.
            let digits =
                u32::from_le_bytes(*groups[4 * i..].first_chunk().expect("it has four digits"));
            let pairs = ((digits & 0x0f0f_0f0f).wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff;
            let group = (pairs.wrapping_mul(100 << 16 | 1) >> 16) as u16;
            groups[2 * i..][..2].copy_from_slice(&group.to_be_bytes());
        }
    }
}
