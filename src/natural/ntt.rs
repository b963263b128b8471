//! Large products by number-theoretic transform.
//!
//! Each limb is one point. The limbs are convolved modulo three 50-bit primes, and the Chinese
//! remainder theorem recovers each column of partial products.
//!
//! **Exactness.** A column sums at most `m` products below 10^32, where `m` is the length of the
//! shorter operand. For `m` up to [`MAX_TERMS`] that stays under 2^128, the width it is recovered
//! in, and far under the primes' product of about 2^150. The shorter factor of a 100,000,000-digit
//! result has at most 3,125,001 limbs. Longer intermediate operands are halved first.
//!
//! **Blocks.** A transform cannot be interrupted and its tables are costly to build, so operands
//! are cut into blocks. Each block is transformed once, and the products that land on the same
//! place are added up before a single inverse transform.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use tfhe_ntt::prime64::Plan;

use super::add::add_into;
use super::radix::{reduce_once, wide_mul};
use super::{Limbs, Radix, trimmed};
use crate::interrupt::{poll, tick};
use crate::{Result, memory};

/// The largest primes below 2^50, the width of AVX-512 IFMA, that are 1 modulo 2^21. Ascending.
pub(super) const PRIMES: [u64; 3] = [0x3_ffff_fac0_0001, 0x3_ffff_fb80_0001, 0x3_ffff_fc60_0001];

/// Just under 2^128 / 10^32, leaving room for the carry.
pub(super) const MAX_TERMS: usize = 3_400_000;

const MIN_LOG_SIZE: u32 = 8;
/// The primes allow no more. A transform of this size takes milliseconds.
const MAX_LOG_SIZE: u32 = 20;
/// Tables up to this size are kept for the life of the thread: 3 MB for all of them.
const CACHED_LOG_SIZE: u32 = 14;

pub(super) fn mul(radix: Radix, long: &[u64], short: &[u64]) -> Result<Limbs> {
    if short.len() > MAX_TERMS {
        return mul_halves(radix, long, short);
    }
    mul_columns(radix, long, short, 0..long.len() + short.len())
}

/// Only the given columns, with no carry into them or out of them. `short` is within [`MAX_TERMS`].
pub(super) fn mul_columns(
    radix: Radix,
    long: &[u64],
    short: &[u64],
    columns: Range<usize>,
) -> Result<Limbs> {
    let layouts = (MIN_LOG_SIZE..=MAX_LOG_SIZE).map(|log| Layout::new(log, long, short, &columns));
    let cheapest = layouts.min_by_key(Layout::cost).expect("the range is not empty");
    mul_with(cheapest, radix, long, short)
}

pub(super) fn mul_halves(radix: Radix, long: &[u64], short: &[u64]) -> Result<Limbs> {
    let (low, high) = short.split_at(short.len() / 2);
    let upper = mul(radix, long, high)?;
    let mut product = super::zeroed(long.len() + short.len())?;
    product[low.len()..][..upper.len()].copy_from_slice(&upper);
    drop(upper);
    add_into(&mut product, &mul(radix, long, low)?, radix.value);
    Ok(trimmed(product))
}

pub(super) fn mul_with(layout: Layout, radix: Radix, long: &[u64], short: &[u64]) -> Result<Limbs> {
    let mut scratch = memory::zeroed::<u64>(layout.scratch_len() + CACHE_LINE_LIMBS)?;
    let aligned = scratch.as_ptr().align_offset(8 * CACHE_LINE_LIMBS).min(CACHE_LINE_LIMBS);
    let scratch = &mut scratch[aligned..];
    let mut product = convolve::<0>(layout, scratch, long, short)?;
    let second = convolve::<1>(layout, scratch, long, short)?;
    let third = convolve::<2>(layout, scratch, long, short)?;
    carry_columns(radix, &mut product, [&second, &third], 0)?;
    Ok(trimmed(Limbs::from_vec(product)))
}

