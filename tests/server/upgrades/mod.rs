//! `pg_upgrade` passes for any schema whose dump restores, and gives the same definitions.
//!
//! Each random schema has a seed of its own. `LEXINT_SEED` is the first, and `LEXINT_SCHEMAS` their number.

mod schema;

use crate::cluster::{Cluster, Installation, run};
use crate::operations::restored;
use crate::releases::{PREVIOUS, add_first_scripts};
use crate::session::Session;
use crate::{Outcome, World, variable};

/// Both clusters must agree on checksums, whose default changed in version 18.
fn init(installation: &Installation, setting: &str) -> Cluster {
    Cluster::init(installation, &["--data-checksums"], &[setting])
}

/// A running cluster of the installation in `LEXINT_UPGRADE_FROM`, or else of the version under test.
pub fn old_cluster(world: &World, setting: &str) -> Cluster {
    let installation = match std::env::var("LEXINT_UPGRADE_FROM") {
        Ok(pg_config) => world.older.get_or_init(|| {
            let installation = Installation::stage(&pg_config, &[]);
            add_first_scripts(&installation);
            installation
        }),
        Err(_) => &world.installation,
    };
    let mut cluster = init(installation, setting);
    cluster.start();
    cluster
}

/// The running cluster that `pg_upgrade` makes of `old`, with no error or warning.
pub fn upgraded(world: &World, mut old: Cluster, setting: &str) -> Cluster {
    old.stop("INT");
    let mut new = init(&world.installation, setting);
    let mut upgrade = new.as_owner(new.bin.join("pg_upgrade"));
    upgrade.arg("-b").arg(&old.bin).arg("-d").arg(old.dir.path().join("data"));
    // PostgreSQL 14 lacks this option.
    if !world.installation.config("--version").starts_with("PostgreSQL 14") {
        upgrade.arg("--no-sync");
    }
    let output = upgrade.args(["-D", "data", "-U", "postgres", "--retain"]).output().unwrap();
    let mut logs = new.as_owner("grep");
    let logs =
        logs.args(["-rh", "--include=pg_upgrade_dump_*.log", "", "."]).output().unwrap().stdout;
    // The server gives this one for any cast from a domain, also in a plain restore.
    let logs = String::from_utf8_lossy(&logs).replace("WARNING:  cast will be ignored", "");
    if let Some(at) = logs.find("WARNING").or(logs.find("ERROR")) {
        panic!("{:.3000}", &logs[at..]);
    }
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    new.start();
    new
}

/// All casts and operator classes, none of which may be added or lost.
const SUPPORT: &str = "
    SELECT concat_ws(' ', castsource::regtype, casttarget::regtype, castfunc::regprocedure, castcontext)
        FROM pg_cast WHERE oid >= 16384
    UNION ALL SELECT pg_describe_object(tableoid, oid, 0) FROM pg_opclass WHERE oid >= 16384
    UNION ALL SELECT pg_describe_object(tableoid, oid, 0) FROM pg_amop WHERE oid >= 16384
    UNION ALL SELECT pg_describe_object(tableoid, oid, 0) FROM pg_amproc WHERE oid >= 16384
    ORDER BY 1";

/// Stored queries that were parsed while `lexint` had no hash class. They could never be hashed.
const UNHASHABLE: &str = "
    SELECT ev_class::regclass::text FROM pg_rewrite WHERE ev_class >= 16384 AND ev_action LIKE '%:hashable false%'
    UNION ALL SELECT proname::text FROM pg_proc WHERE oid >= 16384 AND prosqlbody LIKE '%:hashable false%'";

fn definitions(cluster: &Cluster, database: &str) -> String {
    let dump = run(cluster.client(cluster.bin.join("pg_dump"), database).arg("--schema-only"));
    // Lines with a backslash hold a random key.
    dump.lines().filter(|line| !line.starts_with('\\')).collect::<Vec<_>>().join("\n")
}

