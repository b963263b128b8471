//! How counts, times and ratios are printed.

use lexint::LexInt;

pub fn grouped(n: usize) -> String {
    lexint::format::grouped::format(&LexInt::from(n), ",").expect("a comma is a valid separator")
}

pub fn milliseconds(seconds: f64) -> String {
    let ms = 1000.0 * seconds;
    if ms < 100.0 { format!("{ms:.1}") } else { grouped(ms.round() as usize) }
}

/// Rounded down, so that a miss never prints as its target.
pub fn ratio(ratio: f64) -> String {
    if ratio < 10.0 {
        format!("{:.2}×", (100.0 * ratio).floor() / 100.0)
    } else {
        format!("{}×", ratio.floor())
    }
}
