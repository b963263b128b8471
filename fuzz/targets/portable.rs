//! The portable key's decoder accepts only what its encoder writes.

#![no_main]

use lexint::LexInt;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let decoded = lexint_fuzz::check(LexInt::from_portable_key(input));
    assert!(decoded.is_none_or(|n| n.to_portable_key().as_bytes() == input));
});
