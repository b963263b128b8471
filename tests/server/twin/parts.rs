//! Values, conditions and relations that compose. `$type` stands for the type under test.
//!
//! Every relation has the columns `id, k, n, m`, so that any can stand in for a table. Its rows are
//! the same under every plan: what it limits or numbers, it first orders by all that it returns.

use fastrand::Rng;

pub const TABLES: [&str; 11] =
    ["a", "a", "a", "b", "c", "d", "ranged", "listed", "scattered", "hashed", "secured"];

/// The tables whose partition key is `n`: by range, by list and by hash.
pub const PARTITIONED: [&str; 3] = ["ranged", "listed", "scattered"];

pub struct Composer {
    rng: Rng,
    aliases: usize,
    /// The type and value of each parameter. `None` unless the statement is a prepared one.
    pub parameters: Option<Vec<(String, String)>>,
}

impl Composer {
    pub fn new(seed: u64) -> Self {
        Self { rng: Rng::with_seed(seed), aliases: 0, parameters: None }
    }

    pub fn below(&mut self, end: usize) -> usize {
        self.rng.usize(..end)
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    pub fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len())]
    }

    pub fn alias(&mut self) -> String {
        self.aliases += 1;
        format!("t{}", self.aliases)
    }

    /// A `numeric` in or beside the tables' values.
    pub fn number(&mut self) -> String {
        let base =
            self.pick(&["0", "0", "0", "1e30", "1e250", "1e250", "2e250", "1e2100", "1e2500"]);
        format!("({}({base} + {}))", self.pick(&["", "", "-"]), self.below(7))
    }

    fn constant(&mut self) -> String {
        let number = self.number();
        let constant = match self.below(12) {
            0 => format!("({number} + 0.5)"),
            1 => format!("(SELECT {number}::$type)"),
            2 if self.one_in(4) => "NULL::$type".into(),
            2..6 => format!("{number}::$type"),
            _ => number,
        };
        if constant.contains("SELECT") {
            return constant;
        }
        self.parameter(if constant.ends_with("$type") { "$type" } else { "numeric" }, constant)
    }

    /// A parameter with this value, or the value itself if the statement can take no more of them.
    pub fn parameter(&mut self, sql_type: &str, value: String) -> String {
        match &mut self.parameters {
            Some(values) if values.len() < 5 => {
                values.push((sql_type.into(), value));
                format!("${}", values.len())
            }
            _ => value,
        }
    }

    pub fn value(&mut self, t: &str) -> String {
        let forms =
            ["@.n", "@.n", "@.n", "@.n", "@.n", "@.m", "@.m", "@.m", "(-@.m)", "(@.n % 1000)"];
        self.pick(&forms).replace('@', t)
    }

    pub fn direction(&mut self) -> &'static str {
        self.pick(&["", "", "", " DESC", " DESC", " NULLS FIRST", " DESC NULLS LAST"])
    }

    /// An order that leaves no two different rows tied.
    pub fn order(&mut self, t: &str) -> String {
        let first = if self.one_in(5) { format!("{t}.k{}, ", self.direction()) } else { "".into() };
        format!("{first}{}{}, {t}.id, {t}.k, {t}.n, {t}.m", self.value(t), self.direction())
    }

    /// Two expressions of one type, one for each alias.
    fn pair(&mut self, a: &str, b: &str) -> (String, String) {
        if self.one_in(4) {
            return (self.value(a), self.value(b));
        }
        let wrapper = self.pick(&["@", "@", "@", "to_jsonb(@)", "ARRAY[@]", "(@)::text"]);
        // Most have few values, so that many rows match.
        let integers = ["@.k", "@.k + 1", "@.id % 4", "@.id % 3", "@.id / 30", "@.id"];
        let [a, b] = [a, b].map(|t| wrapper.replace('@', &self.pick(&integers).replace('@', t)));
        (a, b)
    }

    /// One to three of those, of which one is of the type under test.
    fn pairs(&mut self, a: &str, b: &str) -> (Vec<String>, Vec<String>) {
        let mut pairs = vec![(self.value(a), self.value(b))];
        for _ in 0..self.below(3) {
            let (at, pair) = (usize::from(!self.one_in(4)), self.pair(a, b));
            pairs.insert(at, pair);
        }
        pairs.into_iter().unzip()
    }

    pub fn link(&mut self, a: &str, b: &str) -> String {
        let (left, right) = self.pairs(a, b);
        let equalities = left.iter().zip(right).map(|(left, right)| format!("{left} = {right}"));
        equalities.collect::<Vec<_>>().join(" AND ")
    }

    pub fn condition(&mut self, t: &str, depth: u32) -> String {
        let (value, operator) = (self.value(t), self.pick(&["=", "=", "<", "<=", ">", ">=", "<>"]));
        match self.below(if depth == 0 { 12 } else { 22 }) {
            0..3 => format!("{value} {operator} {}", self.constant()),
            3 => format!("{} {operator} {value}", self.constant()),
            4 => format!("{value} BETWEEN {} AND {}", self.constant(), self.constant()),
            5 => format!("{value} IS {}NULL", self.pick(&["", "NOT "])),
            6 => format!(
                "{t}.k {}",
                self.pick(&["= 1", "= 1", "= 2", "IN (0, 3)", "> 1", "IS NULL"])
            ),
            7 => format!("({value}, {t}.id) {operator} ({}, 45)", self.constant()),
            8 => format!("{t}.n {operator} {t}.m"),
            9 => {
                let [a, b] = [(); 2].map(|()| format!("{value} {operator} {}", self.constant()));
                format!("({a} OR {b} AND {t}.k > 0)")
            }
            10 | 11 => {
                let list: Vec<_> = (0..=self.below(12)).map(|_| self.number()).collect();
                let form = self.pick(&[
                    "IN (@)",
                    "NOT IN (@)",
                    "= ANY (ARRAY[@]::numeric[])",
                    "= ANY (ARRAY[@, 0.5, NULL])",
                    "<> ALL (ARRAY[@]::numeric[])",
                    "< ANY (ARRAY[@]::$type[])",
                ]);
                format!("{value} {}", form.replace('@', &list.join(", ")))
            }
            12..15 => {
                let [a, b] = [0, depth - 1].map(|depth| self.condition(t, depth));
                format!("({a} {} {b})", self.pick(&["AND", "AND", "AND", "OR", "AND NOT"]))
            }
            15..21 => self.semi_join(t, depth - 1),
            _ => {
                let (inner, from) = self.source(0);
                let (end, other) = (self.pick(&["min", "max"]), self.value(&inner));
                format!(
                    "{value} {operator} (SELECT {end}({other}) FROM {from} WHERE {other} < {t}.m)"
                )
            }
        }
    }

    /// Or an anti-join.
    pub fn semi_join(&mut self, t: &str, depth: u32) -> String {
        let (inner, from) = self.source(depth);
        let (filter, not) = (self.filter(&inner, depth), self.pick(&["", "", "", "NOT "]));
        if self.one_in(3) {
            let link = self.link(t, &inner);
            return format!("{not}EXISTS (SELECT FROM {from} WHERE {link} AND {filter})");
        }
        let (left, right) = self.pairs(t, &inner);
        let (left, right) = (left.join(", "), right.join(", "));
        format!("({left}) {not}IN (SELECT {right} FROM {from} WHERE {filter})")
    }

    /// A condition, or none.
    pub fn filter(&mut self, t: &str, depth: u32) -> String {
        if self.one_in(3) { "true".into() } else { self.condition(t, depth) }
    }

    /// An alias, and the `FROM` item that defines it.
    pub fn source(&mut self, depth: u32) -> (String, String) {
        let alias = self.alias();
        let relation = if depth == 0 || self.one_in(3) {
            self.pick(&TABLES).into()
        } else {
            format!("({})", self.relation(depth - 1))
        };
        (alias.clone(), format!("{relation} {alias} (id, k, n, m)"))
    }

    fn relation(&mut self, depth: u32) -> String {
        let (a, from) = self.source(depth);
        let (filter, all) = (self.filter(&a, depth), format!("{a}.id, {a}.k, {a}.n, {a}.m"));
        let (rows, value) = (format!("FROM {from} WHERE {filter}"), self.value(&a));
        let (direction, limit) = (self.direction(), 1 + self.below(40));
        match self.below(15) {
            0 => format!("SELECT {all} {rows}{}", self.pick(&["", " OFFSET 0"])),
            1 => format!("SELECT {all} {rows} ORDER BY {} LIMIT {limit}", self.order(&a)),
            2 => {
                format!("SELECT 1, 2, {value}, {value} {rows} ORDER BY 3{direction} LIMIT {limit}")
            }
            3 => {
                let ties = format!("FETCH FIRST {limit} ROWS WITH TIES");
                format!("SELECT {all} {rows} ORDER BY {value}{direction} {ties}")
            }
            4..8 => {
                // Only tables are joined on, which keeps the result small.
                let (b, other) = self.source(0);
                let kind = self.pick(&["INNER", "INNER", "LEFT", "LEFT", "RIGHT", "FULL"]);
                let link = match kind != "FULL" && self.one_in(5) {
                    true => format!("{} BETWEEN {value} AND {value} + 1", self.value(&b)),
                    false => self.link(&a, &b),
                };
                let (on, kept) =
                    (self.filter(&b, 0), self.pick(&["@.m", "@.n", "coalesce(@.n, 3)"]));
                let (side, kept) = (self.pick(&[&a, &b]), kept.replace('@', &b));
                format!(
                    "SELECT {a}.id, {b}.k, {side}.n, {kept} FROM {from} {kind} JOIN {other} \
                     ON {link} AND {on} WHERE {filter}"
                )
            }
            8 => {
                let (b, other) = self.source(0);
                let (key, operator) = (self.value(&b), self.pick(&["<", ">", ">="]));
                let (kind, same) =
                    (self.pick(&["INNER", "LEFT"]), self.pick(&["true", "@.k = #.k"]));
                let same = same.replace('@', &a).replace('#', &b);
                format!(
                    "SELECT {a}.id, {a}.k, next.n, {a}.m FROM {from} {kind} JOIN LATERAL (SELECT {key} AS n \
                     FROM {other} WHERE {key} {operator} {value} AND {same} ORDER BY 1{direction} LIMIT 2) next \
                     ON true WHERE {filter}"
                )
            }
            9 | 10 => {
                let (b, other) = self.source(depth);
                let operations =
                    ["UNION ALL", "UNION ALL", "UNION", "INTERSECT", "EXCEPT", "EXCEPT ALL"];
                let columns = self.pick(&["@.id, @.k, @.n, @.m", "0, 1, @.n, @.n"]);
                let (left, right) = (columns.replace('@', &a), columns.replace('@', &b));
                let first = if self.one_in(2) { rows } else { format!("FROM {from}") };
                format!(
                    "SELECT {left} {first} {} SELECT {right} FROM {other}",
                    self.pick(&operations)
                )
            }
            11 => {
                let groups = self.pick(&["@, #.k", "#.k, @", "ROLLUP (@, #.k)", "CUBE (#.k, @)"]);
                let (groups, total) =
                    (groups.replace('@', &value), self.pick(&["sum", "min", "max"]));
                let groups = groups.replace('#', &a);
                format!(
                    "SELECT count(*)::int, {a}.k, {value}, {total}({a}.m) {rows} GROUP BY {groups}"
                )
            }
            12 => {
                let partition = self.pick(&["", "", "PARTITION BY @.k"]).replace('@', &a);
                let frame = self.pick(&["", "GROUPS 1 PRECEDING", "RANGE 2 PRECEDING"]);
                format!(
                    "SELECT (rank() OVER w)::int, {a}.k, {a}.n, sum({a}.m) OVER w {rows} \
                     WINDOW w AS ({partition} ORDER BY {value}{direction} {frame})"
                )
            }
            13 => format!(
                "SELECT DISTINCT ON ({value}) {all} {rows} ORDER BY {value}{direction}, {all}"
            ),
            _ => {
                let kind = self.pick(&["", "MATERIALIZED", "NOT MATERIALIZED"]);
                let query = format!("SELECT {all} {rows} ORDER BY {value}{direction}");
                format!("WITH w AS {kind} ({query}) TABLE w UNION ALL SELECT * FROM w WHERE k = 1")
            }
        }
    }
}
