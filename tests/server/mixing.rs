//! `lexint` beside `numeric` and floats: against `bigint`, against 0.1.0, in dumps and on shards.

use fastrand::Rng;

use crate::distributed::with_foreign_table;
use crate::operations::restored;
use crate::session::Session;
use crate::{Outcome, World, releases};

const WITH_NUMERIC: &str =
    "CREATE EXTENSION lexint_numeric; SET search_path = lexint_numeric, pg_catalog, public";

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Kind {
    Integer,
    Numeric,
    /// The type under test, which absorbs a `numeric` in the default mode.
    Big,
    Float,
}

struct Expression {
    /// With `$type` for the type under test.
    sql: String,
    kind: Kind,
    /// Whether it would be a `numeric` with `bigint` as the type under test.
    has_numeric: bool,
    /// Whether it holds the one form that the docs say can differ in silence: a division of integers,
    /// one of which a whole `numeric` went into.
    slips: bool,
}

fn expression(rng: &mut Rng, depth: u32) -> Expression {
    if depth == 0 || rng.u8(..5) == 0 {
        let (kind, choices): (_, &[&str]) = match rng.u8(..8) {
            0..3 => (Kind::Big, &["a", "b", "7::$type", "(-12)::$type"]),
            3..5 => (Kind::Integer, &["2", "3::int2", "(-5)::int8", "i"]),
            5..7 => (
                Kind::Numeric,
                &["2.0", "0.5", "1e3", "4::numeric", "x", "a::numeric", "7::$type::numeric"],
            ),
            _ => (Kind::Float, &["2.5::float8", "10^2", "0.25::real", "f"]),
        };
        let sql = format!("({})", choices[rng.usize(..choices.len())]);
        return Expression { sql, kind, has_numeric: kind == Kind::Numeric, slips: false };
    }
    let [left, right] = [(); 2].map(|()| expression(rng, depth - 1));
    let operator = ["+", "-", "*", "/", "/", "%"][rng.usize(..6)];
    let kind = if left.kind < right.kind { right.kind } else { left.kind };
    let has_numeric = left.has_numeric || right.has_numeric;
    let checked = [left.kind, right.kind].contains(&Kind::Numeric);
    let slips = operator == "/" && kind == Kind::Big && has_numeric && !checked;
    let sql = format!("({} {operator} {})", left.sql, right.sql);
    Expression { sql, kind, has_numeric, slips: slips || left.slips || right.slips }
}

/// The answer without the zeros that a `numeric`'s scale adds, and whether it was loud.
fn evaluate(session: &mut Session, sql: &str, name: &str) -> (Option<String>, bool) {
    let result =
        session.try_rows(&format!("SELECT {} FROM with_{name}", sql.replace("$type", name)));
    let answer = result.ok().map(|rows| match &rows[0] {
        text if text.contains('.') && !text.contains('e') => {
            text.trim_end_matches('0').trim_end_matches('.').into()
        }
        text => text.clone(),
    });
    let loud = answer.is_none() || !session.warnings().is_empty();
    (answer, loud)
}

pub fn agrees_with_bigint_or_is_loud(world: &World) -> Outcome {
    let mut default = Session::new(&world.shared);
    for name in ["lexint", "bigint"] {
        default.run(&format!(
            "CREATE TABLE with_{name} AS SELECT 1000::{name} AS a, -37::{name} AS b, 6 AS i, 20::numeric AS x, 1.5::float8 AS f"
        ));
    }
    let mut with_numeric = Session::open(&world.shared, &default.database);
    with_numeric.run(WITH_NUMERIC);
    let (mut rng, mut compared, mut loud_count, mut slipped) = (Rng::with_seed(1), 0, 0, 0);
    for _ in 0..4000 {
        let Expression { mut sql, mut slips, .. } = expression(&mut rng, 3);
        if rng.u8(..4) == 0 {
            let other = expression(&mut rng, 1);
            sql = format!("{sql} {} {}", ["<", "=", ">="][rng.usize(..3)], other.sql);
            slips |= other.slips;
        }
        let (expected @ Some(_), _) = evaluate(&mut default, &sql, "bigint") else { continue };
        assert_eq!(evaluate(&mut with_numeric, &sql, "lexint"), (expected.clone(), false), "{sql}");
        let (answer, loud) = evaluate(&mut default, &sql, "lexint");
        assert!(answer == expected || loud || slips, "{sql} gave {answer:?}, not {expected:?}");
        compared += 1;
        loud_count += usize::from(loud);
        slipped += usize::from(answer != expected && !loud);
    }
    assert!(
        compared > 2500 && loud_count > 300 && slipped > 0,
        "{compared} {loud_count} {slipped}"
    );
    Ok(())
}

