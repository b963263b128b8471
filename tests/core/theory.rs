use std::collections::HashSet;

use fastrand::Rng;
use lexint::{Error, LexInt};
use num_bigint::BigInt;
use num_integer::Integer;

use crate::samples::*;

fn check_gcd(x: &BigInt, y: &BigInt, a: &LexInt, b: &LexInt) {
    let (g, s, t) = a.gcd_ext(b).unwrap();
    assert_eq!((&g, a.gcd(b).unwrap()), (&lex(&x.gcd(y)), g.clone()));
    assert_eq!(a * &s + b * t, g);
    assert!(b.is_zero() || s.abs() * int(2) * &g <= b.clone().abs());
    assert_eq!(a.lcm(b).unwrap(), lex(&x.lcm(y)));
    if !b.is_zero() {
        let modulus = BigInt::from(y.magnitude().clone());
        assert_eq!(a.inv_mod(b).unwrap(), x.mod_floor(&modulus).modinv(&modulus).map(|n| lex(&n)));
    }
}

#[test]
fn common_divisors() {
    for_pairs(&mixed(1), check_gcd);
    let mut rng = Rng::with_seed(2);
    let long = [(9000, 9000, 1), (9000, 5000, 2000), (17_000, 15_000, 2000)];
    for (m, n, shared) in [(1450, 1450, 1), (1550, 1540, 30)].into_iter().chain(long) {
        let factor = random(&mut rng, shared);
        let (x, y) = (random(&mut rng, m) * &factor, random(&mut rng, n) * factor);
        check_gcd(&x, &y, &lex(&x), &lex(&y));
    }
    // The longest chain of quotients, and one with huge quotients: gcd(F(m), F(n)) = F(gcd(m, n)).
    let fibonacci = |n| int(n).fibonacci().unwrap();
    for (m, n, g) in [(300_001, 300_000, 1), (300_000, 210_000, 30_000)] {
        assert_eq!(fibonacci(m).gcd(&fibonacci(n)).unwrap(), fibonacci(g));
    }
}

#[test]
fn a_short_negative_has_an_inverse_for_a_modulus_past_the_gcd_limit() {
    let modulus = int(10).pow(&int(10_000_001)).unwrap() + int(1);
    let inverse = int(-3).inv_mod(&modulus).unwrap().unwrap();
    assert_eq!((inverse * int(3) + int(1)) % modulus, int(0));
}

#[test]
fn modular_powers() {
    let mut rng = Rng::with_seed(3);
    for (digits, exponent_digits) in
        [(1, 1), (18, 18), (20, 3), (78, 78), (600, 600), (3000, 300), (13_000, 5), (20, 160_000)]
    {
        for parity in [0, 1] {
            let modulus: BigInt = random(&mut rng, digits) * 2 + parity;
            let (base, exponent) =
                (-random(&mut rng, digits + 5), random(&mut rng, exponent_digits));
            let expected = lex(&base.modpow(&exponent, &modulus));
            assert_eq!(lex(&base).pow_mod(&lex(&exponent), &lex(&-modulus)).unwrap(), expected);
        }
    }
    assert_eq!(int(3).pow_mod(&int(-2), &int(7)), Ok(int(4)));
    assert_eq!(int(5).pow_mod(&int(0), &int(1)), Ok(int(0)));
}

#[test]
fn valuations() {
    for factor in [2, -3, 10, 12, 1_000_000_007] {
        for count in (0..70).chain([255, 256, 1000]) {
            assert_eq!(lex(&(pow(factor, count) * -7)).valuation(&factor.into()), Ok(count as u64));
        }
    }
}

#[test]
fn roots() {
    for x in [mixed(4), of_lengths(5, [23, 24, 25, 26, 5000])].concat() {
        for degree in
            [1, 2, 3, 5, 64, 101, 1001].into_iter().filter(|k| k % 2 == 1 || x >= BigInt::ZERO)
        {
            assert_eq!(
                lex(&x).root(&degree.into()).unwrap(),
                lex(&x.nth_root(degree)),
                "{x} {degree}"
            );
        }
    }
    for x in of_lengths(6, [1, 6, 11, 12, 13, 14, 40, 300]).iter().filter(|x| **x > BigInt::from(2))
    {
        for degree in [2, 3, 7, 97] {
            let (power, k) = (lex(&x.pow(degree)), degree.into());
            assert_eq!(power.root(&k).unwrap(), lex(x));
            assert_eq!((&power - int(1)).root(&k).unwrap(), lex(x) - int(1));
            assert!(power.is_power().unwrap() && !(power + int(1)).is_power().unwrap());
        }
        assert!(lex(&(x * x)).is_square().unwrap() && !lex(&(x * x - 1)).is_square().unwrap());
    }
}

#[test]
fn small_perfect_powers() {
    let powers: HashSet<i128> =
        (-70i128..=70).flat_map(|a| (2..13).map(move |k| a.pow(k))).collect();
    for n in -4500..=4500 {
        assert_eq!(int(n).is_power().unwrap(), powers.contains(&n), "{n}");
        assert_eq!(int(n).is_square().unwrap(), n >= 0 && n.isqrt().pow(2) == n, "{n}");
    }
}

#[test]
fn primality_agrees_with_a_sieve() {
    let mut prime = vec![true; 300_000];
    prime[..2].fill(false);
    for p in 2..600 {
        (p * p..prime.len()).step_by(p).for_each(|multiple| prime[multiple] = false);
    }
    for (n, &expected) in prime.iter().enumerate() {
        assert_eq!(LexInt::from(n).is_prime().unwrap(), expected, "{n}");
    }
    for n in (0..299_000).step_by(97) {
        assert_eq!(
            LexInt::from(n).next_prime().unwrap(),
            (n + 1..).find(|&m| prime[m]).unwrap().into()
        );
    }
    assert!(!int(-7).is_prime().unwrap());
}

