//! Everyday queries with no index, at each length, beside `numeric`.

use crate::data::{ROWS_FILL_A_PAGE, Shape, load_numbered};
use crate::figures::{against, geometric_mean, grouped, milliseconds, ratio};
use crate::report::{markdown, summary};
use crate::server::Server;

pub const NAME: &str = "Everyday queries at each length";

const NAMES: [&str; 2] = ["lexint", "numeric"];

pub const SHAPES: [Shape; 10] = [
    Shape::Digits(20),
    Shape::Digits(78),
    Shape::Digits(155),
    Shape::Digits(617),
    Shape::Digits(1500),
    Shape::Digits(2500),
    Shape::Digits(10_000),
    Shape::Digits(40_000),
    Shape::UpTo(4000),
    Shape::UpTo(13_000),
];

/// Lengths that go to the TOAST table by default, and fit in a row that may fill its page. They follow
/// [`SHAPES`] in each line, and count in no mean.
const IN_ROW_SHAPES: [Shape; 2] = [Shape::Digits(2500), Shape::Digits(8000)];

/// A table has this many digits, or this many rows if that is fewer.
const DIGITS: usize = 40_000_000;
const MAX_ROWS: usize = 400_000;

const ROUNDS: usize = 3;

const SORT: &str = "ORDER BY";
const SMALL_SUMS: [&str; 2] = ["sum in groups of four", "running sum"];
const COPY: &str = "COPY in";

/// Each query gives one value, on which the types must agree.
#[rustfmt::skip]
const JOBS: [(&str, &str); 12] = [
    (SORT, "SELECT count(*) FROM (SELECT a FROM t ORDER BY a OFFSET 1000000000) s"),
    ("ORDER BY, printed", "SELECT sum(octet_length(a::text)) FROM (SELECT a FROM t ORDER BY a) s"),
    ("first ten", "SELECT string_agg(a::text, ',') FROM (SELECT a FROM t ORDER BY a LIMIT 10) s"),
    ("max", "SELECT max(a) FROM t"),
    ("filter with >", "SELECT count(*) FROM t WHERE a > (SELECT a FROM t WHERE id = 0 LIMIT 1)"),
    ("DISTINCT", "SELECT count(*) FROM (SELECT DISTINCT a FROM t) s"),
    ("self-join", "SELECT count(*) FROM t x JOIN t y USING (a)"),
    ("rank()", "SELECT sum(r * id) FROM (SELECT id, rank() OVER (ORDER BY a) AS r FROM t) s"),
    ("sum", "SELECT sum(a) FROM t"),
    (SMALL_SUMS[0], "SELECT count(s) FROM (SELECT sum(a) AS s FROM t GROUP BY id / 4) g"),
    (SMALL_SUMS[1], "SELECT count(s) FROM (SELECT sum(a) OVER (ORDER BY id) AS s FROM t) w"),
    (COPY, "COPY t FROM 'input'"),
];

/// One job's ratio for each shape.
pub struct Line {
    pub name: &'static str,
    pub ratios: Vec<Option<f64>>,
}

/// Each column's values, its table's options, and what its title says of those.
fn columns() -> impl Iterator<Item = (Shape, &'static str, &'static str)> {
    let in_row = IN_ROW_SHAPES.map(|shape| (shape, ROWS_FILL_A_PAGE, " in the row"));
    SHAPES.map(|shape| (shape, "", "")).into_iter().chain(in_row)
}

/// The cells whose titles contain `filter`.
pub fn run(server: &mut Server, all_rows: usize, filter: &str) -> Vec<Line> {
    let mut lines = JOBS.map(|(name, _)| Line { name, ratios: vec![None; columns().count()] });
    server.run("SET work_mem = '4MB'");
    for (column, (shape, options, note)) in columns().enumerate() {
        let rows = (DIGITS / shape.mean_digits()).min(MAX_ROWS) * all_rows / 1_000_000;
        let mut loaded = false;
        for ((job, sql), line) in JOBS.into_iter().zip(&mut lines) {
            let title = format!("{NAME}: {job}, {}{note}", shape.name());
            if !title.contains(filter) {
                continue;
            }
            if !std::mem::replace(&mut loaded, true) {
                load_numbered(server, &NAMES, shape, rows, options);
            }
            let [ours, theirs] = measure(server, if job == COPY { "TRUNCATE t" } else { "" }, sql);
            server.assert_agreement(&NAMES, if job == COPY { "SELECT sum(a) FROM t" } else { sql });
            eprintln!("{title}: {} ms, numeric {}", milliseconds(ours), milliseconds(theirs));
            line.ratios[column] = Some(theirs / ours);
        }
    }
    server.run("RESET work_mem");
    lines.into_iter().filter(|line| line.ratios.iter().any(Option::is_some)).collect()
}

/// The best time of each type. They take turns.
fn measure(server: &mut Server, before: &str, sql: &str) -> [f64; 2] {
    let mut best = [f64::INFINITY; 2];
    for i in (0..2).cycle().take(2 * ROUNDS) {
        server.run_as(NAMES[i], before);
        best[i] = best[i].min(server.time(NAMES[i], sql));
    }
    best
}

pub fn section(lines: &[Line]) -> String {
    format!("{}\n{}", table(lines), targets(lines))
}

fn table(lines: &[Line]) -> String {
    let length = |(shape, _, note): (Shape, _, &str)| match shape {
        Shape::UpTo(most) => format!("1 to {}", grouped(most)),
        _ => grouped(shape.mean_digits()) + note,
    };
    let lengths: Vec<_> = columns().map(length).collect();
    let header: Vec<&str> =
        ["digits"].into_iter().chain(lengths.iter().map(String::as_str)).collect();
    let row = |line: &Line| {
        let cells = line.ratios.iter().map(|cell| cell.map(ratio).unwrap_or_default());
        [line.name.to_owned()].into_iter().chain(cells).collect()
    };
    markdown(&header, &lines.iter().map(row).collect::<Vec<_>>())
}

/// Each target that the measured cells bear on.
fn targets(lines: &[Line]) -> String {
    let cells = |wanted: &dyn Fn(&str, Shape) -> bool| -> Vec<f64> {
        let all = lines
            .iter()
            .flat_map(|line| SHAPES.iter().zip(&line.ratios).map(|cell| (line.name, cell)));
        all.filter_map(|(name, (&shape, &cell))| cell.filter(|_| wanted(name, shape))).collect()
    };
    let all = cells(&|_, _| true);
    let mut figures = Vec::new();
    if !all.is_empty() {
        figures.push((
            "the mean of the first ten columns".to_owned(),
            against(geometric_mean(&all), 0.95),
        ));
    }
    let small_sums = cells(&|name, shape| SMALL_SUMS.contains(&name) && shape.mean_digits() <= 155);
    for (name, cells, target) in [
        ("the lowest `ORDER BY`", cells(&|name, _| name == SORT), 0.7),
        ("the lowest of all", all, 0.0),
        ("the lowest running sum or sum in groups, up to 155 digits", small_sums, 1.1),
    ] {
        let lowest = cells.into_iter().reduce(f64::min);
        figures.extend(lowest.map(|lowest| (name.to_owned(), against(lowest, target))));
    }
    summary(&figures)
}
