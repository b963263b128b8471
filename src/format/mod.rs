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

pub mod grouped;
pub mod key;
pub mod portable;
pub mod text;

pub use crate::form::{Decimal, Digits};
