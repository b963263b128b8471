//! What is computed in binary words, on both sides of each size at which the method changes.

use fastrand::Rng;
use lexint::{Cause, LexInt};
use num_bigint::{BigInt, Sign};
use num_integer::Integer;

use crate::samples::*;

/// A positive value of `words` words, many of them all zeros, all ones or nearly so.
fn ragged(rng: &mut Rng, words: usize) -> BigInt {
    let edges = [0, 1, 1 << 63, u64::MAX - 1, u64::MAX];
    let mut word = || if rng.bool() { rng.u64(..) } else { edges[rng.usize(..edges.len())] };
    (1..words).fold(word().max(1).into(), |n, _| (n << 64) + word())
}

/// The Jacobi symbol by the textbook's rules, for a positive odd `b`.
fn jacobi(a: &BigInt, b: &BigInt) -> i32 {
    let (mut a, mut b, mut symbol) = (a.mod_floor(b), b.clone(), 1);
    while let Some(twos) = a.trailing_zeros() {
        a >>= twos;
        if (twos % 2 == 1 && b.bit(1) != b.bit(2)) != (a.bit(1) && b.bit(1)) {
            symbol = -symbol;
        }
        (a, b) = (b % &a, a);
    }
    if b.bits() == 1 { symbol } else { 0 }
}

#[test]
fn divisors_inverses_and_symbols() {
    let mut rng = Rng::with_seed(1);
    for round in 0..6000 {
        let longest = if round % 100 == 0 { 70 } else { 6 };
        let [x, other, small] = [longest, longest, 2].map(|most| {
            let words = rng.usize(1..=most);
            ragged(&mut rng, words)
        });
        // Unrelated values, values that share their top words, and a shared factor.
        let (x, y) = match round % 4 {
            0 => (&x + small, x),
            1 => (x * &small, other * small),
            _ => (x, other),
        };
        let x = if rng.bool() { -x } else { x };
        let (a, b) = (lex(&x), lex(&y));
        assert_eq!(a.gcd(&b).unwrap(), lex(&x.gcd(&y)), "{x} {y}");
        assert_eq!(a.inv_mod(&b).unwrap(), x.mod_floor(&y).modinv(&y).map(|n| lex(&n)), "{x} {y}");
        let odd = y | BigInt::from(1);
        assert_eq!(a.kronecker(&lex(&odd)).unwrap(), jacobi(&x, &odd), "{x} {odd}");
    }
}

#[test]
fn where_the_half_gcd_takes_over() {
    let mut rng = Rng::with_seed(2);
    for digits in [32_000, 32_001] {
        let factor = random(&mut rng, 40);
        let [x, y] = [(); 2].map(|()| random(&mut rng, digits) / &factor * &factor);
        let gcd = x.gcd(&y);
        assert_eq!(lex(&x).gcd(&lex(&y)).unwrap(), lex(&gcd));
        assert_eq!(lex(&x).inv_mod(&lex(&y)).unwrap(), None);
        for modulus in [1, 2].map(|step| &y + BigInt::from(step)) {
            let unit = &x / x.gcd(&modulus).pow(9).gcd(&x);
            let inverse = BigInt::from(lex(&unit).inv_mod(&lex(&modulus)).unwrap().unwrap());
            assert!(inverse.sign() == Sign::Plus && inverse < modulus);
            assert_eq!(unit * inverse % modulus, BigInt::from(1));
        }
    }
}

#[test]
fn powers_for_each_length_of_modulus() {
    let mut rng = Rng::with_seed(3);
    let check = |x: &BigInt, e: &BigInt, m: &BigInt| {
        assert_eq!(lex(x).pow_mod(&lex(e), &lex(m)).unwrap(), lex(&x.modpow(e, m)), "{x} {e} {m}");
    };
    for words in 1..=10 {
        for round in 0..150 {
            let [x, e, m] = [words, 1 + round % 3, words].map(|words| ragged(&mut rng, words));
            check(&x, &e, &m);
            check(&(&m - 1), &(round % 40).into(), &m);
        }
        // The fullest modulus for a number of 60-bit digits, and one bit more.
        for full in [2, 1].map(|spare| pow(2, 60 * words - spare) - 1u8) {
            check(&(&full - 2u8), &full, &full);
        }
        check(&pow(3, words), &40.into(), &pow(3, 37 * words));
    }
    check(&pow(3, 99), &pow(3, 99), &1.into());
    // The longest exponents that go uninterrupted, and one limb more.
    for (digits, exponent_digits) in [(78, 150_000), (1600, 960)] {
        for longer in [0, 1] {
            let [x, e, m] = [digits, exponent_digits + longer, digits].map(|n| random(&mut rng, n));
            check(&x, &e, &(m | BigInt::from(1)));
        }
    }
}

/// The Lucas test moves to decimal limbs past 928 digits.
#[test]
fn long_primes_and_pseudoprimes() {
    // Every composite Mersenne number passes the test to base 2, and so reaches the Lucas test.
    for (p, prime) in
        [(2281, true), (3067, false), (3079, false), (3089, false), (3109, false), (3217, true)]
    {
        assert_eq!(lex(&(pow(2, p) - 1)).is_prime().unwrap(), prime, "{p}");
    }
    // Wagstaff primes, for which the Lucas sequence takes a step for nearly every bit.
    for p in [2617, 3539] {
        assert!(lex(&((pow(2, p) + 1) / 3)).is_prime().unwrap(), "{p}");
    }
}

/// The root is direct up to 1,024 digits, and its division takes a reciprocal from 16,300.
#[test]
fn square_roots() {
    let lengths = (1..100).chain(505..560).chain([1000, 1030, 2100, 8100, 8200, 20_000]);
    for x in of_lengths(4, lengths).iter().filter(|x| x.sign() == Sign::Plus) {
        let square = x * x;
        for n in [&square - 1u8, &square + x, &square + x + x, square] {
            assert_eq!(lex(&n).sqrt().unwrap(), lex(&n.sqrt()));
        }
    }
}

/// A right shift divides by a power of two past 512 bits.
#[test]
fn right_shifts() {
    for x in [of_lengths(5, [78, 80, 81, 200]), vec![-pow(2, 600), -pow(2, 96)]].concat() {
        for count in [1, 62, 63, 64, 96, 126, 127, 511, 512, 513] {
            assert_eq!(lex(&x).shift_right(&count.into()).unwrap(), lex(&(&x >> count)));
        }
    }
}

#[test]
fn hex_takes_each_digit_and_no_other_byte() {
    for (byte, at) in (0..=255).flat_map(|byte| (1..34).map(move |at| (byte, at))) {
        let mut text = [b'7'; 35];
        text[at] = byte;
        let read = LexInt::from_base(text, 16);
        if byte.is_ascii_hexdigit() {
            assert_eq!(read.unwrap(), lex(&BigInt::parse_bytes(&text, 16).unwrap()));
        } else if byte.is_ascii() {
            assert_eq!(cause(read), Cause::Character(byte.into()));
        } else {
            assert_eq!(cause(read), Cause::Byte(byte));
        }
    }
}
