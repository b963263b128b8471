//! Unordered numbers.

use pgrx::iter::SetOfIterator;
use pgrx::pg_extern;

use super::unsigned;
use crate::LexInt;
use crate::pg::error::OrRaise;
use crate::pg::sys::{NewVarlena, Varlena, int_array, read_int_array};
use crate::unordered::{self, WeightedDecoder};

const NEGATIVE_SIZE: &str = "size must not be negative";

#[pg_extern(sql = false)]
fn lexint_unordered(items: Varlena<'_>, base: i32) -> LexInt {
    unordered::weighted(read_int_array(items), super::base(base)).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_unordered_decode(
    code: LexInt,
    size: i32,
    base: i32,
) -> SetOfIterator<'static, NewVarlena> {
    let search =
        WeightedDecoder::new(code, unsigned(size, NEGATIVE_SIZE), super::base(base)).or_raise();
    SetOfIterator::new(search.map(|items| int_array(&items.or_raise())))
}

#[pg_extern(sql = false)]
fn lexint_multiset_rank(items: Varlena<'_>, base: i32) -> LexInt {
    unordered::rank(read_int_array(items), super::base(base)).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_multiset_unrank(rank: LexInt, size: i32, base: i32) -> NewVarlena {
    int_array(
        &unordered::unrank(&rank, unsigned(size, NEGATIVE_SIZE), super::base(base)).or_raise(),
    )
}
