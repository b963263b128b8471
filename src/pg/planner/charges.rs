//! Adds to a table's paths the fetches that the planner asks no support function about: those of
//! lists, row comparisons, joins and sorts. [`cost`](super::cost) says what a fetch costs.

use pgrx::pg_sys::NodeTag::T_SeqScan;
use pgrx::pg_sys::{self, List, Node, Path, RestrictInfo};

use super::catalog::has_symbol;
use super::cost::Fetch;
use super::node::{downcast, items, oids};
use super::prefix::{Column, Scan};
use crate::pg::boundary::server;

/// For `n IN (…)` and `(n, id) > (…)`. An index path that lost to a scan then gets another chance.
pub fn for_conditions(scan @ Scan { root, table }: Scan) {
    // SAFETY: the list holds the table's conditions, whose costs the planner has worked out.
    unsafe {
        let mut cost = 0.0;
        for &condition in items::<RestrictInfo>((*table).baserestrictinfo) {
            if let Some(value) = compared_value((*condition).clause.cast()) {
                let fetch = Fetch::of(root, value).cost;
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

/// The `lexint` on the left of a list, or at the start of a row comparison.
///
/// # Safety
/// `clause` must be an expression.
unsafe fn compared_value(clause: *mut Node) -> Option<*mut Node> {
    // SAFETY: each tag is checked, and both nodes have an operator and operands.
    unsafe {
        let (operator, operands) = match downcast::<pg_sys::RowCompareExpr>(clause) {
            Some(row) => (oids(row.opnos).next()?, row.largs),
            None => {
                downcast::<pg_sys::ScalarArrayOpExpr>(clause).map(|any| (any.opno, any.args))?
            }
        };
        has_symbol(server!(get_opcode(operator)), "lexint_").then(|| items(operands)[0])
    }
}

/// For a join on one of the `columns`, which fetches from each row that a full scan gives it.
pub fn for_joins(scan: Scan, columns: &[Column]) {
    // SAFETY: each value is an expression of the table.
    let costs = columns.iter().map(|column| unsafe { Fetch::of(scan.root, column.value) }.cost);
    let cost = costs.fold(0.0, f64::max);
    if cost > 0.0 {
        charge(scan, |path| if path.pathtype == T_SeqScan { cost * path.rows } else { 0.0 });
    }
}

/// For sorting a query's only table by a value, on each path that does not give that order.
pub fn for_sorts(scan @ Scan { root, table }: Scan) {
    // SAFETY: a sort key's class has a member, which is an expression.
    unsafe {
        let Some(&key) = items::<pg_sys::PathKey>((*root).query_pathkeys).first() else { return };
        if (*key).pk_opfamily.to_u32() < pg_sys::FirstNormalObjectId
            || !server!(bms_equal((*root).all_baserels, (*table).relids))
        {
            return;
        }
        let member = items::<pg_sys::EquivalenceMember>((*(*key).pk_eclass).ec_members)[0];
        let Fetch { cost, tied_share } = Fetch::of(root, (*member).em_expr.cast());
        if cost > 0.0 {
            // One fetch for each row, and two for each comparison that the starts do not decide
            charge(scan, |path| match items(path.pathkeys).first() == Some(&key) {
                true => 0.0,
                false => cost * path.rows * (1.0 + 2.0 * tied_share * path.rows.log2()),
            });
        }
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
