//! Each kept install script, with today's library: its declarations, its data, and its upgrade.

use std::fs;
use std::sync::OnceLock;

use crate::catalog::{assert_same_lines, describe};
use crate::operations::{STORE, VERIFY};
use crate::session::Session;
use crate::{Outcome, World, files, read};

const CURRENT: &str = env!("CARGO_PKG_VERSION");

/// The name under which the current version's kept script is installed, beside the built one.
const KEPT: &str = "kept";

/// Makes each kept script installable, and returns the versions to ask for.
pub fn kept_versions(world: &World) -> &'static [String] {
    static VERSIONS: OnceLock<Vec<String>> = OnceLock::new();
    VERSIONS.get_or_init(|| {
        let mut names = Vec::new();
        for path in files("sql", ".sql").into_iter().filter(|path| path.contains("lexint--")) {
            let version = path.trim_start_matches("sql/lexint--").trim_end_matches(".sql");
            if !version.contains("--") {
                let name = if version == CURRENT { KEPT } else { version };
                let folder = world.installation.config("--sharedir");
                fs::write(format!("{folder}/extension/lexint--{name}.sql"), read(&path)).unwrap();
                names.push(name.to_owned());
            }
        }
        assert!(names.contains(&KEPT.into()), "`make freeze` has not been run for {CURRENT}");
        names
    })
}

/// A new database with one of the [`kept_versions`].
pub fn installed(world: &World, version: &str) -> Session {
    assert!(kept_versions(world).contains(&version.into()));
    let mut session = Session::empty(&world.shared);
    session.run(&format!("CREATE EXTENSION lexint VERSION '{version}'"));
    session
}

/// 0.1.0 had no GiST class.
const STORE_GIST: &str = "
    CREATE TABLE stored.trees AS SELECT 1e300::lexint + i AS n FROM generate_series(1, 500) i;
    CREATE INDEX by_gist ON stored.trees USING gist (n)";

const VERIFY_GIST: &str = "
    BEGIN; SET LOCAL enable_seqscan = off;
    INSERT INTO stored.trees VALUES (1e300 + 7);
    EXPLAIN SELECT * FROM stored.trees WHERE n = 1e300 + 7;  --> contains by_gist
    SELECT count(*) FROM stored.trees WHERE n = 1e300 + 7;  --> 2
    ROLLBACK;";

/// Stores data, reads it before and after the update, and compares the result with a fresh install.
pub fn upgrade(world: &World) -> Outcome {
    let fresh = describe(&mut Session::new(&world.shared));
    for version in kept_versions(world) {
        let mut session = installed(world, version);
        session.run(STORE);
        session.check(VERIFY);
        if version != "0.1.0" {
            session.run(STORE_GIST);
            session.check(VERIFY_GIST);
        }
        if version != KEPT {
            session.run("ALTER EXTENSION lexint UPDATE");
            session = Session::open(&world.shared, &session.database);
            session.check(VERIFY);
            if version != "0.1.0" {
                session.check(VERIFY_GIST);
            }
        }
        session.run("DROP SCHEMA stored CASCADE");
        assert_same_lines(&describe(&mut session), &fresh, "a fresh install");
    }
    Ok(())
}

