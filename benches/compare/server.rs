//! The private server, and how queries on it are timed.

use std::fs;
use std::time::Instant;

use postgres::{Client, SimpleQueryMessage};

use crate::cluster::{Cluster, Installation};

/// The types compared. Each has a schema, `with_lexint` and so on, that holds its tables.
pub const TYPES: [&str; 3] = ["lexint", "numeric", "mpz"];

const SETTINGS: [&str; 8] = [
    "shared_buffers = 3GB",
    "work_mem = 2000MB",
    "maintenance_work_mem = 2000MB",
    "max_parallel_workers_per_gather = 0",
    "max_parallel_maintenance_workers = 0",
    "autovacuum = off",
    "checkpoint_timeout = 1d",
    "max_wal_size = 20GB",
];

/// A query is repeated this often, unless it has had [`ENOUGH_SECONDS`] already.
const ROUNDS: usize = 15;
const ENOUGH_SECONDS: f64 = 2.0;

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[(values.len() - 1) / 2]
}

/// The vector instructions that lexint's arithmetic uses. The server gets this process's environment.
pub fn vectors() -> &'static str {
    let cpus = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let limit = std::env::var("LEXINT_VECTORS").unwrap_or_default();
    if cpus.contains("avx512ifma") && limit != "avx2" && limit != "none" {
        IFMA
    } else if cpus.contains(" avx2") && limit != "none" {
        "AVX2"
    } else {
        "no vector instructions"
    }
}

pub const IFMA: &str = "AVX-512 IFMA";

pub struct Server {
    client: Client,
    pub cluster: Cluster,
    _installation: Installation,
}

impl Server {
    pub fn start() -> Self {
        eprintln!("building a release and starting a server");
        let pg_config = std::env::var("PG_CONFIG").expect("run this through `make bench`");
        let installation = Installation::stage(&pg_config, &[]);
        let cluster = Cluster::started(&installation, &SETTINGS);
        let mut server =
            Self { client: cluster.connect("postgres"), cluster, _installation: installation };
        server.run("CREATE EXTENSION lexint; CREATE EXTENSION pgmp");
        for name in TYPES.into_iter().chain(["bigint"]) {
            server.run(&format!("CREATE SCHEMA with_{name}"));
        }
        server
    }

    pub fn describe(&mut self) -> String {
        let cpus = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
        let model = cpus
            .lines()
            .find_map(|line| line.strip_prefix("model name\t: "))
            .unwrap_or("unknown CPU");
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let versions = self.run(
            "SELECT format('PostgreSQL %s, pgmp %s on GMP %s.%s', split_part(version(), ' ', 2), extversion,
                 gmp_version() / 10000, gmp_version() / 100 % 100) FROM pg_extension WHERE extname = 'pgmp'",
        );
        format!("{model}, {cores} cores, with lexint using {}. {versions}.", vectors())
    }

    /// The first value of the result.
    pub fn run(&mut self, sql: &str) -> String {
        let messages =
            self.client.simple_query(sql).unwrap_or_else(|error| panic!("{sql}: {error:?}"));
        let first = messages.iter().find_map(|message| match message {
            SimpleQueryMessage::Row(row) => row.get(0),
            _ => None,
        });
        first.unwrap_or_default().to_owned()
    }

    /// Runs `sql` on the tables of one type, with `$type` standing for its name.
    pub fn run_as(&mut self, name: &str, sql: &str) -> String {
        self.run(&format!("SET search_path = with_{name}, public"));
        self.run(&sql.replace("$type", name))
    }

    /// Seconds for one run.
    pub fn time(&mut self, name: &str, sql: &str) -> f64 {
        self.run_as(name, "");
        let (sql, start) = (sql.replace("$type", name), Instant::now());
        self.run(&sql);
        start.elapsed().as_secs_f64()
    }

    /// The median time of each type for the same query.
    pub fn race(&mut self, names: &[&str], before: &str, sql: &str) -> Vec<f64> {
        let entries: Vec<_> = names.iter().map(|&name| (name, sql)).collect();
        self.race_each(&entries, before)
    }

    /// The median time of each type for its own query. They take turns, so a slow spell of the
    /// machine hits them alike.
    pub fn race_each(&mut self, entries: &[(&str, &str)], before: &str) -> Vec<f64> {
        let mut times = vec![Vec::new(); entries.len()];
        for _ in 0..ROUNDS {
            for ((name, sql), times) in entries.iter().zip(&mut times) {
                if times.iter().sum::<f64>() < ENOUGH_SECONDS {
                    self.run_as(name, before);
                    times.push(self.time(name, sql));
                }
            }
        }
        times.into_iter().map(median).collect()
    }

    /// Stops the benchmark unless every type gives the same answer.
    pub fn assert_agreement(&mut self, names: &[&str], sql: &str) {
        let answers: Vec<String> = names.iter().map(|name| self.run_as(name, sql)).collect();
        assert!(answers.iter().all(|answer| *answer == answers[0]), "{sql} gave {answers:?}");
    }

    /// Seconds for one run in a new connection, and the MB by which its address space peaked.
    pub fn time_and_peak(&mut self, name: &str, sql: &str) -> (f64, u64) {
        self.client = self.cluster.connect("postgres");
        let status =
            format!("/proc/{}/status", self.run_as(name, "SELECT pg_backend_pid(), 1::$type"));
        let megabytes = |field: &str| -> u64 {
            let text = fs::read_to_string(&status).expect("this section needs Linux");
            let value =
                text.lines().find_map(|line| line.strip_prefix(field)?.split_whitespace().next());
            value.and_then(|kb| kb.parse::<u64>().ok()).expect("the field exists") / 1024
        };
        let before = megabytes("VmSize:");
        (self.time(name, sql), megabytes("VmPeak:") - before)
    }
}
