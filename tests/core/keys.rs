use fastrand::Rng;
use lexint::format::key::{HEAD_LEN, Head};
use lexint::{Cause, LexInt};

use crate::samples::*;

type Codec = (fn(&LexInt) -> String, fn(&[u8]) -> lexint::Result<LexInt>);
const CODECS: [Codec; 2] = [
    (LexInt::to_key, |key| LexInt::from_key(key)),
    (LexInt::to_portable_key, |key| LexInt::from_portable_key(key)),
];

/// Every length to 130, and both sides of each point where a header grows.
fn boundary_values() -> Vec<LexInt> {
    let long = [799, 800, 801, 999, 1000, 1001, 9999, 10_000, 10_001];
    let mut values: Vec<_> = of_lengths(1, (1..=130).chain(long)).iter().map(lex).collect();
    for len in [99_999, 100_000, 999_999, 1_000_000, 9_999_999, 10_000_000] {
        for text in [format!("1{}", "0".repeat(len - 1)), "9".repeat(len)] {
            values.insert(0, format!("-{text}").parse().unwrap());
            values.push(text.parse().unwrap());
        }
    }
    values
}

#[test]
fn both_keys_match_the_reference_file() {
    let lines: Vec<_> = include_str!("../data/keys.jsonl").lines().collect();
    assert_eq!(lines.len(), 83);
    for line in lines {
        let row: serde_json::Value = serde_json::from_str(line).unwrap();
        let n: LexInt = row["value"].as_str().unwrap().parse().unwrap();
        for ((encode, decode), field) in CODECS.into_iter().zip(["key", "portable"]) {
            assert_eq!(encode(&n), row[field]);
            assert_eq!(decode(row[field].as_str().unwrap().as_bytes()).unwrap(), n);
        }
    }
}

#[test]
fn byte_order_is_numeric_order_and_decoding_inverts_encoding() {
    let values = boundary_values();
    assert!(values.is_sorted_by(|a, b| a < b));
    for (encode, decode) in CODECS {
        let keys: Vec<_> = values.iter().map(encode).collect();
        assert!(keys.is_sorted_by(|a, b| a < b && !b.starts_with(a.as_str())));
        assert!(keys.iter().zip(&values).all(|(key, n)| decode(key.as_bytes()).unwrap() == *n));
    }
}

#[test]
fn a_head_gives_sign_length_and_an_ordered_abbreviation() {
    let abbreviate = |n: &LexInt| {
        let key = n.to_key();
        let head = Head::new(&key.as_bytes()[..key.len().min(HEAD_LEN)], key.len());
        assert_eq!((head.signum(), head.digit_count()), (n.signum(), n.digit_count()));
        head.abbreviation()
    };
    assert!(boundary_values().iter().map(abbreviate).is_sorted_by(|a, b| a < b));
}

#[test]
fn no_other_string_decodes() {
    let mut rng = Rng::with_seed(2);
    for (encode, decode) in CODECS {
        let check = |bytes: &[u8]| {
            if let Ok(n) = decode(bytes) {
                assert_eq!(encode(&n).as_bytes(), bytes);
            }
        };
        // Every string of up to four characters that matter to either format.
        let alphabet = b" !\"#-019}|~fnop\0\xff";
        for code in 0..(alphabet.len() + 1).pow(4) {
            let digits =
                (0..4).map(|place| code / (alphabet.len() + 1).pow(place) % (alphabet.len() + 1));
            check(&digits.filter_map(|i| alphabet.get(i).copied()).collect::<Vec<_>>());
        }
        for n in of_lengths(3, [1, 2, 9, 10, 12, 91, 92, 93, 99, 100]) {
            let key = encode(&lex(&n)).into_bytes();
            for at in (0..key.len().min(9)).chain([rng.usize(..key.len()), key.len() - 1]) {
                check(&key[..at]);
                check(&[&key[..at], &key[at + 1..]].concat());
                for byte in 0..=u8::MAX {
                    check(&[&key[..at], &[byte], &key[at + 1..]].concat());
                    check(&[&key[..=at], &[byte], &key[at + 1..]].concat());
                }
            }
        }
    }
}

#[test]
fn refusals_name_the_cause() {
    for (key, expected) in [
        ("", Cause::Header),
        ("# 4", Cause::Length { declared: 2, found: 1 }),
        ("# 421", Cause::Length { declared: 2, found: 3 }),
        ("# 04", Cause::LeadingZero),
        ("# 4x", Cause::Character('x')),
        ("!} o", Cause::NegativeZero),
        ("~\"2 42", Cause::NeedlessTilde),
        ("-} j", Cause::MinusMarker),
        ("42", Cause::NumberGiven),
        ("p1242", Cause::OtherKey),
    ] {
        assert_eq!(cause(LexInt::from_key(key)), expected, "{key}");
    }
    for (key, expected) in [
        ("q1242", Cause::Header),
        ("p20242", Cause::LeadingZero),
        ("n889", Cause::NegativeZero),
        ("p12420", Cause::Length { declared: 2, found: 3 }),
        ("# 42", Cause::OtherKey),
    ] {
        assert_eq!(cause(LexInt::from_portable_key(key)), expected, "{key}");
    }
    assert_eq!(LexInt::from_key("- 123456789012").unwrap(), int(123_456_789_012));
    for key in ["~~#93 1", "!!!|fl n", "~*100000001 1"] {
        assert!(too_large(LexInt::from_key(key)), "{key}");
    }
    assert!(too_large(LexInt::from_portable_key("p91000000011")));
}
