//! `Type`, `Encode` and `Decode`, for sqlx.
//!
//! The binary form of a `lexint` is its decimal text, so one reader serves both of sqlx's protocols.

use std::io::Write;

use sqlx::encode::IsNull;
use sqlx::error::BoxDynError;
use sqlx::postgres::{PgArgumentBuffer, PgHasArrayType, PgTypeInfo, PgTypeKind, PgValueRef};
use sqlx::{Decode, Encode, Postgres, Type};

use super::LexInt;
use crate::format::text;

/// Each connection looks the OID up through its `search_path`.
const NAME: &str = "lexint";

/// `PgTypeInfo::kind` panics for a type that sqlx has not looked up. Such a type either has no OID,
/// or equals every named type, so compare it with ours first.
fn kind(sql_type: &PgTypeInfo) -> Option<&PgTypeKind> {
    sql_type.oid().map(|_| sql_type.kind())
}

impl Type<Postgres> for LexInt {
    fn type_info() -> PgTypeInfo {
        PgTypeInfo::with_name(NAME)
    }

    fn compatible(sql_type: &PgTypeInfo) -> bool {
        *sql_type == Self::type_info()
            || matches!(kind(sql_type), Some(PgTypeKind::Domain(base)) if Self::compatible(base))
    }
}

impl PgHasArrayType for LexInt {
    fn array_type_info() -> PgTypeInfo {
        PgTypeInfo::array_of(NAME)
    }

    fn array_compatible(sql_type: &PgTypeInfo) -> bool {
        *sql_type == Self::array_type_info()
            || matches!(kind(sql_type), Some(PgTypeKind::Array(item)) if Self::compatible(item))
    }
}

impl Encode<'_, Postgres> for LexInt {
    fn encode_by_ref(&self, out: &mut PgArgumentBuffer) -> Result<IsNull, BoxDynError> {
        write!(out, "{self}")?;
        Ok(IsNull::No)
    }

    fn size_hint(&self) -> usize {
        text::len(self)
    }
}

impl Decode<'_, Postgres> for LexInt {
    fn decode(value: PgValueRef<'_>) -> Result<Self, BoxDynError> {
        Ok(Self::from_text(value.as_bytes()?)?)
    }
}
