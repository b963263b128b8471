//! The written forms of an integer, without copies.
//!
//! [`LexInt`](crate::LexInt) has a method for each form. This layer is for callers that own their
//! buffers: [`Digits`] borrows a number from its text or key, and each form can write any
//! [`Decimal`] into a slice.
//!
//! ```
//! use lexint::format::{key, text};
//!
//! let n = key::decode(b"!| km")?;
//! let mut out = vec![0; text::len(&n)];
//! text::write(&n, &mut out);
//! assert_eq!(out, b"-42");
//! # Ok::<(), lexint::Error>(())
//! ```

#![forbid(unsafe_code)]

// Each form reads and writes itself, and reports only what is wrong by its own rules. `diagnosis`
// works out what refused input was meant to be. Only `readers` knows `LexInt`.

pub mod abbreviated;
pub(crate) mod ascii;
mod counted;
mod damage;
mod decimal;
pub(crate) mod diagnosis;
pub(crate) mod digest;
mod digits;
pub mod finer;
#[cfg(feature = "extension")]
pub(crate) mod float;
pub mod grouped;
pub(crate) mod hex;
pub mod key;
mod limb;
pub(crate) mod literal;
#[cfg(feature = "extension")]
pub(crate) mod numeric;
pub(crate) mod pieces;
pub mod portable;
mod readers;
pub(crate) mod scaled;
mod signed_limbs;
pub mod text;

pub use decimal::Decimal;
pub use digits::Digits;
pub(crate) use signed_limbs::SignedLimbs;
