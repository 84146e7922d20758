#!/usr/bin/env bash
# Builds and runs the benchmarks. Arguments go to Google Benchmark.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages build test
build bowline_benchmarks -DBOWLINE_TESTS=ON
exec "$root/build/benchmarks/bowline_benchmarks" "$@"
