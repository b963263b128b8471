//! The SQL type for diesel, and `ToSql` and `FromSql` between that type and `LexInt`.
//!
//! The binary form of a `lexint` is its decimal text. diesel builds arrays and `COPY` on these impls.

use std::io::Write;

use diesel::deserialize::{self, FromSql};
use diesel::pg::{Pg, PgValue};
use diesel::query_builder::QueryId;
use diesel::serialize::{self, IsNull, Output, ToSql};
use diesel::sql_types::{Foldable, Nullable, Numeric, SqlOrd, SqlType, ops};

use super::LexInt;

/// The SQL type `lexint`, for diesel's `table!`. Its Rust type is [`LexInt`].
///
/// It is spelled as `diesel print-schema` spells it. To use `+ - * /` on a column of this type, pass
/// the column to [`diesel::numeric_expr!`] once.
#[derive(Clone, Copy, Debug, Default, QueryId, SqlType)]
#[diesel(postgres_type(name = "lexint"))]
pub struct Lexint;

impl ToSql<Lexint, Pg> for LexInt {
    fn to_sql(&self, out: &mut Output<'_, '_, Pg>) -> serialize::Result {
        write!(out, "{self}")?;
        Ok(IsNull::No)
    }
}

impl FromSql<Lexint, Pg> for LexInt {
    fn from_sql(value: PgValue<'_>) -> deserialize::Result<Self> {
        Ok(Self::from_text(value.as_bytes())?)
    }
}

impl SqlOrd for Lexint {}

impl Foldable for Lexint {
    type Sum = Nullable<Self>;
    type Avg = Nullable<Numeric>;
}

macro_rules! operators {
    ($($operator:ident)*) => {$(
        impl ops::$operator for Lexint {
            type Rhs = Self;
            type Output = Self;
        }
    )*};
}

operators!(Add Sub Mul Div);
