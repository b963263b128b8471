//! Values that start alike, beside `numeric`.

use crate::figures::{against, grouped};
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

const SORT: &str = "SELECT count(*) FROM (SELECT a FROM t ORDER BY a OFFSET 1000000000) s";
const ORDER: &str = "SELECT md5(string_agg(id::text, ' ')) FROM (SELECT id FROM t ORDER BY a) s";

pub fn section(server: &mut Server, all_rows: usize) -> String {
    server.run("SET work_mem = '256MB'");
    let lines = FAMILIES.map(|(digits, rows, power)| {
        let rows = rows * all_rows / 1_000_000;
        for name in NAMES {
            server.run_as(
                name,
                &format!(
                    "DROP TABLE IF EXISTS t; CREATE UNLOGGED TABLE t AS
                     SELECT i AS id, ({power} + 210 * i)::$type AS a FROM generate_series(1, {rows}) i ORDER BY md5(i::text)"
                ),
            );
            server.run_as(name, "VACUUM FREEZE ANALYZE t");
        }
        server.assert_agreement(&NAMES, ORDER);
        let sort = server.race(&NAMES, "", SORT);

        server.run_as("lexint", "CREATE INDEX ON t (lexint_prefix(a)); ANALYZE t");
        let middle = server.run_as("lexint", &format!("SELECT a FROM t WHERE id = {}", rows / 2));
        let page = format!("SELECT sum(id) FROM (SELECT id FROM t WHERE a > '{middle}' ORDER BY a LIMIT 20) s");
        server.assert_agreement(&NAMES, &page);
        let page = server.race(&NAMES, "", &page);
        vec![digits.to_owned(), grouped(rows), against(sort[1] / sort[0], 2.5), against(page[1] / page[0], 0.3)]
    });
    server.run("RESET work_mem");
    markdown(
        &["digits", "rows", "`ORDER BY`, vs numeric", "the next page, vs numeric's scan"],
        &lines,
    )
}
