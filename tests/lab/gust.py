"""The gust that a tunnel is asked for, and by how much a wind misses it."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

import flow
from tunnel import Array, Tunnel

REPETITIONS = 50
SETTLING_PERIODS = 5  # are left out of a score
SCORED_PERIODS = 5


@dataclass(frozen=True)
class Gust:
    kind: str
    mean_mps: float
    magnitude_mps: float
    length_s: float

    @property
    def period_s(self) -> float:
        return round(4 * self.length_s, 6)

    def recipe(self) -> dict[str, Any]:
        length = {"peak_duration_s": self.length_s / 2} if self.kind == "gust" else {
            "length_s": self.length_s}
        return {"format": 1, "name": "gust", "duration_s": self.period_s, "repetitions": REPETITIONS,
                "target": {"kind": self.kind, "mean": self.mean_mps, "magnitude": self.magnitude_mps,
                           **length}}

    def wind_mps(self, times_s: Array) -> Array:
        """The gust lies in the middle of each period."""
        phase = np.clip(times_s % self.period_s / self.length_s - 1.5, 0, 1)
        hump = np.sin(np.pi * phase) ** 2
        shape = -0.74 * np.sin(3 * np.pi * phase) * hump if self.kind == "gust" else hump
        wind: Array = self.mean_mps + self.magnitude_mps * shape
        return wind

    def missed_share(self, wind_mps: Array) -> float:
        """The RMS error over a period at the best delay, as a share of the magnitude. An offset counts."""
        count = round(self.period_s * flow.RATE_HZ)
        scored = wind_mps[SETTLING_PERIODS * count:(SETTLING_PERIODS + SCORED_PERIODS) * count]
        period = scored.reshape(SCORED_PERIODS, count).mean(axis=0)
        times_s = np.arange(count) / flow.RATE_HZ

        def error_mps(delay_s: float) -> float:
            return float(np.sqrt(np.mean((period - self.wind_mps(times_s - delay_s)) ** 2)))

        nearest_s = min(times_s.tolist(), key=error_mps)
        return min(map(error_mps, nearest_s + np.linspace(-1, 1, 41) / flow.RATE_HZ)) / self.magnitude_mps


def quasi_steady_miss(gust: Gust, tunnel: Tunnel) -> float:
    """What is missed by flaps that follow the static curve exactly."""
    count = round((SETTLING_PERIODS + SCORED_PERIODS) * gust.period_s * flow.RATE_HZ)
    steady = gust.wind_mps(np.arange(count) / flow.RATE_HZ) / gust.mean_mps
    return gust.missed_share(flow.wind_from_steady(steady, np.full(count, gust.mean_mps), tunnel))


def draw_gust(tunnel: Tunnel) -> Gust:
    """It is shortened until the flow no longer follows it. Its size leaves the flaps room to make up."""
    random = np.random.default_rng([tunnel.seed, 1])
    mean_mps = round(random.uniform(5, 9), 1)
    kind, size = ("gust", random.uniform(0.28, 0.4)) if random.random() < 0.7 else (
        "cosine-gust", random.uniform(0.22, 0.3))
    gust = Gust(kind, mean_mps, round(size * mean_mps, 1), 2.4)
    least_miss = random.uniform(0.07, 0.08)
    while gust.length_s > 0.2 and quasi_steady_miss(gust, tunnel) < least_miss:
        # A period is a whole number of steps at either update rate.
        gust = replace(gust, length_s=round(0.02 * int(0.95 * gust.length_s / 0.02), 2))
    return gust
