//! The examples for real drivers.

use crate::cluster::run;
use crate::session::Session;
use crate::{Outcome, World};

fn amounts(type_name: &str) -> String {
    let two_256 = "115792089237316195423570985008687907853269984665640564039457584007913129639936";
    ["-5", "9007199254740993", two_256].map(|n| format!("{type_name} {n}")).join("\n")
}

fn example(world: &World, program: &str, script: &str) -> Result<String, String> {
    // `scripts/test` sets this once it has installed the drivers.
    let cache =
        std::env::var("LEXINT_CACHE").map_err(|_| "needs the drivers that `make test` installs")?;
    let program =
        if program == "python" { format!("{cache}/venv/bin/python") } else { program.into() };
    Ok(run(world.shared.client(program, &Session::new(&world.shared).database).arg(script)))
}

pub fn psycopg(world: &World) -> Outcome {
    assert_eq!(example(world, "python", "examples/python/psycopg_int.py")?, amounts("int"));
    Ok(())
}

pub fn node_postgres(world: &World) -> Outcome {
    assert_eq!(example(world, "node", "examples/node/bigint.js")?, amounts("bigint"));
    Ok(())
}

pub fn rust_postgres(world: &World) -> Outcome {
    let database = Session::new(&world.shared).database;
    let mut cargo = world.shared.client("cargo", &database);
    cargo.args([
        "run",
        "--no-default-features",
        "--example",
        "rust",
        "--",
        &world.shared.conninfo(&database),
    ]);
    assert_eq!(run(&mut cargo), amounts("LexInt"));
    Ok(())
}

pub fn sqlite(world: &World) -> Outcome {
    let order = example(world, "python", "examples/python/sqlite_keys.py")?;
    let expected = ["-1e30", "-32", "-5", "5", "10", "113", "99e91", "1e93"];
    assert_eq!(
        order,
        expected.map(|n| n.parse::<lexint::LexInt>().unwrap().to_string()).join("\n")
    );
    Ok(())
}