/// Turns columns, given modulo each prime, into limbs in the place of the first. Returns the carry.
pub(super) fn carry_columns(
    radix: Radix,
    first: &mut [u64],
    [second, third]: [&[u64]; 2],
    mut carry: u128,
) -> Result<u128> {
    // With the weight of the third digit split in advance, a column takes one division. Its high
    // part fits a word in any radix whose columns are large enough to have that digit.
    let (weight_high, weight_low) = radix.split_wide(wide_mul(PRIMES[0], PRIMES[1]));
    for (i, ((limb, &r1), &r2)) in first.iter_mut().zip(second).zip(third).enumerate() {
        tick(i)?;
        let (low, top) = recover(*limb, r1, r2);
        let quotient;
        (quotient, *limb) = radix.split(low + wide_mul(top, weight_low) + carry);
        carry = wide_mul(top, weight_high as u64) + u128::from(quotient);
    }
    Ok(carry)
}

/// Vector loads are faster when they do not straddle cache lines.
const CACHE_LINE_LIMBS: usize = 8;

/// How the operands are cut for one transform size.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    log_size: u32,
    /// Limbs from one block of the long operand to the next.
    step: usize,
    long_blocks: usize,
    short_blocks: usize,
    /// The operands are one slice, so its blocks are transformed once.
    square: bool,
    /// The first column that is wanted, and one past the last.
    start: usize,
    end: usize,
}

impl Layout {
    pub fn new(log_size: u32, long: &[u64], short: &[u64], columns: &Range<usize>) -> Self {
        let (size, square) = (1 << log_size, std::ptr::eq(long, short));
        let step = if short.len() <= size / 2 { size - short.len() + 1 } else { size / 2 };
        let (long_blocks, short_blocks) = (long.len().div_ceil(step), short.len().div_ceil(step));
        Self {
            log_size,
            step,
            long_blocks,
            short_blocks,
            square,
            start: columns.start,
            end: columns.end,
        }
    }

    /// The diagonals that reach a wanted column.
    fn diagonals(&self) -> Range<usize> {
        let first = (self.start + 1).saturating_sub(1 << self.log_size).div_ceil(self.step);
        first..(self.long_blocks + self.short_blocks - 1).min(self.end.div_ceil(self.step))
    }

    fn scratch_len(&self) -> usize {
        (1 + self.short_blocks * if self.square { 1 } else { 2 }) << self.log_size
    }

    /// Estimated time, in butterfly layers over one point.
    fn cost(&self) -> u64 {
        const COPY: u64 = 8;
        const POINTWISE: u64 = 4;
        const TABLES: u64 = 200;
        let forward = self.long_blocks + if self.square { 0 } else { self.short_blocks };
        let transforms =
            (forward + self.diagonals().len()) as u64 * (u64::from(self.log_size) + COPY);
        let products = self.long_blocks as u64 * self.short_blocks as u64 * POINTWISE;
        let tables = if self.log_size > CACHED_LOG_SIZE { TABLES } else { 0 };
        (transforms + products + tables) << self.log_size
    }
}

