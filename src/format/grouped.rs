//! Numbers as people write them: digits in groups, perhaps wrapped over lines.

use super::ascii::first_non_digit;
pub use super::readers::parse_grouped as parse;
use super::{Decimal, Digits, text};
use crate::interrupt::tick;
use crate::limits::{Limit, TEXT, VALUE};
use crate::{Cause, Error, Notation, Result, memory};

/// Room for any one character. It also keeps the longest result within what PostgreSQL can store.
static SEPARATOR: Limit = Limit::new("A separator", 8, "bytes");

/// Writes `n` with `separator` between groups of three digits.
pub fn format(n: &impl Decimal, separator: &str) -> Result<String> {
    check_separator(separator)?;
    let plain = text::format(n)?.into_bytes();
    let groups = (n.digit_count() - 1) / 3;
    let (first, rest) = plain.split_at(plain.len() - 3 * groups);
    let mut out = memory::with_capacity(plain.len() + groups * separator.len())?;
    out.extend(first);
    for (i, group) in rest.as_chunks::<3>().0.iter().enumerate() {
        tick(i)?;
        out.extend(separator.bytes().chain(*group));
    }
    Ok(String::from_utf8(out).expect("ASCII and whole separators are UTF-8"))
}

/// Gathers the digits of a grouped number in `digits`, which starts empty.
pub(crate) fn read<'a>(text: &str, separator: &str, digits: &'a mut Vec<u8>) -> Result<Digits<'a>> {
    check_separator(separator)?;
    TEXT.check(text.len())?;
    let refuse = |cause| Error::syntax(Notation::Number, text.as_bytes(), cause);
    let number = text.strip_prefix('\u{feff}').unwrap_or(text).trim();
    let unsigned = number.strip_prefix(['+', '-', '\u{2212}']).unwrap_or(number);
    let negative = number.starts_with(['-', '\u{2212}']);

    memory::reserve(digits, unsigned.len())?;
    let mut used = None;
    let mut tokens = Tokens { rest: unsigned, separator };
    let mut after_digit = false;
    for (i, token) in tokens.by_ref().enumerate() {
        tick(i)?;
        match token {
            Token::Digits(run) => digits.extend(run.as_bytes()),
            Token::Separator(_) if !after_digit => return Err(refuse(Cause::GroupSize)),
            Token::Separator(kind) if *used.get_or_insert(kind) != kind => {
                return Err(refuse(Cause::MixedSeparators));
            }
            Token::BlankLine => return Err(refuse(Cause::BlankLine)),
            Token::Separator(_) | Token::Wrap => {}
        }
        after_digit = matches!(token, Token::Digits(_)) || (after_digit && token == Token::Wrap);
    }
    if digits.is_empty() {
        return Err(refuse(Cause::at(tokens.rest.as_bytes())));
    }
    check_ending(tokens.rest, separator, used.is_some()).map_err(refuse)?;
    if let Some(kind) = used {
        let fits = |last, step| {
            groups_fit(Tokens { rest: unsigned, separator }, digits.len(), (last, step), kind)
        };
        // Tables print blocks between spaces, and the short block may be the first or the last.
        let in_blocks = |width| -> Result<bool> {
            let left_over = (digits.len() - 1) % width + 1;
            Ok(kind == Kind::Space && (fits(width, width)? || fits(left_over, width)?))
        };
        // "0,125" is a fraction in much of the world, and a grouped integer nowhere.
        if digits[0] == b'0' || !(fits(3, 3)? || fits(3, 2)? || in_blocks(5)? || in_blocks(10)?) {
            return Err(refuse(Cause::GroupSize));
        }
    }
    Ok(text::plain(digits).ok_or(VALUE.exceeded())?.with_sign(negative))
}

fn check_separator(separator: &str) -> Result<()> {
    SEPARATOR.check(separator.len())?;
    if separator.contains(|c: char| c.is_ascii_digit() || matches!(c, '\n' | '\r')) {
        return Err(Error::Argument("separator must not contain a digit or a line break"));
    }
    Ok(())
}

