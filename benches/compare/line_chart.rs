//! The speed of some everyday queries against the values' length, as an SVG line chart.

use crate::chart::{bar, document, text};
use crate::data::Shape;
use crate::everyday::{Line, SHAPES};
use crate::figures::grouped;

const SHOWN: [(&str, &str); 5] = [
    ("ORDER BY", "#0072b2"),
    ("first ten", "#e69f00"),
    ("max", "#009e73"),
    ("DISTINCT", "#cc79a7"),
    ("sum", "#555555"),
];

const HEIGHT: f64 = 440.0;
const LEFT: f64 = 60.0;
const RIGHT: f64 = 730.0;
/// The least and the greatest ratio on the axis, as powers of two.
const OCTAVES: (i32, i32) = (-4, 6);

fn x(digits: usize) -> f64 {
    LEFT + 20.0 + 190.0 * (digits as f64 / 20.0).log10()
}

fn y(ratio: f64) -> f64 {
    let (low, high) = (f64::from(OCTAVES.0), f64::from(OCTAVES.1));
    50.0 + 340.0 * (high - ratio.log2().clamp(low, high)) / (high - low)
}

pub fn draw(lines: &[Line]) -> String {
    let title = "numeric's time over lexint's, with no index. Above 1×, lexint is faster.";
    let mut parts =
        vec![text(20.0, 24.0, "start", title), text(RIGHT + 20.0, 415.0, "start", "digits")];
    for tick in (OCTAVES.0..=OCTAVES.1).map(|octave| 2f64.powi(octave)) {
        parts.push(bar(LEFT, RIGHT, y(tick), 1.0, if tick == 1.0 { "black" } else { "#ddd" }));
        parts.push(text(LEFT - 8.0, y(tick) + 4.0, "end", &format!("{tick}×")));
    }
    let lengths =
        SHAPES.map(|shape| if let Shape::Digits(digits) = shape { Some(digits) } else { None });
    parts.extend(lengths.iter().flatten().map(|&n| text(x(n), 415.0, "middle", &grouped(n))));
    for (i, (name, colour)) in SHOWN.into_iter().enumerate() {
        let line = lines.iter().find(|line| line.name == name).expect("every job has run");
        let point = |(digits, ratio): (&Option<usize>, &Option<f64>)| {
            Some(format!("{:.0},{:.0}", x((*digits)?), y((*ratio)?)))
        };
        let points =
            lengths.iter().zip(&line.ratios).filter_map(point).collect::<Vec<_>>().join(" ");
        let top = 50.0 + 22.0 * i as f64;
        parts.extend([
            format!(
                r#"<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2.5"/>"#
            ),
            bar(RIGHT + 20.0, RIGHT + 32.0, top, 12.0, colour),
            text(RIGHT + 38.0, top + 10.0, "start", name),
        ]);
    }
    document(HEIGHT, &parts)
}
