//! Absurd arguments, and cancelling.

use std::time::{Duration, Instant};

use postgres::NoTls;

use crate::session::{Session, describe};
use crate::{Outcome, World};

/// The promise to users.
const CANCEL_WITHIN: Duration = Duration::from_secs(1);

/// For each type: an ordinary value, a huge stored one, then the edge cases.
fn arguments(sql_type: &str) -> &'static [&'static str] {
    match sql_type {
        "lexint" => {
            &["7", "(SELECT n FROM huge)", "NULL", "0", "-1", "-3e38", "5802177672929552232"]
        }
        "smallint" => &["7", "32767", "NULL", "0", "-32768"],
        "integer" => &["7", "2147483647", "NULL", "0", "1", "-2147483648"],
        "bigint" => &["7", "9223372036854775807", "NULL", "0", "-9223372036854775808"],
        "numeric" | "lexint_bound" | "lexint_decimal" | "lexint_operand" => {
            &["7", "9e131071", "NULL", "0", "-0.5", "'NaN'", "'-Infinity'"]
        }
        "real" | "double precision" | "lexint_float" => {
            &["7", "3e38", "NULL", "0", "-0.5", "'NaN'", "'-Infinity'"]
        }
        "lexrange" => {
            &["'[1,7]'", "(SELECT lexrange(0, n, '[]') FROM huge)", "NULL", "'empty'", "'(,)'"]
        }
        "uuid" => &["md5('lexint')", "repeat('f', 32)", "NULL", "repeat('0', 32)"],
        "inet" => &["'1.2.3.4'", "'ffff::/1'", "NULL", "'::'", "'0/0'::cidr"],
        "bit" | "bit varying" => {
            &["B'1'", "(SELECT ('x' || digits)::varbit FROM huge)", "NULL", "B''"]
        }
        "interval" => &["'1 second'", "'100000000 years'", "NULL", "'0'", "'-1 month'"],
        "boolean" => &["false", "true", "NULL"],
        "text" => &[
            "','",
            "(SELECT digits FROM huge)",
            "NULL",
            "''",
            "'-'",
            "'0'",
            "'!'",
            "'~'",
            "'\u{1f600}'",
        ],
        "bytea" => &["'\\x07'", "(SELECT digits::bytea FROM huge)", "NULL", "''", "'\\x80'"],
        "jsonb" => &[
            "'7'",
            "(SELECT to_jsonb(digits) FROM huge)",
            "NULL",
            "'\"\"'",
            "'null'",
            "'[]'",
            "'{}'",
        ],
        "integer[]" | "numeric[]" => &[
            "'{1}'",
            "(SELECT list FROM huge)",
            "NULL",
            "'{}'",
            "'{-1}'",
            "'{NULL}'",
            "'{{1}}'",
            "'{2147483647}'",
        ],
        other => panic!("add edge cases for {other}"),
    }
}

/// Every mix of edge cases, each huge value among ordinary ones, and all huge values together.
fn argument_lists(types: &[&str]) -> Vec<Vec<&'static str>> {
    let mut lists = vec![vec![]];
    for values in types.iter().map(|sql_type| arguments(sql_type)) {
        let cheap = values.iter().filter(|value| !value.contains("huge"));
        lists = cheap
            .flat_map(|value| lists.iter().map(move |list| [&list[..], &[*value]].concat()))
            .collect();
    }
    for huge in 0..=types.len() {
        let pick = |(i, sql_type): (usize, &&str)| {
            arguments(sql_type)[usize::from(i == huge || huge == types.len())]
        };
        lists.push(types.iter().enumerate().map(pick).collect());
    }
    lists
}

