//! The scripts in `examples/migration`: the catalog query on what their own schema lacks, and the
//! live conversion beside writers.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::thread::{self, JoinHandle};

use crate::cluster::wait_for;
use crate::session::Session;
use crate::{Outcome, World, read, script};

const SCHEMA: &str = "
    CREATE DOMAIN whole AS numeric(78, 0) CONSTRAINT unsigned CHECK (VALUE >= 0);
    CREATE DOMAIN amount AS whole;
    CREATE TABLE elsewhere (x amount);
    CREATE TABLE t (id numeric, \"Gas\" amount, other int, half numeric GENERATED ALWAYS AS (\"Gas\" / 2) STORED) PARTITION BY RANGE (id);
    CREATE TABLE t1 PARTITION OF t DEFAULT;
    ALTER TABLE t1 ADD CONSTRAINT own CHECK (\"Gas\" / id < 1);
    CREATE POLICY cheap ON t USING (\"Gas\" < 5);
    CREATE VIEW as_json AS SELECT to_jsonb(t) FROM t;
    CREATE VIEW unrelated AS SELECT other FROM t;
    CREATE MATERIALIZED VIEW renamed AS SELECT id AS a, \"Gas\" AS b FROM t;
    CREATE INDEX by_ratio ON renamed ((a / b));
    CREATE FUNCTION by_column() RETURNS text LANGUAGE sql AS 'SELECT max(\"Gas\")::text FROM t';
    CREATE FUNCTION by_view() RETURNS text LANGUAGE plpgsql AS 'BEGIN RETURN (SELECT a / b FROM renamed); END';
    CREATE FUNCTION by_array(numeric[]) RETURNS int LANGUAGE sql AS 'SELECT 1';
    CREATE FUNCTION by_domain(amount) RETURNS int LANGUAGE sql AS 'SELECT 1';
    CREATE FUNCTION unrelated(int) RETURNS int LANGUAGE sql AS 'SELECT 1'";

pub fn the_query_finds_indirect_uses(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run(SCHEMA);
    session.run("CREATE TEMP TABLE converting (tab, col) AS VALUES ('t', 'id'), ('t', 'Gas')");
    session.run(&read("examples/migration/find-uses.sql"));
    session.check(
        "SELECT object || ' ' || divides FROM to_check;
         --> contains constraint own on table t1 true
         --> contains constraint unsigned
         --> contains type whole
         --> contains table elsewhere
         --> contains table t false
         --> contains policy cheap
         --> contains view as_json
         --> contains index by_ratio true
         --> contains by_column()
         --> contains by_view() true
         --> contains by_array(
         --> contains by_domain(
         --> omits unrelated",
    );
    Ok(())
}

pub fn the_converted_schema_keeps_its_constraints(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.check(&read("examples/migration/convert.sql"));
    session.check(
        "INSERT INTO trades VALUES (1, 8e17, 4e17);  --> ERROR 23514: fair
         INSERT INTO trades VALUES (2, 8e17, 0);     --> ERROR 23503
         INSERT INTO tokens VALUES (-1);             --> ERROR 23514: unsigned",
    );
    Ok(())
}

/// The tables of the live conversion, and then its steps.
fn live_conversion() -> (String, Vec<String>) {
    let script = read("examples/migration/convert-live.sql");
    let (tables, steps) = script.split_once("-- Step").unwrap();
    (tables.to_owned(), steps.split("-- Step").map(|step| format!("-- Step{step}")).collect())
}

/// Writes until it is dropped. Each transaction makes the same change to the tables in `public` and to
/// their copies in `expected`, which are not converted.
struct Writer {
    commits: Arc<AtomicUsize>,
    is_stopped: Arc<AtomicBool>,
    thread: Option<JoinHandle<()>>,
}

impl Writer {
    /// It changes only the transfers whose id has the given parity, so two writers never deadlock.
    fn start(mut session: Session, parity: u64) -> Self {
        let (commits, is_stopped) = (Arc::<AtomicUsize>::default(), Arc::<AtomicBool>::default());
        let (count, stop) = (Arc::clone(&commits), Arc::clone(&is_stopped));
        let thread = thread::spawn(move || {
            let mut rng = fastrand::Rng::with_seed(parity);
            for turn in (0..).take_while(|_| !stop.load(Relaxed)) {
                let (old, new) = (2 * rng.u64(1..10_000) + parity, 100_000 + 2 * turn + parity);
                let change = match turn % 4 {
                    0 => format!(
                        "INSERT INTO @.wallets (id) VALUES (1e50 + {new});
                         INSERT INTO @.transfers (id, wallet, amount) OVERRIDING SYSTEM VALUE
                             VALUES ({new}, 1e50 + {new}, 1e77 + {old});"
                    ),
                    1 => {
                        format!("UPDATE @.transfers SET amount = amount + {new} WHERE id = {old};")
                    }
                    2 => format!(
                        "UPDATE @.transfers SET wallet = 1e40 + {new} % 100 WHERE id = {old};"
                    ),
                    _ => format!("DELETE FROM @.transfers WHERE id = {old};"),
                };
                session.run(&["public", "expected"].map(|name| change.replace('@', name)).concat());
                count.fetch_add(1, Relaxed);
            }
        });
        Self { commits, is_stopped, thread: Some(thread) }
    }

    fn wait_for_more(&self) {
        let enough = self.commits.load(Relaxed) + 20;
        wait_for("the writer", || {
            assert!(!self.thread.as_ref().unwrap().is_finished(), "a write failed");
            self.commits.load(Relaxed) >= enough
        });
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        self.is_stopped.store(true, Relaxed);
        let has_failed = self.thread.take().unwrap().join().is_err();
        assert!(!has_failed || thread::panicking(), "a write failed");
    }
}

pub fn a_live_conversion_loses_no_write(world: &World) -> Outcome {
    let (tables, steps) = live_conversion();
    let mut session = Session::new(&world.shared);
    session.run(&format!(
        "CREATE SCHEMA expected; SET search_path = expected; {tables} RESET search_path; {tables}
         PREPARE stale AS SELECT amount FROM transfers LIMIT 1"
    ));
    let files = "SELECT pg_relation_filenode('wallets'), pg_relation_filenode('transfers')";
    let files_before = session.run(files);

    let writers =
        [0, 1].map(|parity| Writer::start(Session::open(&world.shared, &session.database), parity));
    for step in steps {
        writers.iter().for_each(Writer::wait_for_more);
        wait_for("the locks", || {
            let failures = script::run(&mut session, &step, 1);
            // The COMMIT of a transaction that gave up has rolled it back.
            let gave_up = failures.first().is_some_and(|first| first.contains("ERROR 55P03"));
            assert!(gave_up || failures.is_empty(), "{}", failures.join("\n"));
            !gave_up
        });
    }
    writers.iter().for_each(Writer::wait_for_more);
    drop(writers);

    assert_eq!(session.run(files), files_before, "a table was rewritten");
    for (table, columns) in [("wallets", "id"), ("transfers", "id, wallet, amount")] {
        let [found, expected] = ["public", "expected"].map(|schema| {
            session.run(&format!("SELECT {columns} FROM {schema}.{table} ORDER BY id"))
        });
        assert!(found == expected, "{table} differs from what was written");
    }
    session.check(
        "SELECT DISTINCT pg_typeof(w.id), pg_typeof(wallet), pg_typeof(amount)
             FROM wallets w JOIN transfers ON wallet = w.id;       --> lexint | lexint | lexint
         EXECUTE stale;  --> ERROR 0A000: cached plan must not change result type
         INSERT INTO wallets VALUES (1e40);                        --> ERROR 23505: wallets_pkey
         INSERT INTO transfers (wallet, amount) VALUES (7, 1);     --> ERROR 23503
         INSERT INTO transfers (wallet, amount) VALUES (1e40, -1); --> ERROR 23514
         INSERT INTO transfers (wallet) VALUES (1e40);             --> ERROR 23502

         -- The way back
         BEGIN;
         ALTER TABLE transfers ALTER wallet TYPE numeric(78, 0), ALTER amount TYPE numeric(78, 0);
         ALTER TABLE wallets ALTER id TYPE numeric(78, 0);
         COMMIT;
         DROP EXTENSION lexint;  --> ERROR 2BP01: constraint amount_unsigned
         ALTER TABLE transfers DROP CONSTRAINT amount_unsigned, ADD CHECK (amount >= 0);
         DROP EXTENSION lexint;
         SELECT sum(amount) = (SELECT sum(amount) FROM expected.transfers) FROM transfers;  --> t",
    );
    Ok(())
}

pub fn a_half_converted_foreign_key_scans(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run(&live_conversion().0);
    let mut scans_after = |conversion: &str| -> u32 {
        let scans = "SELECT seq_scan FROM pg_stat_xact_user_tables WHERE relname = 'transfers'";
        session.run(&format!("{conversion}; INSERT INTO wallets VALUES (7); ANALYZE"));
        let counts =
            session.try_rows(&format!("{scans}; DELETE FROM wallets WHERE id = 7; {scans}"));
        let counts: Vec<u32> = counts.unwrap().iter().map(|n| n.parse().unwrap()).collect();
        counts[1] - counts[0]
    };
    assert_eq!(scans_after("ALTER TABLE wallets ALTER id TYPE lexint"), 1);
    assert_eq!(scans_after("ALTER TABLE transfers ALTER wallet TYPE lexint"), 0);
    Ok(())
}
