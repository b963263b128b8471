use fastrand::Rng;
use lexint::format::key;
use lexint::{Error, LexInt, MAX_DIGITS, Medium, Rounding, Short};
use num_bigint::BigInt;
use num_integer::Integer;

use crate::samples::*;

#[test]
fn operators_agree_for_every_sign_and_size() {
    let values = [mixed(1), of_lengths(2, [2100, 4500])].concat();
    for_pairs(&values, |x, y, a, b| {
        assert_eq!(a.cmp(b), x.cmp(y));
        assert_eq!(a + b, lex(&(x + y)));
        assert_eq!(a.clone().into_sum(b.clone()), Ok(a + b));
        assert_eq!(a - b, lex(&(x - y)));
        assert_eq!(a * b, lex(&(x * y)));
        if b.is_zero() {
            return assert_eq!(a.checked_div(b), Err(Error::DivisionByZero));
        }
        assert_eq!((a / b, a % b), (lex(&(x / y)), lex(&(x % y))));
        for (rounding, q) in [(Rounding::Floor, x.div_floor(y)), (Rounding::Ceil, x.div_ceil(y))] {
            assert_eq!(a.div_rem(b, rounding).unwrap(), (lex(&q), lex(&(x - &q * y))));
        }
    });
}

#[test]
fn short_sums_and_products_agree() {
    let values = of_lengths(6, [1, 7, 8, 9, 15, 16, 17, 24, 25, 32, 33, 48, 64, 65, 79, 80, 81]);
    for_pairs(&values, |x, y, a, b| {
        let (keys, fits) = ([a.to_key(), b.to_key()], a.digit_count().max(b.digit_count()) <= 80);
        let [a, b] = keys.each_ref().map(|key| key::view(key.as_bytes()));
        for (result, expected) in [(Short::sum(a, b), x + y), (Short::product(a, b), x * y)] {
            assert_eq!(result.map(key_of), fits.then(|| lex(&expected).to_key()), "{x} {y}");
        }
    });
}

#[test]
fn short_quotients_and_bits_agree_where_they_answer() {
    let values = [mixed(7), of_lengths(8, [2, 3, 35, 48, 49, 79, 80, 81, 156, 160, 161])].concat();
    let values = [values, [96, 126, 256, 257].map(BigInt::from).to_vec()].concat();
    let mut answered = [0; 5];
    for_pairs(&values, |x, y, a, b| {
        let keys = [a.to_key(), b.to_key()];
        let [a, b] = keys.each_ref().map(|key| key::view(key.as_bytes()));
        let cases: [(_, &dyn Fn() -> BigInt); 5] = [
            (Short::quotient(a, b), &|| x / y),
            (Short::remainder(a, b), &|| x % y),
            (Short::shifted_right(a, b), &|| x >> u64::try_from(y).unwrap()),
            (Short::bitwise(a, b, |x, y| x & y), &|| x & y),
            (Short::bitwise(a, b, |x, y| x | y), &|| x | y),
        ];
        for ((result, expected), count) in cases.into_iter().zip(&mut answered) {
            let Some(n) = result else { continue };
            assert_eq!(key_of(n), lex(&expected()).to_key(), "{x} {y}");
            *count += 1;
        }
    });
    assert!(answered.iter().all(|&count| count > 1000), "{answered:?}");
}

#[test]
fn results_on_the_stack_agree_where_they_answer() {
    let lengths = [1, 2, 16, 17, 19, 20, 33, 49, 65, 81, 112, 113, 128, 129, 165, 248, 256, 257];
    let values = of_lengths(9, lengths.into_iter().chain([300, 496, 497, 511, 512, 513]));
    let values = [values, (2..8).chain([31, 248, 496]).map(BigInt::from).collect()].concat();
    let mut answered = [0; 4];
    for_pairs(&values, |x, y, a, b| {
        let keys = [a.to_key(), b.to_key()];
        let [a, b] = keys.each_ref().map(|key| key::view(key.as_bytes()));
        let mut results = [(); 4].map(|()| Medium::default());
        let cases: [(_, &dyn Fn() -> BigInt); 4] = [
            (results[0].product(a, b), &|| x * y),
            (results[1].power(a, b), &|| x.pow(y.try_into().unwrap())),
            (results[2].quotient(a, b), &|| x / y),
            (x == y && results[3].square_root(a), &|| x.sqrt()),
        ];
        for (((found, expected), n), count) in cases.into_iter().zip(results).zip(&mut answered) {
            if found {
                assert_eq!(key_of(n), lex(&expected()).to_key(), "{x} {y}");
                *count += 1;
            }
        }
    });
    assert!(answered.iter().all(|&count| count > 30), "{answered:?}");
}

