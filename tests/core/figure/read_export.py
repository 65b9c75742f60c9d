"""Prints the defined numbers of an exported CSV file and HDF5 file, as JSON."""
import csv
import json
import math
import sys

import h5py


def main() -> None:
    with open(sys.argv[1], encoding="utf-8-sig", newline="") as text:
        header, *rows = csv.reader(text)
    with h5py.File(sys.argv[2], "r") as file:
        groups = [file[key] for key in sorted(file)]
        datasets = [group[key] for group in groups for key in ("x", "y", "low", "high") if key in group]
        print(json.dumps({
            "header": header,
            "csv": [[float(cell) for cell in column if cell] for column in zip(*rows)],
            "hdf5": [[value for value in each[:].tolist() if not math.isnan(value)] for each in datasets],
            "names": [group.attrs["name"] for group in groups],
        }))


if __name__ == "__main__":
    main()
