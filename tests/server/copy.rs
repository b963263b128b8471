//! Bytes in and out through `COPY`.

use std::io::{Read, Write};

use crate::session::{Session, describe};
use crate::{Outcome, World};

/// Loads the table `t` afresh, and returns its values or the error.
fn load(session: &mut Session, options: &str, file: &[u8]) -> String {
    session.run("TRUNCATE t");
    let mut writer = session.client.copy_in(&format!("COPY t FROM STDIN ({options})")).unwrap();
    writer.write_all(file).unwrap();
    match writer.finish() {
        Ok(_) => session.run("SELECT string_agg(coalesce(n::text, 'NULL'), ' ') FROM t"),
        Err(error) => describe(error.as_db_error().unwrap()),
    }
}

fn binary_file(fields: &[&[u8]]) -> Vec<u8> {
    let rows = fields
        .iter()
        .flat_map(|field| [&[0, 1][..], &(field.len() as u32).to_be_bytes(), field].concat());
    [&b"PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0"[..], &rows.collect::<Vec<_>>(), b"\xff\xff"].concat()
}

pub fn binary(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    let values = [
        "0",
        "-1",
        "115792089237316195423570985008687907853269984665640564039457584007913129639936",
    ];
    session.run("CREATE TABLE t (n lexint); INSERT INTO t VALUES (0), (-1), (2::lexint ^ 256)");
    let export = |session: &mut Session| {
        let mut file = Vec::new();
        session
            .client
            .copy_out("COPY t TO STDOUT (FORMAT binary)")
            .unwrap()
            .read_to_end(&mut file)
            .unwrap();
        file
    };
    let file = export(&mut session);
    assert_eq!(file, binary_file(&values.map(str::as_bytes)));
    assert_eq!(load(&mut session, "FORMAT binary", &file), values.join(" "));

    session.run(
        "DROP TABLE t; CREATE TABLE t (n lexint[]); INSERT INTO t VALUES ('{1, NULL, -1e20}')",
    );
    let file = export(&mut session);
    assert_eq!(load(&mut session, "FORMAT binary", &file), "{1,NULL,-100000000000000000000}");
    Ok(())
}

pub fn bad_binary(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run("CREATE TABLE t (n lexint(5))");
    for (field, code, cause) in [
        (&b""[..], "22P03", "Digits are missing"),
        (b"12\x003", "22P03", "U+0000"),
        (b"\xff\xfe", "22P03", "byte 0xFF"),
        (b"# 42", "22P03", "is a key"),
        (&42i64.to_be_bytes(), "22P03", "decimal text"),
        (b"123456", "22003", "has 6 digits"),
    ] {
        let result = load(&mut session, "FORMAT binary", &binary_file(&[field]));
        assert!(result.starts_with(&format!("ERROR {code}")) && result.contains(cause), "{result}");
    }
    // What a driver sends for 42 and -42 as a bigint, and for 42 as a numeric.
    let numbers =
        [&42i64.to_be_bytes()[..], &(-42i64).to_be_bytes(), &[0, 1, 0, 0, 0, 0, 0, 0, 0, 42]];
    for name in ["lexint", "lexint_bound"] {
        session.run(&format!("DROP TABLE t; CREATE TABLE t (n {name})"));
        for field in numbers {
            let result = load(&mut session, "FORMAT binary", &binary_file(&[field]));
            assert!(
                result.starts_with("ERROR 22P03: binary input for type lexint is not"),
                "{result}"
            );
            assert!(result.ends_with("as in $1::numeric.") && !result.contains('\\'), "{result}");
        }
    }
    Ok(())
}

pub fn csv_as_people_save_it(world: &World) -> Outcome {
    const CLEAN: &str = "9007199254740993 -1200";
    let utf16 = "\u{feff}id\n9007199254740993\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect::<Vec<_>>();
    let mut session = Session::new(&world.shared);
    session.run("CREATE TABLE t (n lexint)");
    for (file, options, expected) in [
        (&b"9007199254740993\n-1200\n"[..], "", CLEAN),
        (b"9007199254740993\r\n-1200", "", CLEAN),
        (b"9007199254740993\r-1200\r", "", CLEAN),
        (b"\"9007199254740993\"\n\"-1200\"\n", "", CLEAN),
        (b"  9007199254740993\t\n -1200 \n", "", CLEAN),
        (b"+009007199254740993\n-01200\n", "", CLEAN),
        (b"9007199254740993.00\n-1200.0\n", "", CLEAN),
        (b"9.007199254740993e15\n-1.20E+03\n", "", CLEAN),
        (b"1.58292E+18\n", "", "a spreadsheet may have rounded it"),
        (b"1E+18\r\n", "", "a spreadsheet may have rounded it"),
        (b"1\r\n12.000\r\n", "", "may be meant as digit grouping"),
        (b"\xef\xbb\xbfid\n9007199254740993\n-1200\n", ", HEADER", CLEAN),
        (b"\xef\xbb\xbf9007199254740993\n", "", "byte-order mark"),
        (&utf16, ", HEADER", "invalid byte sequence for encoding"),
        (b"\"9,007,199,254,740,993\"\n", "", "digit grouping"),
        (b"9.007.199.254.740.993\n", "", "digit grouping"),
        (b"9 007 199\n", "", "digit grouping"),
        (b"9\xa0007\n", ", ENCODING 'WIN1252'", "digit grouping"),
        (b"\"1200,00\"\n", "", "decimal comma"),
        (b"1.234\n", "", "has a fraction"),
        (b"'9007199254740993\n", "", "character \"'\""),
        (b"\"=\"\"9007199254740993\"\"\"\n", "", "character \"=\""),
        (b"(1200)\n", "", "character \"(\""),
        (b"1200-\n", "", "character \"-\""),
        (b"$1200\n", "", "character \"$\""),
        ("\u{2212}1200\n".as_bytes(), "", "U+2212"),
        ("\u{ff11}\u{ff12}\n".as_bytes(), "", "U+FF11"),
        (b"\"\"\n", "", "Digits are missing"),
    ] {
        let result = load(&mut session, &format!("FORMAT csv{options}"), file);
        let as_expected = if expected == CLEAN {
            result == CLEAN
        } else {
            result.starts_with("ERROR 22") && result.contains(expected)
        };
        assert!(as_expected, "{}: {result}", file.escape_ascii());
    }
    Ok(())
}

pub fn other_encodings(world: &World) -> Outcome {
    let mut session =
        Session::open(&world.shared, &world.shared.create_database("ENCODING 'WIN1252'"));
    session.check(
        "CREATE EXTENSION lexint;
         SELECT lexint_parse('1\u{a0}234'), lexint_parse('1\u{2019}234');  --> 1234 | 1234
         SELECT lexint_format(1234567, '\u{b7}');  --> 1\u{b7}234\u{b7}567
         SELECT lexint_eval('2\u{b3} \u{d7} 5'), lexint_to_alphabet(2, '\u{e9}\u{20ac}');  --> 40 | \u{20ac}\u{e9}
         SELECT '12\u{e9}'::lexint;  --> ERROR 22P02: Unexpected character U+00E9",
    );
    Ok(())
}
