//! The second pass: the value itself.
//!
//! Taking one operand at a time into a long result would take quadratic time, so operands are first
//! combined with others of like size.

use super::{Operand, Operands, Stop, Value};
use crate::aggregate::Product;
use crate::interrupt::poll;
use crate::{Cause, Error, LexInt, Result, Rounding, memory};

impl Value for LexInt {
    fn of_number(n: LexInt) -> Self {
        n
    }

    fn negation(self) -> Self {
        -self
    }

    fn power(self, exponent: Self) -> Result<Self> {
        self.pow(&exponent)
    }

    fn factorial(self) -> Result<Self> {
        LexInt::factorial(&self)
    }

    fn primorial(self) -> Result<Self> {
        LexInt::primorial(&self)
    }

    fn sum(self, terms: impl Operands<Self>) -> Result<Self, Stop> {
        // Each partial sum is over twice as long as the next.
        let (mut partials, mut last) = (Vec::<Self>::new(), self);
        for term in terms {
            let Operand { value, inverse, .. } = term?;
            memory::push(&mut partials, last)?;
            last = if inverse { -value } else { value };
            while let Some(top) = partials.pop_if(|top| top.limbs().len() <= 2 * last.limbs().len())
            {
                last = top.plus(&last)?;
            }
        }
        Ok(partials
            .iter()
            .rev()
            .try_fold(last, |sum, partial| sum.plus(partial))?
            .within_limit()?)
    }

    fn product(self, factors: impl Operands<Self>) -> Result<Self, Stop> {
        let (mut factors, mut value) = (factors.peekable(), self);
        let is_divisor = |next: &Result<Operand<Self>, Stop>| matches!(next, Ok(it) if it.inverse);
        while factors.peek().is_some() {
            let mut product = Product::new(Vec::new());
            product.multiply(&value)?;
            while let Some(factor) = factors.next_if(|next| !is_divisor(next)) {
                product.multiply(&factor?.value)?;
            }
            value = product.total()?;

            // Divisors in a row are gathered until they are as long as the dividend.
            let (mut divisors, mut limbs) = (Vec::new(), 0);
            while limbs <= value.limbs().len()
                && let Some(divisor) = factors.next_if(is_divisor)
            {
                let divisor = divisor?;
                limbs += divisor.value.limbs().len().max(1);
                memory::push(&mut divisors, divisor)?;
            }
            if !divisors.is_empty() {
                value = divide(&value, &divisors)?;
            }
        }
        Ok(value)
    }
}

/// Divides by the product of the divisors. If that fails, halving them finds the first one at fault.
fn divide(dividend: &LexInt, divisors: &[Operand<LexInt>]) -> Result<LexInt, Stop> {
    poll()?;
    let mut product = Product::new(Vec::new());
    divisors.iter().try_for_each(|divisor| product.multiply(&divisor.value))?;
    let result = product.total().and_then(|all| dividend.div_rem(&all, Rounding::Trunc));
    match (result, divisors) {
        (Ok((quotient, remainder)), _) if remainder.is_zero() => Ok(quotient),
        (Ok(_), [only]) => Err(Stop::Syntax { cause: Cause::Remainder, offset: only.offset }),
        (Ok(_) | Err(Error::DivisionByZero | Error::TooLarge(_)), [_, _, ..]) => {
            let (first, second) = divisors.split_at(divisors.len() / 2);
            divide(&divide(dividend, first)?, second)
        }
        (Err(error), _) => Err(error.into()),
        (Ok(_), []) => unreachable!("a division by one leaves nothing"),
    }
}
