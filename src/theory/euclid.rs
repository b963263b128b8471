//! Euclid's algorithm in subquadratic time.
//!
//! The leading digits of a pair decide its first quotients. Lehmer's step finds them from a double
//! word, and the half-GCD recursion from the top limbs. Either way the result is a matrix of
//! determinant ±1, and any such matrix keeps the GCD. So a wrong last quotient needs no undoing:
//! fixing signs and order is enough.

use std::mem::{replace, swap};

use crate::interrupt::poll;
use crate::natural::{self, BASE};
use crate::{LexInt, Result, Rounding};

/// Limbs to remove from which the top limbs are reduced by recursion, not by Lehmer's steps.
const RECURSION_THRESHOLD: usize = 24;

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

/// Repeats on a whole pair the steps that made `tops` of its limbs from `cut` up.
fn extend(tops: [&Row; 2], pair: [&Row; 2], cut: usize) -> Result<(Row, Row)> {
    let matrix = tops.map(|row| row.cofactors.each_ref().map(signed));
    let times = |pair| -> Result<[LexInt; 2]> {
        let results = natural::matrix_times(matrix, pair)?;
        Ok(results.map(|(negative, limbs)| LexInt::from_parts(negative, limbs)))
    };
    let [a, b] = times(pair.map(|row| (false, natural::low(row.value.limbs(), cut))))?;
    let [a0, b0] = times(pair.map(|row| signed(&row.cofactors[0])))?;
    let [a1, b1] = times(pair.map(|row| signed(&row.cofactors[1])))?;
    let row = |top: &Row, mut value: LexInt, cofactors: [LexInt; 2]| -> Result<Row> {
        if !top.value.is_zero() {
            value = value
                .plus(&LexInt::from_parts(false, natural::shifted(top.value.limbs(), cut)?))?;
        }
        let cofactors = if value.is_negative() { cofactors.map(|c| -c) } else { cofactors };
        Ok(Row { value: value.abs(), cofactors })
    };
    Ok((row(tops[0], a, [a0, a1])?, row(tops[1], b, [b0, b1])?))
}

fn signed(n: &LexInt) -> (bool, &[u64]) {
    (n.is_negative(), n.limbs())
}

/// Reduces two values, neither negative, until the smaller has at most `target` limbs. Returns the
/// larger first. Cofactors that start as zero stay zero and cost nothing.
pub(super) fn reduce(mut a: Row, mut b: Row, target: usize) -> Result<(Row, Row)> {
    loop {
        poll()?;
        if a.value < b.value {
            swap(&mut a, &mut b);
        }
        if b.len() <= target {
            return Ok((a, b));
        }
        if let Some(next) = leading_steps(&a, &b, target)?
            && next.0.value < a.value
            && next.1.value < a.value
        {
            (a, b) = next;
            continue;
        }
        let (quotient, remainder) = a.value.div_rem(&b.value, Rounding::Trunc)?;
        for (mine, other) in a.cofactors.iter_mut().zip(&b.cofactors) {
            *mine = mine.minus(&quotient.times(other)?)?;
        }
        a.value = remainder;
    }
}

/// The pair after the steps that its leading limbs decide, or `None` if one division does more.
fn leading_steps(a: &Row, b: &Row, target: usize) -> Result<Option<(Row, Row)>> {
    // Removing k limbs takes the top 2k. A pair that is to be halved gets there in two such moves.
    let remove = (a.len() - target).min(target.div_ceil(2).max(a.len().div_ceil(4)));
    let (cut, (first, second)) = if remove < RECURSION_THRESHOLD {
        let Some(rows) = lehmer(a.value.limbs(), b.value.limbs()) else { return Ok(None) };
        (a.len(), rows.map(|cofactors| Row { value: LexInt::ZERO, cofactors }).into())
    } else if a.len() - b.len() >= remove / 2 {
        return Ok(None);
    } else {
        let cut = a.len() - 2 * remove;
        let top = |row: &Row, cofactors| -> Result<Row> {
            let limbs = natural::copy(natural::high(row.value.limbs(), cut))?;
            Ok(Row::new(LexInt::from_parts(false, limbs), cofactors))
        };
        (cut, reduce(top(a, [1, 0])?, top(b, [0, 1])?, remove)?)
    };
    extend([&first, &second], [a, b], cut).map(Some)
}

fn lehmer(a: &[u64], b: &[u64]) -> Option<[[LexInt; 2]; 2]> {
    // The top three limbs, cut to 32 digits so that the cofactors fit one limb.
    let (skip, exact) = (a.len().saturating_sub(3), a.len() < 3);
    let cut = if exact { 1 } else { a[a.len() - 1] + 1 };
    let top = |limbs: &[u64]| {
        let limb = |i: usize| u128::from(limbs.get(skip + i).copied().unwrap_or(0));
        let (base, cut) = (u128::from(BASE), u128::from(cut));
        let high = limb(2) * base + limb(1);
        (high / cut * base + (high % cut * base + limb(0)) / cut) as i128
    };
    let (mut x, mut y) = (top(a), top(b));
    let floor = if exact { 0 } else { BASE.into() };
    if y <= floor {
        return None;
    }
    let (mut first, mut second) = ([1i128, 0], [0, 1]);
    while y > floor {
        let quotient = (x as u128 / y as u128) as i128;
        (x, y) = (y, x - quotient * y);
        let next = [first[0] - quotient * second[0], first[1] - quotient * second[1]];
        first = replace(&mut second, next);
    }
    Some([first.map(LexInt::from), second.map(LexInt::from)])
}
