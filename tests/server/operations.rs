//! Data and indexes survive a dump, a major upgrade and a crash.

use std::fs;

use crate::cluster::{Cluster, run, signal_processes, wait_for};
use crate::long_values::{ANALYZED, ESTIMATED};
use crate::session::Session;
use crate::{Outcome, World, upgrades};

/// One of everything that depends on the extension. The first release can create all of it.
pub const STORE: &str = "
    CREATE SCHEMA stored;
    CREATE TABLE stored.t (n lexint(60) PRIMARY KEY, long lexint, key lexkey, list lexint[] DEFAULT '{1e30}');
    INSERT INTO stored.t SELECT n, n ^ 2001, lexint_encode(n) FROM generate_series(-500::lexint, 500) n;
    CREATE INDEX by_key ON stored.t (lexint_encode(n));
    CREATE INDEX by_prefix ON stored.t (lexint_prefix(long));
    CREATE INDEX by_hash ON stored.t USING hash (long);
    CREATE INDEX by_tree ON stored.t USING spgist (long);
    CREATE INDEX by_block ON stored.t USING brin (n, n lexint_minmax_multi_ops, n lexint_bloom_ops);
    CREATE VIEW stored.v AS SELECT sum(n * n) AS squares, max(n + 9007199254740493)::float8 AS nearest FROM stored.t;
    CREATE TABLE stored.ranges (n lexint) PARTITION BY RANGE (n);
    CREATE TABLE stored.below PARTITION OF stored.ranges FOR VALUES FROM (MINVALUE) TO (1e30);
    CREATE TABLE stored.above PARTITION OF stored.ranges FOR VALUES FROM (1e30) TO (MAXVALUE);
    CREATE TABLE stored.hashes (n lexint) PARTITION BY HASH (n);
    CREATE TABLE stored.h0 PARTITION OF stored.hashes FOR VALUES WITH (MODULUS 2, REMAINDER 0);
    CREATE TABLE stored.h1 PARTITION OF stored.hashes FOR VALUES WITH (MODULUS 2, REMAINDER 1);
    INSERT INTO stored.ranges VALUES (1), (1e40);
    INSERT INTO stored.hashes SELECT n FROM stored.t";

pub const VERIFY: &str = "
    SELECT count(*) FROM stored.t WHERE long = n ^ 2001 AND lexint_decode(key) = n AND list[1] = 1e30;  --> 1001
    SELECT * FROM stored.v;  --> 83583500 | 9.007199254740992e+15
    SET enable_seqscan = off;
    EXPLAIN SELECT * FROM stored.t WHERE n = 1;  --> contains Index Scan using t_pkey
    EXPLAIN SELECT * FROM stored.t ORDER BY lexint_encode(n);  --> contains by_key
    -- The prefix index would serve these too.
    BEGIN; DROP INDEX stored.by_prefix;
    EXPLAIN SELECT * FROM stored.t WHERE long > 5;  --> contains by_tree
    SELECT count(*) FROM stored.t WHERE long >= 400::lexint ^ 2001;  --> 101
    SELECT n FROM stored.t WHERE long = 77::lexint ^ 2001;  --> 77
    ROLLBACK;
    SELECT count(*) FROM stored.t WHERE long >= 400::lexint ^ 2001;  --> 101
    SELECT n FROM stored.t ORDER BY lexint_prefix(long), long LIMIT 1;  --> -500
    BEGIN; ALTER TABLE stored.t DROP CONSTRAINT t_pkey;
    INSERT INTO stored.t (n) VALUES (501), (502);
    EXPLAIN SELECT * FROM stored.t WHERE n > 498;  --> contains by_block
    SELECT count(*) FROM stored.t WHERE n > 498;  --> 4
    ROLLBACK;
    EXPLAIN SELECT * FROM stored.ranges WHERE n = 1;
    --> contains below
    --> omits above
    EXPLAIN SELECT * FROM stored.hashes WHERE n = 1;  --> omits Append
    SELECT count(*) FROM stored.t WHERE (SELECT count(*) FROM stored.hashes h WHERE h.n = t.n) = 1;  --> 1001
    RESET enable_seqscan;";

/// A new database restored from a dump of `source`, and whether that went without an error.
pub fn restored(cluster: &Cluster, source: &Session) -> (Session, bool) {
    let file = cluster.dir.path().join(&source.database);
    run(cluster
        .client(cluster.bin.join("pg_dump"), &source.database)
        .args(["-Fc", "-f"])
        .arg(&file));
    let target = Session::empty(cluster);
    let mut restore = cluster.client(cluster.bin.join("pg_restore"), &target.database);
    let clean =
        restore.args(["-d", &target.database]).arg(&file).output().unwrap().status.success();
    (target, clean)
}

pub fn dump_and_restore(world: &World) -> Outcome {
    let path = "SET search_path = \"Own Schema\"";
    let mut source = Session::empty(&world.shared);
    source.run(&format!("CREATE SCHEMA \"Own Schema\"; {path}; CREATE EXTENSION lexint SCHEMA \"Own Schema\"; {STORE}"));
    let (mut target, clean) = restored(&world.shared, &source);
    assert!(clean);
    target.run(path);
    target.check(VERIFY);
    Ok(())
}

