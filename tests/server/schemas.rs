//! Where `CREATE EXTENSION` puts lexint, and what a restore then keeps.

use std::fs;

use crate::cluster::run;
use crate::operations::{STORE, VERIFY, restored};
use crate::releases::{PREVIOUS, changelog_step, installed, psql};
use crate::session::Session;
use crate::{Outcome, World, upgrades};

/// The schemas of the extension and of all its objects.
const SCHEMAS: &str = "
    SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = 'lexint'
    UNION SELECT pronamespace FROM pg_proc WHERE proname ~ '^lex' AND pronamespace::regnamespace::text <> 'lexint_numeric'
    UNION SELECT typnamespace FROM pg_type WHERE typname ~ '^_?lex'";

pub fn only_a_named_schema_is_kept(world: &World) -> Outcome {
    let mut session = Session::empty(&world.shared);
    session.run(&format!(
        "CREATE SCHEMA own; CREATE ROLE creator; GRANT CREATE ON DATABASE {} TO creator;
         CREATE PROCEDURE run(a text, b text) LANGUAGE plpgsql AS 'BEGIN EXECUTE a || b; END';
         CREATE PROCEDURE hidden() LANGUAGE sql AS 'CREATE EXTENSION lexint SCHEMA own'",
        session.database
    ));
    for (sql, schema) in [
        ("CREATE EXTENSION lexint", "pg_catalog"),
        ("CREATE EXTENSION IF NOT EXISTS \"lexint\"", "pg_catalog"),
        ("create\nextension lexint with version '@' cascade;", "pg_catalog"),
        ("SET ROLE creator; CREATE EXTENSION lexint", "pg_catalog"),
        ("SET ROLE creator; CREATE EXTENSION lexint_numeric CASCADE", "pg_catalog"),
        ("SET LOCAL search_path = own; CREATE EXTENSION lexint", "pg_catalog"),
        ("DO $$ BEGIN CREATE EXTENSION lexint; END $$", "pg_catalog"),
        ("CALL run('CREATE EXTEN', 'SION lexint')", "pg_catalog"),
        (
            "CREATE SCHEMA a; CREATE EXTENSION lexint; CREATE SCHEMA b; SELECT 1::lexint",
            "pg_catalog",
        ),
        (
            "CREATE EXTENSION lexint; CREATE SCHEMA lexint_numeric; CREATE EXTENSION lexint_numeric SCHEMA lexint_numeric",
            "pg_catalog",
        ),
        (
            "-- Don't write CREATE EXTENSION lexint SCHEMA own\nCREATE EXTENSION lexint -- SCHEMA own",
            "pg_catalog",
        ),
        ("SELECT '--'; CREATE EXTENSION lexint /* SCHEMA own */", "pg_catalog"),
        ("CREATE EXTENSION lexint SCHEMA pg_catalog", "pg_catalog"),
        ("CREATE EXTENSION IF NOT EXISTS lexint WITH SCHEMA public", "public"),
        ("CREATE EXTENSION \"lexint\"VERSION'@'CASCADE SCHEMA\"own\"", "own"),
        ("CREATE EXTENSION lexint /* ; */ -- ;\n schema own", "own"),
        ("CREATE EXTENSION lexint /* a /* nested */ comment */ SCHEMA own", "own"),
        ("CREATE EXTENSION lexint VERSION $v$@$v$ SCHEMA own", "own"),
        ("CREATE EXTENSION lexint SCHEMA own; CREATE EXTENSION IF NOT EXISTS lexint", "own"),
        ("DO $$ BEGIN CREATE EXTENSION lexint SCHEMA own; END $$", "own"),
        ("CALL run('CREATE EXTENSION lexint ', 'SCHEMA own')", "own"),
        ("CALL hidden()", "own"),
    ] {
        session.run("BEGIN");
        session.run(&sql.replace('@', env!("CARGO_PKG_VERSION")));
        let notices = session.warnings().concat();
        assert_eq!(notices.contains("a restore can lose"), schema != "pg_catalog", "{sql}");
        assert_eq!(session.run(SCHEMAS), schema, "{sql}");
        assert_eq!(session.run("SHOW client_min_messages"), "notice");
        assert_ne!(session.run("SHOW search_path"), "pg_catalog, pg_temp");
        session.run("ROLLBACK");
    }

    let mut updated = installed(&world.shared, PREVIOUS);
    updated.run("ALTER EXTENSION lexint UPDATE");
    assert!(updated.warnings().concat().contains("NOTICE 00000: lexint is in schema \"public\""));
    assert_eq!(updated.run(SCHEMAS), "public");
    updated.run("ALTER EXTENSION lexint SET SCHEMA pg_catalog");
    assert!(restored(&world.shared, &updated).1);
    Ok(())
}

