//! Montgomery's product on any processor, a column at a time (Comba's method).
//!
//! A multiple of the modulus clears each of the low columns, and the high ones are the result. Each
//! function replaces its first argument, and takes the negated inverse of the modulus's lowest digit.

use crate::natural::{crossed, unrolled, wide_mul};

/// Bits in a digit of the lengths that are compiled one by one.
pub(super) const SHORT_BITS: usize = 60;

/// Bits in a digit of the others, which leave room for a column of 1,024 products.
pub(super) const LONG_BITS: usize = 59;

/// The most digits in a modulus.
const CAPACITY: usize = 256;

pub(super) type Product = fn(&mut [u64], &[u64], &[u64], u64);
pub(super) type Square = fn(&mut [u64], &[u64], u64, u32, u64);

/// Nine digits cover 521 bits, and past that fixed lengths gain little.
pub(super) fn for_length(len: usize) -> Option<(Product, Square)> {
    macro_rules! compiled {
        ($($n:literal)*) => { [$((mul::<$n> as Product, square::<$n> as Square)),*] };
    }
    compiled!(1 2 3 4 5 6 7 8 9).get(len - 1).copied()
}

fn mul<const N: usize>(a: &mut [u64], b: &[u64], modulus: &[u64], inverse: u64) {
    let (a, b) = (&mut a[..N], &b[..N]);
    let product = reduce::<N>(
        &modulus[..N],
        inverse,
        #[inline(always)]
        |i, j| wide_mul(a[i], b[j]),
    );
    a.copy_from_slice(&product);
}

/// Squares `count` times, and doubles after each for which `doublings` has a one, from bit `count − 1`
/// down. A doubled digit needs no carry, because the next column has room for it.
fn square<const N: usize>(
    a: &mut [u64],
    modulus: &[u64],
    inverse: u64,
    count: u32,
    doublings: u64,
) {
    let (a, modulus) = (&mut a[..N], &modulus[..N]);
    let mut x: [u64; N] = std::array::from_fn(|i| a[i]);
    for bit in (0..count).rev() {
        // Products of two different digits come in equal pairs.
        let square = reduce::<N>(
            modulus,
            inverse,
            #[inline(always)]
            |i, j| if i > j { 0 } else { wide_mul(x[i] << u32::from(i < j), x[j]) },
        );
        x = square.map(|digit| digit + (digit & (doublings >> bit & 1).wrapping_neg()));
    }
    a.copy_from_slice(&x);
}

/// Reduces the sum of each `term(i, j)` in column i + j.
#[inline(always)]
#[allow(clippy::needless_range_loop, reason = "plain ranges are sure to be unrolled")]
fn reduce<const N: usize>(
    modulus: &[u64],
    inverse: u64,
    term: impl Fn(usize, usize) -> u128,
) -> [u64; N] {
    const MASK: u64 = (1 << SHORT_BITS) - 1;
    let (mut column, mut factors, mut result) = (0, [0; N], [0; N]);
    unrolled!(k < N, {
        column >>= SHORT_BITS;
        for i in 0..k {
            column += term(i, k - i) + wide_mul(factors[i], modulus[k - i]);
        }
        column += term(k, 0);
        factors[k] = (column as u64).wrapping_mul(inverse) & MASK;
        column += wide_mul(factors[k], modulus[0]);
    });
    unrolled!(k < N, {
        column >>= SHORT_BITS;
        for i in k + 1..N {
            column += term(i, N + k - i) + wide_mul(factors[i], modulus[N + k - i]);
        }
        result[k] = column as u64 & MASK;
    });
    result
}

/// For any length up to [`CAPACITY`]. Without `b` it squares.
pub(super) fn long(a: &mut [u64], b: Option<&[u64]>, modulus: &[u64], inverse: u64) {
    const MASK: u64 = (1 << LONG_BITS) - 1;
    let (len, mut factors, mut column) = (a.len(), [0; CAPACITY], 0);
    for k in 0..len {
        column = (column >> LONG_BITS) + terms(&a[..=k], b.map(|b| &b[..=k]));
        column += crossed(&factors[..k], &modulus[1..=k]);
        factors[k] = (column as u64).wrapping_mul(inverse) & MASK;
        column += wide_mul(factors[k], modulus[0]);
    }
    for k in 1..=len {
        column = (column >> LONG_BITS) + terms(&a[k..], b.map(|b| &b[k..]));
        column += crossed(&factors[k..len], &modulus[k..]);
        a[k - 1] = column as u64 & MASK;
    }
}

#[inline(always)]
fn terms(a: &[u64], b: Option<&[u64]>) -> u128 {
    if let Some(b) = b {
        return crossed(a, b);
    }
    let half = a.len() / 2;
    let middle = if a.len() % 2 == 1 { a[half] } else { 0 };
    2 * crossed(&a[..half], &a[a.len() - half..]) + wide_mul(middle, middle)
}
