//! The written forms of an integer. Nothing here knows [`LexInt`](crate::LexInt).
//!
//! Each form reads and writes itself, and reports only what is wrong by its own rules.
//! `diagnosis`, above them all, works out what refused input was meant to be.

#![forbid(unsafe_code)]

pub(crate) mod ascii;
mod counted;
mod decimal;
pub(crate) mod diagnosis;
mod digits;
pub(crate) mod grouped;
pub(crate) mod hex;
pub(crate) mod key;
mod limb;
pub(crate) mod portable;
mod signed_limbs;
pub(crate) mod spelling;
pub(crate) mod text;

pub use decimal::Decimal;
pub use digits::Digits;
pub(crate) use signed_limbs::SignedLimbs;
