//! Conversions with floats.

use std::str::FromStr;

use super::LexInt;
use crate::format::text;
use crate::{Error, Result, memory};

/// The digits of `f64::MAX`.
const MAX_FLOAT_DIGITS: usize = 309;

/// The exact value of a whole float, so `1e23` gives 99999999999999991611392.
impl TryFrom<f64> for LexInt {
    type Error = Error;

    fn try_from(x: f64) -> Result<Self> {
        if !x.is_finite() {
            Err(Error::OutOfRange("an integer"))
        } else if x.fract() != 0.0 {
            Err(Error::Argument("the value has a fraction"))
        } else if x.abs() < i128::MAX as f64 {
            Ok((x as i128).into())
        } else {
            memory::format(format_args!("{x:.0}"))?.parse()
        }
    }
}

impl LexInt {
    /// The nearest `f64`, or `None` if the value is beyond its range.
    pub fn to_f64(&self) -> Option<f64> {
        self.nearest().filter(|x: &f64| x.is_finite())
    }

    /// The nearest `f32`, or `None` if the value is beyond its range.
    pub fn to_f32(&self) -> Option<f32> {
        self.nearest().filter(|x: &f32| x.is_finite())
    }

    /// The standard library's parser rounds correctly, and only once.
    fn nearest<F: FromStr>(&self) -> Option<F> {
        let mut room = [0; 1 + MAX_FLOAT_DIGITS];
        let digits = room.get_mut(..text::len(self))?;
        text::write(self, digits);
        str::from_utf8(digits).ok()?.parse().ok()
    }
}
