//! Values in a TOAST table read right, whatever else has happened to that table.

use std::fs;
use std::os::unix::fs::FileExt;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::cluster::{Cluster, run, wait_for};
use crate::session::Session;
use crate::{Outcome, World};

/// Thirty values of 2,500 digits, all `digit`, with IDs from `first`.
fn insert(table: &str, first: u32, digit: char) -> String {
    format!(
        "INSERT INTO {table} SELECT {first} + i, repeat('{digit}', 2500)::lexint FROM generate_series(0, 29) i"
    )
}

fn toast_table(session: &mut Session, table: &str) -> String {
    session.run(&format!(
        "SELECT reltoastrelid::regclass FROM pg_class WHERE oid = '{table}'::regclass"
    ))
}

/// A value's ID comes from the counter of OIDs. Setting that back stands in for a wraparound.
pub fn reused_ids_give_the_live_value(world: &World) -> Outcome {
    let mut cluster = Cluster::started(&world.installation, &["autovacuum = off"]);
    let sevens = insert("t", 100, '7');
    let (read, count) =
        ("SELECT max(n) FROM t", "SELECT count(*) FROM t WHERE n > repeat('5', 2500)::lexint");
    // What happens before the wraparound, and what after it. Each must end with thirty sevens.
    let histories = [
        // The index forgets the dead chunks, which are still in their pages.
        (
            "DELETE FROM t WHERE id > 0; COMMIT; REINDEX TABLE t",
            format!("{sevens}; SELECT count(*) FROM t WHERE n::text LIKE '7%'"),
        ),
        // The commands of a block have one timestamp.
        (
            "",
            format!(
                "CREATE FUNCTION pg_temp.block() RETURNS int LANGUAGE plpgsql AS $$ BEGIN
                     PERFORM ({read}); TRUNCATE t; {sevens}; RETURN ({count});
                 END $$; SELECT pg_temp.block()"
            ),
        ),
        // So do the transactions of one query string, and each counts its commands from zero.
        ("", format!("{read} HAVING max(n) < 0; COMMIT; TRUNCATE t; {sevens}; COMMIT; {count}")),
    ];
    let sevens_found = histories.map(|(before, after)| {
        let mut session = Session::new(&cluster);
        session.run(&format!("CREATE TABLE t (id int, n lexint); {}", insert("t", 0, '1')));
        let toast = toast_table(&mut session, "t");
        let ids = format!("SELECT DISTINCT chunk_id FROM {toast} ORDER BY 1");
        let old = session.run(&ids);
        session.run(before);

        cluster.stop("INT");
        let first = old.lines().next().unwrap();
        run(cluster.as_owner(cluster.bin.join("pg_resetwal")).args(["-o", first, "data"]));
        cluster.start();

        let mut session = Session::open(&cluster, &session.database);
        let found = session.run(&after);
        let reused =
            session.run(&ids).lines().filter(|id| old.lines().any(|old| old == *id)).count();
        assert!(reused > 15, "only {reused} IDs came back");
        found
    });
    assert_eq!(sevens_found, ["30"; 3]);
    Ok(())
}

pub fn a_damaged_page_spares_other_rows(world: &World) -> Outcome {
    const DAMAGED: u64 = 4;
    let mut cluster = Cluster::started(&world.installation, &["autovacuum = off"]);
    let mut session = Session::new(&cluster);
    session.run(&format!("CREATE TABLE t (id int, n lexint); {}", insert("t", 0, '7')));
    let toast = toast_table(&mut session, "t");
    let file = session.run(&format!("SELECT pg_relation_filepath('{toast}')"));
    let lost = session.run(&format!(
        "SELECT string_agg(id::text, ',') FROM (SELECT dense_rank() OVER (ORDER BY chunk_id) - 1 AS id, ctid FROM {toast}) chunks
         WHERE (ctid::text::point)[0] = {DAMAGED}"
    ));
    let others = session.run(&format!("SELECT count(*) FROM t WHERE id NOT IN ({lost})"));
    cluster.stop("INT");
    let file = fs::File::options().write(true).open(cluster.dir.path().join("data").join(file));
    file.unwrap().write_all_at(&[0xff; 8192], DAMAGED * 8192).unwrap();
    cluster.start();

    Session::open(&cluster, &session.database).check(&format!(
        "SELECT sum(n) / repeat('7', 2500)::lexint FROM t WHERE id NOT IN ({lost});  --> {others}
         SELECT count(DISTINCT n), length(max(n)::text) FROM t WHERE id NOT IN ({lost});  --> 1 | 2500
         SELECT sum(n) FROM t;  --> ERROR XX001: invalid page"
    ));
    Ok(())
}

/// Each value follows from its row's ID. Lengths and signs vary, and many values start alike.
const CHECKED: &str = "
    CREATE FUNCTION value_of(id int) RETURNS lexint IMMUTABLE
        RETURN (1 - id % 2 * 2) * (7::lexint ^ (2500 + id % 5 * 2000) * (1 + id % 3) + id);
    CREATE TABLE t (id int, n lexint);
    INSERT INTO t SELECT i, value_of(i) FROM generate_series(1, 40) i";

/// Whether whole values, comparisons and sorts all agree with the IDs.
const IS_RIGHT: &str = "
    SELECT bool_and(n::text = value_of(id)::text AND n = value_of(id)) AND max(n) = max(value_of(id))
        AND array_agg(id ORDER BY n) = array_agg(id ORDER BY value_of(id)) FROM t";

/// One reader on the primary and one on its standby, while the TOAST table grows and is cut short again.
pub fn reads_on_a_standby_and_beside_vacuum(world: &World) -> Outcome {
    let settings = ["autovacuum = off", "max_standby_streaming_delay = -1"];
    let mut primary = Cluster::started(&world.installation, &settings);
    let mut writer = Session::new(&primary);
    writer.run(CHECKED);
    primary.stop("INT");
    let mut standby = primary.standby(&world.installation, &settings);
    primary.start();
    standby.start();

    let (database, done) = (writer.database.clone(), AtomicBool::new(false));
    let mut writer = Session::open(&primary, &database);
    let size = format!("SELECT pg_relation_size('{}')", toast_table(&mut writer, "t"));
    let check = |cluster| {
        let (mut reader, mut reads) = (Session::open(cluster, &database), 0);
        while !done.load(Relaxed) || reads < 5 {
            assert_eq!(reader.run(IS_RIGHT), "t");
            // A truncation needs a moment in which nobody reads.
            reader.run("SELECT pg_sleep(0.02)");
            reads += 1;
        }
    };
    std::thread::scope(|scope| {
        scope.spawn(|| check(&primary));
        scope.spawn(|| check(&standby));
        let written = scope.spawn(|| {
            for round in 1..=8 {
                let first = 1000 * round;
                writer.run(&format!("INSERT INTO t SELECT i, value_of(i) FROM generate_series({first}, {first} + 150) i"));
                let full: u64 = writer.run(&size).parse().unwrap();
                let position = writer.run("SELECT pg_current_wal_flush_lsn()");
                let mut replica = Session::open(&standby, &database);
                wait_for("the standby", || {
                    replica.run(&format!("SELECT pg_last_wal_replay_lsn() >= '{position}'")) == "t"
                });
                assert_eq!(replica.run(&format!("SELECT max(id) - {first} FROM t")), "150");
                writer.run("DELETE FROM t WHERE id > 40");
                wait_for("a truncation", || {
                    writer.run("VACUUM t");
                    writer.run(&size).parse::<u64>().unwrap() < full
                });
            }
        });
        let written = written.join();
        done.store(true, Relaxed);
        written.unwrap();
    });
    Ok(())
}
