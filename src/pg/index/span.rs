//! What GiST and GIN know of a value: the start of its key.

use super::cut::{EQUAL, GREATER, GREATER_OR_EQUAL, LESS, LESS_OR_EQUAL, is_cut, on_prefixes};
use crate::format::digest::digest;
use crate::pg::boundary::OrRaise;
use crate::pg::datum::Bytea;

/// Values that agree in this many bytes are told apart by rechecking their rows.
pub const PREFIX_LEN: usize = 200;

/// Stands where the length of a prefix would.
const WITH_DIGEST: u8 = 0xff;

/// The least and the greatest of some prefixes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span<'a>(&'a [u8], &'a [u8]);

impl<'a> Span<'a> {
    pub fn point(prefix: &'a [u8]) -> Self {
        Self(prefix, prefix)
    }

    /// The stored form is the lower end's length, the lower end, and the upper end if it differs.
    pub fn read(stored: &'a [u8]) -> Self {
        if let Some((prefix, _)) = Self::read_cut(stored) {
            return Self::point(prefix);
        }
        let (low, high) = stored[1..].split_at(stored[0].into());
        Self(low, if high.is_empty() { low } else { high })
    }

    /// The prefix and the digest, if this is what [`store_key`](Self::store_key) makes of a long key.
    pub fn read_cut(stored: &[u8]) -> Option<(&[u8], &[u8])> {
        Some(stored.strip_prefix(&[WITH_DIGEST])?.split_at(PREFIX_LEN))
    }

    /// The stored form of one value. A key that is cut has its digest added.
    pub fn store_key(key: &[u8]) -> Bytea<'static> {
        match is_cut(key.len(), PREFIX_LEN) {
            true => Bytea::copy_of(
                &[&[WITH_DIGEST], &key[..PREFIX_LEN], &digest(key).or_raise()].concat(),
            ),
            false => Span::point(key).store(),
        }
    }

    pub fn store(self) -> Bytea<'static> {
        let Self(low, high) = self;
        let high = if high == low { &[] } else { high };
        Bytea::build(1 + low.len() + high.len(), |out| {
            out[0] = low.len() as u8;
            out[1..][..low.len()].copy_from_slice(low);
            out[1 + low.len()..].copy_from_slice(high);
        })
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0.min(other.0), self.1.max(other.1))
    }

    /// How far the span must grow to take `other` in. Zero only if it need not.
    pub fn growth(self, other: Self) -> f32 {
        let Self(low, high) = self.union(other);
        distance(low, self.0).max(distance(self.1, high))
    }
}

/// The logarithm of the gap, reading both as fractions in base 256, shifted so that it is positive.
fn distance(low: &[u8], high: &[u8]) -> f32 {
    let Some(first) = low.iter().zip(high).position(|(a, b)| a != b) else { return 0.0 };
    let word = |bytes: &[u8]| {
        (0..8).fold(0, |word, i| word << 8 | u64::from(*bytes.get(first + i).unwrap_or(&0)))
    };
    (8 * (PREFIX_LEN - first)) as f32 + ((word(high) - word(low)) as f32).log2()
}

/// Whether a value in `span` may stand in the given relation to the one that starts with `probe`.
/// For one value the answer is certain unless `probe` is cut.
pub fn admits(Span(low, high): Span<'_>, strategy: i16, probe: &[u8]) -> bool {
    let (cut, probe) = (is_cut(probe.len(), PREFIX_LEN), &probe[..probe.len().min(PREFIX_LEN)]);
    match on_prefixes(strategy as u16, cut) {
        LESS => low < probe,
        LESS_OR_EQUAL => low <= probe,
        EQUAL => low <= probe && probe <= high,
        GREATER_OR_EQUAL => high >= probe,
        GREATER => high > probe,
        _ => cut || low != probe || high != probe,
    }
}
