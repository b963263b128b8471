//! What the expression tree says about the arguments of the running call.

use pgrx::pg_sys::{self, CoercionForm, Node, Oid};

use super::node::{constant, downcast, items};
use crate::pg::boundary::{Call, server};

impl Call<'_> {
    /// An argument's expression and the call's result type, if the caller has set `fn_expr`.
    fn expression(self, index: usize) -> Option<(*mut Node, Oid)> {
        // SAFETY: `fn_expr` is null or the call's expression, and each tag is checked.
        unsafe {
            let call = (*self.0).flinfo.as_ref()?.fn_expr;
            let (arguments, result) = match downcast::<pg_sys::OpExpr>(call) {
                Some(call) => (call.args, call.opresulttype),
                None => downcast::<pg_sys::FuncExpr>(call)
                    .map(|call| (call.args, call.funcresulttype))?,
            };
            Some((*items(arguments).get(index)?, result))
        }
    }

    pub fn has_constant(self, index: usize) -> bool {
        // SAFETY: the node is an expression.
        self.expression(index).is_some_and(|(node, _)| unsafe { constant(node) }.is_some())
    }

    /// Whether the argument is one or more casts, of a value that has the type which the call returns.
    pub fn is_cast_of_result_type(self, index: usize) -> bool {
        // SAFETY: the nodes are expressions.
        self.expression(index).is_some_and(|(node, result)| unsafe {
            std::iter::successors(Some(node), |&node| inside_cast(node))
                .any(|node| server!(exprType(node)) == result)
        })
    }
}

/// # Safety
/// `node` must be an expression.
unsafe fn inside_cast(node: *mut Node) -> Option<*mut Node> {
    // SAFETY: each tag is checked.
    unsafe {
        if let Some(relabel) = downcast::<pg_sys::RelabelType>(node) {
            return Some(relabel.arg.cast());
        }
        let call = downcast::<pg_sys::FuncExpr>(node)?;
        let casts = [CoercionForm::COERCE_EXPLICIT_CAST, CoercionForm::COERCE_IMPLICIT_CAST];
        items(call.args).first().copied().filter(|_| casts.contains(&call.funcformat))
    }
}