fn is_space(c: char) -> bool {
    matches!(c, ' ' | '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{205f}' | '\u{3000}')
}

fn is_apostrophe(c: char) -> bool {
    matches!(c, '\'' | '\u{2019}' | '\u{2bc}')
}

/// Whether `c` separates groups whatever separator is given.
pub(super) fn is_separator(c: char) -> bool {
    is_space(c) || is_apostrophe(c)
}

/// Allows nothing after the digits but a fraction of zeros.
fn check_ending(rest: &str, separator: &str, grouped: bool) -> Result<(), Cause> {
    let mark = if separator == "." { ',' } else { '.' };
    let fraction = rest.strip_prefix(mark).unwrap_or_default();
    let (places, after) =
        fraction.split_at(fraction.bytes().take_while(u8::is_ascii_digit).count());
    let after = if places.is_empty() { rest } else { after };
    match after.as_bytes() {
        [b'e' | b'E', b'+' | b'-' | b'0'..=b'9', ..] => Err(Cause::Exponent),
        _ if places.len() == 3 && !grouped => Err(Cause::AmbiguousMark),
        [_, ..] => Err(Cause::at(after.as_bytes())),
        [] if places.bytes().any(|digit| digit != b'0') => Err(Cause::Fraction),
        [] => Ok(()),
    }
}

/// Whether the separators stand `last` digits from the end and every `step` digits before that.
fn groups_fit(
    tokens: Tokens<'_>,
    mut left: usize,
    (last, step): (usize, usize),
    kind: Kind,
) -> Result<bool> {
    let due = |left: usize| left >= last && (left - last).is_multiple_of(step);
    let total = left;
    let mut separated = true;
    for (i, token) in tokens.enumerate() {
        tick(i)?;
        match token {
            Token::Digits(run) => {
                let skipped = (left - run.len() + 1..left).any(due);
                if skipped || (left < total && due(left) && !separated) {
                    return Ok(false);
                }
                left -= run.len();
                separated = false;
            }
            Token::Separator(_) if !due(left) => return Ok(false),
            Token::Separator(_) => separated = true,
            // Wrapping a line uses up the space it breaks at.
            Token::Wrap | Token::BlankLine => separated |= kind == Kind::Space,
        }
    }
    Ok(true)
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Given,
    Space,
    Apostrophe,
}

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    Digits(&'a str),
    Separator(Kind),
    Wrap,
    BlankLine,
}

/// Stops at the first character that is no token, leaving it in `rest`.
struct Tokens<'a> {
    rest: &'a str,
    separator: &'a str,
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let digits = first_non_digit(self.rest.as_bytes(), 0).unwrap_or(self.rest.len());
        let given = self.rest.strip_prefix(self.separator).filter(|_| !self.separator.is_empty());
        let (token, rest) = if digits > 0 {
            (Token::Digits(&self.rest[..digits]), &self.rest[digits..])
        } else if let Some(rest) = after_line_break(self.rest) {
            (if rest.starts_with(['\n', '\r']) { Token::BlankLine } else { Token::Wrap }, rest)
        } else if let Some(rest) = given {
            let blank = self.separator.chars().all(is_space);
            (Token::Separator(if blank { Kind::Space } else { Kind::Given }), rest)
        } else if let Some(rest) = self.rest.strip_prefix(is_space) {
            (Token::Separator(Kind::Space), rest)
        } else {
            (Token::Separator(Kind::Apostrophe), self.rest.strip_prefix(is_apostrophe)?)
        };
        self.rest = rest;
        Some(token)
    }
}

/// Skips a line break with its backslash, trailing blanks and the next line's indentation.
fn after_line_break(text: &str) -> Option<&str> {
    let blanks = [' ', '\t'];
    let text = text.trim_start_matches(blanks);
    let text = text.strip_prefix('\\').unwrap_or(text).trim_start_matches(blanks);
    let rest = text.strip_prefix("\r\n").or_else(|| text.strip_prefix(['\n', '\r']))?;
    Some(rest.trim_start_matches(blanks))
}
