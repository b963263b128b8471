//! What a refusal tells the user to write gives the right value.

use fastrand::Rng;
use num_bigint::BigInt;

use crate::session::Session;
use crate::{Outcome, World};

#[track_caller]
fn hint(session: &mut Session, sql: &str) -> String {
    let error = session.try_rows(sql).expect_err(sql);
    error.hint().unwrap_or_else(|| panic!("{sql}: {error:?}")).to_owned()
}

/// A refused expression, and each expression in its hint with the value that it gives.
const CURES: &[(&str, &[(&str, &str)])] = &[
    ("100.0 * n", &[("100.0 * n::numeric", "700.0"), ("100.0::lexint * n", "700")]),
    ("n - 0.25", &[("n::numeric - 0.25", "6.75")]),
    ("n + -1.00", &[("n::numeric + -1.00", "6.00"), ("n + -1.00::lexint", "6")]),
    ("a::numeric * b", &[("a::numeric * b::numeric", "14"), ("a * b", "14")]),
    (
        "x::lexint",
        &[
            ("x::numeric * 1e18", "1100000000000000000000000000000000000"),
            ("lexint_from_float(x)", "1100000000000000128"),
            ("2::lexint ^ 127 - 1", "170141183460469231731687303715884105727"),
        ],
    ),
    ("t::lexint", &[("lexint_parse(t, '.')", "12000"), ("t::numeric::lexint", "12")]),
    ("'9.0072E+15'::lexint", &[("t::numeric::lexint", "12")]),
    ("lexint_eval('12.000')", &[("12000", "12000")]),
    ("lexint_eval('1.5e+18')", &[("1.5e18", "1500000000000000000")]),
    ("huge / 1e30", &[("n / 1e30::lexint", "0")]),
    ("n / 1e2000", &[("n / 1e30::lexint", "0")]),
    ("huge::numeric", &[("lexint_ratio(a, b)", "3.50000000000000000000")]),
    (
        "huge::float8",
        &[
            ("lexint_ratio(a, b)", "3.50000000000000000000"),
            ("n::numeric / ln(n)::numeric", "3.5972883965882610"),
        ],
    ),
    ("a / b", &[("a / b::numeric", "3.5000000000000000"), ("(lexint_divmod(a, b)).quotient", "3")]),
];

pub fn give_the_right_value(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run(
        "CREATE TABLE sample AS SELECT 7::lexint AS n, 7::lexint AS a, 2::lexint AS b, 1.1::float8 * 1e18 AS x,
             '12.000' AS t, 10::lexint ^ 200000 + 1 AS huge",
    );
    for &(refused, cures) in CURES {
        session.run(&format!(
            "SET lexint.ambiguity = {}",
            if refused == "a / b" { "strict" } else { "allow" }
        ));
        let hint = hint(&mut session, &format!("SELECT {refused} FROM sample"));
        for (cure, value) in cures {
            assert!(hint.contains(cure), "{refused}: {hint}");
            assert_eq!(session.run(&format!("SELECT {cure} FROM sample")), *value, "{cure}");
        }
    }

    session.run("CREATE TABLE ids (\"Id\" text); CREATE UNIQUE INDEX lossy ON ids (lexint_prefix(\"Id\"::lexint))");
    let insert =
        "INSERT INTO ids SELECT 1e300 + i FROM unnest(ARRAY[1, 2, 1]) i ON CONFLICT DO NOTHING";
    let hint = hint(&mut session, insert);
    let key =
        hint.strip_prefix("Replace it with a unique index on ").unwrap().trim_end_matches('.');
    session.run(&format!("DROP INDEX lossy; CREATE UNIQUE INDEX ON ids {key}; {insert}"));
    assert_eq!(session.run("SELECT count(*) FROM ids"), "2");
    Ok(())
}

/// Each hint says "In place of FLOAT, which is a float in SQL, write EXACT."
pub fn spell_the_float_that_was_meant(world: &World) -> Outcome {
    let (mut session, mut rng) = (Session::new(&world.shared), Rng::with_seed(1));
    session.run("CREATE TABLE t (n lexint)");
    let power =
        |base: u32, exponent| (format!("{base}^{exponent}"), BigInt::from(base).pow(exponent));
    let mut floats: Vec<_> = (16..=308).map(|exponent| power(10, exponent)).collect();
    floats.extend((55..1024).step_by(7).map(|exponent| power(2, exponent)));
    for _ in 0..100 {
        floats.push(power([3, 5, 6, 7, 13, 62][rng.usize(..6)], rng.u32(40..150)));
        let (tenths, exponent) = (rng.u32(1..10) * 10 + rng.u32(1..10), rng.u32(17..300));
        let float = format!("{}.{} * 10^{exponent}", tenths / 10, tenths % 10);
        floats.push((float, BigInt::from(10).pow(exponent - 1) * tenths));
    }
    for (float, exact) in floats {
        let mut cured = |sql: String| {
            let hint = hint(&mut session, &sql);
            let start = format!("In place of {float}, which is a float in SQL, write ");
            let cure = hint.strip_prefix(&start).unwrap_or_else(|| panic!("{sql}: {hint}"));
            session.run(&sql.replace(&float, cure.split_once(". ").unwrap().0))
        };
        let stored = cured(format!("INSERT INTO t VALUES ({float} - 1) RETURNING n"));
        assert_eq!(stored, (&exact - 1u8).to_string());
        assert_eq!(cured(format!("DELETE FROM t WHERE n = {float} - 1 RETURNING n")), stored);
    }
    Ok(())
}
