//! Measures the thresholds of `src/natural/tuning.rs`. `scripts/crossovers` runs it.
//!
//! Each threshold has a job, which is timed at sizes from half the threshold to twice it, and with the
//! threshold set to each of those sizes in turn. The best value has the lowest mean time over all sizes.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::hint::black_box;
use std::time::{Duration, Instant};

use lexint::LexInt;
use lexint::trial::{self, *};

/// An operation on fixed operands.
type Job = Box<dyn Fn()>;

/// A threshold, and the job at a size in the threshold's own unit.
type Case = (Threshold, fn(usize) -> Job);

/// Each time is the least of this many samples, which are spread out so that a busy moment spoils few.
const ROUNDS: usize = 7;
const SAMPLE: Duration = Duration::from_micros(500);

const EVERYWHERE: &[Case] = &[
    (MUL_NTT, |n| job(limbs(n), limbs(n + 1), LexInt::checked_mul)),
    (MUL_NTT_RADIX, |n| job(limbs(4 * n), LexInt::ZERO, |a, _| a.to_base(36))),
    (DIV_BARRETT, |n| job(limbs(2 * n), limbs(n), LexInt::checked_rem)),
    // An exponent this short makes the power of plain products and remainders.
    (DIV_BARRETT_REUSED, |n| job(limbs(n - 1), 7.into(), power(limbs(n)))),
    (RECIPROCAL_NEWTON, reciprocal),
    (SQRT_NEWTON, |n| job(limbs(n), LexInt::ZERO, |a, _| a.sqrt())),
    (INVERSE_STEIN, |n| job(bits(n - 1), bits(n), LexInt::inv_mod)),
    (GCD_LEHMER, |n| job(limbs(n + 1), limbs(n), LexInt::gcd)),
    // The recursion meets these two thresholds only in a pair that is several times as long.
    (HALF_GCD, |n| job(limbs(16 * n + 1), limbs(16 * n), LexInt::gcd)),
    (MATRIX_SHARED, |n| job(limbs(16 * n + 1), limbs(16 * n), LexInt::gcd)),
    (MONTGOMERY_EXPONENT, |n| job(limbs(19), bits(n), power(limbs(20)))),
    (MONTGOMERY_DIGITS, montgomery),
    (DASHU_MODULUS, |n| job(limbs(n), bits(40), power(even(limbs(n))))),
    (RADIX_SPLIT, |n| job(limbs(300 + 7 * n), LexInt::ZERO, |a, _| a.to_base(36))),
    (TO_WORDS_SPLIT, |n| job(limbs(n), LexInt::ZERO, |a, _| a.bit_count())),
    (SHIFT_DIVISION, |n| job(limbs(200), n.into(), LexInt::shift_right)),
    (BINOMIAL_SIEVE, |n| job(n.into(), (n / 8).into(), LexInt::binomial)),
    (BINOMIAL_RATIO, |n| job(1_000_000.into(), (1_000_000 / n).into(), LexInt::binomial)),
];

const WITH_VECTORS: &[Case] = &[
    (MUL_VECTOR, |n| job(limbs(8), limbs(n.div_ceil(8)), LexInt::checked_mul)),
    (DIV_BLOCKS, |n| job(limbs(2 * n), limbs(n), LexInt::checked_rem)),
    (QUOTIENT_BLOCKS, |n| job(limbs(2 * n), limbs(n), LexInt::checked_div)),
    (SQRT_BLOCKS, |n| job(limbs(n), LexInt::ZERO, |a, _| a.sqrt())),
];

const WITH_IFMA: &[Case] = &[
    (LEHMER_VECTOR, |n| job(limbs(2 * n + 1), limbs(2 * n), LexInt::gcd_ext)),
    (MONTGOMERY_VECTOR, |n| job(bits(n - 1), bits(n), power(bits(n)))),
];

