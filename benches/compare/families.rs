//! Values that start alike, beside `numeric`.

use crate::figures::{against, grouped, with_target};
use crate::report::markdown;
use crate::server::Server;

pub const NAME: &str = "Values that start alike";

const NAMES: [&str; 2] = ["lexint", "numeric"];

/// Each family's name, its rows in a full run, and the power that its values lie near.
const FAMILIES: [(&str, usize, &str); 4] = [
    ("78", 300_000, "3::lexint ^ 162"),
    ("600", 50_000, "7::lexint ^ 709"),
    ("10,000", 3000, "3::lexint ^ 20958"),
    ("50,000, negative", 600, "-(7::lexint ^ 59164)"),
];

const SORT: &str = "SELECT count(*) FROM (SELECT a FROM $table ORDER BY a OFFSET 1000000000) s";
const ORDER: &str =
    "SELECT md5(string_agg(id::text, ' ')) FROM (SELECT id FROM $table ORDER BY a) s";

/// Each table's name and values: one family, three of different lengths, and one after a short row.
const TABLES: [(&str, &str); 3] = [
    ("t", "$power + 210 * i"),
    ("three", "$power * (ARRAY[1, 1000, 1000000])[1 + i % 3] + 210 * i"),
    ("late", "CASE WHEN i = 1 THEN 7::lexint ELSE $power + 210 * i END"),
];

/// The most that a short row in front may multiply the time by.
const MOST_SLOWDOWN: f64 = 2.0;

pub fn section(server: &mut Server, all_rows: usize) -> String {
    server.run("SET work_mem = '256MB'");
    let lines = FAMILIES.map(|(digits, rows, power)| {
        let rows = rows * all_rows / 1_000_000;
        let [one, three, late] = TABLES.map(|(table, value)| {
            let value = value.replace("$power", &format!("({power})"));
            for name in NAMES {
                server.run_as(
                    name,
                    &format!(
                        "DROP TABLE IF EXISTS {table}; CREATE UNLOGGED TABLE {table} AS
                         SELECT i AS id, ({value})::$type AS a FROM generate_series(1, {rows}) i ORDER BY i > 1, md5(i::text)"
                    ),
                );
                server.run_as(name, &format!("VACUUM FREEZE ANALYZE {table}"));
            }
            server.assert_agreement(&NAMES, &ORDER.replace("$table", table));
            SORT.replace("$table", table)
        });
        let [ours, theirs] = NAMES;
        let entries = [(ours, &one), (theirs, &one), (ours, &three), (theirs, &three), (ours, &late)];
        let sort = server.race_each(&entries.map(|(name, sql)| (name, sql.as_str())), "");
        for name in NAMES {
            server.run_as(name, "DROP TABLE three, late");
        }

        server.run_as("lexint", "CREATE INDEX ON t (lexint_prefix(a)); ANALYZE t");
        let middle = server.run_as("lexint", &format!("SELECT a FROM t WHERE id = {}", rows / 2));
        let page = format!("SELECT sum(id) FROM (SELECT id FROM t WHERE a > '{middle}' ORDER BY a LIMIT 20) s");
        server.assert_agreement(&NAMES, &page);
        let page = server.race(&NAMES, "", &page);
        let slowdown = sort[4] / sort[0];
        vec![
            digits.to_owned(),
            grouped(rows),
            against(sort[1] / sort[0], 2.5),
            against(sort[3] / sort[2], 1.5),
            with_target(format!("{slowdown:.2}"), &format!("at most {MOST_SLOWDOWN}"), slowdown <= MOST_SLOWDOWN),
            against(page[1] / page[0], 0.3),
        ]
    });
    server.run("RESET work_mem");
    let header = [
        "digits",
        "rows",
        "`ORDER BY` on one family, vs numeric",
        "on three",
        "lexint's time with a short row first, over its time without",
        "the next page, vs numeric's scan",
    ];
    markdown(&header, &lines)
}
