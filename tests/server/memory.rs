//! Running out of memory, and not leaking it.

use crate::cluster::Cluster;
use crate::session::Session;
use crate::{Outcome, World, variable};

/// What a backend may keep: 3 MB of transform tables, its caches, and free space inside the heap.
pub const SLACK_KB: u64 = 8 * 1024;

pub fn exhaustion_is_an_error(world: &World) -> Outcome {
    let mut cluster = Cluster::started(&world.installation, &["shared_buffers = 16MB"]);
    let mut session = Session::new(&cluster);
    let (database, idle) = (session.database.clone(), session.memory("VmSize"));
    drop(session);
    // Different caps make different allocations the one that fails.
    for room in [30, 70, 120] {
        cluster.stop("INT");
        cluster.memory_cap = Some(idle + room * 1024);
        cluster.start();
        let (mut session, mut bystander) =
            (Session::open(&cluster, &database), Session::open(&cluster, &database));
        session.check(
            "SELECT sign(3::lexint ^ 200000000);  --> ERROR 53200
             SELECT sign(lexint_fibonacci(450000000));  --> ERROR 53200
             SELECT sign(lexint_eval('1 + 3^200000000'));  --> ERROR 53200
             SELECT length(lexint_to_alphabet(repeat('9', 9000000)::lexint, '01'));  --> ERROR 53200
             SET work_mem = '100GB';
             SELECT count(*) FROM (SELECT sum(n), lexint_product(n) FROM
                 (SELECT generate_series(1e200::lexint, 2e200) AS n) s GROUP BY n) g;  --> ERROR 53200
             SELECT 2::lexint ^ 64;  --> 18446744073709551616",
        );
        assert_eq!(bystander.run("SELECT 1"), "1");
    }
    assert!(!cluster.log().contains("terminated by signal"), "{}", cluster.log());
    Ok(())
}

/// Each kind of call, on a 256-bit `n`, a spilled `m` and a row number `i`.
const CALLS: &[&str] = &[
    "m::text::lexint",
    "n < m",
    "lexint_hash(m)",
    "m + n - m * n / n",
    "lexint_divmod(m, n)",
    "n::numeric::lexint::jsonb::lexint::float8",
    "lexint_decode(lexint_encode(m))",
    "lexint_decode_portable(lexint_encode_portable(-m))",
    "lexint_parse(lexint_format(n))",
    "lexint_from_base(to_hex(n), 16)",
    "lexint_from_bytes(lexint_to_bytes(m))",
    "lexint_from_digits(lexint_digits(n))",
    "lexint_from_limbs(lexint_limbs(n))",
    "lexint_wrap((m # n) << 3, 256)",
    "gcd(n, i) + lexint_powmod(i, 3, n)",
    "lexint_multiset_unrank(i % 200, 3)",
    "lexint_random(0, n)",
    "(lexint_eval(n || ' * 2^9 / 4 + 5!'), lexint_or_null(m || 'x'), lexint_or_null(m || '.0'))",
    "lexint_factor(i * 10::lexint ^ 20, 100)",
    "lexint_format_factors(-i * 10::lexint ^ 20, 100)",
    "(lexint_abbreviate(m), to_char(m, '9.9EEEE'), lexint_unscale(lexint_scale(m, 18), 18))",
    "lexint_from_alphabet(lexint_to_alphabet(m, '0123456789\u{e9}'), '0123456789\u{e9}')",
    "generate_series(m, m)",
    "(n < i / 3.0, n < i / 3::float8, m / (i * 1e3), ln(m))",
    "stddev(m) OVER (ROWS 1 PRECEDING)",
    "sum(m) OVER (ROWS 1 PRECEDING)",
    "(SELECT lexint_product(x) FROM (VALUES (m), (n)) v (x))",
];

/// `LEXINT_CALLS` sets how many calls of each kind are made.
pub fn stays_flat(world: &World) -> Outcome {
    let calls = variable("LEXINT_CALLS").unwrap_or(200_000);
    let mut session = Session::new(&world.shared);
    session.run(
        "CREATE UNLOGGED TABLE long AS SELECT (repeat('7', 30000) || i)::lexint AS n FROM generate_series(1000, 1999) i;
         CREATE FUNCTION fail(times int) RETURNS void LANGUAGE plpgsql AS $$ BEGIN
             FOR i IN 1..times LOOP
                 BEGIN PERFORM (repeat('1', 500) || i || 'x')::lexint; EXCEPTION WHEN data_exception THEN END;
                 BEGIN PERFORM n / (i - i) FROM long LIMIT 1; EXCEPTION WHEN data_exception THEN END;
             END LOOP;
         END $$",
    );
    let rows = format!(
        "SELECT i, i + 1e77::lexint AS n, i + 1e200::lexint AS m FROM (SELECT generate_series(1, {calls}) AS i) s OFFSET 0"
    );
    let mut statements: Vec<_> = CALLS
        .iter()
        .map(|call| format!("SELECT count(x) FROM (SELECT {call} AS x FROM ({rows}) r OFFSET 0) c"))
        .collect();
    statements.push(format!("SELECT fail({})", calls / 20));
    statements.push("SELECT count(lexint_abbreviate(n) || to_char(n, '9EEEE')) FROM long, generate_series(1, 20)".into());
    statements.push("SELECT count(*) FROM (SELECT FROM long ORDER BY n DESC OFFSET 0) s".into());
    for index in [
        "USING hash (n)",
        "USING spgist (n)",
        "USING gist (n)",
        "USING gin (n)",
        "(lexint_prefix(n))",
        "USING brin (n lexint_bloom_ops)",
    ] {
        statements.push(format!("CREATE INDEX ON long {index}"));
    }
    // The peak also shows what leaks only until the end of a statement.
    let before = session.memory("VmPeak");
    for sql in statements {
        session.run(&sql);
        let after = session.memory("VmPeak");
        assert!(after < before + SLACK_KB, "{sql}: peak went from {before} kB to {after} kB");
    }
    Ok(())
}
