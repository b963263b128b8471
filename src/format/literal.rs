//! Numeric literals other than plain digits, such as `1e6`, `1_000` and `0xff`.

use super::ascii::{read_count, split_sign, trim};
use super::{Decimal, Digits, damage};
use crate::interrupt::tick;
use crate::limits::{Limit, TEXT, VALUE};
use crate::{Cause, Error, Result, memory};

/// As in `numeric`. It stops a few bytes of input from asking for a huge value.
static EXPONENT: Limit = Limit::new("An exponent", 131_072, "places");

/// A number without its sign.
pub(crate) enum Magnitude<'a> {
    /// Decimal digits, to be followed by `zeros` more.
    Decimal { digits: Digits<'a>, zeros: usize },
    /// Digits of another base, perhaps with underscores between them.
    Prefixed { digits: &'a [u8], base: u32 },
}

/// Why reading stopped short of a number.
pub(crate) enum Stop<'a> {
    /// No literal goes on with `rest`, which may be empty.
    Before {
        rest: &'a [u8],
        after_digits: bool,
    },
    Syntax(Cause),
    /// A limit, an interrupt or a lack of memory.
    Failed(Error),
}

impl From<Error> for Stop<'_> {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// Whether the number is negative, and its magnitude. Decimal digits are gathered in `room`, which
/// starts empty.
pub(crate) fn read<'a>(
    text: &'a [u8],
    room: &'a mut Vec<u8>,
) -> Result<(bool, Magnitude<'a>), Stop<'a>> {
    TEXT.check(text.len())?;
    let (negative, rest) = split_sign(trim(text));
    let mut scanner = Scanner { rest };
    let base = match rest {
        [b'0', b'x' | b'X', ..] => 16,
        [b'0', b'o' | b'O', ..] => 8,
        [b'0', b'b' | b'B', ..] => 2,
        _ => {
            let (digits, zeros) = scanner.decimal(0, room)?;
            return match damage::find(rest, digits.digit_count() + zeros) {
                Some(cause) => Err(Stop::Syntax(cause)),
                None => Ok((negative, Magnitude::Decimal { digits, zeros })),
            };
        }
    };
    scanner.rest = rest[2..].strip_prefix(b"_").unwrap_or(&rest[2..]);
    let digits = scanner.run(base)?;
    scanner.finish(digits)?;
    Ok((negative, Magnitude::Prefixed { digits, base }))
}

/// The same for a decimal number times 10^`places`. The caller expects a fraction, so `12.000` is twelve.
pub(crate) fn read_shifted<'a>(
    text: &'a [u8],
    places: i32,
    room: &'a mut Vec<u8>,
) -> Result<(bool, Magnitude<'a>), Stop<'a>> {
    TEXT.check(text.len())?;
    let (negative, rest) = split_sign(trim(text));
    let (digits, zeros) = Scanner { rest }.decimal(places as isize, room)?;
    Ok((negative, Magnitude::Decimal { digits, zeros }))
}

struct Scanner<'a> {
    rest: &'a [u8],
}

impl<'a> Scanner<'a> {
    /// The digits, and how many zeros follow them.
    fn decimal(
        &mut self,
        mut exponent: isize,
        digits: &'a mut Vec<u8>,
    ) -> Result<(Digits<'a>, usize), Stop<'a>> {
        let whole = self.run(10)?;
        let fraction = if self.take(b".") { self.run(10)? } else { &[] };
        let mantissa = if whole.is_empty() { fraction } else { whole };
        if !mantissa.is_empty() && self.take(b"eE") {
            exponent += self.exponent()?;
        }
        self.finish(mantissa)?;

        memory::reserve(digits, whole.len() + fraction.len())?;
        append_digits(digits, whole)?;
        let point = digits.len() as isize + exponent;
        append_digits(digits, fraction)?;
        let (kept, dropped) = digits.split_at((point.max(0) as usize).min(digits.len()));
        if dropped.iter().any(|&byte| byte != b'0') {
            return Err(Stop::Syntax(Cause::Fraction));
        }
        let Some(start) = kept.iter().position(|&byte| byte != b'0') else {
            return Ok((Digits::ZERO, 0));
        };
        VALUE.check(point as usize - start)?;
        let digits = Digits { bytes: &kept[start..], mask: 0, negative: false };
        Ok((digits, point as usize - kept.len()))
    }

    fn exponent(&mut self) -> Result<isize, Stop<'a>> {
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
    fn run(&mut self, base: u32) -> Result<&'a [u8], Stop<'a>> {
        let is_digit = |byte: &u8| char::from(*byte).is_digit(base);
        let mut len = 0;
        while let Some(byte) = self.rest.get(len) {
            tick(len)?;
            if *byte == b'_' && (len == 0 || !self.rest.get(len + 1).is_some_and(is_digit)) {
                return Err(Stop::Syntax(Cause::Underscore));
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
    fn finish(&self, digits: &[u8]) -> Result<(), Stop<'a>> {
        if self.rest.is_empty() && !digits.is_empty() {
            return Ok(());
        }
        Err(Stop::Before { rest: self.rest, after_digits: !digits.is_empty() })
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
