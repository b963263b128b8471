//! What each release stored opens whole: updated in place, and from the dump that its own build made.
//!
//! An old catalog comes from the first release's install script and the upgrade scripts.

use std::fs;

use crate::catalog::{assert_same_lines, describe};
use crate::cluster::{Cluster, Installation};
use crate::operations::{STORE, VERIFY, restored};
use crate::session::Session;
use crate::{Outcome, World, files, read, upgrades};

const CURRENT: &str = env!("CARGO_PKG_VERSION");

/// The library serves this release's catalog. An older one can only be updated.
pub const PREVIOUS: &str = "0.5.0";

const FIXTURES: &str = "tests/data/releases";

/// Every release that has left a dump.
fn releases() -> Vec<String> {
    let dumps = files(FIXTURES, ".dump");
    let versions: Vec<_> =
        dumps.iter().map(|path| path[FIXTURES.len() + 1..].replace(".dump", "")).collect();
    assert!(versions.contains(&PREVIOUS.into()));
    versions
}

/// Lets `CREATE EXTENSION … VERSION` make the catalog of any release.
pub fn add_first_scripts(installation: &Installation) {
    let folder = installation.config("--sharedir");
    for name in ["lexint--0.1.0.sql", "lexint_numeric--0.2.0.sql"] {
        // The library lacks these symbols of 0.1.0, and the server checks each one.
        let script = read(&format!("{FIXTURES}/{name}")).replace("_shortcut'", "_wrapper'");
        fs::write(format!("{folder}/extension/{name}"), script).unwrap();
    }
}

/// Versions 0.3.0 to 0.5.0 had this trigger, which the upgrade scripts do not make.
const EVENT_TRIGGER: &str = "
    CREATE FUNCTION lexint_match_checks() RETURNS event_trigger
        AS '$libdir/lexint', 'lexint_match_checks_wrapper' LANGUAGE c STRICT;
    CREATE EVENT TRIGGER lexint_match_checks ON ddl_command_start
        WHEN TAG IN ('ALTER TABLE', 'ALTER FOREIGN TABLE') EXECUTE FUNCTION lexint_match_checks();
    ALTER EXTENSION lexint ADD FUNCTION lexint_match_checks();
    ALTER EXTENSION lexint ADD EVENT TRIGGER lexint_match_checks";

/// A new database with a release's catalog in `public`, where a plain `CREATE EXTENSION` put it.
pub fn installed(cluster: &Cluster, version: &str) -> Session {
    let mut session = Session::empty(cluster);
    session.run(&format!("CREATE EXTENSION lexint SCHEMA public VERSION '{version}'"));
    if ("0.3.0"..="0.5.0").contains(&version) {
        session.run(EVENT_TRIGGER);
    }
    session
}

/// Runs a file through psql, and says whether that went without an error.
pub fn psql(cluster: &Cluster, session: &Session, name: &str) -> Result<(), String> {
    let mut psql = cluster.client(cluster.bin.join("psql"), &session.database);
    let arguments = ["-Xq", "-v", "ON_ERROR_STOP=1", "-f", &format!("{FIXTURES}/{name}")];
    let output = psql.args(arguments).output().unwrap();
    output.status.success().then_some(()).ok_or(String::from_utf8_lossy(&output.stderr).into())
}

/// The same as `installed`, with one of everything that the release can store.
fn filled(cluster: &Cluster, version: &str) -> Session {
    let mut session = installed(cluster, version);
    if version != "0.1.0" {
        session.run(&format!("CREATE EXTENSION lexint_numeric VERSION '{version}'"));
    }
    psql(cluster, &session, "schema.sql").unwrap();
    session.run(STORE);
    session
}

fn update(session: &mut Session) {
    session.run("ALTER EXTENSION lexint UPDATE");
    if session.run("SELECT count(*) FROM pg_extension WHERE extname = 'lexint_numeric'") == "1" {
        session.run("ALTER EXTENSION lexint_numeric UPDATE");
    }
}

const RESULTS: &str = "SELECT * FROM results() ORDER BY 1, 2";

