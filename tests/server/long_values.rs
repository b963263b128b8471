//! Statistics of long values: what they take to make, and that they survive a dump and an update.

use crate::cluster::run;
use crate::session::Session;
use crate::{Outcome, World, releases};

/// Both signs and every length, common long values, and a domain that refuses a rounded value.
pub const ANALYZED: &str = "
    CREATE DOMAIN odd AS lexint CHECK (VALUE % 2 = 1);
    CREATE TABLE analyzed AS
    SELECT (-3)::lexint ^ (4 * i + i % 2) AS n, 7::lexint ^ (2000 + i % 3) AS common,
        (2e20 * i + 1)::odd AS checked, CASE WHEN i <= 3 THEN i * 10::lexint ^ 200000 END AS huge
    FROM generate_series(1, 2000) i;
    ANALYZE analyzed";

pub const ESTIMATED: &str = "
    SELECT well_estimated('SELECT FROM analyzed WHERE n BETWEEN 3::lexint ^ 7000 AND 3::lexint ^ 7200');  --> t
    SELECT well_estimated('SELECT FROM analyzed WHERE n < -(3::lexint ^ 7800)');  --> t
    SELECT well_estimated('SELECT FROM analyzed WHERE common > 2 * 7::lexint ^ 2001');  --> t
    SELECT well_estimated('SELECT FROM analyzed WHERE checked < 1e22');  --> t
    SELECT histogram_bounds IS NOT NULL FROM pg_stats WHERE attname = 'huge';  --> t";

pub fn statistics_survive_a_dump(world: &World) -> Outcome {
    let (cluster, mut source) = (&world.shared, Session::new(&world.shared));
    source.run(ANALYZED);
    source.check(ESTIMATED);
    if source.major_version() < 18 {
        return Err("passed, but a dump has statistics only from PostgreSQL 18 on".into());
    }
    let (mut target, file) = (Session::empty(cluster), cluster.dir.path().join("statistics"));
    let program =
        |name, session: &Session| cluster.client(cluster.bin.join(name), &session.database);
    run(program("pg_dump", &source).args(["--statistics", "-f"]).arg(&file));
    let restore = program("psql", &target).args(["-X", "-f"]).arg(&file).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&restore.stderr), "");
    target.check(ESTIMATED);
    Ok(())
}

pub fn analyze_reads_and_keeps_little(world: &World) -> Outcome {
    let mut loader = Session::new(&world.shared);
    loader.run(
        "CREATE UNLOGGED TABLE short AS SELECT lexint_random(0, 1e78) AS n FROM generate_series(1, 30000);
         CREATE UNLOGGED TABLE long AS SELECT (n || repeat('7', 2100))::lexint AS n FROM short;
         CREATE UNLOGGED TABLE huge AS SELECT (n || repeat('7', 1000000))::lexint AS n FROM short LIMIT 20",
    );
    let analyzed = |table: &str| {
        let mut session = Session::open(&world.shared, &loader.database);
        session.run(&format!("BEGIN; SELECT 1::lexint; ANALYZE {table}"));
        let pages = session.run(&format!(
            "SELECT pg_stat_get_xact_blocks_fetched(reltoastrelid) FROM pg_class WHERE relname = '{table}'"
        ));
        (session.memory("VmPeak"), pages.parse::<u32>().unwrap())
    };
    let [(short, _), (long, _), (huge, pages)] = ["short", "long", "huge"].map(analyzed);
    // Opening a TOAST table can add a block to the server's caches. Keeping the long sample would take 63 MB.
    assert!(long.max(huge) <= short + 512, "{long} and {huge} kB against {short}");
    // Each of the twenty values fills 125 pages.
    assert!(pages < 20 * 10, "{pages} pages");
    Ok(())
}

/// The statistics of 0.3.0 hold `lexint` values and lack our own kind, as the server's do.
pub fn old_statistics_and_indexes_serve(world: &World) -> Outcome {
    let mut session = releases::installed(&world.shared, "0.3.0");
    let verify = "
        SELECT well_estimated('SELECT FROM t WHERE n BETWEEN 100e30 AND 400e30');  --> t
        SET enable_seqscan = off;
        EXPLAIN SELECT FROM t WHERE terms @> '{7}';  --> contains by_term
        SELECT count(*) FROM t WHERE terms @> '{7}';  --> 2
        SELECT pg_get_indexdef('by_term'::regclass);  --> contains (terms array_ops)";
    session.run(
        "CREATE TABLE t AS SELECT i * 1e30::lexint AS n, ARRAY[i, i + 1]::lexint[] AS terms FROM generate_series(1, 5000) i;
         CREATE INDEX by_term ON t USING gin (terms);
         ALTER TYPE lexint SET (ANALYZE = NONE); ANALYZE t; ALTER TYPE lexint SET (ANALYZE = lexint_analyze);
         ALTER EXTENSION lexint UPDATE",
    );
    session.check(verify);
    let (mut restored, clean) = crate::operations::restored(&world.shared, &session);
    assert!(clean);
    restored.run("ANALYZE t");
    restored.check(verify);
    Ok(())
}
