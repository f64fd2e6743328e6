name: Docs

on:
  push:
    branches: [BRANCH]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - uses: actions/cache@v5
        with:
          # What npm installs, and what the inputs ask for
          path: |
            ~/.npm
            ~/.cache/docgen
          key: docgen-${{ hashFiles('site.config.*', 'package-lock.json') }}
      - run: npm install
      # Add --strict to fail on warnings too.
      - run: node_modules/.bin/docgen check --style --format github
      - run: node_modules/.bin/docgen build --quiet
      - uses: actions/upload-pages-artifact@v5
        with:
          path: build/site
          include-hidden-files: true

  deploy:
    if: github.event_name != 'pull_request'
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
