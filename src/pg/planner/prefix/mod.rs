//! Lets plain queries on `n` use a btree on `lexint_prefix(n)`.
//!
//! A prefix never sorts against its value. So a condition on `n` implies one on the prefix
//! ([`conditions`]), and the index's order needs only its ties sorted ([`order`]). Both add paths
//! for the planner to cost like any other.
//!
//! Nothing is preloaded. The planner simplifies an index's expressions when it first opens the
//! index. That calls the support function of `lexint_prefix`, and so loads this library in time.

mod conditions;
mod order;

use std::ptr::null_mut;
use std::sync::OnceLock;

use pgrx::pg_sys::{self, FuncExpr, IndexOptInfo, List, Node, Oid, PlannerInfo, RelOptInfo};

use crate::pg::boundary::{Opaque, enter, export, guard, server};
use crate::pg::planner::node::{constant, downcast, items, leads_to, list};

export!(lexint_prefix_support);

fn lexint_prefix_support(_request: Opaque) -> Opaque {
    null_mut()
}

static EARLIER_HOOK: OnceLock<pg_sys::set_rel_pathlist_hook_type> = OnceLock::new();

pub fn install() {
    // SAFETY: a backend has one thread, and the server never unloads the library.
    EARLIER_HOOK.get_or_init(|| unsafe {
        (&raw mut pg_sys::set_rel_pathlist_hook).replace(Some(add_paths))
    });
}

unsafe extern "C-unwind" fn add_paths(
    root: *mut PlannerInfo,
    table: *mut RelOptInfo,
    number: pg_sys::Index,
    entry: *mut pg_sys::RangeTblEntry,
) {
    // SAFETY: the planner passes a relation whose own paths are complete.
    enter(|| unsafe {
        if let Some(&Some(earlier)) = EARLIER_HOOK.get() {
            guard(|| earlier(root, table, number, entry));
        }
        let indexes = items::<IndexOptInfo>((*table).indexlist);
        let columns: Vec<_> = indexes.iter().flat_map(|&index| Column::all_in(index)).collect();
        // A parent's partitions come here by themselves, and the rest can be scanned only one way.
        if columns.is_empty()
            || (*entry).inh
            || !(*entry).tablesample.is_null()
            || server!(is_dummy_rel(table))
            || items::<pg_sys::RestrictInfo>((*table).baserestrictinfo)
                .iter()
                .any(|&condition| downcast::<pg_sys::CurrentOfExpr>((*condition).clause).is_some())
        {
            return;
        }
        let scan = Scan { root, table };
        let implied = conditions::Implied::find(scan, &columns);
        implied.add_paths(scan);
        for column in &columns {
            order::add_paths(scan, column, &implied);
        }
    });
}

/// The table being planned. Everything that it points to lives until planning ends.
#[derive(Clone, Copy)]
struct Scan {
    root: *mut PlannerInfo,
    table: *mut RelOptInfo,
}

/// A key column of a btree that holds `lexint_prefix(value, length)`.
struct Column {
    index: *mut IndexOptInfo,
    position: usize,
    prefix: *mut FuncExpr,
    value: *mut Node,
    length: *mut Node,
    /// The OIDs of the type and of its btree family.
    lexint: Oid,
    family: Oid,
}

unsafe extern "C-unwind" {
    fn lexint_prefix_wrapper(call: pg_sys::FunctionCallInfo) -> pg_sys::Datum;
}

impl Column {
    /// # Safety
    /// `index` must be one of the table being planned.
    unsafe fn all_in(index: *mut IndexOptInfo) -> impl Iterator<Item = Self> {
        // SAFETY: the arrays have an item for each key column, and each tag is checked.
        unsafe {
            let usable = !(*index).indexprs.is_null() && (*index).relam == pg_sys::BTREE_AM_OID;
            (0..if usable { (*index).nkeycolumns as usize } else { 0 }).filter_map(
                move |position| {
                    let entry = items::<pg_sys::TargetEntry>((*index).indextlist)[position];
                    let prefix = downcast::<FuncExpr>((*entry).expr)?;
                    let &[value, length] = items::<Node>(prefix.args) else { return None };
                    let ours = *(*index).opfamily.add(position) == pg_sys::BYTEA_BTREE_FAM_OID
                        && leads_to(prefix.funcid, lexint_prefix_wrapper as _)
                        && constant(length)?.value() as i32 > 0;
                    let lexint = ours.then(|| server!(getBaseType(server!(exprType(value)))))?;
                    let about =
                        server!(lookup_type_cache(lexint, pg_sys::TYPECACHE_BTREE_OPFAMILY as _));
                    Some(Self {
                        index,
                        position,
                        prefix,
                        value,
                        length,
                        lexint,
                        family: (*about).btree_opf,
                    })
                },
            )
        }
    }
}

/// A field of the planner's that holds another value until this is dropped.
struct Swapped<T: Copy>(*mut T, T);

impl<T: Copy> Swapped<T> {
    /// # Safety
    /// `field` must stay valid for as long as the result.
    unsafe fn new(field: *mut T, value: T) -> Self {
        // SAFETY: the caller vouches for the field.
        Self(field, unsafe { field.replace(value) })
    }
}

impl Swapped<*mut List> {
    /// # Safety
    /// As for [`Swapped::new`], and the field must be a list of pointers to `T`.
    unsafe fn extended<T>(field: *mut *mut List, more: &[*mut T]) -> Self {
        // SAFETY: the caller vouches for the field. Its own list is left as it is.
        unsafe { Self::new(field, server!(list_concat(server!(list_copy(*field)), list(more)))) }
    }
}

impl<T: Copy> Drop for Swapped<T> {
    fn drop(&mut self) {
        // SAFETY: `new` was promised that the field is still valid.
        unsafe { self.0.write(self.1) }
    }
}
