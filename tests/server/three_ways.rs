//! The README's three ways to sort, in a database whose collation is English.

use crate::session::Session;
use crate::{Outcome, World};

/// Both signs, each length up to 120 digits, some longer ones, and runs of neighbours.
const TABLES: &str = "
    CREATE EXTENSION lexint SCHEMA pg_catalog;
    SELECT setseed(0.33);
    CREATE TABLE source AS SELECT row_number() OVER (ORDER BY x)::int AS place, x::text AS digits FROM (
        SELECT DISTINCT (sign * (lexint_random(1, 10::lexint ^ len) + step))::numeric AS x
        FROM (SELECT generate_series(1, 120) UNION ALL VALUES (999), (1000), (2000)) lengths (len),
            unnest('{-1, 1}'::int[]) sign, generate_series(0, 19) step
        UNION SELECT generate_series(-120, 120) UNION VALUES (1000), (10000)) s ORDER BY random();

    CREATE TABLE typed AS SELECT place, digits::lexint AS n FROM source;
    CREATE INDEX by_order ON typed (n);
    CREATE TABLE as_text AS SELECT place, digits AS t, jsonb_build_object('t', digits) AS body FROM source;
    CREATE INDEX by_order_of_text ON as_text ((t::lexint));
    CREATE INDEX by_order_of_json ON as_text (((body -> 't')::lexint));
    CREATE TABLE keys (place int, k text);
    INSERT INTO keys SELECT place, lexint_encode_portable(n) FROM typed;
    CREATE INDEX by_order_of_keys ON keys (k);
    ANALYZE";

/// Each place where `docs/format.md` says that the bytewise key loses its collation, then its cure, and the portable key.
const TRAPS: &str = r#"
    CREATE TABLE t AS SELECT n, n::text AS digits, lexint_encode(n) AS key, lexint_encode_portable(n) AS portable
    FROM unnest('{5, 42, 100, 1000, 10000}'::lexint[]) n;
    CREATE TABLE plain (n lexint, key text, portable text);
    INSERT INTO plain SELECT n, key, portable FROM t;
    SELECT array_agg(n ORDER BY key) <> array_agg(n ORDER BY n), max(key) <> lexint_encode(10000) FROM plain;  --> t | t
    SELECT count(*) < 3 FROM plain WHERE key > lexint_encode(42)::text COLLATE "default";  --> t
    SELECT array_agg(n ORDER BY key COLLATE "C"), array_agg(n ORDER BY portable) FROM plain;  --> {5,42,100,1000,10000} | {5,42,100,1000,10000}
    CREATE FUNCTION as_text(n lexint) RETURNS text RETURN lexint_encode(n);
    CREATE FUNCTION key_of(x text) RETURNS lexkey RETURN lexint_encode(x::lexint);
    CREATE FUNCTION portable_of(x text) RETURNS text RETURN lexint_encode_portable(x::lexint);
    CREATE TABLE made AS SELECT n, key_of(digits) AS key, key_of(digits) COLLATE "C" AS cured FROM t;
    CREATE VIEW orders AS
    SELECT array_agg(n ORDER BY as_text(n)) AS found, array_agg(n ORDER BY as_text(n) COLLATE "C") AS cured FROM t
    UNION ALL SELECT array_agg(n ORDER BY key_of(digits)), array_agg(n ORDER BY key_of(digits) COLLATE "C") FROM t
    UNION ALL SELECT array_agg(n ORDER BY key_of(digits)), array_agg(n ORDER BY portable_of(digits)) FROM t
    UNION ALL SELECT array_agg(n ORDER BY key), array_agg(n ORDER BY cured) FROM made
    UNION ALL SELECT array_agg(t.n ORDER BY key), array_agg(t.n ORDER BY t.key) FROM plain JOIN t USING (key)
    UNION ALL SELECT array_agg(n ORDER BY to_jsonb(key)), array_agg(n ORDER BY (to_jsonb(t) ->> 'key') COLLATE "C") FROM t
    UNION ALL SELECT array_agg(n ORDER BY to_jsonb(n)), array_agg(n ORDER BY to_jsonb(portable)) FROM t;
    SELECT count(*) FILTER (WHERE found = cured), array_agg(DISTINCT cured) FROM orders;  --> 0 | {{5,42,100,1000,10000}}
    SELECT count(*) FILTER (WHERE key > '42'), count(*) FILTER (WHERE key > lexint_encode(42)) FROM t;  --> 0 | 3"#;

/// Each way's table, what it sorts by, and how it writes the number `@`.
const WAYS: [(&str, &str, &str); 4] = [
    ("typed", "n", "@::lexint"),
    ("as_text", "t::lexint", "@::lexint"),
    ("as_text", "(body -> 't')::lexint", "@::lexint"),
    ("keys", "k", "lexint_encode_portable(@::lexint)"),
];

fn check(world: &World, options: &str) -> Outcome {
    let mut session = Session::open(&world.shared, &world.shared.create_database(options));
    session.run(TABLES);
    session.check(TRAPS);
    session.run("SET enable_seqscan = off; SET enable_bitmapscan = off");
    let numbers =
        session.try_rows("SELECT quote_literal(digits) FROM source ORDER BY place").unwrap();
    let places = |range: std::ops::RangeInclusive<usize>| {
        range.map(|i| i.to_string()).collect::<Vec<_>>().join("\n")
    };
    for (table, key, written) in WAYS {
        let mut from_index = |query: String| {
            let plan = session.run(&format!("EXPLAIN {query}"));
            assert!(plan.contains("using by_order") && !plan.contains("Sort"), "{plan}");
            session.run(&query)
        };
        let at = |place: usize| written.replace('@', &numbers[place - 1]);
        let (select, all) = (format!("SELECT place FROM {table}"), numbers.len());
        assert_eq!(from_index(format!("{select} ORDER BY {key}")), places(1..=all));
        let ends = format!("SELECT min({key}) = {}, max({key}) = {} FROM {table}", at(1), at(all));
        assert_eq!(from_index(ends), "t | t");
        for low in (1..all - 30).step_by(211) {
            let range = format!("{key} BETWEEN {} AND {}", at(low), at(low + 30));
            assert_eq!(
                from_index(format!("{select} WHERE {range} ORDER BY {key}")),
                places(low..=low + 30)
            );
        }
        for last in (1..all).step_by(250) {
            let page = format!("{select} WHERE {key} > {} ORDER BY {key} LIMIT 250", at(last));
            assert_eq!(from_index(page), places(last + 1..=all.min(last + 250)));
        }
    }
    Ok(())
}

pub fn under_english_icu(world: &World) -> Outcome {
    let mut session = Session::empty(&world.shared);
    if session.major_version() < 15
        || session.run("SELECT 1 FROM pg_collation WHERE collname = 'en-x-icu'").is_empty()
    {
        return Err("needs ICU as a database's collation".into());
    }
    check(world, "LOCALE_PROVIDER icu ICU_LOCALE 'en'")
}

pub fn under_english_libc(world: &World) -> Outcome {
    let locale = Session::empty(&world.shared)
        .run("SELECT collcollate FROM pg_collation WHERE collprovider = 'c' AND collcollate ~* '^en_.*utf-?8' LIMIT 1");
    if locale.is_empty() {
        return Err("needs an English locale of the C library, such as en_US.UTF-8".into());
    }
    check(world, &format!("LOCALE '{locale}'"))
}
