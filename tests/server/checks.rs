//! The event trigger, which lets a child's check match its parent's when only casts tell them apart.

use std::fs;

use fastrand::Rng;

use crate::cluster::{Cluster, Installation};
use crate::operations::restored;
use crate::session::Session;
use crate::{Outcome, World, variable};

/// Each `#` becomes an operand, and each `@` an array.
const FORMS: [&str; 10] = [
    "n < #",
    "# >= n",
    "n IS DISTINCT FROM #",
    "nullif(n, #) IS NOT NULL",
    "(n, id) < (#, 5)",
    "n / # < 5",
    "n + # > 0 OR n = #",
    "n <> ALL (@)",
    "n < ANY (@)",
    "1::lexint < #",
];

const NUMBERS: [&str; 11] = [
    "1e3",
    "-1e30",
    "2.0",
    "1.5",
    "(1e3 + 1)",
    "(1e3 / 3)",
    "'NaN'::numeric",
    "NULL::numeric",
    "x",
    "cap()",
    "2::float8",
];

const ARRAYS: [&str; 5] = [
    "ARRAY[1e3, 2e0]",
    "ARRAY[1.5, 2]",
    "ARRAY[x, 2]",
    "'{1, 2.5}'::numeric[]",
    "ARRAY[]::numeric[]",
];

/// The seed picks what the check means, and `spelling` how its operands are cast.
fn check(seed: u64, spelling: &mut Rng) -> String {
    let mut meaning = Rng::with_seed(seed);
    let form = meaning.choice(FORMS).unwrap().chars();
    form.map(|c| match c {
        '#' => [meaning.choice(NUMBERS), spelling.choice(["", "::lexint"])]
            .map(Option::unwrap)
            .concat(),
        '@' => {
            let array = meaning.choice(ARRAYS).unwrap();
            let domain = spelling.choice(["[]::numeric[]", "[]::price[]"]).unwrap();
            array.replace("[]::numeric[]", domain) + spelling.choice(["", "::lexint[]"]).unwrap()
        }
        c => c.into(),
    })
    .collect()
}

/// `outcomes` says what becomes of each of some rows, and keeps none.
const SETUP: &str = "
    CREATE EXTENSION lexint SCHEMA pg_catalog;
    SET lexint.ambiguity = allow;
    CREATE DOMAIN price AS numeric;
    CREATE FUNCTION cap() RETURNS numeric LANGUAGE sql IMMUTABLE RETURN 2.5;
    CREATE FUNCTION outcomes(t regclass) RETURNS SETOF text LANGUAGE plpgsql AS $$
    DECLARE n lexint; x numeric;
    BEGIN
        FOR n, x IN SELECT * FROM unnest('{-2e30, -1, 1, 2, 1000, 9999}'::lexint[]) a, unnest('{2, 2.5}'::numeric[]) b LOOP
            BEGIN
                EXECUTE format('INSERT INTO %s (id, n, x) VALUES (1, $1, $2)', t) USING n, x;
                RAISE 'accepted';
            EXCEPTION WHEN OTHERS THEN RETURN NEXT SQLSTATE;
            END;
        END LOOP;
    END $$;
    CREATE FUNCTION dependencies(t regclass) RETURNS SETOF text LANGUAGE sql AS $$
        SELECT deptype::text || replace(pg_describe_object(refclassid, refobjid, refobjsubid), t::text, '')
        FROM pg_constraint c JOIN pg_depend ON (classid, objid) = (c.tableoid, c.oid) WHERE conrelid = t ORDER BY 1
    $$";

