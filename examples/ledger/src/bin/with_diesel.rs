//! Inserts, pages and sums 256-bit values with diesel. Nothing is committed.

use diesel::dsl::sum;
use diesel::prelude::*;
use ledger::{from_u256, to_decimal, to_u256};
use lexint::LexInt;
use ruint::aliases::U256;

diesel::table! {
    use lexint::sql_types::Lexint;

    accounts {
        id -> Lexint,
        balance -> Lexint,
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let connection = &mut PgConnection::establish(&std::env::var("DATABASE_URL")?)?;
    connection.begin_test_transaction()?;

    for shift in [0, 253, 128, 252, 1] {
        let (id, balance) = (from_u256(U256::MAX >> shift)?, from_u256(U256::MAX)?);
        diesel::insert_into(accounts::table)
            .values((accounts::id.eq(id), accounts::balance.eq(balance)))
            .execute(connection)?;
    }

    let mut after = LexInt::from(-1);
    loop {
        let ids = accounts::table.select(accounts::id).order(accounts::id);
        let page: Vec<LexInt> = ids.filter(accounts::id.gt(&after)).limit(2).load(connection)?;
        let Some(last) = page.last() else { break };
        println!("page {:?}", page.iter().map(to_u256).collect::<Result<Vec<_>, _>>()?);
        after = last.clone();
    }

    let total: Option<LexInt> =
        accounts::table.select(sum(accounts::balance)).get_result(connection)?;
    println!("total {}", to_decimal(&total.unwrap_or_default()));
    Ok(())
}
