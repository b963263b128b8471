//! `sum`, `avg` and `lexint_product`.

use super::casts::to_numeric;
use crate::aggregate::{Buffer, Product, Sum};
use crate::pg::boundary::{Call, Opaque, OrRaise, export, raise};
use crate::pg::datum::{Bytea, Numeric, State, Stored};
use crate::{Error, LexInt};

export!(
    lexint_sum_add,
    lexint_sum_remove,
    lexint_sum_combine,
    lexint_sum_final,
    lexint_avg_final,
    lexint_product_multiply,
    lexint_product_combine,
    lexint_product_final,
    lexint_state_serialize,
    lexint_state_deserialize,
);

#[inline(always)]
pub fn or_new(state: Option<State>, call: Call<'_>) -> State {
    state.unwrap_or_else(|| State::for_group(call))
}

fn lexint_sum_add(state: Option<State>, n: Option<Stored<'_>>, call: Call<'_>) -> State {
    let mut sum = Sum::new(or_new(state, call));
    if let Some(n) = n {
        n.with_digits(
            #[inline(always)]
            |n| sum.add(n),
        )
        .or_raise();
    }
    sum.into_buffer()
}

fn lexint_sum_remove(state: Option<State>, n: Option<Stored<'_>>) -> Option<State> {
    let mut sum = Sum::new(state?);
    if let Some(n) = n {
        n.with_digits(|n| sum.remove(n)).or_raise();
    }
    Some(sum.into_buffer())
}

fn lexint_sum_combine(state: Option<State>, other: Option<State>, call: Call<'_>) -> State {
    let mut sum = Sum::new(or_new(state, call));
    sum.merge(other.as_deref().unwrap_or_default()).or_raise();
    sum.into_buffer()
}

fn lexint_sum_final(state: State) -> Option<LexInt> {
    let sum = Sum::new(state);
    (sum.count() > 0).then(|| sum.total().or_raise())
}

fn lexint_avg_final(state: State) -> Option<Numeric<'static>> {
    let sum = Sum::new(state);
    (sum.count() > 0).then(|| match sum.total() {
        Ok(total) if total.digit_count() <= Numeric::MAX_DIGITS => {
            Numeric::quotient(to_numeric(&total), to_numeric(&LexInt::from(sum.count())))
        }
        // The mean may still fit. At this size `numeric` division keeps no fraction either.
        Ok(_) | Err(Error::TooLarge(_)) => to_numeric(&sum.rounded_mean().or_raise()),
        Err(error) => raise(error),
    })
}

fn lexint_product_multiply(state: Option<State>, n: Option<LexInt>, call: Call<'_>) -> State {
    let mut product = Product::new(or_new(state, call));
    if let Some(n) = n {
        product.multiply(&n).or_raise();
    }
    product.into_buffer()
}

fn lexint_product_combine(state: Option<State>, other: Option<State>, call: Call<'_>) -> State {
    let mut product = Product::new(or_new(state, call));
    product.merge(other.as_deref().unwrap_or_default()).or_raise();
    product.into_buffer()
}

fn lexint_product_final(state: State) -> Option<LexInt> {
    (!state.is_empty()).then(|| Product::new(state).total().or_raise())
}

/// Only parallel workers of the same server read this, so it is no stored format.
fn lexint_state_serialize(state: State) -> Bytea<'static> {
    Bytea::build(8 * state.len(), |out| {
        out.as_chunks_mut()
            .0
            .iter_mut()
            .zip(&*state)
            .for_each(|(bytes, word)| *bytes = word.to_ne_bytes());
    })
}

fn lexint_state_deserialize(bytes: Bytea<'_>, _: Opaque) -> State {
    let (bytes, mut state) = (bytes.load(), State::temporary());
    state.resize(bytes.len() / 8).or_raise();
    state
        .iter_mut()
        .zip(bytes.as_chunks().0)
        .for_each(|(word, bytes)| *word = u64::from_ne_bytes(*bytes));
    state
}
