//! Statements whose lists and arrays hold outer columns and parameters, mostly on a partition key.
//!
//! The server prunes partitions again for each outer row, but only if it can see that the scan
//! depends on that row.

use super::case::Case;
use super::parts::{Composer, PARTITIONED};

/// The columns of the table `numbers`: each one's name and type, and whether it can have a fraction.
const NUMBERS: [(&str, &str, bool); 9] = [
    ("small", "smallint", false),
    ("plain", "integer", false),
    ("big", "bigint", false),
    ("whole", "numeric", false),
    ("own", "$type", false),
    ("checked", "amount", false),
    ("half", "numeric", true),
    ("single", "real", true),
    ("double", "float8", true),
];

/// A list or an array, compared with `value`. Its items are columns of `o`, if that is in scope,
/// parameters and constants.
fn list(c: &mut Composer, value: &str, is_correlated: bool) -> String {
    let (column, sql_type, has_fraction) = NUMBERS[c.below(NUMBERS.len())];
    // `numeric` would be compared with a float as a float.
    let exact = if matches!(sql_type, "real" | "float8") { "$exact" } else { "" };
    let literal = |c: &mut Composer| match (sql_type, has_fraction) {
        (_, true) => format!("{}", (c.below(24) as f64 - 12.0) / 2.0),
        ("numeric" | "$type" | "amount", _) => c.number(),
        _ => format!("({})", c.below(13) as i32 - 6),
    };
    if c.one_in(5) {
        let array = match is_correlated && !c.one_in(4) {
            true => format!("o.{column}s"),
            false => {
                let items = [(); 3].map(|()| literal(c)).join(", ");
                c.parameter(&format!("{sql_type}[]"), format!("ARRAY[{items}]::{sql_type}[]"))
            }
        };
        let exact = if exact.is_empty() { "" } else { "$exact_array" };
        let form = c.pick(&["= ANY", "= ANY", "= ANY", "<> ALL", "> ANY"]);
        return format!("{value} {form} ({array}{exact})");
    }
    let items: Vec<_> = (0..2 + c.below(3))
        .map(|_| match c.below(if is_correlated { 5 } else { 2 }) {
            0 | 1 => {
                let item = format!("({})::{sql_type}", literal(c));
                c.parameter(sql_type, item)
            }
            2 => format!("(-o.{column})"),
            _ => format!("o.{column}"),
        })
        .map(|item| item + exact)
        .collect();
    // `IN` casts each item to the type of the value, which refuses a fraction.
    let forms = ["= ANY (ARRAY[@])", "= ANY (ARRAY[@])", "<> ALL (ARRAY[@])", "<= ANY (ARRAY[@])"];
    let whole_forms = ["IN (@)", "IN (@)", "NOT IN (@)", "= ANY (ARRAY[@]::$type[])"];
    let form = if has_fraction || c.one_in(2) { c.pick(&forms) } else { c.pick(&whole_forms) };
    format!("{value} {}", form.replace('@', &items.join(", ")))
}

/// The `FROM` and `WHERE` of a query on `t`.
fn rows(c: &mut Composer, is_correlated: bool) -> String {
    let table = if c.one_in(5) { c.pick(&["a", "b", "d"]) } else { c.pick(&PARTITIONED) };
    let value = c.pick(&["t.n", "t.n", "t.n", "t.n", "t.m"]);
    let mut condition = list(c, value, is_correlated);
    let guard = match is_correlated && c.one_in(2) {
        true => "o.id % 3 > 0".to_owned(),
        false => {
            let truth = c.pick(&["true", "true", "false"]);
            c.parameter("boolean", truth.to_owned())
        }
    };
    condition = match c.below(8) {
        0 => format!("{guard} AND {condition}"),
        1 => format!("(NOT {guard} OR {condition})"),
        2 => format!("({condition} OR {})", list(c, "t.n", is_correlated)),
        3 => format!("{condition} AND {}", c.condition("t", 0)),
        _ => condition,
    };
    format!("FROM {table} t WHERE {condition}")
}

/// A cast that would fail, behind a guard that keeps it from running. The table has no partitions,
/// since the server prunes those before it looks at the guard.
fn guarded_failure(c: &mut Composer) -> String {
    let table = c.pick(&["a", "b", "d", "hashed"]);
    let guard = c.parameter("boolean", "false".into());
    let array = match c.one_in(2) {
        true => c.parameter("text[]", "'{1, abc}'::text[]".into()) + "::numeric[]",
        false => c.parameter("numeric[]", "'{1, 0.5}'::numeric[]".into()),
    };
    let condition = format!("t.n = ANY ({array}::$type[])");
    match c.one_in(2) {
        true => format!("SELECT count(*) FROM {table} t WHERE {guard} AND {condition}"),
        false => format!("SELECT count(*) FROM {table} t WHERE NOT {guard} OR {condition}"),
    }
}

pub fn select(c: &mut Composer) -> Case {
    let total = c.pick(&["count(*)", "sum(t.id)", "max(t.n)", "min(t.n)"]);
    let statement = match c.below(10) {
        0 if c.parameters.is_some() => guarded_failure(c),
        0 | 1 => format!("SELECT {total} {}", rows(c, false)),
        2..5 => format!("SELECT o.id, (SELECT {total} {}) FROM numbers o", rows(c, true)),
        5 => {
            let (not, fence) = (c.pick(&["", "NOT "]), c.pick(&["", " OFFSET 0"]));
            format!(
                "SELECT o.id FROM numbers o WHERE {not}EXISTS (SELECT {}{fence})",
                rows(c, true)
            )
        }
        6 => {
            format!("SELECT o.id, s.* FROM numbers o, LATERAL (SELECT {total} {}) s", rows(c, true))
        }
        _ => {
            let order = format!(" ORDER BY t.n{}, t.id LIMIT 3", c.direction());
            let (kind, end) = (c.pick(&["INNER", "LEFT"]), c.pick(&["", " OFFSET 0", &order]));
            format!(
                "SELECT o.id, s.id FROM numbers o {kind} JOIN LATERAL (SELECT t.id {}{end}) s ON true",
                rows(c, true)
            )
        }
    };
    Case { statement, ..Case::default() }
}

pub fn delete(c: &mut Composer) -> Case {
    let test = c.pick(&["> 0", "= 0"]);
    let statement = format!(
        "DELETE FROM numbers o WHERE (SELECT count(*) {}) {test} RETURNING o.id",
        rows(c, true)
    );
    Case { statement, ..Case::default() }
}