pub fn every_function_survives(world: &World) -> Outcome {
    const TIMEOUT: Duration = Duration::from_millis(100);
    let mut session = Session::new(&world.shared);
    session.run(
        "CREATE UNLOGGED TABLE huge AS SELECT digits::lexint AS n, digits, array_fill(1, '{1000000}') AS list
         FROM repeat('1234567891', 3000000) digits",
    );
    let functions = session.run(
        "SELECT proname, oidvectortypes(proargtypes) FROM pg_proc
         WHERE oid >= 16384 AND oidvectortypes(proargtypes) !~ 'internal|cstring'
             AND proname NOT IN ('percentile_cont', 'lexrange', 'lexmultirange', 'lexint_match_checks')",
    );
    assert!(functions.lines().count() > 100);
    session.run(&format!("SET statement_timeout = {}", TIMEOUT.as_millis()));
    for function in functions.lines() {
        let [name, types] = function.split(" | ").collect::<Vec<_>>()[..] else { unreachable!() };
        let types: Vec<_> = types.split(", ").collect();
        for list in argument_lists(&types) {
            let typed: Vec<_> = list
                .iter()
                .zip(&types)
                .map(|(value, sql_type)| match *sql_type {
                    "lexint_bound" | "lexint_decimal" | "lexint_operand" => {
                        format!("({value})::numeric::{sql_type}")
                    }
                    // A cast to plain `bit` would keep only the first.
                    "bit" => format!("({value})::\"bit\""),
                    "lexint_float" => format!("({value})::float8::{sql_type}"),
                    _ => format!("({value})::{sql_type}"),
                })
                .collect();
            let sql = format!(
                "SELECT count(x) FROM (SELECT {name}({}) AS x LIMIT 1000) calls",
                typed.join(", ")
            );
            let start = Instant::now();
            let result = session.try_rows(&sql);
            assert!(start.elapsed() < TIMEOUT + CANCEL_WITHIN, "{sql} took {:?}", start.elapsed());
            match result {
                Ok(rows) if list.contains(&"NULL") && name != "lexint_to_bytes" => {
                    assert_eq!(rows, ["0"], "{sql}")
                }
                Ok(_) => {}
                Err(error) => {
                    let (code, text) = (error.code().code(), describe(&error));
                    assert!(
                        (code.starts_with("22") || ["0A000", "57014"].contains(&code))
                            && text.len() < 400,
                        "{sql}: {text:.500}"
                    );
                }
            }
        }
    }
    Ok(())
}

pub fn long_work_is_cancelled(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run(
        "CREATE UNLOGGED TABLE t AS SELECT repeat('1234567891', 4900000)::lexint AS a,
             repeat('9876543211', 9900000)::lexint AS b, 3::lexint ^ 10000000 AS c, 7::lexint ^ 5000000 AS d",
    );
    let before = session.memory("RssAnon");
    for expression in [
        "a * a",
        "b / a",
        "3::lexint ^ (200000000 + i)",
        "lexint_factorial(14000000 + i)",
        "lexint_primorial(230000000 + i)",
        "lexint_digest(b + i)",
        "lexint_from_base(repeat('ab ', 9000000 + i), 16)",
        "to_hex(b)",
        // Passes over a long value for each piece of a short one.
        "b * (7::lexint ^ 7000 + i)",
        "b / (7::lexint ^ 30000 + i)",
        "lexint_root(b + i, 3)",
        "gcd(c + i, d)",
        "lexint_invmod(c + i, d)",
        "lexint_kronecker(3::lexint ^ 200000 + i, 7::lexint ^ 110000)",
        // Montgomery's products: short, on the vector unit, and past its longest modulus.
        "lexint_powmod(3, d + i, 7::lexint ^ 70)",
        "lexint_powmod(3, 7::lexint ^ 100000 + i, 7::lexint ^ 9000)",
        "lexint_is_prime(2::lexint ^ 86243 - sign(i::lexint))",
        "lexint_eval(repeat('97^50*', 100000) || i)",
        // A short value against many primes, and a long one that is smooth.
        "lexint_format_factors(7::lexint ^ 90 + i, 1000000000)",
        "(SELECT count(*) FROM lexint_factor(c * i))",
        "lexint_to_alphabet(a + i, 'abc')",
        "lexint_from_alphabet(repeat('abc', 9000000 + i), 'cab')",
    ] {
        // Repeated, so that the cancel finds work in progress however fast the machine is.
        let sql = format!("SELECT count({expression}) FROM t, generate_series(1, 999) i");
        for delay in [300, 800] {
            let token = session.client.cancel_token();
            let canceller = std::thread::spawn(move || {
                std::thread::sleep(Duration::from_millis(delay));
                token.cancel_query(NoTls).unwrap();
                Instant::now()
            });
            assert_eq!(session.try_rows(&sql).unwrap_err().code().code(), "57014", "{expression}");
            let waited = canceller.join().unwrap().elapsed();
            assert!(waited < CANCEL_WITHIN, "{expression} went on for {waited:?}");
            let after = session.memory("RssAnon");
            assert!(
                after < before + crate::memory::SLACK_KB,
                "{expression}: {before} kB, then {after} kB"
            );
        }
    }
    Ok(())
}
