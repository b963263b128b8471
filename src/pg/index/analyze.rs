//! A finer histogram for `ANALYZE`.
//!
//! PostgreSQL interpolates inside a bucket only for built-in types, so it estimates a range of
//! `lexint` values as a whole number of buckets. The usual sample has enough rows for smaller ones.

use std::ffi::c_int;
use std::sync::OnceLock;

use pgrx::pg_sys::{self, AnalyzeAttrComputeStatsFunc, AnalyzeAttrFetchFunc, Datum, VacAttrStats};

use crate::format::{Decimal, key, text};
use crate::pg::boundary::{OrRaise, enter, export, guard, memory, server};
use crate::pg::datum::Stored;

export!(lexint_analyze);

/// Each bucket is split this many times. At the default target one then holds 0.2% of the rows.
const FINER: usize = 5;
/// The planner reads the whole histogram for each inequality, so we go no further unasked.
const MAX_BUCKETS: usize = 500;
/// The server leaves longer values out of statistics, and counts their header too.
const MAX_LEN: usize = 1020;

/// The server's function for any type that has an order.
static STANDARD: OnceLock<AnalyzeAttrComputeStatsFunc> = OnceLock::new();

fn lexint_analyze(column: *mut VacAttrStats) -> bool {
    // SAFETY: the argument describes the column, and `compute_stats` is ours to set.
    unsafe {
        let wanted = server!(std_typanalyze(column));
        STANDARD.get_or_init(|| (*column).compute_stats);
        (*column).compute_stats = Some(compute);
        wanted
    }
}

unsafe extern "C-unwind" fn compute(
    column: *mut VacAttrStats,
    fetch: AnalyzeAttrFetchFunc,
    rows: c_int,
    total: f64,
) {
    // SAFETY: these are the arguments of the standard function. `fetch` gives the column's value in
    // each row of the sample, and the current context lasts until the column is done.
    enter(|| unsafe {
        let standard = STANDARD.get().copied().flatten().expect("`lexint_analyze` has kept it");
        guard(|| standard(column, fetch, rows, total));
        let Some(slot) = find(&*column, pg_sys::STATISTIC_KIND_HISTOGRAM) else { return };
        let buckets = (*column).numvalues[slot] as usize - 1;
        if buckets >= MAX_BUCKETS {
            return;
        }
        let key = |value: Datum| {
            Stored::new(Stored::new(value).detoasted::<u8>().into())
                .inline()
                .expect("it is detoasted")
        };

        // The most common values are counted apart from the histogram.
        let mut common = Vec::new();
        if let Some(slot) = find(&*column, pg_sys::STATISTIC_KIND_MCV) {
            let values = std::slice::from_raw_parts(
                (*column).stavalues[slot],
                (*column).numvalues[slot] as usize,
            );
            common.extend(values.iter().map(|&value| key(value)));
            common.sort_unstable();
        }
        let (fetch, mut keys) = (
            fetch.expect("there is a sample"),
            crate::memory::with_capacity(rows as usize).or_raise(),
        );
        for row in 0..rows {
            let mut null = false;
            let value = guard(|| fetch(column, row, &mut null));
            if !null && Stored::new(value).len() <= MAX_LEN {
                keys.extend(Some(key(value)).filter(|key| common.binary_search(key).is_err()));
            }
        }
        keys.sort_unstable();

        let finer =
            (FINER * buckets).min(MAX_BUCKETS).min(keys.chunk_by(|a, b| a == b).count() - 1);
        memory::within((*column).anl_context, || {
            let bounds = memory::allocate(size_of::<Datum>() * (finer + 1)).or_raise().cast();
            let key_at = |i: usize| keys[i * (keys.len() - 1) / finer];
            for i in 0..=finer {
                let bound = match (1..finer).contains(&i) {
                    true => rounded(key_at(i), [key_at(i - 1), key_at(i + 1)]),
                    false => Stored::copy_of(key_at(i)),
                };
                bounds.add(i).write(bound.datum());
            }
            ((*column).stavalues[slot], (*column).numvalues[slot]) =
                (bounds.as_ptr(), finer as c_int + 1);
        });
    });
}

/// The value with zeros for the digits that hardly move it between its neighbours. The planner
/// fetches and decompresses the whole histogram for each inequality, and zeros make that cheap.
fn rounded(key: &[u8], neighbours: [&[u8]; 2]) -> Stored<'static> {
    /// Counted from the first that differs, so that a bound moves by little of a bucket.
    const DIGITS: usize = 3;
    let n = key::view(key);
    let shared = neighbours.map(|other| key.iter().zip(other).take_while(|(a, b)| a == b).count());
    let kept = shared[0].max(shared[1]).max(key.len() - n.digit_count()) + DIGITS;
    let mut digits = vec![0; text::len(&n)];
    text::write(&n, &mut digits);
    let zeros = digits.len() - key.len().saturating_sub(kept);
    digits[zeros..].fill(b'0');
    Stored::of(&text::plain(&digits).expect("they are digits"))
}

fn find(column: &VacAttrStats, kind: u32) -> Option<usize> {
    column.stakind.iter().position(|&found| found as u32 == kind)
}
