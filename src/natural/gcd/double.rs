//! GCD, Jacobi symbol and inverse for values that fit a *double* word, `u128`.

use std::hint::select_unpredictable;

/// Repeats a step of Stein's algorithm on two odd values while `$more` holds. Bit 1 of `$symbol` counts
/// the changes of the symbol's sign.
macro_rules! steps {
    ($a:ident, $b:ident, $symbol:ident, $more:expr) => {
        while $a != $b && $more {
            let (difference, less) = $a.overflowing_sub($b);
            let twos = difference.trailing_zeros();
            // By reciprocity, a swap changes the sign if both are 3 modulo 4.
            $symbol ^= select_unpredictable(less, $a as u64 & $b as u64, 0);
            $b = select_unpredictable(less, $a, $b);
            $a = select_unpredictable(less, difference.wrapping_neg(), difference) >> twos;
            $symbol ^= twos_sign(twos, $b as u64);
        }
    };
}

/// The factor (2 / b) is −1 when bits 1 and 2 of b differ.
#[inline(always)]
pub(super) fn twos_sign(twos: u32, b: u64) -> u64 {
    u64::from(twos) << 1 & (b ^ b >> 1)
}

/// For an odd `b`: the GCD, and whether (a / b) is negative if that is 1.
#[inline(always)]
fn reduce(mut a: u128, mut b: u128) -> (u128, bool) {
    // A step takes off about two bits, too slow for operands of very different lengths.
    if a >> 16 > b {
        a %= b;
    }
    if a == 0 {
        return (b, false);
    }
    let mut symbol = twos_sign(a.trailing_zeros(), b as u64);
    a >>= a.trailing_zeros();
    steps!(a, b, symbol, (a | b) >> 64 != 0);
    if a == b {
        return (b, symbol & 2 != 0);
    }
    let (mut a, mut b) = (a as u64, b as u64);
    steps!(a, b, symbol, true);
    (b.into(), symbol & 2 != 0)
}

/// `b` must not be zero.
pub(crate) fn gcd(a: u128, b: u128) -> u128 {
    let (long, short) = if a > b || a == 0 { (a, b) } else { (b, a) };
    reduce(long, short >> short.trailing_zeros()).0 << (a | b).trailing_zeros()
}

/// The Jacobi symbol (a / b), for an odd `b`.
pub(crate) fn jacobi(a: u128, b: u128) -> i32 {
    match reduce(a, b) {
        (1, negative) => 1 - 2 * i32::from(negative),
        _ => 0,
    }
}

/// The least inverse of `a`, by Euclid's algorithm. The modulus must not be zero.
pub(crate) fn inverse(a: u128, modulus: u128) -> Option<u128> {
    // x and y are congruent to u · a and v · a.
    let (mut x, mut y, mut u, mut v) = (modulus, a % modulus, 0i128, 1i128);
    while x >> 64 != 0 && y != 0 {
        let quotient = x / y;
        (x, y, u, v) = (y, x - quotient * y, v, u - quotient as i128 * v);
    }
    let (mut x, mut y) = (u64::try_from(x).ok()?, y as u64);
    while let Some(quotient) = x.checked_div(y) {
        (x, y, u, v) = (y, x % y, v, u - i128::from(quotient) * v);
    }
    (x == 1).then(|| (if u < 0 { modulus } else { 0 }).wrapping_add_signed(u))
}
