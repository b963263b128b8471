//! Each operation at each size, beside pgmp. `numeric` has few of these functions.

use crate::data::{Shape, load_inline};
use crate::figures::{against, geometric_mean, grouped, microseconds, ratio, with_target};
use crate::report::{markdown, summary};
use crate::server::{IFMA, Server, vectors};

pub const NAME: &str = "Each operation at each size";

pub const SIZES: [usize; 9] = [20, 40, 78, 155, 617, 1233, 10_000, 100_000, 1_000_000];

const NAMES: [&str; 2] = ["lexint", "mpz"];

/// A ratio that few computing cells should be under, and how many may.
const FLOOR: f64 = 0.6;
const MOST_UNDER: usize = 6;

/// Single cells that have a target: the job, the digits and the ratio.
/// pgmp's speed at changes of base differs between processors, so the last four are only a guide.
const TARGETS: [(&str, usize, f64); 9] = [
    ("multiply", 617, 0.55),
    ("multiply", 1233, 0.55),
    ("multiply", 10_000, 0.75),
    ("multiply", 100_000, 1.5),
    ("multiply", 1_000_000, 1.5),
    ("print hex", 100_000, 0.06),
    ("print hex", 1_000_000, 0.042),
    ("bitwise and", 100_000, 0.006),
    ("bitwise and", 1_000_000, 0.004),
];
const IFMA_TARGETS: [(&str, usize, f64); 2] = [(POWMOD, 617, 2.0), (POWMOD, 1233, 2.0)];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Computing,
    /// Copies or converts a whole value, so the stored base decides it once the value is long.
    Converting,
    /// pgmp lacks it and takes a detour, so it counts in no mean.
    Unmatched,
}

