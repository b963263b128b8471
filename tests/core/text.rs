use lexint::{Cause, LexInt};

use crate::samples::*;

#[test]
fn text_round_trips() {
    for n in of_lengths(1, 1..=200) {
        assert_eq!(lex(&n).to_string(), n.to_string());
        assert_eq!(lex(&n).digit_count(), n.magnitude().to_string().len());
        assert_eq!(format!(" {n:+#x}\n").parse::<LexInt>().unwrap(), lex(&n));
        assert_eq!(format!("{n}.0e40").parse::<LexInt>().unwrap(), lex(&(&n * pow(10, 40))));
    }
    assert_eq!(format!("{:+06}|{:>4}", int(42), int(-1)), "+00042|  -1");
}

#[test]
fn a_stray_byte_is_found_at_every_position() {
    for len in 1..70 {
        for at in 0..len {
            for stray in [b'/', b':', 0xb5] {
                let mut text = vec![b'7'; len];
                text[at] = stray;
                assert!(lexint::format::text::parse(&text).is_err(), "{at} of {len}");
            }
        }
    }
}

#[test]
fn spellings() {
    for (text, expected) in [
        ("-0", 0),
        ("+00", 0),
        ("010", 10),
        ("\t\x0b 42\r\n", 42),
        ("1_000", 1000),
        ("-0X_ff", -255),
        ("0o1_7", 15),
        ("0b101", 5),
        ("10.", 10),
        (".0", 0),
        ("1E+4", 10_000),
        ("-1.5e3", -1500),
        ("1.5e18", 1_500_000_000_000_000_000),
        ("9.9E+10", 99_000_000_000),
        ("1.23456789012345678E+17", 123_456_789_012_345_678),
        ("0.05e2", 5),
        ("100e-2", 1),
        ("0e-9", 0),
        ("1_0.0_0e0_1", 100),
    ] {
        assert_eq!(text.parse(), Ok(int(expected)), "{text}");
    }
    assert_eq!("1e131072".parse::<LexInt>().unwrap().digit_count(), 131_073);
    assert!(too_large("1e131073".parse::<LexInt>()));
    assert!(too_large("1e99999999999999999999999".parse::<LexInt>()));
}

#[test]
fn refusals_name_the_cause() {
    for (texts, expected) in [
        (&["", " ", "-", "0x", ".", "1e", "1e+"][..], Cause::NoDigits),
        (&["1.5", "1e-1", ".5", "1.25e1", "5e-7"], Cause::Fraction),
        (&["1,000", "1 000", "1'000", "1\u{a0}000", "1.000.000", "12,5"], Cause::Grouped),
        (&["_1", "1_", "1__0", "1_.0", "1._0", "0x__1"], Cause::Underscore),
        (&["12.000", " -0.000 ", "1_000.000"], Cause::ThreeZeros),
        (&["9.0072E+15", "1e+11", "-0.1234567890123456700E+20"], Cause::Exponent),
        (&["NaN", "-Infinity", "inf"], Cause::NotFinite),
        (&["\u{feff}1"], Cause::ByteOrderMark),
        (&["# 42", "!} m", "p1242", "n8757", "- 123456789012"], Cause::KeyGiven),
        (&["12\\\n34", "12\\\r\n34", "12\n34", "12 \n34", "12\\"], Cause::Wrapped),
        (&["[2, 3]", "[ 2,\n  3 ]", "\u{feff}[2]~"], Cause::ListGiven),
        (&["# A000040\n1 2", "#", "\n## primes"], Cause::Comment),
        (&["1 2", "4 127", "-1\t-5", "0 0\n1 1\n"], Cause::TwoFields),
        (&["2^4.3^2.5.11", "2.3^2.5", "2⁴.3².5"], Cause::PointProduct),
        (&["2^4.3", "1.5*10^400"], Cause::ExpressionGiven),
        (&["#5", "#N/A"], Cause::Character('#')),
        (&["12x", "x"], Cause::Character('x')),
        (&["0b12"], Cause::Character('2')),
        (&["--1", "1-"], Cause::Character('-')),
        (&["\u{2212}1"], Cause::Character('\u{2212}')),
    ] {
        texts.iter().for_each(|text| assert_eq!(cause(text.parse()), expected, "{text}"));
    }
}

#[test]
fn messages_quote_only_a_short_ascii_prefix() {
    for text in ["9".repeat(10_000) + "x", "\u{1f600}".repeat(10_000)] {
        let message = text.parse::<LexInt>().unwrap_err().to_string();
        assert!(message.is_ascii() && message.len() < 450 && message.contains("..."), "{message}");
    }
}
