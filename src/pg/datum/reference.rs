//! The first value of a sort, from which the values that start like it get [finer abbreviations](finer).

use pgrx::pg_sys::MemoryContext;

use super::Stored;
use super::toast::CHUNK;
use crate::format::finer;
use crate::format::key::HEAD_LEN;
use crate::pg::boundary::{OrRaise, memory, server};

pub struct Reference {
    /// Its own, which is the same with and without the finer ones.
    pub abbreviation: u64,
    /// A copy in `context`. Until a second value ties with it, a value in a TOAST table is only a pointer.
    value: Stored<'static>,
    context: MemoryContext,
    /// How many bytes the last tied value needed. The next is likely to need as many.
    needed: usize,
}

impl Reference {
    /// # Safety
    /// `context` must outlive the result.
    pub unsafe fn new(first: Stored<'_>, context: MemoryContext) -> Self {
        // SAFETY: the copy is of the whole pointer, or else of the whole value.
        let value = unsafe {
            let original = first.datum().cast_mut_ptr::<u8>();
            let copy = if first.pointer().is_some() {
                let copy = memory::allocate_in(context, first.width()).or_raise().as_ptr();
                copy.copy_from_nonoverlapping(original, first.width());
                copy
            } else {
                memory::within(context, || server!(pg_detoast_datum_copy(original.cast()))).cast()
            };
            Stored::new(copy.into())
        };
        Self { abbreviation: first.abbreviation(), value, context, needed: 0 }
    }

    #[inline(always)]
    pub fn abbreviate(&mut self, value: Stored<'_>) -> u64 {
        finer::abbreviation(value.abbreviation(), self.abbreviation, || self.offset(value))
    }

    /// Fetches the value about as far as its first difference from the reference.
    fn offset(&mut self, value: Stored<'_>) -> i64 {
        if self.value.inline().is_none() {
            // SAFETY: the context is alive, and the result is a plain copy in it.
            self.value = unsafe {
                memory::within(self.context, || Stored::new(self.value.detoasted::<u8>().into()))
            };
        }
        let reference = self.value.inline().expect("it has been fetched");
        let mut len = value.inline().map_or(self.needed.max(CHUNK), <[u8]>::len);
        loop {
            let start = value.slice(0, len);
            match finer::offset(reference, &start) {
                Some(offset) => {
                    if value.inline().is_none() {
                        self.needed = finer::common_len(reference, &start) + HEAD_LEN;
                    }
                    return offset;
                }
                None => len *= 8,
            }
        }
    }
}
