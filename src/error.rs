//! What can go wrong, in words that a caller can pass on.

use std::fmt::{self, Display, Formatter, Write};

use crate::Limit;

/// The result of every fallible operation in this crate.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why an operation has no result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// Text that does not spell a value.
    Syntax(Box<Invalid>),
    /// An argument or the result is past a size limit.
    TooLarge(&'static Limit),
    /// The value does not fit the named type or width.
    OutOfRange(&'static str),
    /// A divisor or modulus is zero.
    DivisionByZero,
    /// The operation is not defined for an argument. The text says why.
    Argument(&'static str),
    /// An allocation failed.
    OutOfMemory,
    /// For an interrupt hook to return when the work should stop.
    Cancelled,
}

/// Text that was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Invalid {
    /// What the text was read as.
    pub notation: Notation,
    /// The start of the text in printable ASCII, which any log or client encoding can hold.
    pub excerpt: String,
    /// What is wrong with it.
    pub cause: Cause,
    /// For an expression, the character at which it goes wrong, counted from 1.
    pub position: Option<usize>,
}

/// A way to write an integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// Digits, in any base, grouped or not.
    Number,
    /// The key.
    Key,
    /// The portable key.
    PortableKey,
    /// An expression.
    Expression,
}

/// What is wrong with refused text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// The text ends where a digit is due.
    NoDigits,
    /// This character does not belong where it stands.
    Character(char),
    /// The same for a byte that starts no UTF-8 character.
    Byte(u8),
    /// The text starts with a byte-order mark.
    ByteOrderMark,
    /// An underscore is not between two digits.
    Underscore,
    /// The number is not whole.
    Fraction,
    /// NaN or an infinity.
    NotFinite,
    /// Plain input holds group separators.
    Grouped,
    /// The groups are not threes, Indian groups, or blocks of five or ten.
    GroupSize,
    /// Two different separators are used.
    MixedSeparators,
    /// Three digits follow a decimal mark, so it may be a group separator.
    AmbiguousMark,
    /// Three zeros follow a point, as in `12.000`, so it may be a group separator.
    ThreeZeros,
    /// Pasted text has an exponent, the sign of a spreadsheet's rounding.
    Exponent,
    /// An empty line stands between digits.
    BlankLine,
    /// A key stands where a number belongs.
    KeyGiven,
    /// A number stands where a key belongs.
    NumberGiven,
    /// A key of the other kind.
    OtherKey,
    /// A key does not start with a well-formed length.
    Header,
    /// A key has more or fewer digits than it declares.
    Length {
        /// The count in the header.
        declared: usize,
        /// The bytes after the header.
        found: usize,
    },
    /// A key's digits or length start with a zero.
    LeadingZero,
    /// A key for minus zero.
    NegativeZero,
    /// A key uses the tilde form for 92 digits or fewer.
    NeedlessTilde,
    /// A key marks a negative with `-`.
    MinusMarker,
    /// Hex digits between colons are not in pairs.
    ColonGroup,
    /// A power, product, factorial or primorial stands where a number belongs.
    ExpressionGiven,
    /// A parenthesis is not closed.
    Unclosed,
    /// A division in an expression leaves a remainder.
    Remainder,
    /// `!!` could be the double factorial, or the factorial of a factorial.
    DoubleFactorial,
    /// `##` could be the primorial of a primorial, or the product of the first n primes.
    DoublePrimorial,
    /// Digits go on in the next line, or end with the backslash that says so.
    Wrapped,
    /// A list in brackets stands where a number belongs.
    ListGiven,
    /// The text starts with a `#` comment, as an OEIS b-file may.
    Comment,
    /// A line has two runs of digits: an index and a term, or one number in two groups.
    TwoFields,
    /// Points stand between the factors of a product, as in `2^4.3^2.5`.
    PointProduct,
}

/// Characters of a value that a message may quote.
const EXCERPT_CHARS: usize = 40;

impl Error {
    #[cold]
    pub(crate) fn syntax(notation: Notation, text: &[u8], cause: Cause) -> Self {
        Self::syntax_at(notation, text, cause, None)
    }

    #[cold]
    pub(crate) fn syntax_at(
        notation: Notation,
        text: &[u8],
        cause: Cause,
        position: Option<usize>,
    ) -> Self {
        let head = String::from_utf8_lossy(&text[..text.len().min(4 * EXCERPT_CHARS + 1)]);
        let mut excerpt = String::new();
        for (i, c) in head.chars().enumerate() {
            match c {
                _ if i == EXCERPT_CHARS => {
                    excerpt.push_str("...");
                    break;
                }
                ' '..='~' => excerpt.push(c),
                _ => excerpt.extend(c.escape_default()),
            }
        }
        Self::Syntax(Box::new(Invalid { notation, excerpt, cause, position }))
    }
}

