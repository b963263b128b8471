//! What the expression tree says about the operands of a mixed operator.

use pgrx::pg_sys::NodeTag::{T_CaseTestExpr, T_Const};
use pgrx::pg_sys::{self, CoercionForm, Node, Oid};

use super::node::{constant, downcast, items};
use crate::pg::boundary::{Call, Stage, server};

/// Where an argument of the running call comes from.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Constant,
    /// One or more casts, of a value that has the type which the call returns.
    CastOfResultType,
    Other,
}

impl Call<'_> {
    /// The argument expressions and the result type, if the caller has set `fn_expr`.
    fn expressions(&self) -> Option<(&[*mut Node], Oid)> {
        // SAFETY: `fn_expr` is null or the call's expression, and each tag is checked.
        unsafe {
            let call = (*self.0).flinfo.as_ref()?.fn_expr;
            let (arguments, result) = match downcast::<pg_sys::OpExpr>(call) {
                Some(call) => (call.args, call.opresulttype),
                None => downcast::<pg_sys::FuncExpr>(call)
                    .map(|call| (call.args, call.funcresulttype))?,
            };
            Some((items(arguments), result))
        }
    }

    fn expression(self, index: usize) -> Option<(*mut Node, Oid)> {
        let (arguments, result) = self.expressions()?;
        Some((*arguments.get(index)?, result))
    }

    /// `Planning` if the planner may be folding this call: each argument is a constant or the placeholder for
    /// an array element (`CaseTestExpr`), or the call has no expression. Otherwise `Execution`.
    pub fn stage(self) -> Stage {
        // SAFETY: the nodes are expressions.
        let varies =
            |&node: &*mut Node| !matches!(unsafe { (*node).type_ }, T_Const | T_CaseTestExpr);
        match self.expressions() {
            Some((arguments, _)) if arguments.iter().any(varies) => Stage::Execution,
            _ => Stage::Planning,
        }
    }

    pub fn has_constant(self, index: usize) -> bool {
        // SAFETY: the node is an expression.
        self.expression(index).is_some_and(|(node, _)| unsafe { constant(node) }.is_some())
    }

    pub fn source(self, index: usize) -> Source {
        // SAFETY: the nodes are expressions.
        let cast = || unsafe {
            let (mut node, result) = self.expression(index)?;
            while server!(exprType(node)) != result {
                node = inside_cast(node)?;
            }
            Some(Source::CastOfResultType)
        };
        if self.has_constant(index) { Source::Constant } else { cast().unwrap_or(Source::Other) }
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
