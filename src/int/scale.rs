//! Amounts that are counted in a small unit, as decimal fractions of a large one.

use super::LexInt;
use crate::format::{diagnosis, literal, scaled};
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
        let places = if self.is_zero() { places.max(0) } else { places };
        VALUE.check(places.unsigned_abs() as usize)?;
        let mut out = memory::zeroed(scaled::len(self, places))?;
        scaled::write(self, places, &mut out);
        Ok(String::from_utf8(out).expect("digits are ASCII"))
    }

    /// The inverse of [`scale`](Self::scale): the decimal number in `text`, times 10^`places`.
    ///
    /// A fraction that is left over is refused, with [`Cause::Fraction`](crate::Cause::Fraction).
    pub fn unscale(text: impl AsRef<[u8]>, places: i32) -> Result<Self> {
        let (text, mut room) = (text.as_ref(), Vec::new());
        let (negative, magnitude) = literal::read_shifted(text, places, &mut room)
            .map_err(|stop| diagnosis::of_number(text, stop))?;
        Ok(Self::from_magnitude(magnitude)?.with_sign(negative))
    }
}
