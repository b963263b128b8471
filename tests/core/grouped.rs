use lexint::Cause;
use lexint::format::grouped::{format, parse};
use num_bigint::Sign;

use crate::samples::*;

#[test]
fn parse_inverts_format() {
    for n in of_lengths(1, 1..=40).iter().map(lex) {
        for separator in [",", ".", " ", "'", "_", "", ", ", "\u{202f}", "-", "\\", "e"] {
            let text = format(&n, separator).unwrap();
            assert_eq!(parse(&text, separator).as_ref(), Ok(&n), "{text}");
        }
    }
    assert_eq!(format(&int(-1_234_567), ",").unwrap(), "-1,234,567");
}

#[test]
fn a_line_may_break_anywhere() {
    for text in ["1234567", "1,234,567", "12,34,567"] {
        for at in 1..text.len() {
            for wrap in ["\n", "\r\n", "\\\n", "\\\r\n", " \n   "] {
                let text = format!("{}{wrap}{}", &text[..at], &text[at..]);
                assert_eq!(parse(&text, ","), Ok(int(1_234_567)), "{text:?}");
            }
        }
    }
}

#[test]
fn pasted_forms() {
    for text in [
        "\u{feff}\u{2212}1,234,567\r\n",
        "-12,34,567",
        "-1 234\u{a0}567",
        "-1\u{2002}234\u{3000}567",
        "-1 234\n567",
        "-1'234\u{2019}567",
        " -1,234,567.00 ",
        "-01234567",
    ] {
        assert_eq!(parse(text, ","), Ok(int(-1_234_567)), "{text:?}");
    }
    assert_eq!(parse("1.234.567,00", "."), Ok(int(1_234_567)));
}

#[test]
fn blocks_as_tables_print_them() {
    for n in of_lengths(2, 1..=45).iter().filter(|n| n.sign() == Sign::Plus) {
        let digits = n.to_string().into_bytes();
        for width in [5, 10] {
            let short_last: Vec<_> = digits.chunks(width).collect();
            let short_first: Vec<_> = digits.rchunks(width).rev().collect();
            for blocks in [short_last, short_first] {
                let lines: Vec<_> = blocks.chunks(3).map(|line| line.join(&b' ')).collect();
                let text = String::from_utf8(lines.join(&b'\n')).unwrap();
                assert_eq!(parse(&text, ","), Ok(lex(n)), "{text:?}");
            }
        }
    }
    for text in ["12345,67890", "12 34567 89", "12345 6789 12345", "1234 5678"] {
        assert_eq!(cause(parse(text, ",")), Cause::GroupSize, "{text}");
    }
}

#[test]
fn refusals_name_the_cause() {
    for (texts, expected) in [
        (
            &["12,5", "1234,567", "1,23,4567", "1,234,", ",123", "1,,234", "0,125", "123,45,678"][..],
            Cause::GroupSize,
        ),
        (&["1,234\n567", "12 34", "- 123"], Cause::GroupSize),
        (&["1,234 567", "1'234,567"], Cause::MixedSeparators),
        (&["1.000", "1.234", "1.234.567"], Cause::AmbiguousMark),
        (&["1.5", "1,234.50"], Cause::Fraction),
        (&["1.23457E+19", "1e5"], Cause::Exponent),
        (&["12\n\n34"], Cause::BlankLine),
        (&["", "-"], Cause::NoDigits),
        (&["$5", "5$"], Cause::Character('$')),
    ] {
        texts.iter().for_each(|text| assert_eq!(cause(parse(text, ",")), expected, "{text:?}"));
    }
}
