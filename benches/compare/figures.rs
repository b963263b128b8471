//! How counts, times and ratios are printed.

use lexint::LexInt;

const TARGET: &str = " [target ";

pub fn grouped(n: usize) -> String {
    lexint::format::grouped::format(&LexInt::from(n), ",").expect("a comma is a valid separator")
}

pub fn milliseconds(seconds: f64) -> String {
    let ms = 1000.0 * seconds;
    if ms < 100.0 { format!("{ms:.1}") } else { grouped(ms.round() as usize) }
}

pub fn microseconds(seconds: f64) -> String {
    match 1e6 * seconds {
        us @ ..10.0 => format!("{us:.2}"),
        us @ ..100.0 => format!("{us:.1}"),
        us => grouped(us.round() as usize),
    }
}

/// A ratio with its target. Zero is no target.
pub fn against(measured: f64, target: f64) -> String {
    match target {
        0.0 => ratio(measured),
        _ => with_target(ratio(measured), &target.to_string(), measured >= target),
    }
}

pub fn with_target(figure: String, target: &str, is_met: bool) -> String {
    format!("{figure}{TARGET}{target}{}]", if is_met { "" } else { ", MISSED" })
}

/// The results as the manual shows them.
pub fn without_targets(text: &str) -> String {
    let mut parts = text.split(TARGET);
    let first = parts.next().unwrap_or_default().to_owned();
    parts.filter_map(|part| part.split_once(']')).fold(first, |text, (_, rest)| text + rest)
}

/// Rounded down, so that a miss never prints as its target.
pub fn ratio(ratio: f64) -> String {
    if ratio < 0.1 {
        format!("{:.3}×", (1000.0 * ratio).floor() / 1000.0)
    } else if ratio < 10.0 {
        format!("{:.2}×", (100.0 * ratio).floor() / 100.0)
    } else {
        format!("{}×", ratio.floor())
    }
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}
