#!/usr/bin/env bash
# Installs what is missing, builds build/bowline and runs it with these arguments.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages build
build bowline
program=$root/build/bowline

wants_window=true
for argument in "$@"; do
  case $argument in solve | draw | convert | check | variants | sweep | influence | share | -h | --help | --version) wants_window=false ;; esac
done
if ! $wants_window || [[ -n ${DISPLAY:-} ]]; then
  exec "$program" "$@"
fi
if [[ -n ${WAYLAND_DISPLAY:-} ]]; then
  if command -v apt-get >/dev/null && ! pkg-config --atleast-version 3.4 glfw3; then
    LD_LIBRARY_PATH=$(wayland_glfw)${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
    export LD_LIBRARY_PATH
  fi
  exec "$program" "$@"
fi

(($#)) || set -- "$root"/assets/examples/01-*.bowline.json
status=0
"$program" solve "$@" || status=$?
((status != 2)) || exit 2
echo
"$program" draw "$@" -o "$root/build/sheet.pdf" || status=$?
echo "No window was opened, because neither DISPLAY nor WAYLAND_DISPLAY is set. Run this on a desktop to get one."
exit "$status"