/// `LEXINT_SEED` is the first pair's seed, and `LEXINT_PAIRS` the number of pairs.
pub fn random_pairs_attach_safely(world: &World) -> Outcome {
    let mut session = Session::empty(&world.shared);
    session.run(SETUP);
    let (first, mut respelled) = (variable("LEXINT_SEED").unwrap_or(0), 0);
    let seeds = first..first + variable("LEXINT_PAIRS").unwrap_or(300);
    for seed in seeds.clone() {
        let rng = &mut Rng::with_seed(!seed);
        let (parents, childs) = (check(seed, rng), check(seed + u64::from(rng.u8(..10) == 0), rng));
        let (kind, attach) = match rng.u8(..5) {
            0 => ("NO INHERIT)", "ALTER TABLE c$ INHERIT p$"),
            1 | 2 => (")", "ALTER TABLE c$ INHERIT p$"),
            _ => {
                (") PARTITION BY LIST (id)", "ALTER TABLE p$ ATTACH PARTITION c$ FOR VALUES IN (1)")
            }
        };
        let named = |sql: &str| sql.replace('$', &seed.to_string());
        let about = format!("LEXINT_SEED={seed}: {parents} {kind}, and {childs}");
        let create = format!(
            "CREATE TABLE p$ (id int, n lexint, x numeric, CONSTRAINT c CHECK ({parents}) {kind};
             CREATE TABLE c$ (x numeric, n lexint, id int, CONSTRAINT c CHECK ({childs}))"
        );
        // An operand may not fit its form, as a float does not fit a row comparison.
        if session.try_rows(&named(&create)).is_err() {
            continue;
        }
        let definition =
            "SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = 'c$'::regclass";
        let observe = |session: &mut Session| {
            ["SELECT outcomes('c$')", definition].map(|sql| session.run(&named(sql)))
        };
        let [rows, before] = observe(&mut session);
        let role = rng.choice(["origin", "replica"]).unwrap();
        let attached =
            session.try_rows(&named(&format!("SET session_replication_role = {role}; {attach}")));
        let [rows_after, after] = observe(&mut session);
        assert_eq!(rows_after, rows, "{about}");
        let always_fails = rows.lines().all(|code| !["P0001", "23514"].contains(&code));
        if let Err(error) = attached {
            // The server computes a partition's constants, and so meets a cast that always fails.
            let differ = error.code().code() == "42804" && parents != childs;
            assert!(differ || always_fails, "{about}: {error}");
        }
        if after != before {
            assert!(!kind.starts_with("NO"), "{about}");
            session.run(&named(&format!(
                "CREATE TABLE d$ (x numeric, n lexint, id int, CHECK ({parents}))"
            )));
            let [stored, declared] =
                ["c", "d"].map(|t| session.run(&format!("SELECT dependencies('{t}{seed}')")));
            assert_eq!(stored, declared, "{about}");
            respelled += 1;
        }
        // The server records no dependency on the domain of an empty array, even in a declared check.
        assert_eq!(after.contains("price"), before.contains("price"), "{about}");
        if always_fails || parents.contains("price") || childs.contains("price") {
            session.run(&named("DROP TABLE IF EXISTS c$, d$, p$"));
        }
    }
    assert!(respelled > seeds.count() / 20, "only {respelled} checks were replaced");
    session.run("DROP DOMAIN price");
    assert!(restored(&world.shared, &session).1);
    Ok(())
}

pub fn a_check_that_the_attach_waits_for(world: &World) -> Outcome {
    let mut adder = Session::new(&world.shared);
    for (early, late) in [("parent", "child"), ("child", "parent")] {
        adder.run(&format!(
            "DROP TABLE IF EXISTS parent, child; CREATE TABLE parent (n lexint) PARTITION BY LIST (n);
             CREATE TABLE child (n lexint); ALTER TABLE {early} ADD CONSTRAINT c CHECK (n < 1e30)"
        ));
        adder.run(&format!("BEGIN; ALTER TABLE {late} ADD CONSTRAINT c CHECK (n < 1e30::lexint)"));
        let attach = Session::open(&world.shared, &adder.database)
            .run_until_blocked("ALTER TABLE parent ATTACH PARTITION child DEFAULT", &mut adder);
        adder.run("COMMIT");
        attach.join().unwrap();
    }
    Ok(())
}

/// Without the library's file, every `ALTER TABLE` fails. These are the ways out that the docs give.
pub fn the_trigger_can_be_escaped(world: &World) -> Outcome {
    let installation = Installation::stage(&world.pg_config, &["--without-lexint"]);
    let mut cluster = Cluster::started(&world.installation, &[]);
    let databases = [(); 2].map(|()| Session::new(&cluster).database);
    cluster.stop("INT");
    assert!(!fs::exists(installation.config("--pkglibdir") + "/lexint.so").unwrap());
    cluster.bin = installation.bin.clone();
    cluster.start();
    let escapes = ["DROP EXTENSION lexint", "ALTER EVENT TRIGGER lexint_match_checks DISABLE"];
    for (database, escape) in databases.iter().zip(escapes) {
        Session::open(&cluster, database).check(&format!(
            "CREATE TABLE t ();
             ALTER TABLE t ADD id int;  --> ERROR 58P01
             {escape};
             ALTER TABLE t ADD id int;"
        ));
    }
    Ok(())
}
