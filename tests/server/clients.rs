//! The client packages: their own test suites, and their examples once installed elsewhere.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use lexint::LexInt;
use tempfile::TempDir;

use crate::cluster::{ROOT, command, run, temp_dir};
use crate::packages::repository;
use crate::session::Session;
use crate::{Outcome, World, read};

/// What each language's example prints.
pub fn amounts(type_name: &str) -> String {
    let two_256 = "115792089237316195423570985008687907853269984665640564039457584007913129639936";
    ["-5", "9007199254740993", two_256].map(|n| format!("{type_name} {n}")).join("\n")
}

/// `scripts/test` sets this once it has installed the drivers.
fn cache() -> Result<String, String> {
    std::env::var("LEXINT_CACHE")
        .map_err(|_| "needs the drivers that `make test ALL=1` installs".into())
}

fn in_checkout(path: &str) -> PathBuf {
    Path::new(ROOT).join(path)
}

/// A program that runs in `folder`, and connects to a new database with the extension.
pub fn client(world: &World, program: impl AsRef<Path>, folder: impl AsRef<Path>) -> Command {
    let mut command = world.shared.client(program, &Session::new(&world.shared).database);
    command.current_dir(folder).env("PYTHONDONTWRITEBYTECODE", "1");
    command
}

/// It has the drivers and the build backend, but not the package.
fn interpreter() -> Result<String, String> {
    Ok(cache()? + "/venv/bin/python")
}

fn pip(action: &str) -> Result<Command, String> {
    let mut pip = command(interpreter()?);
    pip.args(["-m", "pip", action, "--no-index", "--no-build-isolation", "--no-cache-dir"]);
    Ok(pip)
}

/// A folder outside the checkout, with the package in it.
fn install(source: &str) -> Result<TempDir, String> {
    let site = temp_dir();
    run(pip("install")?.arg("--target").arg(site.path()).arg(source));
    assert!(site.path().join("lexint/py.typed").exists());
    Ok(site)
}

fn run_python_examples(world: &World, site: &TempDir) -> Outcome {
    let example = |options: &[&str], name: &str| -> Result<String, String> {
        fs::copy(in_checkout("examples/python").join(name), site.path().join(name)).unwrap();
        Ok(run(client(world, interpreter()?, site).args(options).arg(name)))
    };
    assert_eq!(example(&[], "psycopg_int.py")?, amounts("int"));

    // -S hides every other package.
    let sorted = ["-1e30", "-32", "-5", "5", "10", "113", "99e91", "1e93"];
    assert_eq!(
        example(&["-S"], "sqlite_keys.py")?,
        sorted.map(|n| n.parse::<LexInt>().unwrap().to_string()).join("\n")
    );
    Ok(())
}

fn pytest(world: &World, python: &str, arguments: &[&str]) {
    let mut pytest = client(world, python, in_checkout("clients/python"));
    let report =
        run(pytest.args(["-m", "pytest", "-q", "--tb=short", "--color=no"]).args(arguments));
    assert!(report.contains(" passed"), "{report}");
}

pub fn python(world: &World) -> Outcome {
    pytest(world, &interpreter()?, &[]);
    Ok(())
}

/// The ORMs' tests again, at the other end of each supported range.
pub fn python_other_versions(world: &World) -> Outcome {
    cache()?;
    let python = run(&mut command(in_checkout("scripts/other-python")));
    let has_django = run(command(&python).args(["-m", "django", "--version"])).starts_with("6.");
    let names = if has_django { "sqlalchemy or django" } else { "sqlalchemy" };
    pytest(world, &python, &["-k", names]);
    if has_django {
        Ok(())
    } else {
        Err("SQLAlchemy passed, but Django 6 needs Python 3.12".into())
    }
}

pub fn python_wheel(world: &World) -> Outcome {
    let out = temp_dir();
    run(pip("wheel")?.arg("--wheel-dir").arg(out.path()).arg(in_checkout("clients/python")));
    let wheel = fs::read_dir(&out).unwrap().next().unwrap().unwrap().path();
    run_python_examples(world, &install(wheel.to_str().unwrap())?)
}

pub fn python_from_git(world: &World) -> Outcome {
    let (_origin, url) = repository()?;
    let site = install(&format!("git+{url}#subdirectory=clients/python"))?;
    let test = "tests/test_django_project.py::test_the_docs_keep_a_long_value_once";
    pytest(world, &interpreter()?, &[test, &format!("--package={}", site.path().display())]);
    run_python_examples(world, &site)
}

