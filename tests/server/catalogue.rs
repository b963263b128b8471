//! A catalogue of huge numbers: its keys, the files that it is loaded from, and the hints about them.

use std::io::Write;

use crate::cluster::run;
use crate::session::{Session, describe};
use crate::{Outcome, World, read, script};

/// The files in `examples/catalogue`, each with the values that it holds.
const FILES: [(&str, &str); 3] = [
    (
        "b000668.txt",
        "SELECT 2::lexint ^ p - 1 FROM unnest('{2,3,5,7,13,17,19,31,61,89,107,127,521}'::int[]) p",
    ),
    ("gap.txt", "SELECT 2::lexint ^ p - 1 FROM unnest('{127,521,607,9689}'::int[]) p"),
    ("pari.txt", "SELECT unnest(ARRAY[2, 3, 5, 1e30 - 11, 1e30 + 57, 1e100 + 267]::lexint[])"),
];

fn quoted(text: &str) -> String {
    format!("$text${text}$text$")
}

fn sample(name: &str) -> String {
    read(&format!("examples/catalogue/{name}"))
}

/// A file as it was published, and as editors and other systems save it.
fn variants(file: &str) -> [String; 9] {
    [
        file.to_owned(),
        file.trim_end().to_owned(),
        file.replace('\n', "\r\n"),
        file.replace('\n', "\r"),
        file.replacen('\n', "\r\n", 1),
        file.replace('\n', " \t\n"),
        file.replace('\n', "\n  "),
        format!("\n{file}\n\n"),
        format!("\u{feff}{file}"),
    ]
}

/// The values that the guide's recipe for the file `name` loads from `text`, one to a line.
fn load(session: &mut Session, name: &str, text: &str) -> String {
    let blocks = script::blocks(&read("docs/huge-values.md"));
    let (_, recipe) =
        blocks.iter().find_map(|(_, sql)| sql.split_once(&format!("{name}`"))).unwrap();
    let create = recipe.split(";\n").next().unwrap().replace(":'file'", &quoted(text));
    let (_, query) = create.split_once(" AS\n").unwrap();
    let rows = session.try_rows(&format!("SELECT n FROM ({query}) loaded"));
    rows.map_or_else(|error| describe(&error), |rows| rows.join("\n"))
}

pub fn the_example_runs(world: &World) -> Outcome {
    let session = Session::empty(&world.shared);
    let mut psql = world.shared.client(world.shared.bin.join("psql"), &session.database);
    let output = run(psql.args(["-XAtq", "-f", "examples/catalogue/catalogue.psql"]));
    assert_eq!(
        output.lines().filter(|line| !line.ends_with(':')).collect::<Vec<_>>(),
        [
            "23|20",
            "4782202788...6225754111 (2917 digits)",
            "5311379928...9031728127 (183 digits)",
            "6864797660...1115057151 (157 digits)|{GAP,OEIS}",
            "1000000000...0000000267 (101 digits)|{PARI}",
            "1000000000000000000000000000057",
            "1.089928",
        ]
    );
    Ok(())
}

pub fn the_readmes_primary_key_ends_where_it_says(world: &World) -> Outcome {
    let first_table = |page: &str| {
        let start = page.find("CREATE TABLE").unwrap();
        page[start..].split(';').next().unwrap().to_owned()
    };
    let (readme, indexes) = (read("README.md"), read("docs/indexes.md"));
    assert!(readme.contains("2,685 digits") && readme.contains("indexes.md#keys-of-any-length"));
    let mut session = Session::new(&world.shared);
    session.run(&first_table(&readme));
    session.run(&first_table(indexes.split_once("# Keys of any length").unwrap().1));
    session.check(
        "INSERT INTO ids VALUES (lexint_random(1e2684, 1e2685 - 1));
         INSERT INTO ids VALUES (lexint_random(1e2685, 1e2686 - 1));  --> ERROR 54000: index row
         INSERT INTO ids VALUES (2::lexint ^ 9689 - 1);               --> ERROR 54000: index row
         INSERT INTO primes SELECT 2::lexint ^ p - 1 FROM unnest('{9689, 2, 859433, 9689, 859433}'::int[]) p
             ON CONFLICT (digest) DO NOTHING;
         SELECT ARRAY(SELECT lexint_digit_count(n) FROM primes ORDER BY n);  --> {1,2917,258716}",
    );
    Ok(())
}

