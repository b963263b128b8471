//! The key, the portable key, and what an index holds of a long value: its prefix and its digest.

use crate::format::digest::digest;
use crate::format::{key, portable, text};
use crate::pg::boundary::{OrRaise, export, raise};
use crate::pg::datum::{Bytea, Lexkey, Stored, Text, read_ascii};
use crate::{Error, LexInt};

export!(
    lexint_encode,
    lexint_decode,
    lexint_is_key,
    lexint_encode_portable,
    lexint_decode_portable,
    lexint_prefix,
    lexint_digest,
);

/// The stored bytes already are the key.
fn lexint_encode(n: Stored<'_>) -> Lexkey<'static> {
    Lexkey::copy_of(&n.load())
}

fn lexint_decode(key: Text<'_>) -> Stored<'static> {
    Stored::of(&read_ascii(&key.load(), key::decode).or_raise())
}

fn lexint_is_key(key: Text<'_>) -> bool {
    key::is_valid(&key.load())
}

fn lexint_encode_portable(n: Stored<'_>) -> Text<'static> {
    n.with_digits(|n| Text::build(portable::len(&n), |out| portable::write(&n, out)))
}

fn lexint_decode_portable(key: Text<'_>) -> LexInt {
    read_ascii(&key.load(), portable::decode).or_raise()
}

fn lexint_prefix(n: Stored<'_>, length: i32) -> Bytea<'static> {
    if length < 1 {
        raise(Error::Argument("length must be at least 1"));
    }
    Bytea::copy_of(&n.slice(0, length as usize))
}

/// The planner also passes a `lexint_bound`. One that is not whole equals no `lexint`, so any digest serves.
fn lexint_digest(n: Stored<'_>) -> Bytea<'static> {
    let bytes = n.load();
    if key::declared_len(&bytes) != Some(bytes.len()) {
        return Bytea::copy_of(&[]);
    }
    Bytea::copy_of(&digest(text::format(&key::view(&bytes)).or_raise().as_bytes()).or_raise())
}
