//! The ordered scan under locks, rescans and cancels.

use std::time::{Duration, Instant};

use crate::session::Session;
use crate::{Outcome, World};

/// The first row changes while a reader waits for its lock.
pub fn a_concurrent_update_gives_what_a_btree_gives(world: &World) -> Outcome {
    let mut writer = Session::new(&world.shared);
    writer.run("CREATE TABLE other AS SELECT generate_series(1, 3000) AS id; CREATE INDEX ON other (id); ANALYZE other");
    let queries = [
        "SELECT id, n % 10000 FROM t ORDER BY n LIMIT 1 FOR UPDATE",
        "SELECT id + 1 FROM t WHERE n < $base + 9 ORDER BY n LIMIT 3 FOR UPDATE",
        "SELECT id FROM t JOIN other USING (id) WHERE n IS NOT NULL ORDER BY n LIMIT 2 FOR UPDATE OF t",
        "SELECT t.id, u.id FROM t JOIN t u USING (n) ORDER BY n LIMIT 2 FOR UPDATE",
    ];
    let changes = [
        "UPDATE t SET n = n - 1",
        "UPDATE t SET n = n + 50",
        "UPDATE t SET n = NULL",
        "DELETE FROM t",
    ];
    // Keys that are whole, and keys that all tie
    for base in ["0", "1e300"] {
        for (query, change) in
            queries.iter().flat_map(|query| changes.map(|change| (query, change)))
        {
            let query = query.replace("$base", base);
            let [plain, by_prefix] = ["n", "lexint_prefix(n)"].map(|key| {
                writer.run(&format!(
                    "DROP TABLE IF EXISTS t;
                     CREATE TABLE t AS SELECT i AS id, {base}::lexint + i AS n FROM generate_series(300, 1, -1) i;
                     CREATE INDEX ON t ({key}); ANALYZE t"
                ));
                let mut reader = Session::open(&world.shared, &writer.database);
                reader.run("SET enable_sort = off; SET enable_hashjoin = off");
                assert_eq!(reader.run(&format!("EXPLAIN {query}")).contains("LexintOrder"), key != "n");
                writer.run(&format!("BEGIN; {change} WHERE id = 1"));
                let reading = reader.run_until_blocked(&query, &mut writer);
                writer.run("COMMIT");
                reading.join().unwrap()
            });
            assert!(
                !plain.is_empty() && plain == by_prefix,
                "{query}\n{change}\n{plain}\n{by_prefix}"
            );
        }
    }
    Ok(())
}

/// Each rescan has new parameters, and abandons a run that is half read.
pub fn rescans_agree_and_stay_flat(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run(
        "CREATE TABLE t AS SELECT i AS id, (i % 2)::text AS kind,
             CASE WHEN i % 3 = 0 THEN i ELSE (1000 + i / 8) * 1e9::lexint + i END AS n FROM generate_series(1, 2000) i;
         CREATE TABLE plain AS TABLE t; CREATE INDEX ON plain (kind, n);
         CREATE INDEX ON t (kind, lexint_prefix(n, 7)); CREATE TABLE probes AS TABLE t; ANALYZE",
    );
    let query = |table: &str, rounds: u32| {
        format!(
            "SELECT sum(next.id * probes.id::int8) FROM probes, generate_series(1, {rounds}) round, LATERAL (SELECT id FROM {table}
             WHERE kind = probes.kind AND n > probes.n - round % 2 ORDER BY n LIMIT 2) next"
        )
    };
    session.run("SET enable_memoize = off");
    assert!(session.run(&format!("EXPLAIN {}", query("t", 500))).contains("LexintOrder"));
    assert_eq!(session.run(&query("t", 10)), session.run(&query("plain", 10)));
    // Read while the query runs, since its end frees what it leaked.
    let memory = r"SELECT substring(pg_read_file('/proc/self/status'), 'RssAnon:\s*(\d+)'), ";
    let [few, million] = [10, 500].map(|rounds| {
        let row = session.run(&query("t", rounds).replacen("SELECT ", memory, 1));
        row.split(' ').next().unwrap().parse::<i64>().unwrap()
    });
    let growth = million - few;
    assert!(growth < 1000, "a million rescans took {growth} kB");
    Ok(())
}

pub fn long_ties_spill_and_are_cancelled(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.check(
        "CREATE UNLOGGED TABLE t AS SELECT i, 1e300::lexint + i * 7919::int8 % 100000 AS n FROM generate_series(1, 100000) i;
         CREATE INDEX ON t (lexint_prefix(n)); ANALYZE t;
         SET enable_sort = off; SET work_mem = '64kB';
         EXPLAIN (ANALYZE, BUFFERS) SELECT i FROM t ORDER BY n LIMIT 1;
         --> contains Tied Rows Sorted: 100000
         --> contains temp read
         SELECT bool_and(n - 1e300 = place - 1) FROM (SELECT n, row_number() OVER (ORDER BY n) AS place FROM t) s;  --> t",
    );
    // The time runs out while the run is read, and while it is sorted.
    let endless = "SELECT count(first) FROM generate_series(1, 10000) g, LATERAL (SELECT i FROM t WHERE i <> g ORDER BY n LIMIT 1) first";
    for limit in [20, 100, 200, 400] {
        session.run(&format!("SET statement_timeout = {limit}"));
        let start = Instant::now();
        assert_eq!(session.try_rows(endless).unwrap_err().code().code(), "57014");
        assert!(start.elapsed() < Duration::from_millis(limit + 1000));
    }
    session.check("RESET statement_timeout; SELECT count(*) FROM pg_ls_tmpdir() WHERE name LIKE 'pgsql_tmp' || pg_backend_pid() || '.%';  --> 0");
    Ok(())
}
