//! Looking up lexint's functions and operators in the catalog.

use std::ffi::{CStr, c_char};

use pgrx::pg_sys::SysCacheIdentifier::{OPERNAMENSP, PROCOID, TYPENAMENSP};
use pgrx::pg_sys::{self, Oid};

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

/// The types that a function declares for its arguments, in the current context.
pub fn argument_types<'a>(function: Oid) -> &'a [Oid] {
    let (mut types, mut count) = (std::ptr::null_mut(), 0);
    // SAFETY: the server returns a new array of `count` types.
    unsafe {
        server!(get_func_signature(function, &mut types, &mut count));
        std::slice::from_raw_parts(types, count as usize)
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
        let &[left, right] = argument_types(function) else { return None };
        // SAFETY: these only look things up. The caches take a name as a C string, and the OID is
        // the first column of each catalog.
        unsafe {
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
