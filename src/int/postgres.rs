//! `ToSql` and `FromSql`, for the `postgres` and `tokio-postgres` crates.
//!
//! The binary form of a `lexint` is its decimal text. The drivers build arrays on these impls.

use std::error::Error;

use postgres_types::private::BytesMut;
use postgres_types::{FromSql, IsNull, Kind, ToSql, Type, to_sql_checked};

use super::LexInt;
use crate::format::text;

type AnyError = Box<dyn Error + Send + Sync>;

/// The OID and the schema differ between databases, so the type is known by its name. A table or
/// an enum of that name is of another kind.
fn is_lexint(sql_type: &Type) -> bool {
    match sql_type.kind() {
        Kind::Simple => sql_type.name() == "lexint",
        Kind::Domain(base) => is_lexint(base),
        _ => false,
    }
}

impl ToSql for LexInt {
    fn to_sql(&self, _: &Type, out: &mut BytesMut) -> Result<IsNull, AnyError> {
        let start = out.len();
        out.resize(start + text::len(self), 0);
        text::write(self, &mut out[start..]);
        Ok(IsNull::No)
    }

    fn accepts(sql_type: &Type) -> bool {
        is_lexint(sql_type)
    }

    to_sql_checked!();
}

impl FromSql<'_> for LexInt {
    fn from_sql(_: &Type, raw: &[u8]) -> Result<Self, AnyError> {
        Ok(Self::from_text(raw)?)
    }

    fn accepts(sql_type: &Type) -> bool {
        is_lexint(sql_type)
    }
}
