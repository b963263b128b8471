//! The [`gcd`], and the modular [`inverse`] and [`jacobi()`] symbol that the same algorithms give.
//!
//! | the shorter operand, or the modulus | algorithm | file |
//! |---|---|---|
//! | like the other, up to 38 digits | Stein's, or Euclid's up to [`INVERSE_STEIN`] bits | [`double`] |
//! | up to [`GCD_LEHMER`] limbs | Stein's, in binary words | [`stein`] |
//! | longer | Lehmer's, in decimal limbs | [`lehmer`] |
//! | from about 4 × `HALF_GCD` limbs | the half-GCD recursion, down to Lehmer's | [`half_gcd`] |

pub(crate) mod double;
mod half_gcd;
mod jacobi;
mod lehmer;
pub(super) mod matrix;
mod stein;

use half_gcd::{Row, reduce};
use jacobi::Symbol;

use super::tuning::{GCD_LEHMER, INVERSE_STEIN};
use super::{
    LIMB_DIGITS, Limbs, Signed, abs_diff, add_signed, compare, div, div_rem, from_double, mul,
    to_double,
};
use crate::Result;
use crate::limits::Limit;

/// A whole number of limbs.
static GCD: Limit = Limit::new("The shorter argument of a GCD", 10_000_000, "digits");

#[inline]
pub(crate) fn gcd(a: &[u64], b: &[u64]) -> Result<Limbs> {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if short.is_empty() || short.len() > GCD_LEHMER.get() {
        return Ok(euclid(a, b, false)?.0);
    }
    match (to_double(long), to_double(short)) {
        (Some(a), Some(b)) => Ok(from_double(double::gcd(a, b))),
        _ => stein::gcd(long, short),
    }
}

/// The GCD g and, if `extended`, an x with `a · x ≡ g` modulo `b`.
pub(crate) fn euclid(a: &[u64], b: &[u64], extended: bool) -> Result<(Limbs, Signed)> {
    GCD.check(a.len().min(b.len()) * LIMB_DIGITS)?;
    let mut rows = [Row::new(a, [extended, false])?, Row::new(b, [false; 2])?];
    reduce(&mut rows, 0, &mut Symbol::default())?;
    let [Row { value, cofactors: [x, _] }, _] = rows;
    Ok((value, x))
}

/// The least inverse of a signed value, if it has one. The modulus must not be zero.
#[inline]
pub(crate) fn inverse((negative, a): Signed<&[u64]>, modulus: &[u64]) -> Result<Option<Limbs>> {
    if let (Some(a), Some(m)) = (to_double(a), to_double(modulus))
        && m >> INVERSE_STEIN.get() == 0
    {
        let signed = |x| if negative && x != 0 { m - x } else { x };
        return Ok(double::inverse(a, m).map(|x| from_double(signed(x))));
    }
    let found = if modulus.len() > GCD_LEHMER.get() {
        let (gcd, x) = euclid(&div_rem(a, modulus)?.1, modulus, true)?;
        (gcd[..] == [1]).then_some(x)
    } else if is_odd(modulus) {
        stein::inverse(a, modulus)?
    } else if is_odd(a) {
        // Stein's algorithm needs an odd modulus. If modulus · y = 1 + rest · k, the inverse is −k.
        let rest = div_rem(a, modulus)?.1;
        let Some((below, y)) = stein::inverse(modulus, &rest)? else { return Ok(None) };
        let (below, multiple) = add_signed((false, &[1]), (!below, &mul(modulus, &y)?))?;
        Some((below, div(&multiple, &rest)?))
    } else {
        None
    };
    let Some((below, x)) = found else { return Ok(None) };
    let x = if compare(&x, modulus).is_lt() { x } else { div_rem(&x, modulus)?.1 };
    Ok(Some(if below != negative && !x.is_empty() { abs_diff(modulus, &x)?.1 } else { x }))
}

/// The Jacobi symbol (a / n), for a positive `a` and an odd `n`.
pub(crate) fn jacobi(a: &[u64], n: &[u64]) -> Result<i32> {
    if let (Some(a), Some(n)) = (to_double(a), to_double(n)) {
        return Ok(double::jacobi(a, n));
    }
    if n.len() <= GCD_LEHMER.get() {
        return stein::jacobi(a, n);
    }
    let mut symbol = Symbol::new(a[0], n[0]);
    let mut rows = [Row::new(a, [false; 2])?, Row::new(n, [false; 2])?];
    reduce(&mut rows, 0, &mut symbol)?;
    Ok(if rows[0].value[..] == [1] { symbol.value() } else { 0 })
}

fn is_odd(a: &[u64]) -> bool {
    a.first().is_some_and(|limb| limb % 2 == 1)
}
