//! Text input, against num-bigint for integers and against `f64` for fractions and exponents.

#![no_main]

use lexint::format::text;
use num_bigint::BigInt;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some(n) = lexint_fuzz::check(text::parse(input)) else { return };
    let input = str::from_utf8(input).expect("accepted text is ASCII");
    let bare = input.trim().replace('_', "").to_lowercase();
    let prefix =
        [("0x", 16), ("0o", 8), ("0b", 2)].into_iter().find(|(prefix, _)| bare.contains(prefix));
    let (prefix, base) = prefix.unwrap_or(("", 10));
    match BigInt::parse_bytes(bare.replacen(prefix, "", 1).as_bytes(), base) {
        Some(expected) => assert_eq!(BigInt::from(n), expected),
        None => {
            let float: f64 = bare.parse().expect("a spelling that numeric takes is one of a float");
            assert_eq!(n.to_f64(), Some(float).filter(|x| x.is_finite()));
        }
    }
});
