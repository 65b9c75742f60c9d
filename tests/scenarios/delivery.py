"""Measures how well the simulated tunnel delivers what is asked of it.

    delivery.py CLI CAMPAIGN CASE [RIG]

Makes the runs of one case with the program CLI, reads their hot-wire signals with h5py, and prints
one JSON object. Every figure is computed here, with NumPy and SciPy, and none by the program.
"""

import json
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import h5py
import numpy as np
from numpy.typing import NDArray
from scipy import signal

Json = dict[str, Any]
Samples = NDArray[np.float64]
RATE_HZ = 20000
STEP_HZ = 100
MEAN_MPS = 6


@dataclass
class Tunnel:
    cli: str
    campaign: Path
    rig: Json

    def call(self, command: str, recipe: Json, *options: str) -> Json:
        self.campaign.parent.mkdir(parents=True, exist_ok=True)
        recipe_path, rig_path = (self.campaign.with_suffix(end) for end in (".recipe.json", ".rig.json"))
        recipe_path.write_text(json.dumps(recipe))
        rig_path.write_text(json.dumps(self.rig))
        words = [self.cli, command, str(recipe_path), "--fast", "--json", *options]
        places = ["--campaign", str(self.campaign), "--rig", str(rig_path)]
        return dict(json.loads(subprocess.check_output(words + places)))

    def run(self, recipe: Json) -> str:
        return str(self.call("run", recipe)["run"])

    def learn(self, recipe: Json) -> tuple[str, str]:
        """The first round, and a run of the learned recipe in turbulence that learning has not seen."""
        result = self.call("learn", recipe, "--iterations", "5")
        reseeded = {**self.rig.get("simulation", {}), "seed": 77}
        other = Tunnel(self.cli, self.campaign, {**self.rig, "simulation": reseeded})
        return result["iterations"][0]["run"], other.run(json.loads(Path(result["recipe"]).read_text()))

    def hertz(self, k: float, wind_mps: float = MEAN_MPS) -> float:
        return float(k * wind_mps / (np.pi * self.rig.get("grid", {}).get("flap_m", 0.14)))

    def delay_s(self, wind_mps: float) -> float:
        return float(self.rig.get("probe", {}).get("distance_m", 4.6) / wind_mps)


def wind_of(path: str) -> Samples:
    with h5py.File(path) as run:
        return np.asarray(run["channels/u"], dtype=np.float64)