struct Job {
    name: &'static str,
    kind: Kind,
    /// The call, in the order of [`NAMES`]. `$bytes` is a length that holds any of the values.
    calls: [&'static str; 2],
    /// The columns for a number of digits.
    columns: fn(usize) -> Vec<Shape>,
    /// What the call reads, if not the number: an expression in `a`, for each type.
    inputs: Option<[&'static str; 2]>,
    /// Rows at 78 digits, and the power of the length by which they get fewer.
    rows: (usize, f64),
    max_digits: usize,
}

const fn computing(
    name: &'static str,
    calls: [&'static str; 2],
    columns: fn(usize) -> Vec<Shape>,
    rows: (usize, f64),
) -> Job {
    Job { name, kind: Kind::Computing, calls, columns, inputs: None, rows, max_digits: usize::MAX }
}

const fn converting(
    name: &'static str,
    calls: [&'static str; 2],
    columns: fn(usize) -> Vec<Shape>,
) -> Job {
    Job { kind: Kind::Converting, ..computing(name, calls, columns, CHEAP) }
}

const fn unmatched(name: &'static str, calls: [&'static str; 2]) -> Job {
    Job { kind: Kind::Unmatched, max_digits: 1233, ..computing(name, calls, one, (30_000, 1.2)) }
}

fn one(digits: usize) -> Vec<Shape> {
    vec![Shape::Digits(digits)]
}

fn two(digits: usize) -> Vec<Shape> {
    vec![Shape::Digits(digits); 2]
}

fn double(digits: usize) -> Vec<Shape> {
    one(2 * digits)
}

fn then_odd(digits: usize) -> Vec<Shape> {
    vec![Shape::Digits(digits), Shape::Odd(digits)]
}

/// For a call that takes well under a microsecond at 78 digits.
const CHEAP: (usize, f64) = (60_000, 1.17);
const EUCLID: (usize, f64) = (10_000, 1.25);

const DECIMAL: [&str; 2] = ["a::text"; 2];
const HEX: [&str; 2] = ["to_hex(a)", "text(a, 16)"];
/// pgmp has no binary form, so it goes through hex.
const BYTES: [&str; 2] =
    ["lexint_to_bytes(a, $bytes)", "decode(lpad(text(a, 16)::text, 2 * $bytes, '0'), 'hex')"];

const POWMOD: &str = "powmod";

#[rustfmt::skip]
const JOBS: &[Job] = &[
    computing("multiply", ["a * b"; 2], two, CHEAP),
    computing("divide", ["a / b"; 2], |digits| [double(digits), one(digits)].concat(), CHEAP),
    computing("cube", ["a ^ 3"; 2], one, CHEAP),
    computing("square root", ["lexint_sqrt(a)", "sqrt(a)"], double, (40_000, 1.17)),
    computing("cube root", ["lexint_root(a, 3)", "root(a, 3)"], double, (20_000, 1.1)),
    computing("is square", ["lexint_is_square(a)", "perfect_square(a)"], double, (60_000, 1.0)),
    computing("gcd", ["gcd(a, b)"; 2], two, EUCLID),
    Job { max_digits: 100_000, ..computing("inverse", ["lexint_invmod(a, b)", "invert(a, b)"], then_odd, EUCLID) },
    Job { max_digits: 100_000, ..computing("Kronecker", ["lexint_kronecker(a, b)", "kronecker(a, b)"], then_odd, EUCLID) },
    Job { max_digits: 1233, ..computing(POWMOD, ["lexint_powmod(a, b, c)", "powm(a, b, c)"], |digits| [one(digits), then_odd(digits)].concat(), (1000, 2.2)) },
    // With 24 rounds or fewer GMP runs Baillie-PSW alone, as lexint does.
    Job { max_digits: 1233, ..computing("is prime", ["lexint_is_prime(a)", "probab_prime(a, 24) > 0"], |digits| vec![Shape::Odd(digits)], (5000, 1.5)) },
    converting("add", ["a + b"; 2], two),
    converting("% 1000003", ["a % 1000003"; 2], one),
    converting(">> 96", ["a >> 96"; 2], one),
    converting("bitwise and", ["a & b"; 2], two),
    Job { inputs: Some(DECIMAL), ..converting("read decimal", ["a::$type"; 2], one) },
    converting("print decimal", DECIMAL, one),
    Job { inputs: Some([HEX[0], "text(a, 16)::text"]), ..converting("read hex", ["lexint_from_base(a, 16)", "mpz(a, 16)"], one) },
    converting("print hex", HEX, one),
    Job { inputs: Some(BYTES), ..unmatched("from bytes", ["lexint_from_bytes(a)", "mpz(encode(a, 'hex'), 16)"]) },
    unmatched("to bytes", BYTES),
];

/// One job's ratios, in the order of [`SIZES`].
pub struct Line {
    pub name: &'static str,
    pub kind: Kind,
    pub ratios: [Option<f64>; SIZES.len()],
}

/// The cells whose titles contain `filter`.
pub fn run(server: &mut Server, all_rows: usize, filter: &str) -> Vec<Line> {
    let mut cell = |job: &Job, digits: usize| {
        let title = format!("{NAME}: {}, {} digits", job.name, grouped(digits));
        if digits > job.max_digits || !title.contains(filter) {
            return None;
        }
        let fewer = (78.0 / digits as f64).powf(job.rows.1).min(1.5);
        let rows = ((job.rows.0 * all_rows) as f64 / 1e6 * fewer).ceil() as usize;
        let [ours, theirs] = measure(server, job, digits, rows);
        eprintln!("{title}: {} µs a row, pgmp {}", microseconds(ours), microseconds(theirs));
        Some(theirs / ours)
    };
    let line = |job: &Job| Line {
        name: job.name,
        kind: job.kind,
        ratios: SIZES.map(|digits| cell(job, digits)),
    };
    JOBS.iter().map(line).filter(|line| line.ratios.iter().any(Option::is_some)).collect()
}

/// Seconds a row for each type. It stops the benchmark unless they agree on every row.
fn measure(server: &mut Server, job: &Job, digits: usize, rows: usize) -> [f64; 2] {
    let sized = |sql: &str| sql.replace("$bytes", &(digits * 416 / 1000 + 1).to_string());
    load_inline(server, &NAMES, &(job.columns)(digits), rows);
    for (name, input) in NAMES.into_iter().zip(job.inputs.into_iter().flatten()) {
        let rewrite = format!(
            "ALTER TABLE t RENAME TO numbers; CREATE UNLOGGED TABLE t AS SELECT {input} AS a FROM numbers; DROP TABLE numbers"
        );
        server.run_as(name, &sized(&rewrite));
        server.run_as(name, "VACUUM FREEZE t");
    }
    let calls = job.calls.map(sized);
    let [ours, theirs] = [0, 1].map(|i| {
        let answers = format!("string_agg(coalesce(({})::text, 'none'), ',')", calls[i]);
        server.run_as(NAMES[i], &format!("SELECT md5({answers}) FROM t"))
    });
    assert_eq!(ours, theirs, "the answers of {} differ", job.name);

    let queries = calls.map(|call| format!("SELECT count({call}) FROM t"));
    let times = server.race_each(&[0, 1].map(|i| (NAMES[i], &*queries[i])), "");
    [0, 1].map(|i| times[i] / rows as f64)
}

/// What the heat map shows, for a terminal, with the targets of single cells.
pub fn table(lines: &[Line]) -> String {
    let sizes = SIZES.map(grouped);
    let header: Vec<&str> =
        ["digits"].into_iter().chain(sizes.iter().map(String::as_str)).collect();
    let for_ifma = if vectors() == IFMA { &IFMA_TARGETS[..] } else { &[] };
    let target = |name: &str, digits: usize| {
        let mut all = TARGETS.iter().chain(for_ifma);
        all.find(|cell| (cell.0, cell.1) == (name, digits)).map_or(0.0, |cell| cell.2)
    };
    let row = |line: &Line| {
        let cells = line.ratios.iter().zip(SIZES).map(|(cell, digits)| {
            cell.map(|cell| against(cell, target(line.name, digits))).unwrap_or_default()
        });
        [line.name.to_owned()].into_iter().chain(cells).collect()
    };
    markdown(&header, &lines.iter().map(row).collect::<Vec<_>>())
}

/// The means and the lowest of the measured cells.
pub fn targets(lines: &[Line]) -> String {
    let cells = |wanted: &dyn Fn(&Line, usize) -> bool| -> Vec<f64> {
        let all = lines.iter().flat_map(|line| (0..SIZES.len()).map(move |i| (line, i)));
        all.filter(|&(line, i)| wanted(line, SIZES[i]))
            .filter_map(|(line, i)| line.ratios[i])
            .collect()
    };
    let computing = cells(&|line, _| line.kind == Kind::Computing);
    let short = cells(&|line, digits| line.kind != Kind::Unmatched && digits <= 78);
    let mut columns = Vec::new();
    for (name, cells, target) in
        [("the computing jobs", &computing, 1.05), ("all jobs up to 78 digits", &short, 1.1)]
    {
        if !cells.is_empty() {
            columns.push((format!("the mean of {name}"), against(geometric_mean(cells), target)));
        }
    }
    if let Some(lowest) = computing.iter().copied().reduce(f64::min) {
        let under = computing.iter().filter(|&&cell| cell < FLOOR).count();
        let count =
            with_target(under.to_string(), &format!("at most {MOST_UNDER}"), under <= MOST_UNDER);
        columns.push((
            format!("of the {} computing cells, those under {FLOOR}×", computing.len()),
            count,
        ));
        columns.push(("the lowest of them".to_owned(), ratio(lowest)));
    }
    summary(&columns)
}
