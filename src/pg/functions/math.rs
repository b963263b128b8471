//! Roots, logarithms, buckets and `to_char`, with the results and errors that `bigint` has.

use std::f64::consts::LN_10;

use pgrx::PgSqlErrorCode::*;

use super::casts::to_numeric;
use crate::format::{key, text};
use crate::limits::Limit;
use crate::pg::boundary::{OrRaise, Report, cube_root, export, raise};
use crate::pg::datum::{Stored, Text};
use crate::{Error, LexInt, memory};

export!(
    lexint_float_sqrt,
    lexint_cbrt,
    lexint_ln,
    lexint_log10,
    lexint_width_bucket,
    lexint_to_char
);

/// The server's formatting cannot be cancelled, and takes about a tenth of a second at this length.
static FORMAT: Limit = Limit::new("A format", 1_000_000, "bytes");

/// The value as x · 10^k for a multiple k of `step`, from the start of its key. k is 0 for up to 300 digits.
fn scaled(n: Stored<'_>, step: usize) -> (LexInt, usize) {
    let dropped = n.with_head(|head| head.digit_count()).saturating_sub(300).next_multiple_of(step);
    let leading = LexInt::from_decimal(key::view(&n.slice(0, n.len() - dropped))).or_raise();
    (leading, dropped)
}

fn float(leading: &LexInt) -> f64 {
    leading.to_f64().expect("a float holds 300 digits")
}

fn lexint_float_sqrt(n: Stored<'_>) -> f64 {
    let (x, places) = scaled(n, 2);
    if x.is_negative() {
        let message = "cannot take square root of a negative number";
        raise(Report::new(ERRCODE_INVALID_ARGUMENT_FOR_POWER_FUNCTION, message));
    }
    if places == 0 {
        return float(&x).sqrt();
    }
    long_root(&x, places, 2)
}

fn lexint_cbrt(n: Stored<'_>) -> f64 {
    match scaled(n, 3) {
        (x, 0) => cube_root(float(&x)),
        (x, places) => long_root(&x, places, 3),
    }
}

/// The integer root has 100 digits or more, so reading it as text is the only rounding that matters.
fn long_root(x: &LexInt, places: usize, degree: u8) -> f64 {
    let mut root = text::format(&x.root(&degree.into()).or_raise()).or_raise();
    memory::write(&mut root, format_args!("e{}", places / usize::from(degree))).or_raise();
    let root = root.parse().ok().filter(|x: &f64| x.is_finite());
    root.unwrap_or_else(|| raise(Error::OutOfRange("type double precision")))
}

fn positive(n: Stored<'_>) -> (f64, f64) {
    let (x, places) = scaled(n, 2);
    if x.signum() <= 0 {
        let what = if x.is_zero() { "zero" } else { "a negative number" };
        raise(Report::new(
            ERRCODE_INVALID_ARGUMENT_FOR_LOG,
            format!("cannot take logarithm of {what}"),
        ));
    }
    (float(&x), places as f64)
}

fn lexint_ln(n: Stored<'_>) -> f64 {
    let (x, places) = positive(n);
    places.mul_add(LN_10, x.ln())
}

fn lexint_log10(n: Stored<'_>) -> f64 {
    let (x, places) = positive(n);
    places + x.log10()
}

fn lexint_width_bucket(n: LexInt, low: LexInt, high: LexInt, count: i32) -> i32 {
    let refuse = |why| raise(Report::new(ERRCODE_INVALID_ARGUMENT_FOR_WIDTH_BUCKET_FUNCTION, why));
    if count <= 0 {
        refuse("count must be greater than zero");
    } else if low == high {
        refuse("lower bound cannot equal upper bound");
    }
    let (n, low, high) = if low < high { (n, low, high) } else { (-n, -low, -high) };
    let bucket = || -> crate::Result<i32> {
        let before = match (n < low, n < high) {
            (true, _) => -1,
            (_, false) => count,
            _ => {
                let position = n.minus(&low)?.times(&count.into())?;
                i32::try_from(&position.checked_div(&high.minus(&low)?)?)?
            }
        };
        before.checked_add(1).ok_or(Error::OutOfRange("type integer"))
    };
    bucket().or_raise()
}

fn lexint_to_char(n: Stored<'_>, format: Text<'_>) -> Text<'static> {
    FORMAT.check(format.len()).or_raise();
    // A format shows fewer digits than it has bytes, and the next digit decides the rounding.
    let (count, kept) = (n.with_head(|head| head.digit_count()), format.len() + 1);
    if count <= kept || !is_scientific(&format.load()) {
        return n.with_digits(|n| to_numeric(&n)).formatted(format);
    }
    let leading = to_numeric(&key::view(&n.slice(0, n.len() - count + kept)));
    let text = leading.formatted(format).with_utf8(|text| {
        let (mantissa, _) = text.split_once('e').expect("the format is scientific");
        memory::format(format_args!("{mantissa}e+{:02}", count - 1))
    });
    Text::copy_of(text.or_raise().as_bytes())
}

/// Whether a format has the pattern `EEEE` outside quotes. The server then prints only the number.
fn is_scientific(mut format: &[u8]) -> bool {
    let mut quoted = false;
    loop {
        format = match format {
            [] => return false,
            [b'\\', escaped, rest @ ..] if quoted || *escaped == b'"' => rest,
            _ if !quoted && matches!(format.first_chunk(), Some(b"EEEE" | b"eeee")) => return true,
            [byte, rest @ ..] => {
                quoted ^= *byte == b'"';
                rest
            }
        };
    }
}
