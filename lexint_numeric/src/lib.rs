//! The extension is plain SQL. This crate is there for `cargo pgrx install`, which installs one
//! extension for each package.

#[cfg(feature = "pg19")]
extern crate pgrx19 as pgrx;

pgrx::pg_module_magic!();

pgrx::extension_sql_file!("../install.sql");
