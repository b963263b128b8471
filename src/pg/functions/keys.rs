//! The key, the portable key and key prefixes.

use pgrx::pg_extern;

use crate::format::{key, portable};
use crate::pg::error::{OrRaise, raise};
use crate::pg::stored::{Stored, store};
use crate::pg::sys::{NewVarlena, Varlena};
use crate::{Error, LexInt};

/// The stored bytes already are the key.
#[pg_extern(sql = false)]
fn lexint_encode(n: Stored<'_>) -> NewVarlena {
    NewVarlena::copy_of(&n.0.load())
}

#[pg_extern(sql = false)]
fn lexint_decode(key: Varlena<'_>) -> NewVarlena {
    store(&key::decode(&key.load()).or_raise())
}

#[pg_extern(sql = false)]
fn lexint_is_key(key: Varlena<'_>) -> bool {
    key::is_valid(&key.load())
}

#[pg_extern(sql = false)]
fn lexint_encode_portable(n: Stored<'_>) -> NewVarlena {
    n.with_digits(|n| NewVarlena::build(portable::len(&n), |out| portable::write(&n, out)))
}

#[pg_extern(sql = false)]
fn lexint_decode_portable(key: Varlena<'_>) -> LexInt {
    portable::decode(&key.load()).or_raise()
}

#[pg_extern(sql = false)]
fn lexint_prefix(n: Stored<'_>, length: i32) -> NewVarlena {
    if length < 1 {
        raise(Error::Argument("length must be at least 1"));
    }
    NewVarlena::copy_of(&n.0.slice(0, length as usize))
}
