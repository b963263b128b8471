//! `sql/lexint_keys.sql`, run by an ordinary role in a database that has no extension.

use lexint::LexInt;

use crate::cluster::{run, temp_dir};
use crate::session::{Session, describe};
use crate::{Outcome, World, read};

const SCRIPT: &str = "sql/lexint_keys.sql";

/// A database whose language is English where the server allows, and an `Err` where it does not.
fn installed(world: &World) -> (Session, Outcome) {
    let mut probe = Session::open(&world.shared, "postgres");
    let icu = probe.major_version() >= 15
        && !probe.run("SELECT 1 FROM pg_collation WHERE collname = 'en-x-icu'").is_empty();
    let name =
        world.shared.create_database(if icu { "LOCALE_PROVIDER icu ICU_LOCALE 'en'" } else { "" });
    let mut session = Session::open(&world.shared, &name);
    session.run(&format!(
        "CREATE ROLE {name}_user; GRANT CREATE ON DATABASE {name} TO {name}_user;
         GRANT CREATE ON SCHEMA public TO {name}_user; SET ROLE {name}_user"
    ));
    session.run(&read(SCRIPT));
    let lack = "passed under the C collation, but this server has no ICU";
    (session, if icu { Ok(()) } else { Err(lack.into()) })
}

/// Zero, and both signs of each length around a change of header, in ascending order.
fn seeded_values() -> Vec<LexInt> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut values = vec![LexInt::ZERO];
    for length in (1..=130).chain([999, 1000, 9999, 10_000, 99_999, 131_073, 200_000]) {
        let start = rng.u8(1..=9).to_string();
        let digits: String = start.chars().chain((1..length).map(|_| rng.digit(10))).collect();
        // These two differ only in their last digit.
        for digits in [digits, "1".repeat(length), "1".repeat(length - 1) + "2"] {
            values
                .extend(["", "-"].map(|sign| format!("{sign}{digits}").parse::<LexInt>().unwrap()));
        }
    }
    values.sort();
    values
}

pub fn equal_the_extensions_and_sort(world: &World) -> Outcome {
    let (mut session, outcome) = installed(world);
    let mut values: Vec<_> = seeded_values().iter().map(LexInt::to_string).collect();
    let count = values.len();
    let reference: Vec<serde_json::Value> =
        read("tests/data/keys.jsonl").lines().map(|line| line.parse().unwrap()).collect();
    let field = |name: &'static str| reference.iter().map(move |row| row[name].as_str().unwrap());

    let query = "SELECT array_agg(lexint_encode(n)::text), array_agg(lexint_encode_portable(n))
                 FROM unnest($1::text[]::lexint[]) n";
    let row = Session::new(&world.shared).client.query_one(query, &[&values]).unwrap();
    let (mut keys, mut portable): (Vec<String>, Vec<String>) = (row.get(0), row.get(1));
    values.extend(field("value").map(String::from));
    keys.extend(field("key").map(String::from));
    portable.extend(field("portable").map(String::from));

    session.run("CREATE TABLE t (n text, key text, portable text, rank bigint, doc jsonb)");
    let insert = "INSERT INTO t SELECT *, to_jsonb(n)
        FROM unnest($1::text[], $2::text[], $3::text[]) WITH ORDINALITY u(n) ORDER BY md5(n)";
    session.client.execute(insert, &[&values, &keys, &portable]).unwrap();
    session.check(&format!(
        "SET search_path = public, lexint_keys;
         SELECT count(*) FROM t WHERE encode(doc) = key AND encode_portable(doc) = portable
             AND encode_portable(n) = portable AND decode(key) = n AND decode_portable(portable) = n;  --> {all}
         SELECT bool_and(encode(n::numeric) = key AND encode_portable(n::numeric) = portable
             AND encode(n::jsonb) = key AND encode(n::numeric * 1.00) = key) FROM t WHERE length(n) <= 131072;  --> t
         DELETE FROM t WHERE rank > {count};
         CREATE INDEX short ON t (encode(doc)) WHERE length(n) < 2000;
         CREATE INDEX short_portable ON t (encode_portable(n)) WHERE length(n) < 2000;
         CREATE INDEX long ON t (left(encode(doc), 200));
         SET enable_seqscan = off; SET enable_sort = off;",
        all = values.len()
    ));
    for (index, rest) in [
        ("short", "WHERE length(n) < 2000 ORDER BY encode(doc)"),
        ("short_portable", "WHERE length(n) < 2000 ORDER BY encode_portable(n)"),
        ("long", "ORDER BY left(encode(doc), 200), encode(doc)"),
    ] {
        let plan = session.run(&format!("EXPLAIN SELECT n FROM t {rest}"));
        assert!(plan.contains(&format!("Index Scan using {index} ")), "{plan}");
        let found = session.try_rows(&format!("SELECT n FROM t {rest}")).unwrap();
        let wanted = values[..count].iter().filter(|n| index == "long" || n.len() < 2000);
        assert!(found.iter().eq(wanted), "{index} is out of order");
    }
    outcome
}

