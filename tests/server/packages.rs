//! Installing from a package or a clone, and depending on the core, all outside the checkout.

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::catalog::{assert_same_lines, describe};
use crate::cluster::{Cluster, Installation, ROOT, command, run, temp_dir};
use crate::session::Session;
use crate::{Outcome, World, files, read};

fn bare(world: &World) -> Installation {
    Installation::stage(&world.pg_config, &["--without-lexint"])
}

fn assert_demo_runs(installation: &Installation) {
    let cluster = Cluster::started(installation, &[]);
    let mut session = Session::empty(&cluster);
    let mut psql = cluster.client(cluster.bin.join("psql"), &session.database);
    let output = run(psql.args(["-XAt", "-v", "ON_ERROR_STOP=1", "-f", "examples/demo.psql"]));
    let by_magnitude =
        "Monster|808017424794512875886459904961710757005754368000000000\nBaby Monster|4154";
    assert!(
        output.contains(by_magnitude)
            && output.contains("Index Scan Backward using keys_key_idx")
            && output.contains("Monster|p254808017424794512875886459904961710757005754368000000000\nBaby Monster|p2344154")
            && output.contains("Custom Scan (LexintOrder)")
            && output.contains("using symmetric_groups_lexint_prefix_idx")
            && output.contains("(9131 digits)\n2999|1383119867...0000000000 (9128 digits)")
            && output.contains("Baby Monster|2^41 * 3^13 * 5^6"),
        "{output}"
    );
    session.check(
        "CREATE EXTENSION lexint_numeric;
         SELECT 7::lexint OPERATOR(lexint_numeric.*) 0.5;  --> 3.5",
    );

    // One install script for each extension, and every upgrade script.
    let name = |path: &str| path.rsplit('/').next().unwrap().to_owned();
    let upgrades = [files("sql", ".sql"), files("lexint_numeric/sql", ".sql")].concat();
    let mut expected: Vec<_> = upgrades
        .iter()
        .map(|path| name(path))
        .filter(|name| name.matches("--").count() == 2)
        .collect();
    expected.extend(
        ["lexint", "lexint_numeric"]
            .map(|name| format!("{name}--{}.sql", env!("CARGO_PKG_VERSION"))),
    );
    expected.sort();
    let scripts = files(&format!("{}/extension", installation.config("--sharedir")), ".sql");
    let found: Vec<_> =
        scripts.iter().map(|path| name(path)).filter(|name| name.starts_with("lexint")).collect();
    assert_eq!(found, expected);
}

/// Builds elsewhere share the checkout's compiled dependencies.
pub fn target_dir() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap()
}

/// A repository of the working tree as it is now, and its URL.
pub fn repository() -> Result<(TempDir, String), String> {
    if !Path::new(ROOT).join(".git").exists() {
        return Err("needs a git checkout".into());
    }
    let dir = temp_dir();
    let identity = [
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    ];
    run(command("git").args(["init", "--bare"]).arg(dir.path()));
    for arguments in [&["add", "--all"][..], &["commit", "--no-verify", "-m", "Snapshot"]] {
        run(command("git")
            .current_dir(ROOT)
            .env("GIT_DIR", dir.path())
            .env("GIT_WORK_TREE", ROOT)
            .args(identity)
            .args(arguments));
    }
    let url = format!("file://{}", dir.path().display());
    Ok((dir, url))
}

pub fn deb_and_tarball(world: &World) -> Outcome {
    let out = temp_dir();
    run(command(Path::new(ROOT).join("scripts/package"))
        .arg(out.path())
        .env("PG_CONFIG", &world.pg_config));
    let find = |ending: &str| -> Option<PathBuf> {
        let mut paths = fs::read_dir(out.path()).unwrap().map(|entry| entry.unwrap().path());
        paths.find(|path| path.to_string_lossy().ends_with(ending))
    };

    let installation = bare(world);
    run(command("tar")
        .current_dir(out.path())
        .arg("--strip-components=1")
        .arg("-xzf")
        .arg(find(".tar.gz").unwrap()));
    run(command("cp").current_dir(out.path()).args([
        "-R",
        "lib/.",
        &installation.config("--pkglibdir"),
    ]));
    run(command("cp").current_dir(out.path()).args([
        "-R",
        "extension",
        &installation.config("--sharedir"),
    ]));
    assert_demo_runs(&installation);
    let keys = read("sql/lexint_keys.sql");
    assert_eq!(fs::read_to_string(out.path().join("lexint_keys.sql")).unwrap(), keys);

    let (deb, installation) =
        (find(".deb").ok_or("the tarball passed, but the .deb needs dpkg")?, bare(world));
    assert!(
        run(command("dpkg-deb").arg("--field").arg(&deb).arg("Depends"))
            .starts_with("postgresql-1")
    );
    run(command("dpkg-deb").arg("--extract").arg(&deb).arg(installation.dir.path()));
    assert_demo_runs(&installation);
    let package = run(command("dpkg-deb").arg("--field").arg(&deb).arg("Package"));
    let shipped = installation.dir.path().join(format!("usr/share/{package}/lexint_keys.sql"));
    assert_eq!(fs::read_to_string(shipped).unwrap(), keys);
    Ok(())
}

