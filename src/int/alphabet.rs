//! Digits from any alphabet, such as Bitcoin's base 58.

use super::LexInt;
use crate::interrupt::tick;
use crate::limits::{Limit, TEXT};
use crate::{Cause, Error, Notation, Result, memory};

static ALPHABET: Limit = Limit::new("An alphabet", 65_536, "characters");

/// Each character with its value, in the order of the characters.
fn values_of(alphabet: &str) -> Result<Vec<(char, u32)>> {
    let base = alphabet.chars().take(ALPHABET.max() + 1).count();
    ALPHABET.check(base)?;
    let mut values = memory::with_capacity(base)?;
    values.extend(alphabet.chars().zip(0..));
    values.sort_unstable();
    if base < 2 {
        return Err(Error::Argument("alphabet must have at least two characters"));
    } else if values.windows(2).any(|pair| pair[0].0 == pair[1].0) {
        return Err(Error::Argument("alphabet must not repeat a character"));
    }
    Ok(values)
}

impl LexInt {
    /// The digits in the base of an alphabet, whose first character is zero. A negative is refused.
    pub fn to_alphabet(&self, alphabet: &str) -> Result<String> {
        let values = values_of(alphabet)?;
        let widest = values[values.len() - 1].0.len_utf8();
        let (whole, fraction) = self.log10();
        let count = (whole + fraction) / (values.len() as f64).log10() + 1.0;
        TEXT.check((count as usize).saturating_mul(widest))?;

        let mut symbols = memory::with_capacity(values.len())?;
        symbols.extend(alphabet.chars());
        let digits = self.to_digits(values.len() as u32)?;
        let room = memory::with_capacity(digits.len() * widest)?;
        let mut text = String::from_utf8(room).expect("it is empty");
        for (i, digit) in digits.into_iter().enumerate() {
            tick(i)?;
            text.push(symbols[digit as usize]);
        }
        Ok(text)
    }

    /// The inverse of [`to_alphabet`](Self::to_alphabet). Every character must be in the alphabet.
    pub fn from_alphabet(text: &str, alphabet: &str) -> Result<Self> {
        let values = values_of(alphabet)?;
        TEXT.check(text.len())?;
        let refuse = |cause| Error::syntax(Notation::Number, text.as_bytes(), cause);
        if text.is_empty() {
            return Err(refuse(Cause::NoDigits));
        }
        let mut digits = Vec::new();
        for (i, c) in text.chars().enumerate() {
            tick(i)?;
            let place = values.binary_search_by_key(&c, |&(symbol, _)| symbol);
            memory::push(&mut digits, values[place.map_err(|_| refuse(Cause::Character(c)))?].1)?;
        }
        Self::from_digits(&digits, values.len() as u32)
    }
}