/// Every operator and function that 0.1.0 has, and the syntax that hides one, on mixes of arguments.
const CALLS: &str = "
    CREATE TABLE arguments AS SELECT unnest(ARRAY['7::lexint', '2', '3::int8', '2.0', '1e1', '0.5', '2::float8',
        '2::real', '''2''', 'NULL']) AS sql;
    CREATE TABLE calls AS
    WITH forms AS (
        SELECT DISTINCT '%s ' || replace(oprname, '%', '%%') || ' %s' AS form FROM pg_operator WHERE oprnamespace = 'public'::regnamespace
        UNION SELECT '' || replace(oprname, '%', '%%') || ' %s' FROM pg_operator WHERE oprnamespace = 'public'::regnamespace AND oprleft = 0
        UNION SELECT format('%I(%s)', proname, array_to_string((ARRAY['%s', '%s', '%2$s'])[:pronargs], ', ')) FROM pg_proc
            WHERE pronamespace = 'public'::regnamespace AND proargtypes[0] = 'lexint'::regtype AND provolatile = 'i'
        UNION SELECT unnest(ARRAY['nullif(%s, %s)', 'coalesce(%s, %s)', 'greatest(%s, %s)', '%s IN (%s, 7)', '%s = ANY (ARRAY[%s])',
            '%s BETWEEN 1 AND %s', '%s IS DISTINCT FROM %s', 'CASE %s WHEN %s THEN 1 END', '(%s, 1) < (%s, 2)', 'ARRAY[%s, %s]']))
    SELECT DISTINCT format(form, a.sql, b.sql) AS call FROM forms, arguments a, arguments b;
    CREATE FUNCTION answer(call text, OUT value text, OUT type text) LANGUAGE plpgsql AS $$ BEGIN
        EXECUTE format('SELECT x::text, pg_typeof(x) FROM (SELECT %s AS x) s', call) INTO value, type;
    EXCEPTION WHEN OTHERS THEN END $$;
    CREATE TABLE before AS SELECT call, value, type FROM calls, answer(call) WHERE type IS NOT NULL";

pub fn calls_of_the_first_release_keep_their_answers(world: &World) -> Outcome {
    let mut session = releases::installed(world, "0.1.0");
    session.run(CALLS);
    session.check(
        "ALTER EXTENSION lexint UPDATE;
         CREATE TABLE changed AS SELECT call, before.value IS NOT DISTINCT FROM after.value AS same_value, after.type
         FROM before, answer(call) after WHERE (before.value, before.type) IS DISTINCT FROM (after.value, after.type);
         SELECT count(*) > 3000 FROM before;  --> t
         -- The one exception, which the docs name
         SELECT * FROM changed ORDER BY call;
         --> nullif(1e1, 7::lexint) | t | lexint_bound
         --> nullif(2.0, 7::lexint) | t | lexint_bound",
    );
    Ok(())
}

pub fn mixed_definitions_survive_a_restore(world: &World) -> Outcome {
    for schema in ["public", "pg_catalog"] {
        for (mode, half) in [("", "3"), (WITH_NUMERIC, "3.5000000000000000")] {
            let mut source = Session::empty(&world.shared);
            source.run(&format!(
                "CREATE EXTENSION lexint SCHEMA {schema}; {mode};
                 CREATE TABLE public.t (n lexint CHECK (n > 0.5 AND n < 2^256 AND n / 2.0 < 1e80), x numeric,
                     scaled float8 GENERATED ALWAYS AS (n / 10^1) STORED);
                 CREATE INDEX ON t (n) WHERE n > 1.5;
                 CREATE VIEW public.v AS SELECT n / 2.0 AS half, x * n = 14 AS product, scaled, sqrt(n + 2) FROM t
                     WHERE n = ANY ('{{7, 7.5}}'::numeric[]) AND x < n AND n <> 2.5::real;
                 INSERT INTO t VALUES (7, 2)"
            ));
            let (mut target, clean) = restored(&world.shared, &source);
            assert!(clean, "{schema} {mode}");
            target.check(&format!(
                "TABLE v;  --> {half} | t | 0.7 | 3
                 INSERT INTO t VALUES (0);  --> ERROR 23514"
            ));
        }
    }
    Ok(())
}

