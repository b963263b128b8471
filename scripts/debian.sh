# shellcheck shell=bash
# Sourced after common.sh: takes packages of another Debian release into the cache. The system's
# own package sources and state are only read.

# The archive that this system uses, unless $DEBIAN_MIRROR names one.
debian_mirror() {
    # shellcheck disable=SC2016 # apt expands these.
    local mirror=${DEBIAN_MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)}
    [[ -n $mirror ]] || die "this system uses no Debian archive; set DEBIAN_MIRROR to the address of one"
    echo "$mirror"
}

# Points apt at SUITE for ARCHITECTURE (or "source"), with nothing installed, for the rest of this shell.
# The suite "experimental" is not complete, so everything but PostgreSQL then comes from sid.
use_suite() {
    local suite=$1 architecture=$2 kind=deb suites=("$1") mirror name
    local state=$LEXINT_CACHE/apt/$suite-$architecture
    scripts/setup debian
    mirror=$(debian_mirror)
    [[ $architecture != source ]] || kind=deb-src architecture=$(dpkg --print-architecture)
    mkdir -p "$state"/{lists/partial,cache,none}
    : >"$state/status"
    [[ $suite != experimental ]] || suites+=(sid)
    for name in "${suites[@]}"; do
        echo "$kind [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $name main"
    done >"$state/sources.list"
    printf '%s\n' 'Package: postgresql-* libpq*' 'Pin: release a=experimental' 'Pin-Priority: 500' >"$state/preferences"
    # The system's hooks would tidy the system's cache.
    printf '#clear APT::Update::%s;\n' Pre-Invoke Post-Invoke Post-Invoke-Success >"$state/config"
    apt_options=(
        -o "Dir::Etc::SourceList=$state/sources.list" -o "Dir::Etc::SourceParts=$state/none"
        -o "Dir::Etc::Preferences=$state/preferences" -o "Dir::Etc::PreferencesParts=$state/none"
        -o "Dir::State::Lists=$state/lists" -o "Dir::State::status=$state/status" -o "Dir::Cache=$state/cache"
        -o "APT::Architecture=$architecture" -o "APT::Architectures=$architecture"
        -o Acquire::Languages=none -o Debug::NoLocking=true -o "APT::Sandbox::User=$(id -un)"
        -c "$state/config"
    )
    suite_apt update --error-on=any
}

suite_apt() { apt-get -qq "${apt_options[@]}" "$@" >&2; }

# Prints the shared-library packages that the given packages need, however indirectly.
libraries_of() {
    apt-get "${apt_options[@]}" install --simulate --no-install-recommends "$@" |
        sed -nE 's/^Inst ((lib|zlib)[^ ]*).*/\1/p'
}

# Unpacks packages into a folder. None of their scripts runs.
unpack() (
    root=$1
    mkdir -p "$root/debs"
    cd "$root/debs" || exit
    suite_apt download "${@:2}"
    for deb in *.deb; do dpkg-deb --extract "$deb" ..; done
    rm -rf "$root"/debs "$root"/usr/share/{doc,locale,man}
)

# Makes each program start through its own release's loader and libraries, wherever ROOT is copied
# to. An emulator in ROOT's usr/lib/programs, if one is named, runs the loader.
#
#   through_loader ROOT EMULATOR PROGRAM...
through_loader() {
    local root=$1 emulator=$2 program loader
    loader=$(cd "$root" && compgen -G 'usr/lib/*-linux-gnu/ld-linux*')
    mkdir -p "$root/usr/lib/programs"
    for program in "${@:3}"; do
        mv "$program" "$root/usr/lib/programs"
        cat >"$program" <<END
#!/bin/sh
root=\${0%/*}/$(realpath --relative-to "${program%/*}" "$root")
exec ${emulator:+"\"\$root/usr/lib/programs/$emulator\" "}"\$root/$loader" --inhibit-cache --library-path "\$root/${loader%/*}" \\
    --argv0 "\$0" "\$root/usr/lib/programs/${program##*/}" "\$@"
END
        chmod +x "$program"
    done
}