fn main() {
    let filter = std::env::args().nth(1).unwrap_or_default().to_uppercase();
    let cases = EVERYWHERE.iter().chain(WITH_VECTORS.iter().filter(|_| has_vectors()));
    let cases = cases.chain(WITH_IFMA.iter().filter(|_| has_ifma()));
    let cases: Vec<_> = cases.filter(|(threshold, _)| threshold.0.contains(&filter)).collect();
    if cases.is_empty() {
        eprintln!("no threshold of this processor has \"{filter}\" in its name");
        std::process::exit(2);
    }
    let path = if has_ifma() {
        "AVX-512 IFMA"
    } else if has_vectors() {
        "AVX2"
    } else {
        "scalar"
    };
    println!("The {path} code.");
    println!(
        "Each value has its extra time over the best value. The present value is in brackets.\n"
    );
    for &(threshold, make_job) in cases {
        let (name, [now, least, most]) = (threshold.0, threshold.setting());
        let mut sizes =
            [50, 63, 79, 100, 126, 159, 200].map(|percent| now * percent / 100).to_vec();
        sizes.dedup();
        let mut values: Vec<_> = sizes.iter().map(|&size| size.clamp(least, most)).collect();
        values.dedup();

        let jobs: Vec<_> = sizes.into_iter().map(make_job).collect();
        let times = mean_times(threshold, &values, &jobs);
        let best = times.iter().copied().fold(f64::INFINITY, f64::min);
        print!("{name:20}");
        for (&value, time) in values.iter().zip(times) {
            let value = if value == now { format!("[{value}]") } else { value.to_string() };
            print!("{value:>7} {:<5}", format!("+{:.0}%", 100.0 * (time / best - 1.0)));
        }
        println!();
    }
}

/// For each value of the threshold, the geometric mean of the jobs' times.
fn mean_times(threshold: Threshold, values: &[usize], jobs: &[Job]) -> Vec<f64> {
    let mut least = vec![vec![f64::INFINITY; jobs.len()]; values.len()];
    for _ in 0..ROUNDS {
        for (j, job) in jobs.iter().enumerate() {
            for (times, &value) in least.iter_mut().zip(values) {
                trial::set(threshold, value);
                times[j] = times[j].min(seconds(job));
            }
        }
    }
    let mean =
        |times: &Vec<f64>| times.iter().map(|time| time.ln()).sum::<f64>() / jobs.len() as f64;
    least.iter().map(mean).map(f64::exp).collect()
}

/// The time of one run. The batches double, so that reading the clock does not count.
fn seconds(job: &Job) -> f64 {
    let (start, mut runs) = (Instant::now(), 0);
    while runs == 0 || start.elapsed() < SAMPLE {
        (0..=runs).for_each(|_| job());
        runs = 2 * runs + 1;
    }
    start.elapsed().as_secs_f64() / f64::from(runs)
}

fn job<T>(
    a: LexInt,
    b: LexInt,
    operation: impl Fn(&LexInt, &LexInt) -> lexint::Result<T> + 'static,
) -> Job {
    Box::new(move || drop(black_box(operation(&a, &b).expect("the operands are valid"))))
}

fn power(modulus: LexInt) -> impl Fn(&LexInt, &LexInt) -> lexint::Result<LexInt> {
    move |base, exponent| base.pow_mod(exponent, &modulus)
}

/// A division by Barrett's method, in which Newton's iteration passes through about `n` limbs.
fn reciprocal(n: usize) -> Job {
    let len = if has_vectors() { 8 * n } else { 4 * n };
    job(limbs(2 * len), limbs(len), LexInt::checked_div)
}

fn montgomery(digits: usize) -> Job {
    let len = digits * if has_ifma() { 52 } else { 59 } - 8;
    job(bits(len - 1), bits(100), power(bits(len)))
}

/// An odd number of exactly so many bits, which are random but the same in every run.
fn bits(count: usize) -> LexInt {
    let random = |i| BuildHasherDefault::<DefaultHasher>::new().hash_one((count, i));
    let mut words: Vec<_> = (0..count.div_ceil(64)).map(random).collect();
    let top = words.len() - 1;
    words[top] = (words[top] | 1 << 63) >> (64 * words.len() - count);
    words[0] |= 1;
    LexInt::from_limbs(&words).expect("it is within the limit")
}

/// An odd number of exactly so many limbs: three bits short of the most that they hold.
fn limbs(count: usize) -> LexInt {
    bits((count as f64 * 16.0 * std::f64::consts::LOG2_10) as usize - 3)
}

fn even(odd: LexInt) -> LexInt {
    odd + LexInt::from(1)
}
