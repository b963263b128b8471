//! Conversions between `LexInt` and the integer and decimal types of other crates.

use bigdecimal::BigDecimal;
use lexint::{ByteLayout, LexInt, Result};
use ruint::aliases::U256;

pub fn from_u256(n: U256) -> Result<LexInt> {
    LexInt::from_bytes(&n.to_be_bytes::<32>(), ByteLayout::default())
}

/// Fails if `n` is negative, or needs more than 256 bits.
pub fn to_u256(n: &LexInt) -> Result<U256> {
    Ok(U256::from_be_slice(&n.to_bytes(Some(32), ByteLayout::default())?))
}

/// Fails if `n` has a fraction.
pub fn from_decimal(n: &BigDecimal) -> Result<LexInt> {
    n.to_plain_string().parse()
}

pub fn to_decimal(n: &LexInt) -> BigDecimal {
    n.to_string().parse().expect("digits are a decimal")
}
