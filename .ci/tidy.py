"""Runs clang-tidy on the given sources (default: all), skipping those that passed as they are now.

A pass is remembered under a hash of the checks, the flags, the source and every project header
that it reaches, so the cache holds across checkouts.

Most of clang-tidy's time goes into the libraries' headers, so it reads several sources joined into one.
A batch that fails is halved, until each source at fault has been checked by itself.
"""

import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "gustbench-tidy"
INCLUDE = re.compile(r'^#include "([^"]+\.h)"', re.MULTILINE)
# The name that a line at the left margin defines, and the class that it may belong to.
DEFINED = re.compile(
    r"^(?!namespace|using namespace)"
    r"(?:(?:struct|class|enum class|enum|using) |[A-Za-z\[][^=({\n]*?[ &*](?!operator))"
    r"([\w:]+)(?= ?[=({;\[]| final| :)",
    re.MULTILINE,
)
BATCH_SIZE = 12

Flags = tuple[str, ...]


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


def parsing_flags(command: str) -> Flags:
    """Leaves out the precompiled header, which is the other compiler's."""
    words = shlex.split(command.replace("-isystem ", "-isystem"))
    flags = [word for word in words if word.startswith(("-I", "-isystem", "-D", "-std", "-fPIC"))]
    # Most of the libraries' templates are never used, and need not be parsed.
    return ("-w", "-fdelayed-template-parsing", *flags)


def receipt_of(source: Path, flags: Flags, version: str) -> Path:
    parts = [version, text_of(ROOT / ".clang-tidy")]
    parts += [flag.replace(str(ROOT), "") for flag in flags if flag.startswith(("-D", "-std"))]
    parts += map(text_of, reached_from(source))
    return CACHE / hashlib.sha256("\0".join(parts).encode()).hexdigest()


def batches_of(sources: list[Path]) -> list[list[Path]]:
    """Keeps apart the sources that define the same name, and leaves alone those that define a macro."""
    alone = [source for source in sources if "\n#define " in text_of(source)]
    batches: list[tuple[list[Path], set[str]]] = []
    for source in sources:
        if source in alone:
            continue
        names = set(DEFINED.findall(text_of(source)))
        for batch, taken in batches:
            if len(batch) < BATCH_SIZE and not names & taken:
                batch.append(source)
                taken |= names
                break
        else:
            batches.append(([source], names))
    return [batch for batch, _ in batches] + [[source] for source in alone]


def tidy(source: Path, flags: Flags) -> subprocess.CompletedProcess[str]:
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy", str(source), "--", *flags]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def failures_in(batch: list[Path], flags: Flags, version: str) -> int:
    if len(batch) == 1:
        result = tidy(batch[0], flags)
        if result.returncode != 0:
            print(result.stdout or result.stderr, flush=True)
            return 1
    else:
        with tempfile.NamedTemporaryFile("w", encoding="utf-8", suffix=".cpp") as joined:
            joined.write("".join(map(text_of, batch)))
            joined.flush()
            if tidy(Path(joined.name), flags).returncode != 0:
                halves = batch[: len(batch) // 2], batch[len(batch) // 2:]
                return sum(failures_in(half, flags, version) for half in halves)
    for source in batch:
        receipt_of(source, flags, version).touch()
    return 0


def main() -> int:
    CACHE.mkdir(parents=True, exist_ok=True)
    version = subprocess.check_output(["clang-tidy", "--version"], text=True).strip().splitlines()[0]
    entries = json.loads(text_of(BUILD / "compile_commands.json"))
    commands = {Path(entry["file"]).resolve(): entry["command"] for entry in entries}
    wanted = {Path(name).resolve() for name in sys.argv[1:]} or set(commands)
    sources = sorted(path for path in commands if path in wanted and BUILD not in path.parents)
    unchecked: dict[Flags, list[Path]] = {}
    for source in sources:
        flags = parsing_flags(commands[source])
        if not receipt_of(source, flags, version).exists():
            unchecked.setdefault(flags, []).append(source)
    jobs = [(batch, flags) for flags, some in unchecked.items() for batch in batches_of(some)]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        failures = sum(pool.map(lambda job: failures_in(job[0], job[1], version), jobs))
    print(f"clang-tidy: {len(sources) - failures} of {len(sources)} files are clean")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
