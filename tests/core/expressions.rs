use fastrand::Rng;
use lexint::{Cause, Error, LexInt};
use num_bigint::BigInt;

use crate::samples::*;

/// How tightly an expression binds. It needs parentheses where a tighter one is due.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Sum,
    Product,
    Signed,
    Power,
    Factorial,
    Primary,
}

struct Tree {
    text: String,
    level: Level,
    value: BigInt,
}

impl Tree {
    fn at(&self, level: Level) -> String {
        if self.level < level { format!("({})", self.text) } else { self.text.clone() }
    }
}

fn number(rng: &mut Rng, value: BigInt) -> Tree {
    let text = match rng.u8(..8) {
        0 => format!("0x{value:x}"),
        1 => format!("0b_{value:b}"),
        2 => format!("{value}00e-2"),
        3 => format!("00{value}.0"),
        _ => value.to_string(),
    };
    Tree { text, level: Level::Primary, value }
}

/// An expression for a small value, to serve as an exponent or under a factorial.
fn small(rng: &mut Rng, value: u32) -> Tree {
    if rng.bool() {
        return number(rng, value.into());
    }
    let other = tree(rng, 1);
    let text = format!("{} + {value} - {}", other.text, other.at(Level::Product));
    Tree { text, level: Level::Sum, value: value.into() }
}

fn tree(rng: &mut Rng, depth: u32) -> Tree {
    if depth == 0 {
        let digits = [1, 1, 2, 16, 17, 40, 200][rng.usize(..7)];
        let value = random(rng, digits) - u8::from(rng.bool());
        return number(rng, value);
    }
    let pick = |rng: &mut Rng, choices: &[&str]| {
        let space = ["", " ", "\n\u{a0}"][rng.usize(..3)];
        format!("{space}{}{space}", choices[rng.usize(..choices.len())])
    };
    let [a, b] = [depth - 1, rng.u32(..depth)].map(|depth| tree(rng, depth));
    let (minus, times) = (pick(rng, &["-", "−"]), pick(rng, &["*", "·", "×", "⋅", "∗"]));
    let k = rng.u32(..13);
    let (text, level, value) = match rng.u8(..10) {
        0 => (a.text + &pick(rng, &["+"]) + &b.at(Level::Product), Level::Sum, a.value + b.value),
        1 => (a.text + &minus + &b.at(Level::Product), Level::Sum, a.value - b.value),
        2 => (minus + &a.at(Level::Signed), Level::Signed, -a.value),
        3 if b.value != BigInt::ZERO => {
            let (a_text, b_text) = (a.at(Level::Product), b.at(Level::Signed));
            (format!("{a_text}{times}{b_text}{times}6/{b_text} / 3/2"), Level::Product, a.value)
        }
        4 if a.value.bits() < 2000 => {
            let exponent = pick(rng, &["^", "**"]) + &small(rng, k).at(Level::Signed);
            (a.at(Level::Factorial) + &exponent, Level::Power, a.value.pow(k))
        }
        5 if a.value.bits() < 2000 => {
            let exponent = "⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ¹⁰ ¹¹ ¹²".split(' ').nth(k as usize).unwrap();
            (a.at(Level::Factorial) + exponent, Level::Power, a.value.pow(k))
        }
        6 => {
            let text = small(rng, 5 * k).at(Level::Primary) + "!";
            (text, Level::Factorial, (1..=5 * k).map(BigInt::from).product())
        }
        7 => {
            let text = small(rng, 9 * k).at(Level::Primary) + "#";
            let primes = (2..=9 * k).filter(|n| (2..*n).all(|divisor| n % divisor != 0));
            (text, Level::Factorial, primes.map(BigInt::from).product())
        }
        _ => (
            a.at(Level::Product) + &times + &b.at(Level::Signed),
            Level::Product,
            a.value * b.value,
        ),
    };
    Tree { text, level, value }
}

#[test]
fn random_trees_agree_with_num_bigint() {
    let mut rng = Rng::with_seed(1);
    for i in 0..6000 {
        let Tree { text, value, .. } = tree(&mut rng, i % 7);
        assert_eq!(LexInt::eval(&text), Ok(lex(&value)), "{text}");
    }
}

