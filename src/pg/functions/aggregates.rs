//! `sum`, `avg` and `lexint_product`.

use pgrx::pg_extern;

use super::casts::to_numeric;
use crate::aggregate::{Buffer, Product, Sum};
use crate::format::Digits;
use crate::pg::error::{OrRaise, raise};
use crate::pg::stored::Stored;
use crate::pg::sys::{Call, NewVarlena, Numeric, State, Varlena, shortcut};
use crate::{Error, LexInt};

#[inline(always)]
fn or_new(state: Option<State>, call: Call) -> State {
    state.unwrap_or_else(|| State::for_group(call))
}

#[pg_extern(sql = false)]
fn lexint_sum_add(state: Option<State>, n: Option<Stored<'_>>, call: Call) -> State {
    let mut sum = Sum::new(or_new(state, call));
    if let Some(n) = n {
        n.with_digits(|n| sum.add(n)).or_raise();
    }
    sum.into_buffer()
}

// A failed `add` has changed nothing.
shortcut!(lexint_sum_add_shortcut, lexint_sum_add_wrapper, |state: State, n: Digits| {
    let mut sum = Sum::new(state);
    sum.add(n).ok().map(|()| sum.into_buffer())
});

#[pg_extern(sql = false)]
fn lexint_sum_remove(state: Option<State>, n: Option<Stored<'_>>) -> Option<State> {
    let mut sum = Sum::new(state?);
    if let Some(n) = n {
        n.with_digits(|n| sum.remove(n)).or_raise();
    }
    Some(sum.into_buffer())
}

#[pg_extern(sql = false)]
fn lexint_sum_combine(state: Option<State>, other: Option<State>, call: Call) -> State {
    let mut sum = Sum::new(or_new(state, call));
    sum.merge(other.as_deref().unwrap_or_default()).or_raise();
    sum.into_buffer()
}

#[pg_extern(sql = false)]
fn lexint_sum_final(state: State) -> Option<LexInt> {
    let sum = Sum::new(state);
    (sum.count() > 0).then(|| sum.total().or_raise())
}

#[pg_extern(sql = false)]
fn lexint_avg_final(state: State) -> Option<Numeric<'static>> {
    let sum = Sum::new(state);
    (sum.count() > 0).then(|| match sum.total() {
        Ok(total) if total.digit_count() <= Numeric::MAX_DIGITS => {
            to_numeric(&total).divide(to_numeric(&LexInt::from(sum.count())))
        }
        // The mean may still fit. At this size `numeric` division keeps no fraction either.
        Ok(_) | Err(Error::TooLarge(_)) => to_numeric(&sum.rounded_mean().or_raise()),
        Err(error) => raise(error),
    })
}

#[pg_extern(sql = false)]
fn lexint_product_multiply(state: Option<State>, n: Option<LexInt>, call: Call) -> State {
    let mut product = Product::new(or_new(state, call));
    if let Some(n) = n {
        product.multiply(&n).or_raise();
    }
    product.into_buffer()
}

#[pg_extern(sql = false)]
fn lexint_product_combine(state: Option<State>, other: Option<State>, call: Call) -> State {
    let mut product = Product::new(or_new(state, call));
    product.merge(other.as_deref().unwrap_or_default()).or_raise();
    product.into_buffer()
}

#[pg_extern(sql = false)]
fn lexint_product_final(state: State) -> Option<LexInt> {
    (!state.is_empty()).then(|| Product::new(state).total().or_raise())
}

/// Only parallel workers of the same server read this, so it is no stored format.
#[pg_extern(sql = false)]
fn lexint_state_serialize(state: State) -> NewVarlena {
    NewVarlena::build(8 * state.len(), |out| {
        out.as_chunks_mut()
            .0
            .iter_mut()
            .zip(&*state)
            .for_each(|(bytes, word)| *bytes = word.to_ne_bytes());
    })
}

#[pg_extern(sql = false)]
fn lexint_state_deserialize(bytes: Varlena<'_>) -> State {
    let (bytes, mut state) = (bytes.load(), State::temporary());
    state.resize(bytes.len() / 8).or_raise();
    state
        .iter_mut()
        .zip(bytes.as_chunks().0)
        .for_each(|(word, bytes)| *word = u64::from_ne_bytes(*bytes));
    state
}