impl Cause {
    /// Blames the character that `rest` starts with, or the end of the text.
    pub(crate) fn at(rest: &[u8]) -> Self {
        match rest[..rest.len().min(4)].utf8_chunks().next() {
            None => Self::NoDigits,
            Some(chunk) => match chunk.valid().chars().next() {
                None => Self::Byte(rest[0]),
                Some('\u{feff}') => Self::ByteOrderMark,
                Some(c) => Self::Character(c),
            },
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax(invalid) => {
                write!(f, "invalid {} \"{}\"", invalid.notation, invalid.excerpt)?;
                if let Some(position) = invalid.position {
                    write!(f, " at character {position}")?;
                }
                write!(f, ". {}", invalid.cause)
            }
            Self::TooLarge(limit) => write!(f, "value too large. {limit}"),
            Self::OutOfRange(target) => write!(f, "value out of range for {target}"),
            Self::DivisionByZero => f.write_str("division by zero"),
            Self::Argument(why) => f.write_str(why),
            Self::OutOfMemory => f.write_str("out of memory"),
            Self::Cancelled => f.write_str("cancelled"),
        }
    }
}

impl std::error::Error for Error {}

impl Display for Notation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Number => "integer",
            Self::Key => "key",
            Self::PortableKey => "portable key",
            Self::Expression => "expression",
        })
    }
}

impl Display for Cause {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match *self {
            Self::Character(c @ '!'..='~') => return write!(f, "Unexpected character \"{c}\"."),
            Self::Character(c) => return write!(f, "Unexpected character U+{:04X}.", c as u32),
            Self::Byte(byte) => return write!(f, "Unexpected byte 0x{byte:02X}."),
            Self::Length { declared, found } => {
                write!(f, "The key declares a length of {declared} but has {found}")?;
                if found > declared {
                    f.write_str(", so it has trailing bytes")?;
                }
                return f.write_char('.');
            }
            Self::NoDigits => "Digits are missing.",
            Self::ByteOrderMark => "The value holds a byte-order mark.",
            Self::Underscore => "An underscore must stand between two digits.",
            Self::Fraction => "The value has a fraction.",
            Self::NotFinite => "NaN and infinity are not integers.",
            Self::Grouped => "The value has digit grouping or a decimal comma.",
            Self::GroupSize => {
                "The digit grouping is neither in threes (1,234,567), nor Indian (12,34,567), nor in blocks of five or ten between spaces."
            }
            Self::MixedSeparators => "The digit grouping mixes different separators.",
            Self::AmbiguousMark => {
                "Three digits follow a decimal mark, which may be meant as digit grouping."
            }
            Self::ThreeZeros => "Three zeros follow the point, which may be meant as digit grouping.",
            Self::Exponent => "The value has an exponent, so a spreadsheet may have rounded it.",
            Self::ColonGroup => "Colons must stand between pairs of digits.",
            Self::ExpressionGiven => "The value is an expression, not a number.",
            Self::Unclosed => "The parenthesis is not closed.",
            Self::Remainder => "The division leaves a remainder.",
            Self::DoubleFactorial => {
                "Double factorials are not supported. For a factorial of a factorial, write (n!)!."
            }
            Self::DoublePrimorial => {
                "The sign ## is not supported. For a primorial of a primorial, write (n#)#."
            }
            Self::Wrapped => "The digits go on over several lines.",
            Self::ListGiven => "The value is a list, not a number.",
            Self::Comment => "The value starts with a comment.",
            Self::TwoFields => "The value has two numbers, or digit grouping.",
            Self::PointProduct => "Points stand between the factors.",
            Self::BlankLine => "An empty line stands between digits.",
            Self::KeyGiven => "The value is a key, not a number.",
            Self::NumberGiven => "The value is a number, not a key.",
            Self::OtherKey => "The value is a key of the other kind.",
            Self::Header => "The key does not start with a well-formed length.",
            Self::LeadingZero => "The key has a leading zero.",
            Self::NegativeZero => "The key spells a negative zero.",
            Self::NeedlessTilde => "The key uses the tilde form for 92 digits or fewer.",
            Self::MinusMarker => "The key marks a negative number with \"-\".",
        })
    }
}
