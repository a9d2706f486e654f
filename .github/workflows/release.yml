# Builds the release files and keeps them with the run. It publishes nothing.
name: Release files
on:
  push: { tags: ["v*"] }
  workflow_dispatch:
permissions: { contents: read }
jobs:
  build:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    steps:
      # Without Git, the checkout would be an archive.
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
        with: { persist-credentials: false }
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: scripts/package-all
      - uses: actions/upload-artifact@v4
        with: { name: camlet, path: build/release, if-no-files-found: error }
