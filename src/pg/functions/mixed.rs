//! Arithmetic with a `numeric` operand. `+`, `-` and `*` give an integer, and `/` gives a `numeric`.

use pgrx::PgSqlErrorCode::{ERRCODE_INVALID_PARAMETER_VALUE, ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE};

use super::arithmetic::{lexint_add, lexint_mul, lexint_sub};
use super::bounds::split_fraction;
use super::casts::{fixed_numeric, to_numeric, whole};
use crate::format::key;
use crate::pg::boundary::{Call, OrRaise, Report, export, raise};
use crate::pg::datum::{Numeric, NumericOperand, Stored};
use crate::{Error, Fixed, LexInt};

export!(
    lexint_add_operand,
    lexint_sub_operand,
    lexint_mul_operand,
    lexint_div_operand,
    lexint_operand_add,
    lexint_operand_sub,
    lexint_operand_mul,
    lexint_operand_div,
);

fn lexint_add_operand(a: Stored<'_>, b: NumericOperand<'_>, call: Call<'_>) -> Stored<'static> {
    lexint_add(a, integer(b, call, 1, '+'))
}

fn lexint_sub_operand(a: Stored<'_>, b: NumericOperand<'_>, call: Call<'_>) -> Stored<'static> {
    lexint_sub(a, integer(b, call, 1, '-'))
}

fn lexint_mul_operand(a: Stored<'_>, b: NumericOperand<'_>, call: Call<'_>) -> Stored<'static> {
    lexint_mul(a, integer(b, call, 1, '*'))
}

fn lexint_operand_add(a: NumericOperand<'_>, b: Stored<'_>, call: Call<'_>) -> Stored<'static> {
    lexint_add(integer(a, call, 0, '+'), b)
}

fn lexint_operand_sub(a: NumericOperand<'_>, b: Stored<'_>, call: Call<'_>) -> Stored<'static> {
    lexint_sub(integer(a, call, 0, '-'), b)
}

fn lexint_operand_mul(a: NumericOperand<'_>, b: Stored<'_>, call: Call<'_>) -> Stored<'static> {
    lexint_mul(integer(a, call, 0, '*'), b)
}

/// The argument at `index` of the operator `sign`. It is refused if it is written as if the result could
/// have a fraction, since a later division would drop one.
fn integer(x: NumericOperand<'_>, call: Call<'_>, index: usize, sign: char) -> Stored<'static> {
    let refuse = |why: &str, hint: String| {
        let message = format!("operator {sign} on a lexint cannot give a fraction");
        raise(Report::new(ERRCODE_INVALID_PARAMETER_VALUE, message).detail(why).hint(hint))
    };
    x.numeric().with_text(|number| {
        if number.contains(&b'.') {
            let x = str::from_utf8(number).ok().filter(|x| x.len() <= 40 && call.has_constant(index));
            let x = x.unwrap_or("x");
            let spelled = |n: &str, x: &str| match index {
                0 => format!("{x} {sign} {n}"),
                _ => format!("{n} {sign} {x}"),
            };
            let mut hint = format!("For a fraction, cast before any division, and write {}.", spelled("n::numeric", x));
            if split_fraction(number).1.is_empty() {
                hint += &format!(" For an integer, write {}.", spelled("n", &format!("{x}::lexint")));
            }
            refuse("The numeric operand shows decimal places.", hint);
        } else if call.is_cast_of_result_type(index) {
            let hint = format!("For a fraction, write a::numeric {sign} b::numeric. For an integer, write a {sign} b.");
            refuse("One operand is a lexint cast to numeric, and the other is not.", hint);
        }
        whole(number)
    })
}

fn lexint_div_operand(a: Stored<'_>, b: NumericOperand<'_>) -> Numeric<'static> {
    b.numeric().with_text(|number| {
        if let Some(n) = a.inline().map(key::view)
            && let Some((zeros, places)) = Fixed::shift_for(n, number)
        {
            return Numeric::scaled(&n, zeros as i32, places);
        }
        match Fixed::read(number).or_raise() {
            Some(b) => quotient(&a.value().into(), &b),
            None => Numeric::quotient(sign(&a.value()), b.numeric()),
        }
    })
}

fn lexint_operand_div(a: NumericOperand<'_>, b: LexInt) -> Numeric<'static> {
    match a.numeric().with_text(Fixed::read).or_raise() {
        Some(a) => quotient(&a, &b.into()),
        None => Numeric::quotient(a.numeric(), sign(&b)),
    }
}

/// All that matters of `n` beside NaN or an infinity.
fn sign(n: &LexInt) -> Numeric<'static> {
    to_numeric(&LexInt::from(n.signum()))
}

fn quotient(a: &Fixed, b: &Fixed) -> Numeric<'static> {
    let (digits, places) = (Numeric::MAX_DIGITS, Fixed::MAX_QUOTIENT_PLACES);
    match a.quotient(b) {
        Ok(Some(result)) if result.units.digit_count() <= digits + result.places => {
            fixed_numeric(result)
        }
        Ok(Some(_)) | Err(Error::TooLarge(_)) => {
            refuse_quotient(format!("A numeric has at most {digits} digits before the point."))
        }
        Ok(None) => refuse_quotient(format!(
            "Its fraction does not show in {places} decimal places. lexint_ratio(a, b, places) can give more."
        )),
        Err(error) => raise(error),
    }
}

fn refuse_quotient(detail: String) -> ! {
    raise(
        Report::new(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE, "quotient out of range for type numeric")
            .detail(detail)
            .hint("For the integer quotient, cast the numeric operand, as in n / 1e30::lexint."),
    )
}
