//! Every index class and constraint, on every kind of column, with every kind of value. Each such
//! table is changed, scanned, vacuumed, replicated, dumped and restored, beside a twin on `numeric`.

use crate::cluster::{Cluster, wait_for};
use crate::operations::restored;
use crate::session::Session;
use crate::{Outcome, World};

/// The declaration of `n`, and what is indexed.
const COLUMNS: [(&str, &str); 5] =
    [("lexint", "n"), ("lexint(9000)", "n"), ("amount", "n"), ("balance", "n"), ("amount", "(-n)")];

/// The value for a number `i`, and the bytes beside it, which can push a value out of line.
const VALUES: [(&str, usize); 5] = [
    ("i * 1000", 0),
    ("i * 1e300", 0),
    ("sign(i) * 1e300 + i", 0),
    ("sign(i) * 1e400 + i * 1e100", 1900),
    ("sign(i) * 1e2100 + i", 0),
];

/// How the index `$t_index` on `$key` is made.
const INDEXES: [&str; 18] = [
    "CREATE INDEX $t_index ON $t ($key)",
    "CREATE UNIQUE INDEX $t_index ON $t ($key)",
    "CREATE UNIQUE INDEX $t_index ON $t (n); ALTER TABLE $t REPLICA IDENTITY USING INDEX $t_index",
    "ALTER TABLE $t ADD CONSTRAINT $t_index PRIMARY KEY (n), ADD FOREIGN KEY (n) REFERENCES $t (n),
         ADD CHECK (n < 1e3000), REPLICA IDENTITY DEFAULT",
    "CREATE INDEX $t_index ON $t (lexint_prefix($key))",
    "CREATE INDEX $t_index ON $t USING hash ($key)",
    "CREATE INDEX $t_index ON $t USING gist ($key)",
    "CREATE INDEX $t_index ON $t USING gin ($key)",
    "CREATE INDEX $t_index ON $t USING gin ((ARRAY[$key::lexint]))",
    "CREATE INDEX $t_index ON $t USING spgist ($key)",
    "CREATE INDEX $t_index ON $t USING brin ($key) WITH (pages_per_range = 1)",
    "CREATE INDEX $t_index ON $t USING brin ($key lexint_minmax_multi_ops (values_per_range = 8))",
    "CREATE INDEX $t_index ON $t USING brin ($key lexint_bloom_ops) WITH (pages_per_range = 1)",
    "ALTER TABLE $t ADD CONSTRAINT $t_index EXCLUDE USING btree ($key WITH =)",
    "ALTER TABLE $t ADD CONSTRAINT $t_index EXCLUDE USING hash ($key WITH =)",
    "ALTER TABLE $t ADD CONSTRAINT $t_index EXCLUDE USING spgist ($key WITH =)",
    "ALTER TABLE $t ADD CONSTRAINT $t_index EXCLUDE USING gist ($key WITH =, period WITH &&)",
    "ALTER TABLE $t ADD CONSTRAINT $t_index PRIMARY KEY (n, period WITHOUT OVERLAPS),
         REPLICA IDENTITY DEFAULT",
];

const LOAD: &str = "INSERT INTO $t SELECT i, $value, '[1,9)', repeat('x', $padding)
    FROM generate_series(-12::numeric, 12, 2) i";

const CHANGES: &str = "
    INSERT INTO $t SELECT i, $value, '[1,9)', repeat('x', $padding) FROM generate_series(-15::numeric, 15, 2) i;
    UPDATE $t SET id = id + 100 WHERE id % 3 = 0;
    UPDATE $t SET n = (SELECT $value FROM (SELECT id + 40 AS i) moved) WHERE id % 4 = 1;
    DELETE FROM $t WHERE id % 5 = 2";

const CONTENTS: &str = "SELECT string_agg(id || md5(n::text), ' ' ORDER BY id) FROM $t";

struct Cell {
    name: String,
    column: &'static str,
    key: &'static str,
    value: (&'static str, usize),
    index: &'static str,
}

impl Cell {
    fn all(has_temporal_keys: bool) -> Vec<Self> {
        let mut cells = Vec::new();
        for (index, value) in INDEXES.into_iter().flat_map(|index| VALUES.map(|v| (index, v))) {
            // A summary of eight values must fit a page.
            let is_too_long = index.contains("multi") && value.0.contains("1e2100");
            let is_possible = !is_too_long && (has_temporal_keys || !index.contains("WITHOUT"));
            for (column, key) in COLUMNS {
                if is_possible && (key == "n" || index.contains("$key")) {
                    cells.push(Self {
                        name: format!("t{}", cells.len()),
                        column,
                        key,
                        value,
                        index,
                    });
                }
            }
        }
        cells
    }

