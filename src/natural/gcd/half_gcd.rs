//! Euclid's algorithm in subquadratic time, by the half-GCD recursion.
//!
//! The leading digits of a pair decide its first quotients. Lehmer's steps find them from a double
//! word, and the half-GCD recursion from the top limbs. Either stops while the values are still longer
//! than the entries of the matrix of its steps. So the same steps leave the whole values positive,
//! which the Jacobi symbol relies on.

use std::mem::swap;

use super::jacobi::Symbol;
use super::lehmer::{Pair, lehmer};
use super::matrix::matrix_times;
use crate::Result;
use crate::interrupt::poll;
use crate::natural::tuning::HALF_GCD;
use crate::natural::{Limbs, Signed, add_signed, compare, copy, div_rem, high, low, mul, shifted};

/// A value, and the multiples of the starting pair that add up to it.
pub(super) struct Row {
    pub value: Limbs,
    pub cofactors: [Signed; 2],
}

impl Row {
    /// Each cofactor starts as 1 or 0.
    #[inline]
    pub fn new(value: &[u64], ones: [bool; 2]) -> Result<Self> {
        let cofactors = ones.map(|one| (false, Limbs::from_buf_and_len([1; _], one.into())));
        Ok(Self { value: copy(value)?, cofactors })
    }
}

fn borrowed((negative, limbs): &Signed) -> Signed<&[u64]> {
    (*negative, limbs)
}

/// Reduces two values for as long as both keep more than `target` limbs. If that is
/// zero, it goes on until the second is zero. Cofactors that start as zero stay zero and cost nothing.
pub(super) fn reduce(rows: &mut [Row; 2], target: usize, symbol: &mut Symbol) -> Result<()> {
    loop {
        poll()?;
        order(rows, symbol);
        if rows[1].value.len() <= target {
            return Ok(());
        }
        // Removing k limbs takes the top 2k + 1. Halving a pair takes two such rounds.
        let len = rows[0].value.len();
        let remove = (len - target - 1).min(target.div_ceil(2).max(len / 4));
        if remove < HALF_GCD.get() {
            by_lehmer(rows, target, symbol)?;
        } else if len - rows[1].value.len() < remove / 2 && by_recursion(rows, remove, symbol)? {
            continue;
        }
        order(rows, symbol);
        if rows[1].value.len() <= target || !by_division(rows, target, symbol)? {
            return Ok(());
        }
    }
}

/// Puts the larger value first.
fn order([a, b]: &mut [Row; 2], symbol: &mut Symbol) {
    if compare(&a.value, &b.value).is_lt() {
        swap(a, b);
        symbol.step(0);
    }
}

/// One step of Euclid's, unless its remainder would have `target` limbs or fewer.
fn by_division([a, b]: &mut [Row; 2], target: usize, symbol: &mut Symbol) -> Result<bool> {
    let (quotient, remainder) = div_rem(&a.value, &b.value)?;
    if target > 0 && remainder.len() <= target {
        return Ok(false);
    }
    for (mine, (negative, other)) in a.cofactors.iter_mut().zip(&b.cofactors) {
        if !other.is_empty() {
            *mine = add_signed(borrowed(mine), (!negative, &mul(&quotient, other)?))?;
        }
    }
    a.value = remainder;
    swap(a, b);
    symbol.step(quotient[0]);
    Ok(true)
}

/// Lehmer's steps, up to the first quotient that they cannot decide.
fn by_lehmer([a, b]: &mut [Row; 2], target: usize, symbol: &mut Symbol) -> Result<()> {
    let len = a.value.len();
    // Such a difference in length means a quotient of over a limb.
    if len > b.value.len() + 1 {
        return Ok(());
    }
    let mut values = Pair::new([(false, &a.value), (false, &b.value)], len)?;
    let mut cofactors = [None, None];
    for (pair, (x, y)) in cofactors.iter_mut().zip(a.cofactors.iter().zip(&b.cofactors)) {
        if let longest @ 1.. = x.1.len().max(y.1.len()) {
            *pair = Some(Pair::new([borrowed(x), borrowed(y)], longest + len - target + 1)?);
        }
    }
    lehmer(&mut values, &mut cofactors, target, symbol)?;
    [(_, a.value), (_, b.value)] = values.values()?;
    for (i, pair) in cofactors.iter().enumerate() {
        if let Some(pair) = pair {
            [a.cofactors[i], b.cofactors[i]] = pair.values()?;
        }
    }
    Ok(())
}

/// Reduces the top limbs by up to `remove`, and repeats their steps on the whole. Says whether there
/// were any.
fn by_recursion([a, b]: &mut [Row; 2], remove: usize, symbol: &mut Symbol) -> Result<bool> {
    let cut = a.value.len() - 2 * remove - 1;
    let top = |row: &Row, ones| Row::new(high(&row.value, cut), ones);
    let mut tops = [top(a, [true, false])?, top(b, [false, true])?];
    reduce(&mut tops, remove + 1, symbol)?;
    if tops[0].cofactors[1].1.is_empty() && tops[1].cofactors[0].1.is_empty() {
        return Ok(false);
    }
    let matrix = tops.each_ref().map(|row| row.cofactors.each_ref().map(borrowed));
    let lows = matrix_times(matrix, [&*a, &*b].map(|row| (false, low(&row.value, cut))))?;
    for ((row, top), low) in [&mut *a, &mut *b].into_iter().zip(&tops).zip(lows) {
        row.value = add_signed((false, &shifted(&top.value, cut)?), borrowed(&low))?.1;
    }
    for (x, y) in a.cofactors.iter_mut().zip(&mut b.cofactors) {
        [*x, *y] = matrix_times(matrix, [borrowed(x), borrowed(y)])?;
    }
    Ok(true)
}
