//! Schoolbook division that never carries until the end.
//!
//! Each limb of the quotient is an estimate, which may be negative or above the base B. The next one
//! makes up for its error. So a step needs only the top of the remainder, and takes one column of
//! partial products, with one multiplication for each pair of limbs.
//!
//! **Bounds.** An estimate ignores the columns below the top two. With at most 256 products
//! in a column and a leading limb of at least [`MIN_TOP`], that and rounding leave it within 2.3
//! of the truth. So no limb passes 2.3 · B, and no column 2^115.5.

use crate::Result;
use crate::interrupt::tick;
use crate::natural::{BASE, Limbs, Radix, compare, significant, trimmed, unrolled, zeroed};

/// A smaller leading limb is joined with the next, which still fits a signed word.
pub const MIN_TOP: u64 = 512;

/// Limbs of a quotient that are found without a loop. This is also the size of a block in
/// `blocks.rs`, where a larger one would leave too much work to scalar code.
pub const BLOCK: usize = 16;

pub const B: i128 = BASE as i128;

/// 2^116 / B, by which a multiplication replaces a division.
pub const INVERSE_BASE: i64 = ((1 << 116) / B) as i64;

#[inline(always)]
pub fn product(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}

/// About `column / B`, to within three.
#[inline(always)]
pub fn carry_of(column: i128) -> i128 {
    product((column >> 53) as i64, INVERSE_BASE) >> 63
}

/// Quotient and remainder, for `a` at least as long as `d`, which does not fit a word.
pub fn div_rem(a: &[u64], d: &[u64]) -> Result<(Limbs, Limbs)> {
    let divisor = Split::new(d);
    let (mut quotient, mut rest) = (zeroed(divisor.quotient_len(a))?, zeroed(d.len() + 1)?);
    let mut high = divisor.estimate(a, &mut quotient)?;
    // The last estimate has no other to make up for it, and is now and then off by a unit or two.
    loop {
        let step = match divisor.remainder(a, &quotient, high, &mut rest)? {
            false => -1,
            true if compare(significant(&rest), d).is_ge() => 1,
            true => break,
        };
        quotient[0] = quotient[0].wrapping_add_signed(step);
        high -=
            i128::from(step) * (i128::from(divisor.head.top) * B + i128::from(divisor.head.second));
    }
    carry(&mut quotient);
    Ok((trimmed(quotient), trimmed(rest)))
}

/// `a · B / d` to within a few units, for the same operands. `room` starts as
/// `a.len() − d.len() + 3` zeros.
#[inline(always)]
pub fn rough_quotient_in(a: &[u64], d: &[u64], room: &mut [u64]) -> Result<()> {
    let divisor = Split::new(d);
    let quotient = &mut room[..=divisor.quotient_len(a)];
    divisor.estimate(a, quotient)?;
    carry(quotient);
    Ok(())
}

/// The two leading limbs of a divisor, ready to estimate with.
pub struct Head {
    top: i64,
    second: i64,
    /// The bits in `top`.
    bits: u32,
    /// 2^124 over the divisor's first 63 bits.
    reciprocal: i64,
    /// 2^123 / (B · 2^bits), which takes the next column to the scale of an estimate.
    next_weight: i64,
}

impl Head {
    #[inline(always)]
    pub fn new(top: i64, second: i64) -> Self {
        let bits = top.ilog2() + 1;
        let leading =
            i128::from(top << (63 - bits)) + (product(second, INVERSE_BASE) >> (53 + bits));
        let reciprocal = ((1 << 124) / u128::from(leading as u64)) as i64;
        Self { top, second, bits, reciprocal, next_weight: INVERSE_BASE >> (bits - 7) }
    }

    /// The next limb of the quotient. `high` is the remainder down to the column of `top`, and takes
    /// in the `next` column.
    #[inline(always)]
    pub fn step(&self, high: &mut i128, next: i128) -> i64 {
        let rest = (*high >> ((self.bits - 6) % 64)) as i64;
        let rest = rest + (product((next >> 53) as i64, self.next_weight) >> 64) as i64;
        let guess = (product(rest, self.reciprocal) >> 67) as i64;
        // What the guess leaves of `high` fits a signed word, by the bounds above.
        let left = (*high as i64).wrapping_sub(guess.wrapping_mul(self.top));
        *high = product(left, BASE as i64) + (next - product(guess, self.second));
        guess
    }
}

/// A divisor as its head and the rest.
pub struct Split<'a> {
    head: Head,
    pub low: &'a [u64],
}

