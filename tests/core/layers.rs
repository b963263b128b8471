//! Modules import only what lies below them.

use std::fs;
use std::path::Path;

/// The names that the `use` lines in a file or folder take directly from `parent`.
fn imports(path: &Path, parent: &str) -> Vec<String> {
    if let Ok(entries) = fs::read_dir(path) {
        return entries.flat_map(|entry| imports(&entry.unwrap().path(), parent)).collect();
    }
    // It joins the forms to `LexInt` for the public API, and nothing in the core calls it.
    if path.ends_with("format/readers.rs") {
        return Vec::new();
    }
    let source = fs::read_to_string(path).unwrap();
    let start = format!("use {parent}::");
    let lists = source.split(&start).skip(1).map(|rest| rest.split(';').next().unwrap());
    let items = lists.flat_map(|list| list.split(if list.starts_with('{') { ',' } else { ';' }));
    items
        .map(|item| item.split("::").next().unwrap().trim_matches(['{', '}', ' ', '\n']).into())
        .collect()
}

fn assert_layered(folder: &str, parent: &str, lowest_first: &[&str]) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    for (i, module) in lowest_first.iter().enumerate() {
        let file = folder.join(module).with_extension("rs");
        let path = if file.exists() { file } else { folder.join(module) };
        for name in imports(&path, parent) {
            // The crate's root passes this type on from `int`.
            let name = if name == "LexInt" { "int" } else { &name };
            assert!(!lowest_first[i + 1..].contains(&name), "{module} imports {name}");
        }
    }
}

#[test]
fn no_module_imports_one_above_it() {
    assert_layered("src", "crate", &["natural", "format", "int", "theory", "expression"]);
    let forms =
        ["ascii", "counted", "hex", "text", "key", "portable", "grouped", "literal", "diagnosis"];
    assert_layered("src/format", "super", &forms);
}

/// Any mention counts here, since macros and signatures name paths too.
#[test]
fn the_extensions_folders_import_one_way() {
    fn sources(path: &Path) -> String {
        match fs::read_dir(path) {
            Ok(entries) => entries.map(|entry| sources(&entry.unwrap().path())).collect(),
            Err(_) => fs::read_to_string(path).unwrap(),
        }
    }
    let lowest_first = ["boundary", "datum", "index", "planner", "functions"];
    for (i, folder) in lowest_first.iter().enumerate() {
        let source = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/pg").join(folder));
        assert!(!source.contains("pg::{") && !source.contains("super::super"), "{folder}");
        for above in &lowest_first[i + 1..] {
            let paths = [format!("pg::{above}"), format!("super::{above}")];
            assert!(!paths.iter().any(|path| source.contains(path)), "{folder} imports {above}");
        }
    }
}
