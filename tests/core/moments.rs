use lexint::aggregate::{Moments, Sum};
use num_bigint::BigInt;

use crate::samples::{lex, mixed};

fn of(terms: &[BigInt]) -> Moments<Vec<u64>> {
    let mut moments = Moments::new(Vec::new());
    terms.iter().for_each(|term| moments.add(&lex(term)).unwrap());
    moments
}

#[test]
fn variance_is_exact_after_adding_merging_and_removing() {
    let mut terms = mixed(5);
    fastrand::Rng::with_seed(5).shuffle(&mut terms);
    for window in terms.windows(9).step_by(3) {
        let (removed, kept) = window.split_at(2);
        let mut merged = Sum::new(of(&window[..5]).into_buffer());
        merged.merge(&of(&window[5..]).into_buffer()).unwrap();
        let mut moments = Moments::new(merged.into_buffer());
        removed.iter().for_each(|term| moments.remove(&lex(term)).unwrap());

        // n² times the variance is the sum of the squared distances between all pairs.
        let distances = |x: &BigInt| kept.iter().map(|y| (x - y).pow(2)).sum::<BigInt>();
        let spread = lex(&(kept.iter().map(distances).sum::<BigInt>() / 2));
        assert_eq!(moments.variance(false), Ok(Some((spread.clone(), 49.into()))));
        assert_eq!(moments.variance(true), Ok(Some((spread, 42.into()))));
    }
}

#[test]
fn too_few_terms_have_no_variance() {
    assert_eq!(of(&[]).variance(false), Ok(None));
    assert_eq!(of(&[7.into()]).variance(true), Ok(None));
    assert_eq!(of(&[7.into()]).variance(false), Ok(Some((0.into(), 1.into()))));
}
