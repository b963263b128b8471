//! Results as Markdown.

use crate::figures::{against, grouped, milliseconds};
use crate::jobs::Outcome;

const START: &str = "<!-- The benchmark writes from here. -->\n";
const END: &str = "<!-- The benchmark writes to here. -->";

pub fn markdown(header: &[&str], lines: &[Vec<String>]) -> String {
    let mut text = format!("| {} |\n|{}\n", header.join(" | "), "---|".repeat(header.len()));
    for line in lines {
        text += &format!("| {} |\n", line.join(" | "));
    }
    text
}

/// A table of one line, from each column's name and figure.
pub fn summary(columns: &[(String, String)]) -> String {
    let header: Vec<&str> = columns.iter().map(|(name, _)| name.as_str()).collect();
    markdown(&header, &[columns.iter().map(|(_, figure)| figure.clone()).collect()])
}

pub fn table(outcomes: &[Outcome]) -> String {
    let line = |outcome: &Outcome| {
        let mut cells =
            vec![format!("`{}`", outcome.job), outcome.data.clone(), grouped(outcome.rows)];
        cells
            .extend(outcome.seconds.map(|seconds| seconds.map_or("too long".into(), milliseconds)));
        let ratios = outcome.ratios().into_iter().zip(outcome.targets);
        cells.extend(
            ratios.map(|(ratio, target)| {
                ratio.map(|ratio| against(ratio, target)).unwrap_or_default()
            }),
        );
        cells
    };
    let header =
        ["job", "values", "rows", "lexint, ms", "numeric, ms", "pgmp, ms", "vs numeric", "vs pgmp"];
    markdown(&header, &outcomes.iter().map(line).collect::<Vec<_>>())
}

/// `page` with `results` between its two markers.
pub fn splice(page: &str, results: &str) -> String {
    let parts =
        page.split_once(START).and_then(|(before, rest)| Some((before, rest.split_once(END)?.1)));
    let (before, after) = parts.expect("the page has both markers");
    format!("{before}{START}\n{results}\n{END}{after}")
}
