use std::collections::HashMap;

use fastrand::Rng;
use lexint::unordered::{WeightedDecoder, rank, unrank, weighted};

use crate::samples::*;

/// In lexicographic order.
fn sorted_arrays(size: usize, from: u32, base: u32) -> Vec<Vec<u32>> {
    if size == 0 {
        return vec![vec![]];
    }
    let with_first = |first| {
        sorted_arrays(size - 1, first, base)
            .into_iter()
            .map(move |rest| [vec![first], rest].concat())
    };
    (from..base).flat_map(with_first).collect()
}

fn decode(code: i128, size: usize, base: u32) -> Vec<Vec<u32>> {
    WeightedDecoder::new(int(code), size, base).unwrap().map(Result::unwrap).collect()
}

#[test]
fn every_small_multiset_comes_back_from_both_codes() {
    for (base, size) in
        [1, 2, 3, 10].into_iter().flat_map(|base| (0..=6).map(move |size| (base, size)))
    {
        let arrays = sorted_arrays(size, 0, base);
        let mut by_code: HashMap<i128, Vec<Vec<u32>>> = HashMap::new();
        for (position, items) in arrays.iter().enumerate() {
            assert_eq!(rank(items, base).unwrap(), position.into());
            assert_eq!(&unrank(&position.into(), size, base).unwrap(), items);
            let code = i128::try_from(&weighted(items, base).unwrap()).unwrap();
            by_code.entry(code).or_default().push(items.clone());
        }
        assert!(unrank(&arrays.len().into(), size, base).is_err());
        for code in by_code.keys().copied().chain(-1..2000) {
            assert_eq!(decode(code, size, base), by_code.get(&code).cloned().unwrap_or_default());
        }
    }
}

#[test]
fn known_codes() {
    assert_eq!((weighted(&[5, 6, 2], 10), rank(&[5, 6, 2], 10)), (Ok(int(246)), Ok(int(122))));
    assert_eq!(decode(246, 3, 10), [[2, 5, 6]]);
    assert_eq!(decode(6141, 4, 10), [[6, 6, 9, 9], [6, 7, 7, 8]]);
}

#[test]
fn large_bases_and_sizes() {
    let mut rng = Rng::with_seed(1);
    for (base, size) in [(34, 14), (52, 60), (1000, 12), (i32::MAX as u32, 8), (10, 100)] {
        let mut items: Vec<_> = (0..size).map(|_| rng.u32(..base)).collect();
        let (position, code) = (rank(&items, base).unwrap(), weighted(&items, base).unwrap());
        items.sort_unstable();
        assert_eq!(unrank(&position, size, base).unwrap(), items);
        assert!(
            WeightedDecoder::new(code, size, base).unwrap().any(|found| found.unwrap() == items)
        );
    }
}
