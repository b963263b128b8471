//! `lexint_parse` keeps every digit, and inverts `lexint_format`. A bar ends the separator.

#![no_main]

use lexint::LexInt;
use lexint::format::grouped;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (separator, text) = input.split_once('|').unwrap_or((",", input));
    let Some(n) = lexint_fuzz::check(grouped::parse(text, separator)) else { return };

    // Nothing but the zeros of a fraction may have been dropped.
    let given: String = text.chars().filter(char::is_ascii_digit).collect();
    let kept = n.clone().abs().to_string();
    let dropped = given.trim_start_matches('0').strip_prefix(kept.trim_start_matches('0'));
    assert!(dropped.is_some_and(|rest| rest.bytes().all(|digit| digit == b'0')));

    for n in [&n * LexInt::from(1_000_001), n] {
        let formatted = grouped::format(&n, separator).expect("the separator was accepted");
        assert_eq!(grouped::parse(&formatted, separator), Ok(n));
    }
});
