//! Spellings that a spreadsheet may have made from a different number.

use crate::Cause;

/// Spreadsheets switch to an exponent at this many digits.
const ROUNDED_FROM: usize = 12;

/// They keep no more digits than a float needs.
const MOST_KEPT: usize = 17;

/// Checks a valid decimal literal without its sign, whose value has `digit_count` digits.
///
/// In `12.000` the point may be a thousands separator. `1.23E+15` may have been rounded, but a person
/// writes `1.23e15`, with no sign in the exponent.
pub(super) fn find(literal: &[u8], digit_count: usize) -> Option<Cause> {
    if literal.ends_with(b".000") {
        return Some(Cause::ThreeZeros);
    }
    let mantissa = &literal[..literal.iter().rposition(|&byte| byte == b'+')?];
    let significant = mantissa.iter().skip_while(|byte| !(b'1'..=b'9').contains(byte));
    let mut beyond_a_float = significant.filter(|byte| byte.is_ascii_digit()).skip(MOST_KEPT);
    (digit_count >= ROUNDED_FROM && beyond_a_float.all(|&digit| digit == b'0'))
        .then_some(Cause::Exponent)
}
