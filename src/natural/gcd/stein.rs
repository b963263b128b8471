//! Stein's binary GCD, and the inverse and Jacobi symbol that come with it.
//!
//! With b odd, a step halves a until it is odd too, and then replaces the pair by its difference and
//! its minimum. The low words say how often to halve and the top words which value is smaller, so
//! many steps are taken in registers, and then applied to the whole values as one matrix. Callers
//! keep `b` short, so nothing here polls.

use std::hint::select_unpredictable;
use std::mem::swap;

use super::double::{self, twos_sign};
use crate::Result;
use crate::natural::binary::{add_multiple, negated_inverse, shift_right, trailing_zeros};
use crate::natural::{self, Limbs, Signed, wide_mul};

/// Halvings in a batch. Three bits of the low words stay right until the last, as the symbol needs.
const HALVINGS: u32 = 62;

/// The error of each top word grows by at most one a step, so a gap this wide shows the order.
const SURE_GAP: u64 = 128;

/// `b` must not be zero.
pub(crate) fn gcd(a: &[u64], b: &[u64]) -> Result<Limbs> {
    let (a, mut b) = (shortened(a, b)?, natural::to_words(b)?);
    let twos = trailing_zeros(&b);
    let shared = twos.min(trailing_zeros(&a));
    shift_right(&mut b, twos);
    let (x, y) = reduce(&a, natural::significant(&b), 2, |_| {})?;
    let short = double_of(&y).map(|y| double::gcd(x, y)).map(|g| [g as u64, (g >> 64) as u64]);
    let odd = short.as_ref().map_or(&y[..], |words| natural::significant(words));
    let mut gcd = natural::zeroed(shared / 64 + odd.len() + 1)?;
    gcd[shared / 64 + odd.len()] = add_multiple(&mut gcd[shared / 64..], odd, 1 << (shared % 64));
    natural::from_words(natural::significant(&gcd))
}

/// The Jacobi symbol (a / b), for an odd `b`.
pub(crate) fn jacobi(a: &[u64], b: &[u64]) -> Result<i32> {
    let mut negated = false;
    let (a, b) = (shortened(a, b)?, natural::to_words(b)?);
    let (x, y) = reduce(&a, &b, 2, |batch| negated ^= batch.negates_symbol)?;
    Ok(double_of(&y).map_or(0, |y| double::jacobi(x, y)) * if negated { -1 } else { 1 })
}

#[inline(always)]
fn double_of(words: &[u64]) -> Option<u128> {
    (words.len() <= 2).then(|| words.iter().rev().fold(0, |n, &word| n << 64 | u128::from(word)))
}

/// The sign and magnitude of an inverse of `a` for an odd modulus. It may not be the least one.
pub(crate) fn inverse(a: &[u64], modulus: &[u64]) -> Result<Option<Signed>> {
    let (a, modulus) = (shortened(a, modulus)?, natural::to_words(modulus)?);
    // After k halvings, the pair times 2^k is congruent to ±a · (u, −v). Neither passes the modulus.
    let (mut u, mut v) = (natural::zeroed(modulus.len() + 1)?, natural::zeroed(modulus.len() + 1)?);
    let (mut len, mut halvings, mut negative) = (1, 0, true);
    let (u, v) = (&mut u[..], &mut v[..]);
    u[0] = 1;
    let (_, gcd) = reduce(&a, &modulus, 0, |batch| {
        batch.apply_to_cofactors(&mut u[..=len], &mut v[..=len]);
        len += usize::from(u[len] | v[len] != 0);
        halvings += batch.halvings as usize;
        negative ^= batch.swapped;
    })?;
    if gcd[..] != [1] {
        return Ok(None);
    }
    halved(&v[..len], halvings, &modulus).map(|x| Some((negative, x)))
}

/// The words of `a`, or of its remainder if it is much longer than `b`. A step takes off about two
/// bits, too slow for operands of very different lengths.
#[inline]
fn shortened(a: &[u64], b: &[u64]) -> Result<Limbs> {
    if a.len() > b.len() + 1 {
        natural::to_words(&natural::div_rem(a, b)?.1)
    } else {
        natural::to_words(a)
    }
}

/// Limbs congruent to `a` / 2^count for an odd modulus, by Montgomery's reduction.
fn halved(a: &[u64], count: usize, modulus: &[u64]) -> Result<Limbs> {
    let (steps, inverse) = (count.div_ceil(64), negated_inverse(modulus[0]));
    let mut sum = natural::zeroed(steps + modulus.len() + 1)?;
    // Doubling first makes the count a whole number of words.
    sum[a.len()] = add_multiple(&mut sum, a, 1 << (64 * steps - count));
    let mut overflow = false;
    for step in 0..steps {
        let window = &mut sum[step..];
        let factor = window[0].wrapping_mul(inverse);
        let carry = add_multiple(window, modulus, factor);
        (window[modulus.len()], overflow) = window[modulus.len()].carrying_add(carry, overflow);
    }
    sum[steps + modulus.len()] = overflow.into();
    natural::from_words(natural::significant(&sum[steps..]))
}

/// Reduces the words `a` and the odd words `b` until the first is zero, or both have at most `target`
/// words, which is up to two. `observe` sees each batch on the way.
#[inline(always)]
fn reduce(
    a: &[u64],
    b: &[u64],
    target: usize,
    mut observe: impl FnMut(&Batch),
) -> Result<(u128, Limbs)> {
    let len = a.len().max(b.len());
    let mut room = natural::zeroed(2 * len)?;
    let (mut x, mut y) = room.split_at_mut(len);
    x[..a.len()].copy_from_slice(a);
    y[..b.len()].copy_from_slice(b);
    while x.len() > target && x.iter().any(|&word| word != 0) {
        let batch = Batch::find(x, y);
        batch.apply(x, y);
        if batch.swapped {
            swap(&mut x, &mut y);
        }
        observe(&batch);
        while let ([.., 0], [.., 0]) = (&*x, &*y) {
            let len = x.len() - 1;
            (x, y) = (&mut x[..len], &mut y[..len]);
        }
    }
    Ok((double_of(x).unwrap_or(0), natural::copy(natural::significant(y))?))
}

