//! Matching definitions that differ only in how their constants are cast.
//!
//! The server matches a check or an index expression by its form. But version 0.1.0 stored
//! `n < 1e30` with a cast to `lexint`, where there is now one to an operand type. And a dump of
//! `n <> ALL (ARRAY[1e30])` is read back with the array's cast moved onto each element.

mod attach;
mod conflict;

use std::ptr::null_mut;

use pgrx::pg_sys::{self, Node};

use super::catalog::{Counterpart, has_symbol};
use super::lists;
use super::node::{constant, downcast, each_node, items, list, new_constant, new_node};
use crate::format::text;
use crate::pg::boundary::server;
use crate::pg::datum::{Numeric, Stored};
pub use conflict::match_conflict_target;

/// # Safety
/// `tree` must be null, an expression or a list of them.
unsafe fn mentions_lexint(tree: *mut Node) -> bool {
    let mut found = false;
    // SAFETY: each tag is checked.
    unsafe {
        each_node(tree, |node| {
            let function = (downcast::<pg_sys::OpExpr>(node).map(|call| call.opfuncid))
                .or_else(|| downcast::<pg_sys::ScalarArrayOpExpr>(node).map(|any| any.opfuncid))
                .or_else(|| downcast::<pg_sys::FuncExpr>(node).map(|call| call.funcid));
            found = found || function.is_some_and(|function| has_symbol(function, "lexint_"));
        });
    }
    found
}

/// A copy with the same value, in the form that all its spellings share. It is only for comparing,
/// since it gives no warnings.
///
/// # Safety
/// `tree` must be null, an expression or a list of them.
unsafe fn plainest(tree: *mut Node) -> *mut Node {
    // SAFETY: each tag is checked, and only the copy is changed.
    unsafe {
        let copy = server!(copyObjectImpl(tree.cast())).cast();
        let copy = server!(eval_const_expressions(null_mut(), copy));
        each_node(copy, |node| {
            if let Some(any) = downcast::<pg_sys::ScalarArrayOpExpr>(node) {
                cast_each_element(any);
                lists::rewrite(any);
            } else if let Some(call) = downcast::<pg_sys::OpExpr>(node) {
                onto_plain_arithmetic(call);
            }
        });
        copy
    }
}

/// `ARRAY[x, y]::t[]` becomes `ARRAY[x::t, y::t]`.
///
/// # Safety
/// `any` must be an expression of the caller's own.
unsafe fn cast_each_element(any: &mut pg_sys::ScalarArrayOpExpr) -> Option<()> {
    // SAFETY: each tag is checked, and the cast takes what the array holds.
    unsafe {
        let &[left, right] = items::<Node>(any.args) else { return None };
        let coercion = downcast::<pg_sys::ArrayCoerceExpr>(right)?;
        let array = downcast::<pg_sys::ArrayExpr>(coercion.arg).filter(|array| !array.multidims)?;
        let cast = downcast::<pg_sys::FuncExpr>(coercion.elemexpr)?;
        let &[argument] = items::<Node>(cast.args) else { return None };
        downcast::<pg_sys::CaseTestExpr>(argument)?;
        let cast_of = |&element: &*mut Node| {
            let call = new_node(pg_sys::FuncExpr { args: list(&[element]), ..*cast });
            server!(eval_const_expressions(null_mut(), call.cast()))
        };
        array.elements = list(&items(array.elements).iter().map(cast_of).collect::<Vec<_>>());
        (array.array_typeid, array.element_typeid) = (coercion.resulttype, cast.funcresulttype);
        any.args = list(&[left, coercion.arg.cast()]);
        Some(())
    }
}

/// Moves what the planner leaves on a mixed operator for the sake of its warning: a division by a
/// whole constant, or a whole constant that shows decimal places.
///
/// # Safety
/// `call` must be an expression of the caller's own.
unsafe fn onto_plain_arithmetic(call: &mut pg_sys::OpExpr) -> Option<()> {
    // SAFETY: the support function shows that the other operand is laid out as a `numeric`.
    unsafe {
        has_symbol(server!(get_func_support(call.opfuncid)), "lexint_decimal_support_")
            .then_some(())?;
        let plain = Counterpart::of(call.opfuncid)?;
        let mut operands: [*mut Node; 2] = items(call.args).try_into().ok()?;
        let value = Numeric::new(constant(operands[plain.other])?).with_text(text::parse).ok()?;
        operands[plain.other] = new_constant(plain.lexint, Stored::of(&value).datum());
        (call.opno, call.opfuncid) = (plain.operator, server!(get_opcode(plain.operator)));
        call.args = list(&operands);
        Some(())
    }
}
