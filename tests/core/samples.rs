//! Values to test with, and the bridge to the oracle.

use fastrand::Rng;
use lexint::format::{Decimal, key};
use lexint::{Cause, Error, LexInt};
use num_bigint::BigInt;

/// Goes through text, so that the conversions under test are not part of the oracle.
pub fn lex(n: &BigInt) -> LexInt {
    n.to_string().parse().unwrap()
}

pub fn key_of(n: impl Decimal) -> String {
    let mut out = vec![0; key::len(&n)];
    key::write(&n, &mut out);
    String::from_utf8(out).unwrap()
}

pub fn int(n: i128) -> LexInt {
    n.into()
}

pub fn pow(base: i32, exponent: usize) -> BigInt {
    BigInt::from(base).pow(exponent as u32)
}

/// A positive value of exactly `digits` digits.
pub fn random(rng: &mut Rng, digits: usize) -> BigInt {
    let text: String =
        (0..digits).map(|i| rng.char(if i == 0 { '1' } else { '0' }..='9')).collect();
    text.parse().unwrap()
}

/// Zero, and for each length its least, greatest and a random value, in both signs. Ascending.
pub fn of_lengths(seed: u64, lengths: impl IntoIterator<Item = usize>) -> Vec<BigInt> {
    let mut rng = Rng::with_seed(seed);
    let edges = |len| [pow(10, len - 1), pow(10, len) - 1, random(&mut rng, len)];
    signed(lengths.into_iter().flat_map(edges))
}

/// Values around the edges of limbs, words and machine integers.
pub fn mixed(seed: u64) -> Vec<BigInt> {
    let binary = [1, 7, 8, 15, 16, 31, 53, 63, 64, 127, 128, 255, 256, 2100];
    let binary =
        binary.into_iter().flat_map(|bits| [pow(2, bits) - 1, pow(2, bits), pow(2, bits) + 1]);
    signed(binary.chain(of_lengths(seed, [1, 8, 16, 17, 19, 32, 33, 38, 39, 78, 176, 177, 700])))
}

fn signed(values: impl Iterator<Item = BigInt>) -> Vec<BigInt> {
    let mut values: Vec<_> = values.flat_map(|n| [-&n, n]).chain([BigInt::ZERO]).collect();
    values.sort();
    values.dedup();
    values
}

pub fn for_pairs(values: &[BigInt], mut check: impl FnMut(&BigInt, &BigInt, &LexInt, &LexInt)) {
    let ours: Vec<_> = values.iter().map(lex).collect();
    for (x, a) in values.iter().zip(&ours) {
        values.iter().zip(&ours).for_each(|(y, b)| check(x, y, a, b));
    }
}

#[track_caller]
pub fn cause(result: lexint::Result<LexInt>) -> Cause {
    match result {
        Err(Error::Syntax(invalid)) => invalid.cause,
        other => panic!("expected a syntax error, got {other:?}"),
    }
}

pub fn too_large<T>(result: lexint::Result<T>) -> bool {
    matches!(result, Err(Error::TooLarge(_)))
}
