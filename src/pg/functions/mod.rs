//! The functions that `sql/install/` declares, grouped by topic as they are there.
//!
//! `export!` gives `lexint_add` the symbol `lexint_add_wrapper`. A standby runs this library before its
//! catalog is updated, so every symbol that the previous release declares must stay.

mod aggregates;
mod arithmetic;
mod bits;
mod bounds;
mod casts;
mod comparison;
mod conversions;
mod floats;
mod io;
mod keys;
mod math;
mod mixed;
mod notation;
mod statistics;
mod stored;
mod theory;
mod unordered;
mod uuid_inet_bit;

use super::boundary::raise;
use crate::Error;

/// A count or position, which must not be negative.
fn unsigned<T: TryFrom<i64>>(n: impl Into<i64>, complaint: &'static str) -> T {
    T::try_from(n.into()).unwrap_or_else(|_| raise(Error::Argument(complaint)))
}

/// A base. A negative one becomes zero, which the core refuses with the range that applies.
fn base(base: i32) -> u32 {
    base.max(0) as u32
}
