#!/usr/bin/env bash
# Builds the Debian package, and leaves it in build/.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages build package
build bowline
cd "$root/build"
cpack
