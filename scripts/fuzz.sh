#!/usr/bin/env bash
# Fuzzes the bulk parser and the scanner for $1 seconds each, under AddressSanitizer. Needs rustup's nightly toolchain.
set -euo pipefail
cd "$(dirname "$0")/.."

cargo fuzz --version >/dev/null 2>&1 || cargo install cargo-fuzz --locked

corpus=target/fuzz/corpus
mkdir -p "$corpus"
id=67e55044-10b1-426f-9247-bb680e5fe0c8
printf '%s\r\n\n' "$id" "${id//-/}" "urn:uuid:$id" "{$id}" >"$corpus/formats"
printf '%s ' "$id" "0x${id//-/}" "X'${id//-/}'" | tee "$corpus/text" | iconv -t UTF-16LE >"$corpus/wide"

# The sanitizer's instrumentation does not link under LTO, and its reports need symbols.
export CARGO_PROFILE_RELEASE_LTO=false CARGO_PROFILE_RELEASE_STRIP=false
for target in lines scan; do
  cargo +nightly fuzz run --fuzz-dir crate/fuzz "$target" "$corpus" -- \
    -max_total_time="${1:-60}" -max_len=512 -verbosity=0 -print_final_stats=1 -artifact_prefix=target/fuzz/
done
