"""Lists where two builds of gustbench-cli differ in the JSON of their analyses.

The older one makes the demo campaign. Both analyse its runs, and with GUSTBENCH_DATA the public data too.
Numbers must agree to 1e-9 of their size, and all else exactly. The newer one may add keys.
"""

import argparse
import hashlib
import json
import math
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

TOLERANCE = 1e-9
MOST_SHOWN = 8


def demo_cases(runs: list[str]) -> Iterator[list[str]]:
    turbines = [run for run in runs if "Turbine" in Path(run).name]
    for run in runs:
        for command in ("analyze", "atmosphere", "cascade", "events", "probes", "langevin", "drift-model",
                        "power-curve", "operation"):
            yield [command, run]
    yield ["compare", *turbines]
    yield ["langevin", turbines[1], "--reference", turbines[0]]
    yield ["drift-model", turbines[0], "--wind", runs[3], "--noise", "--series"]
    yield ["probes", turbines[0], "--columns", "power,rotor_speed"]
    yield ["similarity", runs[4], turbines[0]]
    yield ["occurrence", *runs[:3], "--richardson", "-0.12,0.01,0.28"]
    yield ["occurrence", "--events", "3,4,0", "--totals", "19,23,12", "--null-probability", "0.06"]
    yield ["stability", "--theta", "286.8:283.6", "--speed", "4:10.2", "--height", "10:100"]
    yield ["rotor"]


def public_cases(data: Path) -> Iterator[list[str]]:
    def files(pattern: str) -> list[str]:
        return sorted(str(path) for path in data.glob(pattern))

    cube, sonic = files("hw-unb-cube/hre?.dat"), files("sonic-usda-toa5/*.dat")
    mast, scada, turbines = files("mast-*/*.csv"), files("scada-*/*.dat"), files("openfast-*/Test?.outb")
    horizontal = ["--column", "Ux", "--magnitude-with", "Uy"]
    for command in ("analyze", "cascade", "atmosphere"):
        yield [command, cube[0]]
        yield [command, *files("hw-unb-cube/hre_prob/*.dat")]
        yield [command, *sonic, *horizontal]
        yield [command, *sonic, "--column", "Uy", "--low-pass", "2"]
        yield [command, *sonic, "--column", "Ts"]
    yield ["analyze", cube[1], "--lags", "1,4,16,64", "--segment", "2048", "--mu-range", "0.0002:0.004",
           "--slope-range", "100:800", "--taylor-range", "0.0002:0.001", "--speed", "6", "--gust-size", "3"]
    yield ["analyze", cube[1], "--time-range", "0:0.01"]
    yield ["cascade", cube[1], "--markov-length", "0.0004", "--large-scale", "0.004", "--scale", "0.002"]
    yield ["atmosphere", *sonic, "--column", "Ts", "--speed-column", "Ux", "--block", "60", "--above", "1",
           "--pdf-lag", "0.5"]
    yield ["probes", *sonic]
    yield ["probes", *sonic, "--columns", "Ux,Uy", "--rotate"]
    yield ["similarity", cube[1], sonic[0], "--field-column", "Ux", "--magnitude-with", "Uy"]
    yield ["occurrence", *cube[:3], "--richardson", "-0.12,0.01,0.28", "--threshold", "0.5"]
    yield ["stability", *mast]
    yield ["stability", *mast, "--height", "38:122", "--class-width", "2"]
    curve = ["power-curve", *scada, "--x", "Mast - 96.0m Wind Speed Mean", "--y", "Turbine Power"]
    yield [*curve, "--wind-uncertainty", "0.1", "--power-uncertainty", "1", "--density", "1.1"]
    yield [*curve, "--density", "1.3", "--regulation", "stall"]
    for command in ("langevin", "drift-model", "power-curve", "compare"):
        yield [command, *turbines]
    yield ["langevin", *turbines, "--condition", "RotSpeed", "--condition-range", "9:12", "--x-average", "2"]
    yield ["operation", *turbines, "--radius", "63"]


def analyse(program: Path, case: list[str]) -> Any:
    done = subprocess.run([str(program), *case, "--sections", "all", "--json"], capture_output=True,
                          text=True, check=False, env=os.environ | {"LC_ALL": "C.UTF-8", "LANGUAGE": "en"})
    return json.loads(done.stdout) if done.returncode == 0 else {"exit": done.returncode, "why": done.stderr}


def analyse_once(program: Path, case: list[str], cache: Path) -> Any:
    path = cache / (hashlib.sha256(json.dumps(case).encode()).hexdigest() + ".json")
    if not path.exists():
        path.write_text(json.dumps(analyse(program, case)))
    return json.loads(path.read_text())


def differences(old: Any, new: Any, place: str = "") -> Iterator[str]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            yield from differences(value, new.get(key, "(absent)"), f"{place}/{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new)):
            yield from differences(pair[0], pair[1], f"{place}/{index}")
    elif isinstance(old, (int, float)) and isinstance(new, (int, float)):
        if not math.isclose(old, new, rel_tol=TOLERANCE):
            yield f"{place}: {old} became {new}"
    elif old != new:
        yield f"{place}: {old!r:.200} became {new!r:.200}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("older", type=Path)
    parser.add_argument("newer", type=Path)
    parser.add_argument("folder", type=Path, help="keeps the campaign and the older one's results")
    parser.add_argument("--only", nargs="+", metavar="COMMAND")
    options = parser.parse_args()

    campaign = options.folder.resolve() / "demo"
    cache = options.folder / hashlib.sha256(options.older.read_bytes()).hexdigest()[:16]
    cache.mkdir(parents=True, exist_ok=True)
    if not campaign.exists():
        subprocess.run([options.older, "demo", campaign], check=True, stdout=subprocess.DEVNULL)
    cases = list(demo_cases(sorted(str(run) for run in campaign.glob("runs/*.h5"))))
    if data := os.environ.get("GUSTBENCH_DATA"):
        cases += public_cases(Path(data))
    cases = [case for case in cases if not options.only or case[0] in options.only]

    differing = refused = 0
    for case in cases:
        old = analyse_once(options.older, case, cache)
        found = list(differences(old, analyse(options.newer, case)))
        refused += "exit" in old
        differing += bool(found)
        if found:
            print(" ".join(Path(word).name for word in case), f"({len(found)} differences)")
            print("\n".join("  " + line for line in found[:MOST_SHOWN]), flush=True)
    print(f"{differing} of {len(cases)} cases differ. The older one refuses {refused}.")
    return 1 if differing else 0


if __name__ == "__main__":
    sys.exit(main())
