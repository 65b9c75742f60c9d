"""The wind that a table makes at the probe.

Nothing here comes from Gustbench's simulator, so that learning meets a flow that it was not made for.
"""

import math

import numpy as np
from scipy import fft, signal

from controller import Table, flap_angles_deg
from tunnel import Array, Disturbances, Dynamics, Statics, Tunnel

RATE_HZ = 200
DRAUGHT_MPS = 0.05  # with the fan off


def lagged(values: Array, lag_s: float) -> Array:
    kept = math.exp(-1 / (RATE_HZ * lag_s))
    result: Array = values[0] + signal.lfilter([1 - kept], [1, -kept], values - values[0])
    return result


def passed_share(angles_deg: Array, statics: Statics) -> Array:
    """How much air a flap lets through: an S-curve, with a shoulder where the flap stalls."""
    from_open_deg = np.abs(angles_deg - 180 * np.rint(angles_deg / 180))
    opening = 1 / (1 + np.exp((from_open_deg - statics.half_shut_deg) / statics.shutting_deg))
    shoulder = statics.stall_depth / (1 + ((from_open_deg - statics.stall_deg) / 6) ** 2)
    share: Array = statics.leak + (1 - statics.leak) * opening - shoulder
    return share


def steady_ratio(flaps_deg: Array, statics: Statics) -> Array:
    """The wind behind the grid over the bulk's, if the flaps stood still. It is 1 with all at 40°."""
    shares = passed_share(flaps_deg, statics) / passed_share(np.array([40.0]), statics)
    ratio: Array = (shares * statics.felt).sum(axis=1) / shares.mean(axis=1) ** statics.crowding
    return ratio


def unsteady_ratio(steady: Array, bulk_mps: Array, dynamics: Dynamics) -> Array:
    """The wake creeps towards its steady state, at a pace set by the step's size and sign, and rings."""
    wake = swing = float(steady[0])
    swing_rate = 0.0
    ratios = []
    turn_per_m = 2 * math.pi / dynamics.ringing_wavelength_m
    for goal, travel_m in zip(steady.tolist(), (bulk_mps / RATE_HZ).tolist()):
        gap = goal - wake
        if gap > 0:
            length_m = dynamics.rise_m * (1 + dynamics.rise_slowing * gap)
        else:
            length_m = dynamics.fall_m * max(1 - dynamics.fall_slowing * gap, 0.3)
        wake += gap * travel_m / (travel_m + length_m)
        turn = turn_per_m * travel_m
        swing_rate += turn * (wake - swing - 2 * dynamics.ringing_damping * swing_rate)
        swing += turn * swing_rate
        ratios.append(wake + dynamics.ringing_share * (swing - wake))
    return np.maximum(np.array(ratios), 0.02)


def wind_from_steady(steady: Array, bulk_mps: Array, tunnel: Tunnel) -> Array:
    """The wind at the probe. A fast parcel gains on a slow one on the way, but does not pass it."""
    dynamics = tunnel.dynamics
    ratio = unsteady_ratio(lagged(steady, tunnel.drives.lag_s), bulk_mps, dynamics)
    travel_m = np.cumsum(bulk_mps) / RATE_HZ
    pace = dynamics.convection * (1 + dynamics.steepening * (ratio - 1))
    arrival_m = np.maximum.accumulate(travel_m + tunnel.sheet.probe_distance_m / pace)
    return bulk_mps * np.interp(travel_m, arrival_m, ratio)


def drift_factor(lab_times_s: Array, disturbances: Disturbances) -> Array:
    """The hall warms and cools, within a table and between two."""
    waves = np.sin(2 * np.pi * lab_times_s[:, None] / disturbances.drift_periods_s
                   + disturbances.drift_phases)
    factor: Array = 1 + disturbances.drift * math.sqrt(2 / waves.shape[1]) * waves.sum(axis=1)
    return factor


def repeatable_wind(table: Table, tunnel: Tunnel, lab_time_s: float, after_s: float = 0) -> Array:
    """At RATE_HZ from the table's time 0. Its first row has held before it, and its last holds after it."""
    statics = tunnel.statics
    steps_s = np.arange(len(table.fan)) / table.rate_hz
    times_s = np.arange(math.ceil((table.duration_s + after_s) * RATE_HZ)) / RATE_HZ
    fan = np.maximum(lagged(np.interp(times_s, steps_s, table.fan), statics.fan_lag_s), 0)
    bulk_mps = DRAUGHT_MPS + (statics.full_fan_mps * fan**statics.fan_exponent
                              * drift_factor(lab_time_s + times_s, tunnel.disturbances))
    steady = steady_ratio(flap_angles_deg(table, tunnel.drives), statics)
    return wind_from_steady(np.interp(times_s, steps_s, steady), bulk_mps, tunnel)


def turbulence(count: int, rate_hz: float, disturbances: Disturbances, random: np.random.Generator) -> Array:
    """As a share of the wind, with von Kármán's spectrum."""
    size = fft.next_fast_len(count, real=True)
    frequencies = fft.rfftfreq(size, 1 / rate_hz) * disturbances.integral_time_s
    spectrum = fft.rfft(random.standard_normal(size)) * (1 + 70.8 * frequencies**2) ** (-5 / 12)
    noise: Array = fft.irfft(spectrum, size)[:count]
    return noise * (disturbances.intensity / float(noise.std()))
