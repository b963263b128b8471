//! The path and the plan: one scan of the index, whose target has the value and the index's earlier
//! columns added.

use std::ptr::null_mut;

use pgrx::pg_sys::{
    self, CustomPath, IndexClause, IndexPath, List, Node, NodeTag, Path, PathKey, ScanDirection,
};

use super::{Methods, NAME, Recipe, SCAN_METHODS};
use crate::pg::boundary::{enter, memory, server};
use crate::pg::index::cut::{EQUAL, GREATER, LESS};
use crate::pg::planner::node::{Swapped, downcast, items, list, new_node};
use crate::pg::planner::prefix::{Column, Implied, Part, Scan};

static METHODS: Methods<pg_sys::CustomPathMethods> = Methods(pg_sys::CustomPathMethods {
    CustomName: NAME.as_ptr(),
    PlanCustomPath: Some(plan),
    ReparameterizeCustomPathByChild: None,
});

/// The node supports neither backward scans nor mark/restore, so the planner adds a `Materialize` where
/// needed. PostgreSQL 14 has no projection flag, and assumes that every custom scan can project.
#[cfg(feature = "pg15_or_later")]
const ABILITIES: u32 = pg_sys::CUSTOMPATH_SUPPORT_PROJECTION;
#[cfg(not(feature = "pg15_or_later"))]
const ABILITIES: u32 = 0;

pub fn add_paths(scan: Scan, column: &Column, implied: &Implied) {
    let (Scan { root, table }, index) = (scan, column.index);
    let Part::Prefix { kept } = column.part else { return };
    // SAFETY: the paths are new, and are built as the planner builds its own.
    unsafe {
        let covers_the_query = (*index).indpred.is_null() || (*index).predOK;
        if !covers_the_query || !(*table).lateral_relids.is_null() {
            return;
        }
        for direction in [ScanDirection::ForwardScanDirection, ScanDirection::BackwardScanDirection]
        {
            let Some(order) = wanted_order(scan, column, direction) else { continue };
            let (clauses, none) = (conditions(scan, column, implied), null_mut());
            let child = server!(create_index_path(
                root,
                index,
                clauses,
                none,
                none,
                none,
                direction,
                false,
                null_mut(),
                1.0,
                false
            ));
            let child = &mut (*child).path;
            let recipe =
                widen(child, column, kept, direction == ScanDirection::BackwardScanDirection);
            child.parallel_safe &=
                server!(is_parallel_safe(root, (*child.pathtarget).exprs.cast()));

            let (startup_cost, total_cost) = costs(scan, column, kept, child);
            let path = Path {
                pathtype: NodeTag::T_CustomScan,
                pathtarget: (*table).reltarget,
                pathkeys: order,
                startup_cost,
                total_cost,
                ..*child
            };
            let path = new_node(CustomPath {
                path,
                flags: ABILITIES,
                custom_paths: list(&[std::ptr::from_mut(child)]),
                custom_private: recipe.to_list(),
                methods: &METHODS.0,
                #[cfg(feature = "pg17_or_later")]
                custom_restrictinfo: null_mut(),
            });
            server!(add_path(table, path.cast()));
        }
    }
}

/// Gives the scan a target of its own, with the columns that the node reads.
///
/// # Safety
/// `child` must be a new scan of the column's index.
unsafe fn widen(child: &mut Path, column: &Column, kept: usize, backward: bool) -> Recipe {
    // SAFETY: the arrays have an item for each key column, and each family has these operators.
    unsafe {
        let (index, target) = (&*column.index, server!(copy_pathtarget(child.pathtarget)));
        child.pathtarget = target;
        let place = |expression: *mut Node| {
            let copy = server!(copyObjectImpl(expression.cast()));
            server!(add_new_column_to_pathtarget(target, copy.cast()));
            let is_it = |&other: &*mut Node| server!(equal(other.cast(), copy));
            items((*target).exprs).iter().position(is_it).expect("it was just added") as u32
        };
        let member = |family, sql_type, strategy: u16| {
            server!(get_opfamily_member(family, sql_type, sql_type, strategy as _))
        };
        let entries = &items::<pg_sys::TargetEntry>(index.indextlist)[..column.position];
        let leading = entries.iter().enumerate().map(|(i, &entry)| {
            let equality = member(*index.opfamily.add(i), *index.opcintype.add(i), EQUAL);
            (
                place((*entry).expr.cast()),
                server!(get_opcode(equality)),
                *index.indexcollations.add(i),
            )
        });
        let descending = *index.reverse_sort.add(column.position) != backward;
        let order = member(column.family, column.lexint, if descending { GREATER } else { LESS });
        Recipe {
            kept: kept as u32,
            value: (place(column.value), order),
            leading: leading.collect(),
        }
    }
}

