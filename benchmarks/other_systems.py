#!/usr/bin/env python3
"""Times another system's build against build/bowline in the same run: other_systems.py [PROGRAM]

PROGRAM is build/web/bowline unless given. The two take turns on Pratt trusses, and the least of each one's times is kept.
`solve` is timed as a whole process. The time of one solve in a program that is already running, as a page is, is what
a sweep takes for each further row.
"""
import json
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ROUNDS = 5


def pratt(panels: int) -> dict[str, object]:
    joints: dict[str, object] = {f"L{i}": [4 * i, 0] for i in range(panels + 1)} | {f"U{i}": [4 * i, "depth"] for i in range(1, panels)}
    ends = [("L0", "U1"), (f"U{panels - 1}", f"L{panels}")]
    ends += [(f"L{i}", f"L{i + 1}") for i in range(panels)] + [(f"L{i}", f"U{i}") for i in range(1, panels)]
    for i in range(1, panels - 1):
        ends += [(f"U{i}", f"U{i + 1}"), (f"U{i}", f"L{i + 1}") if 2 * i < panels else (f"L{i}", f"U{i + 1}")]
    return {"format": "bowline/1", "parameters": {"depth": {"value": 3, "min": 2, "max": 4}},
            "joints": joints, "members": [{"ends": pair} for pair in ends],
            "supports": [{"at": "L0", "kind": "pin"}, {"at": f"L{panels}", "kind": "roller"}],
            "loads": [{"at": f"L{i}", "force": [0, -10]} for i in range(1, panels)]}


def seconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def main(other: str = str(ROOT / "build/web/bowline")) -> None:
    def least(*arguments: str) -> list[float]:
        programs = ([str(ROOT / "build/bowline")], shlex.split(other))
        return [min(times) for times in zip(*([seconds([*each, *arguments]) for each in programs] for _ in range(ROUNDS)))]

    def report(what: str, panels: int, native: float, theirs: float) -> None:
        print(f"{what}, {4 * panels - 3:6} members: {1e3 * native:7.1f} ms native, {1e3 * theirs:7.1f} ms, "
              f"{theirs / native:.2f} times", flush=True)

    with tempfile.TemporaryDirectory() as scratch:
        model = Path(scratch) / "pratt.json"
        for panels, rows in ((26, 2000), (250, 200), (2500, 20)):
            model.write_text(json.dumps(pratt(panels)))
            few, many = (least("sweep", str(model), "--vary", "depth", "--show", "members.L0-L1", "--rows", str(count))
                         for count in (rows, 3 * rows))
            report("one solve", panels, *((late - early) / (2 * rows) for early, late in zip(few, many)))
        for panels in (26, 2500, 25000):
            model.write_text(json.dumps(pratt(panels)))
            report("whole command", panels, *least("solve", str(model), "--json"))


if __name__ == "__main__":
    main(*sys.argv[1:])