#[test]
fn precedence_is_that_of_mathematics() {
    for (text, value) in [
        ("-2^4", -16),
        ("(-2)^4", 16),
        ("2^3^2", 512),
        ("2^3!", 64),
        ("3!²", 36),
        ("-3!", -6),
        ("(3!)!", 720),
        ("2^5#", 1 << 30),
        ("-5#²", -900),
        ("(3#)# + (3#)! + 0# + 1#", 752),
        ("3*11#/30+1", 232),
        ("2*-3", -6),
        ("(-1)^-3", -1),
        ("100/10/5*3", 6),
        ("10-3-2", 5),
        ("0x1e+5", 35),
        ("1e+2+1", 101),
        ("0^0 + 0! + 0/7/9", 2),
        ("1^(10^200) + 0^(10^200)", 1),
    ] {
        assert_eq!(LexInt::eval(text), Ok(int(value)), "{text}");
    }
}

#[test]
fn refusals_name_the_place_and_the_cause() {
    for (text, position, cause) in [
        ("", 1, Cause::NoDigits),
        ("2 ^ ", 5, Cause::NoDigits),
        ("2^^3", 3, Cause::Character('^')),
        ("2 3", 3, Cause::Character('3')),
        ("2(3)", 2, Cause::Character('(')),
        ("2²^3", 3, Cause::Character('^')),
        ("2⁴ · 3x5", 7, Cause::Character('x')),
        ("1,000", 2, Cause::Character(',')),
        ("1 + 2)", 6, Cause::Character(')')),
        ("2 * (1 + (2)", 5, Cause::Unclosed),
        ("3 * 1.5", 5, Cause::Fraction),
        ("1 + 1__0", 5, Cause::Underscore),
        ("5!!", 2, Cause::DoubleFactorial),
        ("5##", 2, Cause::DoublePrimorial),
        ("5#!", 3, Cause::Character('!')),
        ("#5", 1, Cause::Character('#')),
        ("6/4*2", 2, Cause::Remainder),
        ("10^99/2/5/3/0", 10, Cause::Remainder),
        // The text is checked before any long work.
        ("9^99999999 + 9^99999998 +", 26, Cause::NoDigits),
    ] {
        let Err(Error::Syntax(invalid)) = LexInt::eval(text) else { panic!("{text}") };
        assert_eq!((invalid.position, invalid.cause), (Some(position), cause), "{text}");
    }
    assert_eq!(LexInt::eval("10^99/2/0/3"), Err(Error::DivisionByZero));
    for text in ["2^-1", "(-1)!", "(-1)#"] {
        assert!(matches!(LexInt::eval(text), Err(Error::Argument(_))), "{text}");
    }
}

#[test]
fn limits_are_checked_before_the_work() {
    // The second pass would stop at the division.
    for text in ["9^9^9", "10^10^10^10^10", "(12!)!", "9^(10^8+5) * 9^(10^8-5)", "(9^99999999-1)^2"]
    {
        assert!(too_large(LexInt::eval(&format!("1/0 + {text}"))), "{text}");
    }
    assert!(
        too_large(LexInt::eval("1/0 + 240000000#")) && too_large(LexInt::eval("1/0 + (10^30)#"))
    );
    for (open, close) in [("(", ")"), ("-", ""), ("1^", "")] {
        let nested = |depth| LexInt::eval(&(open.repeat(depth) + "1" + &close.repeat(depth)));
        assert_eq!(nested(100), Ok(int(1)));
        assert!(too_large(nested(101)) && too_large(nested(1_000_000)));
    }
    assert_eq!(LexInt::eval("(10^9999 + 2 - 10^9999)^(10^30 + 3 - 10^30)"), Ok(int(8)));
}

#[test]
fn long_chains() {
    let chain = |start: &str, link: &str| LexInt::eval(&(start.to_owned() + &link.repeat(200_000)));
    assert_eq!(chain("10^3000000", "+3-1"), LexInt::eval("10^3000000 + 400000"));
    assert_eq!(chain("1", "*97"), LexInt::eval("97^200000"));
    assert_eq!(chain("97^200001", "/97"), Ok(int(97)));
}

#[test]
fn input_never_evaluates() {
    for text in
        ["2^127-1", "2 ^ 3", "-2**3", "2 * 3", "(10^19 - 1)/9", "100!", "2⁴", "2 · 3", "2×3"]
    {
        assert_eq!(cause(text.parse()), Cause::ExpressionGiven, "{text}");
    }
    assert_eq!(["392113#+1", "2∗3"].map(|text| cause(text.parse())), [Cause::ExpressionGiven; 2]);
    assert_eq!(cause("2024-01-15".parse()), Cause::Character('-'));
    assert_eq!(cause("*".parse()), Cause::Character('*'));
}