pub fn recipes_read_files_as_people_save_them(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    for (name, values) in FILES {
        let expected = session.run(values);
        for text in variants(&sample(name)) {
            assert_eq!(load(&mut session, name, &text), expected, "{text:?}");
        }
    }
    let long = "7".repeat(300_000);
    for (name, text, expected) in [
        ("b000668.txt", "\u{feff}-1 -5\n0\t0\n  1   127 # prime\n #2 9\n", "-5\n0\n127"),
        ("b000668.txt", &format!("1 {long}\n"), &long),
        ("gap.txt", "5\n-12\\\n34\n7\n", "5\n-1234\n7"),
        ("gap.txt", "[ [ 2, 3 ], [  ], \n  [ 5 ] ]\n", "2\n3\n5"),
        ("pari.txt", "[2, 3]\n[5, -7]~\n[]\n11\n", "2\n3\n5\n-7\n11"),
        ("pari.txt", &format!("[{long}]\n"), &long),
    ] {
        assert!(load(&mut session, name, text) == expected, "{text:.80}");
    }
    Ok(())
}

pub fn recipes_refuse_damaged_files(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    for (name, text) in [
        ("b000668.txt", "1 2\n2 345\n678\n"),
        ("b000668.txt", "1 2\n2 3 500\n"),
        ("b000668.txt", "n a(n)\n1 2\n"),
        ("gap.txt", "[ 1 .. 5 ]\n"),
        ("gap.txt", "<integer 331...000 (5736 digits)>\n"),
        ("gap.txt", "[ 1/2, 3 ]\n"),
        ("pari.txt", "%1 = [2, 3, 5]\n"),
        ("pari.txt", "[2, 1; 3, 2]\n"),
        ("pari.txt", "[2, 1.2676506002282294014967032053760000000 E30]\n"),
    ] {
        let result = load(&mut session, name, text);
        assert!(result.starts_with("ERROR 22P02"), "{text:?}: {result}");
    }
    Ok(())
}

/// Runs statement number `choice` of the hint that `reader` gives for `text`.
fn follow_hint(session: &mut Session, reader: &str, text: &str, choice: usize) -> String {
    let error = session.try_rows(&format!("SELECT {reader}({})", quoted(text))).unwrap_err();
    let mut statements = error.hint().unwrap_or_default().split(": SELECT ").skip(1);
    let statement = statements.nth(choice).unwrap_or_else(|| panic!("{}", describe(&error)));
    let (statement, _) = statement.split_once(';').unwrap();
    session.run(&format!("SELECT {}", statement.replace("$1", &quoted(text))))
}

pub fn hints_give_the_right_values(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run("CREATE FUNCTION by_cast(text) RETURNS lexint RETURN $1::lexint");
    for (name, values) in FILES {
        let expected = session.run(values);
        for text in variants(&sample(name)) {
            for reader in ["by_cast", "lexint_parse"] {
                assert_eq!(follow_hint(&mut session, reader, &text, 0), expected, "{text:?}");
            }
        }
    }
    for (reader, text, choice, expected) in [
        ("by_cast", "-123\\\n456\\\n7\n", 0, "-1234567"),
        ("by_cast", "123\\\r\n456\r\n", 0, "123456"),
        ("by_cast", "123\\ \n456 \n", 0, "123456"),
        ("by_cast", "123\n456", 0, "123456"),
        ("by_cast", "5\n123\\\n456\n7\n", 1, "5\n123456\n7"),
        ("by_cast", "4 127", 0, "127"),
        ("by_cast", "0 1\n1 -24\n\n", 0, "1\n-24"),
        ("by_cast", "2^4.3^2.5.11", 0, "7920"),
        ("by_cast", "2.3^2.5", 0, "90"),
        ("lexint_eval", "2^4.3^2.5.11", 0, "7920"),
        ("lexint_eval", "2⁴.3².5.11", 0, "7920"),
        ("lexint_eval", "2^2.3.5", 0, "60"),
        ("lexint_eval", "2^3.3", 0, "24"),
        ("lexint_eval", "2.3.5", 0, "30"),
    ] {
        assert_eq!(follow_hint(&mut session, reader, text, choice), expected, "{text:?}");
    }
    session.check(
        "SELECT lexint_eval('2^4.3^2.5.11');  --> ERROR 22P02: Points stand between the factors. / Write a product with * for each point",
    );
    Ok(())
}

pub fn wrapped_digits_in_copy_get_the_hint(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run("CREATE TABLE t (n lexint)");
    for (format, file) in
        [("text", "123\\\n456\n"), ("csv", "123\\\n456\n"), ("csv", "123\\\r\n456\r\n")]
    {
        let mut writer =
            session.client.copy_in(&format!("COPY t FROM STDIN (FORMAT {format})")).unwrap();
        writer.write_all(file.as_bytes()).unwrap();
        let error = describe(writer.finish().unwrap_err().as_db_error().unwrap());
        assert!(error.contains("SELECT lexint_parse($1)"), "{error}");
    }
    Ok(())
}
