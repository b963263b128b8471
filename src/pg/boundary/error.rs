//! The one mapping from the core's errors to SQLSTATEs, messages and hints.

use pgrx::PgSqlErrorCode::{self, *};

use crate::{Cause, Error, Invalid, Notation};

/// An SQL error that has not been raised yet.
pub struct Report {
    pub code: PgSqlErrorCode,
    pub message: String,
    pub detail: Option<String>,
    pub hint: Option<String>,
}

impl Report {
    #[cold]
    pub fn new(code: PgSqlErrorCode, message: impl Into<String>) -> Box<Self> {
        Box::new(Self { code, message: message.into(), detail: None, hint: None })
    }

    pub fn detail(mut self: Box<Self>, detail: impl ToString) -> Box<Self> {
        self.detail = Some(detail.to_string());
        self
    }

    pub fn hint(mut self: Box<Self>, hint: impl Into<String>) -> Box<Self> {
        self.hint = Some(hint.into());
        self
    }
}

impl From<Error> for Box<Report> {
    #[cold]
    fn from(error: Error) -> Self {
        let code = match &error {
            Error::Syntax(invalid) => return syntax(invalid),
            Error::TooLarge(limit) => {
                let message = "value out of range for type lexint";
                return Report::new(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE, message).detail(limit);
            }
            Error::OutOfRange(_) => ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE,
            Error::DivisionByZero => ERRCODE_DIVISION_BY_ZERO,
            Error::Argument(_) => ERRCODE_INVALID_PARAMETER_VALUE,
            Error::OutOfMemory => ERRCODE_OUT_OF_MEMORY,
            Error::Cancelled => ERRCODE_QUERY_CANCELED,
        };
        Report::new(code, error.to_string())
    }
}

fn syntax(Invalid { notation, excerpt, cause, position }: &Invalid) -> Box<Report> {
    let message = match (notation, position) {
        (_, Some(position)) => {
            format!("invalid lexint {notation} at character {position}: \"{excerpt}\"")
        }
        (Notation::Number, _) => format!("invalid input syntax for type lexint: \"{excerpt}\""),
        _ => format!("invalid lexint {notation}: \"{excerpt}\""),
    };
    let mut report = Report::new(ERRCODE_INVALID_TEXT_REPRESENTATION, message).detail(cause);
    report.hint = hint(*notation, *cause).map(String::from);
    report
}

pub const ROUND_HINT: &str = "Use round(), floor() or ceil() on a numeric value before the cast. \
    To compute with a fraction, cast the lexint beside it to numeric.";

/// The statement that reads a kind of published text. These are macros because `concat!` takes no constants.
macro_rules! statement {
    (list) => {
        r"SELECT n::lexint FROM regexp_split_to_table(regexp_replace($1, '\\\s+', '', 'g'), '[][,~\s\uFEFF]+') n WHERE n <> '';"
    };
    (b_file) => {
        r"SELECT substring(line FROM '\S+([^#]*)')::lexint FROM regexp_split_to_table($1, '[\r\n]') line WHERE line !~ '^\W*(#|$)';"
    };
    (points) => {
        "SELECT lexint_eval(replace($1, '.', '*'));"
    };
}

fn hint(notation: Notation, cause: Cause) -> Option<&'static str> {
    Some(match (notation, cause) {
        (_, Cause::Wrapped) => concat!(
            "If the whole text is one number, as GAP wraps it, run: SELECT lexint_parse($1); ",
            "If it is several, run: ",
            statement!(list)
        ),
        (_, Cause::ListGiven) => {
            concat!(
                "To read a list from GAP or PARI/GP, pass its whole text to: ",
                statement!(list)
            )
        }
        (_, Cause::Comment) => {
            concat!("To read the terms of an OEIS b-file, pass its text to: ", statement!(b_file))
        }
        (_, Cause::TwoFields) => concat!(
            "To read the terms of an OEIS b-file, pass its text to: ",
            statement!(b_file),
            " For digit grouping, use lexint_parse()."
        ),
        (_, Cause::PointProduct) | (Notation::Expression, Cause::Character('.')) => {
            concat!("Write a product with * for each point: ", statement!(points))
        }
        (Notation::Expression, Cause::Fraction) => concat!(
            "Each number must be whole, even in a product. Move the fraction into the exponent: write 1.5*10^400 as 15*10^399. ",
            "If the point stands for a product, write * for it: ",
            statement!(points)
        ),
        (Notation::Expression, Cause::Character(',')) => {
            "Write each number without digit grouping, as in 2^4423 - 1."
        }
        (Notation::Expression, Cause::Character('{' | '}' | '\\' | '$')) => {
            "LaTeX is not read. Write parentheses for braces and * for a product, as in 2^(10) * 3."
        }
        (Notation::Expression, Cause::ThreeZeros) => {
            "Write the number without its point, as in 12000 or 12."
        }
        (Notation::Expression, Cause::Exponent) => {
            "If the number is exact, leave out the sign of its exponent, as in 1.5e18."
        }
        (Notation::Expression, _) => return None,
        (_, Cause::ExpressionGiven) => "Use lexint_eval() to compute it.",
        (_, Cause::Fraction) => ROUND_HINT,
        (Notation::Number, Cause::Grouped | Cause::Character('\u{2212}' | '\u{a0}')) => {
            "Use lexint_parse() to read numbers as people write them."
        }
        (_, Cause::ByteOrderMark) => "Save the file without one, or use lexint_parse().",
        (_, Cause::AmbiguousMark) => "If it is grouping, pass that character as the separator.",
        (_, Cause::ThreeZeros) => {
            "If the point groups digits, read the text t with lexint_parse(t, '.'). If it is a decimal point, write t::numeric::lexint."
        }
        (_, Cause::Exponent) => {
            "Export the column again, as plain digits. If the text t is exact, write t::numeric::lexint."
        }
        (_, Cause::KeyGiven) => "Use lexint_decode() or lexint_decode_portable().",
        (_, Cause::NumberGiven) => "Cast the value to lexint.",
        (Notation::Key, Cause::OtherKey) => "Use lexint_decode_portable().",
        (_, Cause::OtherKey) => "Use lexint_decode().",
        (_, Cause::MinusMarker) => {
            "Replace the leading \"-\" with \"!\". A \"-\" sorts negatives after small positives."
        }
        _ => return None,
    })
}

/// Turns a failed result into an SQL error.
pub trait OrRaise<T> {
    fn or_raise(self) -> T;
}

impl<T, E: Into<Box<Report>>> OrRaise<T> for Result<T, E> {
    #[inline(always)]
    fn or_raise(self) -> T {
        match self {
            Ok(value) => value,
            Err(error) => raise(error),
        }
    }
}

#[cold]
#[inline(never)]
pub fn raise(error: impl Into<Box<Report>>) -> ! {
    error.into().raise()
}
