use lexint::LexInt;
use sqlx::postgres::{PgRow, PgTypeInfo};
use sqlx::{AssertSqlSafe, Connection, PgConnection, Postgres, Row, Type, query, raw_sql};

use crate::{array, power, samples, texts, url};

/// In a transaction that is never committed.
async fn connect() -> PgConnection {
    let mut connection = PgConnection::connect(&url()).await.unwrap();
    let set_up =
        "BEGIN; CREATE DOMAIN pg_temp.amount AS lexint; CREATE DOMAIN pg_temp.fee AS amount";
    raw_sql(set_up).execute(&mut connection).await.unwrap();
    connection
}

#[tokio::test]
async fn values_arrays_and_domains() {
    let (connection, values) = (&mut connect().await, array());
    for name in ["lexint", "amount", "fee"] {
        let sql = format!("SELECT $1::{name}, $2::{name}[], $2::text[], $3::{name}, $4::{name}[]");
        let row = query(AssertSqlSafe(sql))
            .bind(power(-7, 999))
            .bind(&values)
            .bind(None::<LexInt>)
            .bind(Vec::<LexInt>::new())
            .fetch_one(&mut *connection)
            .await
            .unwrap();
        assert_eq!(row.get::<LexInt, _>(0), power(-7, 999));
        assert!(row.get::<Vec<Option<LexInt>>, _>(1) == values);
        assert!(row.get::<Vec<Option<String>>, _>(2) == texts(&values));
        assert_eq!(row.get::<Option<LexInt>, _>(3), None);
        assert_eq!(row.get::<Vec<LexInt>, _>(4), []);
    }
}

#[tokio::test]
async fn other_types_are_refused() {
    let connection = &mut connect().await;
    let sql = "SELECT '1'::text, 1::bigint, 1::numeric, '{1}'::text[], lexrange(1, 2), ARRAY[lexrange(1, 2)]";
    let row = query(sql).fetch_one(connection).await.unwrap();
    for column in 0..row.len() {
        let errors = [
            row.try_get::<LexInt, _>(column).unwrap_err(),
            row.try_get::<Vec<LexInt>, _>(column).unwrap_err(),
        ];
        assert!(errors.iter().all(|error| error.to_string().contains("mismatched types")));
    }
    for not_looked_up in [PgTypeInfo::with_name("other"), PgTypeInfo::array_of("other")] {
        assert!(!<LexInt as Type<Postgres>>::compatible(&not_looked_up));
        assert!(!<Vec<LexInt> as Type<Postgres>>::compatible(&not_looked_up));
    }
}

/// sqlx does not look types up for `raw_sql`, and gets its results as text.
#[tokio::test]
async fn the_simple_protocol() {
    let sql = "SELECT (-7)::lexint ^ 99, '{-1,2}'::fee[]";
    let row = raw_sql(sql).fetch_one(&mut connect().await).await.unwrap();
    assert_eq!(row.get::<LexInt, _>(0), power(-7, 99));
    assert_eq!(row.get::<Vec<LexInt>, _>(1), [(-1).into(), 2.into()]);
}

#[tokio::test]
async fn checked_queries() {
    let (connection, values) = (&mut connect().await, samples());
    let row = query!(
        "SELECT array_agg(n ORDER BY n) AS sorted, sum(n * $2) AS total FROM unnest($1::lexint[]) n WHERE n > 0",
        &values,
        LexInt::from(3)
    );
    let row = row.fetch_one(connection).await.unwrap();
    let positive = &values[values.len() / 2 + 1..];
    assert!(row.sorted.unwrap() == positive);
    let total = positive.iter().fold(LexInt::ZERO, |sum, n| sum + n);
    assert!(row.total.unwrap() == total * LexInt::from(3));
}

#[tokio::test]
async fn copy() {
    let (connection, values) = (&mut connect().await, samples());
    raw_sql("CREATE TEMP TABLE copied (n fee)").execute(&mut *connection).await.unwrap();
    let lines: String = values.iter().rev().map(|n| format!("{n}\n")).collect();
    let mut copy = connection.copy_in_raw("COPY copied FROM STDIN").await.unwrap();
    copy.send(lines.as_bytes()).await.unwrap();
    copy.finish().await.unwrap();
    let read = query("SELECT n FROM copied ORDER BY n").map(|row: PgRow| row.get::<LexInt, _>(0));
    assert!(read.fetch_all(connection).await.unwrap() == values);
}
