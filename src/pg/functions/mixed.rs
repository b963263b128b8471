//! Arithmetic with a `numeric` operand. It is integer arithmetic, and speaks up where the user may
//! have wanted a fraction.

use pgrx::PgSqlErrorCode::ERRCODE_INVALID_PARAMETER_VALUE;

use super::arithmetic::{checked_quotient, lexint_add, lexint_mul, lexint_sub};
use super::bounds::split_fraction;
use super::casts::not_whole;
use crate::format::text;
use crate::pg::boundary::{Ambiguity, Call, OrRaise, Report, Stage, export, raise};
use crate::pg::datum::{Bound, NumericOperand, Stored};
use crate::pg::planner::{Simplify, Source, check_compared, count_bound, take_folded};

export!(
    lexint_add_decimal,
    lexint_sub_decimal,
    lexint_mul_decimal,
    lexint_div_decimal,
    lexint_decimal_add,
    lexint_decimal_sub,
    lexint_decimal_mul,
    lexint_decimal_div,
    lexint_decimal_support,
    lexint_bound_support,
);

const HINT: &str = "For a fraction, divide by a power of ten with lexint_scale(n, 18), cast each lexint \
    operand to numeric, or use the lexint_numeric extension. For an integer, cast the numeric operand \
    to lexint, as in n / 1e18::lexint.";

fn lexint_add_decimal(a: Stored<'_>, b: NumericOperand<'_>, call: Call<'_>) -> Stored<'static> {
    lexint_add(a, operand(b, call.source(1), call.stage()))
}

fn lexint_sub_decimal(a: Stored<'_>, b: NumericOperand<'_>, call: Call<'_>) -> Stored<'static> {
    lexint_sub(a, operand(b, call.source(1), call.stage()))
}

fn lexint_mul_decimal(a: Stored<'_>, b: NumericOperand<'_>, call: Call<'_>) -> Stored<'static> {
    lexint_mul(a, operand(b, call.source(1), call.stage()))
}

fn lexint_div_decimal(a: Stored<'_>, b: NumericOperand<'_>, call: Call<'_>) -> Stored<'static> {
    divide(a, b.numeric().with_text(whole), call)
}

fn lexint_decimal_add(a: NumericOperand<'_>, b: Stored<'_>, call: Call<'_>) -> Stored<'static> {
    lexint_add(operand(a, call.source(0), call.stage()), b)
}

fn lexint_decimal_sub(a: NumericOperand<'_>, b: Stored<'_>, call: Call<'_>) -> Stored<'static> {
    lexint_sub(operand(a, call.source(0), call.stage()), b)
}

fn lexint_decimal_mul(a: NumericOperand<'_>, b: Stored<'_>, call: Call<'_>) -> Stored<'static> {
    lexint_mul(operand(a, call.source(0), call.stage()), b)
}

fn lexint_decimal_div(a: NumericOperand<'_>, b: Stored<'_>, call: Call<'_>) -> Stored<'static> {
    divide(a.numeric().with_text(whole), b, call)
}

/// The value of a `numeric`'s text, which must have no fraction.
fn whole(number: &[u8]) -> Stored<'static> {
    match split_fraction(number) {
        (whole, []) if let Some(digits) = text::plain(whole) => Stored::of(&digits),
        _ => raise(not_whole(text::parse(number).expect_err("it is not whole"), HINT)),
    }
}

/// An operand of `+`, `-` or `*`.
fn operand(n: NumericOperand<'_>, source: Source, stage: Stage) -> Stored<'static> {
    n.numeric().with_text(|number| {
        let value = whole(number);
        let detail = match source {
            _ if number.contains(&b'.') => "The operand shows decimal places.",
            Source::Constant if !take_folded(number) => return value,
            Source::Other => return value,
            Source::Constant | Source::CastOfResultType => {
                "The operand is a lexint cast to numeric."
            }
        };
        let message = "numeric operand beside a lexint is used as an integer";
        let report =
            || Report::new(ERRCODE_INVALID_PARAMETER_VALUE, message).detail(detail).hint(HINT);
        Ambiguity::Operand.report(stage, report).or_raise();
        value
    })
}

fn divide(a: Stored<'_>, b: Stored<'_>, call: Call<'_>) -> Stored<'static> {
    checked_quotient(a, b, Ambiguity::Remainder, call, || {
        Report::new(ERRCODE_INVALID_PARAMETER_VALUE, "lexint division dropped a remainder")
            .detail("Beside a lexint, a numeric operand is used as an integer.")
            .hint(HINT)
    })
}

fn lexint_decimal_support(request: Simplify<'_>) -> Simplify<'_> {
    request.onto_plain_operator(|n: NumericOperand<'_>, _| {
        let plain = n.numeric().with_text(|number| text::plain(number).is_some());
        plain.then(|| operand(n, Source::Constant, Stage::Planning))
    })
}

fn lexint_bound_support(request: Simplify<'_>) -> Simplify<'_> {
    if request.answered_cost() {
        return request;
    }
    request.showing_float_casts().onto_plain_operator(|bound: Bound<'_>, symbol| {
        let bytes = bound.load();
        check_compared(symbol, &bytes);
        crate::format::key::is_valid(&bytes).then(|| {
            count_bound(-1);
            Stored::copy_of(&bytes)
        })
    })
}
