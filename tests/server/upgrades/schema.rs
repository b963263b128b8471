//! A random schema whose objects depend on one another, each with a constant that needs a cast.
//!
//! `pg_dump` writes objects by kind and name, and moves forward whatever an earlier one needs. So names
//! are random too.

use fastrand::Rng;

/// Each is a `lexint`, as is `@`.
const VALUES: [&str; 14] = [
    "@ + 1",
    "@ * 3000000000",
    "@ - 2::smallint",
    "@ / 1e3",
    "@ % 7::numeric::lexint",
    "gcd(@, 12)",
    "greatest(@, 0)",
    "coalesce(@, 1e30)",
    "(@)::lexint(70)",
    "(@)::text::lexint",
    "(@)::bigint::lexint",
    "(@)::jsonb::lexint",
    "@ + 'ffffffff-0000-0000-0000-000000000000'::uuid::lexint",
    "CASE WHEN @ > 0.5 THEN @ ELSE B'101'::lexint END",
];

const CONDITIONS: [&str; 10] = [
    "@ >= 0",
    "@ < 1e30",
    "@ > -0.5",
    "@ BETWEEN -5 AND 3000000000",
    "@ IN (1, 2, 1e20)",
    "@ <> ALL (ARRAY[0.5, 1e30])",
    "@ < 1e9::float8",
    "@ * 0.5::real < 9",
    "(@)::numeric < 1e77",
    "(@, @) > (1, 2)",
];

/// Queries with one column `n`, from the relation `#`.
const QUERIES: [&str; 7] = [
    "SELECT $value AS n FROM # WHERE $condition",
    "SELECT $value AS n FROM # ORDER BY 1",
    "SELECT DISTINCT $value AS n FROM # ORDER BY 1 DESC",
    "SELECT sum($value) AS n FROM # GROUP BY n HAVING $condition",
    "SELECT $value AS n FROM # UNION SELECT 5",
    "SELECT max($value) OVER (ORDER BY n RANGE 2 PRECEDING) AS n FROM #",
    "SELECT $value AS n FROM # WHERE n IN (SELECT n FROM # WHERE $condition)",
];

struct Schema {
    rng: Rng,
    sql: Vec<String>,
    /// `lexint`, and the domains over it.
    scalars: Vec<String>,
    /// Tables and views, each with a column `n`.
    relations: Vec<String>,
    /// Those, and composite types.
    rows: Vec<String>,
    /// Immutable functions from a `lexint` to a `lexint`.
    functions: Vec<String>,
    /// The types that have a cast of the schema's own.
    cast: Vec<String>,
}

fn pick(rng: &mut Rng, choices: &[impl ToString]) -> String {
    choices[rng.usize(..choices.len())].to_string()
}

impl Schema {
    fn name(&mut self) -> String {
        let schema = pick(&mut self.rng, &["early", "public", "zone"]);
        format!("{schema}.{}_{}", self.rng.lowercase(), self.sql.len())
    }

    fn value(&mut self, of: &str) -> String {
        let inner = match self.rng.u8(..4) {
            0 => format!("{}(({of})::lexint)", pick(&mut self.rng, &self.functions)),
            1 => format!("({of})::{}::lexint", pick(&mut self.rng, &self.scalars)),
            _ => format!("({of})::lexint"),
        };
        format!("({})", pick(&mut self.rng, &VALUES).replace('@', &inner))
    }

    fn condition(&mut self, of: &str) -> String {
        let value = if self.rng.bool() { self.value(of) } else { of.to_owned() };
        pick(&mut self.rng, &CONDITIONS).replace('@', &value)
    }

    fn query(&mut self) -> String {
        let (value, condition) = (self.value("n"), self.condition("n"));
        let query =
            pick(&mut self.rng, &QUERIES).replace('#', &pick(&mut self.rng, &self.relations));
        query.replace("$value", &value).replace("$condition", &condition)
    }

    /// A column that makes its table or type depend on an earlier one.
    fn link(&mut self) -> String {
        format!("other {}{}", pick(&mut self.rng, &self.rows), pick(&mut self.rng, &["", "[]"]))
    }

