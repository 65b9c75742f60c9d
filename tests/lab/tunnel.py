"""A lab's tunnel, drawn from a seed. Gustbench is told its data sheet and nothing else."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


@dataclass(frozen=True)
class DataSheet:
    columns: int
    rows: int
    split: bool
    mesh_m: float
    flap_m: float
    update_rate_hz: int
    max_speed_deg_s: int
    max_acceleration_deg_s2: int
    fan_rate_per_s: float
    probe_distance_m: float

    @property
    def shafts(self) -> int:
        return (self.columns + self.rows) * (2 if self.split else 1)


@dataclass(frozen=True)
class Drives:
    lag_s: float
    backlash_deg: Array  # the whole play of each shaft
    zero_error_deg: Array


@dataclass(frozen=True)
class Statics:
    full_fan_mps: float
    fan_exponent: float
    fan_lag_s: float
    felt: Array  # each shaft's share in the wind at the probe
    half_shut_deg: float  # where a flap lets half of the air through
    shutting_deg: float  # the width of that passage from open to shut
    leak: float  # what a shut flap lets through
    stall_deg: float  # the curve has a shoulder here
    stall_depth: float
    crowding: float  # how much of the air that the other shafts turn away reaches the probe


@dataclass(frozen=True)
class Dynamics:
    """Lengths are the distances that the bulk of the air covers in the time meant."""

    rise_m: float
    fall_m: float
    rise_slowing: float  # a step as large as the wind itself takes 1 + this times as long
    fall_slowing: float
    ringing_wavelength_m: float
    ringing_damping: float
    ringing_share: float
    convection: float  # the speed of a change on its way to the probe, over the bulk's
    steepening: float  # how much a parcel's own wind adds to that


@dataclass(frozen=True)
class Disturbances:
    intensity: float
    integral_time_s: float
    drift: float  # RMS, as a share of the wind
    drift_periods_s: Array
    drift_phases: Array


@dataclass(frozen=True)
class Recorder:
    rate_hz: int
    clock_ppm: float
    trigger_v: float
    wire_at_rest_v2: float  # King's law
    wire_slope: float


@dataclass(frozen=True)
class Tunnel:
    seed: int
    sheet: DataSheet
    drives: Drives
    statics: Statics
    dynamics: Dynamics
    disturbances: Disturbances
    recorder: Recorder

    def rig(self) -> dict[str, Any]:
        sheet = self.sheet
        return {
            "format": 1,
            "name": f"Test lab {self.seed}",
            "grid": {"driver": "offline", "columns": sheet.columns, "rows": sheet.rows, "split": sheet.split,
                     "mesh_m": sheet.mesh_m, "flap_m": sheet.flap_m, "update_rate_hz": sheet.update_rate_hz,
                     "max_speed_deg_s": sheet.max_speed_deg_s,
                     "max_acceleration_deg_s2": sheet.max_acceleration_deg_s2},
            "fan": {"max_rate_per_s": sheet.fan_rate_per_s},
            "probe": {"distance_m": sheet.probe_distance_m},
        }


def draw_sheet(random: np.random.Generator) -> DataSheet:
    columns = int(random.integers(7, 21))
    mesh_m = round(random.uniform(0.08, 0.15), 3)
    return DataSheet(
        columns=columns,
        rows=int(random.integers(max(6, columns - 6), columns + 1)),
        split=bool(random.random() < 0.35),
        mesh_m=mesh_m,
        flap_m=round(mesh_m * random.uniform(0.9, 0.99), 3),
        update_rate_hz=int(random.choice([50, 100])),
        max_speed_deg_s=100 * int(random.integers(5, 16)),
        max_acceleration_deg_s2=5000 * int(random.integers(3, 17)),
        fan_rate_per_s=float(random.choice([0.05, 0.1, 0.2])),
        probe_distance_m=round(mesh_m * random.uniform(15, 35), 2))


def draw_felt_shafts(sheet: DataSheet, random: np.random.Generator) -> Array:
    """The probe is a little off the centre, and one layer of shafts shades it more than the other."""
    reach_meshes = random.uniform(0.8, 1.6)
    vertical_share = random.uniform(0.35, 0.65)
    layers = []
    for lines, share in ((sheet.columns, vertical_share), (sheet.rows, 1 - vertical_share)):
        meshes = np.arange(lines) - (lines - 1) / 2 - random.uniform(-0.4, 0.4)
        weights = 1 / np.cosh(meshes / reach_meshes) ** 2
        first_half = random.uniform(0.35, 0.65)
        halves = [first_half, 1 - first_half] if sheet.split else [1.0]
        layers.append(share * np.outer(weights / weights.sum(), halves).ravel())
    return np.concatenate(layers)


def draw_tunnel(seed: int) -> Tunnel:
    random = np.random.default_rng([seed, 0])
    between = random.uniform
    sheet = draw_sheet(random)
    rise_m = sheet.flap_m * between(5, 11)
    return Tunnel(
        seed=seed,
        sheet=sheet,
        drives=Drives(
            lag_s=between(0.004, 0.02),
            backlash_deg=between(0.2, 1.2) * random.uniform(0.6, 1.4, sheet.shafts),
            zero_error_deg=random.normal(0, 0.5, sheet.shafts)),
        statics=Statics(
            full_fan_mps=between(13, 26), fan_exponent=between(0.95, 1.12), fan_lag_s=between(1, 4),
            felt=draw_felt_shafts(sheet, random),
            half_shut_deg=between(34, 48), shutting_deg=between(10, 17), leak=between(0.08, 0.25),
            stall_deg=between(15, 32), stall_depth=between(0, 0.04), crowding=between(0.3, 0.8)),
        dynamics=Dynamics(
            rise_m=rise_m, fall_m=rise_m * between(0.65, 1.4),
            rise_slowing=between(0.3, 1.5), fall_slowing=between(-0.4, 0.8),
            ringing_wavelength_m=sheet.flap_m * between(16, 36), ringing_damping=between(0.15, 0.4),
            ringing_share=between(0.2, 0.55), convection=between(0.8, 1.15), steepening=between(0.05, 0.3)),
        disturbances=Disturbances(
            intensity=between(0.03, 0.08),
            integral_time_s=math.exp(between(math.log(0.008), math.log(0.08))),
            drift=between(0.002, 0.006),
            drift_periods_s=60 * random.uniform([8, 25, 80], [25, 80, 240]),
            drift_phases=random.uniform(0, 2 * np.pi, 3)),
        recorder=Recorder(
            rate_hz=int(random.choice([500, 800, 1000, 1024, 2000])), clock_ppm=between(-100, 100),
            trigger_v=float(random.choice([1, 3.3, 5])),
            wire_at_rest_v2=between(1.4, 2.2), wire_slope=between(0.7, 1.1)))
