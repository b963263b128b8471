//! Abbreviations, scaled amounts, quotients and alphabets.

use lexint::format::abbreviated;
use lexint::{Cause, Error, LexInt};
use num_bigint::{BigInt, Sign};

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

#[test]
fn ratios_round_a_half_away_from_zero() {
    let mut values = of_lengths(31, [1, 1, 2, 5, 16, 17, 33, 80, 200]);
    values.extend([
        pow(10, 0),
        -pow(10, 3),
        pow(10, 16),
        pow(10, 18),
        pow(10, 18) + 1,
        2 * pow(10, 18),
    ]);
    for_pairs(&values, |a, b, x, y| {
        for places in [-40, -1, 0, 3, 16, 250i32] {
            if y.is_zero() {
                assert_eq!(x.ratio(y, places), Err(lexint::Error::DivisionByZero));
                continue;
            }
            let scale = |n: &BigInt, places: i32| n * pow(10, places.max(0) as usize);
            let doubled = 2 * scale(a, places) / scale(b, -places);
            let half = if doubled < BigInt::ZERO { -1 } else { 1 };
            assert_eq!(x.ratio(y, places), Ok(lex(&((doubled + half) / 2))), "{a} {b} {places}");
        }
    });
}

#[test]
fn a_quotient_is_whole_only_if_it_is_exact() {
    let fixed = |units: &BigInt, places| lexint::Fixed { units: lex(units), places };
    for divisor in of_lengths(32, [1, 3, 16, 19, 40, 900, 1200]) {
        if divisor.magnitude().bits() < 2 {
            continue;
        }
        for multiple in of_lengths(33, [1, 20, 70]) {
            for (offset, places) in [(0, 0), (1, 0), (-1, 0), (0, 30), (1, 30), (-1, 30)] {
                let dividend = &multiple * &divisor * pow(10, places) + offset;
                let Some(quotient) =
                    fixed(&dividend, places).quotient(&fixed(&divisor, 0)).unwrap()
                else {
                    assert!(offset != 0 && divisor.to_string().len() > 1000);
                    continue;
                };
                let whole = lex(&(&multiple * pow(10, quotient.places)));
                let sign = offset * if divisor < BigInt::ZERO { -1 } else { 1 };
                assert_eq!(quotient.units.cmp(&whole), sign.cmp(&0), "{dividend} / {divisor}");
            }
        }
    }
}

#[test]
fn a_shift_gives_the_quotient_by_a_power_of_ten() {
    let mut values = of_lengths(34, (1..30).chain([78, 500]));
    values
        .extend((0..9).flat_map(|zeros| [pow(10, zeros), pow(10, zeros) - 1, -pow(10, zeros) - 1]));
    for (n, zeros) in values.iter().flat_map(|n| (0..24).chain([500]).map(move |zeros| (n, zeros)))
    {
        let (digits, divisor) = (n.to_string(), pow(10, zeros));
        let digits = lexint::format::text::plain(digits.as_bytes()).unwrap();
        let shift = lexint::Fixed::shift_for(digits, divisor.to_string().as_bytes());
        let quotient =
            lexint::Fixed::from(lex(n)).quotient(&lex(&divisor).into()).unwrap().unwrap();
        assert_eq!(shift, Some((zeros, quotient.places)));
        assert_eq!(quotient.units, lex(&(n * pow(10, quotient.places - zeros))));
    }
}
