//! Families of values that start alike: their sorts, their btrees, and storing each of them once.

use fastrand::Rng;

use crate::operations::restored;
use crate::ordering::amcheck;
use crate::session::Session;
use crate::{Outcome, World};

/// A query for `rows` shuffled values near some numbers of about `digits` digits, as `x numeric` and `n lexint`.
/// They differ in their last digits, or from some digit on, and many repeat. There can be more families
/// than have room among the abbreviations, or than a sort keeps references for.
fn family(seed: u64, digits: usize, rows: usize) -> String {
    let rng = &mut Rng::with_seed(seed);
    let (families, negative_share) =
        ([1, 2, 3, 9, 40, 150][rng.usize(..6)], [0.0, 0.5, 1.0][rng.usize(..3)]);
    let (spread, strays) = ([3, 1000, 1_000_000_000][rng.usize(..3)], [0.0, 0.05][rng.usize(..2)]);
    format!(
        "SELECT n::numeric AS x, n FROM (
             SELECT CASE WHEN random() < {strays} THEN i ELSE CASE WHEN random() < {negative_share} THEN -1 ELSE 1 END
                 * (left(repeat((311 + i % {families})::text, {digits}), {digits} - i % {families} % 2)::lexint + lexint_random(-{spread}, {spread})
                     * 10::lexint ^ CASE WHEN random() < 0.7 THEN 0 ELSE floor(random() * ({digits} - 12))::int END) END AS n
             FROM setseed(1.0 / (1 + {seed})), generate_series(1, {rows}) i OFFSET 0) s"
    )
}

pub fn sort_as_numeric_does(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    for seed in 0..24 {
        let digits = [20, 78, 600, 2100, 4100, 20_000][seed as usize % 6];
        let storage = ["external", "external", "extended", "main"][seed as usize / 6];
        session.run(&format!(
            "RESET ALL; DROP TABLE IF EXISTS t; CREATE UNLOGGED TABLE t (place int, n lexint);
             ALTER TABLE t ALTER n SET STORAGE {storage};
             INSERT INTO t SELECT dense_rank() OVER (ORDER BY x), n FROM ({}) s ORDER BY random()",
            family(seed, digits, (3_000_000 / digits).min(3000))
        ));
        let wanted =
            session.run("SELECT ARRAY(SELECT place FROM t ORDER BY place DESC), max(place) FROM t");
        let sorted = "SELECT ARRAY(SELECT place FROM t ORDER BY n DESC), count(DISTINCT n) FROM t";
        for setup in [
            "",
            "SET work_mem = '64kB'",
            "CREATE INDEX ON t (lexint_prefix(n, 12)); SET enable_sort = off",
        ] {
            session.run(setup);
            assert!(session.run(sorted) == wanted, "seed {seed}: {setup}");
        }
        session.run("RESET ALL; SET work_mem = '64kB'; SET enable_indexscan = off");
        session.run("SET enable_hashjoin = off; SET enable_nestloop = off");
        // The rows are wide enough to spill at any length.
        let spilled = "SELECT place, repeat('x', 400) || place FROM t ORDER BY $key OFFSET 0";
        let plan = session.run(&format!("EXPLAIN ANALYZE {}", spilled.replace("$key", "n")));
        assert!(plan.contains("external merge"), "seed {seed}: {plan}");
        // All but the first compare without abbreviations.
        for query in [
            spilled,
            "SELECT place FROM t ORDER BY $key LIMIT 40",
            "SELECT place FROM t ORDER BY place % 2, $key DESC",
            "SELECT count(*), sum(a.place) FROM t a JOIN t b USING ($key) WHERE a.place % 8 = 0",
        ] {
            let [ours, wanted] = ["n", "place"].map(|key| session.run(&query.replace("$key", key)));
            assert!(ours == wanted, "seed {seed}: {query}");
        }
    }
    Ok(())
}

pub fn build_sound_btrees(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run("SET min_parallel_table_scan_size = 0");
    let mut indexes = Vec::new();
    for (seed, digits, rows) in
        [(0, 30, 30_000), (1, 78, 30_000), (2, 600, 5000), (3, 2500, 2000), (4, 2500, 2000)]
    {
        session.run(&format!(
            "CREATE TABLE t{seed} WITH (parallel_workers = 2) AS SELECT n FROM ({}) s",
            family(seed, digits, rows)
        ));
        for (workers, memory) in [(0, "1MB"), (0, "128MB"), (2, "128MB")] {
            let index = format!("t{seed}_{workers}_{memory}");
            session.run(&format!(
                "SET max_parallel_maintenance_workers = {workers}; SET maintenance_work_mem = '{memory}';
                 SET client_min_messages = debug1;
                 CREATE INDEX {index} ON t{seed} (n); RESET client_min_messages"
            ));
            assert_eq!(session.warnings().concat().contains("parallel worker"), workers > 0);
            indexes.push(index);
        }
        // A build finds duplicates only where the sort compares them in full.
        session.run(&format!("CREATE TABLE u{seed} AS SELECT n FROM t{seed} GROUP BY n; CREATE UNIQUE INDEX ON u{seed} (n)"));
        session.check(&format!(
            "CREATE TABLE v{seed} AS TABLE u{seed} UNION ALL (TABLE u{seed} LIMIT 1 OFFSET {seed});
             CREATE UNIQUE INDEX ON v{seed} (n);  --> ERROR 23505"
        ));
    }
    amcheck(&mut session, &indexes.iter().map(String::as_str).collect::<Vec<_>>())
}

