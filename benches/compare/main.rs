//! lexint beside `numeric` and pgmp's `mpz`: the same seeded data, one server, one process.

mod chart;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/server/cluster.rs"]
mod cluster;
mod data;
mod everyday;
mod families;
mod figures;
mod heat_map;
mod indexed;
mod jobs;
mod line_chart;
mod lookups;
mod matrix;
mod prefix;
mod report;
mod scaling;
mod server;
mod single;

use std::fs;
use std::path::Path;

use cluster::ROOT;
use server::Server;

const USAGE: &str = "usage: scripts/bench [--quick] [--write] [TEXT]

  --quick  a tenth of the rows, and no section that takes long
  --write  put the results into docs/performance.md and draw its images
  TEXT     only the jobs and sections whose names contain it";

const HEAT_MAP: &str = "![Each operation at each size against pgmp](sizes.svg)";

type Section = fn(&mut Server, usize) -> String;

/// Each section's name, whether a quick run includes it, and its tables for a given row count.
const SECTIONS: [(&str, bool, Section); 9] = [
    ("Indexed queries at each length", true, indexed::section),
    ("Indexed look-ups", true, lookups::section),
    ("Values too long for a btree", true, prefix::section),
    (families::NAME, true, families::section),
    ("Space", true, scaling::space),
    ("Single jobs", true, single::section),
    ("Longer values", true, scaling::longer_values),
    ("The largest known prime", false, scaling::largest_prime),
    ("More rows", false, scaling::more_rows),
];

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let has = |flag: &str| arguments.iter().any(|argument| argument == flag);
    // `cargo bench` passes `--bench`, and `cargo test --all-targets` does not.
    if has("--help") || !has("--bench") {
        return println!("{USAGE}");
    }
    let filter =
        arguments.iter().find(|argument| !argument.starts_with("--")).map_or("", String::as_str);
    let rows = if has("--quick") { 100_000 } else { 1_000_000 };
    assert!(!has("--write") || (filter.is_empty() && !has("--quick")), "--write needs a full run");

    let mut server = Server::start();
    let results = jobs::run(&mut server, rows, filter);
    let mut text = format!("{}\n\n{}", server.describe(), report::table(&results));
    let queries = everyday::run(&mut server, rows, filter);
    if !queries.is_empty() {
        text += &format!("\n### {}\n\n{}", everyday::NAME, everyday::section(&queries));
    }
    let lines = matrix::run(&mut server, rows, filter);
    if !lines.is_empty() {
        text += &format!("\n### {}\n\n{HEAT_MAP}\n\n{}", matrix::NAME, matrix::targets(&lines));
    }
    for (name, quick, section) in SECTIONS {
        if name.contains(filter) && (quick || !has("--quick")) {
            eprintln!("{name}");
            text += &format!("\n### {name}\n\n{}", section(&mut server, rows));
        }
    }
    println!("\n{}", text.replace(HEAT_MAP, matrix::table(&lines).trim_end()));

    if has("--write") {
        let text = figures::without_targets(&text);
        let page = Path::new(ROOT).join("docs/performance.md");
        fs::write(
            &page,
            report::splice(&fs::read_to_string(&page).expect("the page exists"), &text),
        )
        .and_then(|()| fs::write(page.with_extension("svg"), chart::draw(&results)))
        .and_then(|()| fs::write(page.with_file_name("sizes.svg"), heat_map::draw(&lines)))
        .and_then(|()| fs::write(page.with_file_name("lengths.svg"), line_chart::draw(&queries)))
        .expect("the docs are writable");
    }
}
