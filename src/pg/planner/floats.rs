//! Which float constants of 2^53 or more a `lexint` may be compared with.
//!
//! A float is compared through its cast to `lexint_bound`, which refuses a large one. The cast is declared
//! `STABLE`, so that the planner does not fold it before the operator has seen it. Then:
//!
//! | the cast's argument | becomes |
//! |---|---|
//! | a column, a parameter or a subquery | the immutable `lexint_bound(x)`, which refuses nothing |
//! | a small constant, or any constant in an explicit cast, as a dump writes it | a constant |
//! | an element of an array | the immutable `lexint_bound(x, -1, false)`, which refuses as the cast does |
//! | a large constant | a constant if [`vet`] allows it. Otherwise the cast runs, and refuses it |

use std::ffi::CStr;

use pgrx::pg_sys::NodeTag::T_CaseTestExpr;
use pgrx::pg_sys::SysCacheIdentifier::PROCNAMEARGSNSP;
use pgrx::pg_sys::{self, CoercionForm, FuncExpr, Node, Oid};

use super::catalog::{Counterpart, argument_types, has_symbol};
use super::node::{constant, downcast, items, list, new_node};
use crate::format::float;
use crate::pg::boundary::{FromDatum, OrRaise, export, server};

export!(lexint_compared_support);

fn lexint_compared_support(request: *mut Node) -> *mut Node {
    // SAFETY: the request is about a call of the cast, which has three arguments.
    let simplified = || unsafe {
        let cast = &mut *downcast::<pg_sys::SupportRequestSimplify>(request)?.fcall;
        let arguments = items::<Node>(cast.args);
        let is_explicit = bool::read(constant(arguments[2])?);
        if let Some(x) = float_constant(cast) {
            return (is_explicit || !float::is_large(x)).then(|| evaluate(cast));
        }
        let count = if !is_explicit && (*arguments[0]).type_ == T_CaseTestExpr { 3 } else { 1 };
        let types = server!(buildoidvector(argument_types(cast.funcid).as_ptr(), count as _));
        let [name, types, schema] = [
            c"lexint_bound".as_ptr().into(),
            types.into(),
            server!(get_func_namespace(cast.funcid)).into(),
        ];
        let funcid =
            server!(GetSysCacheOid(PROCNAMEARGSNSP as _, 1, name, types, schema, 0.into()));
        let (args, funcformat) = (list(&arguments[..count]), CoercionForm::COERCE_EXPLICIT_CAST);
        (funcid != Oid::INVALID)
            .then(|| new_node(FuncExpr { funcid, args, funcformat, ..*cast }).cast())
    };
    simplified().unwrap_or_default()
}

/// If `operand` is the cast of a large constant, returns its value or raises the cast's error.
///
/// `n < 2^256` and `n > 10^18` are common, and mean what they say. But `n >= 2^256` may have been
/// written as `n >= 2^256-1`, and `10^30` is not a power of ten.
///
/// # Safety
/// `operand` must be the simplified operand that `plain` says is no `lexint`.
pub unsafe fn vet(operand: *mut Node, plain: &Counterpart) -> Option<*mut Node> {
    let is = |symbols: &[&CStr]| symbols.contains(&plain.symbol);
    // SAFETY: the symbol shows that this is the cast, which has three arguments. Only a copy is changed.
    unsafe {
        let cast = downcast::<FuncExpr>(operand)
            .filter(|cast| has_symbol(cast.funcid, "lexint_compared_float"))?;
        let x = float_constant(cast)?;
        let is_allowed = is(&[[c">", c"<"][plain.other]]) && float::is_power_of_two(x)
            || is(&[c"<", c"<=", c">", c">="]) && float::is_round_decimal(x).or_raise();
        let arguments = items::<Node>(cast.args);
        let args = list(&[arguments[0], arguments[1], server!(makeBoolConst(is_allowed, false))]);
        Some(evaluate(&mut FuncExpr { args, ..*cast }))
    }
}

/// The float, if it and the modifier are constants. A user can call the cast's function with any arguments.
///
/// # Safety
/// `cast` must be a call of that function.
unsafe fn float_constant(cast: &FuncExpr) -> Option<f64> {
    // SAFETY: the constant has the type that the function declares.
    unsafe {
        let &[value, modifier, _] = items(cast.args) else { return None };
        let value = constant(modifier).and(constant(value))?;
        let is_real = argument_types(cast.funcid)[0] == pg_sys::FLOAT4OID;
        Some(if is_real { f32::read(value).into() } else { f64::read(value) })
    }
}

/// # Safety
/// Every argument of `cast` must be a constant.
unsafe fn evaluate(cast: &mut FuncExpr) -> *mut Node {
    let (result, call) = (cast.funcresulttype, std::ptr::from_mut(cast).cast());
    // SAFETY: the call needs no row, and has no collation.
    unsafe { server!(evaluate_expr(call, result, -1, Oid::INVALID)) }.cast()
}
