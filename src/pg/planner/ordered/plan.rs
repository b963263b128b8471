//! Paths that return rows in the order of `n`: a scan in the order of the prefix, and an
//! incremental sort of its ties.

use std::ptr::null_mut;

use pgrx::pg_sys::{self, IndexClause, IndexPath, List, NodeTag, Path, PathKey, ScanDirection};

use super::conditions::Implied;
use super::{Column, Scan, Swapped};
use crate::pg::boundary::server;
use crate::pg::planner::node::{downcast, items, list, new_node};

pub fn add_paths(scan: Scan, column: &Column, implied: &Implied) {
    let (Scan { root, table }, index) = (scan, column.index);
    // SAFETY: the paths are new, and are built as the planner builds its own.
    unsafe {
        let covers_the_query = (*index).indpred.is_null() || (*index).predOK;
        if !pg_sys::enable_incremental_sort
            || !covers_the_query
            || !(*table).lateral_relids.is_null()
        {
            return;
        }
        for direction in [ScanDirection::ForwardScanDirection, ScanDirection::BackwardScanDirection]
        {
            let Some(order) = wanted_order(scan, column, direction) else { continue };
            let (&by_value, leading) =
                items::<PathKey>(order).split_last().expect("it has the value");
            let presorted = [leading, &[by_prefix(scan, column, by_value)]].concat();

            let (clauses, keys) = (conditions(scan, column, implied), list(&presorted));
            let path = server!(create_index_path(
                root,
                index,
                clauses,
                null_mut(),
                null_mut(),
                keys,
                direction,
                false,
                null_mut(),
                1.0,
                false
            ));
            let target = server!(copy_pathtarget((*table).reltarget));
            server!(add_column_to_pathtarget(target, column.prefix.cast(), 0));
            (*path).path.pathtarget = target;

            let (keys, count) =
                (list(&[&presorted[..], &[by_value]].concat()), presorted.len() as _);
            let sort =
                server!(create_incremental_sort_path(root, table, path.cast(), keys, count, -1.0));
            let rows =
                server!(create_projection_path(root, table, sort.cast(), (*table).reltarget));
            server!(add_path(table, claiming(order, rows.cast())));
        }
    }
}

/// The order that the index would have with the value in the prefix's place, if the query can use
/// it as far as that column.
fn wanted_order(
    Scan { root, table }: Scan,
    column: &Column,
    direction: ScanDirection::Type,
) -> Option<*mut List> {
    let (index, at) = (column.index, column.position);
    // SAFETY: the column is one of the index's, and the fields outlive the swaps.
    unsafe {
        let entry = items::<pg_sys::TargetEntry>((*index).indextlist)[at];
        let _as_if = (
            Swapped::new(&raw mut (*entry).expr, column.value.cast()),
            Swapped::new((*index).sortopfamily.add(at), column.family),
            Swapped::new((*index).opcintype.add(at), column.lexint),
        );
        let [before, with] = [at, at + 1].map(|count| {
            let _columns = Swapped::new(&raw mut (*index).nkeycolumns, count as _);
            server!(build_index_pathkeys(root, index, direction))
        });
        let useful = server!(truncate_useless_pathkeys(root, table, with));
        (items::<PathKey>(useful).len() > items::<PathKey>(before).len()).then_some(with)
    }
}

/// A sort key for the prefix that goes the way that `by_value` does. Only our own sort reads it, so
/// the planner is not told of its class.
///
/// # Safety
/// `by_value` must be a sort key.
unsafe fn by_prefix(scan: Scan, column: &Column, by_value: *mut PathKey) -> *mut PathKey {
    // SAFETY: both structs are the planner's.
    let (tables, by_value) = unsafe { ((*scan.table).relids, *by_value) };
    let member = new_node(pg_sys::EquivalenceMember {
        em_expr: column.prefix.cast(),
        em_relids: tables,
        em_datatype: pg_sys::BYTEAOID,
        ..Default::default()
    });
    let class = pg_sys::EquivalenceClass {
        ec_members: list(&[member]),
        ec_relids: tables,
        ..Default::default()
    };
    new_node(PathKey {
        pk_eclass: new_node(class),
        pk_opfamily: pg_sys::BYTEA_BTREE_FAM_OID,
        ..by_value
    })
}

/// The conditions that the planner would give a plain scan of this index.
fn conditions(scan: Scan, column: &Column, implied: &Implied) -> *mut List {
    let table = scan.table;
    // SAFETY: the fields outlive the swaps, and each tag is checked.
    unsafe {
        let _alone = (
            Swapped::new(&raw mut (*table).indexlist, list(&[column.index])),
            Swapped::new(&raw mut (*table).joininfo, null_mut()),
            Swapped::new(&raw mut (*table).has_eclass_joins, false),
            Swapped::new(&raw mut (*column.index).amhasgetbitmap, false),
        );
        let paths = items::<Path>(implied.index_paths(scan)).iter();
        let clauses = paths.filter_map(|&path| {
            Some(items::<IndexClause>(downcast::<IndexPath>(path)?.indexclauses))
        });
        // Before PostgreSQL 17, a list of values for any column but the first upsets the order.
        let keeps_order = |clause: &*mut IndexClause| {
            (**clause).indexcol == 0
                || downcast::<pg_sys::ScalarArrayOpExpr>((*(**clause).rinfo).clause).is_none()
        };
        let most = clauses.max_by_key(|clauses| clauses.len()).unwrap_or_default();
        list(&most.iter().copied().filter(keeps_order).collect::<Vec<_>>())
    }
}

/// `rows`, declared to be in the given order.
///
/// A sort's keys are also its declared order, and the planner drops a projection's when it stacks
/// another on top. A uniqueness step with nothing to do keeps its own, and leaves no node in the plan.
/// Its one side effect is that a join on many duplicates is costed a little too low.
///
/// # Safety
/// `rows` must be a path that is in that order.
unsafe fn claiming(order: *mut List, rows: *mut Path) -> *mut Path {
    // SAFETY: the caller vouches for the path.
    let path = Path { pathtype: NodeTag::T_Unique, pathkeys: order, ..unsafe { *rows } };
    let umethod = pg_sys::UniquePathMethod::UNIQUE_PATH_NOOP;
    new_node(pg_sys::UniquePath { path, subpath: rows, umethod, ..Default::default() }).cast()
}
