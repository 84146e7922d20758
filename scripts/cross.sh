# Shared by web.sh and windows.sh, which source it.
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# The archive that this machine takes Debian's packages from.
debian_mirror() {
  apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' 2>/dev/null |
    awk '$1 ~ /debian\/?$/ && !found++ { print $1 }'
}

# download ADDRESS FILE. apt's own helper knows the machine's proxies and its kinds of mirror.
download() {
  if [[ -x /usr/lib/apt/apt-helper ]]; then
    /usr/lib/apt/apt-helper -qq -o APT::Sandbox::User="$(id -un)" download-file "$1" "$2"
  else
    curl --fail --silent --show-error --location --output "$2" "$1"
  fi
}

# Unpacks each of third_party/sources.txt as $sources/NAME. The folder's name changes with the list.
sources=$cache/sources-$(sha256sum "$root/third_party/sources.txt" | cut -c1-12)
fetch_sources() {
  local name hash place archive mirror=${BOWLINE_DEBIAN_MIRROR:-$(debian_mirror)}
  mkdir -p "$sources"
  while read -r name hash place; do
    [[ $name != "#" && ! -d $sources/$name ]] || continue
    archive=$sources/${place##*/}
    if [[ ! -f $archive ]]; then
      [[ -n $mirror ]] || fail "Set BOWLINE_DEBIAN_MIRROR to a mirror of Debian, or put ${place##*/} in $sources."
      echo "Fetching ${place##*/}" >&2
      download "${mirror%/}/pool/main/$place" "$archive.part" >&2
      mv "$archive.part" "$archive"
    fi
    sha256sum --check --status <<<"$hash $archive" || fail "$archive does not have its pinned hash. Remove it, and try again."
    rm -rf "$sources/$name.part"
    mkdir "$sources/$name.part"
    tar --extract --file "$archive" --directory "$sources/$name.part" --strip-components 1 --no-same-owner \
      --exclude '*/test/*' --exclude '*/GraphBLAS' --exclude '*/Mongoose'
    mv "$sources/$name.part" "$sources/$name"
    rm "$archive"
  done <"$root/third_party/sources.txt"
}
