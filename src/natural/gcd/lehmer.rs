//! Lehmer's steps of Euclid's algorithm, in place.
//!
//! The leading bits of a pair give some thirty quotients, which are applied to the whole pair as one
//! matrix. A step is taken only if it leaves far more than the ignored limbs could take away, so the
//! values never turn negative. Limbs stay loose until the end. Below, B is the limb base.

use super::jacobi::Symbol;
use super::matrix;
use crate::Result;
use crate::interrupt::poll;
use crate::natural::div::schoolbook::{B, INVERSE_BASE, carry_signed, product};
use crate::natural::tuning::LEHMER_VECTOR;
use crate::natural::vector::{self, Ifma, LANES};
use crate::natural::{BASE, Limbs, Signed, copy, zeroed};

type Matrix = [[i64; 2]; 2];

/// Bits in an entry of a matrix, which keep it under B / 16.
const ENTRY_BITS: u32 = 49;

/// Two signed values in loose limbs that are within 2 · B of zero.
pub(crate) struct Pair {
    /// One value in each half, with zeros from `len` on.
    limbs: Limbs,
    /// At least two. Past that, the top two limbs of one value are together worth B or more.
    len: usize,
}

impl Pair {
    /// `room` is the most limbs that a value can grow to.
    pub fn new(values: [Signed<&[u64]>; 2], room: usize) -> Result<Self> {
        let half = (room + 3).next_multiple_of(LANES);
        let mut limbs = zeroed(2 * half)?;
        for (places, (negative, value)) in limbs.chunks_mut(half).zip(values) {
            for (place, &limb) in places.iter_mut().zip(value) {
                *place = if negative { limb.wrapping_neg() } else { limb };
            }
        }
        Ok(Self { limbs, len: values[0].1.len().max(values[1].1.len()).max(2) })
    }

    /// Each value's sign and magnitude.
    pub fn values(&self) -> Result<[Signed; 2]> {
        let value = |loose: &[u64]| -> Result<_> {
            let mut limbs = copy(&loose[..=self.len])?;
            Ok(matrix::signed(carry_signed(&mut limbs), limbs))
        };
        let (a, b) = self.limbs.split_at(self.limbs.len() / 2);
        Ok([value(a)?, value(b)?])
    }

    #[inline(always)]
    fn apply(&mut self, rows: Matrix, vector: Option<Ifma>) {
        let (half, mut len) = (self.limbs.len() / 2, self.len + 1);
        let (a, b) = self.limbs.split_at_mut(half);
        match vector {
            Some(vector) if len >= LEHMER_VECTOR.get() => {
                let whole = len.next_multiple_of(LANES);
                vector.mix(rows, &mut a[..whole], &mut b[..whole]);
            }
            _ => mix(rows, &mut a[..len], &mut b[..len]),
        }
        while len > 2 {
            let (x, y) = (top(&a[..len]), top(&b[..len]));
            if x.abs().max(y.abs()) >= B {
                break;
            }
            len -= 1;
            (a[len - 1], a[len], b[len - 1], b[len]) = (x as u64, 0, y as u64, 0);
        }
        self.len = len;
    }

    /// The next steps for values that are not negative, if their leading bits decide any.
    #[inline(always)]
    fn steps(&self, target: usize, symbol: &mut Symbol) -> Option<Matrix> {
        let (a, b) = self.limbs.split_at(self.limbs.len() / 2);
        let (a, b, len) = (&a[..self.len], &b[..self.len], self.len);
        let (mut x, mut y, mut shift) = (top(a), top(b), 0);
        if len > 2 {
            // At least 106 bits, which are right to within four units.
            shift = (x.max(y).leading_zeros() - 4).min(53);
            let third =
                |limbs: &[u64]| product(limbs[len - 3] as i64, INVERSE_BASE) >> (116 - shift);
            (x, y) = ((x << shift) + third(a), (y << shift) + third(b));
        }
        // An entry is at most the larger value before the steps over the smaller after them.
        let mut floor = (x.max(y) >> ENTRY_BITS) + i128::from(x.max(y) >> ENTRY_BITS != 0);
        if target > 0 && target + 2 >= len {
            let unit = if target + 2 == len { 1 } else { B };
            floor = floor.max((unit << shift) + (1 << (ENTRY_BITS + 4)));
        }
        if x.min(y) < floor.max(1) {
            return None;
        }
        let mut after = *symbol;
        let first = word_steps(x, y, floor, &mut after);
        let [x, y] =
            first.map(|[f, g]| x.wrapping_mul(f.into()).wrapping_add(y.wrapping_mul(g.into())));
        let second = word_steps(x, y, floor, &mut after);
        let rows = second.map(|[f, g]| [0, 1].map(|i| f * first[0][i] + g * first[1][i]));
        let only_swaps = rows.iter().all(|row| row.contains(&0));
        (!only_swaps).then(|| {
            *symbol = after;
            rows
        })
    }
}

/// Takes the steps that leading bits decide while both `values` keep more than `target` limbs, and
/// repeats them on the `cofactors`. A `target` of zero lets a value reach zero.
pub(crate) fn lehmer(
    values: &mut Pair,
    cofactors: &mut [Option<Pair>],
    target: usize,
    symbol: &mut Symbol,
) -> Result<()> {
    let vector = vector::ifma();
    while values.len > target
        && let Some(rows) = values.steps(target, symbol)
    {
        values.apply(rows, vector);
        cofactors.iter_mut().flatten().for_each(|pair| pair.apply(rows, vector));
        poll()?;
    }
    Ok(())
}

#[inline(always)]
fn top(limbs: &[u64]) -> i128 {
    product(limbs[limbs.len() - 1] as i64, BASE as i64) + i128::from(limbs[limbs.len() - 2] as i64)
}

/// The steps that the first 63 bits decide, and that leave both values at `floor` or above.
#[inline(always)]
fn word_steps(x: i128, y: i128, floor: i128, symbol: &mut Symbol) -> Matrix {
    let shift = 65u32.saturating_sub((x | y).leading_zeros());
    // Above 2^33 an entry has at most 30 bits, and so has the error from the bits that are cut.
    let floor = match shift {
        0 => floor as u64,
        _ => (((floor >> shift) as u64) + (1 << 30) + 1).max(1 << 33),
    };
    let (mut x, mut y) = ((x >> shift) as u64, (y >> shift) as u64);
    let (mut first, mut second) = ([1i64, 0], [0i64, 1]);
    while y >= floor.max(1) {
        let (quotient, rest) = (x / y, x % y);
        if rest < floor {
            break;
        }
        symbol.step(quotient);
        (x, y) = (y, rest);
        (first, second) = (second, [0, 1].map(|i| first[i] - quotient as i64 * second[i]));
    }
    [first, second]
}

/// [`Ifma::mix`] for any processor and any length.
#[inline(always)]
fn mix(rows: Matrix, a: &mut [u64], b: &mut [u64]) {
    const RECIPROCAL: i64 = ((1 << 112) / B) as i64;
    let mut carries = [0; 2];
    for (a, b) in a.iter_mut().zip(b) {
        let (x, y) = (*a as i64, *b as i64);
        [*a, *b] = [0, 1].map(|i| {
            let column = product(rows[i][0], x) + product(rows[i][1], y);
            // Nearly the column's quotient by the base, found without waiting for the carry.
            let high = (product((column >> 48) as i64, RECIPROCAL) >> 64) as u64;
            let rest = (column as u64).wrapping_sub(high.wrapping_mul(BASE));
            rest.wrapping_add(std::mem::replace(&mut carries[i], high))
        });
    }
}
