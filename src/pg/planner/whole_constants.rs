//! Replaces a mixed operator whose constant operand is an integer by the operator on two `lexint` values.
//!
//! The `lexint` operator matches the indexes and constraints that were written for it, lets the server
//! hash a long list, and is the only one that some sharding extensions know.

use pgrx::pg_sys::{self, CoercionForm, Datum, FuncExpr, Node, SupportRequestSimplify};

use super::catalog::Counterpart;
use super::lists::count_bound;
use super::node::{constant, downcast, items, list, new_constant, operator};
use super::{cost, floats};
use crate::format::text;
use crate::pg::boundary::{export, server};
use crate::pg::datum::{Bound, Numeric, Stored};

export!(lexint_decimal_support, lexint_bound_support);

/// For arithmetic with a `numeric`. A constant that shows decimal places stays, so that the operator sees them.
fn lexint_decimal_support(request: *mut Node) -> *mut Node {
    // SAFETY: the request is about such an operator, whose other operand is `numeric` under another name.
    let simplified = || unsafe {
        onto_plain_operator(&*downcast::<SupportRequestSimplify>(request)?.fcall, |x| {
            Numeric::new(x).with_text(|number| text::plain(number).map(|n| Stored::of(&n)))
        })
    };
    simplified().unwrap_or_default()
}

/// For comparisons with a `lexint_bound`.
fn lexint_bound_support(request: *mut Node) -> *mut Node {
    // SAFETY: the request is about such a comparison. A whole bound has the bytes of that `lexint`.
    unsafe {
        let Some(simplify) = downcast::<SupportRequestSimplify>(request) else {
            return cost::lexint_comparison_support(request);
        };
        items((*simplify.fcall).args).iter().for_each(|&operand| show_float_cast(operand));
        let whole = |bound| {
            Bound::new(bound).is_whole().then(|| {
                count_bound(-1);
                Stored::new(bound)
            })
        };
        onto_plain_operator(&*simplify.fcall, whole).unwrap_or_default()
    }
}

/// Marks the cast of a float as explicit. A stored view can hold one that `floats` has not replaced.
///
/// From `n = a_float AND n = a_numeric` the planner derives `a_float = a_numeric`, with both sides cast
/// to `lexint_bound`. `postgres_fdw` omits implicit casts, so the remote server would compare them as
/// floats.
///
/// # Safety
/// `operand` must be the planner's own copy of an expression.
unsafe fn show_float_cast(operand: *mut Node) {
    // SAFETY: the tag is checked. How a cast is shown changes neither its value nor what it matches.
    unsafe {
        if let Some(cast) = downcast::<FuncExpr>(operand)
            && cast.funcformat == CoercionForm::COERCE_IMPLICIT_CAST
            && let &[value] = items::<Node>(cast.args)
            && let pg_sys::FLOAT4OID | pg_sys::FLOAT8OID =
                server!(getBaseType(server!(exprType(value))))
        {
            cast.funcformat = CoercionForm::COERCE_EXPLICIT_CAST;
        }
    }
}

/// The same operator on two `lexint` values, if the other operand is a constant that `convert` accepts.
///
/// # Safety
/// `call` must have one `lexint` argument, and one of an operand type.
unsafe fn onto_plain_operator(
    call: &FuncExpr,
    convert: impl FnOnce(Datum) -> Option<Stored<'static>>,
) -> Option<*mut Node> {
    // SAFETY: each tag is checked.
    unsafe {
        let mut operands: [*mut Node; 2] = items(call.args).try_into().ok()?;
        // The cast of a large float is not yet a constant.
        operands.iter().find(|&&x| constant(x).is_some() || downcast::<FuncExpr>(x).is_some())?;
        let plain = Counterpart::of(call.funcid)?;
        let other = floats::vet(operands[plain.other], &plain).unwrap_or(operands[plain.other]);
        operands[plain.other] = new_constant(plain.lexint, convert(constant(other)?)?.datum());
        Some(operator(plain.operator, call.funcresulttype, list(&operands)))
    }
}
