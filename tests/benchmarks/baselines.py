"""What a user of NumPy and SciPy would write for the work that speed.py times."""

import time

import numpy as np
import numpy.typing as npt
from scipy import signal

Samples = npt.NDArray[np.float64]

DRIFT_LAGS = range(60, 388)


def spectrum_and_moments(wind: Samples, lags: list[int]) -> tuple[Samples, Samples]:
    """Welch's density, and the increments' moments of the orders 2 to 6, a row for each order."""
    _, density = signal.welch(wind, fs=20000, nperseg=65536)
    moments = []
    for lag in lags:
        step = wind[lag:] - wind[:-lag]
        square = step * step
        cube = square * step
        # Products and dot products are many times as fast as powers.
        sums = [square.sum(), cube.sum(), square @ square, square @ cube, cube @ cube]
        moments.append(np.array(sums) / len(step))
    return density, np.array(moments).T


def drift_seconds(wind: Samples, power: Samples) -> tuple[float, list[int]]:
    """The time for two moments at all lags, scaled from the fastest of 8, and the cells' counts."""
    starts = len(power) - DRIFT_LAGS[-1]
    begin = time.perf_counter()
    column = np.floor(wind[:starts] / 0.2).astype(np.intp)
    row = np.floor(power[:starts] / 5).astype(np.intp)
    row -= row.min()
    cell = (column - column.min()) * (row.max() + 1) + row
    counts = np.bincount(cell)
    binning_s = time.perf_counter() - begin

    times_s = []
    for lag in DRIFT_LAGS[::41]:
        begin = time.perf_counter()
        step = power[lag:lag + starts] - power[:starts]
        np.bincount(cell, step)
        np.bincount(cell, step * step)
        times_s.append(time.perf_counter() - begin)
    return binning_s + min(times_s) * len(DRIFT_LAGS), [int(count) for count in counts if count > 0]
