//! Btrees on `lexint_prefix(n)` and `lexint_digest(n)`. If `a < b` then
//! `lexint_prefix(a) <= lexint_prefix(b)`, so a condition on `n` implies a condition on the prefix. An
//! equality also implies an equality of digests.

mod conditions;
mod implication;
mod uniqueness;

use std::ptr::null_mut;

use pgrx::pg_sys::{self, FuncExpr, IndexOptInfo, Node, Oid, PlannerInfo, RelOptInfo};

use super::catalog::has_symbol;
use super::node::{constant, downcast, items};
use crate::pg::boundary::{Opaque, export, server};
pub use conditions::Implied;
pub use uniqueness::refuse_unique_prefixes;

export!(lexint_prefix_support);

/// Answers no request. It exists so that the planner's call loads this library, which installs the hooks.
fn lexint_prefix_support(_request: Opaque) -> Opaque {
    null_mut()
}

/// The table being planned. Everything that it points to lives until planning ends.
#[derive(Clone, Copy)]
pub struct Scan {
    pub root: *mut PlannerInfo,
    pub table: *mut RelOptInfo,
}

impl Scan {
    /// `None` unless the relation is a table that has indexes, and may be read through them.
    ///
    /// # Safety
    /// `table` must be the one being planned, and `entry` its entry in the range table.
    pub unsafe fn new(
        root: *mut PlannerInfo,
        table: *mut RelOptInfo,
        entry: &pg_sys::RangeTblEntry,
    ) -> Option<Self> {
        // SAFETY: the list holds the table's conditions, and each tag is checked.
        unsafe {
            let is_current_of = |&condition: &*mut pg_sys::RestrictInfo| {
                downcast::<pg_sys::CurrentOfExpr>((*condition).clause).is_some()
            };
            // Skip an inheritance parent, since the hook runs for each child. The other cases have no choice
            // of scan.
            let has_no_choice = (*table).indexlist.is_null()
                || entry.inh
                || !entry.tablesample.is_null()
                || server!(is_dummy_rel(table))
                || items((*table).baserestrictinfo).iter().any(is_current_of);
            (!has_no_choice).then_some(Self { root, table })
        }
    }
}

/// What an index holds of a value.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Prefix { kept: usize },
    Digest,
}

/// A call of `lexint_prefix` with a constant length, or of `lexint_digest`.
struct Call {
    node: *mut FuncExpr,
    value: *mut Node,
    part: Part,
}

impl Call {
    /// # Safety
    /// `node` must be simplified.
    unsafe fn new(node: *mut FuncExpr) -> Option<Self> {
        // SAFETY: the arguments are expressions.
        unsafe {
            let (value, part) = match *items::<Node>((*node).args) {
                [value] if has_symbol((*node).funcid, "lexint_digest_wrapper") => {
                    (value, Part::Digest)
                }
                [value, length] if has_symbol((*node).funcid, "lexint_prefix_wrapper") => {
                    let kept = usize::try_from(constant(length)?.value() as i32)
                        .ok()
                        .filter(|&n| n > 0)?;
                    (value, Part::Prefix { kept })
                }
                _ => return None,
            };
            Some(Self { node, value, part })
        }
    }
}

/// A key column of a btree that holds such a call.
pub struct Column {
    pub index: *mut IndexOptInfo,
    pub position: usize,
    pub call: *mut FuncExpr,
    pub value: *mut Node,
    pub part: Part,
    /// The OIDs of the type and of its btree family.
    pub lexint: Oid,
    pub family: Oid,
}

impl Column {
    pub fn all(Scan { table, .. }: Scan) -> Vec<Self> {
        // SAFETY: the list holds the table's indexes.
        unsafe {
            let mut columns = Vec::new();
            for &index in items::<IndexOptInfo>((*table).indexlist) {
                if !(*index).indexprs.is_null() && (*index).relam == pg_sys::BTREE_AM_OID {
                    let positions = 0..(*index).nkeycolumns as usize;
                    columns.extend(positions.filter_map(|position| Self::at(index, position)));
                }
            }
            columns
        }
    }

    /// # Safety
    /// `position` must be that of a key column of `index`, a btree.
    unsafe fn at(index: *mut IndexOptInfo, position: usize) -> Option<Self> {
        // SAFETY: the arrays have an item for each key column, and each tag is checked.
        unsafe {
            let entry = items::<pg_sys::TargetEntry>((*index).indextlist)[position];
            let call = downcast::<FuncExpr>((*entry).expr)
                .filter(|_| *(*index).opfamily.add(position) == pg_sys::BYTEA_BTREE_FAM_OID)?;
            let Call { node: call, value, part } = Call::new(call)?;
            let lexint = server!(getBaseType(server!(exprType(value))));
            let about = server!(lookup_type_cache(lexint, pg_sys::TYPECACHE_BTREE_OPFAMILY as _));
            Some(Self { index, position, call, value, part, lexint, family: (*about).btree_opf })
        }
    }
}
