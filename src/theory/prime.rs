//! The Baillie-PSW primality test, and the search for the next prime.

use std::ops::Range;

use super::sieve::SMALL_PRIMES;
use crate::interrupt::poll;
use crate::limits::Limit;
use crate::natural::modular::Ring;
use crate::natural::{self, Limbs, bits, trailing_zeros};
use crate::{LexInt, Result};

static TEST: Limit = Limit::new("A number tested for primality", 30_000, "digits");
static SEARCH: Limit = Limit::new("The start of a search for a prime", 3_000, "digits");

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
        if let Some(answer) = self.trial_division() {
            return Ok(answer);
        }
        let ring = Ring::new(self.limbs())?;
        Ok(self.passes_miller_rabin(&ring)? && self.passes_lucas(&ring)?)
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
    fn passes_miller_rabin(&self, ring: &Ring<'_>) -> Result<bool> {
        let minus_one = self.minus(&1.into())?;
        let (exponent, places) = odd_part(&minus_one)?;
        // Multiplying by the base is a sum, so there is no table of its powers.
        let mut x = ring.residue(&[2])?;
        for start in places.clone().step_by(64).rev() {
            let next = start..places.end.min(start + 64);
            ring.squares(&mut x, next.len(), bits(&exponent, next))?;
        }
        for round in 0..places.start {
            let value = ring.value(&x)?;
            if value[..] == *minus_one.limbs() || value[..] == [1] {
                return Ok(round == 0 || value[..] != [1]);
            }
            ring.square(&mut x)?;
        }
        Ok(false)
    }

    /// The strong Lucas test with Selfridge's parameters: P = 1 and Q = (1 − D) / 4, for the first
    /// D of 5, −7, 9, −11, … with (D / n) = −1.
    ///
    /// It runs on W(j) = V(2j) / Q^j, the sequence V for P = 1 / Q − 2 and Q = 1, which needs no powers
    /// of Q. U(k) or V(k) is zero just when W(k) and W(k + 1) are ±W(0) and ±W(1).
    fn passes_lucas(&self, ring: &Ring<'_>) -> Result<bool> {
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
        let Some(inverse) = Self::from((1 - d) / 4).inv_mod(self)? else { return Ok(false) };
        let start = [2.into(), inverse.minus(&2.into())?.modulo(self)?];
        let negated = [self.minus(&start[0])?, self.minus(&start[1])?];
        let (minus_two, minus_p) =
            (ring.residue(negated[0].limbs())?, ring.residue(negated[1].limbs())?);
        let double = |w: &mut Limbs| ring.square(w).and_then(|()| ring.add(w, &minus_two));

        // W(j) and W(j + 1), as j runs through the leading bits of the odd part k of n + 1.
        let (k, places) = odd_part(&self.plus(&1.into())?)?;
        let (mut w, mut next) = (ring.residue(start[0].limbs())?, ring.residue(start[1].limbs())?);
        for i in (places.start..=places.end).rev() {
            let (between, doubled) =
                if bits(&k, i..i + 1) == 1 { (&mut w, &mut next) } else { (&mut next, &mut w) };
            ring.mul(between, doubled)?;
            ring.add(between, &minus_p)?;
            double(doubled)?;
        }
        let end = [ring.value(&w)?, ring.value(&next)?].map(|limbs| Self::from_parts(false, limbs));
        if end == start || end == negated {
            return Ok(true);
        }
        for _ in 1..places.start {
            if ring.value(&w)?.is_empty() {
                return Ok(true);
            }
            double(&mut w)?;
        }
        Ok(false)
    }
}

/// The words of a positive value, and the places from its lowest one bit up to its highest.
fn odd_part(n: &LexInt) -> Result<(Limbs, Range<usize>)> {
    let words = natural::to_words(n.limbs())?;
    let places = trailing_zeros(&words)..natural::bit_length(&words) as usize - 1;
    Ok((words, places))
}
