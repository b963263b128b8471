//! Sort support: a direct comparator, and abbreviated keys.

use std::ffi::c_int;

use pgrx::PgSqlErrorCode::ERRCODE_SUCCESSFUL_COMPLETION;
use pgrx::pg_sys::{Datum, SortSupport};

use crate::format::finer::Rooms;
use crate::pg::boundary::{Report, enter, export, memory};
use crate::pg::datum::{Families, Stored};

export!(lexint_sortsupport);

fn lexint_sortsupport(support: SortSupport) {
    // SAFETY: the argument is the sort's own `SortSupportData`, and `ssup_cxt` outlives the sort.
    unsafe {
        let support = &mut *support;
        let families = Families::new(support.ssup_cxt);
        let state =
            || memory::place(State { families, rooms: Rooms::default(), seen: Seen([0; _]) });
        support.ssup_extra = memory::within(support.ssup_cxt, state).cast();
        support.comparator = Some(compare);
        if support.abbreviate {
            support.comparator = Some(ssup_datum_unsigned_cmp);
            support.abbrev_full_comparator = Some(compare);
            support.abbrev_converter = Some(abbreviate);
            support.abbrev_abort = Some(should_abandon);
        }
    }
}

// The sort recognises this function by its address, and inlines it. pgrx's wrapper has another address.
#[cfg(feature = "pg15_or_later")]
unsafe extern "C-unwind" {
    fn ssup_datum_unsigned_cmp(a: Datum, b: Datum, support: SortSupport) -> c_int;
}

// This stops the build unless the server's headers declare it so too.
#[cfg(feature = "pg15_or_later")]
const _: unsafe fn(Datum, Datum, SortSupport) -> c_int = pgrx::pg_sys::ssup_datum_unsigned_cmp;

#[cfg(not(feature = "pg15_or_later"))]
extern "C-unwind" fn ssup_datum_unsigned_cmp(a: Datum, b: Datum, _: SortSupport) -> c_int {
    a.value().cmp(&b.value()) as c_int
}

unsafe extern "C-unwind" fn compare(a: Datum, b: Datum, support: SortSupport) -> c_int {
    // SAFETY: the sort passes two `lexint` values, and `ssup_extra` is the `State` allocated above.
    enter(|| unsafe {
        let state = &mut *(*support).ssup_extra.cast::<State>();
        state.families.compare(Stored::new(a), Stored::new(b)) as c_int
    })
}

unsafe extern "C-unwind" fn abbreviate(value: Datum, support: SortSupport) -> Datum {
    // SAFETY: the sort passes a `lexint`, and `ssup_extra` is the `State` allocated above.
    enter(|| unsafe {
        let (value, state) = (Stored::new(value), &mut *(*support).ssup_extra.cast::<State>());
        let offset = || state.families.offset(value).unwrap_or(0);
        let abbreviation = state.rooms.abbreviation(value.abbreviation(), offset);
        state.seen.insert(abbreviation);
        abbreviation.into()
    })
}

unsafe extern "C-unwind" fn should_abandon(rows: c_int, support: SortSupport) -> bool {
    enter(|| {
        // SAFETY: `ssup_extra` is the `State` allocated above.
        let abandon =
            unsafe { &*(*support).ssup_extra.cast::<State>() }.seen.too_few_for(rows as u32);
        if abandon {
            let message = format!("lexint abandoned abbreviated keys after {rows} rows");
            Report::new(ERRCODE_SUCCESSFUL_COMPLETION, message).debug();
        }
        abandon
    })
}

/// What one sort keeps.
struct State {
    families: Families,
    rooms: Rooms,
    seen: Seen,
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
