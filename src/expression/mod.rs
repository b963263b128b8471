//! Expressions, as mathematicians write them: `2^127 - 1`.
//!
//! The parser reads the text twice. The first pass computes only with sizes, so that bad text and a
//! result that is too large are refused before any long work. The second computes the value.

#![forbid(unsafe_code)]

mod exact;
mod parser;
mod size;

use crate::format::diagnosis::is_point_product;
use crate::limits::TEXT;
use crate::{Cause, Error, LexInt, Notation, Result};

impl LexInt {
    /// The value of an expression with `+ - * / ^ ! # ( )`, or with `**`, `·`, `×`, `∗`, `−` and superscripts.
    /// `n#` is the [primorial](Self::primorial).
    ///
    /// Numbers are spelled as for [`FromStr`](std::str::FromStr), and each division must be exact.
    ///
    /// ```
    /// use lexint::LexInt;
    ///
    /// assert_eq!(LexInt::eval("2⁴ · 3² × 5")?, LexInt::eval("6!")?);
    /// assert_eq!(LexInt::eval("-2^4 + 2^3^2")?, LexInt::from(496));
    /// # Ok::<(), lexint::Error>(())
    /// ```
    pub fn eval(text: &str) -> Result<Self> {
        TEXT.check(text.len())?;
        let value = parser::evaluate::<size::Size>(text).and_then(|_| parser::evaluate(text));
        value.map_err(|stop| match stop {
            Stop::Syntax { cause, offset } => {
                let has_points = matches!(cause, Cause::Fraction | Cause::Character('.'))
                    && is_point_product(text.as_bytes());
                let cause = if has_points { Cause::PointProduct } else { cause };
                let position = text[..offset].chars().count() + 1;
                Error::syntax_at(Notation::Expression, text.as_bytes(), cause, Some(position))
            }
            Stop::Failed(error) => error,
        })
    }
}

/// Why an expression has no value.
enum Stop {
    /// `offset` counts the bytes before the fault.
    Syntax {
        cause: Cause,
        offset: usize,
    },
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// What follows an operator in a sum or a product.
struct Operand<V> {
    value: V,
    /// Whether the operator is `-` or `/`.
    inverse: bool,
    /// The bytes before the operator.
    offset: usize,
}

/// The operands after the first. Each is read and computed when it is asked for.
trait Operands<V>: Iterator<Item = Result<Operand<V>, Stop>> {}

impl<V, I: Iterator<Item = Result<Operand<V>, Stop>>> Operands<V> for I {}

/// What a pass computes with.
trait Value: Sized {
    fn of_number(n: LexInt) -> Self;
    fn negation(self) -> Self;
    fn power(self, exponent: Self) -> Result<Self>;
    fn factorial(self) -> Result<Self>;
    fn primorial(self) -> Result<Self>;
    fn sum(self, terms: impl Operands<Self>) -> Result<Self, Stop>;
    fn product(self, factors: impl Operands<Self>) -> Result<Self, Stop>;
}
