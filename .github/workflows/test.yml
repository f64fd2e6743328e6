name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  all:
    runs-on: ubuntu-latest
    # Debian, because .ci/run installs its packages.
    container: node:24-bookworm
    timeout-minutes: 45
    env:
      DOCGEN_CORPUS: /tmp/corpus
      # Debian has no JDK 25. A test that lacks anything else fails.
      DOCGEN_MAY_SKIP: newJdk
    steps:
      - uses: actions/checkout@v5
        with:
          # The tests of upgrades build an earlier release.
          fetch-depth: 0
      # The checkout belongs to the runner's user, and the container runs as root.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: bash .ci/fetch-corpus "$DOCGEN_CORPUS"
      - run: bash .ci/run

  quick:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
        node: [20, 24]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci
      - run: npm run test:quick