/// Definitions whose operators and functions a dump cannot qualify with a schema.
const UNQUALIFIED: &str = "
    CREATE TABLE checked (a lexint, b lexint, CHECK (a IS DISTINCT FROM b));
    CREATE FUNCTION following(n lexint) RETURNS lexint LANGUAGE sql IMMUTABLE AS 'SELECT n + 1';
    CREATE TABLE generated (a lexint, b lexint, ratio lexint GENERATED ALWAYS AS (a / nullif(b, 0)) STORED);
    CREATE TABLE inlined (a lexint, next lexint GENERATED ALWAYS AS (following(a)) STORED);
    CREATE FUNCTION is_word(n lexint) RETURNS boolean LANGUAGE plpgsql IMMUTABLE
        AS 'BEGIN RETURN lexint_bit_length(n) <= 256; END';
    CREATE TABLE called (a lexint CHECK (is_word(a)), b lexint);
    CREATE POLICY differ ON called USING (a IS DISTINCT FROM b);
    CREATE VIEW joined AS SELECT a FROM checked JOIN called USING (a);
    CREATE VIEW divided AS SELECT a / nullif(b, 0) AS quotient FROM called;
    INSERT INTO checked VALUES (6, 2); INSERT INTO generated VALUES (6, 2); INSERT INTO called VALUES (6, 2);
    INSERT INTO inlined VALUES (6)";

const ALL_THERE: &str = "
    SELECT joined.a, quotient, ratio, next, (SELECT count(*) FROM pg_policy) FROM joined, divided, generated, inlined;
    --> 6 | 3 | 3 | 7 | 1
    INSERT INTO checked VALUES (1, 1);  --> ERROR 23514
    INSERT INTO called VALUES (2::lexint ^ 256, 1);  --> ERROR 23514";

pub fn a_plain_install_survives_a_restore(world: &World) -> Outcome {
    let mut source = Session::new(&world.shared);
    source.run(&format!("{UNQUALIFIED}; {STORE}"));
    let (mut target, is_clean) = restored(&world.shared, &source);
    assert!(is_clean);
    target.check(ALL_THERE);
    target.check(VERIFY);
    Ok(())
}

pub fn a_plain_install_survives_pg_upgrade(world: &World) -> Outcome {
    let old = upgrades::old_cluster(world, "");
    let mut source = Session::new(&old);
    source.run(UNQUALIFIED);
    let database = source.database.clone();
    drop(source);
    let new = upgrades::upgraded(world, old, "");
    Session::open(&new, &database).check(ALL_THERE);
    Ok(())
}

/// The notice is true, and both cures in the manual work.
pub fn another_schema_can_be_rescued(world: &World) -> Outcome {
    let (cluster, mut source) = (&world.shared, Session::empty(&world.shared));
    source.run(&format!("CREATE EXTENSION lexint SCHEMA public; {UNQUALIFIED}"));
    let (mut damaged, is_clean) = restored(cluster, &source);
    assert!(!is_clean);
    damaged.check(
        "SELECT to_regclass('checked'), to_regclass('generated'), to_regclass('joined');  --> NULL | NULL | NULL
         SELECT (SELECT count(*) FROM called), (SELECT count(*) FROM pg_policy);  --> 0 | 0",
    );

    let mut rescued = Session::empty(cluster);
    let program = |name| cluster.client(cluster.bin.join(name), &rescued.database);
    let (dump, script) =
        (cluster.dir.path().join(&source.database), cluster.dir.path().join("rescue"));
    let sql = run(program("pg_restore").arg("-f-").arg(dump));
    fs::write(&script, sql.replace("'search_path', ''", "'search_path', 'public'")).unwrap();
    run(program("psql").args(["-X", "-v", "ON_ERROR_STOP=1", "-f"]).arg(script));
    rescued.check(ALL_THERE);

    source.run(&format!("{STORE}; ALTER EXTENSION lexint SET SCHEMA pg_catalog"));
    let (mut moved, is_clean) = restored(cluster, &source);
    assert!(is_clean);
    moved.check(ALL_THERE);
    moved.check(VERIFY);
    Ok(())
}

pub fn the_changelogs_steps_work(world: &World) -> Outcome {
    let (cluster, dump) = (&world.shared, format!("{PREVIOUS}.dump"));
    let error = psql(cluster, &Session::new(cluster), &dump).unwrap_err();
    assert!(error.contains("public.lexint"), "{error}");
    let mut prepared = Session::empty(cluster);
    prepared.run(&changelog_step("SCHEMA public;"));
    psql(cluster, &prepared, &dump).unwrap();
    assert_eq!(prepared.run("SELECT count(*) FROM amounts"), "4");

    let (mut session, reset) = (Session::new(cluster), changelog_step("DROP SCHEMA public"));
    session.run("CREATE TABLE t (n lexint)");
    let error = session.try_rows(&reset.replace("IF NOT EXISTS ", "")).unwrap_err();
    assert!(error.message().contains("already exists"));
    session.run(&reset);
    session.check("SELECT to_regclass('t'), 2::lexint ^ 64;  --> NULL | 18446744073709551616");
    Ok(())
}
