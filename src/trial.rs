//! Lets `scripts/crossovers` try other values for a threshold. No other build has this module.

use std::cell::Cell;

pub use crate::natural::tuning::*;

thread_local! {
    static TRIAL: Cell<(&'static str, usize)> = const { Cell::new(("", 0)) };
}

/// Gives one threshold another value on this thread, until the next call.
pub fn set(threshold: Threshold, value: usize) {
    TRIAL.set((threshold.0, value));
}

pub(crate) fn value_of(name: &str) -> Option<usize> {
    let (on_trial, value) = TRIAL.get();
    (on_trial == name).then_some(value)
}

/// Whether the vector code runs.
pub fn has_vectors() -> bool {
    crate::natural::vector::detect().is_some()
}

/// Whether that is the code for AVX-512 IFMA.
pub fn has_ifma() -> bool {
    crate::natural::vector::ifma().is_some()
}
