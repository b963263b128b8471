//! Adds to a table's paths the fetches that the planner asks no support function about: those of
//! lists, row comparisons, joins, sorts, `min` and `max`. [`cost`](super::cost) says what a fetch costs.

use pgrx::pg_sys::NodeTag::T_SeqScan;
use pgrx::pg_sys::{self, List, Node, Path, RestrictInfo};

use super::catalog::has_symbol;
use super::cost::Fetch;
use super::node::{downcast, items, oids};
use super::prefix::{Column, Scan};
use crate::pg::boundary::server;

/// Charges the fetches of `n IN (…)` and `(n, id) > (…)`. Then builds the index paths again, since one that
/// lost to the uncharged sequential scan may now win.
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

/// Charges one fetch per row, which a join on one of the `columns` needs to compare the value. A
/// parameterized path has paid for that in its filter.
pub fn for_joins(scan: Scan, columns: &[Column]) {
    // SAFETY: each value is an expression of the table.
    let costs = columns.iter().map(|column| unsafe { Fetch::of(scan.root, column.value) }.cost);
    let cost = costs.fold(0.0, f64::max);
    if cost > 0.0 {
        charge(scan, |path| if path.param_info.is_null() { cost * path.rows } else { 0.0 });
    }
}

/// For sorting a query's only table by a value, on each path that does not give that order.
pub fn for_sorts(scan @ Scan { root, .. }: Scan) {
    // SAFETY: a sort key's class has a member, which is an expression.
    unsafe {
        if let Some(&key) = items::<pg_sys::PathKey>((*root).query_pathkeys).first()
            && (*key).pk_opfamily.to_u32() >= pg_sys::FirstNormalObjectId
        {
            let member = items::<pg_sys::EquivalenceMember>((*(*key).pk_eclass).ec_members)[0];
            for_comparing_rows(scan, (*member).em_expr.cast(), |path| {
                (items(path.pathkeys).first() != Some(&key))
                    .then(|| comparisons(path.rows, (*root).limit_tuples))
            });
        }
    }
}

/// How many comparisons a sort makes for each row. Under a limit it keeps a heap of the best rows, and
/// most of the others are compared only with the worst of those.
fn comparisons(rows: f64, limit: f64) -> f64 {
    if limit > 0.0 && rows > 2.0 * limit {
        1.0 + limit / rows * (rows / limit).ln() * (2.0 * limit).log2()
    } else {
        rows.log2()
    }
}

/// For each `min` or `max` of a query's only table. The planner has already costed an index for them.
pub fn for_min_and_max(scan: Scan) {
    // SAFETY: the list describes the query's aggregates, and these two have one argument.
    unsafe {
        if !(*(*scan.root).parse).hasAggs {
            return;
        }
        for &aggregate in items::<pg_sys::AggTransInfo>((*scan.root).aggtransinfos) {
            let has = |symbol| has_symbol((*aggregate).transfn_oid, symbol);
            if has("lexint_smaller_") || has("lexint_larger_") {
                let argument = items::<pg_sys::TargetEntry>((*aggregate).args)[0];
                for_comparing_rows(scan, (*argument).expr.cast(), |_| Some(1.0));
            }
        }
    }
}

/// Charges one fetch per row, and two more for each of the row's `comparisons` in which the abbreviated keys
/// tie.
///
/// # Safety
/// `value` must be an expression of the query.
unsafe fn for_comparing_rows(
    scan: Scan,
    value: *mut Node,
    comparisons: impl Fn(&Path) -> Option<f64>,
) {
    // SAFETY: the caller vouches for the value.
    let fetch = unsafe { Fetch::of(scan.root, value) };
    if fetch.cost > 0.0 && scan.is_only_table() {
        charge(scan, |path| {
            comparisons(path).map_or(0.0, |count| {
                fetch.cost * path.rows * (1.0 + 2.0 * fetch.tied_share * count)
            })
        });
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
