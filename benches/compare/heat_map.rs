//! The ratios of each operation at each size as an SVG heat map.

use crate::chart::{bar, document, text};
use crate::figures::{grouped, ratio};
use crate::matrix::{Kind, Line, SIZES};

const LEFT: f64 = 130.0;
const CELL_WIDTH: f64 = 78.0;
const ROW: f64 = 24.0;

const GROUPS: [(Kind, &str); 3] = [
    (Kind::Computing, "Computing"),
    (Kind::Converting, "Copying and converting"),
    (Kind::Unmatched, "pgmp goes through hex"),
];

/// White at parity, and fully blue or orange from a factor of four.
fn colour(ratio: f64) -> String {
    let full = if ratio >= 1.0 { [86.0, 180.0, 233.0] } else { [230.0, 159.0, 0.0] };
    let strength = (ratio.log2().abs() / 2.0).min(1.0);
    let [red, green, blue] = full.map(|part: f64| (255.0 + (part - 255.0) * strength) as u8);
    format!("#{red:02x}{green:02x}{blue:02x}")
}

pub fn draw(lines: &[Line]) -> String {
    let left = |column: usize| LEFT + CELL_WIDTH * column as f64;
    let centred =
        |column, y, content: &str| text(left(column) + CELL_WIDTH / 2.0, y, "middle", content);
    let mut parts = vec![
        text(20.0, 24.0, "start", "pgmp's time over lexint's. In blue cells, lexint is faster."),
        text(LEFT - 10.0, 52.0, "end", "digits"),
    ];
    parts.extend(SIZES.iter().enumerate().map(|(i, &digits)| centred(i, 52.0, &grouped(digits))));
    let mut y = 56.0;
    for (kind, title) in GROUPS {
        let title = format!(r#"<tspan font-weight="bold">{title}</tspan>"#);
        parts.push(text(20.0, y + 18.0, "start", &title));
        y += ROW;
        for line in lines.iter().filter(|line| line.kind == kind) {
            parts.push(text(LEFT - 10.0, y + 16.0, "end", &line.name.replace('>', "&gt;")));
            for (i, cell) in line.ratios.into_iter().enumerate() {
                let Some(cell) = cell else { continue };
                parts.push(bar(left(i), left(i + 1) - 1.0, y, ROW - 1.0, &colour(cell)));
                parts.push(centred(i, y + 16.0, &ratio(cell)));
            }
            y += ROW;
        }
    }
    document(y + 16.0, &parts)
}
