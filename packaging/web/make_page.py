#!/usr/bin/env python3
"""make_page.py PARTS PROGRAM.js OUTPUT puts the whole browser build in one HTML file."""
import base64
import gzip
import sys
from pathlib import Path

MOST_BYTES_GZIPPED = 4_000_000
SCRIPTS = ("storage", "files", "glyphs", "keys", "events", "program", "start")


def main(parts: Path, program: Path, output: Path) -> int:
    script = "\n".join(path.read_text("utf-8") for path in (program, *(parts / f"{name}.js" for name in SCRIPTS)))
    if "</script" in script.lower() or "<!--" in script:
        print("The script holds words that would end it early in a page.", file=sys.stderr)
        return 1
    fillings = {
        "ICON": base64.b64encode((Path(__file__).parent.parent / "bowline.svg").read_bytes()).decode(),
        "PROGRAM": base64.b64encode(gzip.compress(program.with_suffix(".wasm").read_bytes(), mtime=0)).decode(),
        "SCRIPT": script,
    }
    page = (parts / "index.html").read_text("utf-8")
    for name, filling in fillings.items():
        page = page.replace(f"@{name}@", filling, 1)
    size = len(gzip.compress(page.encode()))
    print(f"{output.name}: {len(page.encode()) / 1e6:.2f} MB, and {size / 1e6:.2f} MB gzipped")
    if size > MOST_BYTES_GZIPPED:
        print(f"That is over the limit of {MOST_BYTES_GZIPPED / 1e6:.0f} MB.", file=sys.stderr)
        return 1
    output.write_text(page, "utf-8")
    return 0


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])))