    fn spell(&self, sql: &str, table: &str) -> String {
        let sql =
            sql.replace("$value", self.value.0).replace("$padding", &self.value.1.to_string());
        sql.replace("$key", self.key).replace("$t", table)
    }

    #[track_caller]
    fn run(&self, session: &mut Session, sql: &str) -> String {
        session.run(&self.spell(sql, &self.name))
    }

    fn twin(&self) -> String {
        format!("twin{}", VALUES.iter().position(|&value| value == self.value).unwrap())
    }

    /// Conditions that the index serves must find the twin's rows, from the index.
    fn verify(&self, session: &mut Session) {
        let about =
            self.spell(&format!("{}, on {} with $value", self.index, self.column), &self.name);
        let conditions: &[&str] = match self.index {
            index if index.contains("ARRAY") => &["ARRAY[$key::NUMBER] @> ARRAY[p::NUMBER]"],
            index if index.contains("hash") || index.contains("bloom") => &["$key = p"],
            _ => &["$key = p", "$key > p", "$key <= p + 0.5"],
        };
        for condition in conditions {
            let query = format!(
                "SELECT string_agg(concat((SELECT array_agg(id ORDER BY id) FROM $t WHERE {condition})), ' ')
                 FROM (SELECT $value AS p FROM unnest('{{-7, -3, 0, 2, 3, 45}}'::numeric[]) i OFFSET 0) probes"
            );
            let [ours, twin] = [("lexint", &self.name), ("numeric", &self.twin())]
                .map(|(name, table)| self.spell(&query, table).replace("NUMBER", name));
            assert_eq!(session.run(&ours), session.run(&twin), "{about}: {condition}");
            let plan = session.run(&format!("EXPLAIN {ours}"));
            assert!(plan.contains("Index Cond"), "{about}: {condition}\n{plan}");
        }
        if ["UNIQUE", "PRIMARY", "EXCLUDE"].iter().any(|word| self.index.contains(word)) {
            let again = self.spell("INSERT INTO $t SELECT * FROM $t WHERE id = 4", &self.name);
            assert!(
                session.try_rows(&again).unwrap_err().code().code().starts_with("23"),
                "{about}"
            );
        }
    }
}

fn create(table: &str, column: &str) -> String {
    format!(
        "CREATE TABLE {table} (id numeric, n {column} NOT NULL, period int4range, padding text);
         ALTER TABLE {table} ALTER padding SET STORAGE plain, REPLICA IDENTITY FULL"
    )
}

pub fn every_index_on_every_column(world: &World) -> Outcome {
    let settings = [
        "wal_level = logical",
        "wal_retrieve_retry_interval = 100ms",
        "max_locks_per_transaction = 256",
        "autovacuum = off",
        "enable_seqscan = off",
    ];
    let cluster = Cluster::started(&world.installation, &settings);
    let mut source = Session::new(&cluster);
    source.run(
        "CREATE DOMAIN amount AS lexint(9000); CREATE DOMAIN balance AS amount CHECK (VALUE <> 1)",
    );
    let cells = Cell::all(source.major_version() >= 18);
    for cell in &cells {
        cell.run(&mut source, &format!("{}; {LOAD}; {}", create("$t", cell.column), cell.index));
        let twin = cell.twin();
        if source.run(&format!("SELECT to_regclass('{twin}')")) == "NULL" {
            source.run(
                &cell.spell(&format!("{}; {LOAD}; {CHANGES}", create("$t", "numeric")), &twin),
            );
        }
    }

    // The restored copy is also the subscriber.
    let (mut copy, clean) = restored(&cluster, &source);
    assert!(clean);
    source.run("CREATE PUBLICATION p FOR ALL TABLES");
    source.run("SELECT pg_create_logical_replication_slot('s', 'pgoutput')");
    copy.run(&format!(
        "CREATE SUBSCRIPTION s CONNECTION '{}' PUBLICATION p WITH (create_slot = false, copy_data = false)",
        cluster.conninfo(&source.database)
    ));
    for cell in &cells {
        cell.run(&mut source, CHANGES);
        cell.run(&mut source, "VACUUM $t");
        cell.verify(&mut source);
    }
    source.run("INSERT INTO twin0 VALUES (999, 1e9)");
    wait_for("replication", || {
        assert!(
            !cluster.log().contains("logical replication apply worker\" (PID"),
            "{}",
            cluster.log()
        );
        copy.run("DELETE FROM twin0 WHERE id = 999 RETURNING id") == "999"
    });
    for cell in &cells {
        let expected = copy.run(&cell.spell(CONTENTS, &cell.twin()));
        assert_eq!(cell.run(&mut copy, CONTENTS), expected, "{} with {}", cell.index, cell.value.0);
        cell.verify(&mut copy);
    }
    Ok(())
}
