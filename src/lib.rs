//! Integers of any size whose encoded bytes sort by magnitude.
//!
//! ```
//! use lexint::LexInt;
//!
//! let mut keys = [113, -32, 5].map(|n| LexInt::from(n).to_key());
//! keys.sort();
//! assert_eq!(keys, ["!| lm", "\" 5", "$ 113"]);
//!
//! let n = LexInt::from_key(&keys[2])?.pow(&10.into())?;
//! assert_eq!(n.to_string(), "339456738992222314849");
//! # Ok::<(), lexint::Error>(())
//! ```
//!
//! With default features this crate is the PostgreSQL extension. With `default-features = false`
//! it is the core alone, which needs no PostgreSQL and makes the same keys.
//!
//! Methods that return [`Result`] refuse results of over [`MAX_DIGITS`] digits, report a failed
//! allocation, and can be stopped through [`set_interrupt_hook`]. The operators panic where the
//! matching `checked_` method fails.

#[cfg(feature = "pg19")]
extern crate pgrx19 as pgrx;

pub mod aggregate;
mod error;
mod expression;
pub mod format;
mod int;
mod interrupt;
mod limits;
mod memory;
mod natural;
// The unit tests never call the extension, so their build exports none of it, and takes far less time.
#[cfg(feature = "extension")]
#[cfg_attr(test, allow(dead_code))]
mod pg;
mod theory;
#[cfg(feature = "tuning")]
#[doc(hidden)]
pub mod trial;
pub mod unordered;

pub use error::{Cause, Error, Invalid, Notation, Result};
#[cfg(feature = "diesel")]
pub use int::diesel_types as sql_types;
pub use int::{ByteLayout, LexInt, Rounding};
#[doc(hidden)]
pub use int::{DigitSum, Fixed, Medium, Short};
pub use interrupt::set_interrupt_hook;
pub use limits::{Limit, MAX_DIGITS};
pub use theory::Factor;
