//! Plain queries through an index on `lexint_prefix(n)`, against the same rows with no index.

use crate::session::Session;
use crate::{Outcome, World, releases};

/// `plain` has both signs, NULLs, duplicates, runs that share any prefix, and up to a million digits.
const ROWS: &str = "
    SELECT setseed(0.7);
    CREATE TABLE source (n lexint);
    INSERT INTO source SELECT lexint_random(-bound, bound) FROM generate_series(0, 3999) i, power(10::lexint, i % 400) bound;
    INSERT INTO source SELECT s * (repeat('3', 3000)::lexint + i % 40) FROM generate_series(1, 100) i, unnest('{-1, 1}'::int[]) s;
    INSERT INTO source SELECT s * (repeat('3', digits)::lexint + i % 2)
    FROM unnest('{192, 193, 194, 195, 1000000}'::int[]) digits, generate_series(1, 3) i, unnest('{-1, 1}'::int[]) s;
    INSERT INTO source SELECT NULL FROM generate_series(1, 20);
    CREATE TABLE plain AS SELECT row_number() OVER (ORDER BY random())::int AS id, n FROM source;
    ALTER TABLE plain ADD kind int; UPDATE plain SET kind = id % 3;
    CREATE TABLE probes AS SELECT id AS probe, n + id % 2 AS p FROM plain
        WHERE id % 900 = 0 OR lexint_digit_count(n) = 3000 AND id % 50 = 0;
    INSERT INTO probes VALUES (-1, NULL), (-2, repeat('3', 194)::lexint), (-3, -repeat('3', 1000000)::lexint), (-4, 7);
    ANALYZE probes";

const ORDERS: &[&str] = &[
    "SELECT n FROM $t ORDER BY n LIMIT 130",
    "SELECT n FROM $t ORDER BY n DESC LIMIT 130",
    "SELECT id FROM $t ORDER BY n, id DESC LIMIT 130",
    "SELECT id + 1 FROM $t ORDER BY n DESC, kind, id LIMIT 130 OFFSET 5",
    "SELECT min(n), max(n) FROM $t",
];

const UNUSUAL_NULLS: &[&str] = &[
    "SELECT id FROM $t ORDER BY n NULLS FIRST, id LIMIT 130",
    "SELECT id FROM $t ORDER BY n DESC NULLS LAST, id LIMIT 130",
    "SELECT min(n), max(n) FROM $t",
];

/// Each is run with `$p` as a literal, a parameter and a join value.
const CONDITIONS: &[&str] = &[
    "n = $p",
    "n < $p",
    "n <= $p",
    "$p < n",
    "n >= $p",
    "n BETWEEN $p AND $p + 5",
    "n IN ($p, -$p, 0)",
    "n = $p OR n = -$p AND kind = 1",
    "(n, id) > ($p, 2000)",
];

fn loaded(mut session: Session) -> Session {
    session.run(ROWS);
    session
}

/// Makes `t` a copy of `plain`.
fn fill(session: &mut Session, table: &str, index: &str) {
    session.run(&format!(
        "DROP TABLE IF EXISTS t; {table}; INSERT INTO t TABLE plain; CREATE INDEX by_prefix ON t {index}; ANALYZE t"
    ));
}

const TABLE: &str = "CREATE TABLE t (LIKE plain)";

/// Checks that a query gives the same rows from `t` as from `plain`, and that its plan for `t` holds
/// each of `wanted` and no full scan or sort.
#[track_caller]
fn compare(session: &mut Session, query: &str, wanted: &[&str]) {
    let [indexed, plain] = ["t", "plain"].map(|table| query.replace("$t", table));
    let plan = session.run(&format!("EXPLAIN (COSTS OFF) {indexed}"));
    let slow = plan.contains("Seq Scan on t") || plan.contains("->  Sort");
    assert!(!slow && wanted.iter().all(|part| plan.contains(part)), "{indexed:.300}\n{plan:.2000}");
    assert!(session.run(&indexed) == session.run(&plain), "{indexed:.300}");
}

fn compare_all(session: &mut Session, filter: &str) {
    for query in ORDERS {
        compare(session, &query.replace("$t", &format!("$t WHERE {filter}")), &["LexintOrder"]);
    }
    // Many of the conditions hold for half of the table, where a scan would rightly win.
    session.run("SET enable_seqscan = off; SET enable_hashjoin = off; SET enable_mergejoin = off; SET enable_material = off");
    let probes = session.run("SELECT probe FROM probes WHERE probe <> -1 ORDER BY 1");
    let by_index = ["(lexint_prefix("];
    for condition in CONDITIONS {
        // An open range may keep nearly all of the filter's rows, and then gains nothing.
        let pays = filter == "true" || !condition.contains(['<', '>']);
        let rows = format!("SELECT count(*), sum(id) FROM $t WHERE {filter} AND ({condition})");
        for probe in probes.lines() {
            let literal =
                session.run(&format!("SELECT quote_literal(p) FROM probes WHERE probe = {probe}"));
            compare(
                session,
                &rows.replace("$p", &format!("{literal}::lexint")),
                &by_index[..pays.into()],
            );
        }
        let parameter =
            format!("SELECT ({}) FROM probes", rows.replace("$p", "p").replace("count(*), ", ""));
        compare(session, &parameter, &by_index);
        let join = format!(
            "SELECT count(*), sum(id * probe::int8) FROM probes LEFT JOIN $t ON {filter} AND ({condition})"
        );
        compare(session, &join.replace("$p", "p"), &by_index);
    }
    for query in [
        "SELECT count(*), sum(id) FROM probes JOIN $t ON n = p WHERE $f",
        "SELECT sum(id) FROM $t WHERE $f AND n IS NULL",
        "SELECT sum(id) FROM $t WHERE $f AND n > 6.5 AND n < 2^100",
        "SELECT sum(id) FROM $t WHERE $f AND n = ANY ('{-3.0, 0.5, 4, NaN}'::numeric[])",
        "SELECT sum(id) FROM $t WHERE $f AND n = ANY (ARRAY(SELECT p FROM probes))",
        "SELECT id FROM $t WHERE $f AND (n, id) > ((SELECT repeat('3', 3000)::lexint + 5), 2000) ORDER BY n, id LIMIT 9",
        "SELECT id FROM $t WHERE $f AND n IN (5, -3, 4, 0) ORDER BY n DESC, id",
    ] {
        session.run("SET enable_sort = off");
        compare(session, &query.replace("$f", filter), &by_index);
    }
    session.run("RESET ALL");
}