/// The cost before the first row, and that of all rows.
fn costs(Scan { root, .. }: Scan, column: &Column, kept: usize, child: &Path) -> (f64, f64) {
    // SAFETY: these read the index's own statistics, and settings.
    let (groups, width, comparison) = unsafe {
        let index = &*column.index;
        let entries = &items::<pg_sys::TargetEntry>(index.indextlist)[..=column.position];
        let keys = list(&entries.iter().map(|&entry| (*entry).expr).collect::<Vec<_>>());
        (
            server!(estimate_num_groups(root, keys, child.rows, null_mut(), null_mut())),
            server!(get_attavgwidth(index.indexoid, column.position as i16 + 1)),
            2.0 * pg_sys::cpu_operator_cost,
        )
    };
    // The mean width of a prefix, less its header, bounds the share of keys that fill it.
    let cut_share = if width > 4 { (f64::from(width - 4) / kept as f64).min(1.0) } else { 1.0 };
    let run = (child.rows / groups).max(1.0);
    // Fetches from the TOAST table are left out, as they are from the cost of the competing sort.
    let total = child.total_cost + child.rows * comparison * (1.0 + cut_share * run.log2());
    (child.startup_cost + (total - child.startup_cost) * cut_share / groups, total)
}

/// The child checks every condition, so `_conditions` are not needed here.
unsafe extern "C-unwind" fn plan(
    _root: *mut pg_sys::PlannerInfo,
    _table: *mut pg_sys::RelOptInfo,
    path: *mut CustomPath,
    target: *mut List,
    _conditions: *mut List,
    children: *mut List,
) -> *mut pg_sys::Plan {
    // SAFETY: the path is ours, and its one child was planned with exactly its own target.
    enter(|| unsafe {
        let scanned = (*items::<pg_sys::Plan>(children)[0]).targetlist;
        let mut plan = pg_sys::CustomScan {
            flags: (*path).flags,
            custom_plans: children,
            custom_private: (*path).custom_private,
            custom_scan_tlist: server!(copyObjectImpl(scanned.cast())).cast(),
            methods: &SCAN_METHODS.0,
            ..Default::default()
        };
        (plan.scan.plan.type_, plan.scan.plan.targetlist) = (NodeTag::T_CustomScan, target);
        memory::place(plan).cast()
    })
}

/// The pathkeys that the index would have if it held the value instead of its prefix. `None` unless the query
/// can use that order up to and including the value's column.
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
        let most = clauses.max_by_key(|clauses| clauses.len()).unwrap_or_default();
        let is_fixed = |position: i16| {
            let family = *(*column.index).opfamily.add(position as usize);
            let own = most.iter().filter(|&&clause| (*clause).indexcol == position);
            own.flat_map(|&clause| items::<pg_sys::RestrictInfo>((*clause).indexquals)).any(
                |&condition| {
                    downcast::<pg_sys::OpExpr>((*condition).clause).is_some_and(|call| {
                        server!(get_op_opfamily_strategy(call.opno, family)) == i32::from(EQUAL)
                    })
                },
            )
        };
        // Before PostgreSQL 17, a list of values upsets the order unless each earlier column has one value.
        let keeps_order = |clause: &*mut IndexClause| {
            downcast::<pg_sys::ScalarArrayOpExpr>((*(**clause).rinfo).clause).is_none()
                || (0..(**clause).indexcol).all(is_fixed)
        };
        list(&most.iter().copied().filter(keeps_order).collect::<Vec<_>>())
    }
}
