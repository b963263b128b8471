//! Lets `ON CONFLICT ((n / 1e18))` find an index on `n / 1e18::lexint`.

use pgrx::pg_sys::{self, Node, Query};

use super::mentions_lexint;
use crate::format::{key, text};
use crate::pg::boundary::server;
use crate::pg::datum::{Bound, Numeric, Stored};
use crate::pg::planner::catalog::{Counterpart, each_unique_index, has_symbol};
use crate::pg::planner::node::{any_operator, constant, each_node, items, list, new_constant};

/// Rewrites the `ON CONFLICT` target to match indexes stored in the old form. This is safe because the target
/// only selects the arbiter indexes, and is never evaluated.
///
/// # Safety
/// `query` must be the planner's own, with its expressions simplified.
pub unsafe fn match_conflict_target(query: &Query) {
    // SAFETY: the clause belongs to the query, whose result relation is locked.
    unsafe {
        let Some(clause) = query.onConflict.as_mut() else { return };
        if mentions_lexint(clause.arbiterWhere) {
            // This list must imply the index's predicate, so adding equivalent conditions loses no match.
            let (written, plain) = (clause.arbiterWhere, plainest(clause.arbiterWhere));
            clause.arbiterWhere = server!(list_concat(plain.cast(), written.cast())).cast();
        }
        for &element in items::<pg_sys::InferenceElem>(clause.arbiterElems) {
            let written = (*element).expr;
            if mentions_lexint(written) {
                let (indexed, plain) = (unique_expressions(query), plainest(written));
                let is_indexed = |node: *mut Node| server!(list_member(indexed, node.cast()));
                if !is_indexed(written) && is_indexed(plain) {
                    (*element).expr = plain;
                }
            }
        }
    }
}

/// The expressions in the unique indexes of the table that the query writes to.
///
/// # Safety
/// The query's result relation must be locked.
unsafe fn unique_expressions(query: &Query) -> *mut pg_sys::List {
    let mut all = std::ptr::null_mut();
    // SAFETY: the lists of expressions are copies.
    unsafe {
        each_unique_index(query, |index| {
            all = server!(list_concat(all, server!(RelationGetIndexExpressions(index))));
        });
        server!(ChangeVarNodes(all.cast(), 1, query.resultRelation, 0));
    }
    all
}

/// A copy with the same value, as 0.1.0 would have simplified it. It gives no warnings.
///
/// # Safety
/// `tree` must be a simplified expression, or a list of them.
unsafe fn plainest(tree: *mut Node) -> *mut Node {
    // SAFETY: each tag is checked, and only the copy is changed.
    unsafe {
        let copy = server!(copyObjectImpl(tree.cast())).cast();
        each_node(copy, |node| _ = any_operator(node).and_then(|call| onto_plain_operator(call)));
        copy
    }
}

/// Switches to the operator on two `lexint` values where the planner keeps a mixed operator despite an
/// integer constant: in `NULLIF`, `IS DISTINCT FROM`, and arithmetic that may have to warn.
///
/// # Safety
/// `call` must be an expression of the caller's own.
unsafe fn onto_plain_operator(call: &mut pg_sys::OpExpr) -> Option<()> {
    // SAFETY: the support function shows the type of the other operand.
    unsafe {
        let support = server!(get_func_support(call.opfuncid));
        let is_bound = has_symbol(support, "lexint_bound_support_");
        (is_bound || has_symbol(support, "lexint_decimal_support_")).then_some(())?;
        let plain = Counterpart::of(call.opfuncid)?;
        let mut operands: [*mut Node; 2] = items(call.args).try_into().ok()?;
        let other = constant(operands[plain.other])?;
        let value = match is_bound {
            true => Stored::of(&key::decode(&Bound::new(other).load()).ok()?),
            false => Stored::of(&Numeric::new(other).with_text(text::parse).ok()?),
        };
        operands[plain.other] = new_constant(plain.lexint, value.datum());
        (call.opno, call.opfuncid) = (plain.operator, server!(get_opcode(plain.operator)));
        call.args = list(&operands);
        Some(())
    }
}
