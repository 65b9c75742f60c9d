"""Measures the figures of the manual's performance page. `packaging/quickstart benchmark` starts it.

Gustbench and its baseline are timed by the clock in the same run, on files that are in the page cache.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import cached_property, partial
from pathlib import Path
from typing import Any, TypeVar

import h5py
import numpy as np
import pandas
from scipy import signal

import baselines

Result = TypeVar("Result")

# The default lags of a record of 1.2e7 samples, and two more.
LAGS = sorted({round(10 ** (step / 8)) for step in range(49)} | {5, 8})


def best_of(repeats: int, work: Callable[[], Result]) -> tuple[float, Result]:
    best_s = float("inf")
    for _ in range(repeats):
        begin = time.perf_counter()
        result = work()
        best_s = min(best_s, time.perf_counter() - begin)
    return best_s, result


def against(seconds: float, baseline: str, baseline_s: float, aim: int) -> str:
    return f"{seconds:.3f} s; {baseline} {baseline_s:.2f} s; {baseline_s / seconds:.1f} times (aim {aim})"


def correlated_noise(seed: int, count: int, time_samples: float) -> baselines.Samples:
    memory = np.exp(-1 / time_samples)
    noise = np.random.default_rng(seed).standard_normal(count)
    return np.asarray(signal.lfilter([np.sqrt(1 - memory**2)], [1, -memory], noise))


class Bench:
    """The programs, and a scratch folder whose files are made when a case first needs them."""

    def __init__(self, programs: Path, folder: Path, live_s: float) -> None:
        self.programs = programs
        self.folder = folder
        self.live_s = live_s

    def call(self, program: str, *words: object, before: tuple[str, ...] = ()) -> str:
        # The user's own settings and recent files stay out of it.
        homes = {f"XDG_{kind}_HOME": str(self.folder / "home") for kind in ("CONFIG", "DATA", "CACHE")}
        done = subprocess.run([*before, str(self.programs / program), *map(str, words)], cwd=self.folder,
                              env=os.environ | homes, capture_output=True, text=True, check=False)
        if done.returncode != 0:
            sys.exit(f"{program} failed: {done.stdout}{done.stderr}")
        return done.stdout

    def cli(self, *words: object) -> Any:
        return json.loads(self.call("gustbench-cli", *words, "--json"))

    def process_s(self, *words: object, repeats: int = 5) -> float:
        return best_of(repeats, lambda: self.call("gustbench-cli", *words, "--json"))[0]

    def peak_mb(self, *words: object) -> float:
        # A child of this large process would count its pages too.
        self.call("gustbench-cli", *words, before=("/usr/bin/time", "--format=%M", "--output=peak"))
        return int((self.folder / "peak").read_text()) * 1024 / 1e6

    def simulated_run(self, duration_s: float) -> Path:
        """A turbulence protocol with the turbine; it is kept for later cases."""
        campaign = self.folder / f"run-{duration_s}"
        if not campaign.exists():
            target = {"kind": "ou-angle", "mean_deg": 40, "std_deg": 10, "time_s": 0.25, "fan": 0.35}
            recipe = {"format": 1, "name": "turbulence", "duration_s": duration_s, "target": target}
            (self.folder / "recipe.json").write_text(json.dumps(recipe))
            self.cli("run", "recipe.json", "--campaign", campaign, "--fast")
        return next(campaign.glob("runs/*.h5"))

    @cached_property
    def wind(self) -> baselines.Samples:
        with h5py.File(self.simulated_run(600)) as run:
            return np.asarray(run["channels/u"], dtype=np.float64)

    def saved(self, name: str, samples: baselines.Samples) -> str:
        np.save(self.folder / name, samples)
        return name


def kernels(bench: Bench) -> None:
    path = bench.saved("wind.npy", bench.wind)
    baseline_s, (density, moments) = best_of(3, lambda: baselines.spectrum_and_moments(bench.wind, LAGS))
    ours = json.loads(bench.call("KernelBenchmark", "basics", path, *LAGS))
    # An odd moment can be near zero, so each is measured against the size of its terms.
    sizes = moments[0] ** (np.arange(2, 7)[:, None] / 2)
    spectra = np.abs(ours["density"] / density - 1).max()
    sums = np.abs((ours["moments"] - moments) / sizes).max()
    print(f"Welch and moments at {len(LAGS)} lags:", against(ours["seconds"], "SciPy", baseline_s, 25))
    print(f"  largest relative differences {spectra:.0e} and {sums:.0e} (aim 1e-9)")
    whole_s = bench.process_s("analyze", path, "--rate", 20000, "--segment", 65536)
    print("The whole analyze process:", against(whole_s, "those kernels in SciPy", baseline_s, 10))


def long_record(bench: Bench) -> None:
    short, long = bench.simulated_run(600), bench.simulated_run(6000)
    short_s, long_s = bench.process_s("analyze", short), bench.process_s("analyze", long, repeats=3)
    print(f"analyze on a run of 1.2e8 samples: {long_s:.2f} s, {long_s / short_s:.1f} times the "
          f"{short_s:.2f} s of 1.2e7 (aim 11); {bench.peak_mb('analyze', long):.0f} MB (aim 300)")


def drift(bench: Bench) -> None:
    count = 9_000_000
    slow = 6 + 0.7 * correlated_noise(1, count, 25000)
    power = 123 * (slow / 6) ** 3 + 5 * correlated_noise(2, count, 6000)
    # A hot-wire's small eddies throw successive samples into different cells, which costs time.
    wind = slow + 0.1 * np.random.default_rng(3).standard_normal(count)
    baseline_s, counts = baselines.drift_seconds(wind, power)
    ours = json.loads(
        bench.call("KernelBenchmark", "drift", bench.saved("x.npy", wind), bench.saved("y.npy", power)))
    print("Drift field over 328 lags:", against(ours["seconds"], "NumPy, scaled,", baseline_s, 50))
    print(f"  the {len(counts)} cells' counts", "agree" if ours["counts"] == counts else "DIFFER")


def write_table(path: Path, wind: baselines.Samples, number_format: str) -> None:
    """500 MB of a time and three channels. Formatting is slow, so the channels repeat."""
    values = wind[:300_000].reshape(3, -1).T
    cells = [",".join(number_format % value for value in row) for row in values]
    with path.open("w") as file:
        file.write("time (s),u,v,w\n")
        first = 0
        while file.tell() < 500e6:
            times = (number_format % (row / 20000) for row in range(first, first + len(cells)))
            file.write("".join(f"{stamp},{rest}\n" for stamp, rest in zip(times, cells)))
            first += len(cells)


def text(bench: Bench) -> None:
    path = bench.folder / "table.csv"
    for name, number_format in (("6 decimals", "%.6f"), ("NumPy's 19 digits", "%.18e")):
        write_table(path, bench.wind, number_format)
        baseline_s, table = best_of(3, partial(pandas.read_csv, path))
        seconds, ours = best_of(3, partial(bench.cli, "info", path))
        print(f"500 MB of text, {name}, the whole info process:", against(seconds, "pandas", baseline_s, 3))
        difference = max(abs(one["mean"] / table[one["name"]].mean() - 1) for one in ours["channels"])
        print(f"  largest relative difference of the means {difference:.0e}")
    path.unlink()


def window(bench: Bench) -> None:
    seconds, _ = best_of(3, lambda: bench.call("gustbench", "--screenshot", "start.png"))
    print(f"Starting, drawing the window, saving its picture and closing: {seconds:.2f} s (aim 1)")
    run = bench.simulated_run(2)
    for number in range(2, 1001):
        shutil.copy(run, run.with_name(f"{number:04}_turbulence.h5"))
    print(bench.call("WindowBenchmark", "list", run.parents[1]), end="")
    print(bench.call("WindowBenchmark", "trace", bench.simulated_run(6000)), end="")
    shutil.rmtree(run.parents[1])


def simulator(bench: Bench) -> None:
    seconds, run = best_of(1, lambda: bench.simulated_run(601))
    print(f"A simulated run, saved and verified: {601 / seconds:.0f} times as fast as the clock (aim 50)")
    print(f"demo: {bench.process_s('demo', 'demo', repeats=1):.1f} s (aim 30)")
    for campaign in (run.parents[1], bench.folder / "demo"):
        shutil.rmtree(campaign)


def live(bench: Bench) -> None:
    print(bench.call("LiveBenchmark", bench.simulated_run(600), 50000, bench.live_s), end="")


def rates(bench: Bench) -> None:
    for rate_hz in (100_000, 200_000, 250_000, 500_000, 1_000_000):
        report = bench.call("LiveBenchmark", bench.simulated_run(600), rate_hz, 60)
        print(report, end="")
        if "does not hold" in report:
            break


def main() -> None:
    every = (kernels, long_record, drift, text, window, simulator, live, rates)
    cases = {case.__name__: case for case in every}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", help=f"some of {', '.join(cases)}; default: all")
    parser.add_argument("--programs", type=Path, default=Path(__file__).parents[2] / "build/bin")
    parser.add_argument("--folder", type=Path, help="keeps the made files for the next time")
    parser.add_argument("--live-seconds", type=float, default=1800)
    options = parser.parse_args()
    if unknown := set(options.cases) - set(cases):
        parser.error(f"there is no case {unknown.pop()}")
    programs = options.programs.resolve()
    # Not in /tmp, which may be memory.
    with tempfile.TemporaryDirectory(dir=programs.parent) as scratch:
        folder = (options.folder or Path(scratch)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        bench = Bench(programs, folder, options.live_seconds)
        for name in options.cases or cases:
            cases[name](bench)
            sys.stdout.flush()


if __name__ == "__main__":
    main()
