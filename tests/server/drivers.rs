//! The examples for sqlx, diesel, pgx and JDBC.

use std::fs;
use std::path::Path;

use lexint::LexInt;

use crate::clients::{amounts, client};
use crate::cluster::{Cluster, ROOT, command, run, temp_dir};
use crate::packages::{repository, target_dir};
use crate::session::Session;
use crate::{Outcome, World, read};

/// Where Debian's packages put the two drivers. `scripts/common.sh` names the same paths.
const GO_PATH: &str = "/usr/share/gocode";
const JDBC_DRIVER: &str = "/usr/share/java/postgresql.jar";

fn needs(path: &str) -> Outcome {
    if Path::new(path).exists() { Ok(()) } else { Err(format!("needs {path}, from Debian")) }
}

/// What both programs of `examples/ledger` print.
fn ledger_report() -> String {
    let ones = |bits: i32| LexInt::from(2).pow(&bits.into()).unwrap() - LexInt::from(1);
    let ids = [3, 4, 128, 255, 256].map(ones);
    let pages: String = ids.chunks(2).map(|page| format!("page {page:?}\n")).collect();
    format!("{pages}total {}", ones(256) * LexInt::from(5))
}

/// Builds a copy of `examples/ledger` that takes lexint from a git URL, and runs its tests too.
pub fn sqlx_and_diesel(world: &World) -> Outcome {
    let ((origin, url), app) = (repository()?, temp_dir());
    let (folder, mut git) = (app.path(), command("git"));
    git.current_dir(folder).env("GIT_DIR", origin.path()).env("GIT_WORK_TREE", folder);
    run(git.args(["checkout", "HEAD:examples/ledger", "--", "."]));
    let manifest = read("examples/ledger/Cargo.toml");
    let from_git = manifest.replace("path = \"../..\"", &format!("git = \"{url}\""));
    fs::write(folder.join("Cargo.toml"), from_git).unwrap();

    let mut session = Session::empty(&world.shared);
    session.run(&read("examples/ledger/schema.sql"));
    let (socket, port) = (world.shared.dir.path().display(), world.shared.port);
    let database =
        format!("postgres:///{}?host={socket}&port={port}&user=postgres", session.database);
    let cargo = |arguments: &[&str]| {
        let mut cargo = command("cargo");
        cargo.current_dir(folder).env("CARGO_TARGET_DIR", target_dir());
        run(cargo.env("DATABASE_URL", &database).args(arguments))
    };

    let report = cargo(&["test", "--test", "features"]);
    assert!(report.contains("with_sqlx::") && report.contains("with_diesel::"), "{report}");
    for program in ["with_sqlx", "with_diesel"] {
        assert_eq!(cargo(&["run", "--bin", program]), ledger_report(), "{program}");
    }
    let lock = fs::read_to_string(folder.join("Cargo.lock")).unwrap();
    assert!(lock.contains(&format!("git+{url}")) && !lock.contains("pgrx"));
    Ok(())
}

pub fn go(world: &World) -> Outcome {
    needs(&format!("{GO_PATH}/src/github.com/jackc/pgx/v4"))?;
    let mut go = client(world, "go", Path::new(ROOT).join("examples/go"));
    go.env("GO111MODULE", "off").env("GOPATH", GO_PATH).env("GOCACHE", target_dir().join("go"));
    assert_eq!(run(go.args(["run", "main.go"])), amounts("*big.Int"));
    Ok(())
}

pub fn java(world: &World) -> Outcome {
    needs(JDBC_DRIVER)?;
    // The driver cannot use a Unix socket.
    let cluster = Cluster::started(&world.installation, &["listen_addresses = '127.0.0.1'"]);
    let mut session = Session::new(&cluster);
    let password = session.run("SELECT gen_random_uuid()");
    session.run(&format!("CREATE ROLE java LOGIN PASSWORD '{password}'"));
    let (port, database) = (cluster.port, &session.database);
    let url =
        format!("jdbc:postgresql://127.0.0.1:{port}/{database}?user=java&password={password}");
    let mut java = command("java");
    java.current_dir(ROOT).args(["-cp", JDBC_DRIVER, "examples/java/Amounts.java", &url]);
    assert_eq!(run(&mut java), amounts("BigInteger"));
    Ok(())
}
