//! Digits in other bases, as text or as numbers.

use super::LexInt;
use crate::format::ascii::{split_sign, trim};
use crate::format::pieces;
use crate::interrupt::tick;
use crate::limits::{TEXT, check_log10};
use crate::natural::{self, BASE, Radix};
use crate::{Cause, Error, Notation, Result, memory};

/// A base, and how many of its digits fit a limb.
#[derive(Clone, Copy)]
struct Packing {
    base: u64,
    per_limb: usize,
    limb_base: u64,
}

impl Packing {
    fn new(base: u32) -> Result<Self> {
        if base < 2 {
            return Err(Error::Argument("base must be at least 2"));
        }
        let base = u64::from(base);
        let per_limb = BASE.ilog(base);
        Ok(Self { base, per_limb: per_limb as usize, limb_base: base.pow(per_limb) })
    }

    fn for_text(base: u32) -> Result<Self> {
        check_text_base(base)?;
        Self::new(base)
    }

    /// The digits of `n`, most significant first, after `margin` unused places.
    fn unpack<T: Clone + Default>(
        self,
        n: &LexInt,
        margin: usize,
        digit: impl Fn(u64) -> T,
    ) -> Result<Vec<T>> {
        let limbs = natural::convert(&n.limbs, BASE, Radix::new(self.limb_base))?;
        let limbs = if limbs.is_empty() { &[0] } else { &limbs[..] };
        let top_digits = limbs[limbs.len() - 1].max(1).ilog(self.base) as usize + 1;
        let mut out = memory::zeroed(margin + (limbs.len() - 1) * self.per_limb + top_digits)?;
        let shift = self.base.is_power_of_two().then_some(self.base.trailing_zeros());
        for (i, (places, &limb)) in out[margin..].rchunks_mut(self.per_limb).zip(limbs).enumerate()
        {
            tick(i)?;
            let mut rest = limb;
            for place in places.iter_mut().rev() {
                let next = shift.map_or_else(|| rest / self.base, |shift| rest >> shift);
                *place = digit(rest - next * self.base);
                rest = next;
            }
        }
        Ok(out)
    }

    /// The value of `items`, most significant first. Those that have no `digit` are skipped.
    fn pack<T: Copy>(self, items: &[T], digit: impl Fn(T) -> Option<u32>) -> Result<LexInt> {
        let start = items.iter().position(|&item| digit(item).is_some_and(|digit| digit != 0));
        let items = &items[start.unwrap_or(items.len())..];
        let mut count = 0usize;
        for (i, &item) in items.iter().enumerate() {
            tick(i)?;
            count += usize::from(digit(item).is_some());
        }
        check_log10(0.0, count.saturating_sub(1) as f64 * (self.base as f64).log10())?;

        let mut limbs = natural::zeroed(count.div_ceil(self.per_limb))?;
        let mut digits = items.iter().filter_map(|&item| digit(item));
        for (i, limb) in limbs.iter_mut().enumerate().rev() {
            tick(i)?;
            let width = self.per_limb.min(count - i * self.per_limb);
            *limb =
                digits.by_ref().take(width).fold(0, |n, digit| n * self.base + u64::from(digit));
        }
        LexInt::from_parts(false, natural::convert(&limbs, self.limb_base, Radix::DECIMAL)?)
            .within_limit()
    }
}

/// Up to this base a letter's case does not matter.
const MAX_CASELESS: u32 = 36;

fn check_text_base(base: u32) -> Result<()> {
    if !(2..=62).contains(&base) {
        return Err(Error::Argument("base must be between 2 and 62"));
    }
    Ok(())
}

fn symbol(digit: u64, base: u32) -> u8 {
    let symbol = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"[digit as usize];
    if base <= MAX_CASELESS { symbol.to_ascii_lowercase() } else { symbol }
}

fn digit(symbol: u8, base: u32) -> Option<u32> {
    let past_upper_case = if base > MAX_CASELESS && symbol.is_ascii_lowercase() { 26 } else { 0 };
    Some(char::from(symbol).to_digit(MAX_CASELESS)? + past_upper_case).filter(|&digit| digit < base)
}

/// What keeps `text` from being digits of the base, if anything does.
fn flaw(text: &[u8], base: u32) -> Result<Option<Cause>> {
    let valid = pieces::run_len(text, |byte| digit(byte, base).is_some())?;
    Ok((valid < text.len() || valid == 0).then(|| Cause::at(&text[valid..])))
}