/// A dump of `ARRAY[…]` is read back with the cast on each element.
pub fn restored_checks_still_match(world: &World) -> Outcome {
    let checks = "CONSTRAINT whole CHECK (n <> ALL (ARRAY[1e30, 2e30])), CONSTRAINT short CHECK (n <> ALL (ARRAY[1, 2])),
        CONSTRAINT mixed CHECK (n <> ALL (ARRAY[0.5, x]))";
    let mut source = Session::new(&world.shared);
    source.run(&format!(
        "CREATE TABLE parent (id int, n lexint, x numeric, {checks}) PARTITION BY LIST (id);
         CREATE TABLE ancestor (n lexint, x numeric, {checks})"
    ));
    let (mut target, clean) = restored(&world.shared, &source);
    assert!(clean);
    target.run(&format!(
        "CREATE TABLE new (x numeric, n lexint, id int, {checks}) PARTITION BY LIST (id);
         CREATE TABLE leaf PARTITION OF new DEFAULT;
         CREATE TABLE heir (n lexint, x numeric, {checks}); CREATE ROLE onlooker"
    ));
    // The statement is the first of its session.
    let mut target = Session::open(&world.shared, &target.database);
    target.check(
        "ALTER TABLE parent ATTACH PARTITION new FOR VALUES IN (1);
         INSERT INTO parent VALUES (1, 2e30, 0);  --> ERROR 23514: whole
         INSERT INTO parent VALUES (1, 7, 7);  --> ERROR 23514: mixed
         INSERT INTO parent VALUES (1, 7, 8);
         SELECT count(DISTINCT pg_get_constraintdef(oid)) FROM pg_constraint WHERE conrelid::regclass::text IN ('parent', 'new', 'leaf');  --> 3
         SET ROLE onlooker;
         ALTER TABLE heir INHERIT ancestor;  --> ERROR 42501: must be owner of table heir
         RESET ROLE;
         ALTER TABLE heir INHERIT ancestor;
         ALTER TABLE IF EXISTS missing INHERIT ancestor;
         ALTER TABLE parent ATTACH PARTITION missing DEFAULT;  --> ERROR 42P01
         -- An equal value is not enough, and every table that changes must be the caller's.
         CREATE FUNCTION cap() RETURNS numeric LANGUAGE sql IMMUTABLE RETURN 1e30;
         CREATE TABLE computed (n lexint CONSTRAINT c CHECK (n < cap()));
         CREATE TABLE written (n lexint CONSTRAINT c CHECK (n < 1e30));
         ALTER TABLE written INHERIT computed;  --> ERROR 42804
         CREATE TABLE with_cast (n lexint CONSTRAINT c CHECK (n < 1e30::lexint));
         CREATE TABLE not_theirs () INHERITS (written);
         ALTER TABLE written OWNER TO onlooker; ALTER TABLE with_cast OWNER TO onlooker; SET ROLE onlooker;
         ALTER TABLE written INHERIT with_cast;  --> ERROR 42501: must be owner
         RESET ROLE;
         ALTER TABLE written INHERIT with_cast;",
    );

    // The default partition is locked before the new one, as the server does it.
    target.run(&format!(
        "CREATE TABLE rest PARTITION OF parent DEFAULT; CREATE TABLE late (id int, n lexint, x numeric, {checks})"
    ));
    target.run("BEGIN; TABLE rest");
    let attaching = Session::open(&world.shared, &target.database).run_until_blocked(
        "ALTER TABLE parent ATTACH PARTITION late FOR VALUES IN (2)",
        &mut target,
    );
    target.run("LOCK late NOWAIT; COMMIT");
    attaching.join().unwrap();
    assert!(restored(&world.shared, &target).1);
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
         CREATE EXTENSION lexint_numeric;  --> no warning
         RESET ROLE;",
        session.database
    ));
    // What a role installed for itself is restored all the same.
    let (mut target, clean) = restored(&world.shared, &session);
    assert!(clean);
    target.check("SELECT 7::lexint OPERATOR(lexint_numeric./) 2.0 = 3.5;  --> t");
    Ok(())
}

pub fn a_shard_needs_its_own_setting(world: &World) -> Outcome {
    with_foreign_table(world, "pg_catalog")?.check(
        "SET lexint.ambiguity = error;
         SELECT sum(n / 2.0) FROM remote;  --> 20
         ALTER SERVER shard OPTIONS (options '-c lexint.ambiguity=error');
         SELECT sum(n / 2.0) FROM remote;  --> ERROR 22023: dropped a remainder",
    );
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
            ("SELECT n FROM remote WHERE n / 2e0 = 4 AND n * 0.5::float8 > 4", "9"),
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
