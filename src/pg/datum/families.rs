//! What one sort keeps about values that start alike: a reference for each [family](finer), and the
//! offsets of members that are in a TOAST table.
//!
//! A reference never changes, so two offsets in one family can always be compared. A TOAST pointer
//! stands for its value, since a sort lasts no longer than its query: the server would have to give
//! out four billion IDs in that time to use one again.

use std::cmp::Ordering;
use std::slice;

use pgrx::pg_sys::MemoryContext;

use super::Stored;
use super::toast::{CHUNK, Pointer};
use crate::format::finer;
use crate::format::key::HEAD_LEN;
use crate::pg::boundary::{OrRaise, memory, server};

const MAX_FAMILIES: usize = 100;

/// Once the copies of references take this many bytes, no more are made.
const MAX_COPIED: usize = 4 << 20;

/// How many offsets are kept, in 768 kB. Each has one place, chosen by its value's ID.
const PLACES: usize = 1 << 15;

/// A sort keeps offsets once it has fetched this many members. Fewer would not repay the allocation.
const MIN_FETCHES: usize = 32;

pub struct Families {
    context: MemoryContext,
    /// In the order of their arrival.
    references: [Option<Reference>; MAX_FAMILIES],
    copied: usize,
    fetches: usize,
    /// Empty until [`MIN_FETCHES`]. A free place is all zeros, which no pointer is.
    offsets: &'static mut [(Pointer, i64)],
}

struct Reference {
    abbreviation: u64,
    /// A copy in the context. Until a second member comes, a value in a TOAST table is only a pointer.
    value: Stored<'static>,
    /// How many bytes the last fetched member needed. The next is likely to need as many.
    needed: usize,
}

impl Families {
    /// # Safety
    /// `context` must outlive the result.
    pub unsafe fn new(context: MemoryContext) -> Self {
        Self { context, references: [const { None }; _], copied: 0, fetches: 0, offsets: &mut [] }
    }

    #[inline(always)]
    pub fn compare(&mut self, a: Stored<'_>, b: Stored<'_>) -> Ordering {
        let by_offsets = if a.is_out_of_line() { self.compare_offsets(a, b) } else { None };
        by_offsets.unwrap_or_else(|| a.compare(b))
    }

    /// The order of two values of one length in a TOAST table, if their starts or offsets decide it.
    #[inline(never)]
    fn compare_offsets(&mut self, a: Stored<'_>, b: Stored<'_>) -> Option<Ordering> {
        let pointers = a.pointer().zip(b.pointer()).filter(|(a, b)| a.len == b.len)?;
        match a.start().cmp(&b.start()) {
            Ordering::Equal if pointers.0 != pointers.1 => {
                let (a, b) = (self.offset(a)?, self.offset(b)?);
                // Equal offsets mean equal values only for the reference's own.
                (a != b || a == 0).then(|| a.cmp(&b))
            }
            order => Some(order),
        }
    }

    /// The offset of a value in its family. `None` if there is no memory for the family's reference,
    /// and then no other member has had an offset but zero, or will have.
    pub fn offset(&mut self, value: Stored<'_>) -> Option<i64> {
        let Some(pointer) = value.pointer() else { return self.compute_offset(value) };
        let place = pointer.id as usize % PLACES;
        if let Some(&(_, offset)) = self.offsets.get(place).filter(|kept| kept.0 == pointer) {
            return Some(offset);
        }
        let offset = self.compute_offset(value)?;
        if self.offsets.is_empty() && self.fetches >= MIN_FETCHES {
            // SAFETY: the chunk is aligned, lasts as long as `self`, and holds zeros, which are valid.
            self.offsets = unsafe {
                let chunk = memory::allocate_in(self.context, PLACES * size_of::<(Pointer, i64)>());
                slice::from_raw_parts_mut(chunk.or_raise().cast().as_ptr(), PLACES)
            };
        }
        if let Some(kept) = self.offsets.get_mut(place) {
            *kept = (pointer, offset);
        }
        Some(offset)
    }

    /// Fetches the value about as far as its first difference from the reference.
    fn compute_offset(&mut self, value: Stored<'_>) -> Option<i64> {
        let mut copy = |value: Stored<'_>| {
            (self.copied < MAX_COPIED).then(|| {
                self.copied += value.len();
                // SAFETY: the context is alive, and the function makes a plain copy of any varlena.
                unsafe {
                    let copy = || server!(pg_detoast_datum_copy(value.datum().cast_mut_ptr()));
                    Stored::new(memory::within(self.context, copy).into())
                }
            })
        };
        let abbreviation = value.abbreviation();
        let slot = self.references.iter_mut().find(|slot| {
            slot.as_ref().is_none_or(|reference| reference.abbreviation == abbreviation)
        })?;
        let Some(reference) = slot else {
            // SAFETY: the context is alive, and the bytes are those of the whole pointer.
            let copy_pointer = || unsafe {
                let copy = memory::allocate_in(self.context, value.width()).or_raise().as_ptr();
                copy.copy_from_nonoverlapping(value.datum().cast_mut_ptr(), value.width());
                Stored::new(copy.into())
            };
            let value = if value.pointer().is_some() { copy_pointer() } else { copy(value)? };
            *slot = Some(Reference { abbreviation, value, needed: 0 });
            return Some(0);
        };
        if reference.value.inline().is_none() {
            reference.value = copy(reference.value)?;
        }
        let key = reference.value.inline().expect("it has been fetched");
        let mut len = value.inline().map_or(reference.needed.max(CHUNK), <[u8]>::len);
        loop {
            let start = value.slice(0, len);
            if let Some(offset) = finer::offset(key, &start) {
                if value.inline().is_none() {
                    reference.needed = finer::common_len(key, &start) + HEAD_LEN;
                    self.fetches += 1;
                }
                return Some(offset);
            }
            len *= 8;
        }
    }
}
