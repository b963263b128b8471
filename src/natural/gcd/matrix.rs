//! A 2 × 2 matrix of signed values times a pair, with each long value transformed only once.

use crate::interrupt::poll;
use crate::natural::mul::garner::carry_columns;
use crate::natural::mul::ntt::aligned;
use crate::natural::mul::plan::plan;
use crate::natural::primes::PRIMES;
use crate::natural::tuning::MATRIX_SHARED;
use crate::natural::vector::LANES;
use crate::natural::{BASE, Limbs, Radix, Signed, add_signed, mul, negate, trimmed};
use crate::{Result, memory};

type Two<'a> = [Signed<&'a [u64]>; 2];

/// Limbs in a result up to which all four products share their transforms. Longer ones need blocks.
pub(crate) const SHARED_LIMBS: usize = 1 << 16;

/// Each column is raised by this many times the base, which makes any of them positive.
const LIFT: u128 = 1 << 72;

pub(crate) fn matrix_times(rows: [Two<'_>; 2], pair: Two<'_>) -> Result<[Signed; 2]> {
    let longest =
        |values: &[Signed<&[u64]>]| values.iter().map(|value| value.1.len()).max().unwrap_or(0);
    let (entry_len, pair_len) = (longest(rows.as_flattened()), longest(&pair));
    let len = (entry_len + pair_len + 1).next_multiple_of(LANES);
    if entry_len.min(pair_len) < MATRIX_SHARED.get() || len > SHARED_LIMBS {
        return Ok([row_times(rows[0], pair)?, row_times(rows[1], pair)?]);
    }
    let mut scratch = memory::zeroed(4 * len.next_power_of_two() + LANES)?;
    let scratch = &mut aligned(&mut scratch)[..4 * len.next_power_of_two()];
    let [upper, lower] = columns(0, rows, pair, len, scratch)?;
    let second = columns(1, rows, pair, len, scratch)?;
    let third = columns(2, rows, pair, len, scratch)?;
    let finish = |mut limbs: Vec<u64>, row: usize| {
        carry_columns(Radix::DECIMAL, &mut limbs, [&second[row], &third[row]], LIFT)?;
        Ok(signed(limbs[len - 1] >= BASE / 2, Limbs::from_vec(limbs)))
    };
    Ok([finish(upper, 0)?, finish(lower, 1)?])
}

/// The columns of both results modulo `PRIMES[prime]`. Each gains `LIFT · B`, and loses the `LIFT` that
/// the column below will carry into it.
fn columns(
    prime: usize,
    rows: [Two<'_>; 2],
    pair: Two<'_>,
    len: usize,
    scratch: &mut [u64],
) -> Result<[Vec<u64>; 2]> {
    let size = scratch.len() / 4;
    let plan = plan(prime, size.ilog2())?;
    let transform = |(negative, limbs): Signed<&[u64]>, points: &mut [u64]| {
        plan.forward(negative, limbs, points);
        poll()
    };
    let (fixed, rest) = scratch.split_at_mut(2 * size);
    let (points, sum) = rest.split_at_mut(size);
    for (value, points) in pair.into_iter().zip(fixed.chunks_mut(size)) {
        transform(value, points)?;
    }
    let lift = (LIFT * u128::from(BASE - 1) % u128::from(PRIMES[prime])) as u64;
    let mut times = |row: Two<'_>| -> Result<Vec<u64>> {
        sum.fill(0);
        for (entry, value) in row.into_iter().zip(fixed.chunks(size)) {
            transform(entry, points)?;
            plan.add_product(sum, points, value);
        }
        plan.finish_sum(sum);
        let mut columns = memory::with_capacity(len)?;
        columns.resize(len, lift);
        plan.add_columns(sum, 0, &mut columns);
        Ok(columns)
    };
    Ok([times(rows[0])?, times(rows[1])?])
}

/// `x · a + y · b`.
fn row_times([x, y]: Two<'_>, [a, b]: Two<'_>) -> Result<Signed> {
    add_signed((x.0 != a.0, &mul(x.1, a.1)?), (y.0 != b.0, &mul(y.1, b.1)?))
}

/// Sign and magnitude, given that the limbs of a negative value have wrapped around.
pub(super) fn signed(negative: bool, mut limbs: Limbs) -> Signed {
    if negative {
        negate(&mut limbs);
    }
    (negative, trimmed(limbs))
}
