name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's Chromium, which Ubuntu has only as a snap.
    container: node:20-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The freeze of RandomState is checked against its whole history.
      - uses: mamba-org/setup-micromamba@v2
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: npm install --global "$(node -p 'require("./package.json").packageManager')"
      - run: .ci/run

  # Metal and Direct3D compile the shaders here. Where the runner has no adapter, the GPU's tests say "NOT RUN".
  other-systems:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - run: git config --global core.autocrlf false # Tests compare files with their digests.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm install --global "$(node -p 'require("./package.json").packageManager')"
      - run: node scripts/set-up.mjs
      - name: The GPU
        run: npx vitest run packages/webgpu
      - name: The rest
        if: ${{ !cancelled() }}
        run: npx vitest run --exclude "packages/webgpu/**"
