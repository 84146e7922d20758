#!/usr/bin/env bash
# Opens the window through scripts/run.sh on a Wayland desktop that has no X server, draws a member, and saves it.
# The desktop is Weston, itself in a window of Xvfb so that xdotool can work it. It leaves build/wayland.png.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages build wayland wayland-test
build bowline
wayland_glfw >/dev/null
scratch=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null; rm -rf "$scratch"' EXIT
export XDG_RUNTIME_DIR=$scratch XDG_CONFIG_HOME=$scratch XDG_STATE_HOME=$scratch
unset DBUS_SESSION_BUS_ADDRESS WAYLAND_DISPLAY
model=$scratch/triangle.bowline.json
cp "$root"/assets/examples/*-triangle.bowline.json "$model"

soon() {
  for _ in {1..100}; do
    ! "$@" || return 0
    sleep 0.2
  done
  fail "Waited in vain for: $*"
}
has_four_members() { (($(grep -c '"ends"' "$model") == 4)); }

Xvfb -displayfd 1 -nolisten tcp -screen 0 2560x1440x24 >"$scratch/display" &
soon test -s "$scratch/display"
DISPLAY=:$(<"$scratch/display")
export DISPLAY
weston --backend=x11-backend.so --use-pixman --socket=desktop --width=1280 --height=720 --scale=2 \
  --log="$scratch/weston.log" &
soon test -S "$scratch/desktop"
env -u DISPLAY WAYLAND_DISPLAY=desktop "$root/scripts/run.sh" "$model" &
sleep 8
xdotool mousemove 500 520 sleep 1 key m sleep 1 click 1 sleep 1 mousemove 800 520 sleep 1 click 1 sleep 1 key Escape ctrl+s
soon has_four_members
import -window root "$root/build/wayland.png"
echo "The window works on Wayland."
