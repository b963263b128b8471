//! Whether the planner picks a good plan: its estimates against the true counts, and the buffers
//! that its plan touches against those of the best plan that can be forced.
//!
//! Each table has a seed of its own. `LEXINT_SEED` is the first, and `LEXINT_TABLES` their number.

mod table;

use std::collections::BTreeMap;

use fastrand::Rng;
use serde_json::Value;
use table::Table;

use crate::session::Session;
use crate::{Outcome, World, variable};

/// Each form's name, its query, and how many times the buffers of the best plan it may touch.
/// `$a` is the value of the row `$id`, and `$b` lies 1% of the rows above it.
const FORMS: [(&str, &str, f64); 11] = [
    ("page up", "SELECT * FROM t WHERE n > $a ORDER BY n LIMIT 20", 3.0),
    ("page down", "SELECT * FROM t WHERE n < $a ORDER BY n DESC LIMIT 20", 3.0),
    ("row keyset up", "SELECT * FROM t WHERE (n, id) > ($a, $id) ORDER BY n, id LIMIT 20", 3.0),
    (
        "row keyset down",
        "SELECT * FROM t WHERE (n, id) < ($a, $id) ORDER BY n DESC, id DESC LIMIT 20",
        3.0,
    ),
    ("min", "SELECT min(n) FROM t WHERE n > $a", 3.0),
    ("max", "SELECT max(n) FROM t WHERE n < $a", 3.0),
    ("min and max", "SELECT min(n), max(n) FROM t", 3.0),
    ("range", "SELECT sum(id) FROM t WHERE n BETWEEN $a AND $b", 3.0),
    ("list", "SELECT sum(id) FROM t WHERE n IN ($a, $b, 0)", 3.0),
    ("join", "SELECT sum(t.id) FROM probes AS from_$id JOIN t USING (n)", 3.0),
    // `docs/performance.md` gives this as the planner's worst choice.
    ("offset", "SELECT * FROM t ORDER BY n OFFSET 200 LIMIT 20", 10.0),
];

/// The kinds of plan that are turned off together, to force another.
const FORCED: [&[&str]; 6] = [
    &["seqscan", "bitmapscan", "sort", "hashjoin", "mergejoin"],
    &["seqscan", "bitmapscan", "nestloop", "hashjoin"],
    &["seqscan", "bitmapscan"],
    &["seqscan", "indexscan", "indexonlyscan"],
    &["seqscan", "indexscan", "indexonlyscan", "hashjoin", "mergejoin"],
    &["bitmapscan", "indexscan", "indexonlyscan", "nestloop"],
];

struct Trial {
    session: Session,
    /// The rows whose value is not NULL.
    values: usize,
    /// For each form, its worst ratio and the seed that gave it.
    worst: BTreeMap<&'static str, (f64, u64)>,
    failures: Vec<String>,
    /// The buffers of each plan that has run on this table, by its query and text.
    measured: BTreeMap<(String, String), f64>,
}

impl Trial {
    fn explain(&mut self, options: &str, query: &str) -> Value {
        let plan = self.session.run(&format!("EXPLAIN ({options} FORMAT json) {query}"));
        serde_json::from_str::<Value>(&plan).unwrap()[0]["Plan"].take()
    }

    fn measure(&mut self, query: &str) -> f64 {
        let plan = self.explain("ANALYZE, BUFFERS, TIMING off,", query);
        ["Shared Hit Blocks", "Shared Read Blocks"].iter().map(|n| plan[n].as_f64().unwrap()).sum()
    }

    /// Different settings often give the same plan, which then runs only once.
    fn buffers(&mut self, query: &str, turned_off: &[&str]) -> f64 {
        for kind in turned_off {
            self.session.run(&format!("SET enable_{kind} = off"));
        }
        let key = (query.to_owned(), self.session.run(&format!("EXPLAIN (COSTS off) {query}")));
        let buffers = self.measured.get(&key).copied().unwrap_or_else(|| self.measure(query));
        self.measured.insert(key, buffers);
        self.session.run("RESET ALL");
        buffers
    }

    /// The row at a rank: its id, and its value as a literal.
    fn row(&mut self, rank: usize) -> (String, String) {
        let row = self.session.run(&format!(
            "SELECT id, quote_literal(n) FROM t WHERE id = (SELECT id FROM ranks WHERE rank = {})",
            rank.min(self.values - 1)
        ));
        let (id, value) = row.split_once(" | ").unwrap();
        (id.into(), format!("{value}::lexint"))
    }

