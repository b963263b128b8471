//! The GiST class: a tree of [`Span`]s.
//!
//! Logical replication takes the first row that this index finds for `=`, and does not recheck it.
//! So the entry for a long key has the digest of the whole key.
//! An entry may also be a prefix alone, as `docs/format.md` says, and then matches by that prefix.

use std::ffi::c_int;

use pgrx::pg_sys::{self, Datum, GISTENTRY, GistEntryVector, Oid};

use super::cut::{EQUAL, is_cut};
use super::span::{PREFIX_LEN, Span, admits};
use crate::format::digest::{Digest, digest};
use crate::pg::boundary::{Call, OrRaise, enter, export, memory};
use crate::pg::datum::{Bytea, Key, Stored};

export!(
    lexint_gist_consistent,
    lexint_gist_union,
    lexint_gist_compress,
    lexint_gist_penalty,
    lexint_gist_picksplit,
    lexint_gist_same,
    lexint_gist_sortsupport,
);

/// # Safety
/// `key` must be one that this class made, and outlive the result.
unsafe fn bytes<'a>(key: Datum) -> &'a [u8] {
    // SAFETY: the caller vouches for the key.
    unsafe { Bytea::new(key) }.inline().expect("a key is too short to be compressed")
}

/// # Safety
/// As for [`bytes`].
unsafe fn span<'a>(key: Datum) -> Span<'a> {
    // SAFETY: the caller vouches for the key.
    Span::read(unsafe { bytes(key) })
}

/// # Safety
/// `vector` must be the argument of the running call.
unsafe fn entries<'a>(vector: *mut GistEntryVector) -> &'a [GISTENTRY] {
    // SAFETY: the vector holds `n` entries.
    unsafe { (*vector).vector.as_slice((*vector).n as usize) }
}

fn lexint_gist_compress(entry: *mut GISTENTRY) -> *mut GISTENTRY {
    // SAFETY: a leaf's entry holds the value being indexed, and any other one of our keys.
    unsafe {
        if !(*entry).leafkey {
            return entry;
        }
        let key = Span::store_key(&Stored::new((*entry).key).load()).datum();
        memory::place(GISTENTRY { key, leafkey: false, ..*entry })
    }
}

fn lexint_gist_consistent(
    entry: *mut GISTENTRY,
    query: Key<'_>,
    strategy: i16,
    _type: Oid,
    recheck: *mut bool,
    call: Call<'_>,
) -> bool {
    let probe = query.slice(0, PREFIX_LEN + 1);
    // SAFETY: the entry holds one of our keys, and the flag is ours to set.
    unsafe {
        *recheck = is_cut(probe.len(), PREFIX_LEN);
        let digest = Span::read_cut(bytes((*entry).key)).filter(|_| strategy as u16 == EQUAL);
        admits(span((*entry).key), strategy, &probe)
            && digest.is_none_or(|(_, digest)| digest == digest_of_query(query, call))
    }
}

/// Many entries can share the query's prefix, so `fn_extra` keeps the last query: its digest, then its key.
fn digest_of_query(query: Key<'_>, call: Call<'_>) -> Digest {
    let key = query.load();
    // SAFETY: `fn_extra` is ours to use, and is null or a `bytea` that was made here, in `fn_mcxt`.
    unsafe {
        let function = &mut *(*call.0).flinfo;
        let kept = |extra: *mut _| {
            bytes(Datum::from(extra)).split_first_chunk().expect("a digest comes first")
        };
        if function.fn_extra.is_null() || *kept(function.fn_extra).1 != *key {
            let fill = |out: &mut [u8]| {
                let (start, rest) = out.split_first_chunk_mut().expect("a digest comes first");
                *start = digest(&key).or_raise();
                rest.copy_from_slice(&key);
            };
            let len = size_of::<Digest>() + key.len();
            let new = memory::within(function.fn_mcxt, || Bytea::build(len, fill)).datum();
            let old = std::mem::replace(&mut function.fn_extra, new.cast_mut_ptr());
            if !old.is_null() {
                memory::free(old);
            }
        }
        *kept(function.fn_extra).0
    }
}

fn lexint_gist_union(vector: *mut GistEntryVector, _size: *mut c_int) -> Bytea<'static> {
    // SAFETY: the entries hold our keys.
    union(unsafe { entries(vector).iter().map(|entry| span(entry.key)) })
}

fn union<'a>(spans: impl Iterator<Item = Span<'a>>) -> Bytea<'static> {
    spans.reduce(Span::union).expect("there is an entry").store()
}

fn lexint_gist_penalty(old: *mut GISTENTRY, new: *mut GISTENTRY, penalty: *mut f32) -> *mut f32 {
    // SAFETY: the entries hold our keys, and the penalty is ours to set.
    unsafe { *penalty = span((*old).key).growth(span((*new).key)) };
    penalty
}

/// Sorts a page's entries and cuts them in half.
fn lexint_gist_picksplit(
    vector: *mut GistEntryVector,
    split: *mut pg_sys::GIST_SPLITVEC,
) -> *mut pg_sys::GIST_SPLITVEC {
    // SAFETY: the entries from 1 on hold our keys. Each side gets room for all their numbers and one
    // more, since the server may move entries between the sides.
    unsafe {
        let entries = entries(vector);
        let mut sorted = crate::memory::with_capacity(entries.len()).or_raise();
        sorted.extend(entries[1..].iter().map(|entry| span(entry.key)).zip(1u16..));
        sorted.sort_unstable();
        let side = |half: &[(Span<'_>, u16)]| {
            let numbers =
                memory::allocate(size_of::<u16>() * (entries.len() + 1)).or_raise().cast::<u16>();
            half.iter().enumerate().for_each(|(i, entry)| numbers.add(i).write(entry.1));
            (numbers.as_ptr(), half.len() as c_int, union(half.iter().map(|entry| entry.0)).datum())
        };
        let ((left, right), to) = (sorted.split_at(sorted.len() / 2), &mut *split);
        (to.spl_left, to.spl_nleft, to.spl_ldatum) = side(left);
        (to.spl_right, to.spl_nright, to.spl_rdatum) = side(right);
    }
    split
}

fn lexint_gist_same(a: Bytea<'_>, b: Bytea<'_>, same: *mut bool) -> *mut bool {
    // SAFETY: the flag is ours to set.
    unsafe { *same = *a.load() == *b.load() };
    same
}

/// Lets a new index be built from sorted keys.
fn lexint_gist_sortsupport(support: pg_sys::SortSupport) {
    unsafe extern "C-unwind" fn compare(a: Datum, b: Datum, _: pg_sys::SortSupport) -> c_int {
        // SAFETY: the sort passes two of our keys.
        enter(|| unsafe { span(a).cmp(&span(b)) as c_int })
    }
    // SAFETY: the argument is the sort's own struct.
    unsafe { (*support).comparator = Some(compare) };
}
