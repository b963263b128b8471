//! The spellings of a number other than plain digits, and the diagnosis of text that is none.

use super::{Digits, grouped, key, portable, read_count};
use crate::interrupt::tick;
use crate::limits::{Limit, TEXT, VALUE};
use crate::{Cause, Error, LexInt, Notation, Result, memory};

/// As in `numeric`. It stops a few bytes of input from asking for a huge value.
static EXPONENT: Limit = Limit::new("An exponent", 131_072, "places");

pub(super) fn parse(text: &[u8]) -> Result<LexInt> {
    TEXT.check(text.len())?;
    let (negative, rest) = split_sign(trim(text));
    let mut scanner = Scanner { text, rest };
    let base = match rest {
        [b'0', b'x' | b'X', ..] => 16,
        [b'0', b'o' | b'O', ..] => 8,
        [b'0', b'b' | b'B', ..] => 2,
        _ => return Ok(scanner.decimal()?.with_sign(negative)),
    };
    scanner.rest = rest[2..].strip_prefix(b"_").unwrap_or(&rest[2..]);
    let digits = scanner.run(base)?;
    scanner.finish(digits)?;
    Ok(LexInt::from_ascii(digits, base)?.with_sign(negative))
}

/// Removes what C's `isspace` matches, which unlike Rust's ASCII test includes the vertical tab.
pub(crate) fn trim(text: &[u8]) -> &[u8] {
    let solid = |byte: &u8| !matches!(byte, b' ' | b'\t'..=b'\r');
    let start = text.iter().position(solid).unwrap_or(text.len());
    &text[start..text.iter().rposition(solid).map_or(start, |last| last + 1)]
}

pub(crate) fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'+' | b'-'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}

struct Scanner<'a> {
    text: &'a [u8],
    rest: &'a [u8],
}

impl<'a> Scanner<'a> {
    fn decimal(&mut self) -> Result<LexInt> {
        let whole = self.run(10)?;
        let fraction = if self.take(b".") { self.run(10)? } else { &[] };
        let mantissa = if whole.is_empty() { fraction } else { whole };
        let mut exponent = 0;
        if !mantissa.is_empty() && self.take(b"eE") {
            exponent = self.exponent()?;
        }
        self.finish(mantissa)?;

        let mut digits = memory::with_capacity(whole.len() + fraction.len())?;
        append_digits(&mut digits, whole)?;
        let point = digits.len() as isize + exponent;
        append_digits(&mut digits, fraction)?;
        let (kept, dropped) = digits.split_at((point.max(0) as usize).min(digits.len()));
        if dropped.iter().any(|&byte| byte != b'0') {
            return Err(self.refuse(Cause::Fraction));
        }
        let Some(start) = kept.iter().position(|&byte| byte != b'0') else {
            return Ok(LexInt::ZERO);
        };
        VALUE.check(point as usize - start)?;
        let n = LexInt::from_decimal(Digits { bytes: &kept[start..], mask: 0, negative: false })?;
        n.times_pow10(point as usize - kept.len())
    }

    fn exponent(&mut self) -> Result<isize> {
        let negative;
        (negative, self.rest) = split_sign(self.rest);
        let run = self.run(10)?;
        self.finish(run)?;
        let mut digits = memory::with_capacity(run.len())?;
        append_digits(&mut digits, run)?;
        let places = read_count(&digits, 0);
        EXPONENT.check(places)?;
        Ok(if negative { -(places as isize) } else { places as isize })
    }

    fn take(&mut self, any_of: &[u8]) -> bool {
        let found = self.rest.first().is_some_and(|byte| any_of.contains(byte));
        self.rest = &self.rest[usize::from(found)..];
        found
    }

    /// Takes digits with single underscores between them.
    fn run(&mut self, base: u32) -> Result<&'a [u8]> {
        let is_digit = |byte: &u8| char::from(*byte).is_digit(base);
        let mut len = 0;
        while let Some(byte) = self.rest.get(len) {
            tick(len)?;
            if *byte == b'_' && (len == 0 || !self.rest.get(len + 1).is_some_and(is_digit)) {
                return Err(self.refuse(Cause::Underscore));
            } else if *byte != b'_' && !is_digit(byte) {
                break;
            }
            len += 1;
        }
        let run;
        (run, self.rest) = self.rest.split_at(len);
        Ok(run)
    }

    /// Checks that the number has `digits` and that nothing follows it.
    fn finish(&self, digits: &[u8]) -> Result<()> {
        if self.rest.is_empty() && !digits.is_empty() {
            return Ok(());
        }
        let word = |word: &str| self.rest.eq_ignore_ascii_case(word.as_bytes());
        Err(self.refuse(match Cause::at(self.rest) {
            _ if key::is_valid(self.text) || portable::is_valid(self.text) => Cause::KeyGiven,
            _ if digits.is_empty() && ["nan", "inf", "infinity"].into_iter().any(word) => {
                Cause::NotFinite
            }
            Cause::Character(c)
                if !digits.is_empty()
                    && (matches!(c, ',' | '.') || grouped::is_separator(c))
                    && self.rest.get(c.len_utf8()).is_some_and(u8::is_ascii_digit) =>
            {
                Cause::Grouped
            }
            cause => cause,
        }))
    }

    fn refuse(&self, cause: Cause) -> Error {
        Error::syntax(Notation::Number, self.text, cause)
    }
}

fn append_digits(digits: &mut Vec<u8>, run: &[u8]) -> Result<()> {
    for (i, &byte) in run.iter().enumerate() {
        tick(i)?;
        if byte != b'_' {
            digits.push(byte);
        }
    }
    Ok(())
}
