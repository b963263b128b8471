//! Seeded data.

use std::fs::File;
use std::io::{BufWriter, Write};

use fastrand::Rng;

use crate::figures::grouped;
use crate::server::Server;

/// A table option. With it, a value stays in its row as long as the row fits in a page.
pub const ROWS_FILL_A_PAGE: &str = "WITH (toast_tuple_target = 8160)";

/// How the values of a table are drawn.
#[derive(Clone, Copy)]
pub enum Shape {
    Digits(usize),
    /// Lengths spread evenly from one digit.
    UpTo(usize),
    Odd(usize),
    MixedSigns,
    Sorted,
    Duplicates,
    SharedPrefix,
}

impl Shape {
    pub fn name(self) -> String {
        match self {
            Self::Digits(count) => return format!("{} digits", grouped(count)),
            Self::UpTo(count) => return format!("1 to {} digits", grouped(count)),
            Self::Odd(count) => return format!("{} digits, odd", grouped(count)),
            Self::MixedSigns => "78 digits, mixed signs",
            Self::Sorted => "78 digits, already sorted",
            Self::Duplicates => "78 digits, 1,000 distinct",
            Self::SharedPrefix => "78 digits, first 70 shared",
        }
        .to_owned()
    }

    pub fn mean_digits(self) -> usize {
        match self {
            Self::Digits(count) | Self::Odd(count) => count,
            Self::UpTo(most) => most / 2,
            _ => 78,
        }
    }

    fn value(self, rng: &mut Rng, row: usize) -> String {
        match self {
            Self::Digits(count) => digits(rng, count),
            Self::Odd(count) => format!("{}{}", digits(rng, count - 1), 2 * rng.u8(..5) + 1),
            Self::MixedSigns => format!("{}{}", if rng.bool() { "-" } else { "" }, digits(rng, 78)),
            Self::UpTo(most) => {
                let count = rng.usize(1..=most);
                digits(rng, count)
            }
            Self::Sorted => format!("{}{}", 10_000_000 + row, digits(rng, 70)),
            Self::Duplicates => digits(&mut Rng::with_seed(rng.u64(..1000)), 78),
            Self::SharedPrefix => digits(&mut Rng::with_seed(0), 70) + &digits(rng, 8),
        }
    }
}

fn digits(rng: &mut Rng, count: usize) -> String {
    (0..count).map(|i| char::from(rng.u8(if i == 0 { b'1' } else { b'0' }..=b'9'))).collect()
}

/// Fills each type's table `t`, with a column `a`, `b` or `c` for each shape, from the file `input`
/// in the server's data folder.
pub fn load(server: &mut Server, names: &[&str], shapes: &[Shape], rows: usize) {
    load_with(server, names, shapes, rows, "", false);
}

/// The same for one value, after a column `id` that counts the rows from 0.
pub fn load_numbered(
    server: &mut Server,
    names: &[&str],
    shape: Shape,
    rows: usize,
    options: &str,
) {
    load_with(server, names, &[shape], rows, options, true);
}

/// The same, but a row stays in its page if it fits there.
pub fn load_inline(server: &mut Server, names: &[&str], shapes: &[Shape], rows: usize) {
    load_with(server, names, shapes, rows, ROWS_FILL_A_PAGE, false);
}

fn load_with(
    server: &mut Server,
    names: &[&str],
    shapes: &[Shape],
    rows: usize,
    options: &str,
    numbered: bool,
) {
    let path = server.cluster.dir.path().join("data/input");
    let (mut file, mut rng) =
        (BufWriter::new(File::create(path).expect("the folder is ours")), Rng::with_seed(1));
    for row in 0..rows {
        let values: Vec<String> = shapes.iter().map(|shape| shape.value(&mut rng, row)).collect();
        let id = if numbered { format!("{row}\t") } else { String::new() };
        writeln!(file, "{id}{}", values.join("\t")).expect("the disk has room");
    }
    file.flush().expect("the disk has room");

    let columns = ["a $type", "b $type", "c $type"][..shapes.len()].join(", ");
    let id = if numbered { "id integer, " } else { "" };
    for name in names {
        server.run_as(
            name,
            &format!(
                "DROP TABLE IF EXISTS t; CREATE UNLOGGED TABLE t ({id}{columns}) {options}; COPY t FROM 'input'"
            ),
        );
        server.run_as(name, "VACUUM FREEZE ANALYZE t");
    }
}
