//! The key decoder accepts only what the encoder writes.

#![no_main]

use lexint::LexInt;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let decoded = lexint_fuzz::check(LexInt::from_key(input));
    assert_eq!(decoded.is_some(), lexint::format::key::is_valid(input));
    assert!(decoded.is_none_or(|n| n.to_key().as_bytes() == input));
});
