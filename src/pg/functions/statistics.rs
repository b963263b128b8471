//! Variance, standard deviation and percentiles, to the digits that `bigint` gives.

use pgrx::PgSqlErrorCode::ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE;

use super::aggregates::or_new;
use super::casts::{fixed_numeric, nearest_float, to_numeric};
use crate::aggregate::Moments;
use crate::pg::boundary::{Call, OrRaise, Report, export, raise};
use crate::pg::datum::{FloatArray, Numeric, Sorted, State, Stored};
use crate::{Fixed, LexInt, Result, memory};

export!(
    lexint_moments_add,
    lexint_moments_remove,
    lexint_var_pop,
    lexint_var_samp,
    lexint_stddev_pop,
    lexint_stddev_samp,
    lexint_percentile_add,
    lexint_percentile_final,
    lexint_percentiles_final,
);

fn lexint_moments_add(state: Option<State>, n: Option<LexInt>, call: Call<'_>) -> State {
    let mut moments = Moments::new(or_new(state, call));
    if let Some(n) = n {
        moments.add(&n).or_raise();
    }
    moments.into_buffer()
}

fn lexint_moments_remove(state: Option<State>, n: Option<LexInt>) -> Option<State> {
    let mut moments = Moments::new(state?);
    if let Some(n) = n {
        moments.remove(&n).or_raise();
    }
    Some(moments.into_buffer())
}

fn lexint_var_pop(state: State) -> Option<Numeric<'static>> {
    variance(state, false).map(fixed_numeric)
}

fn lexint_var_samp(state: State) -> Option<Numeric<'static>> {
    variance(state, true).map(fixed_numeric)
}

fn lexint_stddev_pop(state: State) -> Option<Numeric<'static>> {
    Some(fixed_numeric(root(variance(state, false)?).or_raise()))
}

fn lexint_stddev_samp(state: State) -> Option<Numeric<'static>> {
    Some(fixed_numeric(root(variance(state, true)?).or_raise()))
}

/// The square root, rounded to as many places.
fn root(Fixed { units, places }: Fixed) -> Result<Fixed> {
    let doubled = units.times_pow10(places)?.times(&4.into())?.sqrt()?;
    Ok(Fixed { units: doubled.rounded_div(&2.into())?, places })
}

/// The server's division picks the places, as it does for `bigint`.
fn variance(state: State, sample: bool) -> Option<Fixed> {
    let (spread, divisor) = Moments::new(state).variance(sample).or_raise()?;
    // Far below this size `numeric` division already keeps no fraction.
    if spread.is_zero() || spread.digit_count() > 1000 {
        return Some(spread.rounded_div(&divisor).or_raise().into());
    }
    Numeric::quotient(to_numeric(&spread), to_numeric(&divisor)).with_text(Fixed::read).or_raise()
}

fn lexint_percentile_add(state: Option<State>, n: Option<Stored<'_>>, call: Call<'_>) -> State {
    Sorted::add(or_new(state, call), n, call)
}

fn lexint_percentile_final(
    state: Option<State>,
    fraction: Option<f64>,
    call: Call<'_>,
) -> Option<f64> {
    percentiles(state, &[fraction?], call)?.pop()
}

fn lexint_percentiles_final(
    state: Option<State>,
    fractions: Option<FloatArray<'_>>,
    call: Call<'_>,
) -> Option<FloatArray<'static>> {
    fractions?.replaced(|fractions| percentiles(state, fractions, call))
}

/// The values are sorted exactly. Only the two around each fraction become floats.
fn percentiles(state: Option<State>, fractions: &[f64], call: Call<'_>) -> Option<Vec<f64>> {
    if let Some(bad) = fractions.iter().find(|fraction| !(0.0..=1.0).contains(*fraction)) {
        let message = format!("percentile value {bad:?} is not between 0 and 1");
        raise(Report::new(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE, message));
    }
    let sorted = Sorted::new(state?);
    let last = sorted.len().checked_sub(1)? as f64;
    let mut rows = memory::with_capacity(2 * fractions.len()).or_raise();
    rows.extend(
        fractions.iter().flat_map(|at| [(at * last).floor() as u64, (at * last).ceil() as u64]),
    );
    let float = |n: Stored<'_>| nearest_float(&n.value());
    let mut results = memory::with_capacity(fractions.len()).or_raise();
    for (&[low, high], at) in sorted.pick(&rows, call).as_chunks().0.iter().zip(fractions) {
        let (low, high) = (float(low), float(high));
        results.push(low + (at * last).fract() * (high - low));
    }
    Some(results)
}
