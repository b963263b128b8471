//! An integer times 10^−places, as decimal text with that many places after the point.

use super::{Decimal, text};

/// The length of the text. For zero, `places` must not be negative.
pub(crate) fn len(n: &impl Decimal, places: i32) -> usize {
    let shift = places.unsigned_abs() as usize;
    if places <= 0 {
        return text::len(n) + shift;
    }
    usize::from(n.is_negative()) + n.digit_count().max(shift + 1) + 1
}

/// Writes the text into `out`, which is [`len`] long.
pub(crate) fn write(n: &impl Decimal, places: i32, out: &mut [u8]) {
    out.fill(b'0');
    if places <= 0 {
        return text::write(n, &mut out[..text::len(n)]);
    }
    let (end, point) = (out.len() - 1, out.len() - 1 - places as usize);
    out[..usize::from(n.is_negative())].fill(b'-');
    n.write_digits(&mut out[end - n.digit_count()..end], 0);
    out.copy_within(point..end, point + 1);
    out[point] = b'.';
}
