//! Text and keys as `String`s.

use std::fmt::{self, Debug, Display, Formatter};
use std::str::FromStr;

use super::{LexInt, or_panic};
use crate::format::digest::digest;
use crate::format::literal::{self, Magnitude};
use crate::format::{Decimal, diagnosis, key, portable, text};
use crate::{Error, Result};

fn ascii(len: usize, write: impl FnOnce(&mut [u8])) -> String {
    let mut bytes = vec![0; len];
    write(&mut bytes);
    String::from_utf8(bytes).expect("digits and keys are ASCII")
}

impl LexInt {
    /// The key, which sorts by magnitude wherever bytes are compared.
    pub fn to_key(&self) -> String {
        ascii(key::len(self), |out| key::write(self, out))
    }

    /// The value of a key. Each value has one key, and anything else is refused.
    pub fn from_key(key: impl AsRef<[u8]>) -> Result<Self> {
        let key = key.as_ref();
        Self::from_decimal(key::read(key).map_err(|flaw| diagnosis::of_key(key, flaw))?)
    }

    /// The portable key, which also sorts by magnitude under language collations.
    pub fn to_portable_key(&self) -> String {
        ascii(portable::len(self), |out| portable::write(self, out))
    }

    /// The value of a portable key. Each value has one, and anything else is refused.
    pub fn from_portable_key(key: impl AsRef<[u8]>) -> Result<Self> {
        let (key, mut room) = (key.as_ref(), Vec::new());
        let digits = portable::read(key, &mut room)?;
        Self::from_decimal(digits.map_err(|flaw| diagnosis::of_portable_key(key, flaw))?)
    }

    /// The SHA-256 of the decimal text, as `lexint_digest` gives it in SQL.
    pub fn digest(&self) -> [u8; 32] {
        or_panic(digest(self.to_string().as_bytes()))
    }

    pub(crate) fn from_text(text: &[u8]) -> Result<Self> {
        if let Some(digits) = text::plain(text) {
            return Self::from_decimal(digits);
        }
        let mut room = Vec::new();
        let (negative, magnitude) =
            literal::read(text, &mut room).map_err(|stop| diagnosis::of_number(text, stop))?;
        Ok(Self::from_magnitude(magnitude)?.with_sign(negative))
    }

    pub(crate) fn from_magnitude(magnitude: Magnitude<'_>) -> Result<Self> {
        match magnitude {
            Magnitude::Decimal { digits, zeros: 0 } => Self::from_decimal(digits),
            Magnitude::Decimal { digits, zeros } => Self::from_decimal(digits)?.times_pow10(zeros),
            Magnitude::Prefixed { digits, base } => Self::from_ascii(digits, base),
        }
    }
}

/// Takes what [`text::parse`](crate::format::text::parse) takes.
impl FromStr for LexInt {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::from_text(text.as_bytes())
    }
}

impl Display for LexInt {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad_integral(
            !self.negative,
            "",
            &ascii(self.digit_count(), |out| self.write_digits(out, 0)),
        )
    }
}

impl Debug for LexInt {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