#[test]
fn pseudoprimes_are_composite() {
    let strong_to_base_two = [
        2047,
        1_194_649,
        12_327_121,
        25_326_001,
        3_215_031_751,
        2_152_302_898_747,
        3_474_749_660_383,
        341_550_071_728_321,
        3_825_123_056_546_413_051,
        318_665_857_834_031_151_167_461,
        3_317_044_064_679_887_385_961_981,
    ];
    let strong_lucas = [5459, 5777, 10_877, 16_109, 18_971, 161_027, 176_399, 189_419, 324_899];
    assert!(strong_to_base_two.iter().chain(&strong_lucas).all(|&n| !int(n).is_prime().unwrap()));
    // Every composite Mersenne or Fermat number is a strong pseudoprime to base 2.
    let mersenne: Vec<_> =
        (2..1300).filter(|&p| lex(&(pow(2, p) - 1)).is_prime().unwrap()).collect();
    assert_eq!(mersenne, [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279]);
    assert!((5..11).all(|k| !lex(&(pow(2, 1 << k) + 1)).is_prime().unwrap()));
    assert_eq!(lex(&pow(10, 100)).next_prime().unwrap(), lex(&(pow(10, 100) + 267)));
}

#[test]
fn kronecker_follows_its_definition() {
    // Euler's criterion for each odd prime factor, and the rules for 2 and −1.
    let symbol = |a: &BigInt, p: &BigInt| match i8::try_from(p) {
        Ok(-1) => {
            if *a < BigInt::ZERO {
                -1
            } else {
                1
            }
        }
        Ok(2) => [0, 1, 0, -1, 0, -1, 0, 1][usize::try_from(a.mod_floor(&8.into())).unwrap()],
        _ => i32::try_from((a.modpow(&(p / 2), p) + 1) % p).unwrap() - 1,
    };
    let small = [-1, 2, 2, 2, 3, 5, 7, 101].map(BigInt::from);
    let primes = [&small[..], &[pow(2, 61) - 1, pow(2, 127) - 1, pow(10, 100) + 267]].concat();
    let mut rng = Rng::with_seed(7);
    for a in [mixed(8), (-30..30).map(BigInt::from).collect()].concat() {
        for _ in 0..20 {
            let factors: Vec<_> = primes.iter().filter(|_| rng.u8(..3) == 0).collect();
            let expected: i32 = factors.iter().map(|p| symbol(&a, p)).product();
            let n: BigInt = factors.into_iter().product();
            assert_eq!(lex(&a).kronecker(&lex(&n)).unwrap(), expected, "({a}/{n})");
        }
        assert_eq!(lex(&a).kronecker(&int(0)).unwrap(), i32::from(a.bits() == 1));
    }
}

#[test]
fn factorials_and_binomials() {
    let mut factorial = BigInt::from(1);
    for n in 0..1500 {
        factorial *= n.max(1);
        assert_eq!(int(n).factorial().unwrap(), lex(&factorial));
    }
    let tops = (-12..40).chain([1999, 2000, 2001, 25_600]).map(BigInt::from);
    for n in tops.chain([pow(2, 64) - 1, pow(2, 64), -pow(10, 30)]) {
        let mut expected = BigInt::from(1);
        for k in 0..if n.bits() == 11 { 2010 } else { 120 } {
            assert_eq!(lex(&n).binomial(&int(k)).unwrap(), lex(&expected), "{n} {k}");
            expected = expected * (&n - k) / (k + 1);
        }
        assert_eq!(lex(&n).binomial(&int(-1)), Ok(int(0)));
    }
    assert!(too_large(int(14_842_907).factorial()));
    assert!(too_large(int(400_000_000).binomial(&int(200_000_000))));
}

#[test]
fn primorials() {
    let mut primorial = BigInt::from(1);
    // The sieve takes over from the table of primes at 2^16.
    for n in 0..70_000 {
        if n > 1
            && (2..).take_while(|divisor| divisor * divisor <= n).all(|divisor| n % divisor != 0)
        {
            primorial *= n;
        }
        if n < 1000 || (65_520..65_540).contains(&n) || n == 69_999 {
            assert_eq!(int(n).primorial().unwrap(), lex(&primorial), "{n}");
        }
    }
    assert_eq!(LexInt::eval("392113#+1").unwrap().digit_count(), 169_966);
    assert!(matches!(int(-1).primorial(), Err(Error::Argument(_))));
    // The first is so near the limit that only the sum of the primes' logarithms tells.
    for n in [230_300_000, 240_000_000, 1 << 32, 1 << 70] {
        assert!(too_large(int(n).primorial()), "{n}");
    }
}

#[test]
fn fibonacci_and_lucas_follow_their_recurrence() {
    type Sequence = fn(&LexInt) -> lexint::Result<LexInt>;
    for (sequence, first) in [(LexInt::fibonacci as Sequence, 0), (LexInt::lucas, 2)] {
        let term = |n| sequence(&int(n)).unwrap();
        assert_eq!([term(0), term(1)], [int(first), int(1)]);
        assert!((-300..300).chain([50_000]).all(|n| term(n) + term(n + 1) == term(n + 2)));
        assert!(too_large(sequence(&int(-500_000_000))));
    }
}
