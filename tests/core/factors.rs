use fastrand::Rng;
use lexint::{Error, LexInt};
use num_bigint::{BigInt, Sign};

use crate::samples::*;

/// Checks all that the result promises, but for a rest's lack of small primes, and returns its text.
fn checked(n: &BigInt, bound: u64) -> String {
    let (value, word_end) = (lex(n), lex(&pow(2, 64)));
    let factors = value.factor(bound).unwrap();
    let powers = factors.iter().map(|row| BigInt::from(&row.factor).pow(row.exponent as u32));
    assert_eq!(powers.product::<BigInt>(), *n);
    assert!(factors.is_sorted_by(|a, b| a.factor < b.factor), "{n}");
    for (i, row) in factors.iter().enumerate() {
        let tested = (row.factor.digit_count() <= 1000).then(|| row.factor.is_prime().unwrap());
        assert_eq!(row.is_prime, tested, "{n}");
        if row.factor >= word_end {
            assert_eq!((i + 1, row.exponent), (factors.len(), 1), "{n}");
        } else {
            assert!(row.exponent > 0 && (tested == Some(true) || row.factor == int(-1)), "{n}");
        }
    }
    let text = value.format_factors(bound).unwrap();
    assert_eq!(LexInt::eval(&text), Ok(value), "{text}");
    text
}

#[test]
fn a_rest_has_no_prime_up_to_the_bound() {
    let values = mixed(1).into_iter().chain(of_lengths(2, [250, 260, 1000, 1100, 5000]));
    for n in values.filter(|n| n.sign() != Sign::NoSign) {
        for bound in [0, 2, 1000] {
            checked(&n, bound);
            let last = lex(&n).factor(bound).unwrap().pop().map(|row| BigInt::from(row.factor));
            if let Some(rest) = last.filter(|rest| rest.bits() > 64) {
                assert!((2..=bound).all(|d| &rest % d != BigInt::ZERO), "{n}");
            }
        }
    }
}

#[test]
fn products_of_known_primes_come_apart() {
    let (mut rng, large) = (Rng::with_seed(3), pow(2, 89) - 1);
    for round in 0..120 {
        let (mut p, mut n, mut parts) = (int(1), BigInt::from(1), Vec::new());
        let (gap, most) = [(1, 3), (1, 300), (40, 9), (20_000, 2), (20_000, 40)][round % 5];
        for _ in 0..rng.usize(1..48) {
            p = (p + LexInt::from(rng.u32(..gap))).next_prime().unwrap();
            let exponent = rng.u32(1..=most);
            n *= BigInt::from(&p).pow(exponent);
            parts.push(if exponent == 1 { p.to_string() } else { format!("{p}^{exponent}") });
        }
        let text = parts.join(" * ");
        assert_eq!(checked(&-&n, 1_000_000), format!("-{text}"));
        if round % 7 == 0 {
            assert_eq!(checked(&(n * &large), 1_000_000), format!("{text} * {large}"));
        }
    }
}

#[test]
fn words_are_split_completely() {
    let mut rng = Rng::with_seed(4);
    let near_the_end = (0..200).map(|i| u64::MAX - i);
    for n in (1..3000).chain(near_the_end).chain((0..300).map(|_| rng.u64(1..))) {
        checked(&n.into(), 0);
    }
    for bits in 8..32 {
        for _ in 0..12 {
            let mut prime =
                || LexInt::from(rng.u32(1 << bits >> 1..1 << bits)).next_prime().unwrap();
            let [p, q] = [prime(), prime()].map(BigInt::from);
            checked(&(&p * q), 0);
            let exponent = 64 / p.bits() as u32;
            assert_eq!(checked(&p.pow(2), 0), format!("{p}^2"));
            assert_eq!(checked(&p.pow(exponent), 0), format!("{p}^{exponent}"));
        }
    }
}

#[test]
fn next_to_the_bound_and_to_a_word() {
    for (expression, bound, text) in [
        ("1", 9, "1"),
        ("-1", 9, "-1"),
        ("-720", 9, "-2^4 * 3^2 * 5"),
        ("999983^4", 999_983, "999983^4"),
        ("999983^4", 999_982, "(999932001733980348083521)"),
        ("999983^3", 2, "999983^3"),
        ("999983 * 1000003^4", 1_000_000, "999983 * (1000012000054000108000081)"),
        ("999983 * 1000003^4", 1_000_003, "999983 * 1000003^4"),
        ("65521^5 * 65537^5", 65_537, "65521^5 * 65537^5"),
        ("4294967291^2 * 2^70", 2, "2^70 * 4294967291^2"),
        ("4294967311^2", 1000, "(18446744202558570721)"),
        ("2^64 - 1", 0, "3 * 5 * 17 * 257 * 641 * 65537 * 6700417"),
        ("-2^64", 1, "-(18446744073709551616)"),
        ("2^64 + 1", 274_176, "(18446744073709551617)"),
        ("2^64 + 1", 274_177, "274177 * 67280421310721"),
        ("2^64 + 13", 1000, "18446744073709551629"),
    ] {
        assert_eq!(checked(&LexInt::eval(expression).unwrap().into(), bound), text);
    }
    assert!(matches!(int(0).factor(9), Err(Error::Argument(_))));
    assert!(matches!(int(6).factor(1_000_000_001), Err(Error::Argument(_))));
}

#[test]
fn long_values() {
    let factorial = BigInt::from(int(4000).factorial().unwrap());
    let text = checked(&factorial, 1_000_000);
    assert!(text.starts_with("2^3994 * 3^1996 * 5^999 * ") && text.ends_with(" * 3967 * 3989"));
    // A prime of 1,332 digits is not tested.
    let rest = pow(2, 4423) - 1;
    let n = factorial * pow(999_983, 700) * &rest;
    assert_eq!(checked(&n, 1_000_000), format!("{text} * 999983^700 * ({rest})"));
}

#[test]
fn valuations_of_long_values() {
    let mut rng = Rng::with_seed(5);
    for factor in
        [2, -2, 3, 4, 5, 10, 20, 65_536, 131_072, 999_983, 10i64.pow(16) - 1, 10i64.pow(16)]
    {
        for count in [0, 1, 15, 16, 17, 40, 63, 64, 65, 255, 256, 257, 1030] {
            for digits in [1, 900] {
                let n = (random(&mut rng, digits) * factor + 1) * BigInt::from(factor).pow(count);
                assert_eq!(lex(&n).valuation(&factor.into()), Ok(count.into()), "{factor}^{count}");
            }
        }
    }
    assert_eq!(lex(&(pow(10, 500) * 8)).valuation(&int(2)), Ok(503));
}
