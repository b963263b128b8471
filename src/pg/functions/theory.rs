//! Number theory.

use pgrx::pg_extern;

use crate::LexInt;
use crate::pg::error::OrRaise;
use crate::pg::stored::store;
use crate::pg::sys::{Call, NewVarlena};

#[pg_extern(sql = false)]
fn lexint_gcd(a: LexInt, b: LexInt) -> LexInt {
    a.gcd(&b).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_lcm(a: LexInt, b: LexInt) -> LexInt {
    a.lcm(&b).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_gcdext(a: LexInt, b: LexInt, call: Call) -> NewVarlena {
    let (gcd, x, y) = a.gcd_ext(&b).or_raise();
    call.row([gcd, x, y].map(|n| store(&n).into()))
}

#[pg_extern(sql = false)]
fn lexint_powmod(base: LexInt, exponent: LexInt, modulus: LexInt) -> LexInt {
    base.pow_mod(&exponent, &modulus).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_invmod(n: LexInt, modulus: LexInt) -> Option<LexInt> {
    n.inv_mod(&modulus).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_sqrt(n: LexInt) -> LexInt {
    n.sqrt().or_raise()
}

#[pg_extern(sql = false)]
fn lexint_root(n: LexInt, degree: LexInt) -> LexInt {
    n.root(&degree).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_is_square(n: LexInt) -> bool {
    n.is_square().or_raise()
}

#[pg_extern(sql = false)]
fn lexint_is_power(n: LexInt) -> bool {
    n.is_power().or_raise()
}

#[pg_extern(sql = false)]
fn lexint_is_prime(n: LexInt) -> bool {
    n.is_prime().or_raise()
}

#[pg_extern(sql = false)]
fn lexint_next_prime(n: LexInt) -> LexInt {
    n.next_prime().or_raise()
}

#[pg_extern(sql = false)]
fn lexint_kronecker(a: LexInt, n: LexInt) -> i32 {
    a.kronecker(&n).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_valuation(n: LexInt, factor: LexInt) -> i64 {
    n.valuation(&factor).or_raise() as i64
}

#[pg_extern(sql = false)]
fn lexint_factorial(n: LexInt) -> LexInt {
    n.factorial().or_raise()
}

#[pg_extern(sql = false)]
fn lexint_binomial(n: LexInt, k: LexInt) -> LexInt {
    n.binomial(&k).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_fibonacci(n: LexInt) -> LexInt {
    n.fibonacci().or_raise()
}

#[pg_extern(sql = false)]
fn lexint_lucas(n: LexInt) -> LexInt {
    n.lucas().or_raise()
}
