//! Indexed queries at each length, beside the best index that `numeric` can have there.

use crate::data::{Shape, load_numbered};
use crate::figures::{against, grouped, ratio};
use crate::report::markdown;
use crate::server::Server;

const NAMES: [&str; 2] = ["lexint", "numeric"];

const LENGTHS: [usize; 7] = [20, 78, 617, 1500, 2500, 4000, 10_000];

/// The longest values that each type's btree takes, rounded down.
const BTREE_DIGITS: [usize; 2] = [2600, 5300];

/// Each timed run makes this many queries, from different places in the table.
const PLACES: usize = 20;

/// `$b` is the ninth value after `$a`.
const JOBS: [(&str, &str); 4] = [
    ("the next page of twenty", "SELECT id, a FROM t WHERE a > $a ORDER BY a LIMIT 20"),
    ("`BETWEEN` of ten rows", "SELECT id, a FROM t WHERE a BETWEEN $a AND $b ORDER BY a"),
    ("`=`", "SELECT id FROM t WHERE a = $a"),
    ("`max`", "SELECT max(a) FROM t"),
];

pub fn section(server: &mut Server, all_rows: usize) -> String {
    let (rows, mut lines) = (all_rows / 50, Vec::new());
    for digits in LENGTHS {
        load_numbered(server, &NAMES, Shape::Digits(digits), rows, "");
        let [we_have_btree, they_have_btree] = BTREE_DIGITS.map(|most| digits <= most);
        let theirs = if they_have_btree { "btree" } else { "hash" };
        server.run_as("numeric", &format!("CREATE INDEX ON t USING {theirs} (a); ANALYZE t"));
        let places = server.run_as(
            "lexint",
            &format!(
                "SELECT string_agg(a || ' ' || b, ',') FROM (SELECT id, a, lead(a, 9) OVER (ORDER BY a) AS b FROM t) s
                 WHERE id < {PLACES}"
            ),
        );
        let queries = JOBS.map(|(_, sql)| {
            let at = |(a, b)| {
                sql.replace("$a", &format!("'{a}'")).replace("$b", &format!("'{b}'")) + ";"
            };
            places.split(',').filter_map(|pair| pair.split_once(' ')).map(at).collect::<String>()
        });
        // A prefix index only pays where it cuts the values.
        let indexes = [("btree", "a", we_have_btree), ("prefix", "lexint_prefix(a)", digits > 200)];
        for (ours, key, _) in indexes.into_iter().filter(|index| index.2) {
            server.run_as(
                "lexint",
                &format!("DROP INDEX IF EXISTS i; CREATE INDEX i ON t ({key}); ANALYZE t"),
            );
            let ratios = queries.each_ref().map(|sql| {
                server.assert_agreement(&NAMES, sql);
                let times = server.race(&NAMES, "", sql);
                times[1] / times[0]
            });
            let mut cells = ratios.map(ratio);
            cells[0] = against(ratios[0], if they_have_btree { 0.5 } else { 0.0 });
            let sizes =
                NAMES.map(|name| server.run_as(name, "SELECT round(pg_indexes_size('t') / 1e6)"));
            let indexes = [0, 1].map(|i| format!("{}, {} MB", [ours, theirs][i], sizes[i]));
            lines.push([&[grouped(digits)], &indexes[..], &cells].concat());
        }
    }
    let header = [&["digits", "lexint's index", "numeric's"], &JOBS.map(|job| job.0)[..]].concat();
    markdown(&header, &lines)
}
