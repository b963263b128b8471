//! Reading a table's check constraints from the catalog, and replacing the expression of one.

use std::collections::BTreeSet;
use std::ffi::{CStr, CString};
use std::ptr::null_mut;

use pgrx::pg_sys::{self, DependencyType, HeapTuple, Node, ObjectAddress, Oid};

use super::casts::differ_only_in_casts;
use crate::pg::boundary::server;
use crate::pg::datum::Text;
use crate::pg::planner::node::{downcast, each_node};

/// `pg_constraint`, and its index whose first column is the table. pgrx has no bindings for them.
const CHECKS: Oid = Oid::from_u32(2606);
const BY_TABLE: Oid = Oid::from_u32(2665);

fn column_number(name: &CStr) -> i16 {
    // SAFETY: the function only looks the name up.
    unsafe { server!(get_attnum(CHECKS, name.as_ptr())) }
}

pub struct Check {
    id: Oid,
    pub table: Oid,
    row: HeapTuple,
    name: CString,
    /// How many tables it is inherited from.
    parents: i16,
    pub is_inheritable: bool,
    pub expression: *mut Node,
}

impl Check {
    /// The check of this name on `table`, given this one's expression. `None` unless only casts tell
    /// the two apart, and `table` inherits its check from exactly `parents` tables.
    pub fn copied_to(&self, table: Oid, parents: i16) -> Option<Self> {
        let own = checks(table).into_iter().find(|own| own.name == self.name)?;
        // SAFETY: both expressions come from the catalog.
        unsafe {
            let expression = moved(self.expression, self.table, table)?;
            (own.parents == parents && differ_only_in_casts(own.expression, expression))
                .then_some(Self { expression, ..own })
        }
    }

    /// Writes the expression to the catalog, with the dependencies that declaring it would record.
    ///
    /// # Safety
    /// The table must be locked, and the expression must use the columns that the stored one does.
    pub unsafe fn store(&self) {
        let (mut column, lock) = (column_number(c"conbin").into(), pg_sys::RowExclusiveLock as _);
        // SAFETY: the column is text, and the new row keeps the old one's place.
        unsafe {
            let tree = CStr::from_ptr(server!(nodeToString(self.expression.cast())));
            let mut tree = Text::copy_of(tree.to_bytes()).datum();
            let catalog = server!(table_open(CHECKS, lock));
            let (row, layout) = (self.row, (*catalog).rd_att);
            let new = server!(heap_modify_tuple_by_cols(
                row,
                layout,
                1,
                &mut column,
                &mut tree,
                &mut false
            ));
            server!(CatalogTupleUpdate(catalog, &raw mut (*new).t_self, new));
            server!(table_close(catalog, lock));

            // As in `CreateConstraintEntry`: the constraint gets an auto dependency on each column that it
            // uses, or on the table if it uses none.
            let address = |catalog, id, column: i16| ObjectAddress {
                classId: catalog,
                objectId: id,
                objectSubId: column.into(),
            };
            let (own, mut columns) = (address(CHECKS, self.id, 0), BTreeSet::new());
            each_node(self.expression, |node| {
                columns.extend(downcast::<pg_sys::Var>(node).map(|column| column.varattno));
            });
            server!(deleteDependencyRecordsFor(CHECKS, self.id, true));
            for column in if columns.is_empty() { [0].into() } else { columns } {
                let owner = address(pg_sys::RelationRelationId, self.table, column);
                server!(recordDependencyOn(&own, &owner, DependencyType::DEPENDENCY_AUTO));
            }
            let normal = DependencyType::DEPENDENCY_NORMAL;
            server!(recordDependencyOnSingleRelExpr(
                &own,
                self.expression,
                self.table,
                normal,
                normal,
                false
            ));
            server!(CacheInvalidateRelcacheByRelid(self.table));
        }
    }
}

pub fn checks(table: Oid) -> Vec<Check> {
    let (mut found, mut key, lock) = (Vec::new(), Default::default(), pg_sys::AccessShareLock as _);
    // SAFETY: this is a scan of the catalog, and each column is read as its type.
    unsafe {
        let catalog = server!(table_open(CHECKS, lock));
        let (column, equal) = (column_number(c"conrelid"), pg_sys::BTEqualStrategyNumber);
        server!(ScanKeyInit(&mut key, column, equal as _, pg_sys::F_OIDEQ.into(), table.into()));
        let scan = server!(systable_beginscan(catalog, BY_TABLE, true, null_mut(), 1, &mut key));
        while let row = server!(systable_getnext(scan))
            && !row.is_null()
        {
            let column = |name| {
                let (cache, mut null) = (pg_sys::SysCacheIdentifier::CONSTROID, false);
                let value =
                    server!(SysCacheGetAttr(cache as _, row, column_number(name), &mut null));
                (!null).then_some(value)
            };
            if let [Some(tree), Some(id), Some(name), Some(parents), Some(no_inherit)] =
                [c"conbin", c"oid", c"conname", c"coninhcount", c"connoinherit"].map(column)
            {
                let tree = server!(text_to_cstring(tree.cast_mut_ptr()));
                found.push(Check {
                    id: Oid::from(id.value() as u32),
                    table,
                    is_inheritable: no_inherit.value() == 0,
                    row: server!(heap_copytuple(row)),
                    name: CStr::from_ptr(name.cast_mut_ptr()).into(),
                    parents: parents.value() as i16,
                    expression: server!(stringToNode(tree)).cast(),
                });
            }
        }
        server!(systable_endscan(scan));
        server!(table_close(catalog, lock));
    }
    found
}

/// A copy of a check of `from`, on the columns of `to` that have the same names.
///
/// # Safety
/// `expression` must be such a check.
unsafe fn moved(expression: *mut Node, from: Oid, to: Oid) -> Option<*mut Node> {
    let mut complete = true;
    // SAFETY: only the copy is changed.
    unsafe {
        let copy = server!(copyObjectImpl(expression.cast())).cast();
        each_node(copy, |node| {
            if let Some(column) = downcast::<pg_sys::Var>(node) {
                let name = server!(get_attname(from, column.varattno, true));
                column.varattno = if name.is_null() { 0 } else { server!(get_attnum(to, name)) };
                column.varattnosyn = column.varattno;
                complete &= column.varattno != 0;
            }
        });
        complete.then_some(copy)
    }
}
