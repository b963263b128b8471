//! Unordered numbers.

use super::unsigned;
use crate::LexInt;
use crate::pg::boundary::{OrRaise, SetOf, export};
use crate::pg::datum::IntArray;
use crate::unordered::{self, WeightedDecoder};

export!(lexint_unordered, lexint_unordered_decode, lexint_multiset_rank, lexint_multiset_unrank,);

const NEGATIVE_SIZE: &str = "size must not be negative";

fn lexint_unordered(items: IntArray<'_>, base: i32) -> LexInt {
    unordered::weighted(items.elements(), super::base(base)).or_raise()
}

fn lexint_unordered_decode(code: LexInt, size: i32, base: i32) -> SetOf<IntArray<'static>> {
    let search =
        WeightedDecoder::new(code, unsigned(size, NEGATIVE_SIZE), super::base(base)).or_raise();
    SetOf::new(search.map(|items| IntArray::of(&items.or_raise())))
}

fn lexint_multiset_rank(items: IntArray<'_>, base: i32) -> LexInt {
    unordered::rank(items.elements(), super::base(base)).or_raise()
}

fn lexint_multiset_unrank(rank: LexInt, size: i32, base: i32) -> IntArray<'static> {
    IntArray::of(
        &unordered::unrank(&rank, unsigned(size, NEGATIVE_SIZE), super::base(base)).or_raise(),
    )
}