/// Twenty shuffled families in a TOAST table follow other values, which take the room among the abbreviations.
pub fn a_sort_fetches_each_value_once(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run(
        "CREATE UNLOGGED TABLE t AS SELECT i, lexint_random(0, 3::lexint ^ (40 * i)) AS n FROM generate_series(1, 100) i;
         INSERT INTO t SELECT i, (11 + i % 20) * 3::lexint ^ 9000 + 210 * i FROM generate_series(1, 2000) i ORDER BY random()",
    );
    let mut buffers = |query: &str| -> u64 {
        session.run(query);
        let plan = session.run(&format!("EXPLAIN (ANALYZE, BUFFERS) {query}"));
        plan.split("hit=").nth(1).unwrap().split([' ', '\n']).next().unwrap().parse().unwrap()
    };
    let reading = buffers("SELECT lexint_hash(n) FROM t");
    // One fetch is for the value's start, and one for its offset.
    for keys in ["n", "n DESC LIMIT 500", "i % 2, n"] {
        let sorting = buffers(&format!("SELECT i FROM t ORDER BY {keys}"));
        assert!(sorting < reading * 5 / 2, "{keys}: {sorting} buffers against {reading}");
    }
    Ok(())
}

/// Values of 1 MB differ in their last digit. The sort holds its references, and the values at hand.
pub fn a_sort_keeps_few_copies(world: &World) -> Outcome {
    for (families, most) in [(1, 2500), (12, 8000)] {
        let mut loader = Session::new(&world.shared);
        loader.run(&format!(
            "CREATE UNLOGGED TABLE t AS SELECT i, (11 + i % {families}) * 10::lexint ^ 1000000 + i AS n
             FROM generate_series(1, 36) i ORDER BY random()"
        ));
        let run = |query: &str| {
            let mut session = Session::open(&world.shared, &loader.database);
            session.run("SELECT 7::lexint ^ 9000");
            (session.run(query), session.memory("VmPeak"))
        };
        let (_, reading) = run("SELECT lexint_hash(n) FROM t");
        let (order, sorting) = run("SELECT i FROM t ORDER BY n");
        assert!(sorting < reading + most, "{sorting} kB against {reading}");
        assert_eq!(order, run(&format!("SELECT i FROM t ORDER BY i % {families}, i")).0);
    }
    Ok(())
}

pub fn concurrent_writers_store_each_value_once(world: &World) -> Outcome {
    const VALUES: usize = 240;
    const WRITERS: usize = 4;
    let mut session = Session::new(&world.shared);
    session.run(
        "CREATE FUNCTION value_of(i int) RETURNS lexint IMMUTABLE
             RETURN (1 - i / 8 % 2 * 2) * (10::lexint ^ ('{0, 77, 190, 2000, 2700, 9999, 30000, 99999}'::int[])[1 + i % 8] + i / 16);
         CREATE TABLE numbers (n lexint NOT NULL, seen int DEFAULT 1);
         CREATE UNIQUE INDEX ON numbers (lexint_prefix(n), lexint_digest(n))",
    );
    let upsert = |i: usize| {
        format!(
            "INSERT INTO numbers VALUES (value_of({i}))
             ON CONFLICT (lexint_prefix(n), lexint_digest(n)) DO UPDATE SET seen = numbers.seen + 1"
        )
    };
    let start = std::sync::Barrier::new(WRITERS);
    std::thread::scope(|scope| {
        for seed in 0..WRITERS {
            let (mut writer, start) = (Session::open(&world.shared, &session.database), &start);
            scope.spawn(move || {
                // All work through the same few values at a time, so that they meet.
                let mut order: Vec<_> = (0..VALUES).collect();
                order.chunks_mut(3).for_each(|few| Rng::with_seed(seed as u64).shuffle(few));
                start.wait();
                for i in order {
                    writer.run(&upsert(i));
                    assert_eq!(writer.warnings(), [""; 0]);
                }
            });
        }
    });
    let verify = format!(
        "SELECT count(*), count(DISTINCT n), min(seen), max(seen) FROM numbers;  --> {VALUES} | {VALUES} | {WRITERS} | {WRITERS}
         SELECT min(lexint_digit_count(n)), max(lexint_digit_count(n)) FROM numbers;  --> 1 | 100000
         SELECT count(*) FROM generate_series(0, {VALUES} - 1) i JOIN numbers ON n = value_of(i);  --> {VALUES}
         INSERT INTO numbers VALUES (value_of(7));  --> ERROR 23505"
    );
    session.check(&verify);
    let (mut copy, is_clean) = restored(&world.shared, &session);
    assert!(is_clean);
    copy.check(&verify);
    Ok(())
}