/// The stored definitions of `schema.sql` take and refuse the rows that they did, and its indexes serve.
const STORED: &str = "
    BEGIN; SET LOCAL enable_seqscan = off;
    INSERT INTO amounts VALUES (5, 1999, 1, 1999) RETURNING thousands, doubled;  --> 1 | 3998
    EXPLAIN SELECT id FROM amounts WHERE n / 1e3::lexint = 1;  --> contains by_quotient
    SELECT id FROM amounts WHERE n / 1e3::lexint = 1500000000000000;  --> 1
    INSERT INTO amounts VALUES (6, 1001) ON CONFLICT ((n / 1e3::lexint)) DO NOTHING RETURNING id;  --> omits 6
    EXPLAIN SELECT id FROM amounts WHERE n + 1e30 = 5 AND n / 1e18::lexint >= 0;  --> contains by_sum
    SELECT i FROM powers WHERE n = (-7)::lexint ^ 2900;  --> 10
    INSERT INTO amounts (id, small) VALUES (7, 2000);  --> ERROR 23514
    ROLLBACK;";

const STORED_FLOATS: &str = "
    BEGIN;
    INSERT INTO limited VALUES (1e22) RETURNING is_wide;  --> t
    INSERT INTO shares VALUES (5) RETURNING half;  --> 2.5000000000000000
    INSERT INTO limited VALUES (18446744073709551616);  --> ERROR 23514
    ROLLBACK;";

#[track_caller]
fn assert_whole(session: &mut Session, version: &str, results: &str) {
    assert_eq!(session.run(RESULTS), results, "{version}");
    session.check(STORED);
    if version != "0.1.0" {
        session.check(STORED_FLOATS);
    }
}

/// A release's dump, restored, and the results that the release computed.
fn from_dump(cluster: &Cluster, version: &str) -> (Session, String) {
    let mut session = Session::empty(cluster);
    psql(cluster, &session, &format!("{version}.dump")).unwrap();
    let results = session.run("SELECT * FROM released ORDER BY 1, 2");
    assert!(results.lines().count() >= 16);
    (session, results)
}

#[track_caller]
fn dumped_again(cluster: &Cluster, source: &Session) -> Session {
    let (session, is_clean) = restored(cluster, source);
    assert!(is_clean);
    session
}

pub fn each_dump_restores(world: &World) -> Outcome {
    for version in releases() {
        let (mut session, results) = from_dump(&world.shared, &version);
        assert_whole(&mut session, &version, &results);
        assert_whole(&mut dumped_again(&world.shared, &session), &version, &results);
    }
    Ok(())
}

/// All that the catalog says about both extensions.
fn catalog(session: &mut Session) -> String {
    session.run("CREATE EXTENSION IF NOT EXISTS lexint_numeric");
    describe(session)
}

pub fn each_updates_in_place(world: &World) -> Outcome {
    let cluster = &world.shared;
    let fresh = catalog(&mut installed(cluster, CURRENT));
    for version in releases() {
        let results = from_dump(cluster, &version).1;
        let mut session = filled(cluster, &version);
        if version == PREVIOUS {
            assert_eq!(session.run(RESULTS), results);
            session.check(VERIFY);
        } else if version == "0.1.0" {
            session.run(&restore_first_symbols());
        }
        update(&mut Session::open(cluster, &session.database));
        let mut session = Session::open(cluster, &session.database);
        for session in [&mut dumped_again(cluster, &session), &mut session] {
            assert_whole(session, &version, &results);
            session.check(VERIFY);
        }
        session.run("DROP SCHEMA stored CASCADE");
        assert_same_lines(&catalog(&mut session), &fresh, "a fresh install");
    }
    Ok(())
}

/// Points the functions of 0.1.0 at the symbols that they had, none of which the update may call.
fn restore_first_symbols() -> String {
    let script = read(&format!("{FIXTURES}/lexint--0.1.0.sql"));
    let symbols: Vec<_> = script.split('\'').filter(|text| text.ends_with("_shortcut")).collect();
    format!(
        "UPDATE pg_proc SET prosrc = old FROM unnest('{{{}}}'::text[]) old WHERE prosrc = replace(old, '_shortcut', '_wrapper')",
        symbols.join(",")
    )
}

