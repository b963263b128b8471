//! Lets a table become a partition or a child when its check on a `lexint` is the parent's, spelled
//! another way. Just before the server compares the two, the table takes the parent's spelling.
//!
//! Nothing else in such a statement would load this library, so an event trigger does.

use std::ffi::{CStr, CString, c_void};
use std::ptr::null_mut;

use pgrx::pg_sys::{self, AlterTableType, Datum, HeapTuple, Node, Oid, RangeVar};

use super::casts::differ_only_in_casts;
use super::mentions_lexint;
use crate::pg::boundary::{Call, IntoDatum, export, guard, server};
use crate::pg::datum::Text;
use crate::pg::planner::node::{downcast, each_node, items, oids};

export!(lexint_match_checks);

// pgrx has no bindings for partitions, `pg_inherits` or `pg_constraint`.
unsafe extern "C-unwind" {
    fn find_all_inheritors(
        table: Oid,
        lock: i32,
        parents: *mut *mut pg_sys::List,
    ) -> *mut pg_sys::List;
    fn get_default_partition_oid(parent: Oid) -> Oid;
    // Its address is needed, which pgrx's wrapper would not give.
    fn RangeVarCallbackOwnsRelation(name: *const RangeVar, table: Oid, _: Oid, _: *mut c_void);
}

/// `pg_constraint`, and its index whose first column is the table.
const CHECKS: Oid = Oid::from_u32(2606);
const BY_TABLE: Oid = Oid::from_u32(2665);

fn column_number(name: &CStr) -> i16 {
    // SAFETY: the function only looks the name up.
    unsafe { server!(get_attnum(CHECKS, name.as_ptr())) }
}

struct EventTrigger;

impl IntoDatum for EventTrigger {
    const SQL: &'static str = "event_trigger";

    fn into_datum(self) -> Datum {
        Datum::null()
    }
}

fn lexint_match_checks(call: Call<'_>) -> Option<EventTrigger> {
    // SAFETY: each tag is checked, and the statement is only read.
    unsafe {
        let event = downcast::<pg_sys::EventTriggerData>((*call.0).context)?;
        let statement = downcast::<pg_sys::AlterTableStmt>(event.parsetree)?;
        for &command in items::<pg_sys::AlterTableCmd>(statement.cmds) {
            let (altered, other) = (statement.relation, (*command).def);
            match (*command).subtype {
                AlterTableType::AT_AttachPartition => {
                    adopt(altered, downcast::<pg_sys::PartitionCmd>(other)?.name, true)
                }
                AlterTableType::AT_AddInherit => adopt(other.cast(), altered, false),
                _ => None,
            };
        }
    }
    Some(EventTrigger)
}

/// # Safety
/// Both must be names from the statement.
unsafe fn adopt(parent: *mut RangeVar, child: *mut RangeVar, as_partition: bool) -> Option<()> {
    // SAFETY: the rows are copies. Those that are written belong to tables that are locked.
    unsafe {
        let find = |name, lock: u32, check| {
            let missing_ok = pg_sys::RVROption::RVR_MISSING_OK;
            Some(server!(RangeVarGetRelidExtended(name, lock as _, missing_ok, check, null_mut())))
                .filter(|&id| id != Oid::INVALID)
        };
        let ours =
            |table| checks(table).into_iter().filter(|check| mentions_lexint(check.expression));

        // A statement that has no need of this gets no lock from here.
        let unlocked = |name| find(name, pg_sys::NoLock, None);
        ours(unlocked(parent)?).find_map(|wanted| wanted.respelled(unlocked(child)?, 0))?;

        // The statement's own locks, in its order, and only for the owner
        let (lock, exclusive) = (
            |name, lock| find(name, lock, Some(RangeVarCallbackOwnsRelation)),
            pg_sys::AccessExclusiveLock,
        );
        if !as_partition {
            lock(child, exclusive)?;
        }
        let parent = lock(parent, pg_sys::ShareUpdateExclusiveLock)?;
        let default = guard(|| get_default_partition_oid(parent));
        if default != Oid::INVALID {
            server!(LockRelationOid(default, exclusive as _));
        }
        let top = lock(child, exclusive)?;

        // Its own children must still match it when they are dumped and attached again.
        let family = guard(|| find_all_inheritors(top, exclusive as _, null_mut()));
        for wanted in ours(parent) {
            let changes = oids(family).map(|table| wanted.respelled(table, (table != top).into()));
            for check in changes.collect::<Option<Vec<_>>>().unwrap_or_default() {
                guard(|| {
                    RangeVarCallbackOwnsRelation(child, check.table, Oid::INVALID, null_mut())
                });
                replace(check.row, check.expression);
                server!(CacheInvalidateRelcacheByRelid(check.table));
            }
        }
        server!(CommandCounterIncrement());
        Some(())
    }
}

struct Check {
    table: Oid,
    row: HeapTuple,
    name: CString,
    /// How many tables it is inherited from.
    parents: i16,
    expression: *mut Node,
}

impl Check {
    /// The check of this name that `table` inherits from so many `parents`, with this one's
    /// expression, if only casts tell the two apart.
    fn respelled(&self, table: Oid, parents: i16) -> Option<Self> {
        let own = checks(table).into_iter().find(|own| own.name == self.name)?;
        // SAFETY: both expressions come from the catalog.
        unsafe {
            let expression = moved(self.expression, self.table, table)?;
            (own.parents == parents && differ_only_in_casts(own.expression, expression))
                .then_some(Self { expression, ..own })
        }
    }
}

fn checks(table: Oid) -> Vec<Check> {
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
            if let [Some(tree), Some(name), Some(parents)] =
                [c"conbin", c"conname", c"coninhcount"].map(column)
            {
                let tree = server!(text_to_cstring(tree.cast_mut_ptr()));
                found.push(Check {
                    table,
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

/// The recorded dependencies still serve: the columns are the same, and the operators that differ
/// are all lexint's, which are only dropped together.
///
/// # Safety
/// `row` must be a check's, and `expression` must mean the same as its own.
unsafe fn replace(row: HeapTuple, expression: *mut Node) {
    let (mut column, lock) = (column_number(c"conbin").into(), pg_sys::RowExclusiveLock as _);
    // SAFETY: the column is text, and the new row keeps the old one's place.
    unsafe {
        let mut tree =
            Text::copy_of(CStr::from_ptr(server!(nodeToString(expression.cast()))).to_bytes())
                .datum();
        let catalog = server!(table_open(CHECKS, lock));
        let new = server!(heap_modify_tuple_by_cols(
            row,
            (*catalog).rd_att,
            1,
            &mut column,
            &mut tree,
            &mut false
        ));
        server!(CatalogTupleUpdate(catalog, &raw mut (*new).t_self, new));
        server!(table_close(catalog, lock));
    }
}
