//! Number theory.

use crate::format::key;
use crate::pg::boundary::{OrRaise, SetOf, export};
use crate::pg::datum::{Stored, Text};
use crate::theory::can_end_a_square;
use crate::{LexInt, Medium};

export!(
    lexint_gcd,
    lexint_lcm,
    lexint_gcdext,
    lexint_powmod,
    lexint_invmod,
    lexint_sqrt,
    lexint_root,
    lexint_is_square,
    lexint_is_power,
    lexint_is_prime,
    lexint_next_prime,
    lexint_kronecker,
    lexint_valuation,
    lexint_factor,
    lexint_format_factors,
    lexint_factorial,
    lexint_primorial,
    lexint_binomial,
    lexint_fibonacci,
    lexint_lucas,
);

fn lexint_gcd(a: LexInt, b: LexInt) -> LexInt {
    a.gcd(&b).or_raise()
}

fn lexint_lcm(a: LexInt, b: LexInt) -> LexInt {
    a.lcm(&b).or_raise()
}

fn lexint_gcdext(a: LexInt, b: LexInt) -> (LexInt, LexInt, LexInt) {
    a.gcd_ext(&b).or_raise()
}

fn lexint_powmod(base: LexInt, exponent: LexInt, modulus: LexInt) -> LexInt {
    base.pow_mod(&exponent, &modulus).or_raise()
}

fn lexint_invmod(n: LexInt, modulus: LexInt) -> Option<LexInt> {
    n.inv_mod(&modulus).or_raise()
}

fn lexint_sqrt(n: Stored<'_>) -> Stored<'static> {
    n.prefetch_own_length();
    let mut root = Medium::default();
    if n.inline().is_some_and(|n| root.square_root(key::view(n))) {
        return Stored::of(&root);
    }
    Stored::of(&n.value().sqrt().or_raise())
}

fn lexint_root(n: LexInt, degree: LexInt) -> LexInt {
    n.root(&degree).or_raise()
}

fn lexint_is_square(n: Stored<'_>) -> bool {
    n.low_limb().is_none_or(can_end_a_square) && n.value().is_square().or_raise()
}

fn lexint_is_power(n: LexInt) -> bool {
    n.is_power().or_raise()
}

fn lexint_is_prime(n: LexInt) -> bool {
    n.is_prime().or_raise()
}

fn lexint_next_prime(n: LexInt) -> LexInt {
    n.next_prime().or_raise()
}

fn lexint_kronecker(a: LexInt, n: LexInt) -> i32 {
    a.kronecker(&n).or_raise()
}

fn lexint_valuation(n: LexInt, factor: LexInt) -> i64 {
    n.valuation(&factor).or_raise() as i64
}

/// A negative bound becomes a huge one, which the core refuses with the range that applies.
fn lexint_factor(n: LexInt, bound: i64) -> SetOf<(LexInt, i64, Option<bool>)> {
    let rows = n.factor(bound.cast_unsigned()).or_raise().into_iter();
    SetOf::new(rows.map(|row| (row.factor, row.exponent as i64, row.is_prime)))
}

fn lexint_format_factors(n: LexInt, bound: i64) -> Text<'static> {
    Text::copy_of(n.format_factors(bound.cast_unsigned()).or_raise().as_bytes())
}

fn lexint_factorial(n: LexInt) -> LexInt {
    n.factorial().or_raise()
}

fn lexint_primorial(n: LexInt) -> LexInt {
    n.primorial().or_raise()
}

fn lexint_binomial(n: LexInt, k: LexInt) -> LexInt {
    n.binomial(&k).or_raise()
}

fn lexint_fibonacci(n: LexInt) -> LexInt {
    n.fibonacci().or_raise()
}

fn lexint_lucas(n: LexInt) -> LexInt {
    n.lucas().or_raise()
}
