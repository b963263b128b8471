//! What it costs to compare values that are stored out of line.
//!
//! The planner sees only their pointers, and so takes a table of long values for a small one that
//! is quickly scanned.

use pgrx::pg_sys::{self, Node, PlannerInfo};

use super::node::{downcast, each_node, items};
use super::prefix::{Column, Scan, same};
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
        let call =
            downcast::<pg_sys::OpExpr>(question.node).filter(|_| !question.root.is_null())?;
        let fetches: f64 = items(call.args).iter().map(|&n| fetch_cost(question.root, n)).sum();
        (question.startup, question.per_tuple) = (0.0, pg_sys::cpu_operator_cost + fetches);
        (fetches > 0.0).then_some(request)
    };
    answered().unwrap_or_default()
}

/// Adds to a full scan what the planner asks no support function about: the fetches for a list of
/// values, and those that a join makes of each row that it is given.
pub fn charge_full_scans(Scan { root, table }: Scan, columns: &[Column], is_joined: bool) {
    // SAFETY: the lists hold the table's conditions and paths, and each tag is checked.
    unsafe {
        let cost_for = |&Column { value, .. }: &Column| {
            let is_list = |&condition: &*mut pg_sys::RestrictInfo| {
                downcast::<pg_sys::ScalarArrayOpExpr>((*condition).clause)
                    .is_some_and(|any| same(items(any.args)[0], value))
            };
            match items((*table).baserestrictinfo).iter().any(is_list) {
                true => (*table).tuples * fetch_cost(root, value),
                false if is_joined => (*table).rows * fetch_cost(root, value),
                false => 0.0,
            }
        };
        let cost = columns.iter().map(cost_for).fold(0.0, f64::max);
        if cost == 0.0 {
            return;
        }
        let cost_of_a_row = cost / (*table).rows;
        let charged = |paths: &mut *mut pg_sys::List| {
            let paths = items::<pg_sys::Path>(std::mem::take(paths).cast_const());
            for &path in
                paths.iter().filter(|&&path| (*path).pathtype == pg_sys::NodeTag::T_SeqScan)
            {
                (*path).total_cost += cost_of_a_row * (*path).rows;
            }
            paths
        };
        // The paths are added again, as the planner keeps them in the order of their costs.
        for &path in charged(&mut (*table).pathlist) {
            server!(add_path(table, path));
        }
        for &path in charged(&mut (*table).partial_pathlist) {
            server!(add_partial_path(table, path));
        }
    }
}

/// The mean cost of reading the start of `value` in one row. A fetch reads one page of the TOAST
/// table, which usually holds the next few values too.
///
/// # Safety
/// `value` must be an expression of the query that `root` plans.
unsafe fn fetch_cost(root: *mut PlannerInfo, value: *mut Node) -> f64 {
    /// A page holds about this many starts of values at most.
    const VALUES_IN_A_PAGE: f64 = 4.0;
    let (mut about, mut slot) = (pg_sys::VariableStatData::default(), Default::default());
    // SAFETY: the statistics are read while they are held, and the slot has one number.
    unsafe {
        if !is_from_opened_tables(root, value) {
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

/// Whether `value` uses columns, all of them from tables that the planner has opened. It asks for
/// some costs before it opens any.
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
