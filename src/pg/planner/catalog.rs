//! Looking up lexint's functions and operators, and a table's indexes, in the catalog.

use std::ffi::{CStr, c_char};

use pgrx::pg_sys::SysCacheIdentifier::{OPERNAMENSP, PROCOID, TYPENAMENSP};
use pgrx::pg_sys::{self, Oid};

use super::node::{items, oids};
use crate::pg::boundary::server;
use crate::pg::datum::Text;

/// The OID of the language C.
const C_LANGUAGE: u32 = 13;

/// Whether `function` is a C function whose link symbol starts with `symbol`. Only a superuser can choose the
/// link symbol, unlike the SQL name, and reading it loads no library, unlike resolving the address.
pub fn has_symbol(function: Oid, symbol: &str) -> bool {
    if function.to_u32() < pg_sys::FirstNormalObjectId {
        return false;
    }
    // SAFETY: both columns are never NULL, and are read while the row is held.
    unsafe {
        let row = server!(SearchSysCache1(PROCOID as _, function.into()));
        if row.is_null() {
            return false;
        }
        let column = |number| server!(SysCacheGetAttr(PROCOID as _, row, number as _, &mut false));
        let found = column(pg_sys::Anum_pg_proc_prolang).value() as u32 == C_LANGUAGE
            && Text::new(column(pg_sys::Anum_pg_proc_prosrc)).load().starts_with(symbol.as_bytes());
        server!(ReleaseSysCache(row));
        found
    }
}

/// Whether a function makes a `lexint` or a `lexint_bound` from another type.
pub fn is_lexint_cast(function: Oid) -> bool {
    has_symbol(function, "lexint_from_") || has_symbol(function, "lexint_bound_from_")
}

/// Visits each unique index of the table that the query writes to.
///
/// # Safety
/// The query's result relation must be locked.
pub unsafe fn each_unique_index(query: &pg_sys::Query, mut visit: impl FnMut(pg_sys::Relation)) {
    // SAFETY: each index is locked as the server is about to lock it.
    unsafe {
        let entry =
            &*items::<pg_sys::RangeTblEntry>(query.rtable)[query.resultRelation as usize - 1];
        let table = server!(table_open(entry.relid, pg_sys::NoLock as _));
        for id in oids(server!(RelationGetIndexList(table))) {
            let index = server!(index_open(id, entry.rellockmode));
            if (*(*index).rd_index).indisunique {
                visit(index);
            }
            server!(index_close(index, pg_sys::NoLock as _));
        }
        server!(table_close(table, pg_sys::NoLock as _));
    }
}

/// The counterpart on two `lexint` values of an operator between a `lexint` and an operand type.
pub struct Counterpart {
    pub operator: Oid,
    pub symbol: &'static CStr,
    pub lexint: Oid,
    /// Which operand is no `lexint`.
    pub other: usize,
}

impl Counterpart {
    /// Finds the counterpart of the operator that `function` implements. A support function is told only the
    /// function's OID, and `pg_operator` has no index on `oprcode`, so this tries each operator name in turn.
    pub fn of(function: Oid) -> Option<Self> {
        const SYMBOLS: [&CStr; 10] =
            [c"=", c">", c">=", c"<", c"<=", c"<>", c"+", c"-", c"*", c"/"];
        let (mut types, mut count) = (std::ptr::null_mut(), 0);
        // SAFETY: these only look things up. The caches take a name as a C string, and the OID is
        // the first column of each catalog.
        unsafe {
            server!(get_func_signature(function, &mut types, &mut count));
            let &[left, right] = std::slice::from_raw_parts(types, count as usize) else {
                return None;
            };
            let schema = server!(get_func_namespace(function));
            let find = |cache, name: *const c_char, keys: [Oid; 3]| {
                let [a, b, c] = keys.map(Into::into);
                Some(server!(GetSysCacheOid(cache as _, 1, name.into(), a, b, c)))
                    .filter(|&found| found != Oid::INVALID)
            };
            let lexint =
                find(TYPENAMENSP, c"lexint".as_ptr(), [schema, Oid::INVALID, Oid::INVALID])
                    .filter(|lexint| [left, right].contains(lexint))?;
            let symbol = SYMBOLS.into_iter().find(|symbol| {
                find(OPERNAMENSP, symbol.as_ptr(), [left, right, schema])
                    .is_some_and(|operator| server!(get_opcode(operator)) == function)
            })?;
            // During a `pg_upgrade`, an operator can have been named before it has a function.
            let operator = find(OPERNAMENSP, symbol.as_ptr(), [lexint, lexint, schema])
                .filter(|&operator| server!(get_opcode(operator)) != Oid::INVALID)?;
            Some(Self { operator, symbol, lexint, other: usize::from(left == lexint) })
        }
    }
}
