//! The sections on the floor for sorting, space and growth.

use crate::data::{Shape, load};
use crate::figures::{against, grouped, milliseconds, ratio, with_target};
use crate::jobs::{INDEX, SORT};
use crate::report::markdown;
use crate::server::{Server, TYPES};

/// No type sorts with less work than `bigint`, so it shows how much of a sort is the server's own.
pub fn floor(server: &mut Server, rows: usize) -> String {
    let names = ["bigint", "lexint", "numeric"];
    load(server, &names, &[Shape::Digits(18)], rows);
    let lines = [SORT, INDEX].map(|job| {
        let times = server.race(&names, job.before, job.sql);
        server.assert_agreement(&names, job.check);
        let mut line = vec![format!("`{}`", job.name)];
        line.extend(times.iter().map(|&seconds| milliseconds(seconds)));
        line.extend(times[..2].iter().map(|seconds| ratio(times[2] / seconds)));
        line
    });
    let data = format!("{} rows of 18 digits", grouped(rows));
    let header = [
        &data,
        "bigint, ms",
        "lexint, ms",
        "numeric, ms",
        "bigint vs numeric",
        "lexint vs numeric",
    ];
    markdown(&header, &lines)
}

pub fn space(server: &mut Server, rows: usize) -> String {
    let mut lines = Vec::new();
    for digits in [20, 78] {
        load(server, &TYPES, &[Shape::Digits(digits)], rows);
        for (part, sql) in [
            ("table", "SELECT pg_table_size('t')"),
            ("btree", "CREATE INDEX i ON t (a); SELECT pg_table_size('i')"),
        ] {
            let sizes = TYPES.map(|name| server.run_as(name, &format!("{sql} / 1000000")));
            lines.push(
                [
                    vec![format!("{part}, {} rows of {digits} digits", grouped(rows))],
                    sizes.to_vec(),
                ]
                .concat(),
            );
        }
    }
    markdown(&["MB", "lexint", "numeric", "pgmp"], &lines)
}

pub fn longer_values(server: &mut Server, _: usize) -> String {
    // Negation shows what the memory alone costs. The dividend is a product,
    // so that the quotient is as long as the divisor.
    let operations =
        [("-a", None), ("a + b", None), ("a * b", Some(20.0)), ("product / b", Some(20.0))];
    let times = [1_000_000, 10_000_000].map(|digits| {
        load(server, &["lexint"], &[Shape::Digits(digits); 2], 1);
        server.run_as("lexint", "ALTER TABLE t ADD product lexint; UPDATE t SET product = a * b");
        assert_eq!(server.run_as("lexint", "SELECT product / b = a AND a + b - b = a FROM t"), "t");
        operations
            .map(|(sql, _)| server.race(&["lexint"], "", &format!("SELECT sign({sql}) FROM t"))[0])
    });
    let line = |(i, (sql, most)): (usize, &(&str, Option<f64>))| {
        let (short, long) = (times[0][i], times[1][i]);
        let mut growth = format!("{:.1}×", long / short);
        if let Some(most) = *most {
            growth = with_target(growth, &format!("under {most}"), long / short < most);
        }
        vec![format!("`{sql}`"), milliseconds(short), milliseconds(long), growth]
    };
    let lines: Vec<Vec<String>> = operations.iter().enumerate().map(line).collect();
    markdown(&["lexint, ms", "1,000,000 digits", "10,000,000 digits", "growth"], &lines)
}

pub fn largest_prime(server: &mut Server, _: usize) -> String {
    let digits = "(2::$type ^ 136279841 - 1)::text";
    let runs = ["lexint", "mpz"]
        .map(|name| server.time_and_peak(name, &format!("SELECT octet_length({digits})")));
    server.assert_agreement(&["lexint", "mpz"], &format!("SELECT md5({digits})"));
    let [(ours, our_peak), (theirs, their_peak)] = runs;
    let lines = [
        vec!["ms".into(), milliseconds(ours), milliseconds(theirs), against(theirs / ours, 3.0)],
        vec![
            "peak MB".into(),
            with_target(our_peak.to_string(), "under 1,000", our_peak < 1000),
            their_peak.to_string(),
            ratio(their_peak as f64 / our_peak as f64),
        ],
    ];
    markdown(&["2^136279841 − 1, computed and printed", "lexint", "pgmp", "vs pgmp"], &lines)
}

pub fn more_rows(server: &mut Server, rows: usize) -> String {
    let jobs = [
        (SORT.name, SORT.sql),
        ("sum", "SELECT sum(a) FROM t"),
        ("btree build", "CREATE INDEX ON t (a)"),
    ];
    let mut lines = Vec::new();
    for rows in [rows, 5 * rows] {
        load(server, &TYPES[..2], &[Shape::Digits(78)], rows);
        for (job, sql) in jobs {
            let mut line = vec![job.to_owned(), grouped(rows)];
            for name in &TYPES[..2] {
                let (seconds, peak) = server.time_and_peak(name, sql);
                line.extend([milliseconds(seconds), peak.to_string()]);
            }
            lines.push(line);
        }
    }
    lines.sort_by_key(|line| line[0].clone());
    markdown(
        &["78 digits, one run", "rows", "lexint, ms", "peak MB", "numeric, ms", "peak MB"],
        &lines,
    )
}
