//! Tests of lexint's `sqlx` and `diesel` features, on the database of `DATABASE_URL`.

mod conversions;
mod with_diesel;
mod with_sqlx;

use lexint::LexInt;

fn url() -> String {
    std::env::var("DATABASE_URL").unwrap()
}

/// Values of many lengths and both signs, in ascending order.
fn samples() -> Vec<LexInt> {
    let mut values = vec![LexInt::ZERO];
    for length in (1..=130).chain([5000, 200_000]) {
        let digits: String = "9182736450".chars().cycle().skip(length % 9).take(length).collect();
        values.extend(["", "-"].map(|sign| format!("{sign}{digits}").parse().unwrap()));
    }
    values.sort();
    values
}

/// The samples, and a NULL.
fn array() -> Vec<Option<LexInt>> {
    samples().into_iter().map(Some).chain([None]).collect()
}

fn texts(values: &[Option<LexInt>]) -> Vec<Option<String>> {
    values.iter().map(|n| n.as_ref().map(LexInt::to_string)).collect()
}

fn power(base: i32, exponent: i32) -> LexInt {
    LexInt::from(base).pow(&exponent.into()).unwrap()
}
