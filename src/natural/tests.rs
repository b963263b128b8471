//! Each algorithm against num-bigint, on both sides of its thresholds.

use fastrand::Rng;
use num_bigint::BigUint;

use super::convert::{SPLIT_THRESHOLD, WORD_THRESHOLD};
use super::div::{NEWTON_THRESHOLD, REUSE_THRESHOLD};
use super::mul::NTT_THRESHOLD;
use super::newton::DIRECT_THRESHOLD;
use super::*;

fn big_in(base: u64, limbs: &[u64]) -> BigUint {
    assert!(limbs.iter().all(|&limb| limb < base) && limbs.last() != Some(&0));
    limbs.iter().rev().fold(BigUint::ZERO, |n, &limb| n * base + limb)
}

fn big(limbs: &[u64]) -> BigUint {
    big_in(BASE, limbs)
}

fn around(thresholds: &[usize]) -> Vec<usize> {
    [1, 2, 3, 5].into_iter().chain(thresholds.iter().flat_map(|&t| [t - 1, t, t + 1])).collect()
}

/// All nines, a power of ten, random limbs, and limbs that stress carries and quotient guesses.
fn shapes(rng: &mut Rng, len: usize) -> [Vec<u64>; 4] {
    let edges = [0, 0, 1, BASE / 2, BASE - 1, BASE - 1];
    let mut shapes = [
        vec![BASE - 1; len],
        vec![0; len],
        (0..len).map(|_| rng.u64(..BASE)).collect(),
        (0..len).map(|_| edges[rng.usize(..edges.len())]).collect(),
    ];
    shapes.iter_mut().for_each(|limbs| limbs[len - 1] = limbs[len - 1].max(1));
    shapes
}

fn for_pairs(rng: &mut Rng, m: usize, n: usize, mut check: impl FnMut(&[u64], &[u64])) {
    for a in shapes(rng, m) {
        for b in shapes(rng, n) {
            check(&a, &b);
        }
    }
}

#[test]
fn sums_and_products() {
    let (mut rng, lens) = (Rng::with_seed(1), around(&[11, NTT_THRESHOLD, 129]));
    for (&m, &n) in lens.iter().flat_map(|m| lens.iter().map(move |n| (m, n))) {
        for_pairs(&mut rng, m, n, |a, b| {
            let (x, y) = (big(a), big(b));
            assert_eq!(big(&add(a, b).unwrap()), &x + &y);
            assert_eq!(big(&mul(a, b).unwrap()), &x * &y, "{m} by {n} limbs");
            let (less, distance) = abs_diff(a, b).unwrap();
            assert_eq!((less, big(&distance)), if x < y { (true, y - x) } else { (false, x - y) });
        });
    }
}

#[test]
fn every_block_layout_gives_the_same_product() {
    let mut rng = Rng::with_seed(2);
    for (m, n) in [(128, 128), (129, 129), (700, 100), (700, 513), (1100, 1024)] {
        for_pairs(&mut rng, m, n, |a, b| {
            for (a, b) in [(a, b), (a, a)] {
                let expected = big(a) * big(b);
                for log_size in [8, 9, 11] {
                    let layout = ntt::Layout::new(log_size, a, b);
                    let product = ntt::mul_with(layout, Radix::DECIMAL, a, b).unwrap();
                    assert_eq!(big(&product), expected, "{m} by {n} in 2^{log_size}");
                }
                assert_eq!(big(&ntt::mul_halves(Radix::DECIMAL, a, b).unwrap()), expected);
            }
        });
    }
}

/// All nines make the largest columns. (B^n − 1)² is 9…98 0…01, on both sides of the bound.
#[test]
fn the_transform_is_exact_at_its_bound() {
    for n in [3_400_000, 3_500_000] {
        let nines = vec![BASE - 1; n];
        let square = mul(&nines, &nines).unwrap();
        assert_eq!((square.len(), square[0], square[n]), (2 * n, 1, BASE - 2));
        assert!(square[1..n].iter().all(|&limb| limb == 0));
        assert!(square[n + 1..].iter().all(|&limb| limb == BASE - 1));
    }
}

#[test]
fn quotients() {
    let mut rng = Rng::with_seed(3);
    let lens = around(&[REUSE_THRESHOLD, DIRECT_THRESHOLD - 2, NEWTON_THRESHOLD, 100]);
    for (&n, &extra) in lens.iter().flat_map(|m| lens.iter().map(move |n| (m, n))) {
        for_pairs(&mut rng, n + extra - 1, n, |a, d| {
            // A multiple, and one less, put the remainder at both ends of its range.
            let multiple = mul(&div_rem(a, d).unwrap().0, d).unwrap();
            for a in [a, &multiple, &abs_diff(&multiple, &[1]).unwrap().1] {
                let ((q, r), x, y) = (div_rem(a, d).unwrap(), big(a), big(d));
                assert_eq!((big(&q), big(&r)), (&x / &y, &x % &y), "{n} + {extra} limbs");
                assert_eq!(Divisor::new(d).unwrap().rem(a).unwrap(), r);
                assert_eq!(BigUint::from(rem_word(a, u64::MAX - 58)), x % (u64::MAX - 58));
            }
        });
    }
}

#[test]
fn conversions() {
    let mut rng = Rng::with_seed(4);
    for len in around(&[SPLIT_THRESHOLD, 39, 2 * SPLIT_THRESHOLD, 512, WORD_THRESHOLD]) {
        for a in shapes(&mut rng, len) {
            let words = to_words(&a).unwrap();
            assert_eq!(words[..], big(&a).to_u64_digits());
            assert_eq!(from_words(&words).unwrap()[..], a);
            for base in [100_000_001, 7u64.pow(18), 1 << 53, BASE] {
                let other = convert(&a, BASE, Radix::new(base)).unwrap();
                assert_eq!(big_in(base, &other), big(&a));
                assert_eq!(convert(&other, base, Radix::DECIMAL).unwrap()[..], a);
            }
        }
    }
}
