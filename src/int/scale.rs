//! Amounts that are counted in a small unit, as decimal fractions of a large one.

use super::LexInt;
use crate::format::{Decimal, diagnosis, spelling, text};
use crate::limits::VALUE;
use crate::{Result, memory};

impl LexInt {
    /// `self` × 10^−`places` as exact decimal text, with that many places after the point.
    ///
    /// ```
    /// use lexint::LexInt;
    ///
    /// assert_eq!(LexInt::from(-50).scale(3)?, "-0.050");
    /// assert_eq!(LexInt::unscale("-0.05", 3)?, LexInt::from(-50));
    /// # Ok::<(), lexint::Error>(())
    /// ```
    pub fn scale(&self, places: i32) -> Result<String> {
        let shift = places.unsigned_abs() as usize;
        VALUE.check(shift)?;
        if places <= 0 {
            return text::format(&self.times_pow10(shift)?.within_limit()?);
        }
        let (sign, digits) = (usize::from(self.negative), self.digit_count());
        let end = sign + digits.max(shift + 1);
        let mut out = memory::zeroed(end + 1)?;
        out.fill(b'0');
        out[..sign].fill(b'-');
        self.write_digits(&mut out[end - digits..end], 0);
        out.copy_within(end - shift..end, end - shift + 1);
        out[end - shift] = b'.';
        Ok(String::from_utf8(out).expect("digits are ASCII"))
    }

    /// The inverse of [`scale`](Self::scale): the decimal number in `text`, times 10^`places`.
    ///
    /// A fraction that is left over is refused, with [`Cause::Fraction`](crate::Cause::Fraction).
    pub fn unscale(text: impl AsRef<[u8]>, places: i32) -> Result<Self> {
        let (text, mut room) = (text.as_ref(), Vec::new());
        let (negative, magnitude) = spelling::read_shifted(text, places, &mut room)
            .map_err(|stop| diagnosis::of_number(text, stop))?;
        Ok(Self::from_magnitude(magnitude)?.with_sign(negative))
    }
}