/// The same for pairs of hex digits between colons. Long ones are printed over several lines.
fn flaw_in_pairs(text: &[u8]) -> Result<Option<Cause>> {
    for (i, pair) in text.split(|&byte| byte == b':').map(trim).enumerate() {
        tick(i)?;
        let cause = if pair.len() == 2 { flaw(pair, 16)? } else { Some(Cause::ColonGroup) };
        if cause.is_some() {
            return Ok(cause);
        }
    }
    Ok(None)
}

impl LexInt {
    /// The value in a base from 2 to 62, with a minus sign if negative.
    ///
    /// The digits are `0-9a-z` up to base 36, and `0-9A-Za-z` from 37 on.
    pub fn to_base(&self, base: u32) -> Result<String> {
        let mut text;
        if base == 16 {
            let hex = self.hex()?;
            text = memory::zeroed(hex.len())?;
            hex.write(&mut text);
        } else {
            text = Packing::for_text(base)?
                .unpack(self, self.negative.into(), |digit| symbol(digit, base))?;
            text[..self.negative.into()].fill(b'-');
        }
        Ok(String::from_utf8(text).expect("digits are ASCII"))
    }

    /// Reads digits of a base from 2 to 62. Up to 36, they may be in either case.
    ///
    /// Surrounding white space, a sign, and the base's own prefix (`0x`, `0o`, `0b`) are allowed.
    /// The digits may be in lines of one length, with or without a backslash at the end of each, or in
    /// blocks of 2, 4, 8 or 16 between spaces. The first or the last piece may be shorter.
    /// Base 16 also takes pairs of digits between colons, as in `49:f1:00`.
    pub fn from_base(text: impl AsRef<[u8]>, base: u32) -> Result<Self> {
        check_text_base(base)?;
        let text = text.as_ref();
        TEXT.check(text.len())?;
        let (negative, digits) = split_sign(trim(text));
        let digits = match (base, digits) {
            (16, [b'0', b'x' | b'X', rest @ ..])
            | (8, [b'0', b'o' | b'O', rest @ ..])
            | (2, [b'0', b'b' | b'B', rest @ ..]) => rest,
            _ => digits,
        };
        if base == 16
            && let Some(n) = Self::from_hex(digits)?
        {
            return Ok(n.with_sign(negative));
        }
        let cause = match flaw(digits, base)? {
            Some(Cause::Character(':')) if base == 16 => flaw_in_pairs(digits)?,
            Some(gap @ Cause::Character(c)) if u8::try_from(c).is_ok_and(pieces::starts_gap) => {
                let margin = trim(text).len() - digits.len();
                pieces::flaw(digits, margin, gap, |byte| digit(byte, base).is_some())?
            }
            cause => cause,
        };
        if let Some(cause) = cause {
            return Err(Error::syntax(Notation::Number, text, cause));
        }
        Ok(Self::from_ascii(digits, base)?.with_sign(negative))
    }

    /// The value of the digits in `text`, skipping every other byte.
    pub(crate) fn from_ascii(text: &[u8], base: u32) -> Result<Self> {
        if base == 16
            && let Some(n) = Self::from_hex(text)?
        {
            return Ok(n);
        }
        Packing::for_text(base)?.pack(text, |byte| digit(byte, base))
    }

    /// The digits in any base from 2, most significant first. Zero has one; a negative is refused.
    pub fn to_digits(&self, base: u32) -> Result<Vec<u32>> {
        let packing = Packing::new(base)?;
        packing.unpack(self.unsigned()?, 0, |digit| digit as u32)
    }

    /// The inverse of [`to_digits`](Self::to_digits). No digits make zero.
    pub fn from_digits(digits: &[u32], base: u32) -> Result<Self> {
        let packing = Packing::new(base)?;
        if digits.iter().any(|&digit| digit >= base) {
            return Err(Error::Argument("each digit must be at least 0 and less than the base"));
        }
        packing.pack(digits, Some)
    }

    /// The digits in base 2^64, most significant first. Zero has one; a negative is refused.
    pub fn to_limbs(&self) -> Result<Vec<u64>> {
        let words = natural::to_words(&self.unsigned()?.limbs)?;
        let mut limbs = memory::zeroed(words.len().max(1))?;
        limbs.iter_mut().rev().zip(words).for_each(|(limb, word)| *limb = word);
        Ok(limbs)
    }

    /// The inverse of [`to_limbs`](Self::to_limbs). No limbs make zero.
    pub fn from_limbs(limbs: &[u64]) -> Result<Self> {
        let mut words = natural::copy(limbs)?;
        words.reverse();
        Self::from_words(false, &words)
    }

    fn unsigned(&self) -> Result<&Self> {
        if self.negative {
            return Err(Error::Argument("a negative number cannot be split into digits"));
        }
        Ok(self)
    }
}
