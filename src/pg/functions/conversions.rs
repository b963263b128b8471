//! People's text, other bases, bytes and arrays.

use pgrx::pg_extern;

use super::casts::lexint_from_numeric;
use super::unsigned;
use crate::format::grouped;
use crate::limits::Limit;
use crate::pg::error::{OrRaise, raise};
use crate::pg::stored::Stored;
use crate::pg::sys::{
    NewVarlena, Numeric, Varlena, from_utf8, int_array, read_int_array, with_utf8,
};
use crate::{ByteLayout, Error, LexInt, memory};

/// PostgreSQL's `MaxArraySize`.
static ARRAY: Limit = Limit::new("An array", (1 << 27) - 1, "elements");

#[pg_extern(sql = false)]
fn lexint_format(n: Stored<'_>, separator: Varlena<'_>) -> NewVarlena {
    from_utf8(
        &with_utf8(separator, |separator| n.with_digits(|n| grouped::format(&n, separator)))
            .or_raise(),
    )
}

#[pg_extern(sql = false)]
fn lexint_parse(text: Varlena<'_>, separator: Varlena<'_>) -> LexInt {
    with_utf8(separator, |separator| with_utf8(text, |text| grouped::parse(text, separator)))
        .or_raise()
}

#[pg_extern(sql = false)]
fn lexint_to_base(n: LexInt, base: i32) -> NewVarlena {
    NewVarlena::copy_of(n.to_base(super::base(base)).or_raise().as_bytes())
}

#[pg_extern(sql = false)]
fn lexint_to_hex(n: LexInt) -> NewVarlena {
    lexint_to_base(n, 16)
}

#[pg_extern(sql = false)]
fn lexint_from_base(text: Varlena<'_>, base: i32) -> LexInt {
    LexInt::from_base(&*text.load(), super::base(base)).or_raise()
}

/// Not strict, because a null length stands for the shortest.
#[pg_extern(sql = false)]
fn lexint_to_bytes(
    n: Option<LexInt>,
    length: Option<i32>,
    signed: Option<bool>,
    little_endian: Option<bool>,
) -> Option<NewVarlena> {
    let (n, layout) = (n?, ByteLayout { signed: signed?, little_endian: little_endian? });
    let length = length.map(|length| unsigned(length, "length must not be negative"));
    Some(NewVarlena::copy_of(&n.to_bytes(length, layout).or_raise()))
}

#[pg_extern(sql = false)]
fn lexint_from_bytes(bytes: Varlena<'_>, signed: bool, little_endian: bool) -> LexInt {
    LexInt::from_bytes(&bytes.load(), ByteLayout { signed, little_endian }).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_digits(n: LexInt, base: i32) -> NewVarlena {
    let (whole, fraction) = n.log10();
    let count = (whole + fraction) / f64::from(base.max(2)).log10() + 1.0;
    ARRAY.check(count.ceil() as usize).or_raise();
    int_array(&n.to_digits(super::base(base)).or_raise())
}

#[pg_extern(sql = false)]
fn lexint_from_digits(digits: Varlena<'_>, base: i32) -> LexInt {
    LexInt::from_digits(read_int_array(digits), super::base(base)).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_limbs(n: LexInt) -> NewVarlena {
    Numeric::array_of(&n.to_limbs().or_raise())
}

#[pg_extern(sql = false)]
fn lexint_from_limbs(limbs: Varlena<'_>) -> LexInt {
    let mut words = Vec::new();
    Numeric::for_each_in(limbs, |limb| {
        let word = u64::try_from(&lexint_from_numeric(limb)).unwrap_or_else(|_| {
            raise(Error::Argument("each limb must be at least 0 and less than 2^64"))
        });
        memory::push(&mut words, word).or_raise();
    });
    LexInt::from_limbs(&words).or_raise()
}
