//! The jobs, their targets, and the check that all types give the same answers.

use crate::data::{Shape, load};
use crate::server::{Server, TYPES};

/// SQL to time, SQL to run untimed before it, and a query whose answers must agree after it.
pub struct Job {
    pub name: &'static str,
    pub before: &'static str,
    pub sql: &'static str,
    pub check: &'static str,
    columns: usize,
}

const fn job(name: &'static str, sql: &'static str, check: &'static str) -> Job {
    Job { name, before: "", sql, check, columns: 1 }
}

const CONTENTS: &str = "SELECT sum(hashtext(a::text)) FROM t";
const ORDER: &str = "SELECT md5(string_agg(md5(a::text), '')) FROM (SELECT a FROM t ORDER BY a) s";

pub const SORT: Job =
    job("ORDER BY", "SELECT 1 FROM (SELECT a FROM t ORDER BY a OFFSET 1000000000) s", ORDER);
pub const INDEX: Job = Job {
    before: "DROP INDEX IF EXISTS i",
    ..job(
        "btree build",
        "CREATE INDEX i ON t (a)",
        "SELECT a FROM t ORDER BY a OFFSET 999 LIMIT 1; DROP INDEX i",
    )
};
const COPY_IN: Job =
    Job { before: "TRUNCATE t", ..job("COPY in", "COPY t FROM 'input'", CONTENTS) };
const COPY_OUT: Job = job("COPY out", "COPY t TO '/dev/null'", CONTENTS);
const SUM: Job = job("sum", "SELECT sum(a) FROM t", "SELECT sum(a) FROM t");
const ADD: Job =
    Job { columns: 2, ..job("a + b", "SELECT count(a + b) FROM t", "SELECT sum(a + b) FROM t") };
const MUL: Job =
    Job { columns: 2, ..job("a * b", "SELECT count(a * b) FROM t", "SELECT sum(a * b) FROM t") };
const MUL_PRINTED: Job = Job {
    columns: 2,
    ..job(
        "a * b, printed",
        "SELECT octet_length((a * b)::text) FROM t",
        "SELECT md5((a * b)::text) FROM t",
    )
};

/// The least ratio aimed for against `numeric` and against pgmp. Zero is no target.
pub type Targets = [f64; 2];

/// Each table's shape and size, in millionths of the full row count, and what runs on it.
type Group = (Shape, usize, &'static [(Job, Targets)]);

const AS_NUMERIC: Targets = [1.0, 0.0];
const NONE: Targets = [0.0, 0.0];
const ALL: usize = 1_000_000;

#[rustfmt::skip]
const PLAN: &[Group] = &[
    (Shape::Digits(20), ALL, &[(SORT, [1.2, 10.0]), (INDEX, AS_NUMERIC), (SUM, [1.3, 0.0]), (COPY_OUT, NONE), (COPY_IN, AS_NUMERIC)]),
    (Shape::Digits(20), ALL, &[(ADD, AS_NUMERIC), (MUL, AS_NUMERIC)]),
    (Shape::Digits(78), ALL, &[(SORT, [1.2, 10.0]), (INDEX, AS_NUMERIC), (SUM, [1.3, 1.0]), (COPY_OUT, [1.5, 1.5]), (COPY_IN, [1.2, 0.0])]),
    (Shape::Digits(78), ALL, &[(ADD, AS_NUMERIC), (MUL, [1.3, 0.0])]),
    (Shape::MixedSigns, ALL / 2, &[(SORT, AS_NUMERIC)]),
    (Shape::UpTo(200), ALL / 2, &[(SORT, AS_NUMERIC)]),
    (Shape::Sorted, ALL / 2, &[(SORT, AS_NUMERIC)]),
    (Shape::Duplicates, ALL / 2, &[(SORT, AS_NUMERIC)]),
    (Shape::SharedPrefix, ALL / 2, &[(SORT, AS_NUMERIC)]),
    (Shape::Digits(100_000), 1000, &[(SORT, [3.0, 10.0]), (COPY_IN, [0.0, 3.0])]),
    (Shape::Digits(1_000_000), 1, &[(MUL_PRINTED, [0.0, 4.0])]),
];

pub struct Outcome {
    pub job: &'static str,
    pub data: String,
    pub rows: usize,
    /// In the order of [`TYPES`]. `None` where a type cannot hold the values.
    pub seconds: [Option<f64>; 3],
    pub targets: Targets,
}

impl Outcome {
    /// Each peer's time over ours.
    pub fn ratios(&self) -> [Option<f64>; 2] {
        [1, 2].map(|peer| Some(self.seconds[peer]? / self.seconds[0]?))
    }
}

pub fn run(server: &mut Server, all_rows: usize, filter: &str) -> Vec<Outcome> {
    let (mut outcomes, mut started) = (Vec::new(), 0);
    let total: usize = PLAN.iter().map(|(_, _, jobs)| jobs.len()).sum();
    for &(shape, share, jobs) in PLAN {
        let (data, rows) = (shape.name(), (all_rows * share).div_ceil(ALL));
        let past_numeric = matches!(shape, Shape::Digits(131_073..));
        let names: Vec<&str> =
            TYPES.into_iter().filter(|&name| name != "numeric" || !past_numeric).collect();
        let mut loaded = false;
        for (job, targets) in jobs {
            started += 1;
            let title = format!("{}, {data}", job.name);
            if !title.contains(filter) {
                continue;
            }
            eprintln!("[{started}/{total}] {title}");
            if !std::mem::replace(&mut loaded, true) {
                load(server, &names, &vec![shape; job.columns], rows);
            }
            let times = server.race(&names, job.before, job.sql);
            // pgmp needs seconds for each sort, and `numeric` is witness enough to the order.
            let witnesses = if job.check == ORDER { &names[..2] } else { &names[..] };
            server.assert_agreement(witnesses, job.check);
            let seconds =
                TYPES.map(|name| names.iter().position(|&ran| ran == name).map(|i| times[i]));
            outcomes.push(Outcome {
                job: job.name,
                data: data.clone(),
                rows,
                seconds,
                targets: *targets,
            });
        }
    }
    outcomes
}
