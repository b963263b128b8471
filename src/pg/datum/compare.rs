//! Comparing keys, and fetching no more of them than the answer needs.
//!
//! Keys are compared as bytes. The one exception is an abridged key, which has fewer digits than its
//! header declares. Statistics hold those, and one equals every key that starts with it.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::toast::CHUNK;
use super::varlena::Ordered;
use super::{Varlena, start_cache};
use crate::format::Decimal;
use crate::format::key::{self, HEAD_LEN};

pub fn is_abridged(bytes: &[u8]) -> bool {
    key::declared_len(bytes).is_some_and(|len| len > bytes.len())
}

impl<K: Ordered> Varlena<'_, K> {
    /// The first [`HEAD_LEN`] bytes, or all of a shorter key.
    #[inline]
    pub fn start(self) -> SmallVec<[u8; HEAD_LEN]> {
        let fetch = || *self.slice(0, HEAD_LEN).first_chunk().expect("the key is that long");
        match self.pointer().filter(|pointer| pointer.len as usize >= HEAD_LEN) {
            Some(pointer) => start_cache::start(pointer, fetch).into(),
            None => SmallVec::from_slice(&self.slice(0, HEAD_LEN)),
        }
    }

    #[inline(always)]
    pub fn equals(self, other: Self) -> bool {
        match (self.inline(), other.inline()) {
            (Some(a), Some(b)) if a.len() == b.len() => a == b,
            (Some(a), Some(b)) if a.first() != b.first() => false,
            _ => self.equals_slowly(other),
        }
    }

    #[inline(never)]
    fn equals_slowly(self, other: Self) -> bool {
        let shorter = if self.len() < other.len() { self } else { other };
        (self.len() == other.len() || shorter.inline().is_some_and(is_abridged))
            && self.compare(other).is_eq()
    }

    #[inline(always)]
    pub fn compare(self, other: Self) -> Ordering {
        let order = match (self.inline(), other.inline()) {
            (Some(a), Some(b)) => {
                let shared = a.len().min(b.len());
                a[..shared].cmp(&b[..shared])
            }
            _ => self.compare_starts(other, usize::MAX),
        };
        order.then_with(|| self.compare_lengths(other))
    }

    /// The order of two keys that agree as far as the shorter goes.
    #[inline(always)]
    fn compare_lengths(self, other: Self) -> Ordering {
        let order = self.len().cmp(&other.len());
        let shorter = if order.is_lt() { self } else { other };
        if order.is_ne() && shorter.inline().is_some_and(is_abridged) {
            Ordering::Equal
        } else {
            order
        }
    }

    /// Whether two keys of `len` bytes or more agree in that many.
    pub fn starts_like(self, other: Self, len: usize) -> bool {
        if len < HEAD_LEN {
            return self.start()[..len] == other.start()[..len];
        }
        self.compare_starts(other, len).is_eq()
    }

    /// The order of the first `limit` bytes, or as many as both have. The limit must be at least
    /// [`HEAD_LEN`].
    #[inline(never)]
    pub fn compare_starts(self, other: Self, limit: usize) -> Ordering {
        if self.len() < other.len() {
            return other.compare_starts(self, limit).reverse();
        }
        let (start, shared) = (self.start(), other.len().min(limit));
        // Of two keys of different lengths, the longer one's sign decides. Its header is asked for
        // its length, since a `lexint_bound` may have a fraction after its key.
        if other.inline().is_none() && key::declared_len(&start) > Some(other.len()) {
            return if key::view(&start).is_negative() {
                Ordering::Less
            } else {
                Ordering::Greater
            };
        }
        let mut done = shared.min(HEAD_LEN);
        let mut order = start[..done].cmp(&other.start()[..done]);
        // A fetch costs about as much as copying eight chunks, so the slices start at that and grow eightfold.
        while order.is_eq() && done < shared {
            let len = (8 * done.max(CHUNK)).min(shared) - done;
            order = self.slice(done, len).cmp(&other.slice(done, len));
            done += len;
        }
        order
    }
}
