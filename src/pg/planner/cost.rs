//! What it costs to compare values that are stored out of line.
//!
//! The planner sees only the TOAST pointers, so it mistakes a table of long values for a small table that is
//! cheap to scan.

use pgrx::pg_sys::{self, Node, PlannerInfo};

use super::node::{downcast, each_node, items};
use crate::pg::boundary::{export, guard, server};
use crate::pg::index::analyze::OUT_OF_LINE;

export!(lexint_comparison_support);

/// The request, filled in, if it is for the cost of a comparison that has to fetch. Otherwise null.
pub(super) fn lexint_comparison_support(request: *mut Node) -> *mut Node {
    // SAFETY: the request is a node, and each tag is checked.
    let answered = || unsafe {
        let question = downcast::<pg_sys::SupportRequestCost>(request)?;
        let call =
            downcast::<pg_sys::OpExpr>(question.node).filter(|_| !question.root.is_null())?;
        let fetches: f64 = items(call.args).iter().map(|&n| fetch_cost(question.root, n)).sum();
        (question.startup, question.per_tuple) = (0.0, pg_sys::cpu_operator_cost + fetches);
        (fetches > 0.0).then_some(request)
    };
    answered().unwrap_or_default()
}

/// The mean cost of reading the start of `value` in one row. A fetch searches the TOAST table's index and
/// reads one page, and is charged as that page.
///
/// # Safety
/// `value` must be an expression of the query that `root` plans.
pub unsafe fn fetch_cost(root: *mut PlannerInfo, value: *mut Node) -> f64 {
    let (mut about, mut slot) = (pg_sys::VariableStatData::default(), Default::default());
    let mut cost = 0.0;
    // SAFETY: the statistics are read while they are held, and our kind has a number.
    unsafe {
        if is_from_opened_tables(root, value) {
            server!(examine_variable(root, value, 0, &mut about));
        }
        let (row, any) = (about.statsTuple, pg_sys::Oid::INVALID);
        let Some(release) = about.freefunc.filter(|_| !row.is_null()) else { return cost };
        let numbers = pg_sys::ATTSTATSSLOT_NUMBERS as _;
        if server!(get_attstatsslot(&mut slot, row, OUT_OF_LINE.into(), any, numbers)) {
            cost = f64::from(*slot.numbers) * pg_sys::seq_page_cost;
            server!(free_attstatsslot(&mut slot));
        }
        guard(|| release(row));
    }
    cost
}

/// Whether `value` uses at least one column, and only columns of tables that the planner has opened. The
/// planner asks for some costs before it opens any table.
///
/// # Safety
/// `value` must be an expression.
unsafe fn is_from_opened_tables(root: *mut PlannerInfo, value: *mut Node) -> bool {
    let (mut any, mut all) = (false, true);
    // SAFETY: each tag is checked, and the array has that size.
    unsafe {
        each_node(value, |node| {
            all &= (*node).type_ != pg_sys::NodeTag::T_PlaceHolderVar;
            if let Some(column) = downcast::<pg_sys::Var>(node) {
                let number = column.varno as usize;
                any = true;
                all &= column.varlevelsup == 0
                    && number < (*root).simple_rel_array_size as usize
                    && (*(*root).simple_rel_array.add(number))
                        .as_ref()
                        .is_some_and(|table| table.rtekind == pg_sys::RTEKind::RTE_RELATION);
            }
        });
    }
    any && all
}