pub fn query_forms(world: &World) -> Outcome {
    let mut session = loaded(Session::new(&world.shared));
    fill(&mut session, TABLE, "(lexint_prefix(n))");
    // The first query of a session, which names no lexint function or constant
    let mut session = Session::open(&world.shared, &session.database);
    compare(&mut session, "SELECT id FROM $t ORDER BY n LIMIT 0", &["by_prefix"]);
    compare_all(&mut session, "true");

    fill(&mut session, TABLE, "(lexint_prefix(n) NULLS FIRST)");
    UNUSUAL_NULLS.iter().for_each(|query| compare(&mut session, query, &["by_prefix"]));
    Ok(())
}

pub fn index_forms(world: &World) -> Outcome {
    let mut session = loaded(Session::new(&world.shared));
    // The long values are the other test's.
    session.run("DELETE FROM plain WHERE lexint_digit_count(n) > 9999; DELETE FROM probes WHERE probe = -3 OR probe > 2000; CREATE DOMAIN amount AS lexint(5000)");
    let partitioned = "CREATE TABLE t (LIKE plain) PARTITION BY HASH (id);
        CREATE TABLE t0 PARTITION OF t FOR VALUES WITH (MODULUS 2, REMAINDER 0);
        CREATE TABLE t1 (kind int, n lexint, id int);
        ALTER TABLE t ATTACH PARTITION t1 FOR VALUES WITH (MODULUS 2, REMAINDER 1)";
    for (table, index, filter) in [
        (TABLE, "(lexint_prefix(n, 7) DESC)", "true"),
        ("CREATE TABLE t (id int, n amount, kind int)", "(lexint_prefix(n, 2600), id)", "true"),
        (TABLE, "(lexint_prefix(n)) WHERE kind = 1", "kind = 1"),
        (TABLE, "(kind, lexint_prefix(n))", "kind = 2"),
        (partitioned, "(lexint_prefix(n))", "true"),
    ] {
        fill(&mut session, table, index);
        compare_all(&mut session, filter);
    }
    Ok(())
}

/// The library loads only when the statement computes its first prefix.
pub fn a_first_statement_cannot_lose_rows(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run(
        "CREATE TABLE twins AS SELECT 1e300::lexint + i AS n FROM generate_series(1, 2) i;
         CREATE TABLE t (n lexint); CREATE UNIQUE INDEX ON t (lexint_prefix(n));
         CREATE TABLE keyed (n lexint, p bytea GENERATED ALWAYS AS (lexint_prefix(n)) STORED PRIMARY KEY)",
    );
    for table in ["t", "keyed"] {
        for statement in ["@", "DO $$ BEGIN @; END $$", "WITH added AS (@) SELECT"] {
            let insert = format!("INSERT INTO {table} TABLE twins ON CONFLICT DO NOTHING");
            Session::open(&world.shared, &session.database)
                .check(&format!("{};  --> ERROR 42P10", statement.replace('@', &insert)));
        }
    }
    Ok(())
}

/// An index that a release built serves as it is.
pub fn existing_indexes_gain_it(world: &World) -> Outcome {
    for version in ["0.1.0", "0.2.0"] {
        let mut session = releases::installed(&world.shared, version);
        session.run(
            "CREATE TABLE plain AS SELECT i AS id, 7::lexint ^ i AS n FROM generate_series(1, 4000) i",
        );
        fill(&mut session, TABLE, "(lexint_prefix(n))");
        let (query, file) = (
            "SELECT id FROM $t ORDER BY n DESC LIMIT 3",
            "SELECT pg_relation_filenode('by_prefix')",
        );
        let before = session.run(file);
        session.run("ALTER EXTENSION lexint UPDATE");
        let mut session = Session::open(&world.shared, &session.database);
        compare(&mut session, query, &["LexintOrder", "by_prefix"]);
        assert_eq!(session.run(file), before);
    }
    Ok(())
}

/// A row that another transaction changes is checked again, against the index's conditions too.
pub fn rows_that_change_under_a_lock(world: &World) -> Outcome {
    let mut writer = Session::new(&world.shared);
    writer.run("CREATE TABLE plain AS SELECT i AS id, (i / 10 + 1000) * 1e300::lexint + i AS n FROM generate_series(1, 5000) i");
    fill(&mut writer, TABLE, "(lexint_prefix(n))");
    let query = "SELECT id FROM t WHERE n <= 1000e300 + 3 ORDER BY n LIMIT 9 FOR UPDATE";
    assert!(writer.run(&format!("EXPLAIN {query}")).contains("by_prefix"));
    // The first row still matches, and the second matches only by its prefix.
    writer.run("BEGIN; UPDATE t SET n = CASE id WHEN 1 THEN n - 1 ELSE n + 5 END WHERE id <= 2");
    let reader = Session::open(&world.shared, &writer.database);
    let reading = reader.run_until_blocked(query, &mut writer);
    writer.run("COMMIT");
    assert_eq!(reading.join().unwrap(), "1\n3");
    Ok(())
}
