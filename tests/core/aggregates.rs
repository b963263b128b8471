use fastrand::Rng;
use lexint::aggregate::{Product, Sum};
use lexint::format::key;
use num_bigint::BigInt;

use crate::samples::*;

#[test]
fn a_moving_sum_follows_its_window() {
    let mut values = [mixed(1), mixed(2)].concat();
    Rng::with_seed(3).shuffle(&mut values);
    let keys: Vec<_> = values.iter().map(|n| lex(n).to_key().into_bytes()).collect();
    let (mut window, mut merged) = (Sum::new(Vec::new()), Sum::new(Vec::new()));
    let mut all_windows = BigInt::ZERO;
    for end in 0..values.len() {
        window.add(key::view(&keys[end])).unwrap();
        if end >= 5 {
            window.remove(key::view(&keys[end - 5])).unwrap();
        }
        let expected: BigInt = values[end.saturating_sub(4)..=end].iter().sum();
        assert_eq!(
            (window.total().unwrap(), window.count()),
            (lex(&expected), end.min(4) as u64 + 1)
        );
        merged.merge(window.words()).unwrap();
        all_windows += expected;
    }
    assert_eq!(merged.total().unwrap(), lex(&all_windows));
}

#[test]
fn columns_carry_past_a_word() {
    let (nines, mut sum) = (pow(10, 48) - 1, Sum::new(Vec::new()));
    let key = lex(&nines).to_key();
    (0..100_000).for_each(|_| sum.add(key::view(key.as_bytes())).unwrap());
    assert_eq!(sum.total().unwrap(), lex(&(&nines * 100_000)));
    assert_eq!(sum.rounded_mean().unwrap(), lex(&nines));
}

#[test]
fn lower_columns_can_outweigh_the_top_one() {
    for sign in [1, -1] {
        let (top, nines) = (sign * pow(10, 32), -sign * (pow(10, 32) - 1));
        let mut sum = Sum::new(Vec::new());
        sum.add(key::view(lex(&top).to_key().as_bytes())).unwrap();
        for count in 1..3000 {
            sum.add(key::view(lex(&nines).to_key().as_bytes())).unwrap();
            assert_eq!(sum.total().unwrap(), lex(&(&top + &nines * count)));
        }
    }
}

#[test]
fn a_product_is_the_same_however_it_is_split() {
    let mut values: Vec<_> = mixed(4).into_iter().filter(|n| *n != BigInt::ZERO).collect();
    Rng::with_seed(5).shuffle(&mut values);
    let expected = lex(&values.iter().product());
    for split in [0, 1, 40, values.len()] {
        let mut halves = [Product::new(Vec::new()), Product::new(Vec::new())];
        for (i, n) in values.iter().enumerate() {
            halves[usize::from(i >= split)].multiply(&lex(n)).unwrap();
        }
        let [mut product, other] = halves;
        product.merge(other.words()).unwrap();
        assert_eq!(product.total().unwrap(), expected);
    }
}

#[test]
fn a_zero_factor_rescues_an_oversized_product() {
    let (mut product, large) = (Product::new(Vec::new()), int(10).pow(&int(60_000_000)).unwrap());
    (0..2).for_each(|_| product.multiply(&large).unwrap());
    assert!(too_large(product.total()));
    product.multiply(&int(0)).unwrap();
    assert_eq!(product.total(), Ok(int(0)));
}
