//! Steps on slices of words, least significant first.

/// The word that, times the odd `word`, is −1 modulo 2^64.
pub(super) fn negated_inverse(word: u64) -> u64 {
    // An odd number is its own inverse to three bits, and each step doubles the right bits.
    let step = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(word.wrapping_mul(x)));
    (0..5).fold(word, step).wrapping_neg()
}

/// `sum += a · factor`, returning the carry out of the words that `a` covers.
#[inline(always)]
pub(super) fn add_multiple(sum: &mut [u64], a: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for (place, &word) in sum.iter_mut().zip(a) {
        (*place, carry) = word.carrying_mul_add(factor, *place, carry);
    }
    carry
}

/// Zero has more than any other value.
pub(crate) fn trailing_zeros(words: &[u64]) -> usize {
    let lowest = words.iter().position(|&word| word != 0);
    lowest.map_or(usize::MAX, |i| 64 * i + words[i].trailing_zeros() as usize)
}

pub(super) fn shift_right(words: &mut [u64], bits: usize) {
    for i in 0..words.len() {
        let word =
            |ahead: usize| u128::from(words.get(i + bits / 64 + ahead).copied().unwrap_or(0));
        words[i] = ((word(1) << 64 | word(0)) >> (bits % 64)) as u64;
    }
}
