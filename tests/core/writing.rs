//! Abbreviations, scaled amounts and alphabets.

use lexint::format::abbreviated;
use lexint::{Cause, Error, LexInt};
use num_bigint::Sign;

use crate::samples::*;

const BITCOIN: &str = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

#[test]
fn an_abbreviation_shows_both_ends() {
    for n in of_lengths(1, 1..=40) {
        let (all, sign) =
            (n.magnitude().to_string(), if n.sign() == Sign::Minus { "-" } else { "" });
        for digits in [1, 2, 10, 13, usize::MAX] {
            let expected = match all.len() {
                len if len.div_ceil(3) <= digits => n.to_string(),
                len => {
                    format!("{sign}{}...{} ({len} digits)", &all[..digits], &all[len - digits..])
                }
            };
            assert_eq!(abbreviated::format(&lex(&n), digits), Ok(expected));
        }
    }
    assert!(matches!(abbreviated::format(&int(1), 0), Err(Error::Argument(_))));
}

#[test]
fn scaling_is_exact_and_has_an_inverse() {
    for n in mixed(2) {
        for places in [1, 2, 16, 18, 78, 200] {
            let (unit, sign) = (pow(10, places), if n.sign() == Sign::Minus { "-" } else { "" });
            let (whole, fraction) =
                (n.magnitude() / unit.magnitude(), n.magnitude() % unit.magnitude());
            let text = format!("{sign}{whole}.{fraction:0places$}");
            let (value, places) = (lex(&n), places as i32);
            assert_eq!(value.scale(places).as_ref(), Ok(&text));
            assert_eq!(LexInt::unscale(&text, places).as_ref(), Ok(&value));
            assert_eq!(cause(LexInt::unscale(text + "1", places)), Cause::Fraction);
            assert_eq!(value.scale(-places), Ok((&n * &unit).to_string()));
            assert_eq!(LexInt::unscale((&n * unit).to_string(), -places), Ok(value));
        }
    }
    assert!(too_large(int(1).scale(i32::MAX)) && too_large(int(1).scale(i32::MIN)));
    assert!(too_large(LexInt::unscale("1", i32::MAX)));
    assert_eq!(cause(LexInt::unscale("1", i32::MIN)), Cause::Fraction);
}

#[test]
fn alphabets_agree_with_num_bigint() {
    for n in mixed(3).iter().filter(|n| n.sign() != Sign::Minus) {
        for alphabet in ["01", "ba", "TGCA", "-_ ", "〇一二三四五六七八九", "aé€😀", BITCOIN]
        {
            let symbols: Vec<_> = alphabet.chars().collect();
            let digits = n.to_radix_be(symbols.len() as u32).1;
            let text: String = digits.iter().map(|&digit| symbols[usize::from(digit)]).collect();
            assert_eq!(lex(n).to_alphabet(alphabet).as_ref(), Ok(&text));
            assert_eq!(
                LexInt::from_alphabet(&format!("{}{text}", symbols[0]), alphabet),
                Ok(lex(n))
            );
        }
    }
    assert_eq!(LexInt::from_alphabet("Ldp", BITCOIN), Ok(int(66_051)));
    assert_eq!(cause(LexInt::from_alphabet("L0p", BITCOIN)), Cause::Character('0'));
    assert_eq!(cause(LexInt::from_alphabet("", BITCOIN)), Cause::NoDigits);
    for (n, alphabet) in [(1, ""), (1, "é"), (1, "aba"), (-1, "ab")] {
        assert!(matches!(int(n).to_alphabet(alphabet), Err(Error::Argument(_))), "{alphabet}");
    }
}