/// `cargo pgrx package` writes its own install script, from the same files that `make install` joins.
pub fn pgrx_package(world: &World) -> Outcome {
    let mut fresh = Session::new(&world.shared);
    if fresh.major_version() >= 19 {
        return Err("needs a cargo-pgrx that knows this version of PostgreSQL".into());
    }
    let (installation, feature) = (bare(world), format!("pg{}", fresh.major_version()));
    run(command(Path::new(ROOT).join("scripts/setup")).arg("pgrx"));
    // This shares the release build of `scripts/install`, and so must take the same lock.
    let lock = fs::File::create(target_dir().join("lexint.lock")).unwrap();
    lock.lock().unwrap();
    for package in ["lexint", "lexint_numeric"] {
        run(command("cargo")
            .current_dir(ROOT)
            .env("PGRX_PG_CONFIG_PATH", &world.pg_config)
            // This drops a linker flag for which Cargo would compile every dependency again.
            .env("CARGO_PGRX_DISABLE_GC_SECTIONS_WORKAROUND", "1")
            .args(["pgrx", "package", "--package", package, "--no-default-features"])
            .args(["--features", &feature, "--pg-config", &world.pg_config, "--out-dir"])
            .arg(installation.dir.path()));
    }
    drop(lock);
    run(command("chmod").args(["-R", "a+rX"]).arg(installation.dir.path()));
    let cluster = Cluster::started(&installation, &[]);
    assert_same_lines(
        &describe(&mut Session::new(&cluster)),
        &describe(&mut fresh),
        "`make install`",
    );
    assert_demo_runs(&installation);
    Ok(())
}

pub fn clone_and_install(world: &World) -> Outcome {
    let ((_origin, url), clone, installation) = (repository()?, temp_dir(), bare(world));
    run(command("git").args(["clone", &url]).arg(clone.path()));
    let make = |target| {
        let mut make = command("make");
        // A PG_CONFIG from our own make's command line would win over the one below.
        make.env_remove("MAKEFLAGS");
        make.current_dir(clone.path()).arg(target).env("CARGO_TARGET_DIR", target_dir());
        run(make.env("PG_CONFIG", &world.pg_config).env("DESTDIR", installation.dir.path()));
    };
    let installed =
        || run(command("find").current_dir(installation.dir.path()).args(["-name", "lexint*"]));
    make("install");
    assert_demo_runs(&installation);
    assert!(installed().contains("lexint.control"));
    make("uninstall");
    assert_eq!(installed(), "");
    Ok(())
}

pub fn core_as_a_dependency(world: &World) -> Outcome {
    let ((_origin, url), app) = (repository()?, temp_dir());
    let manifest = format!(
        "[package]\nname = 'app'\nedition = '2024'\n[profile.dev]\ndebug = false\n\
         [dependencies]\nlexint = {{ git = '{url}', default-features = false }}"
    );
    let source = r#"fn main() {
        for n in std::env::args().skip(1).map(|n| n.parse::<lexint::LexInt>().unwrap()) {
            println!("{} | {}", n.to_key(), n.to_portable_key());
        }
    }"#;
    fs::create_dir(app.path().join("src")).unwrap();
    fs::write(app.path().join("Cargo.toml"), manifest).unwrap();
    fs::write(app.path().join("src/main.rs"), source).unwrap();
    fs::copy(Path::new(ROOT).join("Cargo.lock"), app.path().join("Cargo.lock")).unwrap();

    let values = ["0", "42", "-42", "1e92", "-1e92"];
    let mut cargo = command("cargo");
    let keys = run(cargo
        .current_dir(app.path())
        .env("CARGO_TARGET_DIR", target_dir())
        .args(["run", "--"])
        .args(values));
    assert!(!fs::read_to_string(app.path().join("Cargo.lock")).unwrap().contains("pgrx"));
    let sql = format!(
        "SELECT lexint_encode(n), lexint_encode_portable(n) FROM unnest('{{{}}}'::lexint[]) n",
        values.join(",")
    );
    assert_eq!(keys, Session::new(&world.shared).run(&sql));
    Ok(())
}
