#!/usr/bin/env python3
"""Runs clang-format and clang-tidy on the source and the tests. It needs a build with the tests in build/.

A pass is remembered in the user's cache folder under a hash of all that the file includes, so only what
has changed is checked again.

Given `web` or `windows`, it checks only what is peculiar to that system, from the build in the folder of that name.
"""
import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "bowline" / "lint"


def compiler_flags(command: str) -> list[str]:
    """Without the output and the precompiled header, which is GCC's and no use to clang."""
    words = iter(shlex.split(command)[1:])
    flags: list[str] = []
    for word in words:
        if word in ("-o", "-c", "-include"):
            next(words)
        elif word not in ("-Winvalid-pch", "-Werror") and not word.startswith(("-Wa,", "-sSUPPORT", "-fwasm")):
            flags.append(word)
    return flags


def tidy(command: list[str], source: str, flags: list[str], settings: bytes) -> str:
    """Returns clang-tidy's complaints about one file."""
    text = subprocess.run(["g++", "-E", "-P", "-C", *flags, source], capture_output=True, check=False).stdout
    content = (text + " ".join(flags).encode()).replace(bytes(ROOT), b"")
    passed = CACHE / hashlib.sha256(settings + content).hexdigest()
    if text and passed.exists():
        return ""
    result = subprocess.run([*command, "--quiet", source, "--", *flags], capture_output=True, text=True, check=False)
    if result.returncode != 0:
        return result.stdout or result.stderr
    passed.touch()
    return ""


def flags_for(system: str, compiler: str) -> list[str]:
    if system == "web":
        root = subprocess.check_output([Path(compiler).with_name("em-config"), "CACHE"], text=True).strip() + "/sysroot"
        return ["--target=wasm32-unknown-emscripten", f"--sysroot={root}", f"-isystem{root}/include/compat"]
    library = Path(subprocess.check_output([compiler, "-print-libgcc-file-name"], text=True)).parent / "include/c++"
    return ["--target=x86_64-w64-mingw32", f"-isystem{library}", f"-isystem{library}/x86_64-w64-mingw32"]


def main(system: str = "") -> int:
    files = sorted(str(path) for folder in ("src", "tests", "benchmarks", "fuzz", "packaging")
                   for path in (ROOT / folder).rglob("*.[ch]pp"))
    formatted = subprocess.run(["clang-format", "--dry-run", "--Werror", *files], check=False).returncode == 0
    entries = json.loads((ROOT / "build" / system / "compile_commands.json").read_text())
    # A layer is checked as it is compiled: as one file.
    ours = [entry for entry in entries if entry["file"] in files or Path(entry["file"]).parent.name == "Unity"]
    sources = {entry["file"]: compiler_flags(entry["command"]) for entry in ours}
    if system:
        own = ("bowline_platform.dir", f"packaging/{system}/", "unity_windows")
        sources = {entry["file"]: sources[entry["file"]] + flags_for(system, shlex.split(entry["command"])[0])
                   for entry in ours if any(mark in entry["command"] for mark in own)}
    # Debian's usual clang-tidy is too old for Emscripten's C++ library.
    command = ["clang-tidy-19", "--header-filter=platform/web/"] if system == "web" else ["clang-tidy"]
    settings = (ROOT / ".clang-tidy").read_bytes() + subprocess.check_output([command[0], "--version"]).splitlines()[0]
    CACHE.mkdir(parents=True, exist_ok=True)
    faults = 0
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        for complaints in pool.map(lambda source: tidy(command, source, sources[source], settings), sources):
            print(complaints, end="", flush=True)
            faults += bool(complaints)
    print(f"clang-format: {'clean' if formatted else 'faults'}; clang-tidy: faults in {faults} of {len(sources)} files")
    return 0 if formatted and faults == 0 else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
