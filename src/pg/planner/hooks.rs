//! Every hook that the planner calls.

use std::ffi::c_void;
use std::sync::OnceLock;

use pgrx::pg_sys::{self, PlannerInfo, RangeTblEntry, RelOptInfo, UpperRelationKind};
#[cfg(feature = "pg19_or_later")]
use pgrx::pg_sys::{build_simple_rel_hook as open_hook, build_simple_rel_hook_type as OpenHook};
#[cfg(not(feature = "pg19_or_later"))]
use pgrx::pg_sys::{get_relation_info_hook as open_hook, get_relation_info_hook_type as OpenHook};

use super::prefix::{Column, Implied, Scan};
use super::{arrays, cost, folded, lists, ordered, spelling};
use crate::pg::boundary::{enter, guard};

/// Those that were installed before ours.
struct Earlier {
    table_opened: OpenHook,
    table_planned: pg_sys::set_rel_pathlist_hook_type,
    stage_planned: pg_sys::create_upper_paths_hook_type,
}

static EARLIER: OnceLock<Earlier> = OnceLock::new();

pub fn install() {
    ordered::register();
    // SAFETY: a backend has one thread, and the server never unloads the library.
    EARLIER.get_or_init(|| unsafe {
        Earlier {
            table_opened: (&raw mut open_hook).replace(Some(table_opened)),
            table_planned: (&raw mut pg_sys::set_rel_pathlist_hook).replace(Some(table_planned)),
            stage_planned: (&raw mut pg_sys::create_upper_paths_hook).replace(Some(stage_planned)),
        }
    });
}

/// For `build_simple_rel_hook`, which also fires for subqueries, functions and the like.
#[cfg(feature = "pg19_or_later")]
unsafe extern "C-unwind" fn table_opened(
    root: *mut PlannerInfo,
    relation: *mut RelOptInfo,
    entry: *mut RangeTblEntry,
) {
    // SAFETY: if the relation is a table, the planner has just read its indexes.
    enter(|| unsafe {
        if let Some(earlier) = EARLIER.get().and_then(|earlier| earlier.table_opened) {
            guard(|| earlier(root, relation, entry));
        }
        if (*entry).rtekind == pg_sys::RTEKind::RTE_RELATION {
            lists::rewrite_for(root, relation);
        }
    });
}

/// For `get_relation_info_hook`.
#[cfg(not(feature = "pg19_or_later"))]
unsafe extern "C-unwind" fn table_opened(
    root: *mut PlannerInfo,
    id: pg_sys::Oid,
    is_parent: bool,
    table: *mut RelOptInfo,
) {
    // SAFETY: the planner passes a table whose indexes it has just read.
    enter(|| unsafe {
        if let Some(earlier) = EARLIER.get().and_then(|earlier| earlier.table_opened) {
            guard(|| earlier(root, id, is_parent, table));
        }
        lists::rewrite_for(root, table);
    });
}

unsafe extern "C-unwind" fn table_planned(
    root: *mut PlannerInfo,
    table: *mut RelOptInfo,
    number: pg_sys::Index,
    entry: *mut RangeTblEntry,
) {
    // SAFETY: the planner passes a relation whose own paths are complete.
    enter(|| unsafe {
        if let Some(earlier) = EARLIER.get().and_then(|earlier| earlier.table_planned) {
            guard(|| earlier(root, table, number, entry));
        }
        let columns = Column::all_usable(table, &*entry);
        if !columns.is_empty() {
            let scan = Scan { root, table };
            let implied = Implied::find(scan, &columns);
            cost::charge_full_scans(scan, &columns, implied.has_joins());
            implied.add_paths(scan);
            for column in &columns {
                ordered::add_paths(scan, column, &implied);
            }
        }
        arrays::cast_once(root, table, &*entry);
    });
}

unsafe extern "C-unwind" fn stage_planned(
    root: *mut PlannerInfo,
    stage: UpperRelationKind::Type,
    input: *mut RelOptInfo,
    output: *mut RelOptInfo,
    extra: *mut c_void,
) {
    // SAFETY: the query is the planner's own copy.
    enter(|| unsafe {
        if let Some(earlier) = EARLIER.get().and_then(|earlier| earlier.stage_planned) {
            guard(|| earlier(root, stage, input, output, extra));
        }
        if stage == UpperRelationKind::UPPERREL_FINAL {
            spelling::match_conflict_target(&*(*root).parse);
            if (*root).parent_root.is_null() {
                folded::forget_folded();
            }
        }
    });
}
