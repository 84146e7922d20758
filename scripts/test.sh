#!/usr/bin/env bash
# Installs what is missing, builds the program and its tests, and runs them. Arguments go to ctest.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages build test
options=(-DBOWLINE_TESTS=ON)
[[ -z ${CI:-} ]] || options+=(-DBOWLINE_STRICT=ON -DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
build all "${options[@]}"
ctest --test-dir "$root/build" --output-on-failure --parallel "$(nproc)" "$@"
