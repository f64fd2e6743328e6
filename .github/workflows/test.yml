name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian, because .ci/run installs its packages.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v5
      - run: bash scripts/fetch-corpus.sh "$RUNNER_TEMP/corpus"
      - run: DOCGEN_CORPUS="$RUNNER_TEMP/corpus" bash .ci/run