/// The result of `call`, or its SQLSTATE. An error must name its cause.
fn verdict(session: &mut Session, call: &str) -> String {
    match session.try_rows(&format!("SELECT {call}")) {
        Ok(rows) => rows.concat(),
        Err(error) => {
            let is_ours = call.starts_with("lexint_keys");
            assert!(!is_ours || error.detail().is_some(), "{call}: {}", describe(&error));
            format!("ERROR {}", error.code().code())
        }
    }
}

/// Keys with one character changed, added or removed.
fn near_keys() -> Vec<String> {
    let mut near = ["", "42", "-} j", "~\"2 42", "~*100000001 1", "p91000000011", "p20242", "p11٤"]
        .map(String::from)
        .to_vec();
    // Lengths at and past the limit, whatever follows them
    for size in ["100000000", "100000001", "999999999", "099999999", "99999999", "1000000000"] {
        for rest in ["", " ", " 1", "1", "1 1", "x"] {
            let body = format!("~*{size}{rest}");
            let mirror = |c: char| if c == ' ' { c } else { char::from(159 - c as u8) };
            let negative = format!("!{}", body.chars().map(mirror).collect::<String>());
            near.extend([negative, body, format!("p9{size}{rest}")]);
        }
    }
    for n in ["0", "-1", "42", "-42", "1e91", "1e92", "-1e92"].map(|n| n.parse::<LexInt>().unwrap())
    {
        for key in [n.to_key(), n.to_portable_key()] {
            for at in (0..key.len().min(6)).chain([key.len() - 1]) {
                for new in ["", " ", "!", "\"", "0", "9", "o", "n", "}", "\n", "é"] {
                    near.extend(
                        [at, at + 1].map(|end| [&key[..end], new, &key[at + 1..]].concat()),
                    );
                }
            }
        }
    }
    near.sort();
    near.dedup();
    near
}

pub fn refuse_what_the_extension_refuses(world: &World) -> Outcome {
    let ((mut plain, outcome), mut extension) = (installed(world), Session::new(&world.shared));
    let mut compare = |ours: String, theirs: String| {
        let found = verdict(&mut plain, &format!("lexint_keys.{ours}"));
        assert_eq!(found, verdict(&mut extension, &theirs), "{ours}");
    };
    for key in near_keys() {
        for decode in ["decode", "decode_portable"] {
            compare(format!("{decode}($k${key}$k$)"), format!("lexint_{decode}($k${key}$k$)"));
        }
    }
    let texts = [
        "",
        " ",
        "-",
        "+",
        "-0",
        "000",
        "+007",
        " -12\t\r\n",
        "\x0b1\x0c",
        "--1",
        "+-1",
        "0-1",
        "- 1",
        "1 2",
        "1.5",
        "1,000",
        "12x",
        "NaN",
        "٤",
        "１",
        "\u{a0}1",
        "\u{2212}1",
        "# 42",
    ];
    let others = ["1.5", "-0.0", "10.00", "1e30", "'NaN'::numeric", "'-Infinity'::numeric"];
    let documents = ["null", "true", "[1]", "{}", "1.5", "1e3", "\"1x\"", "\"-07\""];
    let arguments = (texts.map(|text| format!("'{text}'::text")).into_iter())
        .chain(others.map(String::from))
        .chain(documents.map(|json| format!("'{json}'::jsonb")));
    for n in arguments {
        compare(format!("encode_portable({n})"), format!("lexint_encode_portable(({n})::lexint)"));
    }
    plain.check(
        "SELECT lexint_keys.encode('42'::text);         --> ERROR 42883
         SELECT lexint_keys.encode(1.5);                --> ERROR 22023: has a fraction
         SELECT lexint_keys.encode_portable('12.000');  --> ERROR 22P02: Only decimal digits
         SELECT lexint_keys.decode('# 421');            --> ERROR 22P02: declares a length of 2 but has 3
         SELECT lexint_keys.decode_portable('42');      --> ERROR 22P02: a number, not a key",
    );
    outcome
}

