//! Recursive descent, with a function for each rule.
//!
//! ```text
//! sum       = product { ("+" | "-") product }
//! product   = signed { ("*" | "/") signed }
//! signed    = ("+" | "-") signed | power
//! power     = postfix [ "^" signed | superscript ]
//! postfix   = primary [ "!" | "#" ]
//! primary   = number | "(" sum ")"
//! ```

use std::iter;

use super::{Operand, Stop, Value};
use crate::format::diagnosis::{SUPERSCRIPTS, TIMES};
use crate::format::literal;
use crate::interrupt::tick;
use crate::limits::Limit;
use crate::{Cause, LexInt, Result, memory};

/// It bounds the parser's stack.
static NESTING: Limit =
    Limit::new("An expression", 100, "levels of parentheses, signs and exponents");

const PLUS: &[&str] = &["+"];
const MINUS: &[&str] = &["-", "\u{2212}"];
const OVER: &[&str] = &["/"];
const POWER: &[&str] = &["^", "**"];

pub(super) fn evaluate<V: Value>(text: &str) -> Result<V, Stop> {
    let mut parser = Parser { text, offset: 0, depth: 0, steps: 0 };
    parser.skip_while(char::is_whitespace)?;
    let value = parser.sum()?;
    if parser.rest().is_empty() { Ok(value) } else { Err(parser.unexpected()) }
}

/// Between two tokens, `offset` is past any white space.
struct Parser<'a> {
    text: &'a str,
    offset: usize,
    depth: usize,
    steps: usize,
}

impl<'a> Parser<'a> {
    fn sum<V: Value>(&mut self) -> Result<V, Stop> {
        let first: V = self.product()?;
        let mut terms = iter::from_fn(|| self.operand(PLUS, MINUS, Self::product)).peekable();
        if terms.peek().is_none() { Ok(first) } else { first.sum(terms) }
    }

    fn product<V: Value>(&mut self) -> Result<V, Stop> {
        let first: V = self.signed()?;
        let mut factors = iter::from_fn(|| self.operand(TIMES, OVER, Self::signed)).peekable();
        if factors.peek().is_none() { Ok(first) } else { first.product(factors) }
    }

    /// If the operator or its inverse comes next, what `rule` reads after it.
    fn operand<V>(
        &mut self,
        operator: &[&str],
        inverse: &[&str],
        rule: fn(&mut Self) -> Result<V, Stop>,
    ) -> Option<Result<Operand<V>, Stop>> {
        let (offset, direct) = (self.offset, self.peek(operator));
        let len = direct.or(self.peek(inverse))?;
        let value = self.advance(len).map_err(Stop::from).and_then(|()| rule(self));
        Some(value.map(|value| Operand { value, inverse: direct.is_none(), offset }))
    }

    fn signed<V: Value>(&mut self) -> Result<V, Stop> {
        if self.take(MINUS)? {
            self.nested(Self::signed).map(V::negation)
        } else if self.take(PLUS)? {
            self.nested(Self::signed)
        } else {
            self.power()
        }
    }

    fn power<V: Value>(&mut self) -> Result<V, Stop> {
        let base: V = self.postfix()?;
        let exponent = if self.take(POWER)? {
            self.nested(Self::signed)?
        } else if self.rest().starts_with(SUPERSCRIPTS) {
            V::of_number(self.superscript()?)
        } else {
            return Ok(base);
        };
        Ok(base.power(exponent)?)
    }

    fn postfix<V: Value>(&mut self) -> Result<V, Stop> {
        let (value, offset): (V, _) = (self.primary()?, self.offset);
        let (sign, cause, apply): (_, _, fn(V) -> Result<V>) = if self.take(&["!"])? {
            ('!', Cause::DoubleFactorial, V::factorial)
        } else if self.take(&["#"])? {
            ('#', Cause::DoublePrimorial, V::primorial)
        } else {
            return Ok(value);
        };
        if self.rest().starts_with(sign) {
            return Err(Stop::Syntax { cause, offset });
        }
        Ok(apply(value)?)
    }

    fn primary<V: Value>(&mut self) -> Result<V, Stop> {
        let offset = self.offset;
        if !self.take(&["("])? {
            return self.number().map(V::of_number);
        }
        let value = self.nested(Self::sum)?;
        if self.take(&[")"])? {
            Ok(value)
        } else if self.rest().is_empty() {
            Err(Stop::Syntax { cause: Cause::Unclosed, offset })
        } else {
            Err(self.unexpected())
        }
    }

    fn number(&mut self) -> Result<LexInt, Stop> {
        if !self.rest().starts_with(|c: char| c.is_ascii_digit() || c == '.') {
            return Err(self.unexpected());
        }
        // The sign in `1e+5` belongs to the number, and the one in `0x1e+5` does not.
        let (start, is_hex) = (self.offset, self.peek(&["0x", "0X"]).is_some());
        let mut previous = ' ';
        let token = self.skip_while(|c| {
            let signs_exponent = matches!((previous, c), ('e' | 'E', '+' | '-')) && !is_hex;
            previous = c;
            c.is_ascii_alphanumeric() || matches!(c, '_' | '.') || signs_exponent
        })?;
        let mut room = Vec::new();
        let (_, magnitude) =
            literal::read(token.as_bytes(), &mut room).map_err(|stop| match stop {
                literal::Stop::Before { rest, .. } => {
                    Stop::Syntax { cause: Cause::at(rest), offset: self.offset - rest.len() }
                }
                literal::Stop::Syntax(cause) => Stop::Syntax { cause, offset: start },
                literal::Stop::Failed(error) => Stop::Failed(error),
            })?;
        self.skip_while(char::is_whitespace)?;
        Ok(LexInt::from_magnitude(magnitude)?)
    }

    fn superscript(&mut self) -> Result<LexInt> {
        let mut digits = Vec::new();
        while let Some(digit) = SUPERSCRIPTS.iter().position(|&c| self.rest().starts_with(c)) {
            self.step(SUPERSCRIPTS[digit].len_utf8())?;
            memory::push(&mut digits, b'0' + digit as u8)?;
        }
        self.skip_while(char::is_whitespace)?;
        LexInt::from_text(&digits)
    }

    fn nested<V>(&mut self, rule: fn(&mut Self) -> Result<V, Stop>) -> Result<V, Stop> {
        self.depth += 1;
        NESTING.check(self.depth)?;
        let value = rule(self);
        self.depth -= 1;
        value
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn unexpected(&self) -> Stop {
        Stop::Syntax { cause: Cause::at(self.rest().as_bytes()), offset: self.offset }
    }

    /// The length of the spelling that comes next, if one does.
    fn peek(&self, spellings: &[&str]) -> Option<usize> {
        spellings.iter().find(|token| self.rest().starts_with(**token)).map(|token| token.len())
    }

    fn take(&mut self, spellings: &[&str]) -> Result<bool> {
        self.peek(spellings).map_or(Ok(false), |len| self.advance(len).map(|()| true))
    }

    /// Moves past a token and the white space after it.
    fn advance(&mut self, len: usize) -> Result<()> {
        self.step(len)?;
        self.skip_while(char::is_whitespace).map(drop)
    }

    fn skip_while(&mut self, mut belongs: impl FnMut(char) -> bool) -> Result<&'a str> {
        let start = self.offset;
        for c in self.rest().chars().take_while(|&c| belongs(c)) {
            self.step(c.len_utf8())?;
        }
        Ok(&self.text[start..self.offset])
    }

    fn step(&mut self, len: usize) -> Result<()> {
        self.offset += len;
        self.steps += 1;
        tick(self.steps)
    }
}
