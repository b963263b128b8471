//! Tests on real servers. `make test` and `cargo pgrx test` run them.
//!
//! They use a private copy of the installation. `#[pg_test]` would overwrite the installed extension,
//! and has one server and one transaction where these tests need several.

mod brin;
mod catalog;
mod catalogue;
mod choices;
mod clients;
mod cluster;
mod copy;
mod distributed;
mod drivers;
mod errors;
mod exact;
mod exhaustion;
mod extremes;
mod families;
mod features;
mod hints;
mod links;
mod long_values;
mod memory;
mod migration;
mod mixing;
mod operations;
mod ordered;
mod ordering;
mod packages;
mod plain_keys;
mod prefix;
mod releases;
mod schemas;
mod script;
mod session;
mod starvation;
mod three_ways;
mod toast;
mod twin;
mod upgrades;

use std::fs;
use std::path::Path;
use std::process::ExitCode;
use std::sync::{Arc, OnceLock};

use cluster::{Cluster, Installation, ROOT};
use libtest_mimic::{Arguments, Completion, Trial};
use session::Session;

/// What every test gets. Tests that restart a server or change its settings start their own.
struct World {
    /// Of the real installation.
    pg_config: String,
    shared: Cluster,
    /// For the second run of `tests/sql`, whose roles would clash with those of the first.
    second: OnceLock<Cluster>,
    installation: Installation,
    /// What `pg_upgrade` starts from, once a test has staged it.
    older: OnceLock<Installation>,
}

/// An `Err` says what the server lacks, and marks the test as ignored. A failure is a panic.
type Outcome = Result<(), String>;

type Test = Box<dyn FnOnce(&World) -> Outcome + Send>;

macro_rules! functions {
    ($($module:ident::{$($name:ident),*},)*) => {
        vec![$($((
            format!("{}::{}", stringify!($module), stringify!($name)),
            Box::new($module::$name) as Test,
        )),*),*]
    };
}

/// For the servers that tests share.
const SETTINGS: [&str; 5] = [
    // It would change estimates and plans in the middle of a test.
    "autovacuum = off",
    // Tests that read the log of changes start their own servers.
    "wal_level = minimal",
    "max_wal_senders = 0",
    "full_page_writes = off",
    "max_wal_size = 4GB",
];

/// These start first, so that none is left to run alone at the end. A release build is shared if the
/// clone's comes before the packages'.
const SLOW: &[&str] = &[
    "packages::clone_and_install",
    "clients::python",
    "clients::python_other_versions",
    "extremes::every_function_survives",
    "twin::agrees_with_numeric",
    "packages::core_as_a_dependency",
    "drivers::sqlx_and_diesel",
    "ordering::agrees_with_numeric",
    "extremes::long_work_is_cancelled",
    "packages::deb_and_tarball",
    "packages::pgrx_package",
    "upgrades::random_schemas_pass",
    "features::every_index_on_every_column",
    "choices::estimates_and_plans_are_good",
    "memory::stays_flat",
    "exhaustion::many_small_values",
    "ordered::rescans_agree_and_stay_flat",
    "prefix::query_forms",
    "sql/large.sql",
    "operations::pg_upgrade",
    "upgrades::known_schemas_pass",
];

/// How the names start of the tests that run only with `ALL=1`: the longest, and those that need other
/// ecosystems or further builds.
const OPTIONAL: &[&str] = &[
    "choices::",
    "extremes::long_work_is_cancelled",
    "memory::stays_flat",
    "operations::pg_upgrade",
    "upgrades::random_schemas_pass",
    "clients::python",
    "clients::node",
    "clients::rust_example",
    "drivers::",
    "packages::",
    "public/",
];

