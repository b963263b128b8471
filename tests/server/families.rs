//! Families of values that start alike: their sorts, their btrees, and storing each of them once.

use fastrand::Rng;

use crate::operations::restored;
use crate::ordering::amcheck;
use crate::session::Session;
use crate::{Outcome, World};

/// A query for `rows` shuffled values near a few numbers of `digits` digits, as `x numeric` and `n lexint`.
/// They differ in their last digits, or from some digit on, and many repeat.
fn family(seed: u64, digits: usize, rows: usize) -> String {
    let rng = &mut Rng::with_seed(seed);
    let (families, negative_share) = (rng.usize(1..4), [0.0, 0.5, 1.0][rng.usize(..3)]);
    let (spread, strays) = ([3, 1000, 1_000_000_000][rng.usize(..3)], [0.0, 0.05][rng.usize(..2)]);
    format!(
        "SELECT n::numeric AS x, n FROM (
             SELECT CASE WHEN random() < {strays} THEN i ELSE CASE WHEN random() < {negative_share} THEN -1 ELSE 1 END
                 * (left(repeat((31 + i % {families})::text, {digits}), {digits})::lexint + lexint_random(-{spread}, {spread})
                     * 10::lexint ^ CASE WHEN random() < 0.7 THEN 0 ELSE floor(random() * ({digits} - 11))::int END) END AS n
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
            family(seed, digits, (1_000_000 / digits).min(3000))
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
    }
    Ok(())
}

pub fn build_sound_btrees(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run("SET min_parallel_table_scan_size = 0; SET maintenance_work_mem = '128MB'");
    let mut indexes = Vec::new();
    for (seed, digits, rows) in
        [(0, 30, 30_000), (1, 78, 30_000), (2, 600, 5000), (3, 2500, 2000), (4, 2500, 2000)]
    {
        session.run(&format!(
            "CREATE TABLE t{seed} WITH (parallel_workers = 2) AS SELECT n FROM ({}) s",
            family(seed, digits, rows)
        ));
        for workers in [0, 2] {
            let index = format!("t{seed}_{workers}");
            session.run(&format!(
                "SET max_parallel_maintenance_workers = {workers}; SET client_min_messages = debug1;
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

/// Twenty values of 2 MB differ in their last digit. The sort holds its reference, and the value at hand.
pub fn a_sort_keeps_one_copy(world: &World) -> Outcome {
    let mut loader = Session::new(&world.shared);
    loader.run(
        "CREATE UNLOGGED TABLE t AS SELECT i, 10::lexint ^ 2000000 + i * 7 % 20 AS n FROM generate_series(1, 20) i",
    );
    let peak = |query: &str| {
        let mut session = Session::open(&world.shared, &loader.database);
        session.run("SELECT 7::lexint ^ 9000");
        session.run(query);
        session.memory("VmPeak")
    };
    let (reading, sorting) =
        (peak("SELECT lexint_hash(n) FROM t"), peak("SELECT i FROM t ORDER BY n"));
    assert!(sorting < reading + 3000, "{sorting} kB against {reading}");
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
