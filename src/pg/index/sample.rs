//! The rows that `ANALYZE` has sampled, put in order by the start of their keys.

use std::cmp::Ordering;

use crate::format::{Decimal, key};
use crate::pg::boundary::check_for_interrupts;
use crate::pg::datum::{Bound, Stored};

/// Statistics keep no more of a key. With a varlena's header, this is the server's own limit.
pub const KEPT_LEN: usize = 1020;

/// Longer values count as equal if they agree in this many bytes at each end.
const END_LEN: usize = 4096;

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub value: Stored<'a>,
    /// Its position in the sample, which is in the order of the table.
    pub position: u32,
    /// The position, among the sorted rows, of the first that has this value.
    pub rank: u32,
    /// Its sign, its length and its first digits.
    pub abbreviation: u64,
}

impl<'a> Row<'a> {
    pub fn new(value: Stored<'a>, position: u32) -> Self {
        Self { value, position, rank: 0, abbreviation: value.with_head(|head| head.abbreviation()) }
    }

    fn compare(&self, other: &Self) -> Ordering {
        self.abbreviation.cmp(&other.abbreviation).then_with(|| {
            check_for_interrupts();
            self.value.compare_starts(other.value, KEPT_LEN)
        })
    }

    /// Whether a value that has the same start as this one's is probably the same throughout.
    fn seems_equal(&self, other: &Self) -> bool {
        let (len, values) = (self.value.len(), [self.value, other.value]);
        let agree_from = |start: usize| {
            let [a, b] = values.map(|value| value.slice(start, END_LEN));
            *a == *b
        };
        len <= KEPT_LEN || agree_from(0) && (len <= END_LEN || agree_from(len - END_LEN))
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
        let start = self.value.slice(0, KEPT_LEN);
        let shared_with = |other: &Self| {
            start.iter().zip(&*other.value.slice(0, KEPT_LEN)).take_while(|(a, b)| a == b).count()
        };
        let header = start.len() - key::view(&start).digit_count();
        let shared = neighbours.into_iter().flatten().map(shared_with).fold(header, usize::max);
        Bound::copy_of(&start[..start.len().min(shared + more)])
    }
}

/// Sorts the rows and ranks them. Where different values agree in all that is kept, each of their
/// rows counts as a value of its own, so that none of them is taken for a common one.
pub fn rank(rows: &mut [Row<'_>]) {
    rows.sort_unstable_by(Row::compare);
    let mut first = 0;
    for run in rows.chunk_by_mut(|a, b| a.compare(b).is_eq()) {
        let is_one_value = run[1..].iter().all(|row| run[0].seems_equal(row));
        for (i, row) in (0..).zip(&mut *run) {
            row.rank = if is_one_value { first } else { first + i };
        }
        first += run.len() as u32;
    }
}

/// The rows with the nearest other values below and above the one of this rank.
pub fn neighbours<'a, 'b>(rows: &'a [Row<'b>], rank: u32) -> [Option<&'a Row<'b>>; 2] {
    let (below, rest) = rows.split_at(rank as usize);
    [below.last(), rest.iter().find(|row| row.rank != rank)]
}
