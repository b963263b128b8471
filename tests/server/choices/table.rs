//! A random table `t (id, n)` with an index on `n`.

use fastrand::Rng;

const LENGTHS: [usize; 11] = [1, 5, 20, 78, 617, 1200, 2100, 2600, 4000, 13_000, 100_000];

/// The longest value that a btree is given.
const BTREE_DIGITS: usize = 2600;

/// A table holds about this many digits at most.
const DIGITS_IN_ALL: usize = 20_000_000;

#[derive(Debug)]
pub struct Table {
    seed: u64,
    column_type: &'static str,
    index: String,
    rows: usize,
    digits: usize,
    /// Whether the lengths are spread evenly up to `digits`.
    spread: bool,
    negative_share: f64,
    null_share: f64,
    distinct: usize,
    /// How many digits at the start are the same in all values.
    shared: usize,
    shuffled: bool,
}

impl Table {
    /// Consecutive seeds take the lengths in turn.
    pub fn new(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let digits = LENGTHS[seed as usize % LENGTHS.len()];
        let rows = pick(rng, &[1000, 5000, 40_000]).min(DIGITS_IN_ALL / digits).max(400);
        let shared = pick(rng, &[0, 0, 0, 60, 150, 700]).min(digits.saturating_sub(18));
        // Every other round of the lengths is of families, which tie past their prefix.
        let is_family = seed as usize / LENGTHS.len() % 2 == 1 && (617..=13_000).contains(&digits);
        let shared = if is_family { digits - 18 } else { shared };
        let index = match digits <= BTREE_DIGITS && rng.bool() {
            _ if is_family => {
                pick(rng, &["lexint_prefix(n)", "lexint_prefix(n), lexint_digest(n)"]).into()
            }
            true => "n".into(),
            false => format!("lexint_prefix(n, {})", if shared < 180 { 200 } else { 1000 }),
        };
        Self {
            seed,
            column_type: pick(rng, &["lexint", "lexint(100000)", "amount"]),
            index,
            rows,
            digits,
            spread: rng.bool() && !is_family,
            negative_share: pick(rng, &[0.0, 0.0, 0.5, 1.0]),
            null_share: pick(rng, &[0.0, 0.0, 0.2]),
            distinct: pick(rng, &[rows, rows, rows / 4, 200, 30]),
            shared,
            shuffled: rng.u8(..3) > 0,
        }
    }

    /// The least share of the rows for which an estimate is promised. Statistics keep the bounds of a family
    /// whole, in 1 MB, and a range needs three buckets.
    pub fn least_share(&self) -> f64 {
        if self.shared > 1000 { (3.0 * self.digits as f64 / 1e6).max(0.01) } else { 0.01 }
    }

    /// Also makes `ranks`, which numbers the rows that are not NULL from 0 in the order of `n`.
    pub fn create(&self) -> String {
        let Self { seed, column_type, index, rows, digits, distinct, shared, .. } = self;
        let Self { negative_share, null_share, .. } = self;
        let length = match self.spread {
            true => format!("1 + floor(random() * {digits})::int"),
            false => digits.to_string(),
        };
        let order = if self.shuffled { "random()" } else { "n" };
        format!(
            "DROP TABLE IF EXISTS t, ranks; SELECT setseed(1.0 / (1 + {seed}));
             CREATE UNLOGGED TABLE t (id int, n {column_type});
             WITH pool AS (
                 SELECT v, (CASE WHEN random() < {negative_share} THEN '-' ELSE '' END || left(repeat('7', {shared})
                     || repeat(lexint_random(1e17, 1e18 - 1)::text, {digits} / 18 + 1), {length}))::lexint AS n
                 FROM generate_series(0, {distinct} - 1) v
             ), drawn AS (
                 SELECT i, CASE WHEN random() >= {null_share} THEN n END AS n
                 FROM generate_series(1, {rows}) i JOIN pool ON v = i % {distinct}
             )
             INSERT INTO t SELECT i, n FROM drawn ORDER BY {order};
             CREATE INDEX ON t ({index});
             CREATE UNLOGGED TABLE ranks AS
             SELECT id, row_number() OVER (ORDER BY n, id) - 1 AS rank FROM t WHERE n IS NOT NULL;
             ANALYZE t, ranks"
        )
    }
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}
