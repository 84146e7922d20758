#!/usr/bin/env bash
# Compiles the TikZ of every example with pdfLaTeX, as build/tikz/KIND.pdf. Arguments are the kinds of sheet; solution
# and worksheet unless given. BOWLINE names a program to use instead of building one.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages latex
if [[ -z ${BOWLINE:-} ]]; then
  install_packages build
  build bowline
fi
program=$(realpath "${BOWLINE:-$root/build/bowline}")
(($#)) || set -- solution worksheet

for kind in "$@"; do
  rm -rf "$root/build/tikz/$kind"
  mkdir -p "$root/build/tikz/$kind"
  cd "$root/build/tikz"
  for model in "$root"/assets/examples/*.bowline.json "$root/tests/fixtures/latex.bowline.json"; do
    # Status 1 is a structure that cannot stand, which is drawn all the same.
    "$program" draw "$model" --kind "$kind" -o "$kind/$(basename "$model" .bowline.json).tex" >/dev/null || (($? == 1))
  done
  {
    printf '%s\n' '\documentclass{article}' '\usepackage{tikz}' '\tracinglostchars=3' '\begin{document}' \
      '\hoffset=-20mm \voffset=-20mm'
    for picture in "$kind"/*.tex; do
      printf '\\sbox0{\\input{%s}}\\pdfpagewidth=\\dimexpr\\wd0+11mm \\pdfpageheight=\\dimexpr\\ht0+11mm \\shipout\\box0\n' \
        "$picture"
    done
    printf '%s\n' '\end{document}'
  } >"$kind.tex"
  if ! pdflatex -interaction=batchmode -halt-on-error -no-shell-escape "$kind.tex" >/dev/null; then
    tail -n 30 "$kind.log" >&2
    exit 1
  fi
  grep -a '^Output written' "$kind.log"
done

# What LaTeX would act on must have been printed instead.
[[ " $* " != *' solution '* ]] || pdftotext solution.pdf - | grep -F '\bad' >/dev/null
