//! Help for `pg_upgrade`.
//!
//! With the extension in `pg_catalog`, it creates `lexmultirange` with no schema and an empty search
//! path, which fails. So we name the one schema that an empty path searches anyway. That waits for
//! the statement, since a preloaded library starts before any session has set its path.

use std::ffi::c_char;
use std::sync::OnceLock;

use pgrx::pg_sys::{self, GucContext, GucSource, NodeTag};

use super::{enter, guard, server};

static EARLIER_HOOK: OnceLock<pg_sys::ProcessUtility_hook_type> = OnceLock::new();

pub fn install() {
    // SAFETY: a backend has one thread, and the server never unloads the library.
    unsafe {
        if pg_sys::IsBinaryUpgrade {
            EARLIER_HOOK.get_or_init(|| (&raw mut pg_sys::ProcessUtility_hook).replace(Some(run)));
        }
    }
}

unsafe extern "C-unwind" fn run(
    statement: *mut pg_sys::PlannedStmt,
    text: *const c_char,
    read_only: bool,
    context: pg_sys::ProcessUtilityContext::Type,
    parameters: pg_sys::ParamListInfo,
    environment: *mut pg_sys::QueryEnvironment,
    receiver: *mut pg_sys::DestReceiver,
    completion: *mut pg_sys::QueryCompletion,
) {
    // SAFETY: the path is a C string, and the setting takes a copy of the new one. The arguments are
    // passed on as they came.
    enter(|| unsafe {
        if (*(*statement).utilityStmt).type_ == NodeTag::T_CreateRangeStmt
            && *pg_sys::namespace_search_path == 0
        {
            let (name, path) = (c"search_path".as_ptr(), c"pg_catalog".as_ptr());
            server!(SetConfigOption(name, path, GucContext::PGC_USERSET, GucSource::PGC_S_SESSION));
        }
        match EARLIER_HOOK.get().copied().flatten() {
            Some(earlier) => guard(|| {
                earlier(
                    statement,
                    text,
                    read_only,
                    context,
                    parameters,
                    environment,
                    receiver,
                    completion,
                )
            }),
            None => server!(standard_ProcessUtility(
                statement,
                text,
                read_only,
                context,
                parameters,
                environment,
                receiver,
                completion
            )),
        }
    });
}
