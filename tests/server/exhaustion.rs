//! Each kind of call under a sweep of memory caps: it answers or fails with 53200, and the server
//! stays up.

use crate::cluster::{Cluster, run};
use crate::session::{Session, describe};
use crate::{Outcome, World};

/// Kilobytes of address space that a backend may still take. Each makes another allocation the one
/// that fails.
const ROOMS: [u64; 10] = [0, 300, 1000, 2500, 5000, 9000, 14_000, 21_000, 30_000, 45_000];

const TABLES: &str = "
    CREATE TABLE many AS SELECT i, i * 7919 % 100003 + 1e40::lexint AS n FROM generate_series(1, 100000) i;
    CREATE TABLE lists AS SELECT array_fill(1, '{500000}') AS ints, array_fill(1::lexint, '{500000}') AS list,
        array_fill(1::numeric, '{500000}') AS numerics, array_fill(1, '{500000}')::text AS written;
    CREATE TABLE large AS SELECT digits, digits::lexint AS n, left(digits, 500000)::lexint AS m
    FROM repeat('1234567891', 500000) digits, generate_series(1, 2)";

/// Memory is used up by many small values.
const MANY: &[&str] = &[
    "SELECT cardinality(ints::lexint[]) FROM lists",
    "SELECT cardinality(numerics::lexint[]) FROM lists",
    "SELECT cardinality(list::numeric[]) FROM lists",
    "SELECT cardinality(list::text[]) FROM lists",
    "SELECT cardinality(list::jsonb[]) FROM lists",
    "SELECT cardinality(written::lexint[]) FROM lists",
    "SELECT length(list::text) FROM lists",
    "SELECT cardinality(array_agg(n::text::lexint::numeric::lexint)) FROM many",
    "SELECT cardinality(array_agg(n * n + i / n)) FROM many",
    "SELECT cardinality(array_agg(lexint_scale(n, 18))) FROM many",
    "SELECT cardinality(array_agg(lexint_divmod(n, i))) FROM many",
    "SELECT cardinality(array_agg(n)) FROM generate_series(1::lexint, 200000) n",
    "SELECT count(s), count(a), count(p) FROM
         (SELECT sum(n) AS s, avg(n) AS a, lexint_product(n) AS p FROM many GROUP BY i % 30000) g",
    "SELECT count(s) FROM (SELECT stddev(n) AS s FROM many GROUP BY i % 30000) g",
    "SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY n) FROM many",
    "SELECT 2::lexint = ANY (numerics) FROM lists",
    "SELECT n FROM many ORDER BY n OFFSET 99999",
    "CREATE INDEX ON many (n)",
    "CREATE INDEX ON many USING gist (n)",
    "CREATE INDEX ON many USING gin (n)",
    "ANALYZE many",
    "CREATE INDEX ON many (lexint_prefix(n))",
];

/// Memory is used up by a few large values.
const LARGE: &[&str] = &[
    "SELECT sign(digits::lexint) FROM large",
    "SELECT cardinality(('{' || digits || '}')::lexint[]) FROM large",
    "SELECT length(n::text), length(n::jsonb::text) FROM large",
    "SELECT cardinality(ARRAY[n]::text[]), cardinality(ARRAY[n]::jsonb[]) FROM large",
    "SELECT sign(n + n) FROM large",
    "SELECT sign(m * m / (m - 1)) FROM large LIMIT 1",
    "SELECT sign(n * (7::lexint ^ 999) / (3::lexint ^ 999)) FROM large LIMIT 1",
    "SELECT sign(lexint_root(m, 3)), sign(lexint_sqrt(m)) FROM large LIMIT 1",
    "SELECT sign(lexint_invmod(m, 7::lexint ^ 100000)) FROM large LIMIT 1",
    "SELECT lexint_kronecker(m, 7::lexint ^ 100000) FROM large LIMIT 1",
    "SELECT sign(lexint_powmod(m, 65537, 7::lexint ^ 999)) FROM large LIMIT 1",
    "SELECT length(to_hex(m)) FROM large LIMIT 1",
    "SELECT sign(lexint_eval(digits || '*3/3+1')), sign(lexint_or_null(digits)) FROM large LIMIT 1",
    "SELECT length(lexint_format_factors(m, 30000)) FROM large LIMIT 1",
    "SELECT count(*) FROM (SELECT lexint_factor(m, 30000) FROM large LIMIT 1) s",
    "SELECT length(lexint_abbreviate(n, 1000000)), sign(lexint_unscale(1, 5000000)) FROM large",
    "SELECT sign(lexint_from_alphabet(lexint_to_alphabet(m, 'abc'), 'abc')) FROM large LIMIT 1",
    "SELECT sign(sum(n)), sign(max(n)) FROM large GROUP BY sign(m)",
    "SELECT sign(x) FROM (SELECT -n AS x FROM large ORDER BY 1) s",
    "CREATE INDEX ON large USING hash (n)",
];

pub fn many_small_values(world: &World) -> Outcome {
    sweep(world, MANY)
}

pub fn one_large_value(world: &World) -> Outcome {
    sweep(world, LARGE)
}

fn sweep(world: &World, statements: &[&str]) -> Outcome {
    let settings = [
        "work_mem = 1GB",
        "maintenance_work_mem = 1GB",
        "max_parallel_workers = 0",
        "autovacuum = off",
    ];
    let cluster = Cluster::started(&world.installation, &settings);
    let mut bystander = Session::new(&cluster);
    bystander.run(TABLES);
    for sql in statements {
        let attempt = |room: Option<u64>| {
            let mut session = Session::open(&cluster, &bystander.database);
            // The library is loaded first: a failure to map it is the loader's error, not ours.
            let backend = session.run("BEGIN; SELECT pg_backend_pid() WHERE 1::lexint = 1");
            let cap = |bytes: String| {
                run(cluster.as_owner("prlimit").args([
                    "--pid",
                    &backend,
                    &format!("--as={bytes}:"),
                ]))
            };
            if let Some(room) = room {
                cap((1024 * (session.memory("VmSize") + room)).to_string());
            }
            let result = session.try_rows(sql);
            cap("unlimited".into());
            assert_eq!(session.run("ROLLBACK; SELECT 2::lexint ^ 64"), "18446744073709551616");
            result
        };
        let (answer, mut failures) = (attempt(None).unwrap(), 0);
        for room in ROOMS {
            match attempt(Some(room)) {
                Ok(rows) => {
                    assert_eq!(rows, answer, "{sql}, with {room} kB");
                    break;
                }
                Err(error) => {
                    assert_eq!(error.code().code(), "53200", "{sql}: {}", describe(&error))
                }
            }
            failures += 1;
        }
        assert!(failures > 0, "{sql} never ran out of memory");
    }
    assert_eq!(bystander.run("SELECT 1"), "1");
    assert!(!cluster.log().contains("terminated by signal"));
    Ok(())
}
