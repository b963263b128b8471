use diesel::connection::SimpleConnection;
use diesel::dsl::{avg, max, min, sql, sum};
use diesel::prelude::*;
use diesel::sql_types::{Array, Nullable, Numeric, Text};
use lexint::LexInt;
use lexint::sql_types::Lexint;

use crate::{array, power, samples, texts, url};

diesel::table! {
    use diesel::sql_types::{Array, Nullable};
    use lexint::sql_types::Lexint;

    rows (n) {
        n -> Lexint,
        maybe -> Nullable<Lexint>,
        list -> Nullable<Array<Nullable<Lexint>>>,
    }
}

diesel::numeric_expr!(rows::n);
diesel::numeric_expr!(rows::maybe);

#[derive(PartialEq, Insertable, Queryable, Selectable)]
#[diesel(table_name = rows, treat_none_as_default_value = false)]
struct Scalars {
    n: LexInt,
    maybe: Option<LexInt>,
}

fn scalars() -> Vec<Scalars> {
    samples().into_iter().map(|n| Scalars { maybe: n.is_odd().then(|| -&n), n }).collect()
}

/// Runs a test with the table's columns as `lexint`, as a domain, and as a domain over a domain.
fn for_each_type(test: impl Fn(&mut PgConnection) -> QueryResult<()>) {
    for name in ["lexint", "amount", "fee"] {
        let connection = &mut PgConnection::establish(&url()).unwrap();
        let set_up = format!(
            "CREATE DOMAIN pg_temp.amount AS lexint; CREATE DOMAIN pg_temp.fee AS amount;
             CREATE TEMP TABLE rows (n {name} NOT NULL, maybe {name}, list {name}[])"
        );
        connection.batch_execute(&set_up).unwrap();
        test(connection).expect(name);
    }
}

#[test]
fn values_and_nulls() {
    for_each_type(|connection| {
        diesel::insert_into(rows::table).values(scalars()).execute(connection)?;
        let sorted = rows::table.order(rows::n).select(Scalars::as_select());
        assert!(sorted.load(connection)? == scalars());

        let wanted = [LexInt::from(-1), LexInt::ZERO, power(2, 256)];
        let found = rows::table.filter(rows::n.eq_any(&wanted)).order(rows::n).select(rows::n);
        assert_eq!(found.load::<LexInt>(connection)?, wanted[..2]);
        Ok(())
    });
}

#[test]
fn arrays() {
    for_each_type(|connection| {
        let insert = diesel::insert_into(rows::table);
        let (list, as_text): (Option<Vec<Option<LexInt>>>, Vec<Option<String>>) = insert
            .values((rows::n.eq(LexInt::ZERO), rows::list.eq(array())))
            .returning((rows::list, sql::<Array<Nullable<Text>>>("list::text[]")))
            .get_result(connection)?;
        assert!(list == Some(array()) && as_text == texts(&array()));
        Ok(())
    });
}

#[test]
fn copy() {
    for_each_type(|connection| {
        diesel::copy_from(rows::table).from_insertable(scalars()).execute(connection)?;
        let copied = diesel::copy_to(rows::table).load::<Scalars, _>(connection)?;
        assert!(copied.collect::<QueryResult<Vec<_>>>()? == scalars());
        Ok(())
    });
}

#[test]
fn arithmetic_and_aggregates() {
    let (a, b, seven) = (&power(2, 256), &power(-3, 99), &LexInt::from(7));
    for_each_type(|connection| {
        let values = [a, b].map(|n| (rows::n.eq(n), rows::maybe.eq(seven)));
        diesel::insert_into(rows::table).values(&values[..]).execute(connection)?;

        let results =
            (rows::n + a, rows::n - a, rows::n * rows::n, rows::n / seven, rows::maybe * a);
        let results: (LexInt, LexInt, LexInt, LexInt, Option<LexInt>) =
            rows::table.filter(rows::n.lt(seven)).select(results).get_result(connection)?;
        assert_eq!(results, (b + a, b - a, b * b, b / seven, Some(seven * a)));

        diesel::update(rows::table)
            .set(rows::n.eq((rows::n + seven) * seven))
            .execute(connection)?;
        let (a, b) = ((a + seven) * seven, (b + seven) * seven);
        let is_seven = avg(rows::maybe).eq(sql::<Nullable<Numeric>>("7.0"));
        let results: (Option<LexInt>, Option<LexInt>, Option<LexInt>, Option<bool>) = rows::table
            .select((sum(rows::n), min(rows::n), max(rows::n), is_seven))
            .get_result(connection)?;
        assert_eq!(results, (Some(&a + &b), Some(b), Some(a), Some(true)));
        Ok(())
    });
}

#[test]
fn another_type_read_as_lexint_is_an_error() {
    let connection = &mut PgConnection::establish(&url()).unwrap();
    for other in ["12594::bigint", "12594::numeric"] {
        assert!(diesel::select(sql::<Lexint>(other)).get_result::<LexInt>(connection).is_err());
    }
}

/// diesel looks no type up for `COPY`, and an array names the type of its items.
#[test]
fn copy_of_an_array_is_an_error() {
    for_each_type(|connection| {
        let row = (rows::n.eq(LexInt::ZERO), rows::list.eq(vec![Some(LexInt::ZERO)]));
        let copy = diesel::copy_from(rows::table).from_insertable(vec![row]);
        let error = copy.execute(connection).unwrap_err().to_string();
        assert!(error.contains("Failed to find a type oid for `lexint`"), "{error}");
        Ok(())
    });
}
