//! Whole statements, and the planner settings to run them under.

use super::lists;
use super::parts::{Composer, TABLES};

/// Each is chosen with a chance of one in its number.
const SETTINGS: [(usize, &str); 24] = [
    (2, "enable_seqscan = off"),
    (2, "enable_sort = off"),
    (2, "enable_hashagg = off"),
    (2, "enable_bitmapscan = off"),
    (2, "random_page_cost = 0.1"),
    (2, "enable_hashjoin = off"),
    (3, "enable_mergejoin = off"),
    (4, "enable_nestloop = off"),
    (6, "enable_incremental_sort = off"),
    (4, "enable_material = off"),
    (4, "enable_memoize = off"),
    (4, "work_mem = '64kB'"),
    (4, "cpu_operator_cost = 0.1"),
    (4, "enable_partitionwise_join = on"),
    (4, "enable_partitionwise_aggregate = on"),
    (8, "enable_partition_pruning = off"),
    (8, "constraint_exclusion = on"),
    (8, "join_collapse_limit = 1"),
    (12, "enable_indexscan = off"),
    (2, "plan_cache_mode = force_generic_plan"),
    (30, "parallel_setup_cost = 0; SET LOCAL parallel_tuple_cost = 0"),
    (60, "$force_parallel = on"),
    (80, "jit = on"),
    (10, "auto_explain.log_min_duration = 0"),
];

const PARALLEL_AND_GENERIC: &str = "SET LOCAL parallel_setup_cost = 0; \
    SET LOCAL parallel_tuple_cost = 0; SET LOCAL plan_cache_mode = force_generic_plan; ";

/// What one seed stands for. All of it runs in a transaction that is rolled back.
#[derive(Default)]
pub struct Case {
    pub settings: String,
    /// What must run first.
    pub before: String,
    /// The statement that has a plan.
    pub statement: String,
    /// Statements whose rows count as well.
    pub after: String,
    /// Whether the rows must come in the same order.
    pub ordered: bool,
}

impl Case {
    pub fn new(seed: u64) -> Self {
        let mut composer = Composer::new(seed);
        let c = &mut composer;
        let mut case = match c.below(26) {
            0 | 1 => cursor(c),
            2 => locking(c),
            3 | 4 => change(c),
            5..8 => prepared(c, select),
            8..10 => lists::select(c),
            10..13 => prepared(c, lists::select),
            13 => lists::delete(c),
            _ => select(c),
        };
        for (chances, setting) in SETTINGS {
            if c.one_in(chances) {
                case.settings += &format!("SET LOCAL {setting}; ");
            }
        }
        if case.statement.starts_with("EXECUTE") && c.one_in(10) {
            case.settings += PARALLEL_AND_GENERIC;
        }
        case
    }
}

fn select(c: &mut Composer) -> Case {
    let depth = c.below(3) as u32;
    let (t, from) = c.source(depth);
    let filter = if c.one_in(3) { c.semi_join(&t, 0) } else { c.filter(&t, 2 - depth.min(1)) };
    let rows = format!("FROM {from} WHERE {filter}");
    let (value, direction, limit) = (c.value(&t), c.direction(), c.below(100));
    let (statement, ordered) = match c.below(9) {
        0 => (format!("SELECT count(*) {rows}"), true),
        1 => (format!("SELECT {t}.id, {value} {rows}"), false),
        2 => (format!("SELECT min({value}), max({}) {rows}", c.value(&t)), true),
        3 => (format!("SELECT {value} + 1 {rows} ORDER BY {value}{direction} LIMIT {limit}"), true),
        4 => (format!("SELECT DISTINCT {value} {rows} ORDER BY 1{direction}"), true),
        5 => {
            let groups = c.pick(&["@", "ROLLUP (@)", "GROUPING SETS (@, #.k, ())"]);
            let groups = groups.replace('@', &value).replace('#', &t);
            let columns = format!("{value}, lexint_prefix({value}), sum({t}.id)");
            (format!("SELECT {columns} {rows} GROUP BY {groups}"), false)
        }
        6 => (
            format!("SELECT {t}.k, {value} {rows} ORDER BY 1{direction}, 2{}", c.direction()),
            true,
        ),
        _ => {
            let columns = c.pick(&["@.id", "@.id + @.k, @.m", "@.*", "@"]).replace('@', &t);
            (
                format!("SELECT {columns} {rows} ORDER BY {} LIMIT {limit} OFFSET 1", c.order(&t)),
                true,
            )
        }
    };
    Case { statement, ordered, ..Case::default() }
}

fn prepared(c: &mut Composer, select: fn(&mut Composer) -> Case) -> Case {
    c.parameters = Some(vec![("int".into(), "0".into())]);
    let Case { statement, ordered, .. } = select(c);
    let (types, values): (Vec<_>, Vec<_>) = c.parameters.take().unwrap().into_iter().unzip();
    let before = format!("DEALLOCATE ALL; PREPARE q ({}) AS {statement}", types.join(", "));
    let statement = format!("EXECUTE q ({})", values.join(", "));
    Case { before, statement, ordered, ..Case::default() }
}

fn cursor(c: &mut Composer) -> Case {
    let (t, from) = c.source(1);
    let (value, filter, direction) = (c.value(&t), c.filter(&t, 1), c.direction());
    let query = format!("SELECT {value} FROM {from} WHERE {filter} ORDER BY 1{direction}");
    let moves = ["7", "30", "BACKWARD 4", "BACKWARD ALL", "LAST", "FIRST", "ABSOLUTE 20", "ALL"];
    Case {
        statement: format!("DECLARE c SCROLL CURSOR FOR {query}"),
        after: (0..4).map(|_| format!("FETCH {} FROM c; ", c.pick(&moves))).collect(),
        ordered: true,
        ..Case::default()
    }
}

fn locking(c: &mut Composer) -> Case {
    let ((t, from), (other, joined)) = (c.source(0), c.source(0));
    let join =
        if c.one_in(2) { format!("JOIN {joined} ON {}", c.link(&t, &other)) } else { "".into() };
    let (filter, order, limit) = (c.filter(&t, 1), c.order(&t), c.below(30));
    let lock = c.pick(&["UPDATE", "SHARE", "NO KEY UPDATE"]);
    let statement = format!(
        "SELECT {t}.id FROM {from} {join} WHERE {filter} ORDER BY {order} LIMIT {limit} FOR {lock} OF {t}"
    );
    Case { statement, ordered: true, ..Case::default() }
}

fn change(c: &mut Composer) -> Case {
    let (table, (other, from)) = (c.pick(&TABLES), c.source(1));
    let (joined, mut filter) = (c.one_in(2), c.condition("t", 1));
    if joined {
        filter = format!("{filter} AND {}", c.link("t", &other));
    }
    let (action, word) = match c.below(3) {
        0 => (format!("DELETE FROM {table} t"), "USING"),
        1 => (format!("UPDATE {table} t SET n = -t.n"), "FROM"),
        _ => (format!("UPDATE {table} t SET n = t.n + 1, k = 1"), "FROM"),
    };
    let from = if joined { format!("{word} {from}") } else { "".into() };
    Case {
        statement: format!("{action} {from} WHERE {filter} RETURNING t.id, t.n"),
        after: format!("SELECT n FROM {table} ORDER BY n LIMIT 30"),
        ..Case::default()
    }
}
