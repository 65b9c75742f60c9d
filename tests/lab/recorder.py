"""The lab's recorder: it is started by hand before the table, stopped after it, and has its own clock."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

import flow
from controller import Table
from tunnel import Array, Recorder, Tunnel


@dataclass(frozen=True)
class Recording:
    columns: dict[str, Array]
    start_s: float  # the time in the recording at which the table's time 0 fell

    def write(self, path: Path) -> None:
        line = ",".join("%.6f" if name == "time_s" else "%.4f" for name in self.columns) + "\n"
        rows = np.column_stack(list(self.columns.values()))
        with path.open("w") as file:
            file.write(",".join(self.columns) + "\n")
            for block in np.array_split(rows, len(rows) // 50_000 + 1):
                file.write(line * len(block) % tuple(block.ravel().tolist()))


def wire_volts(wind_mps: Array, recorder: Recorder) -> Array:
    volts: Array = np.sqrt(recorder.wire_at_rest_v2 + recorder.wire_slope * np.abs(wind_mps) ** 0.47)
    return volts


def record(table: Table, tunnel: Tunnel, lab_time_s: float, random: np.random.Generator,
           with_trigger: bool = True, in_volts: bool = False) -> Recording:
    recorder = tunnel.recorder
    start_s, after_s = random.uniform(0.5, 15), random.uniform(1, 6)
    count = int((start_s + table.duration_s + after_s) * recorder.rate_hz)
    own_times_s = np.arange(count) / recorder.rate_hz
    times_s = (own_times_s - start_s) / (1 + 1e-6 * recorder.clock_ppm)

    repeatable = flow.repeatable_wind(table, tunnel, lab_time_s, after_s)
    wind_mps = np.interp(times_s, np.arange(len(repeatable)) / flow.RATE_HZ, repeatable)
    wind_mps *= 1 + flow.turbulence(count, recorder.rate_hz, tunnel.disturbances, random)
    wind_mps += random.normal(0, 0.01, count)
    columns = {"time_s": own_times_s}
    columns.update({"hw1": wire_volts(wind_mps, recorder)} if in_volts else {"u": wind_mps})
    if with_trigger:
        # The controller holds its output for a step, and keeps it low outside the table.
        steps = np.clip(np.floor(times_s * table.rate_hz).astype(int), -1, len(table.trigger))
        levels = np.pad(table.trigger, 1)[steps + 1]
        columns["trigger"] = recorder.trigger_v * (levels + random.normal(0, 0.003, count))
    return Recording(columns, start_s)
