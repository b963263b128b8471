//! Several servers, talking over loopback.

use crate::cluster::{Cluster, wait_for};
use crate::session::Session;
use crate::{Outcome, World};

/// A server that others can reach, with a password that only this test knows.
struct Remote {
    session: Session,
    password: String,
    cluster: Cluster,
}

impl Remote {
    fn start(world: &World) -> Self {
        let cluster = Cluster::started(
            &world.installation,
            &["listen_addresses = '127.0.0.1'", "wal_level = logical"],
        );
        let mut session = Session::new(&cluster);
        let password = session.run("SELECT gen_random_uuid()");
        session.run(&format!("ALTER ROLE postgres PASSWORD '{password}'"));
        Self { session, password, cluster }
    }
}

pub fn foreign_shards(world: &World) -> Outcome {
    let mut head = Session::new(&world.shared);
    if !head.has_extension("postgres_fdw") {
        return Err("needs postgres_fdw".into());
    }
    head.run("CREATE EXTENSION postgres_fdw; CREATE TABLE t (n lexint, amount lexint) PARTITION BY RANGE (n)");
    let mut shards = [Remote::start(world), Remote::start(world)];
    for (shard, (name, range)) in
        shards.iter_mut().zip([("low", "(MINVALUE) TO (0)"), ("high", "(0) TO (MAXVALUE)")])
    {
        shard.session.run(&format!("CREATE TABLE {name} (n lexint, amount lexint)"));
        let (port, database, password) =
            (shard.cluster.port, &shard.session.database, &shard.password);
        head.run(&format!(
            "CREATE SERVER {name} FOREIGN DATA WRAPPER postgres_fdw OPTIONS (host '127.0.0.1', port '{port}',
                 dbname '{database}', extensions 'lexint', batch_size '1000');
             CREATE USER MAPPING FOR postgres SERVER {name} OPTIONS (user 'postgres', password '{password}');
             CREATE FOREIGN TABLE {name} PARTITION OF t FOR VALUES FROM {range} SERVER {name}"
        ));
    }
    head.run("INSERT INTO t SELECT floor(i / 100.0) * 1e30, i FROM generate_series(-5000, 4999) i");
    head.run("ANALYZE t");
    assert_eq!(shards[0].session.run("SELECT count(*), max(amount) FROM low"), "5000 | -1");
    head.check(
        "SET enable_partitionwise_aggregate = on;
         SELECT count(*), sum(amount), min(n) / 1e30::lexint, max(n) / 1e30::lexint FROM t;  --> 10000 | -5000 | -50 | 49

         EXPLAIN VERBOSE SELECT amount FROM t WHERE n = 7e30;
         --> contains FROM public.high WHERE ((n = '7000000000000000000000000000000'
         --> omits public.low
         EXPLAIN VERBOSE SELECT n FROM t WHERE amount % 1000 = 0;
         --> contains FROM public.low WHERE (((amount %
         --> omits Filter

         SELECT amount FROM t ORDER BY n DESC, amount DESC LIMIT 1;  --> 4999
         EXPLAIN VERBOSE SELECT n FROM t ORDER BY n LIMIT 3;
         --> contains FROM public.low ORDER BY n ASC NULLS LAST
         --> contains FROM public.high ORDER BY n ASC NULLS LAST
         --> omits Sort  (
         EXPLAIN VERBOSE SELECT n FROM high ORDER BY n LIMIT 3;
         --> contains ORDER BY n ASC NULLS LAST LIMIT 3

         SELECT sum(amount) FROM t GROUP BY n ORDER BY n DESC LIMIT 1;  --> 494950
         EXPLAIN VERBOSE SELECT n, sum(amount) FROM t GROUP BY n;
         --> contains SELECT n, sum(amount) FROM public.low GROUP BY 1
         --> contains SELECT n, sum(amount) FROM public.high GROUP BY 1
         EXPLAIN VERBOSE SELECT sum(amount), avg(amount) FROM high;
         --> contains SELECT sum(amount), avg(amount) FROM public.high",
    );
    Ok(())
}

/// A database whose foreign table `remote (n lexint)` holds 1 to 9 and NULL.
pub fn with_foreign_table(world: &World, schema: &str) -> Result<Session, String> {
    let (cluster, create) = (&world.shared, format!("CREATE EXTENSION lexint SCHEMA {schema}"));
    let (mut head, mut shard) = (Session::empty(cluster), Session::empty(cluster));
    if !head.has_extension("postgres_fdw") {
        return Err("needs postgres_fdw".into());
    }
    shard.run(&format!(
        "{create}; CREATE TABLE remote AS SELECT nullif(generate_series(0, 9), 0)::lexint AS n;
         CREATE TABLE mixed AS SELECT lexint_from_float(2^53) AS n, 2^53 AS rounded,
             9007199254740993.0 AS exact, 9007199254740993 AS whole"
    ));
    head.run(&format!(
        "{create}; CREATE EXTENSION postgres_fdw;
         CREATE SERVER shard FOREIGN DATA WRAPPER postgres_fdw OPTIONS (host '{}', port '{}', dbname '{}', extensions 'lexint');
         CREATE USER MAPPING FOR postgres SERVER shard OPTIONS (user 'postgres');
         CREATE FOREIGN TABLE remote (n lexint) SERVER shard",
        cluster.dir.path().display(), cluster.port, shard.database
    ));
    Ok(head)
}

pub fn foreign_tables_need_pg_catalog(world: &World) -> Outcome {
    let query = "SELECT count(*) FROM remote WHERE n IS DISTINCT FROM 5;";
    with_foreign_table(world, "public")?.check(&format!("{query}  --> ERROR 42883"));
    with_foreign_table(world, "pg_catalog")?.check(&format!(
        "{query}  --> 9
         EXPLAIN VERBOSE {query}  --> contains FROM public.remote WHERE ((n IS DISTINCT FROM"
    ));
    Ok(())
}

pub fn logical_replication(world: &World) -> Outcome {
    const TABLE: &str =
        "CREATE TABLE t (n lexint PRIMARY KEY, long lexint, key lexkey, list lexint[])";
    const CONTENTS: &str = "SELECT count(*), md5(string_agg(t::text, '' ORDER BY n)) FROM t";
    let insert = |range: &str| {
        format!(
            "INSERT INTO t SELECT n * 1e40, n ^ 3001, lexint_encode(n), ARRAY[n, -n]
             FROM generate_series({range}::lexint) n"
        )
    };
    let Remote { session: mut source, password, cluster } = Remote::start(world);
    source.run(&format!("{TABLE}; CREATE PUBLICATION p FOR TABLE t; {}", insert("-50, 50")));

    let subscriber =
        Cluster::started(&world.installation, &["wal_retrieve_retry_interval = 100ms"]);
    let mut copies = [false, true].map(|binary| {
        let mut copy = Session::new(&subscriber);
        copy.run(TABLE);
        copy.run(&format!(
            "CREATE SUBSCRIPTION binary_{binary} CONNECTION 'host=127.0.0.1 port={} dbname={} user=postgres
             password={password}' PUBLICATION p WITH (binary = {binary})",
            cluster.port, source.database
        ));
        copy
    });
    for change in [
        "SELECT",
        &insert("51, 99"),
        "UPDATE t SET n = n + 1 WHERE n < 0; DELETE FROM t WHERE n > 9e41",
    ] {
        source.run(change);
        let expected = source.run(CONTENTS);
        copies
            .iter_mut()
            .for_each(|copy| wait_for("replication", || copy.run(CONTENTS) == expected));
    }
    assert!(source.run(CONTENTS).starts_with("141 |"));
    Ok(())
}
