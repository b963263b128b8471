//! Every way of sorting gives the order of `numeric`.

use std::io::Write;

use fastrand::Rng;

use crate::session::Session;
use crate::{Outcome, World};

/// Call it last: a server without contrib skips just this check.
pub fn amcheck(session: &mut Session, indexes: &[&str]) -> Outcome {
    if !session.has_extension("amcheck") {
        return Err("passed, but the last check needs amcheck".into());
    }
    session.run("CREATE EXTENSION amcheck");
    for index in indexes {
        session.run(&format!("SELECT bt_index_parent_check('{index}', heapallindexed => true)"));
    }
    Ok(())
}

/// 1 to 2,600 digits. Many values repeat, or share a long run of leading digits.
fn value(rng: &mut Rng) -> String {
    let longest = [3, 30, 100, 100, 2600][rng.usize(..5)];
    let (len, nines) = (rng.usize(1..=longest), if rng.bool() { rng.usize(..longest) } else { 0 });
    let digits: String = (0..len).map(|i| if i < nines { '9' } else { rng.digit(10) }).collect();
    format!("{}{digits}", if rng.bool() { "-" } else { "" })
}

pub fn agrees_with_numeric(world: &World) -> Outcome {
    let mut session = Session::empty(&world.shared);
    let icu = session.major_version() >= 15
        && !session.run("SELECT 1 FROM pg_collation WHERE collname = 'en-x-icu'").is_empty();
    if icu {
        let database = world.shared.create_database("LOCALE_PROVIDER icu ICU_LOCALE 'en'");
        session = Session::open(&world.shared, &database);
    }
    session.run("CREATE EXTENSION lexint; CREATE UNLOGGED TABLE source (id serial, digits text)");
    let (mut rng, mut copy) =
        (Rng::with_seed(1), session.client.copy_in("COPY source (digits) FROM STDIN").unwrap());
    (0..100_000).for_each(|_| writeln!(copy, "{}", value(&mut rng)).unwrap());
    copy.finish().unwrap();
    session.run(
        "CREATE UNLOGGED TABLE t AS SELECT rank() OVER (ORDER BY digits::numeric) AS rank, digits::lexint AS n,
             lexint_encode(digits::lexint) AS key, lexint_encode_portable(digits::lexint) AS portable,
             lexint_encode(digits::lexint)::text COLLATE \"default\" AS collated
         FROM source ORDER BY id;
         SET max_parallel_workers_per_gather = 0",
    );
    let ranks = |column| {
        format!(
            "SELECT md5(string_agg(rank::text, ' ')) FROM (SELECT rank FROM t ORDER BY {column}) s"
        )
    };
    let expected = session.run(&ranks("rank"));
    for (setup, column, plan) in [
        ("SET work_mem = '1GB'", "n", "quicksort"),
        ("SET work_mem = '256kB'", "n", "external merge"),
        ("CREATE INDEX by_value ON t (n); SET enable_sort = off", "n", "Index Scan using by_value"),
        ("CREATE INDEX by_key ON t (key)", "key", "Index Scan using by_key"),
        ("CREATE INDEX by_portable ON t (portable)", "portable", "Index Scan using by_portable"),
    ] {
        session.run(setup);
        assert!(
            session.run(&format!("EXPLAIN ANALYZE {}", ranks(column))).contains(plan),
            "{plan}"
        );
        assert_eq!(session.run(&ranks(column)), expected, "{plan}");
    }
    session.check(
        "CREATE TABLE keys (key lexkey);
         INSERT INTO keys VALUES (lexint_encode(1e63)), (lexint_encode(1e32));
         SELECT lexint_decode(key) = 1e32 FROM keys ORDER BY key LIMIT 1;  --> t",
    );
    // Shows that the collation really is one that breaks plain keys.
    assert_eq!(session.run(&ranks("collated")) != expected, icu);
    amcheck(&mut session, &["by_value", "by_key", "by_portable"])?;
    if icu {
        Ok(())
    } else {
        Err("passed under the C collation, but this server has no ICU".into())
    }
}

pub fn useless_abbreviations_are_abandoned(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run("SET work_mem = '1GB'");
    // Abandoning happens part way, and the rows that came before must still sort right.
    for value in [
        "1e77 + i",
        "i % 3",
        "CASE WHEN i < 50000 THEN 1e77 + i ELSE -i END",
        "least(i / 10000, 1) * (1e77 + i)",
        "1e77 + least(i / 10000, 1) * (1e50 + i)",
    ] {
        let rows = format!(
            "SELECT ({value})::lexint AS n, ({value})::numeric AS m FROM generate_series(1, 60000) i ORDER BY i / 10000, md5(i::text)"
        );
        let order = |column| {
            format!(
                "SELECT md5(string_agg(m::text, ' ')) FROM (SELECT m FROM ({rows}) r ORDER BY {column}) s"
            )
        };
        assert_eq!(session.run(&order("n")), session.run(&order("m")));
    }

    session.run("SET client_min_messages = debug1");
    // Values that start alike are told apart by the digits where they first differ from the first of them.
    let late_family = "CASE WHEN i > 1 THEN 1e77 + i ELSE 0 END";
    let far_reference = "CASE WHEN i > 1 THEN 1e77 + 1e50 + i ELSE 1e77 END";
    for (value, abandoned) in
        [("i * 1e70", false), ("1e77 + i", false), (late_family, false), (far_reference, true)]
    {
        let sort = format!(
            "SELECT count(*) FROM (SELECT ({value})::lexint AS n, i FROM generate_series(1, 60000) i ORDER BY n) s"
        );
        session.run(&sort);
        assert_eq!(
            session.warnings().concat().contains("abandoned abbreviated keys"),
            abandoned,
            "{value}"
        );
    }
    Ok(())
}
