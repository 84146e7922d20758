#!/usr/bin/env bash
# Installs the build that is named into an empty prefix, and uses it from another folder.
set -euxo pipefail
prefix=$(mktemp -d)
trap 'rm -rf "$prefix"' EXIT
cmake --install "$1" --prefix "$prefix"
cd "$prefix/share/bowline/examples"

"$prefix/bin/bowline" solve 01-*.bowline.json | grep 'Methods agree'
"$prefix/bin/bowline" draw 01-*.bowline.json -o sheet.pdf
pdftotext sheet.pdf - | grep Fink
desktop-file-validate "$prefix/share/applications/bowline.desktop"
test -s "$prefix/share/icons/hicolor/scalable/apps/bowline.svg"
grep -F "$(sed -n 's/^MimeType=\(.*\);/\1/p' "$prefix/share/applications/bowline.desktop")" \
  "$prefix/share/mime/packages/bowline.xml"
grep 'MIT License' "$prefix/share/doc/bowline/copyright"
grep 'Omar Cornut' "$prefix/share/doc/bowline/third_party/notices/Dear ImGui.txt"
grep LGPL "$prefix/share/doc/bowline/third_party/notices/libsystemd.txt"
test -z "$(ldd "$prefix/bin/bowline" | grep -E 'spqr|cholmod|blas')"

commands=$("$prefix/bin/bowline" --help | sed -n '/^Subcommands/,/^$/s/^  \([a-z]\+\) .*/\1/p')
test -n "$commands"
for command in $commands; do
  zgrep -x ".B $command" "$prefix/share/man/man1/bowline.1.gz"
done