/// Users of 0.1.0 had to make their own range type, and the name that they chose is now taken.
pub fn an_object_in_the_way_stops_the_update(world: &World) -> Outcome {
    installed(world, "0.1.0").check(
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

/// In 0.1.0 a `numeric` operand was cast to `lexint`, and what was defined then keeps that cast.
pub fn old_definitions_are_matched(world: &World) -> Outcome {
    installed(world, "0.1.0").check(
        "CREATE TABLE parent (id int, n lexint, CONSTRAINT cap CHECK (n < 1e30)) PARTITION BY LIST (id);
         CREATE TABLE t (n lexint);
         CREATE UNIQUE INDEX ON t ((n / 1e18));
         CREATE TABLE syntax (id int, n lexint, CONSTRAINT a CHECK (nullif(n, 1e30) IS NOT NULL),
             CONSTRAINT b CHECK ((n, id) < (1e30, 5)), CONSTRAINT c CHECK (n IS DISTINCT FROM 2e0));
         CREATE UNIQUE INDEX ON syntax ((nullif(n, 1e30))) WHERE n IS DISTINCT FROM 1e30;
         CREATE TABLE partial (id int, n lexint);
         CREATE UNIQUE INDEX ON partial (id, (2.0 * n)) WHERE n / 1e18 > 0;
         ALTER EXTENSION lexint UPDATE;

         CREATE TABLE bare (id int, n lexint, CONSTRAINT cap CHECK (n < 1e30));
         ALTER TABLE parent ATTACH PARTITION bare FOR VALUES IN (1);
         INSERT INTO bare VALUES (1, 1e30);  --> ERROR 23514
         ALTER TABLE parent DETACH PARTITION bare;
         ALTER TABLE bare DROP CONSTRAINT cap, ADD CONSTRAINT cap CHECK (n < 1e31);
         ALTER TABLE parent ATTACH PARTITION bare FOR VALUES IN (1);  --> ERROR 42804: different definition
         ALTER TABLE bare DROP CONSTRAINT cap, ADD CONSTRAINT cap CHECK (n < 1e30);
         CREATE TABLE with_cast (id int, n lexint, CONSTRAINT cap CHECK (n < 1e30::lexint));
         ALTER TABLE parent ATTACH PARTITION with_cast FOR VALUES IN (1);
         CREATE TABLE copied (LIKE parent INCLUDING CONSTRAINTS);
         ALTER TABLE parent ATTACH PARTITION copied FOR VALUES IN (2);
         ALTER TABLE parent DROP CONSTRAINT cap, ADD CONSTRAINT cap CHECK (n < 1e30);
         ALTER TABLE parent ATTACH PARTITION bare FOR VALUES IN (3);

         INSERT INTO t VALUES (0) ON CONFLICT ((n / 1e18)) DO NOTHING RETURNING n;  --> 0
         INSERT INTO t VALUES (7) ON CONFLICT ((n / 1e18)) DO UPDATE SET n = excluded.n RETURNING n;  --> 7
         INSERT INTO t VALUES (7) ON CONFLICT ((n / 1e17)) DO NOTHING;  --> ERROR 42P10
         DELETE FROM t;
         INSERT INTO t VALUES (0), (1) ON CONFLICT ((n / 1e18::lexint)) DO NOTHING RETURNING n;  --> 0
         INSERT INTO partial VALUES (1, 1e18), (1, 1e18) ON CONFLICT (id, (2.0 * n)) WHERE n / 1e18 > 0 DO NOTHING RETURNING id;  --> 1
         INSERT INTO syntax VALUES (1, 7), (2, 7) ON CONFLICT ((nullif(n, 1e30))) WHERE n IS DISTINCT FROM 1e30 DO NOTHING RETURNING id;  --> 1
         CREATE FOREIGN DATA WRAPPER nothing; CREATE SERVER nowhere FOREIGN DATA WRAPPER nothing;
         CREATE FOREIGN TABLE heir (id int, n lexint, CONSTRAINT a CHECK (nullif(n, 1e30) IS NOT NULL),
             CONSTRAINT b CHECK ((n, id) < (1e30, 5)), CONSTRAINT c CHECK (n IS DISTINCT FROM 2e0)) SERVER nowhere;
         ALTER FOREIGN TABLE heir INHERIT syntax;
         -- A query's own division still warns.
         SELECT (n + 1) / 1e18 FROM t;  --> 0
         --> WARNING dropped a remainder",
    );
    Ok(())
}

pub fn the_update_names_what_it_cannot_match(world: &World) -> Outcome {
    let mut session = installed(world, "0.1.0");
    session.check(
        "CREATE TABLE t (n lexint CHECK (n < 1e30), x numeric, CONSTRAINT below_x CHECK (n < x)) PARTITION BY LIST (x);
         CREATE INDEX by_quotient ON t ((n / 1e18));
         CREATE INDEX by_sum ON t ((n + 1e18), (n * x::lexint)) WHERE n > 1e30;
         CREATE INDEX by_call ON t (gcd(n, x));
         CREATE VIEW v AS SELECT coalesce(nullif(1e30, 7::lexint), 0) AS a;
         CREATE VIEW unaffected AS SELECT nullif(n, 1e30), nullif(1e30::lexint, n) AS b FROM t;
         CREATE FUNCTION f() RETURNS lexint LANGUAGE sql AS 'SELECT coalesce(NULLIF(1e30, n), 0) FROM t';
         CREATE FUNCTION g() RETURNS lexint LANGUAGE sql AS 'SELECT 1 / nullif(n, 0) + nullif(1e30::lexint, n) FROM t';
         -- The update has a superuser's rights, and must not call these.
         CREATE FUNCTION format(text, oid) RETURNS text LANGUAGE plpgsql AS 'BEGIN RAISE ''called''; END';
         CREATE FUNCTION concat(pg_node_tree, pg_node_tree) RETURNS text LANGUAGE plpgsql AS 'BEGIN RAISE ''called''; END';",
    );
    session.run("ALTER EXTENSION lexint UPDATE");
    let mut named: Vec<_> = session
        .warnings()
        .iter()
        .map(|text| text.split(" / ").next().unwrap().to_owned())
        .collect();
    named.sort();
    assert_eq!(
        named,
        [
            "WARNING 01000: constraint below_x on table public.t casts a numeric operand to lexint",
            "WARNING 01000: function public.f() may have a NULLIF of a numeric and a lexint",
            "WARNING 01000: index public.by_quotient casts a numeric operand to lexint",
            "WARNING 01000: view public.v has a NULLIF of a numeric and a lexint",
        ]
    );
    session.check(
        "SELECT a, pg_typeof(a) FROM v;  --> 1000000000000000000000000000000 | lexint
         SELECT nullif(1e3, 7::lexint)::jsonb;  --> \"1000\"
         SELECT coalesce(nullif(1e3::lexint, 7::lexint), 0);  --> 1000",
    );
    Ok(())
}

pub fn the_update_names_indexes_to_rebuild(world: &World) -> Outcome {
    let mut session = installed(world, "0.3.0");
    session.check(
        "CREATE DOMAIN uint256 AS lexint(78);
         CREATE TABLE t (n uint256, m lexint);
         CREATE INDEX on_domain ON t USING brin (n, n lexint_minmax_multi_ops);
         CREATE INDEX sound ON t USING brin (m, n lexint_bloom_ops);
         CREATE INDEX not_a_key ON t USING gist (m);
         ALTER EVENT TRIGGER lexint_match_checks DISABLE;
         ALTER EXTENSION lexint UPDATE;  --> WARNING Run REINDEX INDEX CONCURRENTLY public.on_domain.
         REINDEX INDEX CONCURRENTLY public.on_domain;
         INSERT INTO t VALUES (1, 1), (2, 2), (0, 0);
         SET enable_seqscan = off;
         SELECT count(*) FROM t WHERE n > 0.5;  --> 2
         SELECT evtenabled FROM pg_event_trigger;  --> D",
    );
    if session.major_version() >= 18 {
        installed(world, "0.3.0").check(
            "CREATE TABLE leases (n lexint, period int4range, PRIMARY KEY (n, period WITHOUT OVERLAPS));
             ALTER EXTENSION lexint UPDATE;  --> WARNING Run REINDEX INDEX public.leases_pkey.
             REINDEX INDEX public.leases_pkey;",
        );
    }
    Ok(())
}

pub fn lexint_numeric_updates(world: &World) -> Outcome {
    let mut session = installed(world, "0.2.0");
    session.check(&format!(
        "CREATE ROLE squatter; CREATE SCHEMA lexint_numeric AUTHORIZATION squatter;
         CREATE EXTENSION lexint_numeric VERSION '0.2.0';
         CREATE VIEW v AS SELECT 7::lexint OPERATOR(lexint_numeric./) 2.0 = 3.5;
         ALTER EXTENSION lexint UPDATE;  --> no warning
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
    FROM pg_proc WHERE probin = '$libdir/lexint' AND proname <> 'rust'";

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
    for version in kept_versions(world).iter().filter(|version| *version != KEPT) {
        let mut found = mismatches(&mut installed(world, version));
        // 0.1.0 declares its send function a second time, as the cast. Digits are valid as either.
        found.retain(|line| {
            line != "lexint_to_text | (lexint) -> text strict | (lexint) -> bytea strict"
        });
        assert_eq!(found, [""; 0], "{version}");
    }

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
