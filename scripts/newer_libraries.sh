#!/usr/bin/env bash
# Builds Bowline in build/newer against conda-forge's Dear ImGui, Eigen, fmt and GLFW, which are the versions of current
# Linux systems, and runs every test. It needs micromamba. Arguments go to ctest.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

environment=$cache/newer-libraries
folder=$root/build/newer

conda_environment newer-libraries imgui=1.92 eigen=5 fmt=12 'glfw>=3.4'
# It comes along with ImGui, and would hide the C library's header of that name.
rm -f "$environment/include/iconv.h"

install_packages build test
# The libraries that pkg-config finds stay the system's.
cmake -S "$root" -B "$folder" -G Ninja -DCMAKE_PREFIX_PATH="$environment" -DPKG_CONFIG_USE_CMAKE_PREFIX_PATH=OFF \
  -DCMAKE_INSTALL_RPATH="$environment/lib" -DBOWLINE_TESTS=ON -DBOWLINE_STRICT=ON -DCMAKE_CXX_COMPILER_LAUNCHER=ccache
# CMake would quietly fall back on the system's copy, and the tests would then prove nothing.
for found in IMGUI_INCLUDE IMGUI_LIBRARY Eigen3_DIR fmt_DIR glfw3_DIR; do
  if [[ $(sed -n "s/^$found:[A-Z]*=//p" "$folder/CMakeCache.txt") != "$environment"/* ]]; then
    echo "$found is not in $environment. Delete $folder and try again." >&2
    exit 1
  fi
done
cmake --build "$folder" --parallel "$(nproc)"
ctest --test-dir "$folder" --output-on-failure --parallel "$(nproc)" "$@"
