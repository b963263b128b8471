//! Lets `ATTACH PARTITION` and `INHERIT` accept a check constraint that differs from the parent's only
//! in the casts on its constants. Just before the server compares the two, the child's expression is
//! replaced by a copy of the parent's.
//!
//! The one rule: a check is replaced only by one that accepts the same rows, and the catalog is left
//! as if that one had been declared. In doubt nothing is done, and the server refuses the statement.
//!
//! Nothing else in such a statement would load this library, so an event trigger does.

use std::ffi::c_void;
use std::ptr::null_mut;

use pgrx::pg_sys::{self, AlterTableType, Datum, Oid, RangeVar};

use super::check::checks;
use super::mentions_lexint;
use crate::pg::boundary::{Call, IntoDatum, export, guard, server};
use crate::pg::planner::node::{downcast, items, oids};

export!(lexint_match_checks);

// pgrx has no bindings for partitions or `pg_inherits`.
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
        // Take the locks that the statement will take, in the same order, and only if the user owns the
        // table. Lock before reading the constraints, since a transaction that we wait for may add one.
        let lock = |name, mode: u32| {
            let (flags, check) = (pg_sys::RVROption::RVR_MISSING_OK, RangeVarCallbackOwnsRelation);
            Some(server!(RangeVarGetRelidExtended(name, mode as _, flags, Some(check), null_mut())))
                .filter(|&id| id != Oid::INVALID)
        };
        let exclusive = pg_sys::AccessExclusiveLock;
        if !as_partition {
            lock(child, exclusive)?;
        }
        let parent = lock(parent, pg_sys::ShareUpdateExclusiveLock)?;
        let mut inherited = checks(parent);
        inherited.retain(|check| check.is_inheritable && mentions_lexint(check.expression));
        inherited.first()?;
        if as_partition {
            (server!(get_rel_relkind(parent)) as u8 == pg_sys::RELKIND_PARTITIONED_TABLE)
                .then_some(())?;
            let default = guard(|| get_default_partition_oid(parent));
            if default != Oid::INVALID {
                server!(LockRelationOid(default, exclusive as _));
            }
        }
        let top = lock(child, exclusive)?;

        for wanted in inherited.iter().filter(|wanted| wanted.copied_to(top, 0).is_some()) {
            // The child's own children must still match it when they are dumped and attached again.
            let family = guard(|| find_all_inheritors(top, exclusive as _, null_mut()));
            let changes = oids(family).map(|table| wanted.copied_to(table, (table != top).into()));
            for check in changes.collect::<Option<Vec<_>>>().unwrap_or_default() {
                let name =
                    server!(makeRangeVar(null_mut(), server!(get_rel_name(check.table)), -1));
                guard(|| RangeVarCallbackOwnsRelation(name, check.table, Oid::INVALID, null_mut()));
                check.store();
            }
        }
        server!(CommandCounterIncrement());
        Some(())
    }
}