def at_steps(wind: Samples) -> Samples:
    return np.asarray(wind.reshape(-1, RATE_HZ // STEP_HZ).mean(axis=1))


def amplitude_of(path: str, frequency_hz: float) -> float:
    wind = wind_of(path)[3 * RATE_HZ:]
    phase = 2 * np.pi * frequency_hz * np.arange(len(wind)) / RATE_HZ
    basis = np.stack([np.sin(phase), np.cos(phase), np.ones_like(phase)], axis=1)
    return float(np.hypot(*np.linalg.lstsq(basis, wind, rcond=None)[0][:2]))


def sine(amplitude_mps: float, frequency_hz: float, compensation: str = "none") -> Json:
    target = {"kind": "sine", "mean": MEAN_MPS, "amplitude": amplitude_mps, "frequency_hz": frequency_hz}
    return {"duration_s": 60, "compensation": compensation, "target": target}


def damping(tunnel: Tunnel) -> Json:
    """The delivered over the asked amplitude, without compensation."""
    frequencies = {"0.5 Hz": 0.5, **{f"k={k}": tunnel.hertz(k) for k in (0.1, 0.15, 0.2, 0.3)}}
    return {name: amplitude_of(tunnel.run(sine(1, hertz)), hertz) for name, hertz in frequencies.items()}


def sines(tunnel: Tunnel) -> Json:
    """The delivered over the asked amplitude, with compensation and after learning from it."""
    ratios = {}
    for amplitude, k in ((0.5, 0.1), (0.5, 0.2), (0.3, 0.3)):
        hertz = tunnel.hertz(k)
        runs = tunnel.learn(sine(amplitude, hertz, "measured"))
        for stage, path in zip(("compensated", "learned"), runs):
            ratios[f"{stage} k={k}"] = amplitude_of(path, hertz) / amplitude
    return ratios


def gust(tunnel: Tunnel) -> Json:
    """The RMS error of the mean of 50 gusts over the gust's own second, in m/s."""
    target = {"kind": "gust", "mean": MEAN_MPS, "magnitude": 2, "peak_duration_s": 0.5}
    time = np.arange(RATE_HZ) / RATE_HZ
    wanted = MEAN_MPS - 0.37 * 2 * np.sin(3 * np.pi * time) * (1 - np.cos(2 * np.pi * time))
    errors = {}
    runs = tunnel.learn({"duration_s": 3, "repetitions": 50, "target": target})
    for stage, path in zip(("plain", "learned"), runs):
        mean = wind_of(path).reshape(50, -1).mean(axis=0)
        first = round((1 + tunnel.delay_s(MEAN_MPS)) * RATE_HZ)
        errors[stage] = float(np.sqrt(np.mean((mean[first:first + RATE_HZ] - wanted) ** 2)))
    return errors


def third_octaves(frequency: Samples, density: Samples, low_hz: float, high_hz: float) -> Samples:
    edges = high_hz / 2 ** (np.arange(int(3 * np.log2(high_hz / low_hz)), -1, -1) / 3)
    return np.array([density[(frequency > a) & (frequency <= b)].mean() for a, b in zip(edges, edges[1:])])


def worst_db(measured: Samples, expected: Samples) -> float:
    return float(np.abs(10 * np.log10(measured / expected)).max())


def broadband(tunnel: Tunnel) -> Json:
    """The worst third-octave up to k = 0.2: repeatable part against target, and spectrum against preview."""
    period, repetitions = 30 * STEP_HZ, 10
    band = (0.3, tunnel.hertz(0.2, 7))
    figures = {}
    for compensation in ("none", "measured"):
        target = {"kind": "ou", "mean": 7, "std": 0.7, "time_s": 0.25}
        timing = {"duration_s": 30, "repetitions": repetitions}
        path = tunnel.run({**timing, "compensation": compensation, "target": target})
        wind = wind_of(path)
        with h5py.File(path) as run:
            wanted = np.asarray(run["prediction/wanted"])[period:2 * period]
            preview = json.loads(run["provenance"][()])["prediction"]["psd"]
        repeatable = at_steps(wind).reshape(repetitions, period)[1:].mean(axis=0)
        spectra = [third_octaves(*signal.periodogram(each, STEP_HZ), *band) for each in (repeatable, wanted)]
        figures[f"target, {compensation}"] = worst_db(*spectra)

        frequency, density = signal.welch(wind, RATE_HZ, nperseg=131072)
        predicted = np.interp(frequency, preview["frequency_hz"], preview["density"])
        spectra = [third_octaves(frequency, each, 0.7, band[1]) for each in (density, predicted)]
        figures[f"preview, {compensation}"] = worst_db(*spectra)
    return figures


def intermittency_factor(wind: Samples, shortest_s: float, longest_s: float) -> float:
    lags = (np.geomspace(shortest_s, longest_s, 10) * RATE_HZ).round().astype(int)
    squares = ((wind[lag::4] - wind[:-lag:4]) ** 2 for lag in lags)
    shape = [np.log(np.mean(square * square) / (3 * np.mean(square) ** 2)) / 4 for square in squares]
    return float(-9 * np.polyfit(np.log(lags), shape, 1)[0])


def turbulence(tunnel: Tunnel) -> Json:
    """Slope and intermittency under the turbulence protocol, and the depth of the gap, by distance."""
    figures = {}
    for meshes, duration_s in ((100, 600), (20, 120)):
        placed = Tunnel(tunnel.cli, tunnel.campaign, {**tunnel.rig, "probe": {"distance_m": 0.143 * meshes}})
        wind = wind_of(placed.run({"duration_s": duration_s, "target": {"kind": "ou-angle"}}))
        frequency, density = signal.welch(wind, RATE_HZ, nperseg=131072)
        levels, centres = (np.log(third_octaves(frequency, each, 1, 128)) for each in (density, frequency))
        figures[f"slope 1 to 128 Hz, {meshes} M"] = np.polyfit(centres, levels, 1)[0]
        levels, centres = (np.log(third_octaves(frequency, each, 3, 384)) for each in (density, frequency))
        figures[f"slope 3 to 384 Hz, {meshes} M"] = np.polyfit(centres, levels, 1)[0]
        compensated = density * frequency ** (5 / 3)
        gap, inertial = (compensated[(frequency > a) & (frequency < 2 * a)].mean() for a in (5, 150))
        figures[f"gap dB, {meshes} M"] = 10 * np.log10(inertial / gap)

        for name, lags_s in (("1 to 100 ms", (0.001, 0.1)), ("2 ms to 1 s", (0.002, 1))):
            figures[f"mu {name}, {meshes} M"] = intermittency_factor(wind, *lags_s)
        figures[f"intensity, {meshes} M"] = wind.std() / wind.mean()
    return figures


def main() -> None:
    cases = {case.__name__: case for case in (damping, sines, gust, broadband, turbulence)}
    if len(sys.argv) not in (4, 5) or sys.argv[3] not in cases:
        sys.exit(f"{__doc__}\nCases: {', '.join(cases)}")
    rig = json.loads(Path(sys.argv[4]).read_text()) if len(sys.argv) == 5 else {}
    figures = cases[sys.argv[3]](Tunnel(sys.argv[1], Path(sys.argv[2]), rig))
    print(json.dumps({name: round(float(value), 4) for name, value in figures.items()}))


if __name__ == "__main__":
    main()
