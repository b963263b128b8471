//! Other bases, against num-bigint. The first byte is the base.

#![no_main]

use lexint::LexInt;
use num_bigint::BigInt;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&base, text)) = input.split_first() else { return };
    let base = u32::from(base % 66);
    let Some(n) = lexint_fuzz::check(LexInt::from_base(text, base)) else { return };
    let written = n.to_base(base).expect("the base was accepted");
    assert_eq!(LexInt::from_base(&written, base).as_ref(), Ok(&n));
    // Whatever pieces were taken, they are the same digits without their gaps.
    let joined: Vec<u8> =
        text.iter().copied().filter(|byte| !b" \t\r\n\\".contains(byte)).collect();
    assert_eq!(LexInt::from_base(joined, base).as_ref(), Ok(&n));
    let digits = written.trim_start_matches('-').as_bytes();
    for (width, gap) in [(8, &b' '), (text.len(), &b'\n')] {
        let pieces: Vec<_> = digits.rchunks(width).rev().collect();
        assert_eq!(LexInt::from_base(pieces.join(gap), base), Ok(n.clone().abs()));
    }
    // That is as far as num-bigint's text goes.
    if base > 36 {
        return;
    }
    assert!(
        BigInt::parse_bytes(text, base)
            .is_none_or(|expected| expected.to_string() == n.to_string())
    );
    assert_eq!(written, BigInt::from(&n).to_str_radix(base));
});
