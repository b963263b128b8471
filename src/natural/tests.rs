//! Each algorithm against num-bigint, on both sides of its thresholds.

use fastrand::Rng;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::div::schoolbook::{BLOCK, MIN_TOP};
use super::div::short::SMALL_DIVISOR;
use super::gcd::matrix::{SHARED_LIMBS, matrix_times};
use super::mul::ntt;
use super::mul::schoolbook::{STRETCH, any_radix};
use super::root::float::{LEADING_DIGITS, leading_root};
use super::root::schoolbook::rough_sqrt;
use super::tuning::*;
use super::vector::{self, LANES, LIMBS_FOR_ANY_UNIT, Vector};
use super::*;

fn big_in(base: u64, limbs: &[u64]) -> BigUint {
    fn join(base: u64, limbs: &[u64]) -> BigUint {
        if limbs.len() <= 300 {
            return limbs.iter().rev().fold(BigUint::ZERO, |n, &limb| n * base + limb);
        }
        let (low, high) = limbs.split_at(limbs.len() / 2);
        join(base, high) * BigUint::from(base).pow(low.len() as u32) + join(base, low)
    }
    assert!(limbs.iter().all(|&limb| limb < base) && limbs.last() != Some(&0));
    join(base, limbs)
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

/// `scripts/test-vectors` repeats the tests for each path. One that cannot run must not pass as another.
#[test]
fn the_path_that_was_asked_for_runs() {
    let name = |unit: Vector| {
        let is_it = |other: Vector| std::mem::discriminant(&unit) == std::mem::discriminant(&other);
        vector::units().filter(|&(_, other)| is_it(other)).map(|(name, _)| name).collect::<Vec<_>>()
    };
    let running = vector::detect().map_or(vec!["none"], name);
    let best = vector::units().map(|(name, _)| name).find(|&name| name != "emulated");
    let named = std::env::var("LEXINT_VECTORS").ok().filter(|name| !name.is_empty());
    let asked = named.unwrap_or(best.unwrap_or("none").into());
    assert!(running.contains(&asked.as_str()), "{asked} was asked for, but {running:?} runs");
}

/// Columns and rounding errors are largest when every product is nearly as large as it may be.
#[test]
#[cfg_attr(not(target_arch = "x86_64"), ignore = "needs x86-64")]
fn vector_sums_are_exact_at_their_bound() {
    assert!(vector::units().next().is_some());
    vector::units().for_each(|(_, unit)| sums_at_their_bound(unit));
}

fn sums_at_their_bound(vector: Vector) {
    let mut rng = Rng::with_seed(9);
    let value = |limbs: &[u64]| limbs.iter().rev().fold(BigInt::ZERO, |n, &x| n * BASE + x as i64);
    for round in 0..3000 {
        let mut near = |most: u64, len| -> Vec<u64> {
            (0..len).map(|_| most - rng.u64(..1 << (round % 50))).collect()
        };
        let (most, excess) =
            (vector.max_factor_limbs(), if let Vector::Ifma(_) = vector { 2000 } else { 6200 });
        // The low half of this limb is as large as it can be, and so is the sum of its halves.
        let top = if round % 4 < 2 { BASE - 1 } else { BASE - 50_000_001 };
        let a = near(top, most + 28);
        let mut pairs = vec![(a.clone(), near(3 * BASE, LIMBS_FOR_ANY_UNIT / 2))];
        pairs.extend((most == LIMBS_FOR_ANY_UNIT || round < 200).then(|| (a, near(top, most))));
        pairs.extend((most > LIMBS_FOR_ANY_UNIT).then(|| (near(6 * BASE, 60), near(3 * BASE, 16))));
        for (a, b) in pairs {
            let mut sum = vec![0; 2 * most + 32];
            vector.add_product(&mut sum, &a, &b, round % 2 == 1);
            assert_eq!(value(&sum), value(&a) * value(&b) * (1 - round % 2 * 2));
            assert!(sum.iter().all(|&limb| (limb as i64).unsigned_abs() < BASE / 2 + excess));
        }
        let Vector::Ifma(vector) = vector else { continue };
        let [mut x, mut y] = [(); 2].map(|()| [near(2 * BASE, 15), vec![0]].concat());
        let [f, g] = near(1 << 49, 2)[..] else { unreachable!() };
        let expected = [value(&x) * f + value(&y) * g, -value(&x) * g - value(&y) * f];
        vector.mix([[f as i64, g as i64], [-(g as i64), -(f as i64)]], &mut x, &mut y);
        assert_eq!([value(&x), value(&y)], expected);
        assert!(x.iter().chain(&y).all(|&limb| (limb as i64).unsigned_abs() <= 2 * BASE));
    }
}

#[test]
fn sums_and_products() {
    let piece = LIMBS_FOR_ANY_UNIT;
    let edges = [LANES, 11, 2 * LANES, 3 * LANES, piece, 2 * piece, MUL_NTT.get()];
    let (mut rng, lens) = (Rng::with_seed(1), around(&edges));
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

/// Lengths at which a vector unit takes another room, another window or another pass. All nines make the
/// largest columns.
#[test]
fn products_at_the_edges_of_a_pass() {
    let mut rng = Rng::with_seed(11);
    let vector = MUL_VECTOR.get();
    let short = [1usize, 2, 7, 8, 9, 11, 12, 16, 17, 24, 25, 40, 41, 96, 97, 248, 255, 256, 257];
    for n in short {
        let rooms = [80, 160, 384, 1024]
            .into_iter()
            .filter_map(|room: usize| room.checked_sub(2 * n.next_multiple_of(8) + n));
        for m in
            around(&rooms.chain([vector.div_ceil(n), 2100]).filter(|&m| m > 1).collect::<Vec<_>>())
        {
            for (a, b) in shapes(&mut rng, m).into_iter().zip(shapes(&mut rng, n)) {
                assert!(
                    mul(&a, &b).unwrap() == any_radix(Radix::DECIMAL, &a, &b).unwrap(),
                    "{m} by {n} limbs"
                );
            }
        }
    }
}

/// Each size of transform, filled exactly. Nines, and nines between zeros, make the largest points.
#[test]
fn transforms_of_every_size() {
    for log_size in 8..=20 {
        let n = 1 << (log_size - 1);
        let nines = vec![BASE - 1; n];
        let gapped: Vec<_> = (0..n).map(|i| i as u64 % 2 * (BASE - 1)).collect();
        for a in [&nines, &gapped] {
            let layout = ntt::Layout::new(log_size, a, &nines, &(0..2 * n));
            let product = ntt::mul_with(layout, Radix::DECIMAL, a, &nines).unwrap();
            assert!(product == abs_diff(&shifted(a, n).unwrap(), a).unwrap().1, "2^{log_size}");
        }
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
                    let layout = ntt::Layout::new(log_size, a, b, &(0..a.len() + b.len()));
                    let product = ntt::mul_with(layout, Radix::DECIMAL, a, b).unwrap();
                    assert_eq!(big(&product), expected, "{m} by {n} in 2^{log_size}");

                    let (start, end) = (b.len() - 3, a.len() + 5);
                    let layout = ntt::Layout::new(log_size, a, b, &(start..end));
                    let part = ntt::mul_with(layout, Radix::DECIMAL, a, b).unwrap();
                    let (part, whole) =
                        (big(high(&part, 2)), big(high(low(&product, end), start + 2)));
                    let modulus = BigUint::from(BASE).pow((end - start - 2) as u32);
                    assert!(part == whole || (part + 1u8) % modulus == whole, "{m} by {n} in part");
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
    let lens = around(&[BLOCK, DIV_BLOCKS.get(), 3 * BLOCK]);
    let (reuse, barrett) = (DIV_BARRETT_REUSED.get(), DIV_BARRETT.get());
    let long = [
        (reuse - 1, 9),
        (reuse, 9),
        (barrett, 2),
        (2, barrett),
        (40, barrett),
        (barrett, barrett + 1),
    ];
    for (n, extra) in lens.iter().flat_map(|&m| lens.iter().map(move |&n| (m, n))).chain(long) {
        let mut pairs = 0..;
        for_pairs(&mut rng, n + extra - 1, n, |a, d| {
            // Of long operands, only those of the same shape.
            if n.max(extra) > 300 && pairs.next().unwrap() % 5 != 0 {
                return;
            }
            let y = big(d);
            // A multiple, and one less, put the remainder at both ends of its range.
            let multiple = mul(&div_rem(a, d).unwrap().0, d).unwrap();
            for a in [a, &multiple, &abs_diff(&multiple, &[1]).unwrap().1] {
                let ((q, r), x) = (div_rem(a, d).unwrap(), big(a));
                assert_eq!((big(&q), big(&r)), x.div_rem(&y), "{n} + {extra} limbs");
                assert_eq!(div(a, d).unwrap(), q);
                assert_eq!(Divisor::new(d).unwrap().rem(a).unwrap(), r);
                assert_eq!(BigUint::from(rem_word(a, u64::MAX - 58)), x % (u64::MAX - 58));
            }
        });
    }
}

/// Leading limbs on both sides of where two are joined, and of where a divisor fits a word.
#[test]
fn rough_quotients_are_within_a_few_units() {
    let mut rng = Rng::with_seed(5);
    let (long, block) = (DIV_BARRETT.get(), QUOTIENT_BLOCKS.get());
    let scalar =
        [(2, 0), (2, 9), (3, 3), (5, 5), (block - 1, 90), (90, block - 1), (block - 1, 150)];
    let blocks = [
        (block, block),
        (block, 90),
        (90, block),
        (block, 150),
        (150, block),
        (253, 600),
        (600, 253),
        (900, 260),
    ];
    let tops = [1, MIN_TOP - 1, MIN_TOP, 1844, 1845, BASE - 1];
    let cases = scalar.into_iter().chain(blocks).flat_map(|size| tops.map(|top| (size, top)));
    // A reciprocal has half the quotient's limbs and two more, and each step back halves that.
    let edge =
        (1..).map(|steps| (RECIPROCAL_NEWTON.get() - 4) << steps).find(|&n| n >= long).unwrap();
    let barrett =
        [long - 1, long, edge, edge + 16].into_iter().zip([1, BASE - 1].into_iter().cycle());
    for ((n, extra), top) in cases.chain(barrett.map(|(n, top)| ((n, n), top))) {
        for_pairs(&mut rng, n + extra, n, |a, d| {
            let d = [&d[..n - 1], &[top]].concat();
            let (x, y) = (big(a), big(&d));
            let (rough, exact) = (big(&rough_quotient(a, &d).unwrap()), &x * BASE / &y);
            assert!(&rough + 9u8 > exact && rough < &exact + 9u8, "{n} + {extra}, top {top}");
            let ((q, r), whole) = (div_rem(a, &d).unwrap(), exact / BASE);
            assert_eq!((big(&r), big(&q)), (x - &whole * y, whole));
        });
    }
}

#[test]
fn rough_roots_are_within_a_few_units() {
    let mut rng = Rng::with_seed(7);
    let blocks =
        (SQRT_BLOCKS.get() - 1..SQRT_BLOCKS.get() + 36).chain([128, SQRT_NEWTON.get().min(700)]);
    for len in (1..=12).chain(blocks) {
        for round in 0..if len <= 12 { 320 } else { 40 } {
            for mut a in shapes(&mut rng, len) {
                // Each length of the first limb: its least and greatest value, and others.
                let (least, most) = (POW10[round % 16], POW10[round % 16 + 1] - 1);
                a[len - 1] =
                    [least, most].get(round / 16).copied().unwrap_or(rng.u64(least..=most));
                let rough = big(&rough_sqrt(&a).unwrap());
                let exact = (big(&a) * BASE * BASE).sqrt();
                assert!(&rough + 12u8 > exact && rough < exact + 12u8, "{a:?}");
            }
        }
    }
}

#[test]
fn leading_roots_have_their_digits() {
    let mut rng = Rng::with_seed(10);
    for degree in [3, 4, 5, 7, 30, 211] {
        for round in 0..if degree < 10 { 600 } else { 20 } {
            let len = rng.usize(2 * degree + 1..=3 * degree);
            for mut a in shapes(&mut rng, len) {
                a[len - 1] = (a[len - 1] / POW10[round % 16]).max(1);
                let mut root = [0; 4];
                leading_root(&a, 0, degree as u64, &mut root);
                let rough = big(significant(&root));
                let exact = big(&a).nth_root(degree as u32);
                let error = &exact / 10u128.pow(LEADING_DIGITS as u32) + 1u8;
                assert!(&rough + &error >= exact && rough <= exact + error, "{a:?} {degree}");
            }
        }
    }
}

#[test]
fn remainders_by_a_word() {
    let mut rng = Rng::with_seed(8);
    for word in (1..300).chain(SMALL_DIVISOR - 300..SMALL_DIVISOR + 2) {
        for a in [1, 2, 40].into_iter().flat_map(|len| shapes(&mut rng, len)) {
            assert_eq!(BigUint::from(rem_word(&a, word)), big(&a) % word);
        }
    }
}

#[test]
fn matrices() {
    let mut rng = Rng::with_seed(6);
    let signed = |(negative, limbs): (bool, &[u64])| {
        BigInt::from(big(limbs)) * if negative { -1 } else { 1 }
    };
    let edge = MATRIX_SHARED.get();
    let short = [(1, 1, 1), (3, 40, 1), (40, 3, 1), (5, 5, 2)];
    let long = [(edge + 19, edge + 19, edge - 1), (3 * edge, 3, edge), (edge + 10, 2 * edge, edge)];
    for (m, n, width) in short.into_iter().chain(long) {
        let entries = shapes(&mut rng, width);
        for_pairs(&mut rng.fork(), m, n, |a, b| {
            for _ in 0..if width > 2 { 6 } else { 30 } {
                let rows = [[(); 2]; 2]
                    .map(|row| row.map(|()| (rng.bool(), &entries[rng.usize(..4)][..])));
                let pair = [(rng.bool(), a), (rng.bool(), b)];
                let results = matrix_times(rows, pair).unwrap();
                for ([x, y], (negative, limbs)) in rows.into_iter().zip(results) {
                    let expected = signed(x) * signed(pair[0]) + signed(y) * signed(pair[1]);
                    assert_eq!(signed((negative, &limbs)), expected, "{m}, {n} by {width}");
                }
            }
        });
    }
}

/// All nines make the largest columns, of either sign.
#[test]
fn shared_transforms_are_exact_at_their_bound() {
    for n in [SHARED_LIMBS / 2 - 1, SHARED_LIMBS / 2] {
        let nines = vec![BASE - 1; n];
        let (square, [plus, minus]) =
            (mul(&nines, &nines).unwrap(), [false, true].map(|sign| (sign, &nines[..])));
        let twice = add(&square, &square).unwrap();
        let results = matrix_times([[plus; 2], [minus; 2]], [plus; 2]).unwrap();
        assert!(results == [(false, twice.clone()), (true, twice)]);
    }
}

#[test]
fn full_words() {
    for len in 0..=TABLE_WORDS + 1 {
        let limbs = from_words(&vec![u64::MAX; len]).unwrap();
        assert_eq!(big(&limbs) + 1u8, BigUint::from(1u8) << (64 * len));
    }
}

#[test]
fn conversions() {
    let (mut rng, split, words) = (Rng::with_seed(4), RADIX_SPLIT.get(), TO_WORDS_SPLIT.get());
    for len in around(&[split, 39, 2 * split, TABLE_WORDS * 6 / 5, 128, 512, 765, 1020, words]) {
        for a in shapes(&mut rng, len) {
            let words = to_words(&a).unwrap();
            assert_eq!(words[..], big(&a).to_u64_digits());
            assert_eq!(from_words(&words).unwrap()[..], a);
            for base in [100_000_001, 7u64.pow(18), 1 << 51, 1 << 53, BASE] {
                let other = convert(&a, BASE, Radix::new(base)).unwrap();
                assert_eq!(big_in(base, &other), big(&a));
                assert_eq!(convert(&other, base, Radix::DECIMAL).unwrap()[..], a);
            }
        }
    }
}

#[test]
fn lopsided_products_carry_between_stretches() {
    let mut rng = Rng::with_seed(17);
    let sizes = [(STRETCH, 33), (STRETCH + 1, 379), (2 * STRETCH + 3, 1), (2 * STRETCH, 70)];
    for (long, short) in sizes {
        for all_nines in [true, false] {
            let [a, b] = [long, short].map(|len| -> Vec<_> {
                (0..len).map(|_| if all_nines { BASE - 1 } else { rng.u64(1..BASE) }).collect()
            });
            let expected = any_radix(Radix::DECIMAL, &a, &b).unwrap();
            assert!(mul(&a, &b).unwrap() == expected, "{long} by {short}");
        }
    }
}
