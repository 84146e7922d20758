#!/usr/bin/env python3
"""Shows that a change has left behaviour alone: compare.py [--other-system] OLD_PROGRAM NEW_PROGRAM

Both programs solve and draw every example and case, and mark every submission among the cases. Any difference in the
JSON, the SVG sheet or the exit status is listed. Another system's sines and logarithms differ in their last bit, so
with --other-system numbers need agree only to 1e-9 of the largest. That bit may also choose between two equally good
places for a label, so only the words of the sheets are compared.
"""
import json
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SUFFIX = ".bowline.json"
SHEET = "sheet.svg"
WORDS = re.compile(rb">([^<]+)</text>")
NUMBER = re.compile(rb"(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)")


def jobs() -> Iterator[list[str]]:
    for folder in ("assets/examples", "tests/cases"):
        for model in sorted((ROOT / folder).rglob("*" + SUFFIX)):
            expected = model.with_name(model.name.replace(SUFFIX, ".expected.json"))
            submissions = json.loads(expected.read_text()).get("scores", {}) if expected.exists() else {}
            yield ["solve", str(model), "--json"]
            yield ["draw", str(model), "-o", SHEET]
            yield from (["check", str(model), str(model.parent / name), "--json"] for name in submissions)


def outcome(program: str, arguments: list[str]) -> tuple[int, bytes, bytes]:
    command = [str(Path(word).resolve()) if Path(word).is_file() else word for word in shlex.split(program)]
    with tempfile.TemporaryDirectory() as scratch:
        done = subprocess.run([*command, *arguments], capture_output=True, check=False, cwd=scratch)
        sheet = Path(scratch) / SHEET
        return done.returncode, done.stdout, sheet.read_bytes() if sheet.exists() else b""


def nearly_same(old: bytes, new: bytes) -> bool:
    ours, theirs = NUMBER.split(old), NUMBER.split(new)
    if ours[::2] != theirs[::2]:
        return False
    pairs = [(float(one), float(other)) for one, other in zip(ours[1::2], theirs[1::2]) if one != other]
    largest = max((abs(float(number)) for number in ours[1::2] if len(number) < 30), default=0)
    return all(abs(one - other) <= 1e-9 * largest for one, other in pairs)


def main(old: str, new: str, exact: bool) -> int:
    def differs(job: list[str]) -> bool:
        before, after = outcome(old, job), outcome(new, job)
        if exact or before[0] != after[0]:
            return before != after
        return not (nearly_same(before[1], after[1]) and sorted(WORDS.findall(before[2])) == sorted(WORDS.findall(after[2])))

    every = list(jobs())
    with ThreadPoolExecutor(2) as pool:
        changed = [job for job, different in zip(every, pool.map(differs, every)) if different]
    for job in changed:
        print("differs:", *job[:3])
    print(f"{len(every) - len(changed)} the same, {len(changed)} different")
    return 1 if changed else 0


if __name__ == "__main__":
    programs = [word for word in sys.argv[1:] if word != "--other-system"]
    sys.exit(main(*programs, "--other-system" not in sys.argv) if len(programs) == 2 else __doc__)