const CALLS: &str = "
    SELECT lexint_keys.encode(-42), lexint_keys.encode('\"-42\"'::pg_catalog.jsonb), lexint_keys.encode_portable('-42'),
        lexint_keys.decode('!| km'), lexint_keys.decode_portable('n8757');  --> !| km | !| km | n8757 | -42 | -42";

pub fn work_under_any_path_and_collation(world: &World) -> Outcome {
    let (mut session, outcome) = installed(world);
    session.run(
        "CREATE SCHEMA decoy; CREATE TYPE decoy.text AS (); CREATE TYPE decoy.jsonb AS ();
         CREATE FUNCTION decoy.ltrim(pg_catalog.text, pg_catalog.text) RETURNS pg_catalog.text RETURN '9';
         CREATE FUNCTION decoy.ascii(pg_catalog.text) RETURNS int RETURN 0;
         CREATE OPERATOR decoy.|| (LEFTARG = pg_catalog.text, RIGHTARG = pg_catalog.text, FUNCTION = decoy.ltrim)",
    );
    for path in ["''", "decoy, pg_catalog"] {
        session.run(&format!("SET search_path = {path}"));
        session.run(&read(SCRIPT));
        session.check(CALLS);
    }

    session.run("RESET search_path; RESET ROLE; SET ROLE pg_monitor");
    session.check(CALLS);
    session.run("RESET ROLE");
    let refusal = session.try_rows(&read(SCRIPT)).unwrap_err();
    assert!(refusal.message().contains("belongs to another role"));

    outcome?;
    session.check(
        "CREATE COLLATION loose (PROVIDER = icu, LOCALE = 'en-u-ks-level1', DETERMINISTIC = false);
         SELECT lexint_keys.encode_portable('-42' COLLATE loose), lexint_keys.decode('!| km' COLLATE loose),
             lexint_keys.decode_portable('n8757' COLLATE loose);  --> n8757 | -42 | -42
         SELECT lexint_keys.decode_portable('N8757' COLLATE loose);  --> ERROR 22P02",
    );
    Ok(())
}

pub fn survive_a_restore(world: &World) -> Outcome {
    let (mut session, outcome) = installed(world);
    session.run(
        "CREATE TABLE t (doc jsonb, key lexint_keys.key GENERATED ALWAYS AS (lexint_keys.encode(doc)) STORED UNIQUE);
         CREATE INDEX ON t (lexint_keys.encode_portable(doc));
         INSERT INTO t VALUES ('10'), ('\"-5\"'), ('9'), ('1e100')",
    );
    let (folder, mut restored) = (temp_dir(), Session::empty(&world.shared));
    let dump = folder.path().join("dump");
    let client =
        |name: &str, database: &str| world.shared.client(world.shared.bin.join(name), database);
    run(client("pg_dump", &session.database).args(["--format=custom", "--file"]).arg(&dump));
    run(client("pg_restore", "").args(["--exit-on-error", "-d", &restored.database]).arg(&dump));
    restored.check(CALLS);
    restored.check(
        "SELECT string_agg(left(lexint_keys.decode(key), 3), ' ' ORDER BY key) FROM t;  --> -5 9 10 100
         INSERT INTO t VALUES ('\"010\"');  --> ERROR 23505",
    );
    outcome
}
