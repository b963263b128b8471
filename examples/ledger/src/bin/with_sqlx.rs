//! Inserts, pages and sums 256-bit values with sqlx. Nothing is committed.

use ledger::{from_u256, to_decimal, to_u256};
use lexint::LexInt;
use ruint::aliases::U256;
use sqlx::{Connection, PgConnection, query, query_scalar};

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut connection = PgConnection::connect(&std::env::var("DATABASE_URL")?).await?;
    let mut transaction = connection.begin().await?;

    for shift in [0, 253, 128, 252, 1] {
        let (id, balance) = (from_u256(U256::MAX >> shift)?, from_u256(U256::MAX)?);
        query!("INSERT INTO accounts VALUES ($1, $2)", id, balance)
            .execute(&mut *transaction)
            .await?;
    }

    let mut after = LexInt::from(-1);
    loop {
        let page =
            query_scalar!("SELECT id FROM accounts WHERE id > $1 ORDER BY id LIMIT 2", after)
                .fetch_all(&mut *transaction)
                .await?;
        let Some(last) = page.last() else { break };
        println!("page {:?}", page.iter().map(to_u256).collect::<Result<Vec<_>, _>>()?);
        after = last.clone();
    }

    let total =
        query_scalar!("SELECT sum(balance) FROM accounts").fetch_one(&mut *transaction).await?;
    println!("total {}", to_decimal(&total.unwrap_or_default()));
    Ok(())
}
