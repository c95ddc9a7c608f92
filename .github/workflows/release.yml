name: Build, test and release

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  check:
    runs-on: ubuntu-24.04
    container: rust:1-bookworm
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: git config --global --add safe.directory "$PWD"
      - run: bash .ci/run
      - run: npm run test:runtimes

  binary:
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64-gnu, triple: x86_64-unknown-linux-gnu, runner: ubuntu-24.04 }
          - { platform: linux-x64-musl, triple: x86_64-unknown-linux-musl, runner: ubuntu-24.04 }
          - {
              platform: linux-arm64-gnu,
              triple: aarch64-unknown-linux-gnu,
              runner: ubuntu-24.04-arm,
            }
          - {
              platform: linux-arm64-musl,
              triple: aarch64-unknown-linux-musl,
              runner: ubuntu-24.04-arm,
            }
          - { platform: darwin-x64, triple: x86_64-apple-darwin, runner: macos-15-intel }
          - { platform: darwin-arm64, triple: aarch64-apple-darwin, runner: macos-15 }
          - { platform: win32-x64-msvc, triple: x86_64-pc-windows-msvc, runner: windows-2025 }
          - { platform: win32-arm64-msvc, triple: aarch64-pc-windows-msvc, runner: windows-11-arm }
    env:
      PLATFORM: ${{ matrix.platform }}
      # The tests meet the very file that is released, so nothing may build another.
      TESTS: |
        npm ci --ignore-scripts
        npm run build:js
        node scripts/release/test.mjs ${{ matrix.platform }}
        cp npm/${{ matrix.platform }}/*.node dist/uuidsmith.node
        npx vitest run -c test/vitest.config.mts --project unit
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: rustup default stable && rustup target add ${{ matrix.triple }}
      - if: runner.os == 'Linux'
        run: scripts/release/setup.sh --linker-only
      - run: node scripts/release/build.mjs "$PLATFORM"
      - name: Test
        if: ${{ !endsWith(matrix.platform, 'musl') }}
        run: bash -ec "$TESTS"
      - name: Test on Alpine
        if: endsWith(matrix.platform, 'musl')
        run: docker run --rm --volume "$PWD:/checkout" --workdir /checkout node:24-alpine sh -ec "$TESTS"
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.platform }}
          path: npm/${{ matrix.platform }}/*.node
          if-no-files-found: error

  publish:
    if: github.ref_type == 'tag'
    needs: [check, binary]
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          registry-url: https://registry.npmjs.org
      - name: Check that the tag names this version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      # Each artifact lands in the folder of its name.
      - uses: actions/download-artifact@v8
        with:
          path: npm
      - run: npm ci --ignore-scripts && npm run build:js
      - run: node scripts/release/pack.mjs "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      # The root goes last, so nobody gets it without a binary. A second run skips what is out.
      - name: Publish
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          version=${GITHUB_REF_NAME#v}
          for folder in npm/* .; do
            name=$(node -p "require('./$folder/package.json').name")
            if [[ -z $(npm view "$name@$version" version 2>/dev/null) ]]; then
              npm publish "./target/packages/$name-$version.tgz" --provenance --access public
            fi
          done
