//! A connection with short ways to run SQL and check what comes back.

use std::fs;
use std::sync::mpsc::{Receiver, channel};
use std::thread::JoinHandle;

use postgres::error::DbError;
use postgres::{Client, Config, NoTls, SimpleQueryMessage};

use crate::cluster::{Cluster, wait_for};

pub struct Session {
    pub client: Client,
    pub database: String,
    notices: Receiver<DbError>,
}

impl Session {
    pub fn open(cluster: &Cluster, database: &str) -> Self {
        let (mut config, (sender, notices)): (Config, _) =
            (cluster.conninfo(database).parse().unwrap(), channel());
        config.notice_callback(move |notice| drop(sender.send(notice)));
        let mut client = config.connect(NoTls).unwrap();
        // So that `random()` and `lexint_random` give every run the same data
        client.batch_execute("SELECT setseed(0.5)").unwrap();
        Self { client, database: database.to_owned(), notices }
    }

    /// A new database without the extension.
    pub fn empty(cluster: &Cluster) -> Self {
        Self::open(cluster, &cluster.create_database(""))
    }

    /// A new database with the extension.
    pub fn new(cluster: &Cluster) -> Self {
        let mut session = Self::empty(cluster);
        session.run("CREATE EXTENSION lexint");
        session
    }

    /// One string for each row, with ` | ` between its columns.
    #[track_caller]
    pub fn try_rows(&mut self, sql: &str) -> Result<Vec<String>, Box<DbError>> {
        self.warnings();
        let messages = match self.client.simple_query(sql) {
            Ok(messages) => messages,
            Err(error) => match error.as_db_error() {
                Some(error) => return Err(Box::new(error.clone())),
                None => panic!("connection lost in {sql:.300}: {error:?}"),
            },
        };
        let rows = messages.iter().filter_map(|message| match message {
            SimpleQueryMessage::Row(row) => Some(
                (0..row.len())
                    .map(|i| row.get(i).unwrap_or("NULL"))
                    .collect::<Vec<_>>()
                    .join(" | "),
            ),
            _ => None,
        });
        Ok(rows.collect())
    }

    /// The warnings and other notices of the last statement.
    pub fn warnings(&mut self) -> Vec<String> {
        self.notices.try_iter().map(|notice| describe(&notice)).collect()
    }

    /// The rows, one to a line.
    #[track_caller]
    pub fn run(&mut self, sql: &str) -> String {
        match self.try_rows(sql) {
            Ok(rows) => rows.join("\n"),
            Err(error) => panic!("{sql:.300}\n{}", describe(&error)),
        }
    }

    /// Runs a script in the notation of [`crate::script`].
    #[track_caller]
    pub fn check(&mut self, script: &str) {
        let failures = crate::script::run(self, script, 1);
        assert!(failures.is_empty(), "{}", failures.join("\n"));
    }

    /// Starts `sql` on a thread, and returns once `observer` sees it wait for a lock.
    pub fn run_until_blocked(mut self, sql: &str, observer: &mut Self) -> JoinHandle<String> {
        let (backend, sql) = (self.run("SELECT pg_backend_pid()"), sql.to_owned());
        let running = std::thread::spawn(move || self.run(&sql));
        wait_for("the lock", || {
            observer.run(&format!("SELECT pg_blocking_pids({backend})")) != "{}"
        });
        running
    }

    pub fn has_extension(&mut self, name: &str) -> bool {
        !self
            .run(&format!("SELECT 1 FROM pg_available_extensions WHERE name = '{name}'"))
            .is_empty()
    }

    pub fn major_version(&mut self) -> u32 {
        self.run("SELECT current_setting('server_version_num')::int / 10000").parse().unwrap()
    }

    /// A field of the backend's `/proc` status, in kB. `RssAnon` leaves out shared buffers.
    pub fn memory(&mut self, field: &str) -> u64 {
        let status =
            fs::read_to_string(format!("/proc/{}/status", self.run("SELECT pg_backend_pid()")))
                .unwrap();
        let line = status.lines().find(|line| line.starts_with(field)).unwrap();
        line.split_whitespace().nth(1).unwrap().parse().unwrap()
    }
}

pub fn describe(error: &DbError) -> String {
    let parts = [Some(error.message()), error.detail(), error.hint()];
    format!(
        "{} {}: {}",
        error.severity(),
        error.code().code(),
        parts.into_iter().flatten().collect::<Vec<_>>().join(" / ")
    )
}
