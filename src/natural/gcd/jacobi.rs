//! The Jacobi symbol, followed through the quotients of Euclid's algorithm.
//!
//! The symbol that is sought equals, up to a sign, that of one value of the pair over the other, which
//! is odd. How a step changes that sign depends only on the values and the quotient modulo 4.

/// From the lowest bit: two bits of the first value, two of the second, [`OVER_FIRST`] and [`NEGATED`].
#[derive(Clone, Copy, Default)]
pub(crate) struct Symbol(u8);

/// The symbol is (second / first).
const OVER_FIRST: u8 = 16;
const NEGATED: u8 = 32;

/// The next state, at four times a state plus a quotient modulo 4.
static NEXT: [u8; 256] = {
    let mut table = [0; 256];
    let mut i = 0;
    while i < table.len() {
        table[i] = next((i / 4) as u8, (i % 4) as u8);
        i += 1;
    }
    table
};

const fn next(state: u8, mut quotient: u8) -> u8 {
    let (mut x, y, mut flags) = (state & 3, state >> 2 & 3, state & (OVER_FIRST | NEGATED));
    if flags & OVER_FIRST != 0 && y % 2 == 1 {
        // By reciprocity, turning the symbol over changes its sign if both are 3 modulo 4.
        flags ^= if x == 3 && y == 3 { OVER_FIRST | NEGATED } else { OVER_FIRST };
    }
    while quotient > 0 {
        // For an even y, (y / x) and (y / x − y) differ only in this case.
        if flags & OVER_FIRST != 0 && y == 2 && x == 3 {
            flags ^= NEGATED;
        }
        (x, quotient) = ((x + 4 - y) % 4, quotient - 1);
    }
    y | x << 2 | (flags ^ OVER_FIRST)
}

impl Symbol {
    /// For (a / b), given their lowest limbs. It means nothing unless b is odd.
    pub fn new(a: u64, b: u64) -> Self {
        Self(((a % 4) | (b % 4) << 2) as u8)
    }

    /// Follows the step from (x, y) to (y, x − quotient · y), which must not be negative. Only the
    /// quotient's last two bits count.
    #[inline(always)]
    pub fn step(&mut self, quotient: u64) {
        self.0 = NEXT[usize::from(self.0 << 2 | (quotient % 4) as u8)];
    }

    /// The symbol, once the pair is 1 and 0.
    pub fn value(self) -> i32 {
        if self.0 & NEGATED == 0 { 1 } else { -1 }
    }
}
