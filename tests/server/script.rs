//! Runs SQL that has its expected results beside it, from `tests/sql` and from the docs.
//!
//! ```sql
//! SELECT 1, NULL;          --> 1 | NULL
//! SELECT 1 / 0;            --> ERROR 22012: division by zero
//! EXPLAIN SELECT 1;        --> contains Result
//!                          --> omits Sort
//! COMMIT;                  --> WARNING no transaction
//! VALUES (1), (2);
//! --> 1
//! --> 2
//! ```
//!
//! The text of an error or a warning may be any part of its message, detail or hint. A statement with no `-->` only
//! has to succeed. A warning that is not expected fails the statement. A script may call `pages_read(query)`, which runs the query and counts its buffers,
//! and `well_estimated(query)`, which says whether its rows were estimated within a factor of two.
//! As in psql, `\i path` runs a file, and after ``\set file `cat path` ``, `:'file'` is that file's text.

use crate::session::{Session, describe};

/// Takes the least of three runs, because the server adds reads of its own to some: it reloads the catalog after
/// other tests' DDL, and PostgreSQL 19 fills the visibility map while it reads. The `EXCEPTION` clause makes each
/// run a subtransaction, so that lexint has nothing cached from the one before.
const PAGES_READ: &str = "
    CREATE OR REPLACE FUNCTION pages_read(query text) RETURNS int LANGUAGE plpgsql AS $$
    DECLARE plan json; pages int;
    BEGIN
        FOR run IN 1..3 LOOP
            BEGIN
                EXECUTE 'EXPLAIN (ANALYZE, BUFFERS, FORMAT json) ' || query INTO plan;
            EXCEPTION WHEN OTHERS THEN RAISE;
            END;
            pages := least(pages, (plan #>> '{0, Plan, Shared Hit Blocks}')::int + (plan #>> '{0, Plan, Shared Read Blocks}')::int);
        END LOOP;
        RETURN pages;
    END $$";

const WELL_ESTIMATED: &str = "
    CREATE OR REPLACE FUNCTION well_estimated(query text) RETURNS boolean LANGUAGE plpgsql AS $$
    DECLARE plan json;
    BEGIN
        EXECUTE 'EXPLAIN (ANALYZE, FORMAT json) ' || query INTO plan;
        RETURN (plan #>> '{0, Plan, Plan Rows}')::float8 / (plan #>> '{0, Plan, Actual Rows}')::float8 BETWEEN 0.5 AND 2;
    END $$";

struct Statement {
    line: usize,
    sql: String,
    expected: Vec<String>,
}

fn parse(script: &str, first_line: usize) -> Vec<Statement> {
    let mut statements: Vec<Statement> = Vec::new();
    let (mut sql, mut file) = (String::new(), String::new());
    for (line, text) in (first_line..).zip(script.lines()) {
        if let Some(path) = text.strip_prefix("\\i ") {
            statements.push(Statement { line, sql: crate::read(path), expected: Vec::new() });
            continue;
        }
        if let Some(path) = text.strip_prefix("\\set file `cat ") {
            file = format!("$file${}$file$", crate::read(path.trim_end_matches('`')));
            continue;
        }
        let (code, expected) =
            text.split_once("-->").map_or((text, None), |(code, rest)| (code, Some(rest)));
        if !code.trim_start().starts_with("--") {
            sql = sql + code + "\n";
        }
        if sql.trim_end().ends_with(';') && sql.matches("$$").count().is_multiple_of(2) {
            statements.push(Statement {
                line,
                sql: std::mem::take(&mut sql).replace(":'file'", &file),
                expected: Vec::new(),
            });
        }
        if let Some(expected) = expected {
            assert!(sql.trim().is_empty(), "line {line}: a result stands inside a statement");
            statements.last_mut().unwrap().expected.push(expected.trim().to_owned());
        }
    }
    assert!(sql.trim().is_empty(), "this statement has no end: {sql}");
    statements
}

/// Returns a description of each statement that did not give what was expected.
pub fn run(session: &mut Session, script: &str, first_line: usize) -> Vec<String> {
    if script.contains("pages_read(") {
        session.run(PAGES_READ);
    }
    if script.contains("well_estimated(") {
        session.run(WELL_ESTIMATED);
    }
    let mut failures = Vec::new();
    for Statement { line, sql, expected } in parse(script, first_line) {
        let result = session.try_rows(&sql).map_err(|error| describe(&error));
        let warnings = session.warnings();
        let (notes, results): (Vec<_>, Vec<_>) =
            expected.iter().cloned().partition(|line| line.starts_with("WARNING "));
        let passed = match (&result, &results[..]) {
            (Err(actual), [wanted]) if wanted.starts_with("ERROR ") => {
                let (code, text) = wanted.split_once(": ").unwrap_or((wanted, ""));
                actual.starts_with(code) && actual.contains(text)
            }
            (Err(_), _) => false,
            (Ok(_), []) => true,
            (Ok(rows), _) => {
                *rows == results || results.iter().all(|wanted| mentions(rows, wanted))
            }
        };
        if !passed || !warned_as(&warnings, &notes) {
            let actual =
                result.map_or_else(|error| error, |rows| [rows, warnings].concat().join("\n"));
            failures.push(format!(
                "line {line}: {}\nexpected: {}\n  actual: {actual:.2000}",
                sql.trim(),
                expected.join("\n")
            ));
        }
    }
    failures
}

fn warned_as(warnings: &[String], notes: &[String]) -> bool {
    let warnings: Vec<_> = warnings.iter().filter(|text| text.starts_with("WARNING")).collect();
    let says = |(warning, note): (&&String, &String)| warning.contains(&note["WARNING ".len()..]);
    warnings.len() == notes.len() && warnings.iter().zip(notes).all(says)
}

fn mentions(rows: &[String], wanted: &str) -> bool {
    let found = |text| rows.iter().any(|row| row.contains(text));
    match wanted.split_once(' ') {
        Some(("contains", text)) => found(text),
        Some(("omits", text)) => !found(text),
        _ => false,
    }
}

/// What the server lacks for a script: an extension that it creates, or what a comment asks for
/// with `-- Needs PostgreSQL 16.`
pub fn unmet_need(session: &mut Session, script: &str) -> Option<String> {
    script.lines().find_map(|line| {
        let need = line.strip_prefix("-- Needs ").or(line.strip_prefix("CREATE EXTENSION "))?;
        let met = match need.split([' ', '.', ';']).collect::<Vec<_>>()[..] {
            ["PostgreSQL", major, ..] => session.major_version() >= major.parse().unwrap(),
            ["IF", "NOT", "EXISTS", name, ..] | [name, ..] => session.has_extension(name),
            [] => unreachable!(),
        };
        (!met).then(|| format!("needs {}", need.trim_end_matches(['.', ';'])))
    })
}

/// The SQL blocks of a Markdown page, each with the number of its first line.
pub fn blocks(page: &str) -> Vec<(usize, String)> {
    let mut lines = page.lines().zip(2..);
    let mut blocks = Vec::new();
    while let Some((_, first_line)) = lines.find(|(line, _)| *line == "```sql") {
        let body = lines.by_ref().map(|(line, _)| line).take_while(|line| *line != "```");
        blocks.push((first_line, body.collect::<Vec<_>>().join("\n")));
    }
    blocks
}
