//! Casts the array of `n = ANY ($1)` once, where the server would cast each element for each row.
//!
//! The cast moves into a subquery, `(SELECT $1::lexint_bound[])`, whose result the server keeps until
//! a parameter changes. That happens after the table's paths are made, so estimates, the choice of
//! indexes and the pruning of partitions all see the original.

use std::ffi::CStr;
use std::ptr::null_mut;

use pgrx::pg_sys::NodeTag::*;
use pgrx::pg_sys::{self, Node, Oid, PlannerInfo, RangeTblEntry, RelOptInfo, RestrictInfo};

use super::catalog::{has_symbol, is_lexint_cast};
use super::node::{descend, downcast, each_node, items, list, new_node};
use crate::pg::boundary::{guard, server};

// pgrx has no bindings for `optimizer/subselect.h`.
unsafe extern "C-unwind" {
    fn SS_process_sublinks(root: *mut PlannerInfo, tree: *mut Node, is_qual: bool) -> *mut Node;
}

/// # Safety
/// `table` must be one whose paths the planner has just made, and `entry` its entry.
pub unsafe fn cast_once(root: *mut PlannerInfo, table: *mut RelOptInfo, entry: &RangeTblEntry) {
    // SAFETY: the conditions are the planner's own copies, and each tag is checked.
    unsafe {
        // A parent's partitions come by themselves, and a foreign table's conditions may be sent away.
        if entry.inh || !(*table).fdwroutine.is_null() {
            return;
        }
        for &condition in items::<RestrictInfo>((*table).baserestrictinfo) {
            let whole = (*condition).clause.cast();
            descend(whole, |node| {
                if let Some(any) = downcast::<pg_sys::ScalarArrayOpExpr>(node)
                    && let &[value, array] = items::<Node>(any.args)
                    && is_cast_alike_for_each_row(array)
                    // A parallel plan computes the subquery even if another arm of an OR decides.
                    && (node == whole || cannot_fail(array))
                    && !is_for_min_or_max(root)
                {
                    any.args = list(&[value, computed_once(root, array)]);
                }
                (*node).type_ == T_BoolExpr
            });
        }
    }
}

/// Whether this is the query that the planner makes up to get `min` or `max` from an index. Its plan
/// can have no subquery of its own.
///
/// # Safety
/// `root` must be the planner's.
unsafe fn is_for_min_or_max(root: *mut PlannerInfo) -> bool {
    // SAFETY: a column's name is null or a C string.
    unsafe {
        matches!(items::<pg_sys::TargetEntry>((*(*root).parse).targetList), &[column]
            if !(*column).resname.is_null() && CStr::from_ptr((*column).resname) == c"agg_target")
    }
}

/// # Safety
/// `node` must be an expression.
unsafe fn calls(node: *mut Node, is_wanted: fn(Oid) -> bool) -> bool {
    // SAFETY: the tag is checked.
    unsafe { downcast::<pg_sys::FuncExpr>(node) }.is_some_and(|call| is_wanted(call.funcid))
}

/// Every integer is a `lexint`, and every number is a `lexint_bound`.
fn is_infallible_cast(function: Oid) -> bool {
    has_symbol(function, "lexint_from_int") || has_symbol(function, "lexint_bound_from_")
}

/// # Safety
/// `array` must be an expression.
unsafe fn is_cast_alike_for_each_row(array: *mut Node) -> bool {
    let (mut has_our_cast, mut varies) = (false, false);
    // SAFETY: the nodes are expressions.
    unsafe {
        each_node(array, |node| {
            has_our_cast |= calls(node, is_lexint_cast);
            varies |= matches!(
                (*node).type_,
                T_Var | T_PlaceHolderVar | T_SubPlan | T_AlternativeSubPlan
            );
        });
        has_our_cast && !varies && !server!(contain_volatile_functions(array))
    }
}

/// # Safety
/// `array` must be an expression.
unsafe fn cannot_fail(array: *mut Node) -> bool {
    let mut all = true;
    // SAFETY: the nodes are expressions.
    unsafe {
        each_node(array, |node| {
            all &= calls(node, is_infallible_cast)
                || matches!(
                    (*node).type_,
                    T_Param
                        | T_Const
                        | T_ArrayExpr
                        | T_ArrayCoerceExpr
                        | T_CaseTestExpr
                        | T_RelabelType
                );
        });
    }
    all
}

/// A parameter that holds the value of `expression`. The partitions of a table share one.
///
/// # Safety
/// `expression` must be simplified, and use no column.
unsafe fn computed_once(root: *mut PlannerInfo, expression: *mut Node) -> *mut Node {
    // SAFETY: each initial plan is in the planner's list. The new query is what the parser makes of
    // `(SELECT expression)`.
    unsafe {
        let plans = items::<pg_sys::Plan>((*(*root).glob).subplans);
        for &earlier in items::<pg_sys::SubPlan>((*root).init_plans) {
            let plan = plans[(*earlier).plan_id as usize - 1];
            if let Some(result) = downcast::<pg_sys::Result>(plan)
                && (*earlier).subLinkType == pg_sys::SubLinkType::EXPR_SUBLINK
                && result.resconstantqual.is_null()
                && result.plan.lefttree.is_null()
                && let &[column] = items::<pg_sys::TargetEntry>(result.plan.targetlist)
                && server!(equal((*column).expr.cast(), expression.cast()))
            {
                return new_node(pg_sys::Param {
                    paramkind: pg_sys::ParamKind::PARAM_EXEC,
                    paramid: (*(*(*earlier).setParam).elements).int_value,
                    paramtype: (*earlier).firstColType,
                    paramtypmod: (*earlier).firstColTypmod,
                    location: -1,
                    ..Default::default()
                })
                .cast();
            }
        }
        let query = new_node(pg_sys::Query {
            commandType: pg_sys::CmdType::CMD_SELECT,
            targetList: list(&[server!(makeTargetEntry(expression.cast(), 1, null_mut(), false))]),
            jointree: server!(makeFromExpr(null_mut(), null_mut())),
            ..Default::default()
        });
        let link = new_node(pg_sys::SubLink {
            subLinkType: pg_sys::SubLinkType::EXPR_SUBLINK,
            subselect: query.cast(),
            location: -1,
            ..Default::default()
        });
        guard(|| SS_process_sublinks(root, link.cast(), false))
    }
}
