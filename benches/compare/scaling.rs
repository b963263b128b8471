//! The sections on space and growth.

use crate::data::{Shape, load};
use crate::figures::{against, grouped, milliseconds, with_target};
use crate::jobs::SORT;
use crate::report::markdown;
use crate::server::{Server, TYPES};

pub fn space(server: &mut Server, all_rows: usize) -> String {
    let rows = all_rows / 10;
    let lines = [20, 78].map(|digits| {
        load(server, &TYPES, &[Shape::Digits(digits)], rows);
        let mut line = vec![format!("{digits} digits")];
        for size in [
            "SELECT pg_relation_size('t')",
            "CREATE INDEX i ON t (a); SELECT pg_relation_size('i')",
        ] {
            line.extend(TYPES.map(|name| server.run_as(name, &format!("{size} / {rows}"))));
        }
        line
    });
    markdown(
        &["bytes a row", "table: lexint", "numeric", "pgmp", "btree: lexint", "numeric", "pgmp"],
        &lines,
    )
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
    format!(
        "lexint computes and prints 2^136279841 − 1 in {} ms, with a peak of {} MB. pgmp takes {} ms and {their_peak} MB, a ratio of {}.\n",
        milliseconds(ours),
        with_target(our_peak.to_string(), "under 1,000", our_peak < 1000),
        milliseconds(theirs),
        against(theirs / ours, 3.0),
    )
}

pub fn more_rows(server: &mut Server, rows: usize) -> String {
    let jobs = [
        (SORT.name, SORT.sql),
        ("sum", "SELECT sum(a) FROM t"),
        ("btree build", "CREATE INDEX ON t (a)"),
    ];
    load(server, &TYPES[..2], &[Shape::Digits(78)], 5 * rows);
    let lines = jobs.map(|(job, sql)| {
        let mut line = vec![format!("`{job}`")];
        for name in &TYPES[..2] {
            let (seconds, peak) = server.time_and_peak(name, sql);
            line.extend([milliseconds(seconds), peak.to_string()]);
        }
        line
    });
    let data = format!("{} rows of 78 digits, one run", grouped(5 * rows));
    markdown(&[&data, "lexint, ms", "peak MB", "numeric, ms", "peak MB"], &lines)
}
