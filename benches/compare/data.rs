//! Seeded data.

use std::fs::File;
use std::io::{BufWriter, Write};

use fastrand::Rng;

use crate::figures::grouped;
use crate::server::Server;

/// How the values of a table are drawn.
#[derive(Clone, Copy)]
pub enum Shape {
    Digits(usize),
    Odd(usize),
    MixedSigns,
    MixedLengths,
    Sorted,
    Duplicates,
    SharedPrefix,
}

impl Shape {
    pub fn name(self) -> String {
        match self {
            Self::Digits(count) => return format!("{} digits", grouped(count)),
            Self::Odd(count) => return format!("{} digits, odd", grouped(count)),
            Self::MixedSigns => "78 digits, mixed signs",
            Self::MixedLengths => "1 to 200 digits",
            Self::Sorted => "78 digits, already sorted",
            Self::Duplicates => "78 digits, 1,000 distinct",
            Self::SharedPrefix => "78 digits, first 70 shared",
        }
        .to_owned()
    }

    fn value(self, rng: &mut Rng, row: usize) -> String {
        match self {
            Self::Digits(count) => digits(rng, count),
            Self::Odd(count) => format!("{}{}", digits(rng, count - 1), 2 * rng.u8(..5) + 1),
            Self::MixedSigns => format!("{}{}", if rng.bool() { "-" } else { "" }, digits(rng, 78)),
            Self::MixedLengths => {
                let count = rng.usize(1..=200);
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
    load_with(server, names, shapes, rows, "");
}

/// The same, but a row stays in its page if it fits there.
pub fn load_inline(server: &mut Server, names: &[&str], shapes: &[Shape], rows: usize) {
    load_with(server, names, shapes, rows, "WITH (toast_tuple_target = 8160)");
}

fn load_with(server: &mut Server, names: &[&str], shapes: &[Shape], rows: usize, options: &str) {
    let path = server.cluster.dir.path().join("data/input");
    let (mut file, mut rng) =
        (BufWriter::new(File::create(path).expect("the folder is ours")), Rng::with_seed(1));
    for row in 0..rows {
        let values: Vec<String> = shapes.iter().map(|shape| shape.value(&mut rng, row)).collect();
        writeln!(file, "{}", values.join("\t")).expect("the disk has room");
    }
    file.flush().expect("the disk has room");

    let columns = ["a $type", "b $type", "c $type"][..shapes.len()].join(", ");
    for name in names {
        server.run_as(
            name,
            &format!(
                "DROP TABLE IF EXISTS t; CREATE UNLOGGED TABLE t ({columns}) {options}; COPY t FROM 'input'"
            ),
        );
        server.run_as(name, "VACUUM FREEZE ANALYZE t");
    }
}
