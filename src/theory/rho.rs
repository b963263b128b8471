//! The prime factors of one word, by Pollard's rho method with Brent's search for the cycle.

use num_modular::{Montgomery, Reducer};

use super::sieve::SMALL_PRIMES;
use crate::interrupt::poll;
use crate::natural::gcd::double;
use crate::{LexInt, Result};

/// Primes that are tried by division first.
const TRIED_PRIMES: usize = 64;

/// Differences that are multiplied together for each GCD.
const STEPS_PER_GCD: u64 = 128;

/// Calls `found` with each prime factor of a positive `n`, as often as it divides, in any order.
pub(super) fn factor_word(mut n: u64, found: &mut impl FnMut(u64)) -> Result<()> {
    for p in SMALL_PRIMES[..TRIED_PRIMES].iter().map(|&p| u64::from(p)) {
        while n.is_multiple_of(p) {
            found(p);
            n /= p;
        }
    }
    if n == 1 { Ok(()) } else { split(n, found) }
}

fn split(n: u64, found: &mut impl FnMut(u64)) -> Result<()> {
    if LexInt::from(n).is_prime()? {
        found(n);
        return Ok(());
    }
    let mut increment = 1;
    loop {
        poll()?;
        if let Some(divisor) = rho(n, increment) {
            return split(divisor, found).and_then(|()| split(n / divisor, found));
        }
        increment += 1;
    }
}

/// A proper divisor of an odd composite, unless x² + `increment` cycles modulo all its primes at once.
/// It takes about a millisecond at most.
fn rho(n: u64, increment: u64) -> Option<u64> {
    let ring = <Montgomery<u64> as Reducer<u64>>::new(&n);
    let increment = ring.transform(increment);
    let next = |x: u64| ring.add(&ring.sqr(x), &increment);
    let common = |x: u64| double::gcd(x.into(), n.into()) as u64;
    let (mut hare, mut lap) = (increment, STEPS_PER_GCD);
    loop {
        let tortoise = hare;
        for _ in 0..lap / STEPS_PER_GCD {
            let (start, mut product) = (hare, 1);
            for _ in 0..STEPS_PER_GCD {
                hare = next(hare);
                product = ring.mul(&product, &tortoise.abs_diff(hare));
            }
            if common(product) > 1 {
                // These steps may have caught every prime, so take them again one at a time.
                let steps = std::iter::successors(Some(next(start)), |&x| Some(next(x)));
                let divisor = steps.map(|x| common(tortoise.abs_diff(x))).find(|&gcd| gcd > 1);
                return divisor.filter(|&divisor| divisor < n);
            }
        }
        lap *= 2;
    }
}
