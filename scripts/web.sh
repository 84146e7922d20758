#!/usr/bin/env bash
# Installs what is missing, and builds build/web/index.html and build/web/bowline, the command line for Node.
# With --test it also builds the native program, checks the two against each other, and works the page in Chromium.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/cross.sh"
[[ ${1:---test} == --test ]] || fail "Usage: scripts/web.sh [--test [NAME OF A BROWSER TEST]...]"
folder=$root/build/web

install_packages cross web
if [[ $(emcc -dumpversion 2>/dev/null) == 4.* ]]; then
  emscripten=$(em-config EMSCRIPTEN_ROOT)
else
  command -v micromamba >/dev/null ||
    fail "The browser build needs Emscripten 4 on the path, or micromamba to fetch it from conda-forge."
  conda_environment emscripten emscripten=4.0.9
  # The one that comes with it is too old to optimise its exceptions.
  conda_environment binaryen binaryen=121
  emscripten=$cache/emscripten/lib/emscripten-4.0.9
  export EM_BINARYEN_ROOT=$cache/binaryen
fi
! command -v ccache >/dev/null || export EM_COMPILER_WRAPPER=ccache
fetch_sources

cmake -S "$root" -B "$folder" -G Ninja --toolchain "$emscripten/cmake/Modules/Platform/Emscripten.cmake" \
  -DBOWLINE_SOURCES="$sources" -DBOWLINE_STRICT="${CI:+ON}"
cmake --build "$folder" --parallel "$(nproc)"
echo "Open $folder/index.html in a browser."
(($#)) || exit 0

shift
install_packages build lint web-test
build bowline
python3 "$root/scripts/lint.py" web
tsc --allowJs --checkJs --strict --noEmit --target es2021 --lib es2021,dom,dom.iterable \
  "$root"/src/platform/web/page/*.{js,ts}
"$root/scripts/compare.py" --other-system "$root/build/bowline" "$folder/bowline"
# Debian's own interpreter is the one that sees Debian's Selenium.
/usr/bin/python3 "$root/tests/web/page_test.py" "$@"
