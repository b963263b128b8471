//! Statistics for values of any length.
//!
//! The server leaves values of over 1,024 bytes out of its statistics. So it is shown each value's
//! rank in the sample instead, from which it works out the distinct values, the common ones and the
//! correlation. Abridged keys then take the place of the ranks.
//!
//! The histogram is finer than the server's. PostgreSQL interpolates inside a bucket only for
//! built-in types, so it estimates a range of `lexint` values as a whole number of buckets.

use std::ffi::c_int;
use std::sync::OnceLock;

use pgrx::pg_sys::{
    self, AnalyzeAttrComputeStatsFunc, AnalyzeAttrFetchFunc, Datum, Oid, VacAttrStats,
};

use super::sample::{self, Row};
use crate::LexInt;
use crate::pg::boundary::{OrRaise, enter, export, guard, memory, server};
use crate::pg::datum::{Bound, Stored};

export!(lexint_analyze);

/// Our own kind of statistic, in the range for private use. Its first number is the share of rows whose
/// value is stored out of line. A column with no such row lacks it.
pub const OUT_OF_LINE: i16 = 21_580;

/// Each bucket is split this many times. At the default target one then holds 0.2% of the rows.
const FINER: usize = 5;
/// The planner reads the whole histogram for each inequality, so only a higher statistics target exceeds
/// this.
const MAX_BUCKETS: usize = 500;
/// The server samples this many rows for each bucket of its statistics target.
const ROWS_FOR_A_BUCKET: usize = 300;
/// How many digits a histogram bound keeps, counting from the first digit that differs from its neighbours.
/// Truncation then moves the bound by only a small part of a bucket.
const BOUND_DIGITS: usize = 3;

/// Values that differ only after their first thousand digits are kept whole. The planner reads a list for
/// each condition, so each list gets about this many bytes of them.
const WHOLE_BYTES: usize = 1 << 20;

/// The server's function for any type that has an order.
static STANDARD: OnceLock<AnalyzeAttrComputeStatsFunc> = OnceLock::new();

fn lexint_analyze(column: *mut VacAttrStats) -> bool {
    // SAFETY: the argument describes the column, and `compute_stats` is ours to set.
    unsafe {
        let wanted = server!(std_typanalyze(column));
        if bound_type(&*column) != Oid::INVALID {
            STANDARD.get_or_init(|| (*column).compute_stats);
            (*column).compute_stats = Some(compute);
        }
        wanted
    }
}

/// `lexint_bound`, which can print an abridged key.
fn bound_type(column: &VacAttrStats) -> Oid {
    let (cache, name) = (pg_sys::SysCacheIdentifier::TYPENAMENSP, c"lexint_bound".as_ptr());
    // SAFETY: these only look things up. The type's functions are in the extension's schema.
    unsafe {
        let (schema, none) = (server!(get_func_namespace((*column.attrtype).typanalyze)), 0.into());
        server!(GetSysCacheOid(cache as _, 1, name.into(), schema.into(), none, none))
    }
}

unsafe extern "C-unwind" fn compute(
    column: *mut VacAttrStats,
    fetch: AnalyzeAttrFetchFunc,
    count: c_int,
    total: f64,
) {
    // SAFETY: these are the arguments of the standard function. `fetch` gives the column's value in
    // each row of the sample, and the current context lasts until the column is done.
    enter(|| unsafe {
        let fetch = fetch.expect("there is a sample");
        let mut rows = crate::memory::with_capacity(count as usize).or_raise();
        for position in 0..count {
            let mut null = false;
            let value = guard(|| fetch(column, position, &mut null));
            if !null {
                rows.push(Row::new(Stored::new(value), position as u32));
            }
        }
        sample::rank(&mut rows);
        compute_from_ranks(column, &rows, count, total);
        if rows.is_empty() {
            return;
        }
        let column = &mut *column;
        let width: usize = rows.iter().map(|row| row.value.width()).sum();
        column.stawidth = (width / rows.len()) as i32;
        memory::within(column.anl_context, || {
            store_out_of_line(column, &rows, count);
            let common = store_common_values(column, &rows);
            rows.retain(|row| common.binary_search(&row.rank).is_err());
            store_histogram(column, &rows);
        });
    });
}

