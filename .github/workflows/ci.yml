name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-latest
    container: node:20-bookworm # Debian, whose Chromium the browser tests use
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
