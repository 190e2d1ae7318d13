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
    timeout-minutes: 30
    container: node:20-bookworm # Debian, whose Chromium the browser tests use
    steps:
      - uses: actions/checkout@v4
      # The container runs as root, and the checkout belongs to the runner's user.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
