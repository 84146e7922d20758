# Shared by the other scripts, which source it.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# These let ccache work with precompiled headers.
export CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime

# install_packages GROUP... installs whatever is missing from those groups of packages.txt.
install_packages() {
  local group package missing=() as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so install the equivalents of scripts/packages.txt yourself." >&2
    return
  fi
  for group in "$@"; do
    for package in $(sed -n "s/^$group //p" "$root/scripts/packages.txt"); do
      dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing+=("$package")
    done
  done
  ((${#missing[@]})) || return 0
  echo "Installing ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# build TARGET [CMAKE OPTION]... It reports on standard error, which leaves standard output to the program.
build() {
  local target=$1
  shift
  if (($#)) || [[ ! -f $root/build/CMakeCache.txt ]]; then
    local generator=(-G Ninja)
    [[ ! -f $root/build/CMakeCache.txt ]] || generator=()
    cmake -S "$root" -B "$root/build" "${generator[@]}" "$@" >&2
  fi
  cmake --build "$root/build" --target "$target" --parallel "$(nproc)" >&2
}
