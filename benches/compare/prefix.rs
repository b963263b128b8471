//! Plain queries on values too long for a btree, and what the planner's help costs other queries.

use std::fs;

use postgres::Client;
use postgres::error::SqlState;

use crate::data::{Shape, load};
use crate::figures::{against, grouped, microseconds, milliseconds};
use crate::report::markdown;
use crate::server::{Server, TYPES, median};

const DIGITS: usize = 10_000;
const TARGET: f64 = 100.0;

const TOP_TEN: &str =
    "SELECT md5(string_agg(a::text, ',')) FROM (SELECT a FROM t ORDER BY a LIMIT 10) s";

/// Times that each connection plans the unrelated query.
const PLANS: usize = 3000;

pub fn section(server: &mut Server, all_rows: usize) -> String {
    let tables =
        [queries(server, all_rows / 10), [ties(server), planning(server)].concat()].join("\n");
    for name in TYPES {
        server.run_as(name, "DROP TABLE t");
    }
    tables
}

fn queries(server: &mut Server, rows: usize) -> String {
    load(server, &TYPES, &[Shape::Digits(DIGITS)], rows);
    server.run_as("lexint", "CREATE INDEX ON t (lexint_prefix(a)); ANALYZE t");
    let mut indexes = vec!["index".to_owned(), "on `lexint_prefix(a)`".to_owned()];
    indexes.extend(TYPES[1..].iter().map(|name| try_btree(server, name).to_owned()));
    indexes.push(String::new());

    // One value in 9,000 starts with these four digits.
    let [low, high] = ["0", "9"].map(|digit| format!("'5000{}'", digit.repeat(DIGITS - 4)));
    let range = format!("SELECT count(*) FROM t WHERE a BETWEEN {low} AND {high}");
    let mut lines = vec![indexes];
    for (job, sql) in [
        ("`ORDER BY a LIMIT 10`, ms", TOP_TEN),
        ("`max(a)`, ms", "SELECT max(a) FROM t"),
        ("`BETWEEN`, one row in 9,000, ms", &range),
    ] {
        server.assert_agreement(&TYPES, sql);
        let times = server.race(&TYPES, "", sql);
        let mut line = vec![job.to_owned()];
        line.extend(times.iter().map(|&seconds| milliseconds(seconds)));
        line.push(against(times[1].min(times[2]) / times[0], TARGET));
        lines.push(line);
    }
    let data = format!("{} rows of {} digits", grouped(rows), grouped(DIGITS));
    markdown(&[&data, "lexint", "numeric", "pgmp", "vs the faster"], &lines)
}

/// The first rows should come as quickly when many hold the first value.
fn ties(server: &mut Server) -> String {
    /// No slower, but for noise.
    const AS_FAST: f64 = 0.9;
    server.run_as(
        "lexint",
        "CREATE UNLOGGED TABLE tied AS
         SELECT CASE WHEN row_number() OVER () % 3 = 0 THEN 0::lexint ELSE a END AS a FROM t;
         CREATE INDEX ON tied (lexint_prefix(a))",
    );
    server.run_as("lexint", "VACUUM FREEZE ANALYZE tied");
    let queries = ["tied", "t"].map(|table| {
        format!("SELECT sum(sign(a)) FROM (SELECT a FROM {table} ORDER BY a LIMIT 10) s")
    });
    let entries = queries.each_ref().map(|sql| ("lexint", sql.as_str()));
    assert_eq!(entries.map(|(name, sql)| server.run_as(name, sql)), ["0", "10"]);
    let times = server.race_each(&entries, "");
    server.run_as("lexint", "DROP TABLE tied");
    let ratio = against(times[1] / times[0], AS_FAST);
    format!(
        "If a third of the values are zero, the first ten come {ratio} as fast as with no ties.\n"
    )
}

/// Gives a peer its btree if it can have one. Rows are inserted one by one, so that a value too long
/// for the index is found without a sort of the whole table.
fn try_btree(server: &mut Server, name: &str) -> &'static str {
    let trial = format!(
        "SET search_path = with_{name}, public; CREATE TEMP TABLE trial (LIKE t);
         CREATE INDEX ON trial (a); INSERT INTO trial TABLE t; CREATE INDEX ON t (a)"
    );
    match server.cluster.connect("postgres").batch_execute(&trial) {
        Ok(()) => "btree",
        Err(error) if error.code() == Some(&SqlState::PROGRAM_LIMIT_EXCEEDED) => "btree refused",
        Err(error) => panic!("{trial}: {error:?}"),
    }
}

fn planning(server: &mut Server) -> String {
    server.run(
        "CREATE TABLE public.unrelated AS SELECT i AS id, i % 100 AS kind FROM generate_series(1, 10000) i;
         CREATE INDEX ON unrelated (id); CREATE INDEX ON unrelated (abs(kind)); ANALYZE unrelated",
    );
    let mut clients = [(); 2].map(|()| server.cluster.connect("postgres"));
    let use_index = format!("SET search_path = with_lexint, public; {TOP_TEN}; RESET search_path");
    clients[0].batch_execute(&use_index).expect("this ran before");

    let mut times = [const { Vec::new() }; 2];
    for i in (0..2).cycle().take(2 * PLANS) {
        times[i].push(planning_seconds(&mut clients[i]));
    }
    assert_eq!(clients.each_mut().map(has_library), [true, false]);
    let [loaded, not_loaded] = times.map(|times| microseconds(median(times)));
    format!(
        "Planning a query on an indexed table of `integer`s takes {loaded} µs with lexint loaded, and {not_loaded} µs without.\n"
    )
}

fn planning_seconds(client: &mut Client) -> f64 {
    let sql = "EXPLAIN (SUMMARY) SELECT * FROM unrelated WHERE id > 500 ORDER BY id LIMIT 10";
    let plan = client.query(sql, &[]).expect("the table exists");
    let milliseconds = plan.iter().find_map(|row| {
        row.get::<_, &str>(0).strip_prefix("Planning Time: ")?.strip_suffix(" ms")?.parse().ok()
    });
    milliseconds.map(|ms: f64| ms / 1000.0).expect("the summary gives the time")
}

fn has_library(client: &mut Client) -> bool {
    let pid: i32 = client.query_one("SELECT pg_backend_pid()", &[]).expect("it is open").get(0);
    let maps = fs::read_to_string(format!("/proc/{pid}/maps")).expect("this section needs Linux");
    maps.contains("/lexint.so")
}
