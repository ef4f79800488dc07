name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian, because Ubuntu has Chromium and Firefox only as snaps.
    container:
      image: node:24-bookworm
      options: --init --shm-size=2g
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # The runner owns the checkout, and the container's user has to run git in it.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
      - name: Keep the Storybook that the run built and audited
        uses: actions/upload-artifact@v4
        with:
          name: storybook
          path: dist/storybook
          if-no-files-found: error
      - name: Keep the tarballs that the run packed and checked
        uses: actions/upload-artifact@v4
        with:
          name: tarballs
          path: dist/tarballs
          if-no-files-found: error
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results
          path: dist/test-results
