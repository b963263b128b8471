//! Variance, standard deviation and percentiles, to the digits that `bigint` gives.

use pgrx::PgSqlErrorCode::ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE;

use super::aggregates::or_new;
use super::casts::{nearest_float, to_numeric};
use crate::aggregate::Moments;
use crate::format::text;
use crate::pg::boundary::{Call, OrRaise, Report, export, raise};
use crate::pg::datum::{FloatArray, NewCString, Numeric, Sorted, State, Stored};
use crate::{LexInt, Result, memory};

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
    variance(state, false).map(Fixed::into_numeric)
}

fn lexint_var_samp(state: State) -> Option<Numeric<'static>> {
    variance(state, true).map(Fixed::into_numeric)
}

fn lexint_stddev_pop(state: State) -> Option<Numeric<'static>> {
    Some(variance(state, false)?.root().or_raise().into_numeric())
}

fn lexint_stddev_samp(state: State) -> Option<Numeric<'static>> {
    Some(variance(state, true)?.root().or_raise().into_numeric())
}

/// The number `units` / 10^`places`.
struct Fixed {
    units: LexInt,
    places: usize,
}

impl Fixed {
    /// The square root, rounded to as many places.
    fn root(self) -> Result<Self> {
        let doubled = self.units.times_pow10(self.places)?.times(&4.into())?.sqrt()?;
        Ok(Self { units: doubled.rounded_div(&2.into())?, ..self })
    }

    fn into_numeric(self) -> Numeric<'static> {
        match self {
            Self { units, places: 0 } => to_numeric(&units),
            // Only a short quotient is given places.
            Self { units, places } => {
                Numeric::parse(NewCString::copy_of(format!("{units}e-{places}").as_bytes()))
            }
        }
    }
}

/// The server's division picks the places, as it does for `bigint`.
fn variance(state: State, sample: bool) -> Option<Fixed> {
    let (spread, divisor) = Moments::new(state).variance(sample).or_raise()?;
    // Far below this size `numeric` division already keeps no fraction.
    if spread.is_zero() || spread.digit_count() > 1000 {
        return Some(Fixed { units: spread.rounded_div(&divisor).or_raise(), places: 0 });
    }
    Some(Numeric::quotient(to_numeric(&spread), to_numeric(&divisor)).with_text(|number| {
        let parts: Vec<_> = number.split(|&byte| byte == b'.').collect();
        Fixed {
            units: text::parse(&parts.concat()).or_raise(),
            places: parts.get(1).map_or(0, |p| p.len()),
        }
    }))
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
