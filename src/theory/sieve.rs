//! The primes in order: from a table below 2^16, and from a segmented sieve of Eratosthenes above.

use crate::{Result, memory};

const TABLE_END: usize = 1 << 16;

/// Every prime below 2^16. They are enough to sieve up to 2^32.
pub(super) static SMALL_PRIMES: [u16; 6542] = {
    let (mut primes, mut composite) = ([2; _], [false; TABLE_END]);
    let (mut n, mut count) = (3, 1);
    while n < TABLE_END {
        if !composite[n] {
            primes[count] = n as u16;
            count += 1;
            let mut multiple = n * n;
            while multiple < TABLE_END {
                composite[multiple] = true;
                multiple += 2 * n;
            }
        }
        n += 2;
    }
    assert!(count == primes.len());
    primes
};

/// A segment fits the processor's first cache.
const SEGMENT_WORDS: usize = 4096;

/// A word has a bit for each odd number among this many.
const NUMBERS_PER_WORD: u64 = 128;

/// The primes up to and including `bound`. The iterator allocates nothing and does not poll.
pub(super) fn primes_up_to(bound: u32) -> Result<impl Iterator<Item = u64>> {
    let (bound, start) = (u64::from(bound), TABLE_END as u64);
    let words = bound.saturating_sub(start).div_ceil(NUMBERS_PER_WORD) as usize;
    let segment = memory::with_capacity(words.min(SEGMENT_WORDS))?;
    let sieve = Sieve { segment, words_left: words, next_word: 0, bits: 0, bits_end: start };
    Ok(SMALL_PRIMES.iter().map(|&p| u64::from(p)).chain(sieve).take_while(move |&p| p <= bound))
}

struct Sieve {
    /// A one bit stands for a prime.
    segment: Vec<u64>,
    /// Words that are still to be sieved, after this segment.
    words_left: usize,
    next_word: usize,
    /// The primes of the current word that have not been given out, and the number after that word.
    bits: u64,
    bits_end: u64,
}

impl Sieve {
    fn next_segment(&mut self) {
        let words = self.words_left.min(SEGMENT_WORDS);
        (self.words_left, self.next_word) = (self.words_left - words, 0);
        self.segment.clear();
        self.segment.resize(words, u64::MAX);
        let (start, segment) = (self.bits_end, &mut self.segment[..]);
        let end = start + NUMBERS_PER_WORD * words as u64;
        for p in SMALL_PRIMES[1..].iter().map(|&p| u64::from(p)).take_while(|p| p * p < end) {
            let first_odd_multiple = (start.div_ceil(p) | 1) * p;
            cross_out(segment, ((first_odd_multiple - start) / 2) as usize, p as usize);
        }
    }
}

/// Clears the bit at `first`, which is below `step`, and every `step`th after it.
fn cross_out(words: &mut [u64], first: usize, step: usize) {
    let mut bit = first;
    if step < 64 {
        // A word holds several of the bits, so clear them together.
        let pattern = (0..64).step_by(step).fold(0u64, |pattern, i| pattern | 1 << i);
        let slip = 64 % step;
        for word in words {
            *word &= !(pattern << bit);
            bit = if bit < slip { bit + step - slip } else { bit - slip };
        }
    } else {
        while let Some(word) = words.get_mut(bit / 64) {
            *word &= !(1 << (bit % 64));
            bit += step;
        }
    }
}

impl Iterator for Sieve {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        while self.bits == 0 {
            if self.next_word == self.segment.len() {
                self.next_segment();
            }
            self.bits = *self.segment.get(self.next_word)?;
            self.next_word += 1;
            self.bits_end += NUMBERS_PER_WORD;
        }
        let bit = u64::from(self.bits.trailing_zeros());
        self.bits &= self.bits - 1;
        Some(self.bits_end - NUMBERS_PER_WORD + 2 * bit + 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_and_last_primes_are_the_known_ones() {
        for (bound, count, last) in [
            (1, 0, None),
            (2, 1, Some(2)),
            (65_536, 6542, Some(65_521)),
            (65_537, 6543, Some(65_537)),
            (1_000_000, 78_498, Some(999_983)),
            (10_000_000, 664_579, Some(9_999_991)),
        ] {
            let primes: Vec<_> = primes_up_to(bound).unwrap().collect();
            assert_eq!((primes.len(), primes.last().copied()), (count, last));
        }
    }
}