fn tests() -> Vec<(String, Test)> {
    let mut tests = functions![
        brin::{agrees_with_a_scan},
        catalog::{objects_are_the_declared_ones, namesakes_do_not_stop_the_install, functions_are_documented_and_tested},
        catalogue::{the_example_runs, the_readmes_primary_key_ends_where_it_says, recipes_read_files_as_people_save_them, recipes_refuse_damaged_files, hints_give_the_right_values, wrapped_digits_in_copy_get_the_hint},
        choices::{estimates_and_plans_are_good},
        clients::{python, python_other_versions, python_wheel, python_from_git, node, node_tarball, rust, rust_example, versions_agree},
        copy::{binary, bad_binary, csv_as_people_save_it, other_encodings},
        distributed::{foreign_shards, foreign_tables_need_pg_catalog, logical_replication},
        drivers::{sqlx_and_diesel, go, java},
        errors::{a_workers_error_keeps_every_field, the_database_encoding_is_kept, refused_text_is_quoted_in_any_encoding, no_backtrace_reaches_the_client, a_misspelt_choice_of_vectors_is_refused, nothing_goes_through_pgrx_wrappers},
        exact::{expressions_are_right_or_refused},
        exhaustion::{many_small_values, one_large_value},
        extremes::{every_function_survives, long_work_is_cancelled},
        families::{sort_as_numeric_does, build_sound_btrees, a_sort_fetches_each_value_once, a_sort_keeps_few_copies, concurrent_writers_store_each_value_once},
        features::{every_index_on_every_column},
        hints::{give_the_right_value, spell_the_float_that_was_meant},
        links::{all_resolve},
        long_values::{analyze_reads_and_keeps_little, statistics_survive_a_dump, old_statistics_and_indexes_serve},
        memory::{exhaustion_is_an_error, stays_flat},
        migration::{the_query_finds_indirect_uses, the_converted_schema_keeps_its_constraints, a_live_conversion_loses_no_write, a_half_converted_foreign_key_scans},
        mixing::{lexint_numeric_agrees_with_bigint, mixed_definitions_survive_a_restore, a_strangers_schema_is_refused, numerics_are_sent_to_shards},
        operations::{dump_and_restore, pg_upgrade, crash_recovery},
        ordered::{a_concurrent_update_gives_what_a_btree_gives, rescans_agree_and_stay_flat, long_ties_spill_and_are_cancelled},
        ordering::{agrees_with_numeric, useless_abbreviations_are_abandoned},
        packages::{deb_and_tarball, pgrx_package, clone_and_install, core_as_a_dependency},
        plain_keys::{equal_the_extensions_and_sort, refuse_what_the_extension_refuses, work_under_any_path_and_collation, survive_a_restore},
        prefix::{query_forms, index_forms, a_first_statement_cannot_lose_rows, existing_indexes_gain_it, rows_that_change_under_a_lock},
        releases::{each_dump_restores, each_updates_in_place, the_previous_passes_pg_upgrade, the_update_names_definitions_to_rewrite, an_object_in_the_way_stops_the_update, the_update_names_indexes_to_rebuild, lexint_numeric_updates, declarations_match_the_library},
        schemas::{only_a_named_schema_is_kept, a_plain_install_survives_a_restore, a_plain_install_survives_pg_upgrade, another_schema_can_be_rescued, the_changelogs_steps_work},
        starvation::{every_function_answers_or_fails},
        three_ways::{under_english_icu, under_english_libc},
        toast::{reused_ids_give_the_live_value, a_damaged_page_spares_other_rows, reads_on_a_standby_and_beside_vacuum},
        twin::{agrees_with_numeric},
        upgrades::{random_schemas_pass, known_schemas_pass},
    ];
    for path in
        [files("tests/sql", ".sql"), files("docs", ".md"), vec!["README.md".into()]].concat()
    {
        tests.push((
            path.trim_start_matches("tests/").to_owned(),
            Box::new(move |world| run_file(&world.shared, &path, None)),
        ));
    }
    for path in files("tests/sql", ".sql") {
        let name = path.replace("tests/sql", "public");
        let second = |world: &World| Cluster::started(&world.installation, &SETTINGS);
        let test = move |world: &World| {
            run_file(world.second.get_or_init(|| second(world)), &path, Some("public"))
        };
        tests.push((name, Box::new(test)));
    }
    tests.sort_by_key(|(name, _)| SLOW.iter().position(|slow| slow == name).unwrap_or(SLOW.len()));
    tests
}

/// Paths from the root of the checkout, sorted.
fn files(folder: &str, ending: &str) -> Vec<String> {
    let entries = fs::read_dir(Path::new(ROOT).join(folder)).unwrap();
    let paths = entries.map(|entry| format!("{folder}/{}", entry.unwrap().file_name().display()));
    let mut paths: Vec<_> = paths.filter(|path| path.ends_with(ending)).collect();
    paths.sort();
    paths
}

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join(path)).unwrap()
}

