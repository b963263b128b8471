//! Sort support: a direct comparator, and abbreviated keys.

use std::ffi::c_int;

use pgrx::pg_sys::{self, Datum, SortSupport};
use pgrx::{Internal, pg_extern, pg_guard};

use super::{Varlena, attempt};
use crate::format::key::Head;
use crate::pg::stored::Stored;

#[pg_extern(sql = false)]
fn lexint_sortsupport(mut support: Internal) {
    // SAFETY: the argument is the sort's own `SortSupportData`, and `ssup_cxt` outlives the sort.
    unsafe {
        let support = support.get_mut::<pg_sys::SortSupportData>().expect("the function is strict");
        support.comparator = Some(compare);
        if support.abbreviate {
            support.ssup_extra =
                pg_sys::MemoryContextAllocZero(support.ssup_cxt, size_of::<Seen>());
            support.comparator = Some(ssup_datum_unsigned_cmp);
            support.abbrev_full_comparator = Some(compare);
            support.abbrev_converter = Some(abbreviate);
            support.abbrev_abort = Some(should_abandon);
        }
    }
}

// The sort recognises this function by its address, and inlines it.
#[cfg(not(feature = "pg14"))]
unsafe extern "C-unwind" {
    fn ssup_datum_unsigned_cmp(a: Datum, b: Datum, support: SortSupport) -> c_int;
}

#[cfg(feature = "pg14")]
extern "C-unwind" fn ssup_datum_unsigned_cmp(a: Datum, b: Datum, _: SortSupport) -> c_int {
    a.value().cmp(&b.value()) as c_int
}

/// Unguarded, as the common case cannot raise. An error in the other jumps over no destructor.
unsafe extern "C-unwind" fn compare(a: Datum, b: Datum, _: SortSupport) -> c_int {
    // SAFETY: the sort passes two `lexint` values.
    unsafe {
        match Stored(Varlena::new(a)).compare_inline(Stored(Varlena::new(b))) {
            Some(order) => order as c_int,
            None => compare_guarded(a, b),
        }
    }
}

#[pg_guard]
unsafe extern "C-unwind" fn compare_guarded(a: Datum, b: Datum) -> c_int {
    // SAFETY: as in `compare`.
    unsafe { Stored(Varlena::new(a)).compare(Stored(Varlena::new(b))) as c_int }
}

/// Unguarded, like [`compare`].
unsafe extern "C-unwind" fn abbreviate(value: Datum, support: SortSupport) -> Datum {
    // SAFETY: the sort passes a `lexint`, and `ssup_extra` is the `Seen` allocated above.
    unsafe {
        let inline = Varlena::new(value).inline();
        let abbreviation = attempt(|| inline.map(|key| Head::new(key, key.len()).abbreviation()))
            .unwrap_or_else(|| abbreviate_guarded(value));
        (*(*support).ssup_extra.cast::<Seen>()).insert(abbreviation);
        abbreviation.into()
    }
}

#[pg_guard]
unsafe extern "C-unwind" fn abbreviate_guarded(value: Datum) -> u64 {
    // SAFETY: as in `abbreviate`.
    Stored(unsafe { Varlena::new(value) }).with_head(|head| head.abbreviation())
}

#[pg_guard]
unsafe extern "C-unwind" fn should_abandon(rows: c_int, support: SortSupport) -> bool {
    // SAFETY: `ssup_extra` is the `Seen` allocated above.
    let abandon = unsafe { &*(*support).ssup_extra.cast::<Seen>() }.too_few_for(rows as u32);
    if abandon {
        pgrx::debug1!("lexint abandoned abbreviated keys after {rows} rows");
    }
    abandon
}

/// A bitmap of hashed abbreviations. While few bits are set, they count the distinct ones.
struct Seen([u64; 16]);

impl Seen {
    fn insert(&mut self, abbreviation: u64) {
        let bit = abbreviation.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 54;
        self.0[bit as usize / 64] |= 1 << (bit % 64);
    }

    /// A tie costs a little more with abbreviations than without, and each one that decides saves
    /// a cache miss. So they are given up only when they tell almost nothing apart.
    fn too_few_for(&self, rows: u32) -> bool {
        const MIN_ROWS: u32 = 10_000;
        const ALWAYS_ENOUGH: u32 = 100;
        let distinct: u32 = self.0.iter().map(|word| word.count_ones()).sum();
        distinct < ALWAYS_ENOUGH && distinct <= rows / MIN_ROWS
    }
}
