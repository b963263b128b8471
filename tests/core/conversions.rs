use fastrand::Rng;
use lexint::{ByteLayout, Cause, Error, LexInt, Short};
use num_bigint::{BigInt, Sign};

use crate::samples::*;

fn values() -> Vec<BigInt> {
    [mixed(1), of_lengths(2, [512, 513, 1100, 17_000, 33_000])].concat()
}

#[test]
fn num_bigint_and_machine_integers() {
    for x in values() {
        let n = lex(&x);
        assert_eq!((BigInt::from(&n), LexInt::try_from(&x).unwrap()), (x.clone(), n.clone()));
        macro_rules! check {
            ($($type:ty)*) => {$(
                assert_eq!(<$type>::try_from(&n).ok(), <$type>::try_from(&x).ok());
                assert!(<$type>::try_from(&x).ok().is_none_or(|small| LexInt::from(small) == n));
            )*};
        }
        check!(i8 u8 i16 i32 u32 i64 u64 i128 u128);
        let key = n.to_key();
        let expected = i128::try_from(&x).ok().filter(|_| n.digit_count() <= 38);
        assert_eq!(lexint::format::key::view(key.as_bytes()).to_i128(), expected);
    }
}

#[test]
fn floats() {
    for bits in [0, 52, 53, 126, 127, 128, 1023] {
        let n = lex(&-pow(2, bits));
        assert_eq!(n.to_f64(), Some(-(2f64.powi(bits as i32))));
        assert_eq!(LexInt::try_from(n.to_f64().unwrap()).unwrap(), n);
    }
    assert_eq!(LexInt::try_from(1e23), Ok(int(99_999_999_999_999_991_611_392)));
    assert_eq!((lex(&pow(2, 1024)).to_f64(), lex(&pow(2, 128)).to_f32()), (None, None));
    assert!([0.5, f64::NAN, f64::INFINITY].iter().all(|&x| LexInt::try_from(x).is_err()));
}

