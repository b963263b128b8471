//! `LexInt`, to and from lexint, with the `postgres` crate, which uses the binary protocol.
//!
//! ```text
//! cargo run --no-default-features --example rust -- 'host=localhost user=postgres'
//! ```

use std::error::Error;

use bytes::BytesMut;
use lexint::LexInt;
use postgres::types::{FromSql, IsNull, ToSql, Type, to_sql_checked};
use postgres::{Client, NoTls};

type AnyError = Box<dyn Error + Send + Sync>;

/// The binary format is the decimal text.
#[derive(Debug)]
struct Column(LexInt);

impl ToSql for Column {
    fn to_sql(&self, _: &Type, out: &mut BytesMut) -> Result<IsNull, AnyError> {
        out.extend_from_slice(self.0.to_string().as_bytes());
        Ok(IsNull::No)
    }

    fn accepts(sql_type: &Type) -> bool {
        sql_type.name() == "lexint"
    }

    to_sql_checked!();
}

impl FromSql<'_> for Column {
    fn from_sql(_: &Type, raw: &[u8]) -> Result<Self, AnyError> {
        Ok(Self(lexint::format::text::parse(raw)?))
    }

    fn accepts(sql_type: &Type) -> bool {
        <Self as ToSql>::accepts(sql_type)
    }
}

fn main() -> Result<(), AnyError> {
    let connection = std::env::args().nth(1).ok_or("give a connection string")?;
    let mut client = Client::connect(&connection, NoTls)?;

    client.batch_execute("CREATE TEMP TABLE amounts (n lexint PRIMARY KEY)")?;
    for n in [LexInt::from(2).pow(&256.into())?, (-5).into(), ((1u64 << 53) + 1).into()] {
        client.execute("INSERT INTO amounts VALUES ($1)", &[&Column(n)])?;
    }

    let bound = Column("1e80".parse()?);
    for row in client.query("SELECT n FROM amounts WHERE n < $1 ORDER BY n", &[&bound])? {
        println!("LexInt {}", row.get::<_, Column>(0).0);
    }
    Ok(())
}
