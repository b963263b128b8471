//! The installed objects: declared, documented and tested.

use crate::session::Session;
use crate::{Outcome, World, files, read};

const MEMBERS: &str = "
    CREATE TEMP VIEW members AS
    SELECT classid, objid, pg_describe_object(classid, objid, 0) AS name, p.oid AS function
    FROM pg_depend LEFT JOIN pg_proc p ON classid = 'pg_proc'::regclass AND p.oid = objid
    WHERE deptype = 'e' AND refobjid IN (SELECT oid FROM pg_extension WHERE extname LIKE 'lexint%')
        -- Whether an array type counts as a member depends on the server's version.
        AND pg_describe_object(classid, objid, 0) NOT LIKE 'type %[]'
        -- So does what comes with a range type.
        AND pg_describe_object(classid, objid, 0) !~ 'lexmultirange|function lexrange'";

/// One line for each object, with all that a caller can rely on.
const SUMMARY: &str = "
    SELECT line FROM (SELECT CASE
        WHEN function IS NOT NULL THEN concat_ws(' ',
            format('%s %s(%s) -> %s:', CASE prokind WHEN 'a' THEN 'aggregate' ELSE 'function' END,
                proname, pg_get_function_arguments(function), pg_get_function_result(function)),
            CASE provolatile WHEN 'i' THEN 'immutable' WHEN 's' THEN 'stable' ELSE 'volatile' END,
            CASE WHEN proisstrict THEN 'strict' END,
            CASE WHEN proleakproof THEN 'leakproof' END,
            CASE proparallel WHEN 's' THEN 'parallel' END)
        WHEN c.oid IS NOT NULL THEN name ||
            CASE castcontext WHEN 'i' THEN ': implicit' WHEN 'a' THEN ': assignment' ELSE ': explicit' END
        ELSE name END AS line
    FROM members LEFT JOIN pg_proc p ON p.oid = function
    LEFT JOIN pg_cast c ON classid = 'pg_cast'::regclass AND c.oid = objid) lines
    ORDER BY line COLLATE \"C\"";

/// Everything else that an upgrade script could get wrong.
const DEFINITIONS: &str = "
    SELECT name || coalesce(obj_description(objid, classid::regclass::text), '') FROM members
    UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc JOIN members ON oid = function WHERE prokind = 'f'
    UNION ALL SELECT (to_jsonb(a) - 'aggtranstype' - 'aggsortop')::text || aggsortop::regoperator
        FROM pg_aggregate a JOIN members ON aggfnoid = function
    UNION ALL SELECT concat_ws(' ', name, oprcode, oprcom::regoperator, oprnegate::regoperator, oprrest,
        oprjoin, oprcanhash, oprcanmerge) FROM pg_operator JOIN members ON oid = objid
    UNION ALL SELECT concat_ws(' ', name, typinput, typoutput, typreceive, typsend, typmodin, typmodout,
        typanalyze, typstorage, typcategory, typispreferred, typcollation) FROM pg_type JOIN members ON oid = objid
    UNION ALL SELECT concat_ws(' ', name, opcdefault, opckeytype::regtype, (SELECT count(*) FROM pg_depend d
        WHERE (d.classid, d.objid) = (c.tableoid, c.oid))) FROM pg_opclass c JOIN members ON oid = objid
    UNION ALL SELECT name || castfunc::regprocedure FROM pg_cast JOIN members ON oid = objid
    UNION ALL SELECT pg_describe_object(tableoid, a.oid, 0) FROM pg_amop a WHERE amopfamily IN (SELECT objid FROM members)
    UNION ALL SELECT pg_describe_object(tableoid, a.oid, 0) FROM pg_amproc a WHERE amprocfamily IN (SELECT objid FROM members)
    ORDER BY 1";

/// All that the catalog says about the extension.
pub fn describe(session: &mut Session) -> String {
    session.run(MEMBERS);
    session.run(SUMMARY) + "\n" + &session.run(DEFINITIONS)
}

pub fn assert_same_lines(actual: &str, expected: &str, source: &str) {
    let only_in = |a: &str, b: &str| {
        a.lines()
            .filter(|line| !b.lines().any(|other| other == *line))
            .collect::<Vec<_>>()
            .join("\n")
    };
    let (extra, missing) = (only_in(actual, expected), only_in(expected, actual));
    assert!(
        actual.trim() == expected.trim(),
        "not in {source}:\n{extra}\nonly in {source}:\n{missing}"
    );
}

pub fn objects_are_the_declared_ones(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run(MEMBERS);
    let list = "tests/data/objects.txt";
    assert_same_lines(&session.run(SUMMARY), &read(list), list);
    let uncommented =
        "SELECT name FROM members WHERE obj_description(objid, classid::regclass::text) IS NULL";
    assert_eq!(session.run(uncommented), "");
    Ok(())
}

pub fn functions_are_documented_and_tested(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run(MEMBERS);
    // Those that no operator, cast, type, class or aggregate is built on are for users to call.
    let names = session.run(
        "SELECT DISTINCT proname FROM pg_proc JOIN members ON oid = function WHERE NOT EXISTS
         (SELECT FROM pg_depend WHERE refclassid = 'pg_proc'::regclass AND refobjid = function)
         AND proname <> 'lexint_bound' -- which the planner calls
         AND proname <> 'lexint_gist_strategy' -- which a class is built on from PostgreSQL 18 on",
    );
    assert!(names.lines().count() > 50);
    let tests: String = files("tests/sql", ".sql").iter().map(|path| read(path)).collect();
    let examples: String = crate::script::blocks(&read("docs/reference.md"))
        .into_iter()
        .map(|block| block.1)
        .collect();
    for (place, text) in [("tests/sql", tests), ("the examples of docs/reference.md", examples)] {
        let missing: Vec<_> =
            names.lines().filter(|name| !text.contains(&format!("{name}("))).collect();
        assert!(missing.is_empty(), "not in {place}: {missing:?}");
    }
    Ok(())
}

/// The script must name each function with its arguments, or a user's function of that name is a second match.
pub fn namesakes_do_not_stop_the_install(world: &World) -> Outcome {
    let names = Session::new(&world.shared).run(
        "SELECT proname FROM pg_proc WHERE oid >= 16384
         UNION SELECT proname FROM pg_amproc JOIN pg_proc p ON p.oid = amproc WHERE amprocfamily >= 16384",
    );
    for schema in ["public", "pg_catalog"] {
        let mut session = Session::empty(&world.shared);
        for name in names.lines() {
            session.run(&format!(
                "CREATE FUNCTION {schema}.\"{name}\"(xml, xml, xml) RETURNS int RETURN 1"
            ));
        }
        session.run(&format!(
            "CREATE EXTENSION lexint SCHEMA {schema}; CREATE EXTENSION lexint_numeric"
        ));
        assert_eq!(session.run("SELECT 2::lexint ^ 64"), "18446744073709551616");
    }
    Ok(())
}
