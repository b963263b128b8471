//! Every SQL function in a backend that has no memory left, and has spent lexint's reserve. The
//! list comes from the catalog.

use crate::cluster::{Cluster, run};
use crate::session::{Session, describe};
use crate::{Outcome, World};

/// Each row has a value of each type, in a column named after the type.
const ARGUMENTS: &str = r#"
    CREATE TABLE arguments AS
    SELECT row_number() OVER () AS id, n AS lexint, small::smallint AS "smallint", small AS "integer",
        small::bigint AS "bigint", small::real AS "real", small::float8 AS "double precision",
        small::float8::lexint_float AS lexint_float, n::numeric AS "numeric",
        n::numeric::lexint_bound AS lexint_bound, n::numeric::lexint_decimal AS lexint_decimal,
        n::numeric::lexint_operand AS lexint_operand,
        n::text AS "text", n::jsonb AS jsonb, lexint_to_bytes(n) AS bytea, false AS "boolean",
        ARRAY[1, 2, 3] AS "integer[]", ARRAY[1, 2]::numeric[] AS "numeric[]", ARRAY[n] AS "lexint[]",
        lexrange(0, n) AS lexrange, interval '1 s' AS "interval", small::lexint::uuid AS uuid,
        inet '::1' AS inet, B'1' AS "bit", B'101'::varbit AS "bit varying"
    FROM (VALUES (97, 10), (7919, 16), (2::lexint ^ 255 - 19, 2), (3::lexint ^ 2000 + 2, 7), (7::lexint ^ 40000, 1000)) v (n, small)"#;

/// A query for each function and aggregate that SQL can call.
const CALLS: &str = "
    SELECT provolatile = 'v', format('SELECT hashtext(string_agg(x::text, '''')) FROM (SELECT %s AS x FROM arguments WHERE id = $1) s',
        CASE WHEN prokind = 'a' AND pronargs > 1 THEN proname || '(0.5) WITHIN GROUP (ORDER BY lexint)'
        ELSE format('%I(%s)', proname, (SELECT string_agg(quote_ident(format_type(type, NULL)), ', ') FROM unnest(proargtypes) type)) END)
    FROM pg_proc p JOIN pg_depend ON (classid, objid, deptype) = (p.tableoid, p.oid, 'e')
    WHERE NOT (proargtypes::oid[] || prorettype)
            && '{internal, cstring, cstring[], float8[]}'::regtype[]::oid[]
        AND proname !~ 'range$' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'lexint')
    ORDER BY 2";

/// Pieces of 16 kB. The cap leaves room for far fewer.
const MAX_BALLAST: usize = 4000;

pub fn every_function_answers_or_fails(world: &World) -> Outcome {
    let cluster = Cluster::started(&world.installation, &["autovacuum = off"]);
    let mut fed = Session::new(&cluster);
    fed.run(ARGUMENTS);
    fed.run(
        "CREATE FUNCTION deepen() RETURNS void LANGUAGE plpgsql AS 'BEGIN PERFORM deepen(); END'",
    );
    let calls = fed.try_rows(CALLS).unwrap();
    assert!(calls.len() > 150);

    let mut starved = Session::open(&cluster, &fed.database);
    // The stack cannot grow under the cap either, and that is a crash in any of the server's code.
    starved.try_rows("SELECT deepen()").unwrap_err();
    starved.run("SET plan_cache_mode = force_generic_plan");
    for (i, call) in calls.iter().enumerate() {
        let prepare = format!("PREPARE call{i} (int) AS {}", call.split_once(" | ").unwrap().1);
        fed.run(&prepare);
        // There is no such row, so this plans the call without making it.
        starved.run(&format!("{prepare}; EXECUTE call{i} (0)"));
    }
    starved.run("PREPARE spend (int) AS SELECT sign(7::lexint ^ $1); EXECUTE spend (1)");

    let backend = starved.run("SELECT pg_backend_pid()");
    let cap = |bytes: String| {
        run(cluster.as_owner("prlimit").args(["--pid", &backend, &format!("--as={bytes}:")]))
    };
    let fill = |session: &mut Session, round: usize| {
        let piece = |i| {
            format!("SELECT set_config('ballast.r{round}_{i}', repeat('x', 16000), false) IS NULL")
        };
        assert!(
            (0..MAX_BALLAST).any(|i| session.try_rows(&piece(i)).is_err()),
            "the cap did not take"
        );
    };
    cap((1024 * starved.memory("VmSize")).to_string());
    fill(&mut starved, 0);
    assert_eq!(starved.try_rows("EXECUTE spend (1000000)").unwrap_err().code().code(), "53200");
    fill(&mut starved, 1);

    let (mut answers, mut refusals) = (0, 0);
    for (i, call) in calls.iter().enumerate() {
        for row in 1..=5 {
            let execute = format!("EXECUTE call{i} ({row}) -- {call}");
            let result = starved.try_rows(&execute).map_err(|error| (describe(&error), error));
            match result {
                Err((_, error)) if error.code().code() == "53200" => {
                    refusals += usize::from(error.routine() == Some("lexint"));
                }
                _ if call.starts_with('t') => {}
                result => {
                    let expected = fed.try_rows(&execute).map_err(|error| describe(&error));
                    assert_eq!(result.map_err(|error| error.0), expected, "{execute}");
                    answers += 1;
                }
            }
        }
    }
    // Otherwise the server would have failed first, and lexint would not have been tested.
    assert!(answers > 200 && refusals > 30, "{answers} answers and {refusals} refusals");
    cap("unlimited".into());
    assert_eq!(starved.run("SELECT lexint_is_prime(97), sign(7::lexint ^ 1000000)"), "t | 1");
    assert!(!cluster.log().contains("terminated by signal"));
    Ok(())
}
