name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Set-up installs Debian's packages, and Ubuntu's Chromium is a snap.
    container:
      image: node:20-bookworm
      options: --init
    timeout-minutes: 30
    env:
      LMSF_REQUIRE_SHOP: '1'
      XDG_CACHE_HOME: /cache
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /cache/laterreta-migrator
          key: releases-${{ hashFiles('tools/setup/releases.ts') }}
      - run: npm test
