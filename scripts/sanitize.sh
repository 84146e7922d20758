#!/usr/bin/env bash
# Runs the tests under ASan and UBSan, then fuzzes each reader for so many seconds (60 unless given).
# The build, the corpus and any finding go in build/sanitize.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages build test sanitize
folder=$root/build/sanitize
cmake -S "$root" -B "$folder" -G Ninja -DCMAKE_C_COMPILER=clang-14 -DCMAKE_CXX_COMPILER=clang++-14 \
  -DBOWLINE_TESTS=ON -DBOWLINE_SANITIZE=ON
cmake --build "$folder" --parallel "$(nproc)" --target bowline_tests fuzz_model fuzz_table fuzz_dxf
export LSAN_OPTIONS=suppressions=$root/fuzz/leaks.supp:print_suppressions=0
ctest --test-dir "$folder" --output-on-failure --parallel "$(nproc)"

# fuzz READER SEEDS...
fuzz() {
  mkdir -p "$folder/corpus/$1"
  "$folder/fuzz/fuzz_$1" -max_total_time="$seconds" -timeout=20 -max_len=6000 -artifact_prefix="$folder/$1-" \
    -dict="$root/fuzz/words.dict" "$folder/corpus/$1" "${@:2}"
}
seconds=${1:-60}
fuzz model "$root/assets/examples" "$root/tests/fixtures"
fuzz table "$root/fuzz/seeds/table"
fuzz dxf "$root/fuzz/seeds/dxf" "$root/assets/drawings"