/// `pg_upgrade` keeps a catalog as it is, so the update can come before it or after it.
pub fn the_previous_passes_pg_upgrade(world: &World) -> Outcome {
    let results = from_dump(&world.shared, PREVIOUS).1;
    let old = upgrades::old_cluster(world, "");
    let databases = [false, true].map(|is_updated| {
        let mut session = filled(&old, PREVIOUS);
        session.run("CREATE DOMAIN early AS lexint DEFAULT 2^10 CHECK (VALUE > 0.5::real)");
        if is_updated {
            update(&mut session);
        }
        session.database
    });
    let new = upgrades::upgraded(world, old, "");
    for database in databases {
        let mut session = Session::open(&new, &database);
        assert_eq!(session.run(RESULTS), results);
        update(&mut session);
        assert_whole(&mut session, PREVIOUS, &results);
        session.check(VERIFY);
    }
    Ok(())
}

/// The SQL block of the changelog that holds `text`.
pub fn changelog_step(text: &str) -> String {
    let blocks = crate::script::blocks(&read("CHANGELOG.md"));
    blocks.into_iter().map(|block| block.1).find(|sql| sql.contains(text)).expect(text)
}

/// No dump can show that a cast of a large float or of damaged text is an old one.
pub fn the_update_names_definitions_to_rewrite(world: &World) -> Outcome {
    let mut session = installed(&world.shared, PREVIOUS);
    // An old release's reader took 12.000 for 12. This one stands in for it while the rows are stored.
    session.check(
        "CREATE TABLE readings (x float8, t text, id lexint, n lexint GENERATED ALWAYS AS (x::lexint) STORED);
         CREATE INDEX by_text ON readings ((t::lexint));
         CREATE INDEX by_offset ON readings ((id - 2^64));
         CREATE VIEW unaffected AS SELECT t::lexint, id - 2^64 AS shifted FROM readings;
         UPDATE pg_proc SET prolang = 14, probin = NULL, prosrc = 'SELECT $1::numeric::public.lexint' WHERE oid = 'lexint(text)'::regprocedure;
         REINDEX INDEX by_text;
         INSERT INTO readings VALUES (2^70, '12.000'), (5, '9.0072E+15');
         UPDATE pg_proc SET prolang = 13, probin = '$libdir/lexint', prosrc = 'lexint_from_text_wrapper' WHERE oid = 'lexint(text)'::regprocedure;",
    );
    let mut session = Session::open(&world.shared, &session.database);
    session.check(
        "ALTER EXTENSION lexint UPDATE;
         --> WARNING column n of table public.readings casts a float to lexint
         --> WARNING index public.by_offset computes with a lexint and a float
         --> WARNING index public.by_text reads text as lexint
         INSERT INTO readings VALUES (2^71, '1') RETURNING n;  --> 2361183241434822606848",
    );
    assert!(!restored(&world.shared, &session).1);
    session.run(&changelog_step("ALTER TABLE readings"));
    dumped_again(&world.shared, &session).check(
        "SELECT n FROM readings WHERE t::numeric::lexint = 12;  --> 1180591620717411303424
         SELECT count(*) FROM readings;  --> 3",
    );
    Ok(())
}

/// Users of 0.1.0 had to make their own range type, and the name that they chose is now taken.
pub fn an_object_in_the_way_stops_the_update(world: &World) -> Outcome {
    installed(&world.shared, "0.1.0").check(
        "CREATE TYPE lexrange AS RANGE (SUBTYPE = lexint);
         CREATE TABLE t AS SELECT lexrange(1, 5, '[]') AS r;
         ALTER EXTENSION lexint UPDATE;  --> ERROR 42710: type \"lexrange\" already exists
         CREATE SCHEMA own;
         ALTER TYPE lexrange SET SCHEMA own;
         ALTER TYPE lexmultirange SET SCHEMA own;
         ALTER FUNCTION lexrange(lexint, lexint) SET SCHEMA own;
         ALTER FUNCTION lexrange(lexint, lexint, text) SET SCHEMA own;
         ALTER FUNCTION lexmultirange() SET SCHEMA own;
         ALTER EXTENSION lexint UPDATE;
         SELECT r, r::text::lexrange FROM t;  --> [1,5] | [1,6)",
    );
    Ok(())
}

