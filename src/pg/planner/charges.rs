//! Adds the fetches of lists and joins to the costs of a table's paths, since the planner asks no support
//! function about them. [`cost`](super::cost) says what a fetch costs.
//!
//! This changes the server's own paths, so it is kept to the cases that lose most without it. There the
//! planner scans the table, and reads up to 120 times the buffers of an index scan for a list, and 11 times
//! for a join (`tests/server/choices`). Sorts, row comparisons, `min` and `max` need no charge.

use pgrx::pg_sys::NodeTag::T_SeqScan;
use pgrx::pg_sys::{List, Path, RestrictInfo, ScalarArrayOpExpr};

use super::catalog::has_symbol;
use super::cost::fetch_cost;
use super::node::{downcast, items};
use super::prefix::{Column, Scan};
use crate::pg::boundary::server;

/// Charges the fetches of `n IN (…)`. Then builds the index paths again, since one that
/// lost to the uncharged sequential scan may now win.
pub fn for_lists(scan @ Scan { root, table }: Scan) {
    // SAFETY: the list holds the table's conditions, whose costs the planner has worked out. Each tag is
    // checked, and the node of a list has two operands.
    unsafe {
        let mut cost = 0.0;
        for &condition in items::<RestrictInfo>((*table).baserestrictinfo) {
            if let Some(list) = downcast::<ScalarArrayOpExpr>((*condition).clause)
                && has_symbol(server!(get_opcode(list.opno)), "lexint_")
            {
                let fetch = fetch_cost(root, items(list.args)[0]);
                (*condition).eval_cost.per_tuple += fetch;
                cost += fetch;
            }
        }
        if cost > 0.0 {
            (*table).baserestrictcost.per_tuple += cost;
            let examined = (*table).tuples / (*table).rows;
            charge(scan, |path| {
                cost * path.rows * if path.pathtype == T_SeqScan { examined } else { 1.0 }
            });
            server!(create_index_paths(root, table));
        }
    }
}

/// Charges one fetch per row, which a join on one of the `columns` needs to compare the value. A
/// parameterized path has paid for that in its filter.
pub fn for_joins(scan: Scan, columns: &[Column]) {
    // SAFETY: each value is an expression of the table.
    let costs = columns.iter().map(|column| unsafe { fetch_cost(scan.root, column.value) });
    let cost = costs.fold(0.0, f64::max);
    if cost > 0.0 {
        charge(scan, |path| if path.param_info.is_null() { cost * path.rows } else { 0.0 });
    }
}

/// Raises the cost of each path, and adds it again, as the planner keeps them in the order of cost.
fn charge(Scan { table, .. }: Scan, extra: impl Fn(&Path) -> f64) {
    // SAFETY: the lists hold the table's paths, and are not used again once they are taken.
    unsafe {
        let charged = |paths: &mut *mut List| {
            let paths = items::<Path>(std::mem::take(paths).cast_const());
            paths.iter().for_each(|&path| (*path).total_cost += extra(&*path));
            paths
        };
        for &path in charged(&mut (*table).pathlist) {
            server!(add_path(table, path));
        }
        for &path in charged(&mut (*table).partial_pathlist) {
            server!(add_partial_path(table, path));
        }
    }
}
