//! Modules import only what lies below them.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

/// The operations of `natural`, each with its files, lowest first. The dispatch in `mod.rs` is above all.
const OPERATIONS: [(&str, &[&str]); 6] = [
    ("mul", &["schoolbook", "garner", "plan", "ntt"]),
    ("radix", &["horner", "table", "divide_and_conquer"]),
    ("div", &["short", "schoolbook", "blocks", "barrett"]),
    ("root", &["schoolbook", "float", "newton"]),
    ("gcd", &["double", "stein", "jacobi", "matrix", "lehmer", "half_gcd"]),
    ("modular", &["double_montgomery", "dashu", "comba", "montgomery", "ring"]),
];

fn path(module: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module);
    if folder.is_dir() { folder } else { folder.with_extension("rs") }
}

/// The code of a file or folder, without its comments.
fn code(path: &Path) -> String {
    if let Ok(entries) = fs::read_dir(path) {
        return entries.map(|entry| code(&entry.unwrap().path())).collect();
    }
    // It joins the forms to `LexInt` for the public API, and nothing in the core calls it.
    if path.ends_with("format/readers.rs") {
        return String::new();
    }
    let source = fs::read_to_string(path).unwrap_or_else(|error| panic!("{path:?}: {error}"));
    source.lines().flat_map(|line| [line.split("//").next().unwrap(), "\n"]).collect()
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// The names that `code` takes directly from `parent`, in a `use` line or in a path.
fn imports<'a>(code: &'a str, parent: &str) -> Vec<&'a str> {
    let start = format!("{parent}::");
    let lists = code.split(&start).skip(1).map(|rest| rest.split(';').next().unwrap());
    let items = lists.flat_map(|list| list.split(if list.starts_with('{') { ',' } else { ';' }));
    items.filter_map(|item| words(item).next()).collect()
}

/// Checks the modules in `folder`, which reach each other through any of `parents`. A name that the
/// file `root` passes on counts as the module that it comes from.
fn assert_layered(folder: &str, root: &str, parents: &[&str], lowest_first: &[&str]) {
    let root = code(&path(&format!("{folder}{root}")));
    let mut homes: HashMap<_, _> = lowest_first.iter().map(|&module| (module, module)).collect();
    for line in root.split("use ").skip(1) {
        let mut names = words(line.split(';').next().unwrap());
        if let Some(home) = names.next().filter(|home| lowest_first.contains(home)) {
            homes.extend(names.map(|name| (name, home)));
        }
    }
    for (i, module) in lowest_first.iter().enumerate() {
        let code = code(&path(&format!("{folder}{module}")));
        for name in parents.iter().flat_map(|parent| imports(&code, parent)) {
            // `super` is the module's own folder in a file within it.
            let is_sibling = path(&format!("{folder}{module}/{name}")).exists();
            let is_above = homes.get(name).is_some_and(|home| lowest_first[i + 1..].contains(home));
            assert!(is_sibling || !is_above, "{folder}{module} imports {name}");
        }
    }
}

#[test]
fn no_module_imports_one_above_it() {
    let core = ["natural", "format", "int", "aggregate", "theory", "expression", "unordered"];
    assert_layered("", "lib", &["crate"], &core);
    let forms =
        ["ascii", "counted", "hex", "text", "key", "portable", "grouped", "literal", "diagnosis"];
    assert_layered("format/", "mod", &["super"], &forms);
    let shared = ["word", "binary", "primes", "vector", "tuning", "add"];
    let natural = [shared, OPERATIONS.map(|operation| operation.0)].concat();
    assert_layered("natural/", "mod", &["natural", "super"], &natural);
    let datum = "toast start_cache varlena kind compare stored families text numeric array state sorted abi";
    assert_layered("pg/datum/", "mod", &["super"], &datum.split(' ').collect::<Vec<_>>());
}

#[test]
fn no_algorithm_imports_its_dispatch() {
    for (operation, files) in OPERATIONS {
        let folder = format!("natural/{operation}");
        assert_eq!(fs::read_dir(path(&folder)).unwrap().count(), files.len() + 1, "{folder}");
        let dispatch = code(&path(&format!("{folder}/mod")));
        let defined: Vec<_> =
            dispatch.split("fn ").skip(1).flat_map(|rest| words(rest).next()).collect();
        for (i, file) in files.iter().enumerate() {
            let code = code(&path(&format!("{folder}/{file}")));
            for name in imports(&code, "super") {
                assert!(files[..i].contains(&name), "{folder}/{file} imports {name}");
            }
            for name in imports(&code, "natural") {
                // `natural::pow` is the one in `mul`.
                let is_own = defined.contains(&name) && (name != "pow" || operation == "mul");
                assert!(name != operation && !is_own, "{folder}/{file} imports {name}");
            }
        }
    }
}

#[test]
fn every_threshold_has_a_job_that_measures_it() {
    let (tuning, tool) = (code(&path("natural/tuning")), code(&path("../benches/crossovers")));
    let lines = tuning.lines().filter(|line| line.contains("..=") && !line.contains('$'));
    let names: Vec<_> = lines.flat_map(|line| words(line).next()).collect();
    assert!(names.contains(&"MUL_NTT"));
    for name in names {
        assert!(tool.contains(&format!("({name}, ")), "{name}");
    }
}

#[test]
fn the_extensions_folders_import_one_way() {
    let lowest_first = ["boundary", "datum", "index", "planner", "functions"];
    for (i, folder) in lowest_first.iter().enumerate() {
        let source = code(&path(&format!("pg/{folder}")));
        assert!(!source.contains("pg::{") && !source.contains("super::super"), "{folder}");
        for above in &lowest_first[i + 1..] {
            let paths = [format!("pg::{above}"), format!("super::{above}")];
            assert!(!paths.iter().any(|path| source.contains(path)), "{folder} imports {above}");
        }
    }
}
