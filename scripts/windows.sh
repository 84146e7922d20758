#!/usr/bin/env bash
# Installs what is missing, and cross-builds build/windows/bowline.exe and the zip beside it. The zip takes in the
# browser build, for live pages, if scripts/web.sh has made one.
# With --test it also runs the unit tests under Wine, checks the program against the native one, and works its window.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/cross.sh"
[[ ${1:---test} == --test ]] || fail "Usage: scripts/windows.sh [--test]"
folder=$root/build/windows

install_packages cross windows
options=(-DBOWLINE_SOURCES="$sources" -DBOWLINE_STRICT="${CI:+ON}")
! command -v ccache >/dev/null || options+=(-DCMAKE_{C,CXX}_COMPILER_LAUNCHER=ccache)
if (($#)); then
  install_packages build lint windows-test
  options+=(-DBOWLINE_TESTS=ON)
fi
fetch_sources

cmake -S "$root" -B "$folder" -G Ninja --toolchain "$root/cmake/windows.cmake" "${options[@]}"
cmake --build "$folder" --parallel "$(nproc)" --target bowline bowline_terminal ${1:+bowline_tests}
rm -rf "$folder/Bowline" "$folder/bowline-windows.zip"
cmake --install "$folder" --prefix "$folder/Bowline" >/dev/null
(cd "$folder" && zip --quiet --recurse-paths bowline-windows.zip Bowline)
rm -r "$folder/Bowline"
echo "Made $folder/bowline.exe and $folder/bowline-windows.zip."
(($#)) || exit 0

build bowline
python3 "$root/scripts/lint.py" windows
export WINEPREFIX=$cache/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=" LC_ALL=C.UTF-8
unset DISPLAY WAYLAND_DISPLAY
wine wineboot --init
wine "$folder/tests/bowline_tests.exe" --gtest_brief=1
"$root/scripts/compare.py" --other-system "$root/build/bowline" "wine '$folder/bowline.exe'"
wineserver --wait
/usr/bin/python3 "$root/tests/windows/window_test.py"
