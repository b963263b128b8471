//! The GIN class. A value has one entry, its prefix, and an inequality is a partial match.

use pgrx::pg_sys::Datum;

use super::cut::{EQUAL, LESS, LESS_OR_EQUAL, is_cut};
use super::span::{PREFIX_LEN, Span, admits};
use crate::pg::boundary::{Internal, Opaque, export, memory};
use crate::pg::datum::{Bytea, Key, Stored};

export!(
    lexint_gin_extract_value,
    lexint_gin_extract_query,
    lexint_gin_consistent,
    lexint_gin_compare_partial,
);

fn lexint_gin_extract_value(n: Stored<'_>, count: *mut i32) -> *mut Datum {
    // SAFETY: the count is ours to set.
    unsafe { *count = 1 };
    memory::place(Bytea::copy_of(&n.slice(0, PREFIX_LEN)).datum())
}

/// Returns the entry at which the scan starts.
fn lexint_gin_extract_query(
    query: Key<'_>,
    count: *mut i32,
    strategy: i16,
    partial: *mut *mut bool,
    extra: *mut *mut Datum,
) -> *mut Datum {
    // SAFETY: the three are ours to set, the last two to arrays with an item for each entry.
    unsafe {
        *count = 1;
        *partial = memory::place(strategy as u16 != EQUAL);
        *extra = memory::place(Bytea::copy_of(&query.slice(0, PREFIX_LEN + 1)).datum());
    }
    let len = if matches!(strategy as u16, LESS | LESS_OR_EQUAL) { 0 } else { PREFIX_LEN };
    memory::place(Bytea::copy_of(&query.slice(0, len)).datum())
}

/// Zero takes the entry, a negative skips it, and a positive ends the scan.
fn lexint_gin_compare_partial(
    _start: Bytea<'_>,
    entry: Bytea<'_>,
    strategy: i16,
    Internal(probe): Internal<Bytea<'_>>,
) -> i32 {
    match admits(Span::point(&entry.load()), strategy, &probe.load()) {
        true => 0,
        false if matches!(strategy as u16, LESS | LESS_OR_EQUAL) => 1,
        false => -1,
    }
}

/// Only rows that have the one entry get here.
fn lexint_gin_consistent(
    _found: Opaque,
    _strategy: i16,
    query: Key<'_>,
    _count: i32,
    _extra: Opaque,
    recheck: *mut bool,
) -> bool {
    // SAFETY: the flag is ours to set.
    unsafe { *recheck = is_cut(query.len(), PREFIX_LEN) };
    true
}
