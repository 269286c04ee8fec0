name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    name: JDK ${{ matrix.java }}
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    env:
      # Ubuntu lets Chrome start its sandbox, but not the runner's Chromium.
      GRAPHWS_BROWSER: google-chrome
    strategy:
      fail-fast: false
      matrix:
        include:
          - java: 17
            command: .ci/run
          # The static checks are pinned to tools for JDK 17, so a later JDK runs only the tests.
          - java: 25
            command: ./mvnw -B -Dquick verify
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # the releases are built from the history
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: ${{ matrix.command }}
