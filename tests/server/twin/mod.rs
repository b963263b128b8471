//! Random statements on indexed `lexint` tables, against the same on `numeric`.
//!
//! Each has a seed of its own. `LEXINT_SEED` is the first, `LEXINT_QUERIES` their number, and
//! `LEXINT_SECONDS` a time to run for instead.

mod case;
mod lists;
mod parts;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

use case::Case;
use parts::PARTITIONED;

use crate::cluster::Cluster;
use crate::session::Session;
use crate::{Outcome, World, variable};

/// What a plan shows of lexint's paths, and the least share of plans that must have it.
const PATHS: [(&str, f64); 4] = [
    ("LexintOrder", 0.2),
    ("Cond: (lexint_prefix(", 0.1),
    ("(lexint_digest(", 0.01),
    ("Gather", 0.01),
];

/// Extensions that production servers load, and that have hooks in the planner and the executor.
const NEIGHBOURS: [&str; 2] = ["pg_stat_statements", "auto_explain"];

struct Side {
    session: Session,
    type_name: &'static str,
    force_parallel: &'static str,
}

impl Side {
    fn open(cluster: &Cluster, database: &str, schema: &str, type_name: &'static str) -> Self {
        let mut session = Session::open(cluster, database);
        session.run(&format!("SET search_path = {schema}, public; SET statement_timeout = '60s'"));
        let force_parallel = if session.major_version() < 16 {
            "force_parallel_mode"
        } else {
            "debug_parallel_query"
        };
        Self { session, type_name, force_parallel }
    }

    fn spell(&self, sql: &str) -> String {
        let (exact_array, exact) =
            if self.type_name == "numeric" { ("::numeric[]", "::numeric") } else { ("", "") };
        sql.replace("$type", self.type_name)
            .replace("$force_parallel", self.force_parallel)
            .replace("$exact_array", exact_array)
            .replace("$exact", exact)
    }

    fn run(&mut self, sql: &str) -> String {
        self.session.run(&self.spell(sql))
    }

    fn begin(&mut self, settings: &str, case: &Case) {
        self.run(&format!("BEGIN; {settings} SET LOCAL ROLE member; {}", case.before));
    }

    fn finish(&mut self, case: &Case) -> Vec<String> {
        let rows = self.run(&format!("{}; {}; ROLLBACK", case.statement, case.after));
        let mut rows: Vec<_> = rows.lines().map(str::to_owned).collect();
        if !case.ordered {
            rows.sort();
        }
        rows
    }
}

/// Returns our plan.
fn compare(ours: &mut Side, twin: &mut Side, case: &Case) -> String {
    twin.begin("", case);
    let expected = twin.finish(case);
    ours.begin(&case.settings, case);
    let plan = ours.run(&format!("EXPLAIN (COSTS OFF) {}", case.statement));
    let rows = ours.finish(case);
    let same = rows.iter().zip(&expected).take_while(|(a, b)| a == b).count();
    assert!(
        rows == expected,
        "{} rows for numeric's {}, of which the first {same} agree\n{plan:.4000}",
        rows.len(),
        expected.len()
    );
    plan
}

pub fn agrees_with_numeric(world: &World) -> Outcome {
    let neighbours: Vec<_> =
        NEIGHBOURS.into_iter().filter(|name| world.installation.has_library(name)).collect();
    // A server of its own, since a fault here can be a crash.
    let settings = [
        &format!("shared_preload_libraries = '{}'", neighbours.join(", ")),
        "pg_stat_statements.track_planning = on",
        "auto_explain.log_analyze = on",
        "auto_explain.log_verbose = on",
        "auto_explain.log_level = debug5",
        "jit_above_cost = 0",
        "jit_inline_above_cost = -1",
        "jit_optimize_above_cost = -1",
        "autovacuum = off",
        "min_parallel_table_scan_size = 0",
        "min_parallel_index_scan_size = 0",
    ];
    let cluster = Cluster::started(&world.installation, &settings);
    let mut owner = Session::new(&cluster);
    owner.run(include_str!("schema.sql"));
    let mut ours = Side::open(&cluster, &owner.database, "ours", "lexint");
    let mut twin = Side::open(&cluster, &owner.database, "twin", "numeric");

    let (first, seconds) = (variable("LEXINT_SEED").unwrap_or(0), variable("LEXINT_SECONDS"));
    let (wanted, start) = (variable("LEXINT_QUERIES").unwrap_or(2500), Instant::now());
    let (mut count, mut partitioned, mut compiled, mut found) = (0, 0, 0, [0; PATHS.len()]);
    while seconds.map_or(count < wanted, |seconds| start.elapsed().as_secs() < seconds) {
        let seed = first + count;
        let case = Case::new(seed);
        let plan = catch_unwind(AssertUnwindSafe(|| compare(&mut ours, &mut twin, &case)));
        let plan = plan.unwrap_or_else(|_| {
            let Case { settings, before, statement, after, .. } = &case;
            let script = ours.spell(&format!("{settings}\n{before};\n{statement};\n{after}"));
            panic!("LEXINT_SEED={seed} differs from numeric:\n{script}")
        });
        for (found, (text, _)) in found.iter_mut().zip(PATHS) {
            *found += u64::from(plan.replace("((", "(").contains(text));
        }
        let text = format!("{} {}", case.before, case.statement);
        partitioned += u64::from(PARTITIONED.iter().any(|table| text.contains(table)));
        compiled += u64::from(case.settings.contains("jit = on"));
        count += 1;
        // Changes that were rolled back leave dead rows.
        if count % 200 == 0 {
            owner.run("VACUUM (SKIP_LOCKED, INDEX_CLEANUP on, TRUNCATE off)");
        }
    }
    for (found, (text, share)) in found.into_iter().zip(PATHS) {
        println!("twin: {found} of {count} plans from seed {first} have {text}");
        assert!(count < 500 || found as f64 >= share * count as f64, "too few plans have {text}");
    }
    println!("twin: {partitioned} are on partitions of n, and {neighbours:?} were loaded");
    assert!(count < 500 || 3 * partitioned >= count, "too few statements are on partitions");
    if owner.run("SET jit = on; SELECT pg_jit_available()") == "t" {
        println!("twin: {compiled} ran with JIT");
    }
    Ok(())
}
