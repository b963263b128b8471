//! Factoring by trial division, a batch of primes at a time.

use super::remainders::for_each_remainder;
use super::rho::factor_word;
use super::sieve::primes_up_to;
use crate::aggregate::Product;
use crate::format::text;
use crate::interrupt::{poll, tick};
use crate::natural::{self, Limbs, rem_word};
use crate::{Error, LexInt, Result, memory};

/// The largest bound, which takes seconds on a short value.
const MAX_TRIAL_BOUND: u64 = 1_000_000_000;

/// The longest rest that is tested for primality.
const TESTED_REST_DIGITS: usize = 1000;

/// Groups of primes whose product is one leaf of a tree. A value of as many limbs needs no tree.
const LEAF_GROUPS: usize = 16;

/// Groups in a batch: at most as many as the value has limbs, but within this range.
const BATCH_GROUPS: (usize, usize) = (256, 1 << 18);

/// A power that divides a value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Factor {
    /// A prime, −1, or the rest that could not be split.
    pub factor: LexInt,
    /// Its exponent.
    pub exponent: u64,
    /// `None` for a rest of over 1,000 digits, which is not tested.
    pub is_prime: Option<bool>,
}

impl Factor {
    fn prime(p: u64, exponent: u64) -> Self {
        Self { factor: p.into(), exponent, is_prime: Some(true) }
    }
}

impl LexInt {
    /// The factors in ascending order: −1 for a negative, every prime up to `bound`, and the rest.
    ///
    /// A rest below 2^64 is split into its primes, and any other is the last factor. One has no
    /// factors, and zero is refused. `bound` is at most 10^9.
    pub fn factor(&self, bound: u64) -> Result<Vec<Factor>> {
        if bound > MAX_TRIAL_BOUND {
            return Err(Error::Argument("bound must be between 0 and 1000000000"));
        } else if self.is_zero() {
            return Err(Error::Argument("zero cannot be factored"));
        }
        let (mut factors, mut rest) = (Vec::new(), self.try_clone()?.abs());
        if self.is_negative() {
            let sign = Factor { factor: (-1).into(), exponent: 1, is_prime: Some(false) };
            memory::push(&mut factors, sign)?;
        }
        divide_by_primes(&mut rest, bound as u32, &mut factors)?;
        if let Some(word) = rest.unsigned_abs() {
            let (mut primes, mut count) = ([0; u64::BITS as usize], 0);
            factor_word(word, &mut |p| (primes[count], count) = (p, count + 1))?;
            primes[..count].sort_unstable();
            for run in primes[..count].chunk_by(u64::eq) {
                memory::push(&mut factors, Factor::prime(run[0], run.len() as u64))?;
            }
        } else {
            let tested = (rest.digit_count() <= TESTED_REST_DIGITS).then(|| rest.is_prime());
            let is_prime = tested.transpose()?;
            memory::push(&mut factors, Factor { factor: rest, exponent: 1, is_prime })?;
        }
        Ok(factors)
    }

    /// The [factors](Self::factor) as text that [`eval`](Self::eval) reads, such as `-2^4 * 3^2 * 5`.
    ///
    /// A rest that is not known to be prime stands in parentheses.
    pub fn format_factors(&self, bound: u64) -> Result<String> {
        let factors = self.factor(bound)?;
        let (sign, factors) =
            if self.is_negative() { ("-", &factors[1..]) } else { ("", &*factors) };
        let one = if factors.is_empty() { "1" } else { "" };
        let mut out = memory::format(format_args!("{sign}{one}"))?;
        for (i, Factor { factor, exponent, is_prime }) in factors.iter().enumerate() {
            let (times, digits) = (if i == 0 { "" } else { " * " }, text::format(factor)?);
            match (is_prime, exponent) {
                (Some(true), 1) => memory::write(&mut out, format_args!("{times}{digits}")),
                (Some(true), _) => {
                    memory::write(&mut out, format_args!("{times}{digits}^{exponent}"))
                }
                _ => memory::write(&mut out, format_args!("{times}({digits})")),
            }?;
        }
        Ok(out)
    }
}

/// Primes in a row, and their product, which fits a word.
struct Group {
    product: u64,
    count: usize,
}