/// A number from the environment, which makes a test run longer or differently.
fn variable(name: &str) -> Option<u64> {
    std::env::var(name).ok().map(|value| value.parse().expect(name))
}

/// Runs a test script, or a page's SQL blocks in order, in a new database. lexint is in `schema`, or where
/// a plain `CREATE EXTENSION` puts it.
fn run_file(cluster: &Cluster, path: &str, schema: Option<&str>) -> Outcome {
    let text = read(path);
    let blocks = if path.ends_with(".md") { script::blocks(&text) } else { vec![(1, text)] };
    let installs_itself = blocks.first().is_some_and(|(_, sql)| {
        let first = sql.replace("IF NOT EXISTS ", "");
        first.starts_with("CREATE EXTENSION lexint;") || sql.contains("\\i sql/")
    });
    let mut session = Session::empty(cluster);
    if !installs_itself {
        let clause = schema.map(|schema| format!("SCHEMA {schema}")).unwrap_or_default();
        session.run(&format!("CREATE EXTENSION lexint {clause}"));
    }
    let (mut failures, mut unmet) = (Vec::new(), Vec::new());
    for (first_line, sql) in blocks {
        match script::unmet_need(&mut session, &sql) {
            Some(need) => unmet.push(format!("the SQL at line {first_line} {need}")),
            None => failures.extend(script::run(&mut session, &sql, first_line)),
        }
    }
    assert!(failures.is_empty(), "{path}\n{}", failures.join("\n"));
    if unmet.is_empty() { Ok(()) } else { Err(unmet.join("; ")) }
}

/// The installation that the scripts chose for the build, or else the one that `cargo pgrx test` did.
fn own_pg_config() -> String {
    std::env::var("PGRX_PG_CONFIG_PATH").unwrap_or_else(|_| {
        let features = std::env::var("PGRX_FEATURES").expect("run this through `cargo pgrx test`");
        let version = features.split(' ').find(|name| name.starts_with("pg1")).unwrap();
        cluster::run(cluster::command("cargo").args(["pgrx", "info", "pg-config", version]))
    })
}

fn main() -> ExitCode {
    // First, because bad arguments end the process without stopping any server.
    let mut arguments = Arguments::from_args();
    let tests = tests();
    if let Some(start) = arguments.filter.as_ref().and_then(|text| text.strip_prefix("server::")) {
        assert!(tests.iter().any(|(name, _)| name.starts_with(start)), "no test is named {start}…");
    }
    let skipped = std::env::var("SKIP").unwrap_or_default();
    arguments.skip.extend(skipped.split_whitespace().map(|start| format!("server::{start}")));
    // One more than the cores, as tests also wait for servers and timeouts.
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    arguments.test_threads.get_or_insert(cores + 1);
    let program = std::env::current_exe().unwrap();
    let built = ["--built-in", program.parent().unwrap().to_str().unwrap()];
    // `cargo pgrx test` has built the library, beside this program. Otherwise it is a release build.
    let (pg_config, library): (_, &[&str]) = match std::env::var("LEXINT_SERVER") {
        Ok(pg_config) => (pg_config, &[]),
        Err(_) => (own_pg_config(), if cfg!(feature = "extension") { &built } else { &[] }),
    };
    let installation = Installation::stage(&pg_config, library);
    releases::add_first_scripts(&installation);
    let shared = Cluster::started(&installation, &SETTINGS);
    let world = Arc::new(World {
        pg_config,
        shared,
        second: OnceLock::new(),
        installation,
        older: OnceLock::new(),
    });
    // A test that is asked for by name always runs.
    let runs_all = arguments.filter.as_ref().is_some_and(|text| text.len() > "server::".len())
        || std::env::var_os("ALL").is_some_and(|all| !all.is_empty());
    let trials = tests.into_iter().map(|(name, test)| {
        let world = Arc::clone(&world);
        let is_left_out = !runs_all && OPTIONAL.iter().any(|start| name.starts_with(start));
        Trial::ignorable_test(format!("server::{name}"), move || {
            if is_left_out {
                return Ok(Completion::ignored_with("runs with ALL=1"));
            }
            let outcome = test(&world);
            world.shared.drop_own_databases();
            Ok(outcome.map_or_else(Completion::ignored_with, |()| Completion::Completed))
        })
    });
    libtest_mimic::run(&arguments, trials.collect()).exit_code()
}
