//! Single jobs, each beside its nearest rival: PARI/GP, `bigint`, `numeric`, or what it replaces.

use std::fs;
use std::process::Command;

use crate::cluster::run;
use crate::data::{Shape, load};
use crate::figures::{against, microseconds};
use crate::jobs::{INDEX, SORT};
use crate::report::markdown;
use crate::server::{Server, median};

const PARI_ROUNDS: usize = 7;

pub fn section(server: &mut Server, rows: usize) -> String {
    server.run("SELECT setseed(0.26)");
    let factorials = "SELECT lexint_factorial(i) FROM generate_series(1000, 4000, 25) i";
    let mut lines = vec![
        factoring(server, "factor 1,000! to 4,000!", factorials),
        factoring(server, "factor random 78-digit values", &random_values(100)),
        primorial(server),
        abbreviating(server),
        scaling(server, rows),
    ];
    lines.extend([20, 78].map(|digits| ether(server, digits, rows / 4)));
    lines.extend(floor(server, rows));
    markdown(
        &["job", "lexint, µs for each value", "compared with", "its µs", "its time over lexint's"],
        &lines,
    )
}

fn random_values(count: usize) -> String {
    format!("SELECT lexint_random(1e77, 1e78 - 1) FROM generate_series(1, {count})")
}

fn fill(server: &mut Server, table: &str, values: &str) {
    let create =
        format!("DROP TABLE IF EXISTS {table}; CREATE UNLOGGED TABLE {table} (n) AS {values}");
    server.run_as("lexint", &create);
    server.run_as("lexint", &format!("VACUUM FREEZE ANALYZE {table}"));
}

/// The times are of `calls` calls.
fn line(job: &str, other: &str, seconds: [f64; 2], calls: usize, target: f64) -> Vec<String> {
    let [ours, theirs] = seconds.map(|seconds| microseconds(seconds / calls as f64));
    vec![job.into(), ours, other.into(), theirs, against(seconds[1] / seconds[0], target)]
}

fn factoring(server: &mut Server, job: &str, values: &str) -> Vec<String> {
    // Only the primes up to the bound are compared, as the two treat the rest differently.
    const SUM: &str =
        "SELECT sum(factor * exponent) FROM t, lexint_factor(n) WHERE factor <= 1000000";
    fill(server, "t", values);
    let list = server.run_as("lexint", "SELECT string_agg(n::text, ',') FROM t");
    let program = format!(
        "v = [{list}]; start = getwalltime(); all = [factor(n, 10^6) | n <- v]; print(getwalltime() - start)
         print(vecsum([sum(i = 1, #f~, if(f[i, 1] <= 10^6, f[i, 1] * f[i, 2])) | f <- all]))"
    );
    let times = race_with_pari(server, "SELECT count(*) FROM t, lexint_factor(n)", SUM, &program);
    line(job, &in_pari("factor(n, 10^6)"), times, list.split(',').count(), 0.5)
}

/// pgmp has no primorial.
fn primorial(server: &mut Server) -> Vec<String> {
    let program = "start = getwalltime(); p = vecprod(primes([2, 10^7])); print(getwalltime() - start); print(p % (2^61 - 1))";
    let check = "SELECT lexint_primorial(1e7) % (2::lexint ^ 61 - 1)";
    let times = race_with_pari(server, "SELECT sign(lexint_primorial(1e7))", check, program);
    line("`lexint_primorial(1e7)`", &in_pari("vecprod(primes([2, 10^7]))"), times, 1, 0.5)
}

fn in_pari(call: &str) -> String {
    format!("`{call}` in PARI/GP {}", run(Command::new("gp").arg("--version-short")).trim())
}

/// The median times of `sql` and of `program`, which prints its own milliseconds and then what `check` gives.
fn race_with_pari(server: &mut Server, sql: &str, check: &str, program: &str) -> [f64; 2] {
    let script = server.cluster.dir.path().join("job.gp");
    fs::write(&script, format!("{program}; quit\n")).expect("the folder is ours");
    let (expected, mut times) = (server.run_as("lexint", check), [const { Vec::new() }; 2]);
    for _ in 0..PARI_ROUNDS {
        times[0].push(server.time("lexint", sql));
        let options = ["-q", "-f", "-s", "200M", "-D", "primelimit=1000000"];
        let output = run(Command::new("gp").args(options).arg(&script));
        let (milliseconds, answer) = output.trim().split_once('\n').expect("gp prints two lines");
        assert_eq!(answer, expected, "{sql}");
        times[1].push(milliseconds.parse::<f64>().expect("gp prints its time") / 1000.0);
    }
    times.map(median)
}

fn abbreviating(server: &mut Server) -> Vec<String> {
    const VALUES: usize = 10;
    const REPEATS: usize = 1000;
    let [long, short] = [10_000_000, 10_000].map(|digits| {
        let value = format!("(i || repeat('1234567891', {digits} / 10))::lexint / 100");
        fill(
            server,
            &format!("t{digits}"),
            &format!("SELECT {value} FROM generate_series(10, 9 + {VALUES}) i"),
        );
        format!("SELECT count(lexint_abbreviate(n)) FROM t{digits}, generate_series(1, {REPEATS})")
    });
    let times = server.race_each(&[("lexint", &long), ("lexint", &short)], "");
    server.run_as("lexint", "DROP TABLE t10000000, t10000");
    let job = "abbreviate a stored value of 10 million digits";
    line(job, "one of 10,000 digits", [times[0], times[1]], VALUES * REPEATS, 0.334)
}

fn scaling(server: &mut Server, rows: usize) -> Vec<String> {
    fill(server, "t", &random_values(rows));
    let [ours, theirs] = ["lexint_scale(n, 18)", "n::numeric / 1e18"]
        .map(|call| format!("SELECT count({call}) FROM t"));
    let times = server.race_each(&[("lexint", &ours), ("lexint", &theirs)], "");
    let job = "`lexint_scale(n, 18)` on 78 digits";
    line(job, "`n::numeric / 1e18`", [times[0], times[1]], rows, 1.0)
}

fn ether(server: &mut Server, digits: usize, rows: usize) -> Vec<String> {
    const NAMES: [&str; 2] = ["lexint", "numeric"];
    load(server, &NAMES, &[Shape::Digits(digits)], rows);
    // `numeric` rounds each quotient, and lexint does not. So the exact sum is the witness.
    let ours = server.run_as("lexint", "SELECT trim_scale(sum(a / 1e18)) FROM t");
    assert_eq!(ours, server.run_as("numeric", "SELECT trim_scale(sum(a) * 1e-18) FROM t"));
    let times = server.race(&NAMES, "", "SELECT sum(a / 1e18) FROM t");
    let job = format!("`sum(wei / 1e18)` on {digits} digits");
    line(&job, "`numeric`", [times[0], times[1]], rows, 0.7)
}

/// No type sorts with less work than `bigint`, so it shows how much of a sort is the server's own.
fn floor(server: &mut Server, rows: usize) -> [Vec<String>; 2] {
    const NAMES: [&str; 2] = ["lexint", "bigint"];
    load(server, &NAMES, &[Shape::Digits(18)], rows);
    [SORT, INDEX].map(|job| {
        let times = server.race(&NAMES, job.before, job.sql);
        server.assert_agreement(&NAMES, job.check);
        line(&format!("`{}` on 18 digits", job.name), "`bigint`", [times[0], times[1]], rows, 0.0)
    })
}
