//! Help for `pg_upgrade`, which recreates the extension object by object. Two of its statements
//! would fail.
//!
//! - With the extension in `pg_catalog`, it creates `lexmultirange` with no schema and an empty search
//!   path. So we name the one schema that an empty path searches anyway. That waits for the statement,
//!   since a preloaded library starts before any session has set its path.
//! - It creates types before casts, and with them the functions and tables that they need. But
//!   `CHECK (VALUE >= 0)` casts its constant to `lexint`. So until the casts' own turn comes, they are
//!   made for the length of each such statement. An expression records no dependency on a cast.

use std::ffi::{CString, c_char};
use std::sync::OnceLock;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use pgrx::pg_sys::NodeTag::*;
use pgrx::pg_sys::{self, GucContext, GucSource};

use super::{enter, guard, server};

static EARLIER_HOOK: OnceLock<pg_sys::ProcessUtility_hook_type> = OnceLock::new();

static HAS_REACHED_CASTS: AtomicBool = AtomicBool::new(false);

pub fn install() {
    // SAFETY: a backend has one thread, and the server never unloads the library.
    unsafe {
        if pg_sys::IsBinaryUpgrade {
            EARLIER_HOOK.get_or_init(|| (&raw mut pg_sys::ProcessUtility_hook).replace(Some(run)));
        }
    }
}

/// The parts of the install script that declare casts.
const SCRIPTS: [&str; 4] = [
    include_str!("../../../sql/install/type.sql"),
    include_str!("../../../sql/install/casts.sql"),
    include_str!("../../../sql/install/operands.sql"),
    include_str!("../../../sql/install/forms.sql"),
];

/// Makes each of the `$casts` whose types and function exist, and notes how to drop it.
const LEND_CASTS: &str = "
    DO $$
    DECLARE
        path text := current_setting('search_path');
        own_path text := (SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'lexint');
        statement text;
        undo text := '';
    BEGIN
        FOREACH statement IN ARRAY ARRAY[$casts] LOOP
            EXIT WHEN own_path IS NULL;
            BEGIN
                PERFORM set_config('search_path', own_path, true);
                EXECUTE statement;
                PERFORM pg_catalog.set_config('search_path', path, true);
                undo := undo || format('SET LOCAL search_path = %s; DROP %s;', own_path, substring(statement FROM 'CAST [^)]*[)]'));
            EXCEPTION WHEN undefined_function OR undefined_object OR duplicate_object OR wrong_object_type THEN
            END;
        END LOOP;
        PERFORM set_config('lexint_upgrade.undo', undo || format('SELECT pg_catalog.set_config(%L, %L, true)', 'search_path', path), true);
    END $$";

const TAKE_CASTS_BACK: &str = "DO $$ BEGIN EXECUTE current_setting('lexint_upgrade.undo'); END $$";

fn lend_casts() {
    let starts = SCRIPTS.iter().flat_map(|script| script.split("\nCREATE CAST ").skip(1));
    let casts =
        starts.filter_map(|rest| Some(format!("'CREATE CAST {}'", rest.split_once(';')?.0)));
    execute(&LEND_CASTS.replace("$casts", &casts.collect::<Vec<_>>().join(", ")));
}

fn execute(sql: &str) {
    let sql = CString::new(sql).expect("it has no zero byte");
    // SAFETY: the server is running a statement, and the text is a C string.
    unsafe {
        server!(CommandCounterIncrement());
        server!(SPI_connect());
        server!(SPI_execute(sql.as_ptr(), false, 0));
        server!(SPI_finish());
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
        let kind = (*(*statement).utilityStmt).type_;
        let is_restored = context == pg_sys::ProcessUtilityContext::PROCESS_UTILITY_TOPLEVEL;
        HAS_REACHED_CASTS.fetch_or(is_restored && kind == T_CreateCastStmt, Relaxed);
        let needs_casts = is_restored
            && matches!(kind, T_CreateDomainStmt | T_CreateFunctionStmt | T_CreateStmt)
            && !HAS_REACHED_CASTS.load(Relaxed);
        if needs_casts {
            lend_casts();
        }
        if kind == T_CreateRangeStmt && *pg_sys::namespace_search_path == 0 {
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
        if needs_casts {
            execute(TAKE_CASTS_BACK);
        }
    });
}
