# Runs the project's own scripts in the official PostgreSQL images. The scripts install what else they need.
name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: PostgreSQL ${{ matrix.postgres }} on ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        postgres: ["14", "15", "16", "17", "18", "19"]
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.runner }}
    container: postgres:${{ matrix.postgres }}-bookworm
    timeout-minutes: 60
    steps:
      - name: Install what the checkout and rustup need
        run: apt-get update && apt-get install -y --no-install-recommends ca-certificates curl git make
      - uses: actions/checkout@v5
      - uses: dtolnay/rust-toolchain@1.95.0

      - run: make lint
        if: matrix.postgres == '18' && matrix.runner == 'ubuntu-24.04'
      - run: make test ALL=1
      - run: scripts/test-vectors

      - run: make package
        if: github.ref_type == 'tag'
      - uses: actions/upload-artifact@v4
        if: github.ref_type == 'tag'
        with:
          name: lexint-pg${{ matrix.postgres }}-${{ runner.arch }}
          path: target/packages/
          if-no-files-found: error
