//! Serde: a decimal string out, so that JavaScript loses nothing; a string or an integer in.

use std::fmt::{self, Formatter};

use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::{Serialize, Serializer};

use super::LexInt;

impl Serialize for LexInt {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for LexInt {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // Binary formats may not record types, and so cannot be asked what comes next.
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(IntegerVisitor)
        } else {
            deserializer.deserialize_str(IntegerVisitor)
        }
    }
}

/// Floats are refused: by the time a parser offers one, it has rounded the digits.
struct IntegerVisitor;

macro_rules! visit_integers {
    ($($method:ident($type:ty)),*) => {$(
        fn $method<E: de::Error>(self, n: $type) -> Result<LexInt, E> {
            Ok(n.into())
        }
    )*};
}

impl Visitor<'_> for IntegerVisitor {
    type Value = LexInt;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("an integer, in a string if it is too large for the format")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<LexInt, E> {
        text.parse().map_err(E::custom)
    }

    visit_integers!(visit_i64(i64), visit_u64(u64), visit_i128(i128), visit_u128(u128));
}
