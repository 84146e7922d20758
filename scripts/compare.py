#!/usr/bin/env python3
"""Shows that a change has left behaviour alone: compare.py OLD_PROGRAM NEW_PROGRAM

Both programs solve and draw every example and case, and mark every submission among the cases. Any difference in the
JSON, the SVG sheet or the exit status is listed.
"""
import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SUFFIX = ".bowline.json"


def jobs(sheet: Path) -> Iterator[list[str]]:
    for folder in ("assets/examples", "tests/cases"):
        for model in sorted((ROOT / folder).rglob("*" + SUFFIX)):
            expected = model.with_name(model.name.replace(SUFFIX, ".expected.json"))
            submissions = json.loads(expected.read_text()).get("scores", {}) if expected.exists() else {}
            yield ["solve", str(model), "--json"]
            yield ["draw", str(model), "-o", str(sheet)]
            yield from (["check", str(model), str(model.parent / name), "--json"] for name in submissions)


def outcome(program: str, arguments: list[str], sheet: Path) -> tuple[int, bytes, bytes]:
    sheet.unlink(missing_ok=True)
    done = subprocess.run([program, *arguments], capture_output=True, check=False)
    return done.returncode, done.stdout, sheet.read_bytes() if sheet.exists() else b""


def main(old: str, new: str) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        sheet = Path(scratch) / "sheet.svg"
        every = list(jobs(sheet))
        changed = [job for job in every if outcome(old, job, sheet) != outcome(new, job, sheet)]
    for job in changed:
        print("differs:", *job[:3])
    print(f"{len(every) - len(changed)} the same, {len(changed)} different")
    return 1 if changed else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
