//! The Baillie-PSW primality test, and the search for the next prime.

use std::sync::LazyLock;

use primal_sieve::Primes;

use super::modular::Ring;
use crate::interrupt::poll;
use crate::limits::Limit;
use crate::{LexInt, Result, binary, natural};

static TEST: Limit = Limit::new("A number tested for primality", 30_000, "digits");
static SEARCH: Limit = Limit::new("The start of a search for a prime", 3_000, "digits");

const TRIAL_BOUND: usize = 1 << 16;

static SMALL_PRIMES: LazyLock<Vec<u16>> =
    LazyLock::new(|| Primes::all().take_while(|&p| p < TRIAL_BOUND).map(|p| p as u16).collect());

impl LexInt {
    /// Whether the value is prime, by the Baillie-PSW test.
    ///
    /// `false` is always right, and `true` is proven right below 2^64. No composite is known to
    /// pass at any size.
    pub fn is_prime(&self) -> Result<bool> {
        if *self < 2.into() {
            return Ok(false);
        }
        TEST.check(self.digit_count())?;
        match self.trial_division() {
            Some(answer) => Ok(answer),
            None => Ok(self.passes_miller_rabin()? && self.passes_lucas()?),
        }
    }

    /// The smallest value above `self` that passes [`is_prime`](Self::is_prime).
    pub fn next_prime(&self) -> Result<Self> {
        if *self < 2.into() {
            return Ok(2.into());
        }
        SEARCH.check(self.digit_count())?;
        let mut candidate = self.plus(&if self.is_odd() { 2 } else { 1 }.into())?;
        while !candidate.is_prime()? {
            poll()?;
            candidate = candidate.plus(&2.into())?;
        }
        Ok(candidate)
    }

    /// Tries more primes on longer numbers, for which the real test costs more.
    fn trial_division(&self) -> Option<bool> {
        let small = self.unsigned_abs::<u64>();
        let groups = SMALL_PRIMES.as_chunks::<4>().0.iter().map(|group| group.map(u64::from));
        for group in groups.take(8 + self.limbs().len().pow(2)) {
            let rest = natural::rem_word(self.limbs(), group.iter().product());
            for p in group {
                if small.is_some_and(|n| n < p * p) {
                    return Some(true);
                } else if rest.is_multiple_of(p) {
                    return Some(false);
                }
            }
        }
        None
    }

    /// The strong probable-prime test to base 2.
    fn passes_miller_rabin(&self) -> Result<bool> {
        let minus_one = self.minus(&1.into())?;
        let (odd, twos) = minus_one.try_clone()?.split_twos()?;
        let mut x = Self::from(2).pow_mod(&odd, self)?;
        if x.is_unit() {
            return Ok(true);
        }
        let ring = Ring::new(self)?;
        for _ in 1..twos {
            if x == minus_one {
                break;
            }
            x = ring.mul(&x, &x)?;
        }
        Ok(x == minus_one)
    }

    /// The strong Lucas test with Selfridge's parameters: P = 1 and Q = (1 − D) / 4, for the first
    /// D of 5, −7, 9, −11, … with (D / n) = −1.
    fn passes_lucas(&self) -> Result<bool> {
        // A square has no such D.
        if self.is_square()? {
            return Ok(false);
        }
        let mut d = 5i32;
        loop {
            match Self::from(d).kronecker(self)? {
                -1 => break,
                0 => return Ok(false),
                _ => d = -(d + 2 * d.signum()),
            }
        }
        let (q, ring) = ((1 - d) / 4, Ring::new(self)?);
        let (odd, twos) = self.plus(&1.into())?.split_twos()?;
        let [u, mut v, mut q_power] = if binary::lucas_is_brief(odd.limbs(), self.limbs()) {
            binary::lucas(q, odd.limbs(), self.limbs())?.map(|term| Self::from_parts(false, term))
        } else {
            lucas_terms(&ring, &q.into(), &odd)?
        };
        if u.is_zero() {
            return Ok(true);
        }
        for _ in 1..twos {
            if v.is_zero() {
                break;
            }
            (v, q_power) = (double(&ring, &v, &q_power)?, ring.mul(&q_power, &q_power)?);
        }
        Ok(v.is_zero())
    }
}

/// V(2k) from V(k) and Q^k.
fn double(ring: &Ring<'_>, v: &LexInt, q_power: &LexInt) -> Result<LexInt> {
    ring.reduce(&v.times(v)?.minus(&q_power.plus(q_power)?)?)
}

/// D · U(k), V(k) and Q^k. D is prime to the modulus, so the first is zero just when U(k) is.
fn lucas_terms(ring: &Ring<'_>, q: &LexInt, k: &LexInt) -> Result<[LexInt; 3]> {
    // V(j), V(j + 1) and Q^j, as j runs through the leading bits of k.
    let [mut v, mut next, mut q_power] = [2, 1, 1].map(LexInt::from);
    for bit in k.to_digits(2)? {
        let between = ring.reduce(&v.times(&next)?.minus(&q_power)?)?;
        if bit == 1 {
            let q_next = q_power.times(q)?;
            (v, next, q_power) =
                (between, double(ring, &next, &q_next)?, ring.mul(&q_power, &q_next)?);
        } else {
            (v, next, q_power) =
                (double(ring, &v, &q_power)?, between, ring.mul(&q_power, &q_power)?);
        }
    }
    Ok([ring.reduce(&next.plus(&next)?.minus(&v)?)?, v, q_power])
}