/// Runs the server's function on a sample that has each value's rank in its place.
///
/// # Safety
/// The arguments must be those of [`compute`], and `rows` its sample.
unsafe fn compute_from_ranks(
    column: *mut VacAttrStats,
    rows: &[Row<'_>],
    count: c_int,
    total: f64,
) {
    unsafe extern "C-unwind" fn fetch(
        column: *mut VacAttrStats,
        at: c_int,
        null: *mut bool,
    ) -> Datum {
        // SAFETY: `exprvals` is the array below.
        unsafe {
            let rank = *(*column).exprvals.add(at as usize);
            *null = rank.is_null();
            rank
        }
    }
    let standard = STANDARD.get().copied().flatten().expect("`lexint_analyze` has kept it");
    let ranks = memory::allocate(size_of::<Datum>() * count as usize).or_raise().cast::<Datum>();
    // SAFETY: the array has a place for each position. Only a fetch function reads `exprvals`.
    unsafe {
        for row in rows {
            ranks.add(row.position as usize).write(Stored::of(&LexInt::from(row.rank)).datum());
        }
        let own = std::mem::replace(&mut (*column).exprvals, ranks.as_ptr());
        guard(|| standard(column, Some(fetch), count, total));
        (*column).exprvals = own;
    }
}

fn store_out_of_line(column: &mut VacAttrStats, rows: &[Row<'_>], count: c_int) {
    let all = rows.iter().filter(|row| row.value.is_out_of_line()).count();
    if let (1.., Some(slot)) = (all, find(column, 0)) {
        (column.stakind[slot], column.numnumbers[slot]) = (OUT_OF_LINE, 1);
        column.stanumbers[slot] = memory::place(all as f32 / count as f32);
    }
}

/// Turns the ranks of the most common values into keys, and returns the ranks, sorted.
///
/// # Safety
/// The column's statistics must come from the ranks of `rows`.
unsafe fn store_common_values(column: &mut VacAttrStats, rows: &[Row<'_>]) -> Vec<u32> {
    let Some(slot) = find(column, pg_sys::STATISTIC_KIND_MCV) else { return Vec::new() };
    let mut ranks = crate::memory::with_capacity(column.numvalues[slot] as usize).or_raise();
    let mut room = WHOLE_BYTES;
    for i in 0..column.numvalues[slot] as usize {
        // SAFETY: the slot has that many values, and as many frequencies.
        unsafe {
            let rank =
                u32::try_from(&Stored::new(*column.stavalues[slot].add(i)).value()).or_raise();
            let row = &rows[rank as usize];
            // An abridged key would match every value that starts like it.
            if row.is_alike {
                let Some(left) = row.whole_len().and_then(|len| room.checked_sub(len)) else {
                    continue;
                };
                room = left;
            }
            column.stanumbers[slot].add(ranks.len()).write(*column.stanumbers[slot].add(i));
            ranks.push(rank);
        }
    }
    column.numnumbers[slot] = ranks.len() as c_int;
    store(column, slot, ranks.len(), |i| {
        rows[ranks[i] as usize].whole_or_abridged(sample::neighbours(rows, ranks[i]))
    });
    if ranks.is_empty() {
        (column.stakind[slot], column.staop[slot]) = (0, Oid::INVALID);
    }
    ranks.sort_unstable();
    ranks
}

/// `rows` are those whose values are not among the most common.
fn store_histogram(column: &mut VacAttrStats, rows: &[Row<'_>]) {
    let Some(slot) = histogram_slot(column, rows) else { return };
    let target = column.minrows as usize / ROWS_FOR_A_BUCKET;
    let whole_bytes: usize = rows.iter().filter_map(Row::whole_len).sum();
    let affordable = (WHOLE_BYTES * rows.len()).checked_div(whole_bytes).unwrap_or(usize::MAX);
    let buckets = (FINER * target).min(MAX_BUCKETS).max(target).min(rows.len() - 1).min(affordable);
    let bound = |i: usize| (i <= buckets).then(|| &rows[i * (rows.len() - 1) / buckets]);
    // A restore reads the bounds into the column's type, whose checks may refuse a rounded value.
    // SAFETY: the function only looks the type up.
    let is_checked = unsafe {
        #[cfg(not(feature = "pg19_or_later"))]
        let answer = server!(DomainHasConstraints(column.attrtypid));
        #[cfg(feature = "pg19_or_later")]
        let answer = server!(DomainHasConstraints(column.attrtypid, std::ptr::null_mut()));
        answer
    };
    store(column, slot, buckets + 1, |i| {
        let (row, neighbours) =
            (bound(i).expect("it is one"), [i.checked_sub(1).and_then(bound), bound(i + 1)]);
        match is_checked || i == 0 || i == buckets {
            true => row.whole_or_abridged(neighbours),
            false => row.abridged(neighbours, BOUND_DIGITS),
        }
    });
}

/// The server makes no histogram if all values are common ones. But some may have been left out of that list.
fn histogram_slot(column: &mut VacAttrStats, rows: &[Row<'_>]) -> Option<usize> {
    find(column, pg_sys::STATISTIC_KIND_HISTOGRAM).or_else(|| {
        let is_needed = rows.len() > 1 && rows.iter().any(|row| row.is_alike);
        let correlation = find(column, pg_sys::STATISTIC_KIND_CORRELATION).filter(|_| is_needed)?;
        let slot = find(column, 0)?;
        column.stakind[slot] = pg_sys::STATISTIC_KIND_HISTOGRAM as i16;
        column.staop[slot] = column.staop[correlation];
        Some(slot)
    })
}

fn store(
    column: &mut VacAttrStats,
    slot: usize,
    len: usize,
    value: impl Fn(usize) -> Bound<'static>,
) {
    let values = memory::allocate(size_of::<Datum>() * len).or_raise().cast::<Datum>();
    // SAFETY: the array has `len` places.
    (0..len).for_each(|i| unsafe { values.add(i).write(value(i).datum()) });
    (column.stavalues[slot], column.numvalues[slot]) = (values.as_ptr(), len as c_int);
    column.statypid[slot] = bound_type(column);
}

/// The slot with this kind of statistic. Kind 0 is a free one.
fn find(column: &VacAttrStats, kind: u32) -> Option<usize> {
    column.stakind.iter().position(|&found| found as u32 == kind)
}
