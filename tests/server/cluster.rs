//! Private PostgreSQL installations and servers, for the tests and the benchmark.

use std::fs::{self, File};
use std::net::TcpListener;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use postgres::{Client, NoTls};
use tempfile::TempDir;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// PostgreSQL refuses to run as root, so root runs it as `nobody`.
const NOBODY: u32 = 65534;

/// Runs a command that must succeed, and returns what it printed.
#[track_caller]
pub fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let [out, errors] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "{command:?} failed:\n{out}{errors}");
    out.trim_end().to_owned()
}

/// A command that knows nothing of the user's servers, or of the Cargo that runs us. Cargo's
/// variables would make a nested build start over.
pub fn command(program: impl AsRef<Path>) -> Command {
    let mut command = Command::new(program.as_ref());
    let from_cargo = ["CARGO_PKG_", "CARGO_MANIFEST_", "LD_LIBRARY_PATH", "RUST_BACKTRACE"];
    for (name, _) in std::env::vars_os() {
        let text = name.to_string_lossy();
        let for_libpq = text.starts_with("PG") && !text.starts_with("PGRX") && text != "PG_CONFIG";
        if for_libpq || from_cargo.iter().any(|prefix| text.starts_with(prefix)) {
            command.env_remove(name);
        }
    }
    command
}

/// Short, because a socket's path is limited to about 100 bytes.
pub fn temp_dir() -> TempDir {
    tempfile::Builder::new().prefix("lexint.").tempdir_in("/tmp").unwrap()
}

#[track_caller]
pub fn wait_for(what: &str, mut done: impl FnMut() -> bool) {
    let start = Instant::now();
    while !done() {
        assert!(start.elapsed() < Duration::from_secs(60), "timed out waiting for {what}");
        thread::sleep(Duration::from_millis(20));
    }
}

/// A throwaway copy of a PostgreSQL installation.
pub struct Installation {
    pub dir: TempDir,
    pub bin: PathBuf,
}

impl Installation {
    /// With `arguments` for `scripts/stage`. Without any, the copy has a release build of lexint.
    pub fn stage(pg_config: &str, arguments: &[&str]) -> Self {
        let dir = temp_dir();
        let mut stage = command(Path::new(ROOT).join("scripts/stage"));
        let bin = run(stage.arg(dir.path()).args(arguments).env("PG_CONFIG", pg_config)).into();
        Self { dir, bin }
    }

    pub fn has_library(&self, name: &str) -> bool {
        Path::new(&self.config("--pkglibdir")).join(name).with_extension("so").exists()
    }

    pub fn config(&self, option: &str) -> String {
        run(command(self.bin.join("pg_config")).arg(option))
    }
}

/// A server on a Unix socket in a private folder. Dropping it stops it and removes its files.
pub struct Cluster {
    pub bin: PathBuf,
    pub dir: TempDir,
    pub port: u16,
    /// A cap on each process's address space, in kB.
    pub memory_cap: Option<u64>,
    /// Variables to set for the server.
    pub environment: Vec<(&'static str, &'static str)>,
    server: Option<Child>,
    /// The name of each database, with the thread that made it.
    databases: Mutex<Vec<(ThreadId, String)>>,
}

impl Cluster {
    pub fn init(installation: &Installation, initdb_options: &[&str], settings: &[&str]) -> Self {
        let dir = temp_dir();
        fs::set_permissions(dir.path(), fs::Permissions::from_mode(0o700)).unwrap();
        if dir.path().metadata().unwrap().uid() == 0 {
            chown(dir.path(), Some(NOBODY), Some(NOBODY)).unwrap();
        }
        let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        let cluster = Self {
            bin: installation.bin.clone(),
            dir,
            port,
            memory_cap: None,
            environment: Vec::new(),
            server: None,
            databases: Mutex::default(),
        };
        let options = "-D data -U postgres -E UTF8 --no-locale --no-sync";
        run(cluster
            .as_owner(cluster.bin.join("initdb"))
            .args(options.split(' '))
            .args(initdb_options));
        let access = "local all all trust\nlocal replication all trust\nhost all all 127.0.0.1/32 scram-sha-256\n";
        fs::write(cluster.dir.path().join("data/pg_hba.conf"), access).unwrap();

        let socket = format!("unix_socket_directories = '{}'", cluster.dir.path().display());
        let defaults = [
            &socket,
            &format!("port = {port}"),
            "listen_addresses = ''",
            "fsync = off",
            "wal_init_zero = off",
            "jit = off",
        ];
        let file = cluster.dir.path().join("data/postgresql.auto.conf");
        fs::write(file, [&defaults[..], settings].concat().join("\n") + "\n").unwrap();
        cluster
    }

