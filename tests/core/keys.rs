use std::collections::HashMap;

use fastrand::Rng;
use lexint::MAX_DIGITS;
use lexint::format::finer;
use lexint::format::key::{HEAD_LEN, Head};
use lexint::{Cause, LexInt};
use num_bigint::BigInt;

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

/// Values that differ from one of this length in one digit, or from that digit on.
fn family(rng: &mut Rng, len: usize) -> Vec<LexInt> {
    let sign = if rng.bool() { "-" } else { "" };
    let digits = ["0123456789", "0", "9", "09"][rng.usize(..4)].as_bytes();
    let base: Vec<u8> =
        (0..len).map(|i| if i == 0 { b'5' } else { digits[rng.usize(..digits.len())] }).collect();
    let mut member = |i: usize| {
        let place = [0, len - 1, rng.usize(..len), len - 1 - rng.usize(..len.min(20))][i % 4];
        let mut text = base.clone();
        let end = if rng.bool() { place + 1 } else { len };
        text[place..end].iter_mut().for_each(|digit| *digit = rng.digit(10) as u8);
        format!("{sign}{}", String::from_utf8(text).unwrap()).parse().unwrap()
    };
    (0..40).map(&mut member).collect()
}

#[test]
fn a_finer_abbreviation_never_sorts_against_the_value() {
    let coarse = |key: &[u8]| Head::new(key, key.len()).abbreviation();
    let shared = |a: &[u8], b: &[u8]| a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let (mut rng, mut told_apart) = (Rng::with_seed(3), 0);
    for round in 0..1000 {
        let len = [1, 16, 17, 18, 78, 92, 93, 97, 98, 799, 800, 993, 994, 2500, 10_000][round % 15];
        let mut values =
            [family(&mut rng, len), family(&mut rng, len), family(&mut rng, len + 1)].concat();
        // One value has duplicates, near neighbours, and neighbours with the nearest abbreviations.
        let one = values[rng.usize(..values.len())].clone();
        let unit: LexInt =
            format!("1e{}", len.saturating_sub(if len < 800 { 16 } else { 10 })).parse().unwrap();
        values.extend((-2..=2).flat_map(|step| [&one + int(step), &one + &unit * int(step)]));
        values.extend([-&one, int(0), int(-7), int(9_999_999_999_999_999)]);
        rng.shuffle(&mut values);

        let (mut rooms, mut references) = (finer::Rooms::default(), HashMap::<u64, Vec<u8>>::new());
        let mut rows = Vec::new();
        for n in &values {
            let key = n.to_key().into_bytes();
            let (own, mut place) = (coarse(&key), None);
            let of_this_sign =
                references.keys().filter(|&&other| (other ^ own) < 1_u64 << 63).count();
            let code = rooms.abbreviation(own, || {
                let reference = references.entry(own).or_insert_with(|| key.clone());
                let whole = finer::offset(reference, &key).unwrap();
                assert_eq!(whole == 0, key == *reference);
                // Part of the key gives the same offset or none, and a little past the difference is enough.
                let cut = rng.usize(..=key.len());
                assert!(finer::offset(reference, &key[..cut]).is_none_or(|part| part == whole));
                let enough = *place.insert(shared(&key, reference)) + 16;
                assert_eq!(finer::offset(reference, &key[..key.len().min(enough)]), Some(whole));
                whole
            });
            assert!(place.is_some() || of_this_sign >= 4 || n.digit_count() <= 16);
            rows.push((key, code, own, place, BigInt::from(n)));
        }
        rows.sort_by(|a, b| a.4.cmp(&b.4));
        for [a, b] in rows.array_windows() {
            assert!(a.1 <= b.1 && (a.0 != b.0 || a.1 == b.1), "round {round}");
            assert!(a.2 == b.2 || a.1 < b.1, "round {round}");
            if let Some(place) = a.3.filter(|_| a.0 != b.0 && a.2 == b.2) {
                // Two still tie only if they agree well past their first difference from the reference.
                assert!(a.1 < b.1 || shared(&a.0, &b.0) >= place + 10);
                told_apart += usize::from(a.1 < b.1);
            }
        }
    }
    assert!(told_apart > 10_000);
}

/// Twenty adjacent abbreviations come in random orders, at both ends of each sign, with the largest offsets.
#[test]
fn finer_abbreviations_have_room_at_every_length() {
    let key = |text: String| text.parse::<LexInt>().unwrap().to_key().into_bytes();
    let coarse = |key: &[u8]| Head::new(key, key.len()).abbreviation();
    let rng = &mut Rng::with_seed(4);
    for sign in ["", "-"] {
        let longest =
            |digit: &str| key(format!("{sign}9999999999{}", digit.repeat(MAX_DIGITS - 10)));
        let (reference, early) = (longest("9"), longest("0"));
        let largest = finer::offset(&reference, &early).unwrap();
        assert_eq!(largest < 0, sign.is_empty());
        assert!(largest.abs() < 10_i64.pow(15));
        let ends = [coarse(&reference), coarse(&key(format!("{sign}1e16")))];
        for end in ends.repeat(100) {
            let (mut rooms, mut rows) = (finer::Rooms::default(), Vec::new());
            for _ in 0..100 {
                let (own, mut offset) = (end - 10 + rng.u64(..20), 0);
                let code = rooms.abbreviation(own, || {
                    offset = rng.i64(-1..=1) * 10_i64.pow(15);
                    offset
                });
                rows.push(((own, offset), code));
            }
            rows.sort();
            assert!(rows.array_windows().all(|[a, b]| a.0.cmp(&b.0) == a.1.cmp(&b.1)));
        }
    }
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
