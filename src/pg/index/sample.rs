//! The rows that `ANALYZE` has sampled, put in order with few fetches.

use std::cmp::Ordering;

use crate::format::{Decimal, finer, key};
use crate::memory;
use crate::pg::boundary::{OrRaise, check_for_interrupts};
use crate::pg::datum::{Bound, Stored};

/// Statistics keep no more of a key, unless it takes more to tell values apart. With a varlena's
/// header, this is the server's own limit.
const KEPT_LEN: usize = 1020;

/// Keys up to this long are read whole if they start alike, and may be kept whole.
const MAX_WHOLE_LEN: usize = 1 << 16;

/// Longer keys count as equal if they agree in this many bytes at each end.
const END_LEN: usize = 4096;

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub value: Stored<'a>,
    /// Its position in the sample, which is in the order of the table.
    pub position: u32,
    /// The position, among the sorted rows, of the first that has this value.
    pub rank: u32,
    /// Its sign, its length and its first digits.
    abbreviation: u64,
    /// Whether another value of the sample has the same first [`KEPT_LEN`] bytes.
    pub is_alike: bool,
}

impl<'a> Row<'a> {
    pub fn new(value: Stored<'a>, position: u32) -> Self {
        Self { value, position, rank: 0, abbreviation: value.abbreviation(), is_alike: false }
    }

    fn compare(&self, other: &Self) -> Ordering {
        self.abbreviation.cmp(&other.abbreviation).then_with(|| {
            check_for_interrupts();
            self.value.compare_starts(other.value, KEPT_LEN)
        })
    }

    /// The bytes that tell it from the values that start alike: the whole key, or the ends of a very long one.
    fn telling_bytes(&self) -> Vec<u8> {
        check_for_interrupts();
        let len = self.value.len();
        let (head, tail) = if len <= MAX_WHOLE_LEN { (len, 0) } else { (END_LEN, END_LEN) };
        let mut bytes = memory::with_capacity(head + tail).or_raise();
        bytes.extend_from_slice(&self.value.slice(0, head));
        if tail > 0 {
            bytes.extend_from_slice(&self.value.slice(len - tail, tail));
        }
        bytes
    }

    /// The length of its key, if the statistics need all of that and can have it.
    pub fn whole_len(&self) -> Option<usize> {
        Some(self.value.len()).filter(|&len| self.is_alike && len <= MAX_WHOLE_LEN)
    }

    /// The whole key if it is short. Otherwise as much as tells it from its neighbours.
    pub fn whole_or_abridged(&self, neighbours: [Option<&Self>; 2]) -> Bound<'static> {
        match self.value.len() {
            ..=KEPT_LEN => Bound::copy_of(&self.value.load()),
            _ => self.abridged(neighbours, 16),
        }
    }

    /// The key as far as it differs from each neighbour, and `more` digits.
    pub fn abridged(&self, neighbours: [Option<&Self>; 2], more: usize) -> Bound<'static> {
        if self.whole_len().is_some() {
            return Bound::copy_of(&self.value.load());
        }
        let start = self.value.slice(0, KEPT_LEN);
        let shared_with = |other: &Self| finer::common_len(&start, &other.value.slice(0, KEPT_LEN));
        let header = start.len() - key::view(&start).digit_count();
        let shared = neighbours.into_iter().flatten().map(shared_with).fold(header, usize::max);
        Bound::copy_of(&start[..start.len().min(shared + more)])
    }
}

/// Sorts the rows and ranks them.
pub fn rank(rows: &mut [Row<'_>]) {
    rows.sort_unstable_by(Row::compare);
    let mut first = 0;
    for run in rows.chunk_by_mut(|a, b| a.compare(b).is_eq()) {
        run.iter_mut().for_each(|row| row.rank = first);
        if run.len() > 1 && run[0].value.len() > KEPT_LEN {
            rank_alike(run);
        }
        first += run.len() as u32;
    }
}

/// The same for rows that agree in their first [`KEPT_LEN`] bytes, and all have the first one's rank.
fn rank_alike(rows: &mut [Row<'_>]) {
    let reference = rows[0].telling_bytes();
    let offset = |row: &Row<'_>| finer::offset(&reference, &row.telling_bytes());
    let mut sorted = memory::with_capacity(rows.len()).or_raise();
    sorted.extend(rows.iter().map(|row| (offset(row), *row)));
    let compare =
        |(a, one): &(Option<i64>, Row<'_>), (b, other): &(Option<i64>, Row<'_>)| match a.cmp(b) {
            // An offset of zero is the reference itself.
            Ordering::Equal if *a != Some(0) => one.telling_bytes().cmp(&other.telling_bytes()),
            order => order,
        };
    sorted.sort_unstable_by(compare);
    let mut done = 0;
    for equal in sorted.chunk_by(|a, b| compare(a, b).is_eq()) {
        for (to, &(_, row)) in rows[done..].iter_mut().zip(equal) {
            *to = Row { rank: row.rank + done as u32, is_alike: equal.len() < sorted.len(), ..row };
        }
        done += equal.len();
    }
}

/// The rows with the nearest other values below and above the one of this rank.
pub fn neighbours<'a, 'b>(rows: &'a [Row<'b>], rank: u32) -> [Option<&'a Row<'b>>; 2] {
    let (below, rest) = rows.split_at(rank as usize);
    [below.last(), rest.iter().find(|row| row.rank != rank)]
}