    /// A hot standby of this cluster, which must be stopped.
    pub fn standby(&self, installation: &Installation, settings: &[&str]) -> Self {
        let primary = format!("primary_conninfo = '{}'", self.conninfo("postgres"));
        let standby = Self::init(installation, &[], &[settings, &[&primary]].concat());
        let copy = "mv data/postgresql.auto.conf . && rm -r data && cp -R \"$0\" data && chmod 700 data \
            && mv postgresql.auto.conf data && touch data/standby.signal";
        run(standby.as_owner("/bin/sh").args(["-c", copy]).arg(self.dir.path().join("data")));
        standby
    }

    pub fn started(installation: &Installation, settings: &[&str]) -> Self {
        let mut cluster = Self::init(installation, &[], settings);
        cluster.start();
        cluster
    }

    /// Runs a program as the user that owns the cluster, in its folder.
    pub fn as_owner(&self, program: impl AsRef<Path>) -> Command {
        let (mut command, owner) = (command(program), self.dir.path().metadata().unwrap());
        command.current_dir(self.dir.path()).uid(owner.uid());
        if owner.uid() == NOBODY {
            command.gid(NOBODY);
        }
        command
    }

    pub fn start(&mut self) {
        let log =
            File::options().create(true).append(true).open(self.dir.path().join("log")).unwrap();
        let cap = self.memory_cap.map(|kb| format!("ulimit -v {kb} && ")).unwrap_or_default();
        let mut shell = self.as_owner("/bin/sh");
        shell.args(["-c", &format!("{cap}exec \"$0\" -D data")]).arg(self.bin.join("postgres"));
        shell.envs(self.environment.iter().copied());
        let mut server = shell.stdout(Stdio::null()).stderr(log).spawn().unwrap();
        wait_for("the server", || {
            assert!(server.try_wait().unwrap().is_none(), "the server exited:\n{}", self.log());
            Client::connect(&self.conninfo("postgres"), NoTls).is_ok()
        });
        self.server = Some(server);
    }

    /// `INT` is a clean shutdown, and `QUIT` an immediate one.
    pub fn stop(&mut self, signal: &str) {
        if let Some(mut server) = self.server.take() {
            signal_processes(signal, &[server.id().to_string()]);
            server.wait().unwrap();
        }
    }

    pub fn log(&self) -> String {
        String::from_utf8_lossy(&fs::read(self.dir.path().join("log")).unwrap()).into_owned()
    }

    pub fn conninfo(&self, database: &str) -> String {
        format!(
            "host={} port={} user=postgres dbname={database}",
            self.dir.path().display(),
            self.port
        )
    }

    pub fn connect(&self, database: &str) -> Client {
        Client::connect(&self.conninfo(database), NoTls).unwrap()
    }

    /// A client program, with the `PG*` variables set for one database.
    pub fn client(&self, program: impl AsRef<Path>, database: &str) -> Command {
        let mut command = command(program);
        command
            .current_dir(ROOT)
            .env("PGHOST", self.dir.path())
            .env("PGPORT", self.port.to_string());
        command.env("PGUSER", "postgres").env("PGDATABASE", database);
        command
    }

    /// Makes an empty database with the given `CREATE DATABASE` options, and returns its name.
    pub fn create_database(&self, options: &str) -> String {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name = format!("db{}", COUNT.fetch_add(1, Ordering::Relaxed));
        let create = format!("CREATE DATABASE {name} TEMPLATE template0 {options}");
        self.connect("postgres").batch_execute(&create).unwrap();
        self.databases.lock().unwrap().push((thread::current().id(), name.clone()));
        name
    }

    /// Drops the databases that this thread made, so that they do not add up to gigabytes on a shared server.
    pub fn drop_own_databases(&self) {
        let is_own = |(maker, _): &mut (ThreadId, String)| *maker == thread::current().id();
        let own: Vec<_> = self.databases.lock().unwrap().extract_if(.., is_own).collect();
        for (_, name) in own {
            // One that is still in use is removed with the cluster.
            _ = self.connect("postgres").batch_execute(&format!("DROP DATABASE {name}"));
        }
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        self.stop("QUIT");
    }
}

/// A process that has already ended is no error.
pub fn signal_processes(signal: &str, ids: &[String]) {
    command("/bin/sh").args(["-c", &format!("kill -{signal} {}", ids.join(" "))]).output().unwrap();
}
