//! The input of an ordered-set aggregate, in the server's own sort, which can spill to disk.

use pgrx::pg_sys::{Datum, NullableDatum};

use super::{FloatArray, State, Stored, keys_in};
use crate::aggregate::Buffer;
use crate::memory;
use crate::pg::boundary::{Call, Frame, OrRaise, server};

/// A state of two words: the state of the server's `percentile_disc`, and the count of values.
pub struct Sorted(State);

impl Sorted {
    /// `call` must be that of the transition function, and `n` its second argument.
    pub fn add(mut state: State, n: Option<Stored<'_>>, call: Call<'_>) -> State {
        if n.is_some() {
            if state.is_empty() {
                state.resize(2).or_raise();
            }
            // SAFETY: the server's function takes the same call, with its own state in the place
            // of ours. The aggregate fills the arguments in again for each row.
            unsafe {
                *call.argument(0) = NullableDatum { value: state[0].into(), isnull: state[0] == 0 };
                state[0] = server!(ordered_set_transition(call.0)).value() as u64;
            }
            state[1] += 1;
        }
        state
    }

    pub fn new(state: State) -> Self {
        Self(state)
    }

    pub fn len(&self) -> u64 {
        self.0.get(1).copied().unwrap_or(0)
    }

    /// The values at the given positions, each below [`len`](Self::len).
    pub fn pick<'a>(&self, rows: &[u64], call: Call<'a>) -> Vec<Stored<'a>> {
        // The server takes the first row that reaches a fraction, so aim at the middle of each.
        let middles =
            FloatArray::of(rows.iter().map(|&row| (row as f64 + 0.5) / self.len() as f64));
        let mut frame = Frame::new([Datum::from(self.0[0]), middles.datum()]);
        let mut values = memory::with_capacity(rows.len()).or_raise();
        // SAFETY: the function takes its state and the fractions, within the aggregate's context.
        // There are rows, so it returns an array of `lexint` values with no NULL.
        unsafe {
            (frame.info.flinfo, frame.info.context) = ((*call.0).flinfo, (*call.0).context);
            values.extend(keys_in(server!(percentile_disc_multi_final(frame.pointer()))));
        }
        values
    }
}
