# Shared by the other scripts, which source it.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# These let ccache work with precompiled headers.
export CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
cache=${XDG_CACHE_HOME:-$HOME/.cache}/bowline

fail() {
  echo "$1" >&2
  exit 2
}

# is_present KIND NAME, as scripts/requirements.txt has them.
is_present() {
  case $1 in
    program) command -v "$2" >/dev/null ;;
    library) pkg-config --exists "$2" 2>/dev/null ;;
    header) [[ -n $(find /usr/include /usr/local/include -maxdepth 3 -name "$2" -print -quit 2>/dev/null) ]] ;;
    font) [[ -n $(find /usr/share/fonts -name "$2" -print -quit 2>/dev/null) ]] ;;
  esac
}

# Without apt nothing is installed, but it stops with a list where the build would fail at the first thing that it lacks.
name_what_is_missing() {
  local kind name words missing=()
  [[ $* == build ]] || echo "There is no apt here, so install what scripts/packages.txt lists for: $*" >&2
  [[ $1 == build && ! -f $root/build/build.ninja ]] || return 0
  while read -r kind name words; do
    [[ $kind == "#" ]] || is_present "$kind" "$name" || missing+=("$words ($kind $name)")
  done <"$root/scripts/requirements.txt"
  ((${#missing[@]})) || return 0
  echo "There is no apt here. Install these, with their development files, and run this again:" >&2
  printf '  %s\n' "${missing[@]}" >&2
  fail "If they are installed somewhere else, configure with cmake -B build -G Ninja -DCMAKE_PREFIX_PATH=FOLDER first."
}

# Debian 12 builds GLFW twice, and only one can be installed. This unpacks the one for Wayland, and prints its folder.
wayland_glfw() {
  local folder=$cache/glfw-wayland
  if [[ ! -d $folder/usr ]]; then
    install_packages wayland
    mkdir -p "$folder"
    (cd "$folder" && apt-get download -qq -o APT::Sandbox::User="$(id -un)" libglfw3-wayland && dpkg-deb --extract ./*.deb .) >&2
  fi
  dirname "$folder"/usr/lib/*/libglfw.so.3
}

# install_packages GROUP... installs whatever is missing from those groups of packages.txt.
install_packages() {
  local group package missing=() as_root=()
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    name_what_is_missing "$@"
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

# conda_environment NAME PACKAGE... makes $cache/NAME from conda-forge, unless it holds these already.
conda_environment() {
  local environment=$cache/$1
  shift
  # The list is written last, so an environment that was left half made is made again.
  [[ $(cat "$environment/packages.txt" 2>/dev/null) != "$*" ]] || return 0
  command -v micromamba >/dev/null || fail "This script needs micromamba on the path, to fetch $* from conda-forge."
  rm -rf "$environment"
  micromamba create --yes --quiet --prefix "$environment" --override-channels --channel conda-forge "$@" >&2
  echo "$*" >"$environment/packages.txt"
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
