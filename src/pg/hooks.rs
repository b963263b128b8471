//! Every hook that the planner and the executor call, each under PostgreSQL's name for it.

use std::sync::OnceLock;

use pgrx::pg_sys::{self, PlannerInfo, RangeTblEntry, RelOptInfo};
#[cfg(feature = "pg19_or_later")]
use pgrx::pg_sys::{build_simple_rel_hook as open_hook, build_simple_rel_hook_type as OpenHook};
#[cfg(not(feature = "pg19_or_later"))]
use pgrx::pg_sys::{get_relation_info_hook as open_hook, get_relation_info_hook_type as OpenHook};

use super::boundary::{enter, guard, server};
use super::planner::prefix::{Column, Implied, Scan, refuse_unique_prefixes};
use super::planner::{charges, lists, ordered};

/// Those that were installed before ours.
struct Earlier {
    get_relation_info: OpenHook,
    set_rel_pathlist: pg_sys::set_rel_pathlist_hook_type,
    executor_end: pg_sys::ExecutorEnd_hook_type,
}

static EARLIER: OnceLock<Earlier> = OnceLock::new();

pub fn install() {
    ordered::register();
    // SAFETY: a backend has one thread, and the server never unloads the library.
    EARLIER.get_or_init(|| unsafe {
        Earlier {
            get_relation_info: (&raw mut open_hook).replace(Some(get_relation_info)),
            set_rel_pathlist: (&raw mut pg_sys::set_rel_pathlist_hook)
                .replace(Some(set_rel_pathlist)),
            executor_end: (&raw mut pg_sys::ExecutorEnd_hook).replace(Some(executor_end)),
        }
    });
}

/// From PostgreSQL 19 on this is `build_simple_rel_hook`, which also fires for subqueries, functions and the like.
#[cfg(feature = "pg19_or_later")]
unsafe extern "C-unwind" fn get_relation_info(
    root: *mut PlannerInfo,
    relation: *mut RelOptInfo,
    entry: *mut RangeTblEntry,
) {
    // SAFETY: if the relation is a table, the planner has just read its indexes.
    enter(|| unsafe {
        if let Some(earlier) = EARLIER.get().and_then(|earlier| earlier.get_relation_info) {
            guard(|| earlier(root, relation, entry));
        }
        if (*entry).rtekind == pg_sys::RTEKind::RTE_RELATION {
            lists::rewrite_for(root, relation);
        }
    });
}

#[cfg(not(feature = "pg19_or_later"))]
unsafe extern "C-unwind" fn get_relation_info(
    root: *mut PlannerInfo,
    id: pg_sys::Oid,
    is_parent: bool,
    table: *mut RelOptInfo,
) {
    // SAFETY: the planner passes a table whose indexes it has just read.
    enter(|| unsafe {
        if let Some(earlier) = EARLIER.get().and_then(|earlier| earlier.get_relation_info) {
            guard(|| earlier(root, id, is_parent, table));
        }
        lists::rewrite_for(root, table);
    });
}

unsafe extern "C-unwind" fn set_rel_pathlist(
    root: *mut PlannerInfo,
    table: *mut RelOptInfo,
    number: pg_sys::Index,
    entry: *mut RangeTblEntry,
) {
    // SAFETY: the planner passes a relation whose own paths are complete.
    enter(|| unsafe {
        if let Some(earlier) = EARLIER.get().and_then(|earlier| earlier.set_rel_pathlist) {
            guard(|| earlier(root, table, number, entry));
        }
        if let Some(scan) = Scan::new(root, table, &*entry) {
            charges::for_lists(scan);
            add_prefix_paths(scan);
        }
    });
}

fn add_prefix_paths(scan: Scan) {
    let columns = Column::all(scan);
    if columns.is_empty() {
        return;
    }
    let implied = Implied::find(scan, &columns);
    implied.add_paths(scan);
    for column in &columns {
        ordered::add_paths(scan, column, &implied);
    }
    if implied.has_joins() {
        charges::for_joins(scan, &columns);
    }
}

unsafe extern "C-unwind" fn executor_end(query: *mut pg_sys::QueryDesc) {
    // SAFETY: the server passes a query that it has started.
    enter(|| unsafe {
        refuse_unique_prefixes(&*query);
        match EARLIER.get().and_then(|earlier| earlier.executor_end) {
            Some(earlier) => guard(|| earlier(query)),
            None => server!(standard_ExecutorEnd(query)),
        }
    });
}
