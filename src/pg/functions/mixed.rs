//! Arithmetic with a `numeric` operand. `+`, `-` and `*` give an integer, and `/` gives a `numeric`.

use pgrx::PgSqlErrorCode::{ERRCODE_INVALID_PARAMETER_VALUE, ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE};

use super::arithmetic::{lexint_add, lexint_mul, lexint_sub};
use super::bounds::split_fraction;
use super::casts::{fixed_numeric, to_numeric, whole};
use crate::pg::boundary::{Call, OrRaise, Report, export, raise};
use crate::pg::datum::{Numeric, NumericOperand, Stored};
use crate::{Fixed, LexInt};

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
            let x = str::from_utf8(number).ok().filter(|x| x.len() <= 40).unwrap_or("x");
            let spelled = |n: &str, x: &str| match index {
                0 => format!("{x} {sign} {n}"),
                _ => format!("{n} {sign} {x}"),
            };
            let mut hint = format!("For a fraction, write {}.", spelled("n::numeric", x));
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

fn lexint_div_operand(a: LexInt, b: NumericOperand<'_>) -> Numeric<'static> {
    match b.numeric().with_text(Fixed::read).or_raise() {
        Some(b) => quotient(&a.into(), &b),
        None => Numeric::quotient(sign(&a), b.numeric()),
    }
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
    let digits = |x: &Fixed| x.units.digit_count() as isize - x.places as isize;
    // The quotient has at least this many digits, so a hopeless division is never started.
    check_quotient_digits(if b.units.is_zero() { 0 } else { digits(a) - digits(b) });
    let result = a.quotient(b).or_raise().unwrap_or_else(|| {
        let places = Fixed::MAX_QUOTIENT_PLACES;
        refuse_quotient(format!("Its fraction does not show in {places} decimal places. lexint_ratio(a, b, places) can give more."))
    });
    check_quotient_digits(digits(&result));
    fixed_numeric(result)
}

fn check_quotient_digits(count: isize) {
    if count > Numeric::MAX_DIGITS as isize {
        refuse_quotient(format!(
            "A numeric has at most {} digits before the point.",
            Numeric::MAX_DIGITS
        ));
    }
}

fn refuse_quotient(detail: String) -> ! {
    raise(
        Report::new(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE, "quotient out of range for type numeric")
            .detail(detail)
            .hint("For the integer quotient, cast the numeric operand, as in n / 1e30::lexint."),
    )
}
