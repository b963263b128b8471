//! `lexint` beside `numeric` and floats: against `bigint`, in dumps and on shards.

use fastrand::Rng;

use crate::distributed::with_foreign_table;
use crate::operations::restored;
use crate::session::Session;
use crate::{Outcome, World};

const WITH_NUMERIC: &str =
    "CREATE EXTENSION lexint_numeric; SET search_path = lexint_numeric, pg_catalog, public";

/// With `$type` for the type under test. Each quotient is rounded, since ours can have more places.
fn expression(rng: &mut Rng, depth: u32) -> String {
    const LEAVES: [&str; 19] = [
        "a",
        "b",
        "7::$type",
        "(-12)::$type",
        "2",
        "3::int2",
        "(-5)::int8",
        "i",
        "2.0",
        "0.5",
        "1e3",
        "4::numeric",
        "x",
        "a::numeric",
        "7::$type::numeric",
        "2.5::float8",
        "10^2",
        "0.25::real",
        "f",
    ];
    if depth == 0 || rng.u8(..5) == 0 {
        return format!("({})", LEAVES[rng.usize(..LEAVES.len())]);
    }
    let [left, right] = [(); 2].map(|()| expression(rng, depth - 1));
    match ["+", "-", "*", "/", "/", "%"][rng.usize(..6)] {
        "/" => format!("short({left} / {right})"),
        operator => format!("({left} {operator} {right})"),
    }
}

pub fn lexint_numeric_agrees_with_bigint(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    for name in ["lexint", "bigint"] {
        session.run(&format!(
            "CREATE TABLE with_{name} AS SELECT 1000::{name} AS a, -37::{name} AS b, 6 AS i, 20::numeric AS x, 1.5::float8 AS f"
        ));
    }
    session.run("CREATE FUNCTION short(x numeric) RETURNS numeric RETURN round(x, 9)");
    for name in ["smallint", "integer", "bigint", "real", "float8", "lexint"] {
        session.run(&format!("CREATE FUNCTION short(x {name}) RETURNS {name} RETURN x"));
    }
    session.run(WITH_NUMERIC);
    let (mut rng, mut compared) = (Rng::with_seed(1), 0);
    for _ in 0..3000 {
        let mut sql = expression(&mut rng, 3);
        if rng.u8(..4) == 0 {
            sql = format!("{sql} {} {}", ["<", "=", ">="][rng.usize(..3)], expression(&mut rng, 1));
        }
        let mut answer = |name| {
            session
                .try_rows(&format!("SELECT {} FROM with_{name}", sql.replace("$type", name)))
                .ok()
        };
        if let expected @ Some(_) = answer("bigint") {
            assert_eq!(answer("lexint"), expected, "{sql}");
            compared += 1;
        }
    }
    assert!(compared > 1500, "{compared}");
    Ok(())
}

pub fn mixed_definitions_survive_a_restore(world: &World) -> Outcome {
    for schema in ["public", "pg_catalog"] {
        for (mode, twice) in [("", "2e0 * n"), (WITH_NUMERIC, "2.0 * n")] {
            let mut source = Session::empty(&world.shared);
            source.run(&format!(
                "CREATE EXTENSION lexint SCHEMA {schema}; {mode};
                 CREATE TABLE public.t (n lexint CHECK (n > 0.5 AND n < 2^256 AND n / 2.0 < 1e80), x numeric,
                     scaled float8 GENERATED ALWAYS AS (n / 10^1) STORED);
                 CREATE INDEX ON t (n) WHERE n > 1.5;
                 CREATE VIEW public.v AS SELECT n / 2.0 AS half, x * n = {twice} AS product, scaled, sqrt(n + 2) FROM t
                     WHERE n = ANY ('{{7, 7.5}}'::numeric[]) AND x < n AND n <> 2.5::real;
                 INSERT INTO t VALUES (7, 2)"
            ));
            let (mut target, clean) = restored(&world.shared, &source);
            assert!(clean, "{schema} {mode}");
            target.check(
                "TABLE v;  --> 3.5000000000000000 | t | 0.7 | 3
                 INSERT INTO t VALUES (0);  --> ERROR 23514",
            );
        }
    }
    Ok(())
}

pub fn a_strangers_schema_is_refused(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.check(&format!(
        "CREATE ROLE stranger; GRANT CREATE ON DATABASE {} TO stranger;
         SET ROLE stranger; CREATE SCHEMA lexint_numeric; CREATE FUNCTION lexint_numeric.abs(int) RETURNS int RETURN 0; RESET ROLE;
         CREATE EXTENSION lexint_numeric;  --> ERROR 42501: Drop or rename the schema
         ALTER SCHEMA lexint_numeric OWNER TO postgres;
         CREATE EXTENSION lexint_numeric;  --> ERROR 42501: role \"stranger\" owns
         DROP SCHEMA lexint_numeric CASCADE;
         SET ROLE stranger;
         CREATE EXTENSION lexint_numeric;
         RESET ROLE;",
        session.database
    ));
    // What a role installed for itself is restored all the same.
    let (mut target, clean) = restored(&world.shared, &session);
    assert!(clean);
    target.check("SELECT 7::lexint OPERATOR(lexint_numeric.*) 0.5 = 3.5;  --> t");
    Ok(())
}

pub fn numerics_are_sent_to_shards(world: &World) -> Outcome {
    for schema in ["public", "pg_catalog"] {
        let mut head = with_foreign_table(world, schema)?;
        head.run(
            "SET plan_cache_mode = force_generic_plan;
             PREPARE above (numeric) AS SELECT n FROM remote WHERE n > $1",
        );
        for (query, rows) in [
            ("SELECT n FROM remote WHERE n = 7.0", "7"),
            ("SELECT n FROM remote WHERE n > 8.5 AND n < 'NaN'::numeric", "9"),
            ("SELECT n FROM remote WHERE n / 2e0 = 4.5 AND n * 0.5::float8 > 4", "9"),
            ("SELECT n FROM remote WHERE n = ANY ('{2.5, 3.0}'::numeric[])", "3"),
            ("SELECT n FROM remote WHERE n IN (4.0, 1e30)", "4"),
            ("EXECUTE above (8.5)", "9"),
        ] {
            // Before 17 no array type counts as part of an extension, so no list is sent.
            if head.major_version() < 17 && (query.contains(" ANY ") || query.contains(" IN ")) {
                assert_eq!(head.run(query), rows);
                continue;
            }
            head.check(&format!(
                "{query};  --> {rows}
                 EXPLAIN VERBOSE {query};
                 --> contains FROM public.remote WHERE
                 --> omits Filter"
            ));
        }
        // As floats, `exact` and `whole` would equal `rounded`.
        head.check(
            "CREATE FOREIGN TABLE mixed (n lexint, rounded float8, exact numeric, whole bigint)
                 SERVER shard;
             SELECT count(*) FROM mixed WHERE n = rounded;  --> 1
             SELECT count(*) FROM mixed WHERE n = rounded AND n = exact;  --> 0
             SELECT count(*) FROM mixed WHERE exact = n AND n = rounded;  --> 0
             SELECT count(*) FROM mixed WHERE n = rounded AND n = whole;  --> 0",
        );
    }
    Ok(())
}
