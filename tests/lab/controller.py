"""The lab's grid controller: it reads a table, refuses what would harm the grid, and moves the flaps."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from tunnel import Array, DataSheet, Drives

# Tables are rounded to millionths, which the differences amplify.
ROUNDING = 1.002


class Refusal(Exception):
    """The lab will not play this table."""


@dataclass(frozen=True)
class Table:
    rate_hz: int
    angles_deg: Array  # steps by shafts
    fan: Array
    trigger: Array

    @property
    def duration_s(self) -> float:
        return len(self.fan) / self.rate_hz


def read_table(path: Path, sheet: DataSheet) -> Table:
    """Reads the default form. A table without a trigger gets one that stays low."""
    with path.open() as file:
        names = file.readline().strip().split(",")
        expected = ["time_s", *(f"shaft_{n + 1}" for n in range(sheet.shafts)), "fan"]
        if names not in (expected, expected + ["trigger"]):
            raise Refusal(f"the columns must be time_s, shaft_1 to shaft_{sheet.shafts}, fan and trigger")
        rows = np.loadtxt(file, delimiter=",", ndmin=2)
    if len(rows) < 3 or not np.isfinite(rows).all():
        raise Refusal("the table is empty, or has a gap")
    if np.abs(rows[:, 0] - np.arange(len(rows)) / sheet.update_rate_hz).max() > 1e-5:
        raise Refusal(f"the steps must be even from time 0, {sheet.update_rate_hz} to a second")
    trigger = rows[:, -1] if names[-1] == "trigger" else np.zeros(len(rows))
    if not np.isin(trigger, (0, 1)).all():
        raise Refusal("the trigger must be 0 or 1")
    return Table(sheet.update_rate_hz, rows[:, 1:sheet.shafts + 1], rows[:, sheet.shafts + 1], trigger)


def check_limits(table: Table, sheet: DataSheet) -> None:
    speeds = np.diff(table.angles_deg, axis=0) * table.rate_hz
    for name, values, limit in (
            ("a shaft's speed", speeds, sheet.max_speed_deg_s),
            ("a shaft's acceleration", np.diff(speeds, axis=0) * table.rate_hz,
             sheet.max_acceleration_deg_s2),
            ("the fan's speed", table.fan, 1),
            ("the change of the fan's speed", np.diff(table.fan) * table.rate_hz, sheet.fan_rate_per_s)):
        sizes = np.abs(values).reshape(len(values), -1).max(axis=1)
        if sizes.max() > limit * ROUNDING:
            raise Refusal(f"at {sizes.argmax() / table.rate_hz:.2f} s {name} is {sizes.max():.6g}, "
                          f"and the limit is {limit}")
    if table.fan.min() < 0:
        raise Refusal("the fan cannot run backwards")


def check_rest(table: Table, sheet: DataSheet) -> None:
    """Between tables the flaps stand open and the fan is off. Neither can jump from there."""
    step_deg = sheet.max_acceleration_deg_s2 / table.rate_hz**2
    for end, row, inner in (("start", 0, 1), ("end", -1, -2)):
        off_open_deg = np.abs((table.angles_deg[row] + 90) % 180 - 90).max()
        moved_deg = np.abs(table.angles_deg[row] - table.angles_deg[inner]).max()
        if off_open_deg > 0.1 or moved_deg > step_deg * ROUNDING:
            raise Refusal(f"the table must {end} with the flaps open and at rest")
        if table.fan[row] > sheet.fan_rate_per_s / table.rate_hz * ROUNDING:
            raise Refusal(f"the table must {end} with the fan at rest")


def flap_angles_deg(table: Table, drives: Drives) -> Array:
    """A flap stays where it is until its drive has crossed the play of the gear."""
    lowest = table.angles_deg - drives.backlash_deg / 2
    highest = table.angles_deg + drives.backlash_deg / 2
    flaps = table.angles_deg.copy()
    for before, now, low, high in zip(flaps, flaps[1:], lowest[1:], highest[1:]):
        np.minimum(np.maximum(before, low), high, out=now)
    return flaps + drives.zero_error_deg
