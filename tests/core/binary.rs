//! Number theory and bits, on both sides of each size at which the method changes.

use std::cell::Cell;

use fastrand::Rng;
use lexint::Error;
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

/// The pair whose quotients in Euclid's algorithm are drawn from `draw`, up to a length.
fn with_quotients(digits: usize, mut draw: impl FnMut() -> BigInt) -> (BigInt, BigInt) {
    let (mut x, mut y) = (BigInt::from(1), BigInt::ZERO);
    while (x.bits() as f64) < digits as f64 * std::f64::consts::LOG2_10 {
        (x, y) = (draw() * &x + y, x);
    }
    (x, y)
}

/// Stein's algorithm ends at 416 digits and recursion starts at 8,177. Without vectors, both are at 16,001.
#[test]
fn euclid_with_every_kind_of_quotient() {
    let mut rng = Rng::with_seed(6);
    let short = (20..700).step_by(13);
    for digits in short.chain([416, 417, 8000, 8001, 8200, 16_000, 16_001]) {
        let mut pairs = vec![with_quotients(digits, || 1.into())];
        // Quotients around what a word and a limb of leading bits can decide, and far past it.
        for (bits, rarity) in [(36, 1), (70, 20), (digits / 2, 200)] {
            pairs.push(with_quotients(digits, || match rng.usize(..rarity) {
                0 => pow(2, rng.usize(1..=bits)) - rng.u8(..2),
                _ => rng.u8(1..5).into(),
            }));
        }
        let mut limbs = || {
            let edges = [0, 0, 1, 5_000_000_000_000_000, 9_999_999_999_999_999u64];
            (0..digits / 16).fold(BigInt::from(1), |n, _| n * pow(10, 16) + edges[rng.usize(..5)])
        };
        pairs.extend([(limbs(), limbs()), (pow(10, digits) - 1, pow(10, digits * 2 / 3) - 1)]);
        pairs.push((random(&mut rng, digits), random(&mut rng, digits)));
        let factor = random(&mut rng, digits / 3);
        pairs.push((&pairs[1].0 / &factor * &factor, &pairs[1].1 / &factor * factor));
        for (x, y) in pairs.iter().flat_map(|(x, y)| [(x, y), (y, x)]) {
            let (a, b, gcd) = (lex(x), lex(y), x.gcd(y));
            assert_eq!(a.gcd(&b).unwrap(), lex(&gcd), "{x} {y}");
            match a.inv_mod(&b).unwrap().map(BigInt::from) {
                Some(inverse) => assert!(inverse < *y && (inverse * x - 1u8).is_multiple_of(y)),
                None => assert!(gcd.bits() > 1),
            }
            let odd = y | BigInt::from(1);
            assert_eq!(a.kronecker(&lex(&odd)).unwrap(), jacobi(x, &odd), "{x} {odd}");
        }
    }
}

#[test]
fn the_half_gcd_recurses() {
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
        check(&pow(3, words), &40.into(), &pow(3, 37 * words));
    }
    // The fullest modulus for a number of digits, and one bit more, for each width of digit. All ones
    // make the longest chains of carries.
    let vectors = (1..=17).flat_map(|vectors| [8 * vectors - 1, 8 * vectors]).chain([5, 6, 512]);
    let fullest = (1..=9).map(|len| 60 * len).chain([10, 11, 256].map(|len| 59 * len));
    for bits in fullest.chain(vectors.map(|len| 52 * len)).flat_map(|bits| [bits - 4, bits - 3]) {
        let (full, e) = (pow(2, bits) - 1u8, ragged(&mut rng, 1) | pow(2, 20));
        check(&(&full - 2u8), &e, &full);
        check(&(pow(2, bits - 1) - 1u8), &e, &full);
        let [x, low] = [(); 2].map(|()| ragged(&mut rng, bits / 64 + 1) % pow(2, bits - 2));
        check(&x, &e, &(full - 2 * low));
    }
    // Either side of what two registers take.
    for m in [pow(2, 126) - 1, pow(2, 126) + 1, pow(2, 125) + 1, pow(10, 38) - 1] {
        for x in [&m - 1, pow(10, 38) - 2, ragged(&mut rng, 2) >> 2] {
            check(&x, &(pow(10, 38) - 1), &m);
        }
    }
    // Each width of window.
    for bits in [3, 4, 7, 8, 23, 24, 79, 80, 239, 240, 671, 672] {
        let [x, m] = [3, 3].map(|words| ragged(&mut rng, words) | BigInt::from(1));
        for e in [pow(2, bits - 1), pow(2, bits) - 1, pow(2, bits - 1) + &x % pow(2, bits - 1)] {
            check(&x, &e, &m);
        }
    }
    check(&pow(3, 99), &pow(3, 99), &1.into());
    // The longest exponents that go uninterrupted for an even modulus, and one limb more.
    for (digits, exponent_digits) in [(78, 150_000), (384, 16_656)] {
        for longer in [0, 1] {
            let [x, e, m] = [digits, exponent_digits + longer, digits].map(|n| random(&mut rng, n));
            check(&x, &e, &(&m | BigInt::from(1)));
            check(&x, &e, &(m >> 16 << 16));
        }
    }
    // An even modulus is split if it has few twos.
    for digits in [13, 17, 39, 200, 617] {
        for twos in [1, 2, 15, 16, 70] {
            let [x, e, m] = [digits, 20, digits].map(|n| random(&mut rng, n));
            let m = (m | BigInt::from(1)) << twos;
            [&x, &(&x + 1)].into_iter().for_each(|x| check(x, &e, &m));
        }
    }
}