/// Moves the primes up to `bound` from `rest` to `factors`, but stops once `rest` fits a word.
fn divide_by_primes(rest: &mut LexInt, bound: u32, factors: &mut Vec<Factor>) -> Result<()> {
    let mut untried = primes_up_to(bound)?.peekable();
    let (mut primes, mut groups) = (Vec::new(), Vec::new());
    // A smooth value is done after the first batches, so they are small.
    let mut size = 4 + rest.limbs().len() / 8;
    while rest.unsigned_abs::<u64>().is_none() && untried.peek().is_some() {
        size = size.min(rest.limbs().len().clamp(BATCH_GROUPS.0, BATCH_GROUPS.1));
        primes.clear();
        groups.clear();
        while groups.len() < size && untried.peek().is_some() {
            tick(groups.len())?;
            let mut group = Group { product: 1, count: 0 };
            while let Some(p) = untried.next_if(|&p| group.product.checked_mul(p).is_some()) {
                group = Group { product: group.product * p, count: group.count + 1 };
                memory::push(&mut primes, p)?;
            }
            memory::push(&mut groups, group)?;
        }
        divide_out(rest, &divisors_among(rest, &primes, &groups)?, factors)?;
        size *= 2;
    }
    Ok(())
}

/// Those of `primes` that divide `n`.
fn divisors_among(n: &LexInt, mut primes: &[u64], groups: &[Group]) -> Result<Vec<u64>> {
    let mut divisors = Vec::new();
    let mut try_groups = |remainder: &[u64], groups: &[Group]| {
        for group in groups {
            let word = rem_word(remainder, group.product);
            for &p in primes.split_off(..group.count).expect("each group has its primes") {
                if word.is_multiple_of(p) {
                    memory::push(&mut divisors, p)?;
                }
            }
        }
        poll()
    };
    if n.limbs().len() <= LEAF_GROUPS {
        try_groups(n.limbs(), groups)?;
        return Ok(divisors);
    }
    let mut leaves = memory::with_capacity(groups.len().div_ceil(LEAF_GROUPS))?;
    for leaf in groups.chunks(LEAF_GROUPS) {
        let times = |n: Limbs, group: &Group| natural::mul(&n, LexInt::from(group.product).limbs());
        leaves.push(leaf.iter().try_fold(natural::copy(&[1])?, times)?);
    }
    for_each_remainder(n.limbs(), leaves, |i, remainder| {
        try_groups(remainder, &groups[i * LEAF_GROUPS..groups.len().min((i + 1) * LEAF_GROUPS)])
    })?;
    Ok(divisors)
}

/// Moves every power of `primes` from `rest` to `factors`.
///
/// A round takes out up to `step` factors of each prime, in one division. The primes that gave all of
/// those go on to a round with twice the step.
fn divide_out(rest: &mut LexInt, primes: &[u64], factors: &mut Vec<Factor>) -> Result<()> {
    memory::reserve(factors, primes.len())?;
    // Each prime's place in `factors`.
    let mut unfinished = memory::with_capacity(primes.len())?;
    unfinished.extend(factors.len()..factors.len() + primes.len());
    factors.extend(primes.iter().map(|&p| Factor::prime(p, 0)));
    let mut step = 2;
    while !unfinished.is_empty() {
        let mut powers = memory::with_capacity(unfinished.len())?;
        for (i, &place) in unfinished.iter().enumerate() {
            tick(i)?;
            powers.push(natural::pow(factors[place].factor.limbs(), step)?);
        }
        let (mut divisor, mut next) = (Product::new(Vec::new()), Vec::new());
        for_each_remainder(rest.limbs(), powers, |i, remainder| {
            let Factor { factor: p, exponent, .. } = &mut factors[unfinished[i]];
            let count = if remainder.is_empty() {
                memory::push(&mut next, unfinished[i])?;
                step
            } else {
                LexInt::from_parts(false, natural::copy(remainder)?).valuation(p)?
            };
            *exponent += count;
            divisor.multiply(&p.raised(count)?)
        })?;
        *rest = rest.checked_div(&divisor.total()?)?;
        (unfinished, step) = (next, 2 * step);
    }
    Ok(())
}