/// Packing also compiles the package in place, so the tests share one run of it.
fn tarball() -> Result<&'static Path, String> {
    static TARBALL: OnceLock<PathBuf> = OnceLock::new();
    cache()?;
    Ok(TARBALL.get_or_init(|| {
        let out = Path::new(env!("CARGO_TARGET_TMPDIR"));
        let mut npm = command("npm");
        npm.current_dir(in_checkout("clients/node")).args(["pack", "--silent"]);
        out.join(run(npm.arg("--pack-destination").arg(out)))
    }))
}

pub fn node(world: &World) -> Outcome {
    tarball()?;
    let report = run(client(world, "npm", in_checkout("clients/node")).arg("test"));
    assert!(report.contains(" fail 0\n") && !report.contains(" pass 0\n"), "{report}");
    Ok(())
}

pub fn node_tarball(world: &World) -> Outcome {
    let app = temp_dir();
    fs::write(app.path().join("package.json"), "{}").unwrap();
    let mut npm = command("npm");
    run(npm.current_dir(&app).args(["install", "--offline", "--no-audit"]).arg(tarball()?));
    symlink(in_checkout("clients/node/node_modules/pg"), app.path().join("node_modules/pg"))
        .unwrap();
    fs::copy(in_checkout("examples/node/bigint.mjs"), app.path().join("bigint.mjs")).unwrap();
    assert_eq!(run(client(world, "node", &app).arg("bigint.mjs")), amounts("bigint"));
    Ok(())
}

pub fn rust(world: &World) -> Outcome {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut values = vec![None, Some(LexInt::ZERO)];
    for length in (1..=130).chain([5000, 200_000]) {
        let digits: String = (0..length).map(|_| rng.digit(10)).collect();
        values.extend(["", "-"].map(|sign| Some(format!("{sign}{digits}").parse().unwrap())));
    }
    let texts: Vec<_> = values.iter().map(|n| n.as_ref().map(LexInt::to_string)).collect();

    for schema in ["pg_catalog", "public", "off_path"] {
        let mut session = Session::empty(&world.shared);
        session.run(&format!(
            "CREATE SCHEMA off_path; CREATE EXTENSION lexint SCHEMA {schema};
             CREATE DOMAIN amount AS {schema}.lexint; CREATE DOMAIN fee AS amount;
             CREATE SCHEMA decoy; CREATE TYPE decoy.lexint AS ENUM ('1')"
        ));
        let client = &mut session.client;
        let n = LexInt::from(i128::MIN);
        for name in [&format!("{schema}.lexint"), "amount", "fee"] {
            let query = format!("SELECT $1::{name}, $2::{name}[], $2::{name}[]::text[]");
            let row = client.query_one(&query, &[&n, &values]).unwrap();
            assert_eq!(row.get::<_, LexInt>(0), n);
            assert!(row.get::<_, Vec<Option<LexInt>>>(1) == values);
            assert!(row.get::<_, Vec<Option<String>>>(2) == texts);
        }
        let query = format!("SELECT {schema}.lexint_digest($1)");
        for n in values.iter().flatten() {
            assert_eq!(client.query_one(&query, &[n]).unwrap().get::<_, Vec<u8>>(0), n.digest());
        }
        for other in ["text", "bigint", "decoy.lexint"] {
            let row = client.query_one(&format!("SELECT '1'::{other}"), &[]).unwrap();
            assert!(row.try_get::<_, LexInt>(0).is_err());
            let error = client.query(&format!("SELECT $1::{other}"), &[&n]).unwrap_err();
            assert!(format!("{error:?}").contains("WrongType"), "{error:?}");
        }
    }
    Ok(())
}

pub fn rust_example(world: &World) -> Outcome {
    let connection = world.shared.conninfo(&Session::new(&world.shared).database);
    let mut cargo = command("cargo");
    // With this program's features, so that the library is not built again.
    let features = std::env::var("PGRX_FEATURES").unwrap_or("pg_test".into());
    cargo.current_dir(ROOT).args(["run", "--no-default-features", "--features", &features]);
    assert_eq!(run(cargo.args(["--example", "rust", "--", &connection])), amounts("LexInt"));
    Ok(())
}

pub fn versions_agree(_: &World) -> Outcome {
    let version = env!("CARGO_PKG_VERSION");
    for (path, pointer) in [
        ("META.json", "/version"),
        ("META.json", "/provides/lexint/version"),
        ("META.json", "/provides/lexint_numeric/version"),
        ("clients/node/package.json", "/version"),
        ("clients/node/package-lock.json", "/version"),
    ] {
        let json: serde_json::Value = serde_json::from_str(&read(path)).unwrap();
        assert_eq!(json.pointer(pointer).unwrap(), version, "{path}");
    }
    let python = read("clients/python/src/lexint/__init__.py");
    assert!(python.contains(&format!("__version__ = \"{version}\"")), "the Python package");
    Ok(())
}
