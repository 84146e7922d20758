#!/usr/bin/env bash
# Installs what is missing, builds build/bowline and runs it with these arguments.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages build
build bowline
program=$root/build/bowline

wants_window=true
for argument in "$@"; do
  case $argument in solve | draw | convert | check | variants | sweep | influence | -h | --help | --version) wants_window=false ;; esac
done
if ! $wants_window || [[ -n ${DISPLAY:-} ]]; then
  exec "$program" "$@"
fi

(($#)) || set -- "$root"/assets/examples/01-*.bowline.json
status=0
"$program" solve "$@" || status=$?
((status != 2)) || exit 2
echo
"$program" draw "$@" -o "$root/build/sheet.pdf" || status=$?
echo "No window was opened, because DISPLAY is not set. Run this on a desktop to get one."
exit "$status"