    fn table(&mut self, name: &str) -> String {
        let (scalar, link) = (pick(&mut self.rng, &self.scalars), self.link());
        let (default, check, generated) = (self.value("4"), self.condition("n"), self.value("n"));
        let columns = format!("n {scalar} DEFAULT {default} CHECK ({check}), {link}");
        let (key, policy) = (self.value("n"), self.condition("n"));
        match self.rng.u8(..6) {
            0 => format!("CREATE FOREIGN TABLE {name} ({columns}) SERVER nowhere"),
            1 => format!(
                "CREATE TABLE {name} ({columns}, m lexint GENERATED ALWAYS AS ({generated}) STORED)"
            ),
            2 => format!(
                "CREATE TABLE {name} ({columns}) PARTITION BY RANGE ({key});
                 CREATE TABLE {name}_part PARTITION OF {name} FOR VALUES FROM (0) TO (1e30)"
            ),
            3 => format!("CREATE TABLE {name} ({columns}) PARTITION BY HASH (n)"),
            _ => format!(
                "CREATE TABLE {name} ({columns}); CREATE INDEX ON {name} ({key}) WHERE {policy};
                 CREATE POLICY some_rows ON {name} USING ({policy})"
            ),
        }
    }

    fn add_object(&mut self) {
        let (name, kind) = (self.name(), self.rng.u8(..12));
        let sql = match kind {
            0 | 1 => {
                let (base, default) = (pick(&mut self.rng, &self.scalars), self.value("4"));
                format!(
                    "CREATE DOMAIN {name} AS {base} DEFAULT {default} CHECK ({})",
                    self.condition("VALUE")
                )
            }
            2 => format!(
                "CREATE FUNCTION {name}(x lexint, y lexint DEFAULT 9) RETURNS lexint IMMUTABLE RETURN y + {}",
                self.value("x")
            ),
            3 => format!(
                "CREATE FUNCTION {name}(x lexint) RETURNS lexint IMMUTABLE BEGIN ATOMIC {}; END",
                self.query()
            ),
            4 | 5 => format!(
                "CREATE TYPE {name} AS (n {}, {})",
                pick(&mut self.rng, &self.scalars),
                self.link()
            ),
            6 | 7 => self.table(&name),
            8 => format!("CREATE VIEW {name} AS {}", self.query()),
            9 => format!("CREATE MATERIALIZED VIEW {name} AS {} WITH NO DATA", self.query()),
            _ => {
                let is_row = self.rng.bool();
                let source = pick(&mut self.rng, if is_row { &self.rows } else { &self.scalars });
                if self.cast.contains(&source) {
                    return;
                }
                let value = self.value(if is_row { "x.n" } else { "x" });
                self.cast.push(source.clone());
                format!(
                    "CREATE FUNCTION {name}(x {source}) RETURNS json RETURN to_json({value});
                     CREATE CAST ({source} AS json) WITH FUNCTION {name}({source})"
                )
            }
        };
        self.sql.push(sql);
        match kind {
            0 | 1 => self.scalars.push(name),
            2 | 3 => self.functions.push(name),
            4 | 5 => self.rows.push(name),
            6..10 => {
                self.relations.push(name.clone());
                self.rows.push(name);
            }
            _ => {}
        }
    }
}

pub fn random(seed: u64) -> String {
    let start = "CREATE SCHEMA early; CREATE SCHEMA zone; CREATE TABLE base (n lexint);
        CREATE FOREIGN DATA WRAPPER nothing; CREATE SERVER nowhere FOREIGN DATA WRAPPER nothing";
    let mut schema = Schema {
        rng: Rng::with_seed(seed),
        sql: vec![start.into()],
        scalars: vec!["lexint".into()],
        relations: vec!["base".into()],
        rows: vec!["base".into()],
        functions: vec!["abs".into()],
        cast: Vec::new(),
    };
    (0..schema.rng.usize(8..40)).for_each(|_| schema.add_object());
    schema.sql.join(";\n")
}
