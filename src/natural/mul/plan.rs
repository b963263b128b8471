//! The transform for a size and a prime: in floats with AVX2, and otherwise in words, by `tfhe-ntt`.

use std::sync::{Arc, OnceLock};

use tfhe_ntt::prime64::Plan;

use crate::natural::primes::{PRIMES, Transform};
use crate::natural::{reduce_once, vector};
use crate::{Result, memory};

/// Tables up to this size are kept for the life of the process: 3 MB for all of them, or 0.4 MB in floats.
const CACHED_LOG_SIZE: u32 = 14;

/// The time that it takes to make a plan, in butterfly layers over one point.
pub fn table_cost(log_size: u32) -> u64 {
    match log_size {
        ..=CACHED_LOG_SIZE => 0,
        _ if vector::detect().is_some() && vector::ifma().is_none() => 2,
        _ => 200,
    }
}

pub fn plan(prime: usize, log_size: u32) -> Result<Arc<dyn Transform>> {
    // Not a thread-local: the C library allocates to register its destructor, and aborts if it cannot.
    static CACHE: [[OnceLock<Arc<dyn Transform>>; CACHED_LOG_SIZE as usize + 1]; PRIMES.len()] =
        [const { [const { OnceLock::new() }; _] }; _];

    let slot = CACHE[prime].get(log_size as usize);
    if let Some(plan) = slot.and_then(OnceLock::get) {
        return Ok(Arc::clone(plan));
    }
    let plan = match vector::float_transform(prime, log_size)? {
        Some(plan) => plan,
        None => {
            // A plan holds four tables of words. The rest is a margin for the allocator.
            memory::probe(48 << log_size)?;
            Arc::new(
                Plan::try_new(1 << log_size, PRIMES[prime]).expect("the primes have these roots"),
            )
        }
    };
    Ok(match slot {
        Some(slot) => Arc::clone(slot.get_or_init(|| plan)),
        None => plan,
    })
}

impl Transform for Plan {
    fn forward(&self, negative: bool, limbs: &[u64], points: &mut [u64]) {
        // Sixteen times the prime is above any limb.
        let prime = self.modulus();
        let (flip, lift) = if negative { (u64::MAX, 16 * prime + 1) } else { (0, 0) };
        let (used, rest) = points.split_at_mut(limbs.len());
        vector::widest(
            #[inline(always)]
            move || {
                let excess = u64::from(((1 << 50) - prime) as u32);
                for (point, limb) in used.iter_mut().zip(limbs) {
                    let n = (limb ^ flip).wrapping_add(lift);
                    *point = reduce_once(n % (1 << 50) + (n >> 50) * excess, prime);
                }
            },
        );
        rest.fill(0);
        self.fwd(points);
    }

    fn multiply(&self, points: &mut [u64], others: &[u64]) {
        self.mul_assign_normalize(points, others);
    }

    fn add_product(&self, sums: &mut [u64], a: &[u64], b: &[u64]) {
        self.mul_accumulate(sums, a, b);
    }

    fn finish_sum(&self, sums: &mut [u64]) {
        self.normalize(sums);
    }

    fn add_columns(&self, points: &mut [u64], start: usize, columns: &mut [u64]) {
        self.inv(points);
        let (prime, points) = (self.modulus(), &points[start..]);
        vector::widest(
            #[inline(always)]
            move || {
                for (column, &point) in columns.iter_mut().zip(points) {
                    *column = reduce_once(*column + point, prime);
                }
            },
        );
    }
}