#[test]
fn digits_become_limbs_and_back_at_each_length() {
    for x in of_lengths(10, 100..420) {
        let n = LexInt::from_key(lex(&x).to_key()).unwrap();
        assert_eq!((BigInt::from(&n), n.to_string()), (x.clone(), x.to_string()));
    }
    // Every value of each group of four digits.
    let groups: String = (1..10_000).map(|n| format!("{n:04}").repeat(4)).collect();
    assert_eq!(groups.parse::<LexInt>().unwrap().to_string(), groups[3..]);
}

#[test]
fn long_operands() {
    let mut rng = Rng::with_seed(3);
    for (m, n) in [(60_000, 50_000), (90_000, 2_500), (90_000, 88_000), (70_000, 20)] {
        let (x, y) = (random(&mut rng, m), -random(&mut rng, n));
        assert_eq!(lex(&x) * lex(&y), lex(&(&x * &y)));
        assert_eq!(
            lex(&x).div_rem(&lex(&y), Rounding::Trunc).unwrap(),
            (lex(&(&x / &y)), lex(&(x % y)))
        );
    }
}

#[test]
fn powers() {
    for x in of_lengths(4, [1, 2, 16, 17, 40]) {
        for exponent in [0, 1, 2, 3, 64, 255] {
            assert_eq!(lex(&x).pow(&exponent.into()).unwrap(), lex(&x.pow(exponent)));
        }
    }
    let huge = lex(&(pow(10, 30) + 1));
    assert_eq!(int(-1).pow(&-&huge), Ok(int(-1)));
    assert_eq!(int(0).pow(&huge), Ok(int(0)));
    assert_eq!(int(0).pow(&int(-1)), Err(Error::DivisionByZero));
    assert!(matches!(int(2).pow(&int(-1)), Err(Error::Argument(_))));
    assert!(too_large(int(2).pow(&huge)) && too_large(int(2).pow(&int(332_192_810))));
}

#[test]
fn the_limit_is_exact() {
    assert!(too_large(int(10).pow(&MAX_DIGITS.into())));
    let top = int(10).pow(&(MAX_DIGITS - 1).into()).unwrap();
    let nines = &top * int(9) + (&top - int(1));
    assert_eq!(nines.digit_count(), MAX_DIGITS);
    assert!(too_large(nines.checked_add(&int(1))) && too_large(nines.checked_not()));
    assert!(too_large(top.checked_mul(&int(10))) && too_large((-nines).checked_sub(&int(1))));
}

#[test]
fn random_values_are_uniform_and_reach_both_bounds() {
    let mut rng = Rng::with_seed(5);
    for (low, step) in [(int(-2), int(1)), (lex(&-pow(10, 40)), lex(&(pow(10, 32) / 4)))] {
        let high = &low + &step * int(5) - int(1);
        let mut counts = [0; 5];
        for _ in 0..10_000 {
            let n = LexInt::random(&low, &high, || rng.u64(..)).unwrap();
            assert!(low <= n && n <= high);
            counts[usize::try_from(&((n - &low) / &step)).unwrap()] += 1;
        }
        assert!(counts.iter().all(|count| (1850..2150).contains(count)), "{counts:?}");
    }
    let only = lex(&BigInt::from(7));
    assert_eq!(LexInt::random(&only, &only, || 0), Ok(int(7)));
}

/// Sums from digits to digits, with each sign and mask, and carries that run far.
#[test]
fn sums_of_digits() {
    let mut values = of_lengths(11, [1, 7, 8, 9, 15, 16, 17, 23, 24, 25, 31, 32, 33, 81, 200, 201]);
    // Their sums with powers of ten and nines carry or borrow through all but the leading digits.
    values.extend(
        [20, 33, 200]
            .into_iter()
            .flat_map(|len| [pow(10, len) * 5 - 1, pow(10, len) * -3, pow(10, len) * 5]),
    );
    let (mut long, mut answered) = (0, 0);
    for_pairs(&values, |x, y, a, b| {
        let keys = [a, b].map(LexInt::to_key);
        let [a, b] = keys.each_ref().map(|key| lexint::format::key::view(key.as_bytes()));
        for (b, expected) in [(b, x + y), (b.with_sign(y.sign() != num_bigint::Sign::Minus), x - y)]
        {
            long += usize::from(x.bits().max(y.bits()) > 54);
            if let Some(sum) = lexint::DigitSum::new(a, b) {
                assert_eq!(key_of(sum), lex(&expected).to_key(), "{x} and {y}");
                answered += 1;
            }
        }
    });
    assert!(2 * answered > long, "{answered} of {long}");
}
