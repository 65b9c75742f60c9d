"""Reads a run file with h5py, as the manual describes it, and prints what it finds as JSON."""

import json
import sys
import zlib
from typing import Any

import h5py
import numpy as np


def describe(dataset: h5py.Dataset) -> dict[str, Any]:
    values = dataset[()]
    rows = int(dataset.attrs["crc32_rows"])
    checksums = [zlib.crc32(values[first:first + rows].tobytes()) for first in range(0, len(values), rows)]
    return {
        "shape": list(values.shape),
        "rate_hz": float(dataset.attrs["rate_hz"]),
        "unit": dataset.attrs["unit"],
        "mean": float(np.mean(values, dtype=np.float64)),
        "std": float(np.std(values, dtype=np.float64)),
        "row_50": np.atleast_1d(values[50]).tolist(),
        "checksums_hold": checksums == dataset.attrs["crc32"].tolist(),
    }


def main(path: str) -> None:
    with h5py.File(path, "r") as run:
        print(json.dumps({
            "attributes": {key: np.asarray(value).item() for key, value in run.attrs.items()},
            "channels": {name: describe(dataset) for name, dataset in run["channels"].items()},
            "grid": {name: describe(dataset) for name, dataset in run["grid"].items()},
            "provenance": json.loads(run["provenance"][()]),
            "events": [[time_s, kind.decode(), text.decode()] for time_s, kind, text in run["events"][()]],
        }))


if __name__ == "__main__":
    main(sys.argv[1])