/// The columns of the product modulo `PRIMES[PRIME]`.
fn convolve<const PRIME: usize>(
    layout: Layout,
    scratch: &mut [u64],
    long: &[u64],
    short: &[u64],
) -> Result<Vec<u64>> {
    let Layout { step, long_blocks, short_blocks, start, end, .. } = layout;
    let plan = plan(PRIME, layout.log_size)?;
    let size = plan.ntt_size();
    let transform = |operand: &[u64], block: usize, points: &mut [u64]| {
        let limbs = &operand[block * step..operand.len().min((block + 1) * step)];
        for (point, limb) in points.iter_mut().zip(limbs) {
            *point = limb % PRIMES[PRIME];
        }
        points[limbs.len()..].fill(0);
        plan.fwd(points);
        poll()
    };

    let (sum, rest) = scratch.split_at_mut(size);
    // `recent` is a ring of the long operand's latest blocks: all that a diagonal needs.
    let (fixed, recent) = rest.split_at_mut(short_blocks * size);
    let slot = |block: usize| block % short_blocks * size..(block % short_blocks + 1) * size;
    for block in 0..short_blocks {
        transform(short, block, &mut fixed[slot(block)])?;
    }

    let mut columns = memory::zeroed::<u64>(end - start)?;
    let wanted = layout.diagonals();
    for diagonal in 0..wanted.end {
        if diagonal < long_blocks && !layout.square {
            transform(long, diagonal, &mut recent[slot(diagonal)])?;
        }
        if diagonal < wanted.start {
            continue;
        }
        let others = if layout.square { &*fixed } else { &*recent };
        sum.fill(0);
        for block in (diagonal + 1).saturating_sub(long_blocks)..short_blocks.min(diagonal + 1) {
            plan.mul_accumulate(sum, &fixed[slot(block)], &others[slot(diagonal - block)]);
            poll()?;
        }
        plan.normalize(sum);
        plan.inv(sum);
        let from = start.max(diagonal * step);
        for (column, &point) in
            columns[from - start..].iter_mut().zip(&sum[from - diagonal * step..])
        {
            *column = reduce_once(*column + point, PRIMES[PRIME]);
        }
    }
    Ok(columns)
}

pub(super) fn plan(prime: usize, log_size: u32) -> Result<Rc<Plan>> {
    type Cache = [[Option<Rc<Plan>>; CACHED_LOG_SIZE as usize + 1]; PRIMES.len()];
    thread_local!(static CACHE: RefCell<Cache> = RefCell::default());

    let cached = CACHE.with_borrow(|cache| cache[prime].get(log_size as usize).cloned());
    if let Some(Some(plan)) = cached {
        return Ok(plan);
    }
    // A plan holds four tables of words. The rest is a margin for the allocator.
    memory::probe(48 << log_size)?;
    let plan = Plan::try_new(1 << log_size, PRIMES[prime]).expect("the primes have these roots");
    let plan = Rc::new(plan);
    if cached.is_some() {
        CACHE.with_borrow_mut(|cache| cache[prime][log_size as usize] = Some(Rc::clone(&plan)));
    }
    Ok(plan)
}

/// Garner's algorithm: the number that has these three residues, as its rest and its quotient by the
/// product of the first two primes.
#[inline(always)]
fn recover(r0: u64, r1: u64, r2: u64) -> (u128, u64) {
    const P: [u64; 3] = PRIMES;
    let v1 = const { Inverse::new(P[0], P[1]) }.times(r1 + P[1] - r0);
    let rest = const { Inverse::new(P[0], P[2]) }.times(r2 + P[2] - r0);
    let v2 = const { Inverse::new(P[1], P[2]) }.times(rest + P[2] - v1);
    (u128::from(r0) + wide_mul(v1, P[0]), v2)
}

/// A modular inverse, prepared for Shoup's multiplication without division.
struct Inverse {
    value: u64,
    scaled: u64,
    prime: u64,
}

impl Inverse {
    const fn new(of: u64, prime: u64) -> Self {
        let p = prime as u128;
        let (mut value, mut square, mut exponent) = (1, of as u128, prime - 2);
        while exponent > 0 {
            if exponent & 1 == 1 {
                value = value * square % p;
            }
            square = square * square % p;
            exponent >>= 1;
        }
        Self { value: value as u64, scaled: ((value << 64) / p) as u64, prime }
    }

    #[inline(always)]
    fn times(self, x: u64) -> u64 {
        let quotient = (wide_mul(x, self.scaled) >> 64) as u64;
        let rest = x.wrapping_mul(self.value).wrapping_sub(quotient.wrapping_mul(self.prime));
        reduce_once(rest, self.prime)
    }
}
