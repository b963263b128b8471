//! Number theory, bits, hex and bytes beside pgmp. `numeric` has few of these functions.

use crate::data::{Shape, load};
use crate::figures::{against, grouped, microseconds};
use crate::report::markdown;
use crate::server::Server;

pub const NAME: &str = "Number theory, bits and hex";

const NAMES: [&str; 2] = ["lexint", "mpz"];

/// Digits, rows in a full run, and the least ratio aimed for. Zero is no target.
type Size = (usize, usize, f64);

struct Job {
    name: &'static str,
    /// The call, in the order of [`NAMES`].
    calls: [&'static str; 2],
    /// The columns for a number of digits.
    columns: fn(usize) -> Vec<Shape>,
    /// What the call reads, if not the number: an expression in `a`, for each type.
    inputs: Option<[&'static str; 2]>,
    sizes: &'static [Size],
}

const fn job(
    name: &'static str,
    calls: [&'static str; 2],
    columns: fn(usize) -> Vec<Shape>,
    sizes: &'static [Size],
) -> Job {
    Job { name, calls, columns, inputs: None, sizes }
}

fn one(digits: usize) -> Vec<Shape> {
    vec![Shape::Digits(digits)]
}

fn two(digits: usize) -> Vec<Shape> {
    vec![Shape::Digits(digits); 2]
}

fn then_odd(digits: usize) -> Vec<Shape> {
    vec![Shape::Digits(digits), Shape::Odd(digits)]
}

const MILLION: usize = 1_000_000;
/// Rows for a call that takes well under a microsecond.
const MANY: usize = 250_000;

const HEX: [&str; 2] = ["to_hex(a)", "text(a, 16)"];
/// pgmp has no binary form, so it goes through hex. 78 digits need 33 bytes.
const BYTES: [&str; 2] =
    ["lexint_to_bytes(a, 33)", "decode(lpad(text(a, 16)::text, 66, '0'), 'hex')"];

#[rustfmt::skip]
const JOBS: &[Job] = &[
    job("`gcd`", ["gcd(a, b)"; 2], two, &[(78, 30_000, 1.0), (617, 3000, 1.0), (MILLION, 1, 0.5)]),
    job("`lexint_invmod`", ["lexint_invmod(a, b)", "invert(a, b)"], then_odd, &[(78, 25_000, 1.0), (617, 2500, 1.0)]),
    job("`lexint_powmod`, odd modulus", ["lexint_powmod(a, b, c)", "powm(a, b, c)"], |digits| [one(digits), then_odd(digits)].concat(), &[(78, 2500, 1.0), (617, 20, 0.7)]),
    // With 24 rounds or fewer GMP runs Baillie-PSW alone, as lexint does.
    job("`lexint_is_prime`, odd values", ["lexint_is_prime(a)", "probab_prime(a, 24) > 0"], |digits| vec![Shape::Odd(digits)], &[(78, 10_000, 1.0), (617, 200, 0.7)]),
    job("`lexint_kronecker`", ["lexint_kronecker(a, b)", "kronecker(a, b)"], then_odd, &[(78, 25_000, 0.7), (617, 3000, 0.5)]),
    job("`lexint_sqrt` of twice the digits", ["lexint_sqrt(a)", "sqrt(a)"], |digits| one(2 * digits), &[(78, 100_000, 0.6), (MILLION, 1, 0.8)]),
    job("`/` of twice the digits", ["a / b"; 2], |digits| [one(2 * digits), one(digits)].concat(), &[(78, MANY, 0.7), (MILLION, 1, 1.0)]),
    job("`% 1000003`", ["a % 1000003"; 2], one, &[(78, MANY, 0.8)]),
    job("`&`", ["a & b"; 2], two, &[(78, MANY, 0.5)]),
    job("`>> 96`", ["a >> 96"; 2], one, &[(78, MANY, 0.6)]),
    job("`to_hex`", HEX, one, &[(78, MANY, 1.0)]),
    Job { inputs: Some([HEX[0], "text(a, 16)::text"]), ..job("`lexint_from_base(text, 16)`", ["lexint_from_base(a, 16)", "mpz(a, 16)"], one, &[(78, MANY, 1.0)]) },
    job("`lexint_to_bytes`, pgmp through hex", BYTES, one, &[(78, MANY / 2, 0.0)]),
    Job { inputs: Some(BYTES), ..job("`lexint_from_bytes`, pgmp through hex", ["lexint_from_bytes(a)", "mpz(encode(a, 'hex'), 16)"], one, &[(78, MANY / 2, 0.0)]) },
];

/// The table of the jobs whose titles contain `filter`, if there are any.
pub fn run(server: &mut Server, all_rows: usize, filter: &str) -> Option<String> {
    let mut lines = Vec::new();
    for job in JOBS {
        for &(digits, rows, target) in job.sizes {
            let title = format!("{NAME}: {}, {} digits", job.name, grouped(digits));
            if !title.contains(filter) {
                continue;
            }
            eprintln!("{title}");
            let rows = (rows * all_rows).div_ceil(MILLION);
            let [ours, theirs] = measure(server, job, digits, rows);
            lines.push(vec![
                job.name.to_owned(),
                grouped(digits),
                grouped(rows),
                microseconds(ours),
                microseconds(theirs),
                against(theirs / ours, target),
            ]);
        }
    }
    let header = ["job", "digits", "rows", "lexint, µs a row", "pgmp, µs a row", "vs pgmp"];
    (!lines.is_empty()).then(|| markdown(&header, &lines))
}

/// Seconds a row for each type. It stops the benchmark unless they agree on every row.
fn measure(server: &mut Server, job: &Job, digits: usize, rows: usize) -> [f64; 2] {
    load(server, &NAMES, &(job.columns)(digits), rows);
    for (name, input) in NAMES.into_iter().zip(job.inputs.into_iter().flatten()) {
        let rewrite = format!(
            "ALTER TABLE t RENAME TO numbers; CREATE UNLOGGED TABLE t AS SELECT {input} AS a FROM numbers; DROP TABLE numbers"
        );
        server.run_as(name, &rewrite);
        server.run_as(name, "VACUUM FREEZE ANALYZE t");
    }
    let [ours, theirs] = [0, 1].map(|i| {
        let answers =
            format!("string_agg(coalesce(({})::text, 'none'), ',' ORDER BY ctid)", job.calls[i]);
        server.run_as(NAMES[i], &format!("SELECT md5({answers}) FROM t"))
    });
    assert_eq!(ours, theirs, "the answers of {} differ", job.name);

    let queries = job.calls.map(|call| format!("SELECT count({call}) FROM t"));
    let times = server.race_each(&[0, 1].map(|i| (NAMES[i], &*queries[i])), "");
    [0, 1].map(|i| times[i] / rows as f64)
}
