"""Prints the processor seconds that NumPy needs for the moments at 328 lags.

Usage: drift_baseline.py WIND POWER, both raw doubles. Eight lags are timed,
and the fastest is scaled.
"""

import sys
import time

import numpy as np

FIRST_LAG = 60
LAST_LAG = 387


def main() -> None:
    wind = np.fromfile(sys.argv[1])
    power = np.fromfile(sys.argv[2])
    starts = len(power) - LAST_LAG

    begin = time.process_time()
    column = np.floor(wind[:starts] / 0.2).astype(np.intp)
    row = np.floor(power[:starts] / 5).astype(np.intp)
    row -= row.min()
    cell = (column - column.min()) * (row.max() + 1) + row
    np.bincount(cell)
    binning = time.process_time() - begin

    times = []
    for lag in range(FIRST_LAG, LAST_LAG, 41):
        begin = time.process_time()
        step = power[lag:lag + starts] - power[:starts]
        np.bincount(cell, step)
        np.bincount(cell, step * step)
        times.append(time.process_time() - begin)
    print(binning + min(times) * (LAST_LAG - FIRST_LAG + 1))


if __name__ == "__main__":
    main()