/// Steps that take (a, b) to (f·a − g·b, k·b − h·a) / 2^halvings, with both signs reversed if
/// `swapped`.
struct Batch {
    /// [f, g] and [h, k].
    rows: [[u64; 2]; 2],
    halvings: u32,
    /// Whether the values changed places an odd number of times.
    swapped: bool,
    negates_symbol: bool,
}

impl Batch {
    /// `a` and `b` are equally long, and not both have a leading zero.
    #[inline(always)]
    fn find(a: &[u64], b: &[u64]) -> Self {
        let shift = (a[a.len() - 1] | b[a.len() - 1]).leading_zeros();
        let top = |words: &[u64]| {
            let next = words.len().checked_sub(2).map_or(0, |i| words[i]);
            ((u128::from(words[words.len() - 1]) << 64 | u128::from(next)) << shift >> 65) as u64
        };
        let (mut a_top, mut b_top, mut a_low, mut b_low) = (top(a), top(b), a[0], b[0]);
        let ([mut f, mut g], [mut h, mut k]) = ([1u64, 0], [0u64, 1]);
        // Bit 1 of `symbol` counts the changes of the symbol's sign.
        let (mut left, mut symbol) = (HALVINGS, 0);
        let mut twos = a_low.trailing_zeros();
        loop {
            if twos >= left {
                (h, k, symbol, left) = (h << left, k << left, symbol ^ twos_sign(left, b_low), 0);
                break;
            }
            (a_top, a_low, h, k) = (a_top >> twos, a_low >> twos, h << twos, k << twos);
            (symbol, left) = (symbol ^ twos_sign(twos, b_low), left - twos);

            let less = a_top < b_top;
            let gap =
                select_unpredictable(less, b_top.wrapping_sub(a_top), a_top.wrapping_sub(b_top));
            if gap < SURE_GAP {
                break;
            }
            let difference = a_low.wrapping_sub(b_low);
            twos = difference.trailing_zeros();
            // By reciprocity, a swap changes the sign if both are 3 modulo 4.
            symbol ^= select_unpredictable(less, a_low & b_low, 0);
            (a_top, b_top) = (gap, select_unpredictable(less, a_top, b_top));
            b_low = select_unpredictable(less, a_low, b_low);
            a_low = select_unpredictable(less, difference.wrapping_neg(), difference);
            (f, h) = (f + h, select_unpredictable(less, f, h));
            (g, k) = (g + k, select_unpredictable(less, g, k));
        }
        if left == HALVINGS {
            return Self::single_step(a, b);
        }
        // The determinant is ±2^halvings, and each swap changes its sign.
        let swapped = (f.wrapping_mul(k).wrapping_sub(g.wrapping_mul(h)) as i64) < 0;
        let (rows, halvings) = ([[f, g], [h, k]], HALVINGS - left);
        Self { rows, halvings, swapped, negates_symbol: symbol & 2 != 0 }
    }

    /// For two odd values whose top words are too close to show which is larger.
    fn single_step(a: &[u64], b: &[u64]) -> Self {
        let swapped = natural::compare(a, b).is_lt();
        let rows = [[1, 1], if swapped { [1, 0] } else { [0, 1] }];
        Self { rows, halvings: 0, swapped, negates_symbol: swapped && a[0] & b[0] & 2 != 0 }
    }

    /// Leaves the new values in each other's place if `swapped`.
    #[inline(always)]
    fn apply(&self, a: &mut [u64], b: &mut [u64]) {
        let [first, second] = self.rows;
        let rows = if self.swapped { [second, first] } else { [first, second] };
        // Scaled so that the division is always by the same power.
        let [[f, g], [h, k]] = rows.map(|row| row.map(|entry| entry << (HALVINGS - self.halvings)));
        let mix = |x, y| {
            (
                wide_mul(f, x).wrapping_sub(wide_mul(g, y)) as i128,
                wide_mul(k, y).wrapping_sub(wide_mul(h, x)) as i128,
            )
        };
        let join =
            |low: i128, high: i128| (low as u64) >> HALVINGS | (high as u64) << (64 - HALVINGS);
        let (len, b) = (a.len(), &mut b[..a.len()]);
        let (mut x, mut y) = mix(a[0], b[0]);
        for i in 1..len {
            let (next_x, next_y) = mix(a[i], b[i]);
            let (next_x, next_y) = (next_x + (x >> 64), next_y + (y >> 64));
            (a[i - 1], b[i - 1]) = (join(x, next_x), join(y, next_y));
            (x, y) = (next_x, next_y);
        }
        (a[len - 1], b[len - 1]) = (join(x, x >> 64), join(y, y >> 64));
    }

    /// The last word of each is zero, and takes the carry.
    #[inline(always)]
    fn apply_to_cofactors(&self, u: &mut [u64], v: &mut [u64]) {
        let [[f, g], [h, k]] = self.rows;
        let (mut x, mut y) = (0, 0);
        for (u, v) in u.iter_mut().zip(v) {
            x = (x >> 64) + wide_mul(f, *u) + wide_mul(g, *v);
            y = (y >> 64) + wide_mul(h, *u) + wide_mul(k, *v);
            (*u, *v) = (x as u64, y as u64);
        }
    }
}
