//! The ratios as an SVG bar chart on a logarithmic axis.

use crate::figures::ratio;
use crate::jobs::Outcome;

const WIDTH: f64 = 860.0;
const TOP: f64 = 70.0;
const ROW: f64 = 30.0;
const LABELS_END: f64 = 270.0;
/// Where a ratio of 1 lies, and the width of one doubling.
const PARITY: f64 = 380.0;
const OCTAVE: f64 = 60.0;
const PEERS: [(&str, &str); 2] = [("numeric", "#0072b2"), ("pgmp", "#e69f00")];

fn x(ratio: f64) -> f64 {
    PARITY + OCTAVE * ratio.log2()
}

pub fn text(x: f64, y: f64, anchor: &str, content: &str) -> String {
    format!(r#"<text x="{x:.0}" y="{y:.0}" text-anchor="{anchor}">{content}</text>"#)
}

pub fn bar(from: f64, to: f64, y: f64, height: f64, colour: &str) -> String {
    let (left, width) = (from.min(to), (to - from).abs().max(1.0));
    format!(
        r#"<rect x="{left:.1}" y="{y:.0}" width="{width:.1}" height="{height:.0}" fill="{colour}"/>"#
    )
}

pub fn document(height: f64, parts: &[String]) -> String {
    let start = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" font-family="sans-serif" font-size="12">"#
    );
    format!("{start}\n{}\n{}\n</svg>\n", bar(0.0, WIDTH, 0.0, height, "white"), parts.join("\n"))
}

pub fn draw(outcomes: &[Outcome]) -> String {
    let height = TOP + ROW * outcomes.len() as f64 + 10.0;
    let mut parts = vec![text(
        20.0,
        24.0,
        "start",
        "Peer's time over lexint's. To the right of 1×, lexint is faster.",
    )];
    for (i, (name, colour)) in PEERS.into_iter().enumerate() {
        let left = 640.0 + 100.0 * i as f64;
        parts.extend([
            bar(left, left + 12.0, 14.0, 12.0, colour),
            text(left + 18.0, 24.0, "start", name),
        ]);
    }
    for tick in (-1..=7).map(|octave| 2f64.powi(octave)) {
        parts.push(bar(
            x(tick),
            x(tick),
            TOP - 8.0,
            height - TOP,
            if tick == 1.0 { "black" } else { "#ddd" },
        ));
        parts.push(text(x(tick), TOP - 14.0, "middle", &format!("{tick}×")));
    }
    for (row, outcome) in outcomes.iter().enumerate() {
        let y = TOP + ROW * row as f64;
        parts.push(text(
            LABELS_END,
            y + 16.0,
            "end",
            &format!("{}, {}", outcome.job, outcome.data),
        ));
        for (i, measured) in outcome.ratios().into_iter().enumerate() {
            let (Some(measured), y) = (measured, y + 12.0 * i as f64) else { continue };
            let end = x(measured).min(WIDTH - 50.0);
            parts.push(bar(PARITY, end, y, 11.0, PEERS[i].1));
            parts.push(text(end.max(PARITY) + 5.0, y + 10.0, "start", &ratio(measured)));
        }
    }
    document(height, &parts)
}