/// Upgrades two databases for each schema and version of lexint, with lexint in `public` and in `pg_catalog`.
fn pass(world: &World, schemas: &[(String, &str)]) -> Outcome {
    let old = old_cluster(world, "");
    let mut databases = Vec::new();
    for (sql, version) in schemas {
        for place in ["public", "pg_catalog"] {
            let mut session = Session::empty(&old);
            session
                .run(&format!("CREATE EXTENSION lexint SCHEMA {place} VERSION '{version}'; {sql}"));
            let (copy, is_clean) = restored(&old, &session);
            assert!(is_clean, "the dump does not restore, with lexint in {place}:\n{sql}");
            let name = copy.database.clone();
            drop(copy);
            session.run(&format!("DROP DATABASE {name} (FORCE)"));
            databases.push((session.run(SUPPORT), session.database, sql, place, version));
        }
    }
    let new = upgraded(world, old, "");
    for (support, database, sql, place, version) in databases {
        let mut session = Session::open(&new, &database);
        assert_eq!(session.run(SUPPORT), support, "{sql}");
        assert_eq!(session.run(UNHASHABLE), "", "{sql}");
        // Each definition has been printed and read once, as in a restored dump.
        if *version == CURRENT {
            let mut fresh = Session::empty(&new);
            fresh.run(&format!("CREATE EXTENSION lexint SCHEMA {place}; {sql}"));
            let (copy, _) = restored(&new, &fresh);
            let [found, wanted] = [&database, &copy.database].map(|name| definitions(&new, name));
            crate::catalog::assert_same_lines(&found, &wanted, "a restored dump");
        }
    }
    Ok(())
}

const CURRENT: &str = env!("CARGO_PKG_VERSION");

pub fn random_schemas_pass(world: &World) -> Outcome {
    let first = variable("LEXINT_SEED").unwrap_or(0);
    let seeds: Vec<_> = (first..first + variable("LEXINT_SCHEMAS").unwrap_or(3)).collect();
    // A few at a time, since each database takes room on the disk.
    for seeds in seeds.chunks(10) {
        println!("upgrades: seeds {seeds:?}");
        pass(
            world,
            &seeds.iter().map(|&seed| (schema::random(seed), CURRENT)).collect::<Vec<_>>(),
        )?;
    }
    Ok(())
}

/// Each makes `pg_upgrade` create an object before lexint's casts or operator classes.
const KNOWN: &str = "
    CREATE TABLE t (n lexint CHECK (n >= 0));
    CREATE VIEW v AS SELECT n FROM t WHERE n > 0;
    CREATE TYPE page AS (items v[]);

    CREATE DOMAIN cents AS lexint;
    CREATE FUNCTION cents_to_json(c cents) RETURNS json RETURN to_json(c / 100);
    CREATE CAST (cents AS json) WITH FUNCTION cents_to_json(cents);

    CREATE FUNCTION t_to_text(r t) RETURNS text RETURN r.n::text;
    CREATE CAST (t AS text) WITH FUNCTION t_to_text(t);

    CREATE VIEW sorted AS SELECT DISTINCT n, count(*) OVER (ORDER BY n RANGE 2 PRECEDING) FROM t
        WHERE (n, n) > (1, 2) ORDER BY n DESC;
    CREATE MATERIALIZED VIEW kept AS SELECT n + 1 AS n FROM t ORDER BY 1;
    CREATE TYPE a_page AS (items sorted[], more kept[]);
    CREATE FUNCTION reached() RETURNS bigint RETURN
        (WITH RECURSIVE r (n) AS (SELECT 1::lexint UNION SELECT n * 2 % 7 FROM r) SELECT count(*) FROM r)";

pub fn known_schemas_pass(world: &World) -> Outcome {
    // A cast that its owner has removed must not come back.
    let trimmed = "ALTER EXTENSION lexint DROP CAST (uuid AS lexint); DROP CAST (uuid AS lexint)";
    pass(world, &[(format!("{KNOWN}; {trimmed}"), PREVIOUS), (KNOWN.into(), CURRENT)])
}
