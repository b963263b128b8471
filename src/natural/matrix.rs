//! A 2 × 2 matrix of signed values times a pair.

use super::mul::NTT_THRESHOLD;
use super::ntt::{PRIMES, carry_columns, plan};
use super::radix::reduce_once;
use super::{BASE, Limbs, Radix, abs_diff, add, mul, sub_limb, trimmed, zeroed};
use crate::interrupt::{poll, tick};
use crate::{Result, memory};

/// Whether a value is negative, and its magnitude.
type Signed<'a> = (bool, &'a [u64]);
type Pair<'a> = [Signed<'a>; 2];

/// Limbs in a result up to which all four products share their transforms. Longer ones need blocks.
pub(super) const SHARED_LIMBS: usize = 1 << 16;

/// Each column is raised by this many times the base, which makes any of them positive.
const LIFT: u128 = 1 << 72;

pub(crate) fn matrix_times(rows: [Pair<'_>; 2], pair: Pair<'_>) -> Result<[(bool, Limbs); 2]> {
    let longest =
        |values: &[Signed<'_>]| values.iter().map(|value| value.1.len()).max().unwrap_or(0);
    let (entry_len, pair_len) = (longest(rows.as_flattened()), longest(&pair));
    let len = entry_len + pair_len + 1;
    if entry_len.min(pair_len) < NTT_THRESHOLD || len > SHARED_LIMBS {
        return Ok([row_times(rows[0], pair)?, row_times(rows[1], pair)?]);
    }
    let mut scratch = memory::zeroed(4 * len.next_power_of_two())?;
    let [upper, lower] = columns::<0>(rows, pair, len, &mut scratch)?;
    let second = columns::<1>(rows, pair, len, &mut scratch)?;
    let third = columns::<2>(rows, pair, len, &mut scratch)?;
    let finish = |mut limbs: Vec<u64>, row: usize| {
        let carry = carry_columns(Radix::DECIMAL, &mut limbs, [&second[row], &third[row]], LIFT)?;
        Ok(signed(carry < LIFT, Limbs::from_vec(limbs)))
    };
    Ok([finish(upper, 0)?, finish(lower, 1)?])
}

/// The lifted columns of both results modulo `PRIMES[PRIME]`. Each gives up the lift of its carry.
fn columns<const PRIME: usize>(
    rows: [Pair<'_>; 2],
    pair: Pair<'_>,
    len: usize,
    scratch: &mut [u64],
) -> Result<[Vec<u64>; 2]> {
    let (size, prime) = (scratch.len() / 4, PRIMES[PRIME]);
    let plan = plan(PRIME, size.ilog2())?;
    let transform = |(negative, limbs): Signed<'_>, points: &mut [u64]| {
        for (point, limb) in points.iter_mut().zip(limbs) {
            // Sixteen times the prime is above any limb.
            *point = if negative { 16 * prime - limb } else { *limb } % PRIMES[PRIME];
        }
        points[limbs.len()..].fill(0);
        plan.fwd(points);
        poll()
    };
    let (fixed, rest) = scratch.split_at_mut(2 * size);
    let (points, sum) = rest.split_at_mut(size);
    for (value, points) in pair.into_iter().zip(fixed.chunks_mut(size)) {
        transform(value, points)?;
    }
    let lift = (LIFT * u128::from(BASE - 1) % u128::from(prime)) as u64;
    let mut times = |row: Pair<'_>| -> Result<Vec<u64>> {
        sum.fill(0);
        for (entry, value) in row.into_iter().zip(fixed.chunks(size)) {
            transform(entry, points)?;
            plan.mul_accumulate(sum, points, value);
        }
        plan.normalize(sum);
        plan.inv(sum);
        let mut columns = memory::with_capacity(len)?;
        columns.extend(sum[..len].iter().map(|&point| reduce_once(point + lift, prime)));
        Ok(columns)
    };
    Ok([times(rows[0])?, times(rows[1])?])
}

/// `x · a + y · b`.
fn row_times([x, y]: Pair<'_>, [a, b]: Pair<'_>) -> Result<(bool, Limbs)> {
    let (negative, subtract) = (x.0 != a.0, (x.0 != a.0) != (y.0 != b.0));
    if let (&[x], &[y]) = (x.1, y.1) {
        let (less, limbs) =
            in_one_pass(x as i64, a.1, if subtract { -(y as i64) } else { y as i64 }, b.1)?;
        return Ok((negative != less, limbs));
    }
    let (first, second) = (mul(x.1, a.1)?, mul(y.1, b.1)?);
    if !subtract {
        return Ok((negative, add(&first, &second)?));
    }
    abs_diff(&first, &second).map(|(less, limbs)| (negative != less, limbs))
}

/// The same for factors of one limb.
fn in_one_pass(x: i64, a: &[u64], y: i64, b: &[u64]) -> Result<(bool, Limbs)> {
    const B: i64 = BASE as i64;
    const INVERSE_BASE: i128 = (1 << 112) / B as i128;
    let limb = |limbs: &[u64], i: usize| i128::from(limbs.get(i).map_or(0, |&limb| limb as i64));
    let (mut limbs, mut carry) = (zeroed(a.len().max(b.len()) + 2)?, 0);
    for (i, place) in limbs.iter_mut().enumerate() {
        tick(i)?;
        let column = i128::from(x) * limb(a, i) + i128::from(y) * limb(b, i);
        // Nearly the column's quotient by the base, found without waiting for the carry.
        let high = ((i128::from((column >> 48) as i64) * INVERSE_BASE) >> 64) as i64;
        // Adding four times the base makes the rest positive.
        let rest = ((column as i64).wrapping_sub(high.wrapping_mul(B)) + carry + 4 * B) as u64;
        (*place, carry) = (rest % BASE, high + (rest / BASE) as i64 - 4);
    }
    Ok(signed(carry < 0, limbs))
}

/// Sign and magnitude, given that the limbs of a negative value have wrapped around.
fn signed(negative: bool, mut limbs: Limbs) -> (bool, Limbs) {
    if negative {
        let mut borrow = false;
        for place in &mut limbs {
            (*place, borrow) = sub_limb(0, *place + u64::from(borrow));
        }
    }
    (negative, trimmed(limbs))
}
