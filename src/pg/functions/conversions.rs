//! Conversions to and from text with separators, other bases, bytes and arrays.

use super::casts::lexint_from_numeric;
use super::unsigned;
use crate::format::grouped;
use crate::limits::Limit;
use crate::pg::boundary::{OrRaise, Report, export, raise};
use crate::pg::datum::{Bytea, IntArray, NumericArray, Stored, Text, read_ascii};
use crate::{ByteLayout, Cause, Error, LexInt, Short, memory};

export!(
    lexint_format,
    lexint_parse,
    lexint_to_base,
    lexint_to_hex,
    lexint_from_base,
    lexint_to_bytes,
    lexint_from_bytes,
    lexint_digits,
    lexint_from_digits,
    lexint_limbs,
    lexint_from_limbs,
);

/// PostgreSQL's `MaxArraySize`.
static ARRAY: Limit = Limit::new("An array", (1 << 27) - 1, "elements");

fn lexint_format(n: Stored<'_>, separator: Text<'_>) -> Text<'static> {
    Text::from_utf8(
        &separator
            .with_utf8(|separator| n.with_digits(|n| grouped::format(&n, separator)))
            .or_raise(),
    )
}

fn lexint_parse(text: Text<'_>, separator: Text<'_>) -> LexInt {
    separator
        .with_utf8(|separator| text.with_utf8(|text| grouped::parse(text, separator)))
        .or_raise()
}

fn lexint_to_base(n: LexInt, base: i32) -> Text<'static> {
    Text::copy_of(n.to_base(super::base(base)).or_raise().as_bytes())
}

fn lexint_to_hex(n: LexInt) -> Text<'static> {
    let hex = n.hex().or_raise();
    Text::build(hex.len(), |out| hex.write(out))
}

const PIECES_HINT: &str = "The digits must be in lines of one length, or in blocks of 2, 4, 8 or 16 between \
    spaces. Uneven pieces may be several numbers. If they are one number, remove the white space first.";

fn lexint_from_base(text: Text<'_>, base: i32) -> Stored<'static> {
    let text = text.load();
    if base == 16
        && let Some(n) = Short::from_hex(&text)
    {
        return Stored::of(&n);
    }
    match read_ascii(&text, |text| LexInt::from_base(text, super::base(base))) {
        Err(Error::Syntax(invalid)) if matches!(invalid.cause, Cause::Character(c) if c.is_whitespace() || c == '\\') => {
            raise(Box::<Report>::from(Error::Syntax(invalid)).hint(PIECES_HINT))
        }
        result => Stored::of(&result.or_raise()),
    }
}

/// Not strict, because a null length stands for the shortest.
fn lexint_to_bytes(
    n: Option<LexInt>,
    length: Option<i32>,
    signed: Option<bool>,
    little_endian: Option<bool>,
) -> Option<Bytea<'static>> {
    let (n, layout) = (n?, ByteLayout { signed: signed?, little_endian: little_endian? });
    let length = length.map(|length| unsigned(length, "length must not be negative"));
    Some(Bytea::copy_of(&n.to_bytes(length, layout).or_raise()))
}

fn lexint_from_bytes(bytes: Bytea<'_>, signed: bool, little_endian: bool) -> LexInt {
    LexInt::from_bytes(&bytes.load(), ByteLayout { signed, little_endian }).or_raise()
}

fn lexint_digits(n: LexInt, base: i32) -> IntArray<'static> {
    let (whole, fraction) = n.log10();
    let count = (whole + fraction) / f64::from(base.max(2)).log10() + 1.0;
    ARRAY.check(count.ceil() as usize).or_raise();
    IntArray::of(&n.to_digits(super::base(base)).or_raise())
}

fn lexint_from_digits(digits: IntArray<'_>, base: i32) -> LexInt {
    LexInt::from_digits(digits.elements(), super::base(base)).or_raise()
}

fn lexint_limbs(n: LexInt) -> NumericArray<'static> {
    NumericArray::of(&n.to_limbs().or_raise())
}

fn lexint_from_limbs(limbs: NumericArray<'_>) -> LexInt {
    let mut words = Vec::new();
    limbs.for_each(|limb| {
        let word = u64::try_from(&lexint_from_numeric(limb).value()).unwrap_or_else(|_| {
            raise(Error::Argument("each limb must be at least 0 and less than 2^64"))
        });
        memory::push(&mut words, word).or_raise();
    });
    LexInt::from_limbs(&words).or_raise()
}
