//! Indexed look-ups by one client, where planning is much of the time.

use std::fs;

use crate::cluster::run;
use crate::figures::{against, grouped};
use crate::report::markdown;
use crate::server::{Server, median};

const NAMES: [&str; 2] = ["lexint", "numeric"];

const ROUNDS: usize = 9;
const QUERIES_A_ROUND: &str = "2500";

/// pgbench has only 64-bit numbers, so a key is a random one followed by a fixed tail.
const TAIL: &str = "1234567890123456789012345678901234567890123456789012345678901234567890";

/// Name, protocol, condition, the rows that it finds, and the least ratio aimed for.
#[rustfmt::skip]
const LOOKUPS: [(&str, &str, &str, usize, f64); 5] = [
    ("by a bare literal", "simple", "a = :id:tail", 1, 0.97),
    ("by a quoted literal", "simple", "a = ':id:tail'", 1, 0.97),
    ("by a parameter, prepared", "prepared", "a = (:id::text || :tail::text)::$type", 1, 0.97),
    ("`BETWEEN` of ten rows", "simple", "a BETWEEN :id:tail AND :last:tail", 10, 0.9),
    ("the next page of ten", "simple", "a > :id:tail ORDER BY a LIMIT 10", 10, 0.9),
];

pub fn section(server: &mut Server, rows: usize) -> String {
    let fill = format!(
        "DROP TABLE IF EXISTS t; CREATE UNLOGGED TABLE t AS
         SELECT ((10000000 + i) || '{TAIL}')::$type AS a FROM generate_series(1, {rows}) i; CREATE INDEX ON t (a)"
    );
    for name in NAMES {
        server.run_as(name, &fill);
        server.run_as(name, "VACUUM FREEZE ANALYZE t");
    }
    let lines = LOOKUPS.map(|(job, protocol, condition, found, target)| {
        let query = format!("SELECT a FROM t WHERE {condition}");
        let example = query.replace(":id", "10000001").replace(":last", "10000010");
        let count = format!("SELECT count(*) FROM ({}) s", example.replace(":tail", TAIL));
        for name in NAMES {
            assert_eq!(server.run_as(name, &count), found.to_string(), "{job}");
        }
        let script =
            format!("\\set id 10000000 + random(1, {rows} - 10)\n\\set last :id + 9\n{query};");
        let mut rates = [const { Vec::new() }; 2];
        for i in (0..2).cycle().take(2 * ROUNDS) {
            rates[i].push(rate(server, NAMES[i], protocol, &script));
        }
        let [ours, theirs] = rates.map(median);
        let [first, second] = [ours, theirs].map(|rate| grouped(rate as usize));
        vec![job.to_owned(), first, second, against(ours / theirs, target)]
    });
    let data = format!("queries a second, {} rows of 78 digits", grouped(rows));
    markdown(&[&data, "lexint", "numeric", "vs numeric"], &lines)
}

fn rate(server: &Server, name: &str, protocol: &str, script: &str) -> f64 {
    let path = server.cluster.dir.path().join("lookup");
    fs::write(&path, script.replace("$type", name)).expect("the folder is ours");
    let mut pgbench = server.cluster.client(server.cluster.bin.join("pgbench"), "postgres");
    pgbench.env("PGOPTIONS", format!("-c search_path=with_{name},public"));
    pgbench.args(["-n", "-M", protocol, "-t", QUERIES_A_ROUND, "-D", &format!("tail={TAIL}")]);
    let output = run(pgbench.arg("-f").arg(&path));
    let rate = output.split("tps = ").nth(1).and_then(|rest| rest.split(' ').next()?.parse().ok());
    rate.expect("pgbench prints its rate")
}