    fn record(&mut self, form: &'static str, seed: u64, ratio: f64, limit: f64, facts: String) {
        let worst = self.worst.entry(form).or_insert((ratio, seed));
        if ratio > worst.0 {
            *worst = (ratio, seed);
        }
        if ratio > limit {
            self.failures.push(format!("LEXINT_SEED={seed}, {form}: {facts}"));
        }
    }

    fn check_estimates(&mut self, seed: u64, rng: &mut Rng, rows: usize, least_share: f64) {
        for percent in [1, 1, 2, 10, 50] {
            let width = (rows * percent).div_ceil(100);
            let start = rng.usize(..self.values - width);
            let [a, b, low, high] =
                [start, start + width, width, self.values - width - 1].map(|at| self.row(at).1);
            for condition in [
                format!("n BETWEEN {a} AND {b}"),
                format!("n > {a} AND n <= {b}"),
                format!("n < {low}"),
                format!("n >= {high}"),
            ] {
                let query = format!("SELECT FROM t WHERE {condition}");
                let actual = self.explain("ANALYZE, TIMING off,", &query);
                let [expected, found] =
                    ["Plan Rows", "Actual Rows"].map(|name| actual[name].as_f64().unwrap());
                if found >= least_share * rows as f64 {
                    let facts = format!("{expected} rows expected of {found} for {condition:.30}");
                    let ratio = (expected / found).max(found / expected);
                    self.record("estimate", seed, ratio, 2.0, facts);
                }
            }
        }
    }

    fn check_plans(&mut self, seed: u64, rng: &mut Rng) {
        // Near an end, few rows are left to page through.
        let near_an_end = rng.usize(..self.values / 20);
        for rank in [rng.usize(..self.values), near_an_end, self.values - 1 - near_an_end] {
            let ((id, a), (_, b)) = (self.row(rank), self.row(rank + self.values / 100));
            self.session.run(&format!(
                "DROP TABLE IF EXISTS probes; CREATE UNLOGGED TABLE probes AS
                 SELECT n FROM t WHERE id BETWEEN {id} AND {id} + 9; ANALYZE probes"
            ));
            for (form, query, limit) in FORMS {
                let query = query.replace("$id", &id).replace("$a", &a).replace("$b", &b);
                let forced = FORCED.iter().map(|kinds| self.buffers(&query, kinds));
                let (best, mut chosen) =
                    (forced.fold(f64::INFINITY, f64::min), self.buffers(&query, &[]));
                // An index touches a buffer for each row, even if the whole table has fewer pages.
                let best = if query.ends_with("LIMIT 20") { best.max(20.0) } else { best };
                // Other tests' DDL can make one run reload the catalog. A bad plan reads as much the second time.
                if chosen > best * limit {
                    chosen = self.measure(&query);
                }
                let facts = format!("{chosen} buffers for {best}, at rank {rank}");
                self.record(form, seed, chosen / best, limit, facts);
            }
        }
    }
}

pub fn estimates_and_plans_are_good(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run("CREATE DOMAIN amount AS lexint");
    let (worst, measured) = (BTreeMap::new(), BTreeMap::new());
    let mut trial = Trial { session, values: 0, worst, failures: Vec::new(), measured };
    let first = variable("LEXINT_SEED").unwrap_or(0);
    // A short run has a table of each length, and three families.
    let seeds: Vec<_> = match variable("LEXINT_TABLES") {
        Some(count) => (first..first + count).collect(),
        None => (0..11).chain([15, 17, 20]).map(|seed| first + seed).collect(),
    };
    for seed in seeds {
        let (table, rng, failures) =
            (Table::new(seed), &mut Rng::with_seed(seed), trial.failures.len());
        trial.session.run(&table.create());
        let [rows, values] = ["t", "ranks"].map(|name| {
            trial.session.run(&format!("SELECT count(*) FROM {name}")).parse::<usize>().unwrap()
        });
        trial.values = values;
        trial.measured.clear();
        trial.check_estimates(seed, rng, rows, table.least_share());
        trial.check_plans(seed, rng);
        if trial.failures.len() > failures {
            trial.failures.push(format!("in {table:?}"));
        }
    }
    for (form, (ratio, seed)) in trial.worst {
        println!("choices: {form} is off by {ratio:.2} times at worst, with seed {seed}");
    }
    assert!(trial.failures.is_empty(), "{}", trial.failures.join("\n"));
    Ok(())
}
