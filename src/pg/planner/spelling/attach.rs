//! Lets a table become a partition or a child when its check on a `lexint` is the parent's, spelled
//! another way. Just before the server compares the two, the table takes the parent's spelling.
//!
//! Nothing else in such a statement would load this library, so an event trigger does.

use std::ffi::{CStr, CString};
use std::ptr::null_mut;

use pgrx::pg_sys::{self, AlterTableType, Datum, HeapTuple, Node, Oid, RangeVar};

use super::{mentions_lexint, plainest};
use crate::pg::boundary::{Call, IntoDatum, export, guard, server};
use crate::pg::datum::Text;
use crate::pg::planner::node::{downcast, each_node, items, oids};

export!(lexint_match_checks);

// pgrx has no bindings for `pg_inherits` or `pg_constraint`.
unsafe extern "C-unwind" {
    fn find_all_inheritors(
        table: Oid,
        lock: i32,
        parents: *mut *mut pg_sys::List,
    ) -> *mut pg_sys::List;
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
unsafe fn adopt(parent: *mut RangeVar, child: *mut RangeVar, parent_first: bool) -> Option<()> {
    // SAFETY: the rows are copies. Those that are written belong to tables that are locked.
    unsafe {
        let find = |name, lock: u32, check| {
            let missing_ok = pg_sys::RVROption::RVR_MISSING_OK;
            Some(server!(RangeVarGetRelidExtended(name, lock as _, missing_ok, check, null_mut())))
                .filter(|&id| id != Oid::INVALID)
        };
        let has_ours = |check: &Check| mentions_lexint(check.expression);
        checks(find(parent, pg_sys::NoLock, None)?).iter().any(has_ours).then_some(())?;

        // The locks of the statement itself, in its order, and only for the owner.
        unsafe extern "C-unwind" {
            fn RangeVarCallbackOwnsRelation(
                _: *const RangeVar,
                _: Oid,
                _: Oid,
                _: *mut std::ffi::c_void,
            );
        }
        let lock = |name, lock| find(name, lock, Some(RangeVarCallbackOwnsRelation));
        if !parent_first {
            lock(child, pg_sys::AccessExclusiveLock)?;
        }
        let parent = lock(parent, pg_sys::ShareUpdateExclusiveLock)?;
        let child = lock(child, pg_sys::AccessExclusiveLock)?;

        for wanted in checks(parent).iter().filter(|check| has_ours(check)) {
            // The check as `table` has it and as the parent does, if those mean the same.
            let twins = |table, parents| {
                let own = checks(table).into_iter().find(|own| own.name == wanted.name)?;
                let theirs = moved(wanted.expression, parent, table)?;
                let same = |a: *mut Node, b: *mut Node| server!(equal(a.cast(), b.cast()));
                (own.parents == parents
                    && !same(own.expression, theirs)
                    && same(plainest(own.expression), plainest(theirs)))
                .then_some((own.row, theirs))
            };
            if twins(child, 0).is_none() {
                continue;
            }
            // Its own children must still match it when they are dumped and attached again.
            let family =
                guard(|| find_all_inheritors(child, pg_sys::AccessExclusiveLock as _, null_mut()));
            let changes =
                oids(family).map(|table| Some((table, twins(table, (table != child).into())?)));
            for (table, (row, expression)) in
                changes.collect::<Option<Vec<_>>>().unwrap_or_default()
            {
                replace(row, expression);
                server!(CacheInvalidateRelcacheByRelid(table));
            }
            server!(CommandCounterIncrement());
        }
        Some(())
    }
}

struct Check {
    row: HeapTuple,
    name: CString,
    /// How many tables it is inherited from.
    parents: i16,
    expression: *mut Node,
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
