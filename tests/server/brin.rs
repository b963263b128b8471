//! The default BRIN class finds the rows that a scan finds, at any length.

use fastrand::Rng;

use crate::session::Session;
use crate::{Outcome, World};

/// A key is cut from 115 digits on, or 114 if it is negative.
const LENGTHS: [usize; 9] = [3, 112, 113, 114, 115, 116, 600, 3000, 25_000];

/// A value near one of two numbers of this length. It differs at its end, or about where keys are cut.
fn value(rng: &mut Rng, sign: &str, len: usize) -> String {
    let mut digits = [format!("1{}", "0".repeat(len - 1)), "9".repeat(len)][rng.usize(..2)].clone();
    for _ in 0..rng.usize(..3) {
        let place = [len - 1, len - 1, rng.usize(106..118)][rng.usize(..3)].min(len - 1);
        digits.replace_range(place..=place, ["0", "1", "8", "9"][rng.usize(..4)]);
    }
    format!("{sign}{digits}")
}

/// Adds runs of values that start alike, so that most block ranges hold one sign and length.
fn insert(session: &mut Session, rng: &mut Rng, lengths: &[usize]) -> Vec<String> {
    let mut values = Vec::new();
    for _ in 0..12 {
        let (sign, len) = (["", "-"][rng.usize(..2)], lengths[rng.usize(..lengths.len())]);
        values.extend((0..rng.usize(1..8)).map(|_| value(rng, sign, len)));
    }
    let list = values.join(",");
    session.run(&format!(
        "INSERT INTO t (n, d) SELECT n, n FROM unnest('{{{list},NULL}}'::lexint[]) n"
    ));
    values
}

/// Sets the default class's function for adding a value. A session keeps the one that it first used.
fn add_values_with(session: &mut Session, function: &str) {
    session.run(&format!(
        "UPDATE pg_amproc SET amproc = '{function}'::regproc FROM pg_opclass
         WHERE opcname = 'lexint_minmax_ops' AND (amprocfamily, amproclefttype, amprocnum) = (opcfamily, opcintype, 2)"
    ));
}

pub fn agrees_with_a_scan(world: &World) -> Outcome {
    // The class as 0.5.0 declared it, whose summaries hold whole keys.
    let mut whole = Session::new(&world.shared);
    add_values_with(&mut whole, "brin_minmax_add_value");
    whole.check(
        "CREATE DOMAIN amount AS lexint;
         CREATE TABLE refused AS SELECT 10::lexint ^ 25000 AS n;
         CREATE INDEX ON refused USING brin (n);  --> ERROR 54000",
    );
    add_values_with(&mut whole, "lexint_brin_add_value");
    let mut session = Session::open(&world.shared, &whole.database);
    session.run("CREATE INDEX ON refused USING brin (n)");

    for seed in 0..6 {
        let rng = &mut Rng::with_seed(seed);
        // About three rows fill a page.
        whole.run(
            "DROP TABLE IF EXISTS t;
             CREATE TABLE t (id serial, n lexint, d amount, padding char(1500) DEFAULT '');
             ALTER TABLE t ALTER padding SET STORAGE plain",
        );
        let mut values = insert(&mut whole, rng, &LENGTHS[..8]);
        whole.run(&format!(
            "CREATE INDEX ON t USING brin (n) WITH (pages_per_range = {0});
             CREATE INDEX ON t USING brin (d) WITH (pages_per_range = {0})",
            1 + seed % 2
        ));
        // New rows fill the gaps in summarised ranges, and then new ranges. Both sessions write.
        for step in ["DELETE FROM t WHERE id % 3 = 0", "SELECT", "REINDEX TABLE t"] {
            session.run(step);
            session.run("VACUUM t");
            values.extend(insert(&mut session, rng, &LENGTHS));
            session.run("VACUUM t");
            values.extend(insert(&mut whole, rng, &LENGTHS[..8]));
            session.run("VACUUM t");
            for _ in 0..60 {
                compare(&mut session, rng, &values);
            }
        }
    }
    Ok(())
}

fn compare(session: &mut Session, rng: &mut Rng, values: &[String]) {
    let (column, value) = (["n", "d"][rng.usize(..2)], &values[rng.usize(..values.len())]);
    let mut bound = || match rng.usize(..4) {
        0 => format!("'{value}.5'::numeric"),
        1 => format!("'{value}'::lexint + {}", rng.i32(-1..=1)),
        _ => format!("'{value}'::lexint"),
    };
    let (first, second) = (bound(), bound());
    let condition = match ["<", "<=", "=", "=", ">=", ">", "between"][rng.usize(..7)] {
        "between" => format!("{column} >= {first} AND {column} < {second} + 2"),
        operator => format!("{column} {operator} {first}"),
    };
    let query = format!("SELECT array_agg(id ORDER BY id) FROM t WHERE {condition}");
    let scanned =
        session.run(&format!("SET enable_seqscan = on; SET enable_bitmapscan = off; {query}"));
    let plan = session
        .run(&format!("SET enable_seqscan = off; SET enable_bitmapscan = on; EXPLAIN {query}"));
    assert!(plan.contains("Bitmap Index Scan") || plan.contains("Filter: false"), "{plan:.300}");
    assert_eq!(session.run(&query), scanned, "{condition:.300}");
}