#[test]
fn serde_writes_strings_and_reads_integers_too() {
    assert_eq!(serde_json::to_string(&int(9_007_199_254_740_993)).unwrap(), "\"9007199254740993\"");
    let read: Vec<LexInt> = serde_json::from_str(r#"[-1, 18446744073709551615, "1e20"]"#).unwrap();
    assert_eq!(read, [int(-1), u64::MAX.into(), int(10i128.pow(20))]);
    for lossy in ["1.5", "100000000000000000001", "\"x\"", "null"] {
        assert!(serde_json::from_str::<LexInt>(lossy).is_err(), "{lossy}");
    }
}

#[test]
fn hex_of_every_short_length() {
    let mut rng = fastrand::Rng::with_seed(4);
    for len in 1..=100 {
        let random = (0..len).map(|_| *rng.choice(b"0123456789abcdefABCDEF").unwrap()).collect();
        for digits in [vec![b'0'; len], vec![b'f'; len], random] {
            let n = lex(&BigInt::parse_bytes(&digits, 16).unwrap());
            for text in [digits.clone(), [b"0x", &digits[..]].concat()] {
                assert_eq!(LexInt::from_base(&text, 16).unwrap(), n);
                assert_eq!(Short::from_hex(&text).map(key_of), (len < 80).then(|| n.to_key()));
            }
            for at in 0..len {
                let mut text = digits.clone();
                text[at] = *rng.choice(b"/:@G`g\x10\xb0\xc1").unwrap();
                assert!(LexInt::from_base(&text, 16).is_err() && Short::from_hex(&text).is_none());
            }
        }
    }
    assert!(Short::from_hex(b"").is_none() && Short::from_hex(b"0x").is_none());
}

#[test]
fn bases_digits_and_limbs() {
    for x in values() {
        let n = lex(&x);
        for base in (2..=36).filter(|base| n.digit_count() < 1000 || [2, 7, 10, 16].contains(base))
        {
            let text = x.to_str_radix(base);
            assert_eq!(n.to_base(base).unwrap(), text);
            assert_eq!(LexInt::from_base(text.to_uppercase(), base).unwrap(), n);
        }
        if n.is_negative() {
            assert!(n.to_digits(10).is_err() && n.to_limbs().is_err());
            continue;
        }
        for base in [2, 10, 1000, 100_000_000, 100_000_001, u32::MAX] {
            let digits = n.to_digits(base).unwrap();
            assert!(digits.iter().all(|&digit| digit < base) && (digits[0] != 0 || digits == [0]));
            assert_eq!(digits.iter().fold(BigInt::ZERO, |sum, &digit| sum * base + digit), x);
            assert_eq!(LexInt::from_digits(&[&[0, 0], &digits[..]].concat(), base).unwrap(), n);
        }
        let limbs = n.to_limbs().unwrap();
        assert_eq!(limbs.iter().fold(BigInt::ZERO, |sum, &limb| (sum << 64) + limb), x);
        assert_eq!(LexInt::from_limbs(&limbs).unwrap(), n);
    }
}

#[test]
fn bases_past_36_tell_cases_apart() {
    let symbols: Vec<_> = ('0'..='9').chain('A'..='Z').chain('a'..='z').collect();
    for x in values() {
        let n = lex(&x);
        for base in (37..=62).filter(|&base| n.digit_count() < 1000 || base == 62) {
            let sign = if n.is_negative() { "-" } else { "" };
            let digits: String =
                x.to_radix_be(base).1.iter().map(|&d| symbols[d as usize]).collect();
            assert_eq!(n.to_base(base).unwrap(), format!("{sign}{digits}"));
            assert_eq!(LexInt::from_base(format!("{sign}00{digits}"), base).unwrap(), n);
        }
    }
    for (base, symbol) in (37..).zip(&symbols[37..]) {
        assert!(LexInt::from_base(symbol.to_string(), base).is_err());
    }
    assert!(LexInt::from(1).to_base(63).is_err());
}

#[test]
fn hex_pairs_between_colons() {
    for x in values().into_iter().filter(|x| x.sign() != Sign::Minus) {
        let pairs: Vec<_> = x.to_bytes_be().1.iter().map(|byte| format!("{byte:02x}")).collect();
        assert_eq!(LexInt::from_base(format!("00:{}", pairs.join(":")), 16).unwrap(), lex(&x));
    }
    for text in [":", ":00", "00:", "0:00", "00:0", "00::00", "000:00", "00:0g", "00: 0 0", "00:-1"]
    {
        assert!(LexInt::from_base(text, 16).is_err(), "{text}");
    }
}

#[test]
fn bytes() {
    for x in values() {
        let n = lex(&x);
        for (signed, little_endian) in [(false, false), (false, true), (true, false), (true, true)]
        {
            let layout = ByteLayout { signed, little_endian };
            if x.sign() == Sign::Minus && !signed {
                assert!(matches!(n.to_bytes(None, layout), Err(Error::OutOfRange(_))));
                continue;
            }
            let mut expected = if signed { x.to_signed_bytes_be() } else { x.to_bytes_be().1 };
            if little_endian {
                expected.reverse();
            }
            assert_eq!(n.to_bytes(None, layout).unwrap(), expected);
            for len in [expected.len(), expected.len() + 1, expected.len() + 17] {
                let padded = n.to_bytes(Some(len), layout).unwrap();
                assert_eq!(
                    (padded.len(), LexInt::from_bytes(&padded, layout).unwrap()),
                    (len, n.clone())
                );
            }
            assert_eq!(n.to_bytes(Some(expected.len() - 1), layout).is_ok(), n.is_zero());
        }
    }
}

#[test]
fn wrapped_digits_are_read_in_any_base() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..3000 {
        let (base, len) = ([2, 10, 16, 36, 62][rng.usize(..5)], rng.usize(1..200));
        let n = lex(&(random(&mut rng, len) * if rng.bool() { 1 } else { -1 }));
        let signed = n.to_base(base).unwrap();
        let digits = signed.trim_start_matches('-');
        let (in_blocks, from_the_end) = (rng.bool(), rng.bool());
        let width = if in_blocks { 2 << rng.usize(..4) } else { rng.usize(2..80) };
        // A program that wraps lines counts the sign too.
        let counted = if !in_blocks && !from_the_end && rng.bool() { &signed } else { digits };
        let pieces: Vec<_> = match from_the_end {
            true => counted.as_bytes().rchunks(width).rev().collect(),
            false => counted.as_bytes().chunks(width).collect(),
        };
        let gaps = ["\n", "\r\n", "\\\n", " \\\r\n\t", " \n   ", " ", " ", "  ", "\t"];
        let mut text = signed[..signed.len() - counted.len()].to_owned();
        for (i, piece) in pieces.iter().enumerate() {
            text += if i == 0 { "" } else { gaps[rng.usize(..if in_blocks { 9 } else { 5 })] };
            text += std::str::from_utf8(piece).unwrap();
        }
        assert_eq!(LexInt::from_base(&text, base), Ok(n), "{text:?}");
    }
}

#[test]
fn uneven_pieces_are_refused() {
    for (text, wanted) in [
        ("1 2 3", Cause::Character(' ')),
        ("123 456", Cause::Character(' ')),
        ("12 3456 78", Cause::Character(' ')),
        ("1234 56 7890", Cause::Character(' ')),
        ("12 34 567", Cause::Character(' ')),
        ("7\n11\n101\n1009", Cause::Character('\n')),
        ("123\n45\n678", Cause::Character('\n')),
        ("1\n234\n56", Cause::Character('\n')),
        ("12\n\n34", Cause::Character('\n')),
        ("12\\34", Cause::Character('\\')),
        ("12 \\", Cause::Character('\\')),
        ("12 3g", Cause::Character('g')),
        ("12 -34", Cause::Character('-')),
        ("- 12", Cause::Character(' ')),
    ] {
        assert_eq!(cause(LexInt::from_base(text, 16)), wanted, "{text:?}");
    }
}
