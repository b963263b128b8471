//! Binary receive and send, which copy plain digits to and from the key without making a value.

#![no_main]

use lexint::format::{key, text};

libfuzzer_sys::fuzz_target!(|message: &[u8]| {
    let value = lexint_fuzz::check(text::parse(message));
    let Some(digits) = text::plain(message) else { return };
    let value = value.expect("plain digits are a number");

    let mut stored = vec![0; key::len(&digits)];
    key::write(&digits, &mut stored);
    assert_eq!(stored, value.to_key().as_bytes());

    let mut sent = vec![0; text::len(&key::view(&stored))];
    text::write(&key::view(&stored), &mut sent);
    assert_eq!(
        num_bigint::BigInt::parse_bytes(message, 10).map(|n| n.to_string().into_bytes()),
        Some(sent)
    );
});
