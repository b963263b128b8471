//! `LexInt`, to and from lexint, with the `postgres` crate.
//!
//! ```text
//! cargo run --no-default-features --example rust -- 'host=localhost user=postgres'
//! ```

use lexint::LexInt;
use postgres::{Client, NoTls};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let connection = std::env::args().nth(1).ok_or("give a connection string")?;
    let mut client = Client::connect(&connection, NoTls)?;

    let amounts = vec![LexInt::from(2).pow(&256.into())?, (-5).into(), "9007199254740993".parse()?];
    for row in client.query("SELECT unnest($1::lexint[]) ORDER BY 1", &[&amounts])? {
        println!("LexInt {}", row.get::<_, LexInt>(0));
    }
    Ok(())
}
