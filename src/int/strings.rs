//! Text and keys as `String`s.

use std::fmt::{self, Debug, Display, Formatter};
use std::str::FromStr;

use super::LexInt;
use crate::format::{Decimal, key, portable, text};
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
        Self::from_decimal(key::decode(key.as_ref())?)
    }

    /// The portable key, which also sorts by magnitude under language collations.
    pub fn to_portable_key(&self) -> String {
        ascii(portable::len(self), |out| portable::write(self, out))
    }

    /// The value of a portable key. Each value has one, and anything else is refused.
    pub fn from_portable_key(key: impl AsRef<[u8]>) -> Result<Self> {
        portable::decode(key.as_ref())
    }
}

/// Takes what [`text::parse`] takes.
impl FromStr for LexInt {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        text::parse(text.as_bytes())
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
