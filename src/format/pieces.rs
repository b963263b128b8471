//! Digits of any base that are wrapped over lines, or printed in blocks between spaces.

use crate::interrupt::tick;
use crate::{Cause, Result};

/// The digits in a block. A line with no spaces can have any number.
const BLOCKS: [usize; 4] = [2, 4, 8, 16];

/// Whether a gap between two pieces can start with this byte.
pub(crate) fn starts_gap(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\r' | b'\n' | b'\\')
}

/// What keeps `text` from being one number in pieces, if anything does. It has no blanks at its ends.
///
/// The pieces must have one length, but the first or the last may be shorter. Programs that wrap
/// lines count a sign or a prefix too, and `margin` is the length of those. For uneven pieces or an
/// empty line, the cause is `first_gap`.
pub(crate) fn flaw(
    mut text: &[u8],
    margin: usize,
    first_gap: Cause,
    is_digit: impl Fn(u8) -> bool,
) -> Result<Option<Cause>> {
    // The lengths of the first piece, of the second, and of the latest.
    let (mut first, mut second, mut last) = (0, 0, 0);
    let (mut count, mut has_blocks) = (0, false);
    loop {
        tick(count)?;
        let len = run_len(text, &is_digit)?;
        if len == 0 {
            return Ok(Some(Cause::at(text)));
        }
        match count {
            0 => first = len,
            1 => second = len,
            _ if last != second => return Ok(Some(first_gap)),
            _ => {}
        }
        (count, last, text) = (count + 1, len, &text[len..]);
        if text.is_empty() {
            break;
        }
        let rest = skip_blanks(text)?;
        text = match after_line_break(rest.strip_prefix(b"\\").unwrap_or(rest)) {
            Some(line) => skip_blanks(line)?,
            None => {
                has_blocks = true;
                rest
            }
        };
        if after_line_break(text).is_some() {
            return Ok(Some(first_gap));
        }
    }
    let fits = |width: usize| {
        let is_first_full = first == width || !has_blocks && first + margin == width;
        (count == 2 || second == width)
            && (is_first_full && last <= width || first < width && last == width)
            && (!has_blocks || BLOCKS.contains(&width))
    };
    Ok((!fits(first) && !fits(second)).then_some(first_gap))
}

/// How many bytes at the start pass the test.
pub(crate) fn run_len(text: &[u8], belongs: impl Fn(u8) -> bool) -> Result<usize> {
    let mut len = 0;
    while text.get(len).is_some_and(|&byte| belongs(byte)) {
        len += 1;
        tick(len)?;
    }
    Ok(len)
}

fn skip_blanks(text: &[u8]) -> Result<&[u8]> {
    Ok(&text[run_len(text, |byte| matches!(byte, b' ' | b'\t'))?..])
}

fn after_line_break(text: &[u8]) -> Option<&[u8]> {
    match text {
        [b'\r', b'\n', rest @ ..] | [b'\r' | b'\n', rest @ ..] => Some(rest),
        _ => None,
    }
}
