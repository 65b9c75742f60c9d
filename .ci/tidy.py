"""Runs clang-tidy on the given sources (default: all), skipping those that passed as they are now.

A pass is remembered under a hash of the checks, the flags, the source and every project header
that it reaches, so the cache holds across checkouts.
"""

import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "gustbench-tidy"
INCLUDE = re.compile(r'^#include "([^"]+\.h)"', re.MULTILINE)


@functools.cache
def text_of(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def reached_from(source: Path) -> list[Path]:
    reached = [source]
    for path in reached:
        for name in INCLUDE.findall(text_of(path)):
            if (ROOT / name).is_file() and ROOT / name not in reached:
                reached.append(ROOT / name)
    return reached


def parsing_flags(command: str) -> list[str]:
    """Leaves out the precompiled header, so that a missing include is found here."""
    words = shlex.split(command.replace("-isystem ", "-isystem"))
    flags = [word for word in words if word.startswith(("-I", "-isystem", "-D", "-std", "-fPIC"))]
    # Most of the libraries' templates are never used, and need not be parsed.
    return ["-w", "-fdelayed-template-parsing", *flags]


def passes(source: Path, command: str, version: str) -> bool:
    flags = parsing_flags(command)
    parts = [version, text_of(ROOT / ".clang-tidy")]
    parts += [flag.replace(str(ROOT), "") for flag in flags if flag.startswith(("-D", "-std"))]
    parts += map(text_of, reached_from(source))
    receipt = CACHE / hashlib.sha256("\0".join(parts).encode()).hexdigest()
    if receipt.exists():
        return True
    tidy = ["clang-tidy", "--quiet", str(source), "--", *flags]
    result = subprocess.run(tidy, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
        return False
    receipt.touch()
    return True


def main() -> int:
    CACHE.mkdir(parents=True, exist_ok=True)
    version = subprocess.check_output(["clang-tidy", "--version"], text=True).strip().splitlines()[0]
    entries = json.loads(text_of(BUILD / "compile_commands.json"))
    commands = {Path(entry["file"]).resolve(): entry["command"] for entry in entries}
    wanted = {Path(name).resolve() for name in sys.argv[1:]} or set(commands)
    sources = sorted(path for path in commands if path in wanted and BUILD not in path.parents)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(lambda source: passes(source, commands[source], version), sources))
    print(f"clang-tidy: {results.count(True)} of {len(results)} files are clean")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