pub fn the_update_names_indexes_to_rebuild(world: &World) -> Outcome {
    let mut session = installed(&world.shared, "0.3.0");
    session.check(
        "CREATE DOMAIN uint256 AS lexint(78);
         CREATE TABLE t (n uint256, m lexint);
         CREATE INDEX on_domain ON t USING brin (n, n lexint_minmax_multi_ops);
         CREATE INDEX sound ON t USING brin (m, n lexint_bloom_ops);
         CREATE INDEX not_a_key ON t USING gist (m);
         ALTER EXTENSION lexint UPDATE;  --> WARNING Run REINDEX INDEX CONCURRENTLY public.on_domain.
         REINDEX INDEX CONCURRENTLY public.on_domain;
         INSERT INTO t VALUES (1, 1), (2, 2), (0, 0);
         SET enable_seqscan = off;
         SELECT count(*) FROM t WHERE n > 0.5;  --> 2",
    );
    if session.major_version() >= 18 {
        installed(&world.shared, "0.3.0").check(
            "CREATE TABLE leases (n lexint, period int4range, PRIMARY KEY (n, period WITHOUT OVERLAPS));
             ALTER EXTENSION lexint UPDATE;  --> WARNING Run REINDEX INDEX public.leases_pkey.
             REINDEX INDEX public.leases_pkey;",
        );
    }
    Ok(())
}

pub fn lexint_numeric_updates(world: &World) -> Outcome {
    let mut session = installed(&world.shared, "0.2.0");
    session.check(&format!(
        "CREATE ROLE squatter; CREATE SCHEMA lexint_numeric AUTHORIZATION squatter;
         CREATE EXTENSION lexint_numeric VERSION '0.2.0';
         CREATE VIEW v AS SELECT 7::lexint OPERATOR(lexint_numeric./) 2.0 = 3.5;
         ALTER EXTENSION lexint UPDATE;
         ALTER EXTENSION lexint_numeric UPDATE;  --> WARNING belongs to another role
         SELECT *, (SELECT extversion FROM pg_extension WHERE extname = 'lexint_numeric') FROM v;  --> t | {CURRENT}",
    ));
    Ok(())
}

/// Each C function's name, its SQL signature, and the one that the library gives for its symbol.
const SIGNATURES: &str = "
    CREATE FUNCTION pg_temp.rust(cstring, cstring) RETURNS text
        AS '$libdir/lexint', 'lexint_signature_wrapper' LANGUAGE c STRICT;
    SELECT proname, format('(%s) -> %s%s%s', oidvectortypes(proargtypes), CASE WHEN proretset THEN 'setof ' END,
            CASE WHEN prorettype = 'record'::regtype
            THEN '(' || array_to_string(proallargtypes[pronargs + 1:]::regtype[], ', ') || ')'
            ELSE prorettype::regtype::text END,
            CASE WHEN proisstrict THEN ' strict' END),
        pg_temp.rust(probin::cstring, ('pg_finfo_' || prosrc)::cstring)
    FROM pg_proc WHERE probin = '$libdir/lexint' AND proname NOT IN ('rust', 'lexint_match_checks')";

fn mismatches(session: &mut Session) -> Vec<String> {
    let lines = session.try_rows(SIGNATURES).unwrap();
    assert!(lines.len() > 100);
    let differs = |line: &String| {
        let [_, sql, rust] = line.split(" | ").collect::<Vec<_>>()[..] else { unreachable!() };
        let [sql, rust] =
            [sql, rust].map(|text| text.split([' ', ',', '(', ')']).collect::<Vec<_>>());
        let allows =
            |(word, choices): (&&str, &&str)| choices.split('|').any(|choice| choice == *word);
        sql.len() != rust.len() || !sql.iter().zip(&rust).all(allows)
    };
    lines.into_iter().filter(differs).collect()
}

/// A declaration that differs from its Rust function would be undefined behaviour.
pub fn declarations_match_the_library(world: &World) -> Outcome {
    assert_eq!(mismatches(&mut Session::new(&world.shared)), [""; 0]);
    assert_eq!(mismatches(&mut installed(&world.shared, PREVIOUS)), [""; 0]);

    // A wrong argument, result and strictness show that the comparison can fail.
    let mut session = Session::new(&world.shared);
    for signature in [
        "a(lexint, bigint) RETURNS bytea STRICT",
        "b(lexint, integer) RETURNS text STRICT",
        "c(lexint, integer) RETURNS bytea",
    ] {
        session.run(&format!(
            "CREATE FUNCTION {signature} AS '$libdir/lexint', 'lexint_prefix_wrapper' LANGUAGE c"
        ));
    }
    assert_eq!(mismatches(&mut session).len(), 3);
    Ok(())
}