#[test]
fn a_long_even_modulus_can_be_cancelled() {
    thread_local!(static POLLS_LEFT: Cell<u32> = const { Cell::new(u32::MAX) });
    // Other tests run on other threads, whose count stays as it is.
    assert!(lexint::set_interrupt_hook(|| match POLLS_LEFT.get() {
        0 => Err(Error::Cancelled),
        left => {
            POLLS_LEFT.set(left - u32::from(left != u32::MAX));
            Ok(())
        }
    }));
    let mut rng = Rng::with_seed(26);
    for digits in [385, 617, 1233] {
        let [x, e, m] = [digits, 500, digits].map(|digits| random(&mut rng, digits));
        let m = (m | BigInt::from(1)) * 2;
        let power = || lex(&x).pow_mod(&lex(&e), &lex(&m));
        POLLS_LEFT.set(200);
        assert_eq!(power(), Err(Error::Cancelled), "{digits}");
        POLLS_LEFT.set(u32::MAX);
        assert_eq!(power(), Ok(lex(&x.modpow(&e, &m))), "{digits}");
    }
}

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

/// The root goes in blocks from 1,521 digits, or else by Newton's method from 4,097.
#[test]
fn square_roots() {
    let lengths = (1..100).chain(750..790).chain([1024, 1025, 2048, 2049, 2100, 8100, 20_000]);
    for x in of_lengths(4, lengths).iter().filter(|x| x.sign() == Sign::Plus) {
        let square = x * x;
        for n in [&square - 1u8, &square + x, &square + x + x, square] {
            assert_eq!(lex(&n).sqrt().unwrap(), lex(&n.sqrt()));
        }
    }
}

/// On the vector unit, Newton's method takes over past 128,000 digits.
#[test]
fn long_square_roots() {
    for digits in [64_000, 64_001] {
        let x = random(&mut Rng::with_seed(8), digits - 1) + pow(10, digits - 1) * 8;
        let (root, square) = (lex(&x), lex(&(&x * &x)));
        assert_eq!((&square - int(1)).sqrt().unwrap(), &root - int(1));
        assert_eq!((&square + &root).sqrt().unwrap(), root);
        assert!(square.is_square().unwrap());
    }
}

/// Each number of Newton's steps, with the root's digits at each place in a limb.
#[test]
fn roots_of_powers_and_their_neighbours() {
    for x in of_lengths(7, (1..135).chain([500, 1500])).iter().filter(|x| x.sign() == Sign::Plus) {
        for degree in [3, 4, 11] {
            let (power, next) = (x.pow(degree), (x + 1u8).pow(degree));
            let gap = &next - &power;
            // The root's fraction is on both sides of where the guard digits settle it.
            let near =
                [400, 600, 1100].map(|parts| [&power + &gap / parts, &next - 1 - &gap / parts]);
            for n in near.into_iter().flatten().chain([&power + &gap / 2, next - 1, power]) {
                assert_eq!(lex(&n).root(&degree.into()).unwrap(), lex(x), "{n} {degree}");
            }
        }
    }
}

#[test]
fn squares_with_many_twos_and_fives() {
    for (twos, fives, odd) in
        (0..20).flat_map(|i| (0..20).flat_map(move |j| (1..60).step_by(2).map(move |k| (i, j, k))))
    {
        let n = pow(2, twos) * pow(5, fives) * pow(7, 30) * odd;
        assert_eq!(lex(&n).is_square().unwrap(), BigInt::sqrt(&n).pow(2) == n, "{n}");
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
        } else if matches!(byte, b'\n' | b'\r') {
            assert_eq!(read, LexInt::from_base([b'7'; 34], 16));
        } else if byte == b':' {
            assert_eq!(cause(read), Cause::ColonGroup);
        } else if byte.is_ascii() {
            assert_eq!(cause(read), Cause::Character(byte.into()));
        } else {
            assert_eq!(cause(read), Cause::Byte(byte));
        }
    }
}
