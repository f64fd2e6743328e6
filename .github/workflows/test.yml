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
      # The real data is not in this repository, so the tests that need it have to be allowed to skip.
      - run: CI=false bash .ci/run
