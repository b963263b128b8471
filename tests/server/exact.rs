//! Random expressions that mix `lexint` with `numeric` and floats, against exact arithmetic under the rules of
//! `docs/mixing.md`. Each gives that value, or is refused just where the rules say. None warns.
//!
//! `LEXINT_SEED` is the first seed, and `LEXINT_QUERIES` the number of expressions.

use std::cmp::Ordering;

use fastrand::Rng;
use num_bigint::{BigInt, Sign};
use num_integer::Integer;

use crate::session::Session;
use crate::{Outcome, World, variable};

#[derive(Clone, Debug)]
enum Value {
    Integer(BigInt),
    /// The digits, and how many of them follow the point.
    Numeric(BigInt, u32),
    Float(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Type {
    Lexint,
    Numeric,
    Float,
}

struct Term {
    sql: String,
    kind: Type,
    /// `None` if it must be refused.
    value: Option<Value>,
    is_constant: bool,
    /// Whether it is a `lexint` of the row, cast to `numeric`.
    is_cast: bool,
}

const LARGE: f64 = 9007199254740992.0;

fn ten(exponent: u32) -> BigInt {
    BigInt::from(10).pow(exponent)
}

fn digit_count(n: &BigInt) -> u32 {
    n.magnitude().to_string().len() as u32
}

fn decimal(text: &str) -> (BigInt, u32) {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    (format!("{whole}{fraction}").parse().unwrap(), fraction.len() as u32)
}

fn nearest(n: &BigInt) -> Option<f64> {
    n.to_string().parse().ok().filter(|x: &f64| x.is_finite())
}

impl Value {
    fn exact(&self) -> (BigInt, u32) {
        match self {
            Self::Integer(n) => (n.clone(), 0),
            Self::Numeric(units, places) => (units.clone(), *places),
            Self::Float(x) => decimal(&format!("{x:.1074}")),
        }
    }

    /// The same without the zeros that end its fraction.
    fn trimmed(&self) -> (BigInt, u32) {
        let (mut units, mut places) = self.exact();
        while places > 0 && units.is_multiple_of(&10.into()) {
            (units, places) = (units / 10, places - 1);
        }
        (units, places)
    }

    fn whole(&self) -> Option<BigInt> {
        let (units, places) = self.exact();
        units.is_multiple_of(&ten(places)).then(|| units / ten(places))
    }

    fn float(&self) -> Option<f64> {
        if let Self::Float(x) = self { Some(*x) } else { nearest(&self.whole()?) }
    }

    fn compare(&self, other: &Self) -> Ordering {
        let ((a, p), (b, q)) = (self.exact(), other.exact());
        (a * ten(q)).cmp(&(b * ten(p)))
    }
}

struct Generator<'a> {
    rng: Rng,
    session: &'a mut Session,
    /// The columns of the table's one row.
    columns: Vec<(&'static str, Type, Value)>,
}

fn term(sql: String, kind: Type, value: Option<Value>, is_constant: bool) -> Term {
    Term { sql, kind, value, is_constant, is_cast: false }
}

impl Generator<'_> {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    /// Often just beside a round number, where rounding shows.
    fn integer(&mut self) -> BigInt {
        let length = self.pick(&[1, 2, 5, 16, 19, 20, 31, 39, 78]);
        let digits: String = (0..length).map(|_| self.rng.digit(10)).collect();
        let n = match self.rng.u8(..4) {
            0 => ten(length) * self.rng.i32(1..4) + self.rng.i32(-1..2),
            1 => BigInt::from(2).pow(length * 3) + self.rng.i32(-5..6),
            _ => digits.parse().unwrap(),
        };
        if self.rng.u8(..4) == 0 { -n } else { n }
    }

    fn new_row(&mut self) {
        let (a, b, x, y) = (self.integer(), self.integer(), self.integer(), self.integer());
        let f = nearest(&self.integer()).unwrap() / self.pick(&[1.0, 4.0]);
        self.session
            .run(&format!("UPDATE t SET (a, b, x, y, f) = ({a}, {b}, {x}, {y}e-3, '{f:e}')"));
        self.columns = vec![
            ("a", Type::Lexint, Value::Integer(a)),
            ("b", Type::Lexint, Value::Integer(b)),
            ("x", Type::Numeric, Value::Numeric(x, 0)),
            ("y", Type::Numeric, Value::Numeric(y, 3)),
            ("f", Type::Float, Value::Float(f)),
        ];
    }

    fn column(&mut self, among: usize) -> Term {
        let (name, kind, value) = self.columns[self.rng.usize(..among)].clone();
        term(name.into(), kind, Some(value), false)
    }

    /// An operand of any type.
    fn operand(&mut self, depth: u32) -> Term {
        let constant = |sql: String, kind, value| term(format!("({sql})"), kind, Some(value), true);
        let n = self.integer();
        match self.rng.u8(..if depth == 0 { 8 } else { 12 }) {
            0 | 1 => self.column(5),
            2 if i64::try_from(&n).is_ok() => {
                constant(n.to_string(), Type::Lexint, Value::Integer(n))
            }
            2 => constant(n.to_string(), Type::Numeric, Value::Numeric(n, 0)),
            3 => {
                let exponent = self.rng.u32(..40);
                constant(format!("1e{exponent}"), Type::Numeric, Value::Numeric(ten(exponent), 0))
            }
            4 => {
                let text =
                    self.pick(&["100.0", "0.5", "-2.50", "0.001", "10000.0", "3.14159", "0.0"]);
                let (units, places) = decimal(text);
                constant(text.into(), Type::Numeric, Value::Numeric(units, places))
            }
            5 | 6 => {
                let (factor, base) =
                    (self.pick(&[1.0, 1.0, -1.0, 2.5, 0.25]), self.pick(&[2, 10, 3]));
                let (exponent, offset) = (self.rng.i32(0..90), self.pick(&[0.0, 0.0, 1.0]));
                let x = factor * f64::from(base).powf(exponent.into()) - offset;
                constant(
                    format!("{factor} * {base}^{exponent} - {offset}"),
                    Type::Float,
                    Value::Float(x),
                )
            }
            7 | 8 => {
                let n = self.lexint(depth.saturating_sub(1));
                let value = n.value.map(|n| Value::Numeric(n.exact().0, 0));
                let sql = format!("{}::numeric", n.sql);
                Term { sql, kind: Type::Numeric, value, is_cast: !n.is_constant, ..n }
            }
            _ => self.operation(depth),
        }
    }

    /// An operand of type `lexint`.
    fn lexint(&mut self, depth: u32) -> Term {
        if depth == 0 {
            return self.column(2);
        }
        let inner =
            if self.rng.u8(..4) == 0 { self.operand(depth - 1) } else { self.operation(depth) };
        let rounding = if inner.kind == Type::Numeric {
            self.pick(&["", "floor", "ceil", "trunc"])
        } else {
            ""
        };
        let value = inner.value.and_then(|value| {
            let (units, places) = value.exact();
            match (rounding, &value) {
                (_, Value::Float(x)) if x.abs() >= LARGE => None,
                ("floor", _) => Some(units.div_floor(&ten(places))),
                ("ceil", _) => Some(Integer::div_ceil(&units, &ten(places))),
                ("trunc", _) => Some(units / ten(places)),
                _ => value.whole(),
            }
        });
        let sql = format!("{rounding}({})::lexint", inner.sql);
        term(sql, Type::Lexint, value.map(Value::Integer), inner.is_constant)
    }

    /// Two operands in either order, at least one of them a `lexint`, and the type of the other.
    fn pair(&mut self, depth: u32) -> (Term, Term, Type) {
        let (depth_of_lexint, other) = (self.rng.u32(..=depth), self.operand(depth));
        let (n, kind) = (self.lexint(depth_of_lexint), other.kind);
        if self.rng.bool() { (n, other, kind) } else { (other, n, kind) }
    }

    fn operation(&mut self, depth: u32) -> Term {
        let (left, right, other) = self.pair(depth - 1);
        let sign =
            self.pick(&["+", "-", "*", "/", "/", "%"][..if other == Type::Float { 5 } else { 6 }]);
        let kind = if other == Type::Numeric && sign != "/" { Type::Lexint } else { other };
        let asks_for_a_fraction =
            |term: &Term| term.is_cast || matches!(term.value, Some(Value::Numeric(_, 1..)));
        let value = match (&left.value, &right.value) {
            (Some(a), Some(b)) => match kind {
                Type::Float => in_floats(a, sign, b).map(Value::Float),
                Type::Numeric => self.quotient(a, b),
                _ if "+-*".contains(sign)
                    && (asks_for_a_fraction(&left) || asks_for_a_fraction(&right)) =>
                {
                    None
                }
                _ => in_integers(a, sign, b).map(Value::Integer),
            },
            _ => None,
        };
        term(
            format!("({} {sign} {})", left.sql, right.sql),
            kind,
            value,
            left.is_constant && right.is_constant,
        )
    }

    /// The server says how many places `numeric` gives.
    fn quotient(&mut self, a: &Value, b: &Value) -> Option<Value> {
        let ((x, p), (y, q)) = (a.exact(), b.exact());
        let usual = self.session.try_rows(&format!("SELECT scale({x}e-{p} / {y}e-{q})")).ok()?;
        let places =
            usual[0].parse::<u32>().unwrap().max(digit_count(&b.trimmed().0) + a.trimmed().1);
        let (dividend, divisor) = (x * ten(q), y * ten(p));
        let doubled = 2 * &dividend * ten(places) / &divisor;
        let result = Value::Numeric((&doubled + half_away(&doubled)) / 2, places);
        assert_eq!(result.whole().is_some(), dividend.is_multiple_of(&divisor));
        Some(result)
    }

    /// A comparison, and its result unless it must be refused.
    fn comparison(&mut self) -> (String, Option<bool>) {
        let (left, right, _) = self.pair(1);
        let (a, b) = (&left.sql, &right.sql);
        let (sql, sign) =
            match self.pick(&["<", "<", "<=", ">", ">", ">=", "=", "<>", "DISTINCT", "IN"]) {
                "DISTINCT" => (format!("{a} IS DISTINCT FROM {b}"), "<>"),
                "IN" if right.kind == Type::Float => (format!("{a} IN ({b}, {b})"), "="),
                "IN" => (format!("({a}, 1) <> ({b}, 1)"), "<>"),
                sign => (format!("{a} {sign} {b}"), sign),
            };
        let is_allowed = |term: &Term, excludes_it: &str| match term.value {
            Some(Value::Float(x)) if term.is_constant && x.abs() >= LARGE => {
                let n = Value::Float(x).whole().unwrap();
                let is_round = n.magnitude().to_string().trim_end_matches('0').len() <= 15;
                let is_power_of_two = x > 0.0 && n.magnitude().count_ones() == 1;
                sign == excludes_it && is_power_of_two || is_round && !["=", "<>"].contains(&sign)
            }
            _ => true,
        };
        let is_allowed = is_allowed(&left, ">") && is_allowed(&right, "<");
        let holds =
            left.value.zip(right.value).filter(|_| is_allowed).map(|(a, b)| match a.compare(&b) {
                Ordering::Less => sign.contains('<'),
                Ordering::Equal => sign.contains('='),
                Ordering::Greater => sign.contains('>'),
            });
        (sql, holds)
    }
}

fn half_away(doubled: &BigInt) -> i32 {
    if doubled.sign() == Sign::Minus { -1 } else { 1 }
}

fn in_integers(a: &Value, sign: &str, b: &Value) -> Option<BigInt> {
    let (a, b) = (a.whole()?, b.whole()?);
    match sign {
        "+" => Some(a + b),
        "-" => Some(a - b),
        "*" => Some(a * b),
        _ if b.sign() == Sign::NoSign => None,
        "/" => Some(a / b),
        _ => Some(a % b),
    }
}

fn in_floats(a: &Value, sign: &str, b: &Value) -> Option<f64> {
    if sign != "/"
        && let Some(exact) = in_integers(a, sign, b)
    {
        return nearest(&exact);
    }
    let (a, b) = (a.float()?, b.float()?);
    let result = match sign {
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        _ => Some(a / b).filter(|&quotient| quotient != 0.0 || a == 0.0)?,
    };
    result.is_finite().then_some(result)
}

pub fn expressions_are_right_or_refused(world: &World) -> Outcome {
    let mut session = Session::new(&world.shared);
    session.run("CREATE TABLE t (a lexint, b lexint, x numeric, y numeric, f float8); INSERT INTO t DEFAULT VALUES");
    let mut generator = Generator { rng: Rng::new(), session: &mut session, columns: Vec::new() };
    let (first, count) =
        (variable("LEXINT_SEED").unwrap_or(0), variable("LEXINT_QUERIES").unwrap_or(3000));
    let mut refused = 0;
    for seed in first..first + count {
        generator.rng.seed(seed);
        generator.new_row();
        let (sql, expected) = if seed % 3 == 0 {
            let (sql, holds) = generator.comparison();
            (sql, holds.map(|holds| holds.to_string()[..1].to_owned()))
        } else {
            let Term { sql, value, .. } = generator.operation(1 + seed as u32 % 4 % 3);
            (
                sql,
                value.map(|value| match value {
                    Value::Float(x) => format!("float {:e}", x + 0.0),
                    other => format!("{:?}", other.exact()),
                }),
            )
        };
        let result = generator
            .session
            .try_rows(&format!("SELECT r, pg_typeof(r) FROM t, LATERAL (SELECT {sql}) s (r)"));
        assert_eq!(generator.session.warnings(), [""; 0], "seed {seed}: {sql}");
        let found = result.as_ref().ok().map(|rows| match rows[0].split_once(" | ").unwrap() {
            (text, "boolean") => text.to_owned(),
            (text, "double precision") => format!("float {:e}", text.parse::<f64>().unwrap() + 0.0),
            (text, _) => format!("{:?}", decimal(text)),
        });
        assert_eq!(found, expected, "seed {seed}: {sql}\n{:?}\n{result:?}", generator.columns);
        if let Err(error) = result {
            assert!(error.code().code().starts_with("22"), "seed {seed}: {error:?}");
            refused += 1;
        }
    }
    assert!(
        count < 1000 || (count / 10..count * 2 / 3).contains(&refused),
        "{refused} were refused"
    );
    Ok(())
}
