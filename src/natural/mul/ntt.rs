//! Large products by number-theoretic transform.
//!
//! Each limb is one point. The limbs are convolved modulo three 50-bit primes, and the Chinese
//! remainder theorem recovers each column of partial products.
//!
//! **Exactness.** A column sums at most `m` products below 10^32, where `m` is the length of the
//! shorter operand. For `m` up to [`MAX_EXACT_LIMBS`] that stays under 2^128, the width it is recovered
//! in, and far under the primes' product of about 2^150. The shorter factor of a 100,000,000-digit
//! result has at most 3,125,001 limbs. Longer intermediate operands are halved first.
//!
//! **Blocks.** A transform cannot be interrupted and its tables are costly to build, so operands
//! are cut into blocks. Each block is transformed once, and the products that land on the same
//! place are added up before a single inverse transform.

use std::ops::Range;

use super::garner::carry_columns;
use super::plan::{plan, table_cost};
use crate::interrupt::poll;
use crate::natural::vector::LANES;
use crate::natural::{Limbs, Radix, add_into, trimmed, zeroed};
use crate::{Result, memory};

/// The longest shorter operand: just under 2^128 / 10^32, leaving room for the carry.
pub const MAX_EXACT_LIMBS: usize = 3_400_000;

const MIN_LOG_SIZE: u32 = 8;
/// The primes allow no more. A transform of this size takes milliseconds.
const MAX_LOG_SIZE: u32 = 20;

pub fn mul(radix: Radix, long: &[u64], short: &[u64]) -> Result<Limbs> {
    if short.len() > MAX_EXACT_LIMBS {
        return mul_halves(radix, long, short);
    }
    mul_columns(radix, long, short, 0..long.len() + short.len())
}

/// Only the given columns, with no carry into them or out of them. `short` is within [`MAX_EXACT_LIMBS`].
pub fn mul_columns(
    radix: Radix,
    long: &[u64],
    short: &[u64],
    columns: Range<usize>,
) -> Result<Limbs> {
    let layouts = (MIN_LOG_SIZE..=MAX_LOG_SIZE).map(|log| Layout::new(log, long, short, &columns));
    let cheapest = layouts.min_by_key(Layout::cost).expect("the range is not empty");
    mul_with(cheapest, radix, long, short)
}

pub fn mul_halves(radix: Radix, long: &[u64], short: &[u64]) -> Result<Limbs> {
    let (low, high) = short.split_at(short.len() / 2);
    let upper = mul(radix, long, high)?;
    let mut product = zeroed(long.len() + short.len())?;
    product[low.len()..][..upper.len()].copy_from_slice(&upper);
    drop(upper);
    add_into(&mut product, &mul(radix, long, low)?, radix.value);
    Ok(trimmed(product))
}

pub fn mul_with(layout: Layout, radix: Radix, long: &[u64], short: &[u64]) -> Result<Limbs> {
    let mut scratch = memory::zeroed(layout.scratch_len() + LANES)?;
    let scratch = aligned(&mut scratch);
    let mut product = convolve(0, layout, scratch, long, short)?;
    let second = convolve(1, layout, scratch, long, short)?;
    let third = convolve(2, layout, scratch, long, short)?;
    carry_columns(radix, &mut product, [&second, &third], 0)?;
    product.truncate(layout.end - layout.start);
    Ok(trimmed(Limbs::from_vec(product)))
}

/// `words` from its first cache line on. Loads are faster when they do not straddle cache lines.
pub fn aligned(words: &mut [u64]) -> &mut [u64] {
    let start = words.as_ptr().align_offset(8 * LANES).min(LANES);
    &mut words[start..]
}

/// How the operands are cut for one transform size.
#[derive(Clone, Copy)]
pub struct Layout {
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
        let Range { start, end } = *columns;
        Self { log_size, step, long_blocks, short_blocks, square, start, end }
    }

    /// The diagonals that reach a wanted column. Diagonal k sums the products of blocks i and k − i.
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
        let forward = self.long_blocks + if self.square { 0 } else { self.short_blocks };
        let transforms =
            (forward + self.diagonals().len()) as u64 * (u64::from(self.log_size) + COPY);
        let products = self.long_blocks as u64 * self.short_blocks as u64 * POINTWISE;
        (transforms + products + table_cost(self.log_size)) << self.log_size
    }
}

/// The columns of the product modulo `PRIMES[prime]`.
fn convolve(
    prime: usize,
    layout: Layout,
    scratch: &mut [u64],
    long: &[u64],
    short: &[u64],
) -> Result<Vec<u64>> {
    let Layout { step, long_blocks, short_blocks, start, end, .. } = layout;
    let plan = plan(prime, layout.log_size)?;
    let size = 1 << layout.log_size;
    let transform = |operand: &[u64], block: usize, points: &mut [u64]| {
        let limbs = &operand[block * step..operand.len().min((block + 1) * step)];
        plan.forward(false, limbs, points);
        poll()
    };

    let (sum, rest) = scratch.split_at_mut(size);
    // `recent` is a ring of the long operand's latest blocks: all that a diagonal needs.
    let (fixed, recent) = rest.split_at_mut(short_blocks * size);
    let slot = |block: usize| block % short_blocks * size..(block % short_blocks + 1) * size;
    for block in 0..short_blocks {
        transform(short, block, &mut fixed[slot(block)])?;
    }

    let mut columns = memory::zeroed((end - start).next_multiple_of(LANES))?;
    let wanted = layout.diagonals();
    for diagonal in 0..wanted.end {
        if diagonal < long_blocks && !layout.square {
            transform(long, diagonal, &mut recent[slot(diagonal)])?;
        }
        if diagonal < wanted.start {
            continue;
        }
        let points = if short_blocks == 1 && !layout.square {
            plan.multiply(&mut recent[..size], fixed);
            &mut recent[..size]
        } else {
            let others = if layout.square { &*fixed } else { &*recent };
            sum.fill(0);
            for block in (diagonal + 1).saturating_sub(long_blocks)..short_blocks.min(diagonal + 1)
            {
                plan.add_product(sum, &fixed[slot(block)], &others[slot(diagonal - block)]);
                poll()?;
            }
            plan.finish_sum(sum);
            &mut *sum
        };
        let from = start.max(diagonal * step);
        plan.add_columns(points, from - diagonal * step, &mut columns[from - start..]);
    }
    Ok(columns)
}
