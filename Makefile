# Each target installs what it needs. PG_CONFIG picks the PostgreSQL to build for.

.PHONY: help all demo psql install uninstall package test test-all test-arm lint bench bench-quick fuzz clean

help: ## list the targets
	@sed -nE 's/^([a-z-]+):.*## /\1|/p' Makefile | awk -F'|' '{ printf "make %-12s %s\n", $$1, $$2 }'

demo: ## sort group orders in a throwaway server
	@scripts/psql -X -q -v ON_ERROR_STOP=1 -P pager=off -f examples/demo.psql

psql: ## open a prompt on a throwaway server
	@scripts/psql

all: ## make a release build, as PGXN's client expects before it installs
	@DESTDIR=target/tree scripts/install

install: ## install a release build
	@scripts/install

uninstall: ## remove the installed files; drop the extension first
	@scripts/uninstall

package: ## build a .deb and a tarball in target/packages
	@scripts/package

test: ## run the tests, on the PostgreSQL versions in PG (default: local)
	@scripts/test $(PG)

test-all: ## also the clients, the packages, every vector path, and PostgreSQL 14, 16, 17 and 18
	@ALL=1 scripts/test 14 16 17 18-assert local
	@scripts/test-vectors

test-arm: ## run the tests on an emulated ARM
	@scripts/test-arm

lint: ## check formatting, lints and types
	@scripts/lint

bench: ## compare with numeric and pgmp
	@scripts/bench

bench-quick: ## the same on a tenth of the data
	@scripts/bench --quick

fuzz: ## fuzz the planner and each parser for ten minutes
	@scripts/fuzz

clean: ## remove what was built
	cargo clean
