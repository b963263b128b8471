//! Euclid's algorithm in subquadratic time.
//!
//! The leading digits of a pair decide its first quotients. Lehmer's steps find them from a double
//! word, and the half-GCD recursion from the top limbs. Either stops while the values are still longer
//! than the entries of the matrix of its steps. So the same steps leave the whole values positive,
//! which the Jacobi symbol relies on.

use std::mem::swap;

use crate::interrupt::poll;
use crate::natural::gcd::{self, Pair, Symbol};
use crate::natural::{self, tuning::HALF_GCD};
use crate::{LexInt, Result, Rounding};

/// A value, and the multiples of the starting pair that add up to it.
#[derive(Default)]
pub(super) struct Row {
    pub value: LexInt,
    pub cofactors: [LexInt; 2],
}

impl Row {
    pub fn new(value: LexInt, cofactors: [i32; 2]) -> Self {
        Self { value, cofactors: cofactors.map(LexInt::from) }
    }

    fn len(&self) -> usize {
        self.value.limbs().len()
    }
}

fn signed(n: &LexInt) -> (bool, &[u64]) {
    (n.is_negative(), n.limbs())
}

fn integers(parts: [(bool, natural::Limbs); 2]) -> [LexInt; 2] {
    parts.map(|(negative, limbs)| LexInt::from_parts(negative, limbs))
}

/// Reduces two values, neither negative, for as long as both keep more than `target` limbs. If that is
/// zero, it goes on until the second is zero. Cofactors that start as zero stay zero and cost nothing.
pub(super) fn reduce(rows: &mut [Row; 2], target: usize, symbol: &mut Symbol) -> Result<()> {
    loop {
        poll()?;
        order(rows, symbol);
        if rows[1].len() <= target {
            return Ok(());
        }
        // Removing k limbs takes the top 2k + 1. A pair that is to be halved gets there in two moves.
        let len = rows[0].len();
        let remove = (len - target - 1).min(target.div_ceil(2).max(len / 4));
        if remove < HALF_GCD.get() {
            by_words(rows, target, symbol)?;
        } else if len - rows[1].len() < remove / 2 && by_recursion(rows, remove, symbol)? {
            continue;
        }
        order(rows, symbol);
        if rows[1].len() <= target || !by_division(rows, target, symbol)? {
            return Ok(());
        }
    }
}

/// Puts the larger value first.
fn order([a, b]: &mut [Row; 2], symbol: &mut Symbol) {
    if a.value < b.value {
        swap(a, b);
        symbol.step(0);
    }
}

/// One step, unless it would leave too little.
fn by_division([a, b]: &mut [Row; 2], target: usize, symbol: &mut Symbol) -> Result<bool> {
    let (quotient, remainder) = a.value.div_rem(&b.value, Rounding::Trunc)?;
    if target > 0 && remainder.limbs().len() <= target {
        return Ok(false);
    }
    for (mine, other) in a.cofactors.iter_mut().zip(&b.cofactors) {
        if !other.is_zero() {
            *mine = mine.minus(&quotient.times(other)?)?;
        }
    }
    a.value = remainder;
    swap(a, b);
    symbol.step(quotient.low_limb());
    Ok(true)
}

/// Lehmer's steps, up to the first quotient that they cannot decide.
fn by_words([a, b]: &mut [Row; 2], target: usize, symbol: &mut Symbol) -> Result<()> {
    // The gap means a quotient of over a limb.
    if a.len() > b.len() + 1 {
        return Ok(());
    }
    let mut values = Pair::new([signed(&a.value), signed(&b.value)], a.len())?;
    let mut cofactors = [None, None];
    for (pair, (x, y)) in cofactors.iter_mut().zip(a.cofactors.iter().zip(&b.cofactors)) {
        let len = x.limbs().len().max(y.limbs().len());
        if len > 0 {
            *pair = Some(Pair::new([signed(x), signed(y)], len + a.len() - target + 1)?);
        }
    }
    gcd::lehmer(&mut values, &mut cofactors, target, symbol)?;
    [a.value, b.value] = integers(values.values()?);
    for (i, pair) in cofactors.iter().enumerate() {
        if let Some(pair) = pair {
            [a.cofactors[i], b.cofactors[i]] = integers(pair.values()?);
        }
    }
    Ok(())
}

/// Reduces the top limbs by up to `remove`, and repeats their steps on the whole. Says whether there
/// were any.
fn by_recursion([a, b]: &mut [Row; 2], remove: usize, symbol: &mut Symbol) -> Result<bool> {
    let cut = a.len() - 2 * remove - 1;
    let top = |row: &Row, cofactors| -> Result<Row> {
        let limbs = natural::copy(natural::high(row.value.limbs(), cut))?;
        Ok(Row::new(LexInt::from_parts(false, limbs), cofactors))
    };
    let mut tops = [top(a, [1, 0])?, top(b, [0, 1])?];
    reduce(&mut tops, remove + 1, symbol)?;
    if tops[0].cofactors[1].is_zero() && tops[1].cofactors[0].is_zero() {
        return Ok(false);
    }
    let matrix = tops.each_ref().map(|row| row.cofactors.each_ref().map(signed));
    let lows = [&*a, &*b].map(|row| (false, natural::low(row.value.limbs(), cut)));
    let lows = integers(gcd::matrix_times(matrix, lows)?);
    for ((row, top), low) in [&mut *a, &mut *b].into_iter().zip(&tops).zip(lows) {
        let top = LexInt::from_parts(false, natural::shifted(top.value.limbs(), cut)?);
        row.value = top.plus(&low)?;
    }
    for (x, y) in a.cofactors.iter_mut().zip(&mut b.cofactors) {
        [*x, *y] = integers(gcd::matrix_times(matrix, [signed(x), signed(y)])?);
    }
    Ok(true)
}
