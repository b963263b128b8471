//! The key, the portable key and key prefixes.

use crate::format::{key, portable};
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