impl<'a> Split<'a> {
    #[inline(always)]
    pub fn new(d: &'a [u64]) -> Self {
        let (top, second, low) = match d {
            [low @ .., second, next, top] if *top < MIN_TOP => (top * BASE + next, *second, low),
            [low @ .., second, top] => (*top, *second, low),
            _ => unreachable!("the divisor does not fit a word"),
        };
        Self { head: Head::new(top as i64, second as i64), low }
    }

    pub fn quotient_len(&self, a: &[u64]) -> usize {
        a.len() - self.low.len() - 1
    }

    /// Fills `quotient` with signed limbs, of which any beyond `quotient_len` are a fraction. Returns
    /// the columns of the remainder above `low` as one sum.
    #[inline(always)]
    fn estimate(&self, a: &[u64], quotient: &mut [u64]) -> Result<i128> {
        let (rest, block) = quotient.split_at_mut(quotient.len().saturating_sub(BLOCK));
        let (top, a, left) = (a[a.len() - 1], &a[..a.len() - 1], rest.len());
        let mut high = self.estimate_block(top.into(), a, block);
        let mut limbs = a.iter().rev().skip(BLOCK).map(|&limb| i128::from(limb));
        for i in (0..left).rev() {
            tick(i)?;
            let pairs = quotient[i + 1..].iter().zip(self.low.iter().rev());
            let next = pairs
                .fold(limbs.next().unwrap_or(0), |sum, (&q, &d)| sum - product(q as i64, d as i64));
            quotient[i] = self.head.step(&mut high, next) as u64;
        }
        Ok(high)
    }

    /// The same for up to [`BLOCK`] limbs, of a dividend that is the sum `high` above signed limbs.
    #[inline(never)]
    #[allow(clippy::reversed_empty_ranges, reason = "the first limb has none before it")]
    pub fn estimate_block(&self, mut high: i128, a: &[u64], quotient: &mut [u64]) -> i128 {
        let back =
            |limbs: &[u64], k: usize| limbs.iter().nth_back(k).map_or(0, |&limb| limb as i64);
        let (mut found, mut near) = ([0; BLOCK], [0; BLOCK]);
        unrolled!(k < BLOCK, {
            let Some(place) = quotient.iter_mut().nth_back(k) else { return high };
            // `near[k]` is the divisor's limb that meets the first of the quotient in this column.
            near[k] = k.checked_sub(1).map_or(0, |k| back(self.low, k));
            let mut next = i128::from(back(a, k));
            // The latest limb comes last, so that the others need not wait for it.
            for j in 0..k {
                next -= product(found[j], near[k - j]);
            }
            found[k] = self.head.step(&mut high, next);
            *place = found[k] as u64;
        });
        high
    }

    /// Writes `a − quotient · d` into `rest`. Returns false, and leaves no value, if it is negative.
    #[inline(always)]
    fn remainder(&self, a: &[u64], quotient: &[u64], high: i128, rest: &mut [u64]) -> Result<bool> {
        // Adding this many times B makes any column positive.
        const LIFT: i128 = 1 << 63;
        let (low, top) = rest.split_at_mut(self.low.len());
        let mut carry = 0;
        for (k, (place, &limb)) in low.iter_mut().zip(a).enumerate() {
            tick(k)?;
            let pairs = quotient.iter().zip(self.low[..=k].iter().rev());
            let column = pairs.fold(LIFT * B + i128::from(limb), |sum, (&q, &d)| {
                sum - product(q as i64, d as i64)
            });
            let lifted;
            (lifted, *place) = Radix::DECIMAL.split((column + carry) as u128);
            carry = i128::from(lifted) - LIFT;
        }
        let Ok(high) = u128::try_from(high + carry) else { return Ok(false) };
        let upper;
        (upper, top[0]) = Radix::DECIMAL.split(high);
        (top[1], top[2]) = (upper % BASE, upper / BASE);
        Ok(true)
    }
}

/// Makes ordinary limbs of signed ones. A negative value, which only an estimate can be, becomes zero.
#[inline(always)]
pub fn carry(limbs: &mut [u64]) {
    if carry_signed(limbs) {
        limbs.fill(0);
    }
}

/// The same, but a value below zero wraps around. Says whether it did.
#[inline(always)]
pub fn carry_signed(limbs: &mut [u64]) -> bool {
    let mut carry = 0;
    for limb in limbs {
        let sum = limb.wrapping_add_signed(carry);
        // Most estimates are right, and a branch spares them the wait for a carry.
        (carry, *limb) = if sum < BASE {
            (0, sum)
        } else {
            // Adding 16 times the base makes the sum positive, and so quicker to divide.
            let sum = sum.wrapping_add(16 * BASE);
            ((sum / BASE) as i64 - 16, sum % BASE)
        };
    }
    carry < 0
}
