//! An error that the server raises inside a lexint call reaches the client as it was raised.

use crate::cluster::Cluster;
use crate::session::{Session, describe};
use crate::{Outcome, World};

/// The leader learns of a worker's error at its next poll, which is deep inside the power.
pub fn a_workers_error_keeps_every_field(world: &World) -> Outcome {
    // A server of its own, on which no other test can have taken the workers
    let cluster = Cluster::started(&world.installation, &[]);
    let mut session = Session::open(&cluster, &cluster.create_database("ENCODING 'LATIN1'"));
    session.run(
        "CREATE EXTENSION lexint;
         CREATE TABLE t AS SELECT generate_series(1, 5000) AS i;
         CREATE FUNCTION work(i int, leader int, busy bool) RETURNS int LANGUAGE plpgsql PARALLEL SAFE AS $$ BEGIN
             IF pg_backend_pid() = leader THEN
                 RETURN CASE WHEN busy THEN sign(3::lexint ^ (200000000 + i)) ELSE length(pg_sleep(9)::text) END;
             END IF;
             -- Wait until the leader is inside its call. Only the power takes it past 30 MB.
             WHILE CASE WHEN busy THEN substring(pg_read_file(format('/proc/%s/status', leader)), 'RssAnon:\\s*(\\d+)')::int < 30000
                 ELSE (SELECT wait_event FROM pg_stat_get_activity(leader)) IS DISTINCT FROM 'PgSleep' END LOOP
                 PERFORM pg_sleep(0.002);
             END LOOP;
             RAISE SQLSTATE 'U0001' USING MESSAGE = 'caf\u{e9}', DETAIL = 'd', HINT = 'h', SCHEMA = 's',
                 TABLE = 't', COLUMN = 'c', DATATYPE = 'y', CONSTRAINT = 'k';
         END $$;
         SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0;
         SET max_parallel_workers_per_gather = 1; SET statement_timeout = '60s'",
    );
    let leader = session.run("SELECT pg_backend_pid()");
    let [through_lexint, plain] = [true, false].map(|busy| {
        session.try_rows(&format!("SELECT sum(work(i, {leader}, {busy})) FROM t")).unwrap_err()
    });
    assert_eq!(through_lexint, plain);
    assert_eq!(
        (plain.code().code(), plain.message(), plain.constraint()),
        ("U0001", "caf\u{e9}", Some("k"))
    );
    assert!(plain.where_().unwrap().contains("parallel worker"));
    Ok(())
}

pub fn the_database_encoding_is_kept(world: &World) -> Outcome {
    Session::open(&world.shared, &world.shared.create_database("ENCODING 'LATIN1'")).check(
        "CREATE EXTENSION lexint;
         SELECT 1::lexint(\u{e9});  --> ERROR 22P02: for type integer: \"\u{e9}\"",
    );
    Ok(())
}

pub fn refused_text_is_quoted_in_any_encoding(world: &World) -> Outcome {
    let calls = [
        "'@'::lexint",
        "'12@'::text::lexint",
        "to_jsonb('@'::text)::lexint",
        "'{1,@}'::lexint[]",
        "lexint_decode('# @')",
        "lexint_decode_portable('p12@')",
        "lexint_from_base('f@', 16)",
        "lexint_from_alphabet('a@', 'ab')",
        "lexint_parse('1@')",
        "lexint_eval('1+@')",
    ];
    let mut unicode = Session::new(&world.shared);
    // In LATIN1, the bytes of the second text are also a character of UTF-8.
    for (encoding, text) in
        [("LATIN1", "\u{e9}\u{f1}"), ("LATIN1", "\u{c3}\u{a9}"), ("EUC_JP", "\u{6570}")]
    {
        let database = world.shared.create_database(&format!("ENCODING '{encoding}'"));
        let mut session = Session::open(&world.shared, &database);
        session.run("CREATE EXTENSION lexint");
        for call in calls {
            let sql = format!("SELECT {}", call.replace('@', text));
            let [found, wanted] = [&mut session, &mut unicode]
                .map(|session| describe(&session.try_rows(&sql).unwrap_err()));
            assert_eq!(found, wanted);
            assert!(found.contains(&text.escape_default().to_string()), "{found}");
        }
    }
    // This byte is no character, so the text cannot be converted.
    Session::open(&world.shared, &world.shared.create_database("ENCODING 'WIN1252'")).check(
        "CREATE EXTENSION lexint;
         SELECT chr(129)::lexint;  --> ERROR 22P02: Unexpected byte 0x81
         SELECT lexint_or_null(chr(129));  --> NULL",
    );
    Ok(())
}

pub fn no_backtrace_reaches_the_client(world: &World) -> Outcome {
    let mut cluster = Cluster::init(&world.installation, &[], &[]);
    cluster.environment.push(("RUST_BACKTRACE", "1"));
    cluster.start();
    let mut session = Session::new(&cluster);
    session.run("CREATE CAST (bytea AS lexint) WITHOUT FUNCTION");
    // A damaged value makes Rust panic.
    let damaged = session.try_rows("SELECT ''::bytea::lexint + 1").unwrap_err();
    assert_eq!((damaged.code().code(), damaged.message()), ("XX000", "internal error in lexint"));
    assert_eq!(damaged.detail().unwrap().lines().count(), 1);

    session.run("SET statement_timeout = 200");
    let [through_lexint, plain] = ["sign(3::lexint ^ 200000000)", "pg_sleep(9)"]
        .map(|call| session.try_rows(&format!("SELECT {call}")).unwrap_err());
    assert_eq!(through_lexint, plain);
    assert_eq!(plain.code().code(), "57014");
    Ok(())
}

pub fn a_misspelt_choice_of_vectors_is_refused(world: &World) -> Outcome {
    let mut cluster = Cluster::started(&world.installation, &[]);
    let database = Session::new(&cluster).database;
    let square = "SELECT (10::lexint ^ 999 - 1) ^ 2 % 1000";
    for (value, expected) in [
        ("avx", "ERROR 22023: LEXINT_VECTORS must be ifma, avx2 or none, not \"avx\""),
        ("n\u{f6}ne", "ERROR 22023: LEXINT_VECTORS must be ifma, avx2 or none, not \"n\\u{f6}ne\""),
        ("none", "1"),
        // This one only allows the instructions, so it serves on a processor without them.
        ("ifma", "1"),
        ("", "1"),
    ] {
        cluster.stop("INT");
        cluster.environment = vec![("LEXINT_VECTORS", value)];
        cluster.start();
        let mut session = Session::open(&cluster, &database);
        for _ in 0..2 {
            let found =
                session.try_rows(square).map_or_else(|e| describe(&e), |rows| rows.concat());
            assert_eq!(found.split(" / ").next(), Some(expected));
        }
        assert_eq!(session.run("SELECT 1"), "1");
    }
    Ok(())
}

/// Every function of `pg_sys` would link the first of these, to rebuild the server's errors.
pub fn nothing_goes_through_pgrx_wrappers(world: &World) -> Outcome {
    let library = format!("{}/lexint.so", world.installation.config("--pkglibdir"));
    let bytes = std::fs::read(library).unwrap();
    let links = |name: &str| bytes.windows(name.len()).any(|window| window == name.as_bytes());
    assert_eq!([links("CopyErrorData"), links("pg_re_throw")], [false, true]);
    Ok(())
}
