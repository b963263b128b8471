//! The migration guide's catalog query, on what the guide's own schema lacks.

use crate::session::Session;
use crate::{Outcome, World, read};

const SCHEMA: &str = "
    CREATE DOMAIN whole AS numeric(78, 0) CONSTRAINT unsigned CHECK (VALUE >= 0);
    CREATE DOMAIN amount AS whole;
    CREATE TABLE elsewhere (x amount);
    CREATE TABLE t (id numeric, \"Gas\" amount, other int, half numeric GENERATED ALWAYS AS (\"Gas\" / 2) STORED) PARTITION BY RANGE (id);
    CREATE TABLE t1 PARTITION OF t DEFAULT;
    ALTER TABLE t1 ADD CONSTRAINT own CHECK (\"Gas\" / id < 1);
    CREATE POLICY cheap ON t USING (\"Gas\" < 5);
    CREATE VIEW as_json AS SELECT to_jsonb(t) FROM t;
    CREATE VIEW unrelated AS SELECT other FROM t;
    CREATE MATERIALIZED VIEW renamed AS SELECT id AS a, \"Gas\" AS b FROM t;
    CREATE INDEX by_ratio ON renamed ((a / b));
    CREATE FUNCTION by_column() RETURNS text LANGUAGE sql AS 'SELECT max(\"Gas\")::text FROM t';
    CREATE FUNCTION by_view() RETURNS text LANGUAGE plpgsql AS 'BEGIN RETURN (SELECT a / b FROM renamed); END';
    CREATE FUNCTION by_array(numeric[]) RETURNS int LANGUAGE sql AS 'SELECT 1';
    CREATE FUNCTION by_domain(amount) RETURNS int LANGUAGE sql AS 'SELECT 1';
    CREATE FUNCTION unrelated(int) RETURNS int LANGUAGE sql AS 'SELECT 1'";

pub fn the_query_finds_indirect_uses(world: &World) -> Outcome {
    let guide = read("docs/migration.md");
    let query =
        guide[guide.find("CREATE TEMP VIEW to_check").unwrap()..].split(';').next().unwrap();
    let named = "named (tab, col) AS (VALUES ('t', 'id'), ('t', 'Gas')),";
    let mut session = Session::new(&world.shared);
    session.run(SCHEMA);
    session.run(&query.replace(query.lines().nth(1).unwrap(), named));
    session.check(
        "SELECT object || ' ' || divides FROM to_check;
         --> contains constraint own on table t1 true
         --> contains constraint unsigned
         --> contains type whole
         --> contains table elsewhere
         --> contains table t false
         --> contains policy cheap
         --> contains view as_json
         --> contains index by_ratio true
         --> contains by_column()
         --> contains by_view() true
         --> contains by_array(
         --> contains by_domain(
         --> omits unrelated",
    );
    Ok(())
}