pub fn pg_upgrade(world: &World) -> Outcome {
    for preloaded in ["", "lexint"] {
        upgrade_with(world, &format!("shared_preload_libraries = '{preloaded}'"));
    }
    Ok(())
}

fn upgrade_with(world: &World, setting: &str) {
    let old = upgrades::old_cluster(world, setting);
    // One database is new, and one has been updated, with indexes from before that.
    let databases = [("public", "0.3.0"), ("pg_catalog", env!("CARGO_PKG_VERSION"))].map(
        |(schema, version)| {
            let mut session = Session::empty(&old);
            session.run(&format!(
                "CREATE EXTENSION lexint SCHEMA {schema} VERSION '{version}'; {STORE};
             ALTER EXTENSION lexint UPDATE;
             CREATE TABLE spans AS SELECT lexmultirange(lexrange(1, 5)) AS m;
             CREATE DOMAIN amount AS lexint(78) DEFAULT 0 CHECK (VALUE >= 0 AND VALUE / 1e3 < 1e70 AND VALUE::numeric < 1e77);
             CREATE FUNCTION is_small(n lexint, most lexint DEFAULT 9) RETURNS boolean RETURN n + 1 < most;
             CREATE DOMAIN small AS lexint CHECK (is_small(VALUE) AND exp(VALUE) < 1e9);
             CREATE TABLE defaults (n lexint DEFAULT 0); CREATE TYPE pair AS (a defaults, b defaults);
             CREATE TABLE amounts AS SELECT 1::amount AS n;
             CREATE INDEX ON amounts USING brin (n, n lexint_minmax_multi_ops); {ANALYZED}"
            ));
            session.database
        },
    );
    let new = upgrades::upgraded(world, old, setting);
    for database in databases {
        let mut session = Session::open(&new, &database);
        if session.major_version() >= 18 {
            session.check(ESTIMATED);
        }
        session.run("INSERT INTO amounts VALUES (2), (3); SET enable_seqscan = off");
        assert_eq!(session.run("SELECT sum(n) FROM amounts WHERE n > 1"), "5");
        assert_eq!(session.run("ANALYZE; SELECT m + '{[5,6]}' FROM spans"), "{[1,7)}");
        session.check(VERIFY);
        if world.older.get().is_some() && session.major_version() >= 18 {
            // The step that the docs give
            session.run(
                "ALTER OPERATOR FAMILY lexint_ops USING gist ADD FUNCTION 12 (\"any\", \"any\") lexint_gist_strategy(integer);
                 CREATE TABLE temporal (n lexint, period int4range, PRIMARY KEY (n, period WITHOUT OVERLAPS))",
            );
        }
    }
}

pub fn crash_recovery(world: &World) -> Outcome {
    let mut cluster = Cluster::started(&world.installation, &[]);
    let mut session = Session::new(&cluster);
    let database = session.database.clone();
    session.run(
        "CREATE TABLE t (n lexint PRIMARY KEY, long lexint);
         CREATE INDEX by_tree ON t USING spgist (long); CREATE INDEX by_hash ON t USING hash (long); CHECKPOINT",
    );
    let mut loader = cluster.connect(&database);
    let load = std::thread::spawn(move || {
        let insert = "INSERT INTO t SELECT n, n ^ 701 FROM generate_series($1::int * 50::lexint, $1 * 50 + 49) n";
        (0..100_000).take_while(|batch: &i32| loader.execute(insert, &[batch]).is_ok()).count() * 50
    });
    wait_for("some rows", || session.run("SELECT count(*) > 3000 FROM t") == "t");

    // The postmaster goes first, so that it cannot start recovery.
    let postmaster = fs::read_to_string(cluster.dir.path().join("data/postmaster.pid")).unwrap();
    let children = session.run("SELECT pid FROM pg_stat_activity");
    let processes: Vec<_> =
        postmaster.lines().take(1).chain(children.lines()).map(str::to_owned).collect();
    signal_processes("KILL", &processes);
    let committed = load.join().unwrap();
    cluster.stop("KILL");
    wait_for("the old processes to let go of their memory", || {
        let has_ended = |stat: String| stat.contains(") Z ");
        processes
            .iter()
            .all(|id| fs::read_to_string(format!("/proc/{id}/stat")).map_or(true, has_ended))
    });
    cluster.start();
    assert!(cluster.log().contains("automatic recovery in progress"));

    let mut session = Session::open(&cluster, &database);
    session.check(&format!(
        "SELECT count(*) FROM t WHERE n < {committed} AND long = n ^ 701;  --> {committed}
         SET enable_seqscan = off;
         SELECT count(*) FROM t WHERE long < {committed}::lexint ^ 701;  --> {committed}
         DROP INDEX by_tree;
         SELECT count(*) FROM generate_series(0::lexint, {committed} - 1) i
             WHERE (SELECT n FROM t WHERE long = i ^ 701) = i;  --> {committed}"
    ));
    crate::ordering::amcheck(&mut session, &["t_pkey"])
}
