//! Help for `pg_upgrade`, which recreates the extension one object at a time, among the user's own.
//!
//! It orders them by their recorded dependencies. But `CHECK (n >= 0)` records none on the cast of its
//! constant, and `ORDER BY n` none on the operator class, so either can come first and fail. Both do
//! depend on the functions and operators that they use. So whenever the extension gains an object, this
//! hook makes a stand-in for each missing cast and class that can now be made. It drops the stand-ins
//! just before any statement that may make a real one.
//!
//! With the extension in `pg_catalog`, `pg_upgrade` also creates `lexmultirange` with no schema and
//! an empty search path. So the hook sets the path to `pg_catalog` for that statement.

use std::ffi::{CStr, CString, c_char};
use std::sync::OnceLock;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use pgrx::pg_sys::NodeTag::*;
use pgrx::pg_sys::{self, GucContext, GucSource};

use super::boundary::{enter, guard, server};
use super::planner::node::downcast;

static EARLIER_HOOK: OnceLock<pg_sys::ProcessUtility_hook_type> = OnceLock::new();

/// Whether the dump is past the point where stand-ins are needed.
static IS_DONE: AtomicBool = AtomicBool::new(false);

pub fn install() {
    // SAFETY: a backend has one thread, and the server never unloads the library.
    unsafe {
        if pg_sys::IsBinaryUpgrade {
            EARLIER_HOOK.get_or_init(|| (&raw mut pg_sys::ProcessUtility_hook).replace(Some(run)));
        }
    }
}

/// The parts of the install script that declare casts.
const SCRIPTS: [&str; 5] = [
    include_str!("../../sql/install/type.sql"),
    include_str!("../../sql/install/casts.sql"),
    include_str!("../../sql/install/operands.sql"),
    include_str!("../../sql/install/stored.sql"),
    include_str!("../../sql/install/forms.sql"),
];

/// A definition that was stored before 0.6.0 depends on another function than its cast now has.
const STORED_CASTS: &str = "
CREATE CAST (real AS lexint) WITH FUNCTION lexint_from_float(real) AS ASSIGNMENT;
CREATE CAST (float8 AS lexint) WITH FUNCTION lexint_from_float(float8) AS ASSIGNMENT;
CREATE CAST (real AS lexint_bound) WITH FUNCTION lexint_bound(real) AS IMPLICIT;
CREATE CAST (float8 AS lexint_bound) WITH FUNCTION lexint_bound(float8) AS IMPLICIT;";

/// What the parser looks up in the default classes: the index method, the member's number, and the
/// member. It only asks whether there is a hash function, so the server's own can stand in.
const MEMBERS: [(&str, &str, &str); 9] = [
    ("btree", "OPERATOR 1", "< (lexint, lexint)"),
    ("btree", "OPERATOR 2", "<= (lexint, lexint)"),
    ("btree", "OPERATOR 3", "= (lexint, lexint)"),
    ("btree", "OPERATOR 4", ">= (lexint, lexint)"),
    ("btree", "OPERATOR 5", "> (lexint, lexint)"),
    ("btree", "FUNCTION 1", "lexint_cmp(lexint, lexint)"),
    ("btree", "FUNCTION 3", "lexint_in_range(lexint, lexint, lexint, boolean, boolean)"),
    ("hash", "OPERATOR 1", "= (lexint, lexint)"),
    ("hash", "FUNCTION 1", "(lexint, lexint) pg_catalog.hashvarlena(internal)"),
];

const DROP_STAND_INS: &str =
    "DO $$ BEGIN EXECUTE coalesce(current_setting('lexint_upgrade.undo', true), ''); END $$";

fn make_stand_ins() {
    let mut pairs = Vec::new();
    let mut add = |make: String, undo: String| pairs.push(format!("['{make}', '{undo}']"));
    for rest in SCRIPTS
        .iter()
        .chain([&STORED_CASTS])
        .flat_map(|script| script.split("\nCREATE CAST ").skip(1))
    {
        let [cast, types] = [';', ')'].map(|end| rest.split(end).next().unwrap_or_default());
        add(format!("CREATE CAST {cast}"), format!("DROP CAST {types})"));
    }
    for method in ["btree", "hash"] {
        let family = format!("OPERATOR FAMILY lexint_ops USING {method}");
        add(format!("CREATE {family}"), format!("DROP {family}"));
        for (_, number, member) in MEMBERS.into_iter().filter(|member| member.0 == method) {
            let undo = format!("ALTER {family} DROP {number} (lexint, lexint)");
            add(format!("ALTER {family} ADD {number} {member}"), undo);
        }
        let class = format!("DEFAULT FOR TYPE lexint USING {method} FAMILY lexint_ops");
        add(
            format!("CREATE OPERATOR CLASS lexint_ops {class} AS STORAGE lexint"),
            format!("DROP OPERATOR CLASS lexint_ops USING {method}"),
        );
    }
    execute(&include_str!("pg_upgrade.sql").replace("$pairs", &pairs.join(", ")));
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
        let parsed = (*statement).utilityStmt;
        let is_watched = context == pg_sys::ProcessUtilityContext::PROCESS_UTILITY_TOPLEVEL
            && !IS_DONE.load(Relaxed)
            && matches!(
                (*parsed).type_,
                T_AlterExtensionContentsStmt
                    | T_CreateCastStmt
                    | T_CreateOpFamilyStmt
                    | T_AlterOpFamilyStmt
                    | T_CreateOpClassStmt
            );
        if is_watched {
            execute(DROP_STAND_INS);
            // Only indexes depend on a class that is neither btree nor hash, so the dump never moves such a
            // class forward. Once one appears, stand-ins are no longer needed.
            if let Some(class) = downcast::<pg_sys::CreateOpClassStmt>(parsed) {
                IS_DONE
                    .store(![c"btree", c"hash"].contains(&CStr::from_ptr(class.amname)), Relaxed);
            }
        }
        if (*parsed).type_ == T_CreateRangeStmt && *pg_sys::namespace_search_path == 0 {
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
        if is_watched && !IS_DONE.load(Relaxed) {
            make_stand_ins();
        }
    });
}
