# shellcheck shell=bash
# Sourced by every script: finds the checkout, the tools and the PostgreSQL to build for.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Tools that the scripts install live here, apart from any that the user has.
LEXINT_CACHE=${LEXINT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lexint}
PATH=$LEXINT_CACHE/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
export LEXINT_CACHE PATH

# Where Debian's packages put the drivers for Go and Java.
GO_PATH=/usr/share/gocode
JDBC_DRIVER=/usr/share/java/postgresql.jar
has_pgx() { [[ -d $GO_PATH/src/github.com/jackc/pgx/v4 ]]; }
has_jdbc() { [[ -f $JDBC_DRIVER ]]; }

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }

lexint_version() { sed -nE 's/^version = "(.*)"/\1/p' Cargo.toml; }
pg_major() { "$1" --version | sed -E 's/^PostgreSQL ([0-9]+).*/\1/'; }
has_server() { [[ -x $("$1" --bindir)/postgres ]]; }

# Prints $PG_CONFIG, or else the first pg_config that belongs to a supported server.
find_pg_config() {
    local candidate
    if [[ -n ${PG_CONFIG:-} ]]; then
        command -v "$PG_CONFIG"
        return
    fi
    for candidate in pg_config /usr/lib/postgresql/{19,18,17,16,15,14}/bin/pg_config; do
        if have "$candidate" && has_server "$candidate" && [[ $(pg_major "$candidate") == 1[4-9] ]]; then
            # Debian's /usr/bin/pg_config is a wrapper. A stable path spares pgrx a rebuild.
            [[ ! -x $("$candidate" --bindir)/pg_config ]] || candidate=$("$candidate" --bindir)/pg_config
            command -v "$candidate"
            return
        fi
    done
    return 1
}

# Sets PG_CONFIG and PG_MAJOR, and points pgrx at them so that it needs no `cargo pgrx init`.
use_postgres() {
    PG_CONFIG=$(find_pg_config) || die "no PostgreSQL 14 to 19 found; set PG_CONFIG"
    PG_MAJOR=$(pg_major "$PG_CONFIG")
    export PG_CONFIG PGRX_PG_CONFIG_PATH=$PG_CONFIG
}

# Runs a Cargo command that compiles for PostgreSQL $PG_MAJOR. The pgrx for 19 declares that it needs
# Rust 1.96, but it compiles with 1.95.
cargo_for_postgres() {
    ((PG_MAJOR < 19)) || set -- "$1" --ignore-rust-version "${@:2}"
    cargo "$1" --locked --no-default-features "${@:2}"
}

# Prints the install script: the files of sql/install, in the order that pgrx joins them.
install_script() {
    local part
    grep -oE 'sql/install/[a-z_]+\.sql' src/pg/mod.rs | while read -r part; do
        echo
        cat "$part"
    done
}

# Makes a release build, as a tree under $1 that mirrors where its files belong. With a folder as $2,
# the library is the one that Cargo has already built there.
build_tree() (
    folder=${2:-}
    if [[ -z $folder ]]; then
        target=$(cargo metadata --no-deps --format-version 1 | sed -E 's/.*"target_directory":"([^"]*)".*/\1/')
        # Builds for different versions write the same library file, and the tests run several at once.
        if have flock; then
            mkdir -p "$target"
            exec 9>"$target/lexint.lock"
            flock 9
        fi
        cargo_for_postgres build --release --lib --features "pg$PG_MAJOR" \
            ${LEXINT_TARGET:+--target "$LEXINT_TARGET"} >&2
        folder=$target/${LEXINT_TARGET:-}/release
    fi

    version=$(lexint_version)
    lib=$1$("$PG_CONFIG" --pkglibdir)
    scripts=$1$("$PG_CONFIG" --sharedir)/extension
    built=so loaded=so
    if [[ $OSTYPE == darwin* ]]; then
        built=dylib
        ((PG_MAJOR < 16)) || loaded=dylib
    fi
    mkdir -p "$lib" "$scripts"
    cp "$folder/liblexint.$built" "$lib/lexint.$loaded"
    for control in lexint.control lexint_numeric/lexint_numeric.control; do
        sed "s/@CARGO_VERSION@/$version/" "$control" >"$scripts/${control#*/}"
    done
    cp sql/lexint--*.sql lexint_numeric/sql/*.sql "$scripts"
    install_script >"$scripts/lexint--$version.sql"
    cp lexint_numeric/install.sql "$scripts/lexint_numeric--$version.sql"
)

# The tests' own programs are built without the extension, so that one build serves every PostgreSQL.
cargo_test() { cargo test --locked --no-default-features --features pg_test "$@"; }

# Builds the program of the server tests, and prints its path. It mostly waits for servers, so it is not
# optimised. A Cargo profile cannot say that, since it treats all targets of a package alike.
build_harness() {
    cargo rustc --locked --no-default-features --features pg_test --test server \
        --message-format json-render-diagnostics -- -C opt-level=0 | sed -nE 's/.*"executable":"([^"]*)".*/\1/p'
}

# Makes a conda environment in $1. HOME keeps it out of the user's list of environments.
conda_environment() {
    mkdir -p "$LEXINT_CACHE/mamba"
    HOME=$LEXINT_CACHE/mamba micromamba create --quiet --yes --root-prefix "$LEXINT_CACHE/mamba" --prefix "$@" >&2
}

# Runs a command with root's rights.
as_root() {
    if ((EUID == 0)); then
        "$@"
    elif have sudo; then
        sudo "$@"
    else
        die "sudo is missing; run this as root, then try again: $*"
    fi
}
