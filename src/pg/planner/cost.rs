//! What it costs to compare values that are stored out of line.
//!
//! The planner sees only their pointers, and so takes a table of long values for a small one that
//! is quickly scanned.

use pgrx::pg_sys::{self, Node, PlannerInfo};

use super::node::{constant, downcast, items};
use crate::pg::boundary::{export, guard, server};
use crate::pg::index::analyze::OUT_OF_LINE;

export!(lexint_comparison_support);

fn lexint_comparison_support(request: *mut Node) -> *mut Node {
    // SAFETY: the request is a node.
    unsafe { answer(request) }
}

/// The request, filled in, if it is for the cost of a comparison that has to fetch. Otherwise null.
///
/// # Safety
/// `request` must be a request to the support function of a comparison.
pub unsafe fn answer(request: *mut Node) -> *mut Node {
    // SAFETY: each tag is checked.
    let answered = || unsafe {
        let question = downcast::<pg_sys::SupportRequestCost>(request)?;
        let call = downcast::<pg_sys::OpExpr>(question.node).filter(|_| !question.root.is_null())?;
        let fetches: f64 = items(call.args).iter().map(|&n| fetch_cost(question.root, n)).sum();
        (question.startup, question.per_tuple) = (0.0, pg_sys::cpu_operator_cost + fetches);
        (fetches > 0.0).then_some(request)
    };
    answered().unwrap_or_default()
}

/// The mean cost of reading the start of `value` in one row. A fetch reads one page of the TOAST
/// table, which usually holds the next few values too.
///
/// # Safety
/// `value` must be an expression of the query that `root` plans.
pub unsafe fn fetch_cost(root: *mut PlannerInfo, value: *mut Node) -> f64 {
    /// A page holds about this many starts of values at most.
    const VALUES_IN_A_PAGE: f64 = 4.0;
    let (mut about, mut slot) = (pg_sys::VariableStatData::default(), Default::default());
    // SAFETY: the statistics are read while they are held, and the slot has one number.
    unsafe {
        if constant(value).is_some() {
            return 0.0;
        }
        server!(examine_variable(root, value, 0, &mut about));
        let (Some(release), row) = (about.freefunc, about.statsTuple) else { return 0.0 };
        if row.is_null() {
            return 0.0;
        }
        let (any, numbers) = (pg_sys::Oid::INVALID, pg_sys::ATTSTATSSLOT_NUMBERS as _);
        let found = server!(get_attstatsslot(&mut slot, row, OUT_OF_LINE.into(), any, numbers));
        let share = if found { f64::from(*slot.numbers) } else { 0.0 };
        server!(free_attstatsslot(&mut slot));
        guard(|| release(row));
        share * pg_sys::seq_page_cost / VALUES_IN_A_PAGE
    }
}
